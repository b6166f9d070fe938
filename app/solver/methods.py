"""What each `solver.method` runs in the child process, beside or in place of the search."""

import math
import time
from dataclasses import replace

from app.model.problem import Problem
from app.solver.bounds import counting_bound, prove
from app.solver.child_process import ChildTask, RemoteBoard
from app.solver.exact import model_size, solve_exact, solve_staged
from app.solver.explain import find_conflicts, plain_conflict
from app.solver.search.strategy import Search
from app.solver.stage import Stage

_VARIABLES_PER_SECOND_TO_DECIDE = 1500
_VARIABLES_PER_SECOND_TO_IMPROVE = 300
_MAX_VARIABLES = 300_000
_ALWAYS_WORTH_BUILDING = 2000
# Beyond this, passing plans between two searches costs more than the second one finds.
_MAX_DEMANDS_FOR_TWO_SEARCHES = 2000
_OFFER_INTERVAL_S = 0.2


def _refuted(problem: Problem, board: RemoteBoard) -> bool:
    conflict = plain_conflict(problem) if board.best() is None else []
    if conflict:
        board.offer_conflict(conflict)
    return bool(conflict)


def _settled_cheaply(problem: Problem, stage: Stage, board: RemoteBoard) -> bool:
    """Posts the counting bound. True if that, or a plain cause, shows that there is no plan."""
    if _refuted(problem, board):
        return True
    board.offer_bound(counting_bound(problem, stage))
    return board.bound() == math.inf


def _search_again(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    """Gives the idle core to a search with another seed, which restarts from better plans."""
    if len(problem.demands) > _MAX_DEMANDS_FOR_TWO_SEARCHES:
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
    """With a plan in hand it must beat a second search. Without one, it alone can refute."""
    rate = _VARIABLES_PER_SECOND_TO_IMPROVE if board.best() else _VARIABLES_PER_SECOND_TO_DECIDE
    affordable = min(_MAX_VARIABLES, rate * stage.time_left())
    return model_size(problem) <= max(affordable, _ALWAYS_WORTH_BUILDING)


def _auto(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    prove(problem, stage, board)
    if _exact_model_pays(problem, stage, board):
        solve_exact(problem, stage, board)
    _search_again(problem, stage, board)


def _after_cheap_checks(method: ChildTask) -> ChildTask:
    def checked(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
        if not _settled_cheaply(problem, stage, board):
            method(problem, stage, board)

    return checked


def _staged(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    """Its first plan comes from all of the paper's models, which a bound would cut short."""
    settled = _settled_cheaply(problem, stage, board) if board.best() else _refuted(problem, board)
    if not settled:
        solve_staged(problem, stage, board)


def explain(problem: Problem, stage: Stage, board: RemoteBoard) -> None:
    """For a request that a model has proved infeasible."""
    for conflict in find_conflicts(problem, stage.deadline):
        board.offer_conflict(conflict)


METHODS: dict[str, ChildTask] = {
    "auto": _after_cheap_checks(_auto),
    "search": _after_cheap_checks(_search_again),
    "exact": _after_cheap_checks(solve_exact),
    "staged": _staged,
}
