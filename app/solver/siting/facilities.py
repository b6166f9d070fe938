"""A request as capacitated facility location, in which a demand's whole chain runs on one host."""

from functools import partial
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.solution import Solution
from app.solver.bounds.sites.legs import Legs
from app.solver.counting.instances import InstanceCounts


class Facilities(NamedTuple):
    opening: Floats
    """By host."""
    capacities: Floats
    """By host, of whatever is scarcest: a resource, or room on its links."""
    sizes: Floats
    """By demand: what it takes of that."""
    costs: Floats
    """By host and demand; infinite if the host is out of its reach."""


class InstanceParts(NamedTuple):
    """Some demands' parts of a plan's instances, which show how well instances can be filled."""

    demands: Ints
    counts: Ints
    """By kind: the plan's instances."""
    parts: Floats
    """By kind and demand. They add up to the count, or to 0 where an instance takes any load."""


def instance_parts(counting: InstanceCounts, demands: Ints, plan: Solution) -> InstanceParts:
    kinds = np.arange(len(counting.problem.kinds))
    counts = np.bincount([placed.kind for placed in plan.instances], minlength=len(kinds))
    parts = np.array([counting.demand_prices(1.0 * (kinds == kind))[demands] for kind in kinds])
    totals = parts.sum(axis=1)
    return InstanceParts(
        demands, counts, parts * (counts / np.where(totals, totals, np.inf))[:, None]
    )


def facilities_of(counting: InstanceCounts, needed: InstanceParts) -> Facilities:
    tables, problem, hosts = counting.tables, counting.problem, counting.tables.hosts
    demands, counts, parts = needed
    value = partial(problem.instance_value, "cost")
    prices = np.array([[value(k, node) for k in range(len(counts))] for node in hosts.tolist()])
    opening = np.array([problem.active_price(node) for node in hosts.tolist()])
    opening = opening + prices @ (~parts.any(axis=1) & (counts > 0))
    limits = [(room, counting.amounts(name) @ parts) for name, room in counting.supplies.items()]
    limits += [
        (room[hosts], tables.least_rate[demands]) for room in counting.requirements.node_room
    ]
    capacities, sizes = max(limits, key=lambda limit: limit[1].sum() / (limit[0].sum() or np.inf))
    costs = prices @ parts + _route_costs(counting, demands)
    return Facilities(opening, capacities, sizes, costs)


def _route_costs(counting: InstanceCounts, demands: Ints) -> Floats:
    tables, legs = counting.tables, Legs(counting.tables, demands)
    barred = [tables.by_demand(1.0 * ~tables.can_host[tables.step_vnf, n]) for n in tables.hosts]
    in_reach = legs.in_reach.T & (np.array(barred)[:, demands] == 0)
    costs = np.ascontiguousarray((legs.entry_cost + legs.exit_cost).T)
    # A chain that no single host can take says nothing about which to open.
    return np.where(in_reach, costs, np.where(in_reach.any(axis=0), np.inf, 0.0))
