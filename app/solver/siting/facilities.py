"""A request as capacitated facility location, in which a demand's whole chain runs on one host."""

from functools import partial
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints, times
from app.model.solution import Solution
from app.solver.bounds.counting.instances import InstanceCounts


class Facilities(NamedTuple):
    opening: Floats
    """By host."""
    capacities: Floats
    """By host, of whatever is scarcest: a resource, or room on its links."""
    sizes: Floats
    """By demand: what it takes of that."""
    costs: Floats
    """By host and demand; infinite if the host is out of its reach."""


def facilities_of(counting: InstanceCounts, demands: Ints, plan: Solution) -> Facilities:
    """Parts of instances are scaled to the plan's, which shows how well they can be filled."""
    tables, problem, hosts = counting.tables, counting.problem, counting.tables.hosts
    kinds = np.arange(len(problem.kinds))
    running = np.bincount([placed.kind for placed in plan.instances], minlength=len(kinds))
    parts = np.array([counting.demand_prices(1.0 * (kinds == kind))[demands] for kind in kinds])
    totals = parts.sum(axis=1)
    parts *= (running / np.where(totals > 0, totals, np.inf))[:, None]
    value = partial(problem.instance_value, "cost")
    prices = np.array([[value(k, node, True) for k in kinds.tolist()] for node in hosts.tolist()])
    opening = np.array([problem.active_price(node) for node in hosts.tolist()])
    opening = opening + prices @ ((totals == 0) & (running > 0))
    limits = [(room, counting.amounts(name) @ parts) for name, room in counting.supplies.items()]
    limits += [
        (room[hosts], tables.least_rate[demands]) for room in counting.requirements.node_room
    ]
    capacities, sizes = max(limits, key=lambda limit: limit[1].sum() / (limit[0].sum() or np.inf))
    costs = prices @ parts + _route_costs(counting, demands)
    return Facilities(opening, capacities, sizes, costs)


def _route_costs(counting: InstanceCounts, demands: Ints) -> Floats:
    tables = counting.tables

    def legs(metric: str) -> tuple[Floats, Floats]:
        graph = tables.digraph(tables.arc_lengths[metric])
        there = graph.between(tables.source[demands], tables.hosts).T
        return there, graph.between(tables.hosts, tables.target[demands])

    (there, onward), rates = legs("cost"), tables.bandwidth[demands]
    factors = np.array(
        [tables.problem.demands[each].chain.factors[-1] for each in demands.tolist()]
    )
    costs = times(rates, there) + times(rates * factors, onward) + np.add(*legs("toll"))
    barred = [tables.by_demand(1.0 * ~tables.can_host[tables.step_vnf, n]) for n in tables.hosts]
    for_links = tables.latency_limit[demands] - tables.by_demand(tables.step_latency)[demands]
    in_reach = (np.add(*legs("latency")) <= for_links) & (np.array(barred)[:, demands] == 0)
    # A chain that no single host can take says nothing about which to open.
    return np.where(in_reach, costs, np.where(in_reach.any(axis=0), np.inf, 0.0))
