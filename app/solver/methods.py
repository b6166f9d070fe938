"""What each `solver.method` runs in the child process, beside or in place of the search."""

import math
import time
from dataclasses import replace
from typing import NamedTuple

from app.cgroups import has_one_core
from app.model.problem import Problem
from app.solver.bounds import counting_bound, prove
from app.solver.child_process import ChildTask, RemoteBoard
from app.solver.exact import SMALL_MODEL, model_size, solve_exact, solve_staged
from app.solver.explain import find_conflicts, plain_conflict, with_best_availability
from app.solver.search.strategy import Search
from app.solver.siting import try_sites
from app.solver.stage import Stage

_VARIABLES_PER_SECOND_TO_DECIDE = 1500
_VARIABLES_PER_SECOND_TO_IMPROVE = 300
_MAX_VARIABLES = 300_000
# Beyond this, passing plans between two searches costs more than the second one finds.
_MAX_DEMANDS_FOR_TWO_SEARCHES = 2000
_OFFER_INTERVAL_S = 0.2
_REACHING_S, _POSTING_S = 3.0, 0.2


def _search_again(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    """Gives the idle core to a search with another seed, which restarts from better plans."""
    if len(problem.demands) > _MAX_DEMANDS_FOR_TWO_SEARCHES or has_one_core():
        return
    search, next_look = None, 0.0
    while search is None or search.step():
        if time.monotonic() < next_look:
            continue
        best = board.best()
        if search is not None and search.is_ahead_of(best):
            board.offer_plan(search.best())
        elif search is None or search.is_behind(best):
            stage = replace(stage, seed=stage.seed + 1_000_003)
            search = Search(problem, stage, best.solution if best else None)
        next_look = time.monotonic() + _OFFER_INTERVAL_S


def _exact_model_pays(problem: Problem, stage: Stage, board: RemoteBoard) -> bool:
    """Whether the model is small enough for the time. Without a plan, a larger one pays."""
    rate = _VARIABLES_PER_SECOND_TO_IMPROVE if board.best() else _VARIABLES_PER_SECOND_TO_DECIDE
    affordable = min(_MAX_VARIABLES, rate * stage.time_left())
    return model_size(problem) <= max(affordable, SMALL_MODEL)


def _auto(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    if leads := prove(problem, stage, board):
        try_sites(leads)
    if _exact_model_pays(problem, stage, board):
        solve_exact(problem, stage, board)
    _search_again(problem, stage, board)


def run_method(problem: Problem, stage: Stage, board: RemoteBoard, has_kernels: bool) -> None:
    """Runs the checks and the counting that all methods share, and then the request's method."""
    method, has_plan = METHODS[problem.request.solver.method], board.best() is not None
    if method.searches and not has_kernels:
        method = METHODS["exact"]
    if not has_plan and (conflict := plain_conflict(problem)):
        deadline = time.monotonic() + min(_REACHING_S, stage.time_left() / 2)
        board.offer_conflict(with_best_availability(problem, conflict, deadline))
        return
    if has_plan or method.counts_before_a_plan:
        board.offer_bound(counting_bound(problem, stage))
    if board.bound() < math.inf:
        method.in_child(problem, stage, board)


def explain(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    """Posts ever smaller conflicts of a request that a model has proved infeasible."""
    for conflict in find_conflicts(problem, stage.deadline):
        board.offer_conflict(conflict)
    board.offer_conflict(with_best_availability(problem, conflict, stage.deadline - _POSTING_S))


class MethodParts(NamedTuple):
    in_child: ChildTask
    searches: bool
    """Whether the search runs in the caller's process meanwhile."""
    counts_before_a_plan: bool = True
    """A bound would end `staged` before it has been through all of the paper's models."""


METHODS = {
    "auto": MethodParts(_auto, searches=True),
    "search": MethodParts(_search_again, searches=True),
    "exact": MethodParts(solve_exact, searches=False),
    "staged": MethodParts(solve_staged, searches=False, counts_before_a_plan=False),
}
