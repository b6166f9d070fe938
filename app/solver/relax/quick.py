"""The counting bound of every metric."""

import math
from functools import lru_cache

import numpy as np

from app.plan.arrays import Floats
from app.plan.metrics import UNSERVED, UTILIZATION
from app.plan.problem import Problem
from app.plan.tolerance import ROUNDING
from app.solver.relax.admission import least_unserved
from app.solver.relax.changes import least_changes, least_kept
from app.solver.relax.counting import Census
from app.solver.relax.cuts import least_utilization
from app.solver.relax.tables import Tables
from app.solver.relax.workload import Workload
from app.solver.stage import Stage


def quick_bound(problem: Problem, stage: Stage) -> float:
    """No plan within the stage's caps is below this; infinite if there is no such plan."""
    return counting_bound(Census(Workload(_hurried_tables(problem), stage)))


@lru_cache(maxsize=1)
def _hurried_tables(problem: Problem) -> Tables:
    return Tables(problem, hurried=True)


def counting_bound(census: Census) -> float:
    workload = census.workload
    if workload.impossible or census.overfull():
        return math.inf
    caps = workload.caps | {UTILIZATION: workload.utilization_cap}
    objective = workload.stage.objective
    bounds = {
        metric: workload.problem.metric(metric).safe_bound(_least(census, metric))
        for metric in {objective, *caps}
    }
    exceeded = any(bounds[metric] > cap * (1 + ROUNDING) for metric, cap in caps.items())
    return math.inf if exceeded else bounds[objective]


def _least(census: Census, metric: str) -> float:
    workload = census.workload
    if metric == UTILIZATION:
        return least_utilization(workload)
    if metric == UNSERVED:
        return least_unserved(census)
    if metric == "changes":
        return least_changes(census)
    if metric in ("cpu", "instances"):
        prices = census.prices(metric)
        return max(census.least_joint_price(prices), least_kept(workload, prices))
    hosting = census.least_cost() if metric == "cost" else 0.0
    return hosting + workload.least_total(route_values(workload.tables, metric))


def route_values(tables: Tables, metric: str) -> Floats:
    """By demand: the least that its route adds to a metric."""
    if metric == "latency":
        return tables.fastest
    if metric == "hops":
        return tables.shortest_routes(tables.arc_lengths["hops"])
    if metric != "cost":
        return np.zeros(tables.demand_count)
    fastest = np.where(np.isfinite(tables.fastest), tables.fastest * (1 - ROUNDING), 0.0)
    carrying = tables.shortest_routes(tables.arc_lengths["cost"], by_rate=True)
    return carrying + tables.penalty * np.maximum(0.0, fastest - tables.max_latency)
