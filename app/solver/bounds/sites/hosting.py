"""The hosting subproblem: which hosts open, which instances they run and which steps they serve."""

from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints, Mask, members
from app.model.objectives import common_divisor
from app.model.tolerance import ROUNDING
from app.solver.bounds.sites.knapsacks import ContinuousKnapsacks, best_mixes, cheapest_cover
from app.solver.bounds.sites.routing import Multipliers
from app.solver.counting.instances import InstanceCounts
from app.solver.parameters import SiteBound

_TINY = 1e-12


class HostingSolution(NamedTuple):
    cost: float
    """What the open hosts spend, less what they earn."""
    is_open: Mask
    served: Multipliers
    """By step and host, from 0 to 1."""
    provided: Floats
    """By need."""
    reduced_costs: Floats
    """By host, open or not: its opening price, less what its instances would gain."""


class _Type(NamedTuple):
    vnf: int
    steps: Ints
    sizes: Floats
    """By step and host: the part of an instance that it takes up."""
    costs: Floats
    """By host and number of instances; infinite where so many cannot run."""


class HostingSubproblem:
    """Hosts may serve parts of steps, and each keeps only to its scarcest resource."""

    def __init__(self, counting: InstanceCounts, steps: Ints) -> None:
        self._counting, tables = counting, counting.tables
        self._opening = np.array([counting.problem.active_price(n) for n in tables.hosts.tolist()])
        self._capacities = [
            (supplies, counting.least_joint_price(counting.amounts(name)))
            for name, supplies in counting.supplies.items()
        ]
        """What each host offers of something, and how much of it the open ones must offer."""
        groups = members(tables.step_vnf[steps], len(tables.kinds_of))
        vnfs = [vnf for vnf, own in enumerate(groups) if len(own)]
        self._weights, self.needed = _needs(counting, vnfs)
        self._counts = self.needed[: len(vnfs)]
        useful = (self.needed[:, None] / np.where(self._weights, self._weights, np.inf)).max(axis=0)
        self._types = [
            self._type(vnf, groups[vnf], steps[groups[vnf]], most)
            for vnf, most in zip(vnfs, useful, strict=True)
        ]
        self._sizes = self._capacity_shares()
        self._needs, self._rooms = self._in_units()
        costs = np.array([self._full_costs(at).mean() for at in range(len(vnfs))])
        self.mean_costs: Floats = (self._weights > 0) @ costs / self._weights.sum(axis=1)
        """By need: about what a unit of it costs."""

    def _type(self, vnf: int, own: Ints, steps: Ints, useful: float) -> _Type:
        """More than `useful` instances on one host do nothing for any need."""
        counting, tables, problem = self._counting, self._counting.tables, self._counting.problem
        [kind], hosts = tables.kinds_of[vnf], tables.hosts.tolist()
        shares = counting.step_prices(vnf, counting.ones)[tables.steps_of[vnf].searchsorted(steps)]
        sizes = np.repeat(shares[:, None], len(hosts), axis=1)
        fitting = np.array([problem.hosts[kind].get(node, 0) for node in hosts])
        if not shares.any() and useful == 1:
            sizes, fitting = self._parts_of_links(steps), np.minimum(fitting, 1)
        most = min(fitting.max(), np.ceil(max(useful, shares.sum())))
        is_new = not problem.current.instances
        prices = np.array([problem.instance_value("cost", kind, node, is_new) for node in hosts])
        counts = np.arange(int(most) + 1)
        costs = np.where(counts <= fitting[:, None], counts * prices[:, None], np.inf)
        return _Type(vnf, own, np.maximum(sizes * (1 - ROUNDING), _TINY), costs)

    def _parts_of_links(self, steps: Ints) -> Floats:
        """Where an instance takes any load, a host's links on its narrower side still limit it."""
        tables, hosts = self._counting.tables, self._counting.tables.hosts
        rooms, demands = self._counting.requirements.node_room, tables.step_demand[steps]
        rates = tables.least_rate[demands] / np.bincount(demands)[demands]
        sides = []
        for ends, room in zip((tables.source, tables.target), rooms, strict=True):
            crosses = (ends[demands, None] != hosts) & (ends[demands, None] < tables.node_count)
            capacity = room[hosts]
            sides.append(crosses * rates[:, None] / np.maximum(capacity, _TINY))
            self._capacities.append((capacity + rates @ ~crosses, float(rates.sum())))
        return np.asarray(np.where(sides[0].sum(axis=0) > sides[1].sum(axis=0), *sides))

    def _capacity_shares(self) -> Ints:
        """Each host's share of the scarcest capacity, in whole knapsack units."""
        parts = [np.ones(len(self._opening))]
        parts += [np.minimum(1.0, each / need) for each, need in self._capacities if need > 0]
        units = min(parts, key=np.mean) * SiteBound.cover_units
        return np.ceil(units * (1 + ROUNDING)).astype(np.intp)

    def _in_units(self) -> tuple[Ints, Ints]:
        """Each type's need of a host's scarcest resource, rounded down, and the host's room."""
        counting, hosts = self._counting, np.arange(len(self._opening))
        kinds = [counting.tables.kinds_of[each.vnf][0] for each in self._types]
        runs = np.column_stack([np.isfinite(each.costs[:, 1]) for each in self._types])
        needs, rooms = [np.zeros(runs.shape)], [np.ones(len(hosts))]
        for name, supplies in counting.supplies.items():
            amounts = counting.amounts(name)[kinds]
            unit = np.maximum(common_divisor(amounts.tolist()), supplies / SiteBound.resource_units)
            needs.append(np.floor(amounts / unit[:, None] * (1 + ROUNDING / 10)) * runs)
            rooms.append(np.floor(supplies / unit * (1 + ROUNDING)))
        scarcest = (np.array(needs) @ self._counts / np.maximum(rooms, 1)).argmax(axis=0), hosts
        return np.array(needs, np.intp)[scarcest], np.array(rooms, np.intp)[scarcest]

    def _full_costs(self, position: int) -> Floats:
        """By host: an instance's price with its part of the opening price, on a full host."""
        costs = self._types[position].costs[:, 1]
        part = self._needs[:, position] / self._rooms.clip(1)
        opening = self._opening * np.maximum(part, 1 / self._counts.sum())
        return np.asarray(np.where(np.isfinite(costs), costs, 0.0) + opening)

    def first_multipliers(self, step_count: int) -> Floats:
        """The multipliers at which a full host about breaks even."""
        prices = np.zeros((step_count, len(self._opening)))
        for position, each in enumerate(self._types):
            least = 1 / len(each.steps)
            prices[each.steps] = each.sizes.clip(least, 1.0) * self._full_costs(position)
        return prices

    def solve(
        self, multipliers: Multipliers, count_multipliers: Floats, forced: Ints
    ) -> HostingSolution:
        """`count_multipliers` relax the least counts of instances, which are the needs.

        `forced` is 1 for a host that has to open, -1 for one that may not, and otherwise 0.
        """
        knapsacks, gains = [], []
        for each, reward in zip(self._types, count_multipliers @ self._weights, strict=True):
            counts = np.arange(each.costs.shape[1])
            knapsacks.append(ContinuousKnapsacks(multipliers[each.steps], each.sizes, counts[-1]))
            gains.append(knapsacks[-1].earnings + reward * counts - each.costs)
        gain, mixes = best_mixes(gains, self._needs, self._rooms)
        reduced_cost = self._opening - gain
        rank = np.where(forced == 0, reduced_cost, np.copysign(np.inf, -forced))
        covering = cheapest_cover(rank, self._sizes, SiteBound.cover_units)
        is_open = forced >= 0 if covering is None else covering
        mixes *= is_open[:, None]
        served = np.empty_like(multipliers)
        for each, knapsack, instances in zip(self._types, knapsacks, mixes.T, strict=True):
            served[each.steps] = knapsack.served(instances)
        cost = float(reduced_cost[is_open].sum() + count_multipliers @ self.needed)
        cost, provided = np.inf if covering is None else cost, self._weights @ mixes.sum(axis=0)
        return HostingSolution(cost, is_open, served, provided, reduced_cost)


def _needs(counting: InstanceCounts, vnfs: list[int]) -> tuple[Floats, Floats]:
    """Weights on the counts of these types, and the least that each weighted sum is in any plan.

    Each type has its own count. Types that share a latency budget also need more cores together.
    """
    kinds = [counting.tables.kinds_of[vnf][0] for vnf in vnfs]
    weights, needed = np.eye(len(vnfs)), np.array([counting.counts[vnf] for vnf in vnfs], float)
    cores = counting.prices("cpu") * np.isin(np.arange(len(counting.ones)), kinds)
    together = counting.least_joint_price(cores) * (1 - ROUNDING)
    is_countable = together <= SiteBound.most_instances * cores[cores > 0].min(initial=np.inf)
    if together > cores[kinds] @ needed and is_countable:
        return np.vstack([weights, cores[kinds]]), np.append(needed, together)
    return weights, needed
