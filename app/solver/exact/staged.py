"""The paper's math-heuristic: ever fuller models, each started from the last, then bisection."""

import math
from dataclasses import replace

from app.model.problem import Problem
from app.model.solution import Solution
from app.model.subproblems import at_worst_rates, without_latency
from app.solver.board import Board
from app.solver.exact.solve import is_settled, solve_exact
from app.solver.parameters import Staged
from app.solver.posts import Phase
from app.solver.stage import ANY_PLAN, Stage
from app.solver.subsolver import Task


def staged(task: Task, seconds: float) -> None:
    board, stage = task.board, task.stage
    start = None if board.best() else _warm_start(task.problem, stage, board)
    if stage.objective in ("cpu", "instances"):
        if board.best() is None:
            board.post(Phase("basic-lat-cd"))
            solve_exact(board, _part_of(stage, Staged.before_bisection_share), start)
        _bisect(task.problem, _part_of(stage, Staged.bisection_share), board)
    if not is_settled(board):
        board.post(Phase("basic-lat-cd"))
        solve_exact(board, start=start)


def _warm_start(problem: Problem, stage: Stage, board: Board) -> Solution | None:
    """Solves two simpler requests for a start. They keep every index, so plans carry over."""
    start = None
    for phase, request, share in (
        ("basic", without_latency(problem.request), Staged.basic_share),
        ("basic-lat", at_worst_rates(problem), Staged.basic_lat_share),
    ):
        board.post(Phase(phase))
        side = Board.aside(Problem(request), _part_of(stage, share), board)
        solve_exact(side, start=start)
        if best := side.best():
            start = best.solution
    return start


def _bisect(problem: Problem, stage: Stage, board: Board) -> None:
    """Asks for any plan within a number of instances. Only a proved "no" raises the bound."""
    best = board.best()
    if best is None or is_settled(board):
        return
    board.post(Phase("bisection"))
    least_each = min((kind.cpu for kind in problem.kinds), default=0.0)
    too_few, enough = -1, len(best.solution.instances)
    while too_few + 1 < enough and stage.time_left() and not is_settled(board):
        count = (too_few + enough) // 2
        caps = {**stage.caps, "instances": min(count, stage.caps.get("instances", math.inf))}
        probe = replace(_part_of(stage, Staged.probe_share), objective=ANY_PLAN, caps=caps)
        side = Board.aside(problem, probe, board)
        solve_exact(side, start=best.solution)
        if found := side.best():
            best, enough = found, len(found.solution.instances)
            continue
        too_few = count
        if side.bound() == math.inf:
            board.offer_bound((count + 1) * (least_each if stage.objective == "cpu" else 1))


def _part_of(stage: Stage, share: float) -> Stage:
    return stage.for_seconds(share * stage.time_left())
