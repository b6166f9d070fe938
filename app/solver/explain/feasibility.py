"""Whether a request has any plan, asked of the solver's methods in turn, the cheapest first."""

import math
import time
from typing import Literal

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.model.solution import Solution
from app.solver.bounds import counting_bound, prove
from app.solver.exact import SMALL_MODEL, model_size, solve_exact
from app.solver.explain.plain_conflicts import plain_conflict
from app.solver.local_board import LocalBoard
from app.solver.search.kernels.compiler import load_kernels
from app.solver.search.strategy import Search
from app.solver.stage import Stage

VARIABLES_PER_SECOND = 5000
SEARCH_SHARE = 0.05


def is_feasible(problem: Problem, seconds: float) -> bool | None:
    """Whether the request has a plan; None if that is not settled in the time."""
    answer = any_plan(problem, seconds)
    return True if isinstance(answer, Solution) else answer


def any_plan(problem: Problem, seconds: float) -> Solution | Literal[False] | None:
    """A plan; False if there is none, and None if that is not settled in the time."""
    deadline = time.monotonic() + seconds
    if plain_conflict(problem):
        return False
    # As a rule no demand is optional, so the first plan is the best.
    stage = Stage(UNSERVED, problem.limits, deadline)
    board = LocalBoard(problem, stage)
    size = model_size(problem)
    if size > SMALL_MODEL:
        if counting_bound(problem, stage) == math.inf:
            return False
        _search_for_a_plan(problem, stage, board, SEARCH_SHARE * seconds)
        if not board.best() and _relaxation_refutes(problem, deadline):
            return False
    if not board.best() and size <= max(SMALL_MODEL, VARIABLES_PER_SECOND * stage.time_left()):
        solve_exact(problem, stage, board)
    if best := board.best():
        return best.solution
    return False if board.bound() == math.inf else None


def _search_for_a_plan(problem: Problem, stage: Stage, board: LocalBoard, seconds: float) -> None:
    load_kernels(None)
    search = Search(problem, stage)
    end = time.monotonic() + seconds
    while search.step() and search.value == math.inf and stage.time_left():
        if search.constructed and time.monotonic() > end:
            break
    if search.value < math.inf:
        board.offer_plan(search.best())


def _relaxation_refutes(problem: Problem, deadline: float) -> bool:
    """Bounds a limited objective, since a relaxation is strongest on its own objective."""
    limited = UTILIZATION if UTILIZATION in problem.limits else next(iter(problem.limits), None)
    stage = Stage(limited or UTILIZATION, problem.limits, deadline)
    board = LocalBoard(problem, stage)
    prove(problem, stage, board)
    return board.bound() == math.inf
