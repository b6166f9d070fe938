"""How much latency a solve leaves in its plan, which more search could remove for free."""

import time
from typing import NamedTuple

from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.plan.given_plans import as_solution
from app.schema.request import Request
from app.solver.search.strategy import Search
from app.solver.stage import Stage
from benchmarks.command import percent, table
from benchmarks.measure import Measurement


class Waste(NamedTuple):
    name: str
    cpu: float
    latency: float
    latency_after: float


def search_further(request: Request, solve: Measurement, seconds: float) -> Waste:
    """Lowers latency, with utilization, cores and instances capped at the plan's own."""
    assert solve.plan is not None
    problem, metrics = Problem(request), solve.metrics
    caps = problem.limits | {name: metrics[name] for name in (UTILIZATION, "cpu", "instances")}
    stage = Stage("latency", caps, time.monotonic() + seconds, request.solver.seed + 1)
    start = as_solution(problem, resolve_plan(problem, solve.plan))
    search = Search(problem, stage, start, conserving=True)
    while stage.time_left() and search.step():
        pass
    return Waste(solve.name, metrics["cpu"], metrics["latency"], search.value)


def waste_table(wastes: list[Waste]) -> str:
    rows = [
        (*each, percent(max(0, 1 - each.latency_after / (each.latency or 1)))) for each in wastes
    ]
    return table(["request", "cpu", "latency", "after further search", "gain"], rows)
