"""The causes of infeasibility that plain arithmetic shows. Whatever is found here is proved."""

import math

import numpy as np

from app.model.problem import Problem
from app.schema.result import Finding
from app.solver.bounds.counting.requirements import Requirements
from app.solver.explain.alone import Alone
from app.solver.explain.locks import lock_conflict
from app.solver.explain.members import bans_on, bound_members, demand_member, utilization_limit
from app.solver.explain.shortages import cut_conflict, shortage_conflict
from app.solver.stage import ANY_PLAN, Stage


def plain_conflict(problem: Problem) -> list[Finding]:
    """A conflict, which proves the request infeasible, or else nothing, which proves nothing."""
    if conflict := _lone_conflict(problem) or lock_conflict(problem):
        return conflict
    stage = Stage(ANY_PLAN, problem.limits, math.inf)
    mandatory = np.flatnonzero([not demand.optional for demand in problem.demands])
    requirements = Requirements(problem.quick_tables, stage).of_only(mandatory)
    return shortage_conflict(requirements) or cut_conflict(requirements)


def _lone_conflict(problem: Problem) -> list[Finding]:
    demands = [demand for demand in problem.demands if not (demand.optional or demand.is_backup)]
    alone = Alone(problem, demands)
    for demand in demands:
        if cause := alone.cause(demand):
            on_links = cause.code in ("latency", "too_large_for_links")
            return [
                Finding(kind=cause.code, subject=demand.id, detail=cause.detail),
                demand_member(problem, demand),
                *(bound_members(demand) if cause.code == "unprotectable" else []),
                *bans_on(problem, demand.chain.vnfs),
                *(utilization_limit(problem) if on_links else []),
            ]
    return []
