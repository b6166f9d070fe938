"""The paper's math-heuristic: ever fuller models, each started from the last, then bisection."""

import math
import time
from dataclasses import replace

from app.model.loads import rate_range
from app.model.problem import Problem
from app.model.solution import Solution
from app.schema.request import Request
from app.solver.exact.solve import is_settled, solve_exact
from app.solver.local_board import LocalBoard
from app.solver.stage import ANY_PLAN, Board, Stage

# Each of the time that is left when the phase starts.
BASIC_SHARE = 0.1
BASIC_LAT_SHARE = 0.25
BEFORE_BISECTION_SHARE = 0.3
BISECTION_SHARE = 0.7
PROBE_SHARE = 0.3


def solve_staged(problem: Problem, stage: Stage, board: Board) -> None:
    start = None if board.best() else _warm_start(problem, stage, board)
    if stage.objective in ("cpu", "instances"):
        if board.best() is None:
            board.enter_phase("basic-lat-cd")
            solve_exact(problem, _part_of(stage, BEFORE_BISECTION_SHARE), board, start)
        _bisect(problem, _part_of(stage, BISECTION_SHARE), board)
    if not is_settled(problem, stage, board):
        board.enter_phase("basic-lat-cd")
        solve_exact(problem, stage, board, start)


def _warm_start(problem: Problem, stage: Stage, board: Board) -> Solution | None:
    """Solves two simpler requests for a start. They keep every index, so plans carry over."""
    start = None
    for phase, request, share in (
        ("basic", _basic(problem.request), BASIC_SHARE),
        ("basic-lat", _at_worst_rates(problem), BASIC_LAT_SHARE),
    ):
        board.enter_phase(phase)
        simpler, part = Problem(request), _part_of(stage, share)
        side = LocalBoard(simpler, part, board)
        solve_exact(simpler, part, side, start)
        if best := side.best():
            start = best.solution
    return start


def _basic(request: Request) -> Request:
    """Routing, location and capacities: no latency, no load limit, no rate change."""
    vnfs = [
        vnf.model_copy(
            update={
                "rate_factor": 1.0,
                "latency": None,
                "flavors": [flavor.model_copy(update={"latency": None}) for flavor in vnf.flavors],
            }
        )
        for vnf in request.vnfs
    ]
    demands = [demand.model_copy(update={"max_latency_ms": None}) for demand in request.demands]
    return request.model_copy(update={"vnfs": vnfs, "demands": demands, "max_latency_ms": None})


def _at_worst_rates(problem: Problem) -> Request:
    """The request with each demand at its highest rate, whose plans also fit the true rates."""
    request = problem.request
    vnfs = [vnf.model_copy(update={"rate_factor": 1.0}) for vnf in request.vnfs]
    demands = [
        demand.model_copy(update={"bandwidth_mbps": rate_range(traffic)[1]})
        for demand, traffic in zip(request.demands, problem.demands, strict=False)
    ]
    return request.model_copy(update={"vnfs": vnfs, "demands": demands})


def _bisect(problem: Problem, stage: Stage, board: Board) -> None:
    """Asks for any plan within a number of instances. Only a proved "no" raises the bound."""
    best = board.best()
    if best is None or is_settled(problem, stage, board):
        return
    board.enter_phase("bisection")
    least_each = min((kind.cpu for kind in problem.kinds), default=0.0)
    too_few, enough = -1, len(best.solution.instances)
    while too_few + 1 < enough and stage.time_left() and not is_settled(problem, stage, board):
        count = (too_few + enough) // 2
        caps = {**stage.caps, "instances": min(count, stage.caps.get("instances", math.inf))}
        probe = replace(_part_of(stage, PROBE_SHARE), objective=ANY_PLAN, caps=caps)
        side = LocalBoard(problem, probe, board)
        solve_exact(problem, probe, side, best.solution)
        if found := side.best():
            best, enough = found, len(found.solution.instances)
            continue
        too_few = count
        if side.bound() == math.inf:
            board.offer_bound((count + 1) * (least_each if stage.objective == "cpu" else 1))


def _part_of(stage: Stage, share: float) -> Stage:
    return replace(stage, deadline=time.monotonic() + share * stage.time_left())
