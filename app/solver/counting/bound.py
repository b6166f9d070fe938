"""The counting bound of every metric."""

import math

import numpy as np

from app.model.arrays import Floats
from app.model.objectives import RANKS, UTILIZATION
from app.model.problem import Problem
from app.model.tables import Tables
from app.model.tolerance import ROUNDING
from app.solver.counting.admission import least_unserved
from app.solver.counting.changes import least_changes, least_kept
from app.solver.counting.cuts import least_utilization
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.requirements import Requirements
from app.solver.counting.scenarios import one_scenario
from app.solver.stage import Stage


def counting_bound(problem: Problem, stage: Stage) -> float:
    """No plan within the stage's caps is below this; infinite if there is no such plan."""
    tables = one_scenario(problem, stage.objective).quick_tables
    return bound_from(InstanceCounts(Requirements(tables, stage)))


def bound_from(counting: InstanceCounts) -> float:
    requirements = counting.requirements
    if requirements.impossible or counting.shortage():
        return math.inf
    caps = requirements.caps | {UTILIZATION: requirements.utilization_cap}
    objective = requirements.stage.objective
    bounds = {
        metric: requirements.problem.metric(metric).safe_bound(_least(counting, metric))
        for metric in {objective, *caps}
    }
    exceeded = any(bounds[metric] > cap * (1 + ROUNDING) for metric, cap in caps.items())
    return math.inf if exceeded else bounds[objective]


def _least(counting: InstanceCounts, metric: str) -> float:
    requirements = counting.requirements
    if metric == UTILIZATION:
        return least_utilization(requirements)
    if metric in RANKS:
        return least_unserved(counting, metric)
    if metric == "changes":
        return least_changes(counting)
    if metric in ("cpu", "instances"):
        prices = counting.prices(metric)
        return max(counting.least_joint_price(prices), least_kept(requirements, prices))
    hosting = counting.least_cost() if metric == "cost" else 0.0
    return hosting + requirements.least_total(route_values(requirements.tables, metric))


def route_values(tables: Tables, metric: str) -> Floats:
    """By demand: the least that its route adds to a metric."""
    if metric == "latency":
        return tables.fastest
    if metric == "hops":
        return tables.shortest_routes(tables.arc_lengths["hops"])
    if metric != "cost":
        return np.zeros(tables.demand_count)
    prices = tables.shortest_routes(tables.arc_lengths["cost"], tables.priced_rate)
    if tables.toll.any():
        prices += tables.shortest_routes(tables.toll)
    for index in np.flatnonzero(tables.penalty).tolist():
        demand = tables.problem.demands[index]
        prices[index] += demand.lateness_cost(tables.fastest[index] * (1 - ROUNDING))
    return prices
