"""Relaxations with one scenario, on which the bounds that know nothing of scenarios hold.

A load is at least its mean over any weighted set of scenarios. So any one period is a relaxation,
in which a shared backup carries the weight of the failures that are sure to switch to it.
"""

from collections.abc import Mapping

import numpy as np

from app.model.arrays import Floats, max_by
from app.model.loads import flow_rates, parts_of_peak, profiles_of, rate_matrix
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.solution import Solution
from app.model.tolerance import round_up
from app.schema.coverage import SCENARIOS


def one_scenario(
    problem: Problem, metric: str, plan: Solution | None = None, switched: Mapping[int, float] = {}
) -> Problem:
    """In the period that is likely to give the highest bound on a metric. `plan` is a hint."""
    if not problem.features & SCENARIOS:
        return problem
    needs = instances_by_period(problem, switched)
    plan = problem.running if metric == "changes" else plan if metric == UTILIZATION else None
    if plan and plan.flows and problem.periods:
        pressure = _highest_fill(problem, plan, metric)
    else:
        pressure = _sizes(problem) @ needs + 1e-9 * _rates(problem).sum(axis=0)
    plain = problem.in_period(int(pressure.argmax()), switched)
    spared = instances_by_period(problem, {}, only_protected=True).max(axis=1, initial=0.0)
    plain.instance_floors = {
        # When an instance fails, the others carry all the traffic that has a backup.
        vnf: max(round_up(need), round_up(protected) + 1 if protected else 0)
        for vnf, (need, protected) in enumerate(zip(needs.max(axis=1), spared, strict=True))
    }
    return plain


def busiest_periods(problem: Problem) -> list[int]:
    """Those in which the load of some type, or all traffic, is highest."""
    totals = [*instances_by_period(problem, {}), _rates(problem).sum(axis=0)]
    return sorted({int(each.argmax()) for each in totals})


def instances_by_period(
    problem: Problem, switched: Mapping[int, float], only_protected: bool = False
) -> Floats:
    """By VNF and period: the load of the demands that every plan serves, in largest instances."""
    tables, demands = problem.quick_tables, problem.demands
    weights = np.array(
        [switched.get(i, 0.0) if d.is_shared else 1.0 for i, d in enumerate(demands)]
    )
    weights *= ~(tables.optional | tables.dispensable)
    if only_protected:
        weights *= tables.paired
        weights[tables.pairs[1]] = 0.0
    parts = (weights[:, None] * parts_of_peak(problem))[tables.step_demand]
    loads = [tables.step_rate[steps] @ parts[steps] for steps in tables.steps_of]
    return np.asarray(np.reshape(loads, (-1, parts.shape[1])) / _largest(problem)[:, None])


def cores_by_demand(problem: Problem) -> Floats:
    """What its load takes of instances at its peak, weighted by their sizes."""
    tables = problem.quick_tables
    return tables.by_demand(
        tables.step_rate * (_sizes(problem) / _largest(problem))[tables.step_vnf]
    )


def _largest(problem: Problem) -> Floats:
    return np.array([max(problem.kinds[k].load_limit for k in own) for own in problem.kinds_of_vnf])


def _sizes(problem: Problem) -> Floats:
    vnfs = np.array([kind.vnf for kind in problem.kinds], np.intp)
    return max_by(vnfs, np.array([kind.cpu or 1.0 for kind in problem.kinds]), len(problem.vnfs))


def _rates(problem: Problem) -> Floats:
    return np.asarray(problem.quick_tables.bandwidth[:, None] * parts_of_peak(problem))


def _highest_fill(problem: Problem, plan: Solution, metric: str) -> Floats:
    """By period: the highest utilization of an arc, and for `changes` of an instance too."""
    tables, rates = problem.quick_tables, [flow_rates(problem, flow) for flow in plan.flows]
    loads = rate_matrix(problem, plan, rates) @ profiles_of(problem)
    loads[: len(problem.arcs)] += tables.reserved[:, None]
    limits = [
        problem.kinds[p.kind].max_load if metric == "changes" else np.inf for p in plan.instances
    ]
    return np.asarray(
        (loads / np.append(tables.capacity, limits)[:, None]).max(axis=0, initial=0.0)
    )
