"""The causes of infeasibility that plain arithmetic shows. Whatever is found here is proved."""

import math

import numpy as np

from app.model.members import (
    bans_on,
    bound_members,
    demand_member,
    region_members,
    utilization_limit,
)
from app.model.network import Commodity
from app.model.problem import Problem
from app.schema.faults import listing
from app.schema.result import Finding, Unserved
from app.solver.counting.requirements import Requirements
from app.solver.counting.scenarios import busiest_periods
from app.solver.explain.alone import Alone
from app.solver.explain.locks import lock_conflict
from app.solver.explain.shortages import cut_conflict, shortage_conflict
from app.solver.parameters import Explaining
from app.solver.posts import Conflict
from app.solver.stage import ANY_PLAN, Stage
from app.solver.subsolver import Task


def plain_conflict(problem: Problem) -> list[Finding]:
    """A conflict, which proves the request infeasible, or else nothing, which proves nothing."""
    if conflict := _lone_conflict(problem, problem.demands) or lock_conflict(problem):
        return conflict
    if not problem.has_scenarios:
        return _total_conflict(problem)
    for period in busiest_periods(problem):
        if conflict := _total_conflict(problem.in_period(period, {})):
            return _naming_period(problem, conflict, period)
    return []


def _total_conflict(problem: Problem) -> list[Finding]:
    stage = Stage(ANY_PLAN, problem.limits, math.inf)
    mandatory = np.flatnonzero([not demand.optional for demand in problem.demands])
    requirements = Requirements(problem.quick_tables, stage).of_only(mandatory)
    return shortage_conflict(requirements) or cut_conflict(requirements)


def _naming_period(problem: Problem, conflict: list[Finding], period: int) -> list[Finding]:
    """Names the period, since the figures of the conflict are for that one."""
    if not problem.periods or conflict[0].kind == "link_capacity":
        return conflict
    detail = f"in the period {problem.periods[period]}, {conflict[0].detail}"
    return [conflict[0].model_copy(update={"detail": detail}), *conflict[1:]]


def checks(task: Task, seconds: float) -> None:
    if task.board.best() is None and (conflict := plain_conflict(task.problem)):
        task.board.post(Conflict(conflict))


def conflict_among(problem: Problem, unserved: list[Unserved]) -> list[Finding]:
    """The conflict of a required demand whose reason holds even in an empty network."""
    names = [each.demand for each in unserved if each.reason != "not_placed"]
    return _lone_conflict(problem, [problem.demands[problem.demand_index[n]] for n in names])


def _lone_conflict(problem: Problem, among: list[Commodity]) -> list[Finding]:
    demands = [demand for demand in among if not (demand.optional or demand.is_backup)]
    alone = Alone(problem, demands)
    for position, demand in enumerate(demands):
        if cause := alone.cause(demand):
            detail = cause.detail + _others_alike(alone, cause.code, demands[position + 1 :])
            on_links = cause.code in ("latency", "too_large_for_links")
            return [
                Finding(kind=cause.code, subject=demand.id, detail=detail),
                demand_member(problem, demand),
                *(bound_members(demand) if cause.code == "unprotectable" else []),
                *region_members(problem, demand),
                *bans_on(problem, demand.chain.vnfs),
                *(utilization_limit(problem) if on_links else []),
            ]
    return []


def _others_alike(alone: Alone, code: str, rest: list[Commodity]) -> str:
    """The end of a sentence, which spares the reader one solve for each further demand."""
    tried = rest[: Explaining.most_counted]
    names = [each.id for each in tried if (cause := alone.cause(each)) and cause.code == code]
    count = f"{'at least ' * (len(tried) < len(rest))}{len(names):,}"
    return (
        f"; {count} more cannot be served for a like reason ({listing(names, most=3)})"
        if names
        else ""
    )
