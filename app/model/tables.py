"""A problem as flat arrays, with the figures that hold for a demand even on an empty network."""

import itertools
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask, max_by, members, sum_by, times
from app.model.chains import Chain
from app.model.distances import CHUNK, Digraph
from app.model.loads import rate_range
from app.model.network import Arc
from app.model.objectives import RANKS, UNSERVED, rank_of
from app.model.single_points import SinglePoint, find_single_points
from app.model.tolerance import ROUNDING, TOLERANCE, allowance

if TYPE_CHECKING:
    from app.model.problem import Problem

_HURRIED_ARC_VISITS = 4e6
_HURRIED_ARC_VISITS_PER_DEMAND = 300


class Tables:
    """Arrays by arc, demand and step. If `hurried`, distances are taken as 0."""

    def __init__(self, problem: "Problem") -> None:
        self.problem = problem
        self.hurried = False
        self.node_count = len(problem.nodes)
        self.demand_count = len(problem.demands)
        self._read_arcs()
        self._read_demands()
        self._read_steps()
        self._read_pairs()
        self.can_host = np.zeros((len(problem.vnfs), self.node_count), dtype=np.bool_)
        for kind, nodes in zip(problem.kinds, problem.hosts, strict=True):
            self.can_host[kind.vnf, list(nodes)] = True
        self.hosts = np.flatnonzero(self.can_host.any(axis=0))
        self.kinds_of = [[k for k in kinds if problem.hosts[k]] for kinds in problem.kinds_of_vnf]
        """By type: its kinds that can run somewhere."""

    def in_a_hurry(self) -> "Tables":
        """These tables, but with distances of 0 if the real ones would take long to find."""
        affordable = _HURRIED_ARC_VISITS + _HURRIED_ARC_VISITS_PER_DEMAND * self.demand_count
        if self.routing_work <= affordable:
            return self
        hurried = copy(self)
        hurried.hurried = True
        return hurried

    def _read_arcs(self) -> None:
        columns = (
            np.array(self.problem.arcs, dtype=np.float64).reshape(-1, len(Arc._fields)).T.copy()
        )
        self.tail: Ints = columns[1].astype(np.intp)
        self.head: Ints = columns[2].astype(np.intp)
        self.capacity: Floats = columns[3]
        self.reserved: Floats = columns[4]
        self.arc_latency: Floats = columns[5]
        self.jitter: Floats = columns[7]
        self.toll: Floats = columns[8]
        self.link: Ints = columns[0].astype(np.intp)
        self.drained = np.isin(np.arange(len(self.link)), list(self.problem.drained_arcs))
        self.opposite: Ints = columns[9].astype(np.intp)

    def _read_demands(self) -> None:
        demands = self.problem.demands
        self.source = np.array([demand.source for demand in demands], dtype=np.intp)
        self.target = np.array([demand.target for demand in demands], dtype=np.intp)
        self.bandwidth = np.array([d.bandwidth * d.peak for d in demands], dtype=np.float64)
        """At its own peak, as are all rates here."""
        self.returning = np.array([d.returning * d.peak for d in demands], dtype=np.float64)
        self.priority = np.array([demand.priority for demand in demands], dtype=np.float64)
        self.optional = np.array([demand.optional for demand in demands], dtype=np.bool_)
        self.optional[sorted(self.problem.current.locked_demands)] = False
        self.multipath = np.array([demand.max_paths > 1 for demand in demands], dtype=np.bool_)
        self.divisible = self.multipath | np.array([d.balance for d in demands], dtype=np.bool_)
        self.max_latency = np.array([demand.max_latency for demand in demands], dtype=np.float64)
        self.penalty = np.array([demand.penalty or 0.0 for demand in demands], dtype=np.float64)
        limits = np.array([allowance(demand.hard_latency) for demand in demands])
        self.latency_limit: Floats = limits * (1 + ROUNDING)
        jitters = np.array([demand.max_jitter for demand in demands], dtype=np.float64)
        budgets = {
            "jitter": (jitters + TOLERANCE * np.maximum(1.0, jitters)) * (1 + ROUNDING),
            "hops": np.array([demand.max_hops for demand in demands], dtype=np.float64),
        }
        self.budgets = {name: each for name, each in budgets.items() if np.isfinite(each).any()}
        """By demand, for `jitter` and `hops` if any demand has such a bound."""

    def _read_pairs(self) -> None:
        """A demand that is sure to have a backup shares its priority with it."""
        all_demands = self.problem.demands
        demands, backups = np.array(self.problem.pairs, dtype=np.intp).reshape(-1, 2).T
        wanted = np.array([self._wants_backup(index) for index in demands.tolist()], dtype=np.bool_)
        excused = np.array([all_demands[i].may_lack_backup for i in demands.tolist()], np.bool_)
        self.pairs = demands[wanted & ~excused], backups[wanted & ~excused]
        self.excused_pairs = demands[wanted & excused], backups[wanted & excused]
        """Without its backup, such a demand adds to `unprotected_priority` if it is served."""
        self.paired = np.isin(np.arange(self.demand_count), self.pairs)
        """By demand or backup: whether a plan serves either both or neither."""
        self.dispensable = np.isin(np.arange(self.demand_count), backups[~wanted])
        """The backups that a plan may do without, for all that is known."""
        self.rank = np.full(self.demand_count, RANKS.index(UNSERVED))
        """By demand: the position in `RANKS` of the metric that its priority counts in."""
        if self.problem.excuses:
            self.rank[:] = [RANKS.index(rank_of(each) or UNSERVED) for each in all_demands]
        self.rank[self.pairs[1]] = self.rank[self.pairs[0]]
        self.optional[backups[~excused]] = self.optional[demands[~excused]]
        self.priority[self.paired] /= 2
        self.priority[self.dispensable] = 0.0

    def _wants_backup(self, index: int) -> bool:
        demand = self.problem.demands[index]
        return bool(demand.protect or self.least_unavailability[index] > demand.max_unavailability)

    @cached_property
    def least_unavailability(self) -> Floats:
        """By demand, of one route: a path between its ends, and one instance of each type."""
        hazards, demands = self.problem.hazards, self.problem.demands
        outages = np.array(hazards.outages)
        graph = self.digraph(outages[hazards.first_link + self.link] + outages[self.head])
        on_path = self._direct(graph, np.arange(self.demand_count)) * (1 - ROUNDING)
        fixed = self.target < self.node_count
        on_path[fixed] -= outages[self.target[fixed]]
        in_vnfs = [sum(hazards.vnf_outages[v] for v in set(d.chain.vnfs)) for d in demands]
        return np.asarray(-np.expm1(-(on_path.clip(0) + in_vnfs)) * (1 - ROUNDING))

    def _read_steps(self) -> None:
        """One entry for each step of each demand, with the least rates over all its orders."""
        demands = self.problem.demands
        figures = {chain: _step_figures(chain) for chain in self.problem.chains}
        lengths = np.array([len(demand.chain.vnfs) for demand in demands], dtype=np.intp)
        rows = np.concatenate([np.empty((0, 4)), *[figures[demand.chain] for demand in demands]])
        self.chain_length = lengths
        self.first_step: Ints = np.cumsum(lengths) - lengths
        self.step_demand = np.repeat(np.arange(self.demand_count), lengths)
        self.step_vnf: Ints = rows[:, 0].astype(np.intp)
        self.step_factor: Floats = rows[:, 1]
        back = self.returning[self.step_demand] * np.array(self.problem.rate_factors)[self.step_vnf]
        self.step_rate: Floats = self.step_factor * (self.bandwidth[self.step_demand] + back)
        self._factor_before, self._factor_after = rows[:, 2], rows[:, 3]
        self.steps_of = members(self.step_vnf, len(self.problem.vnfs))
        self.step_whole: Floats = np.where(self.divisible[self.step_demand], 0.0, self.step_rate)
        """What the step is sure to put on one instance."""

    def by_demand(self, step_values: Floats) -> Floats:
        return sum_by(self.step_demand, step_values, self.demand_count)

    @cached_property
    def least_rate(self) -> Floats:
        """By demand: its lowest rate on any arc."""
        return np.array([rate_range(demand)[0] for demand in self.problem.demands])

    @cached_property
    def priced_rate(self) -> Floats:
        """By demand: its rate, plus its replies times the least ratio of opposite arcs' prices."""
        prices = self.arc_lengths["cost"]
        priced = (prices > 0) & (self.opposite != NONE)
        ratio = (prices[self.opposite[priced]] / prices[priced]).min(initial=1.0)
        return np.asarray(self.bandwidth + ratio * self.returning)

    @cached_property
    def single_points(self) -> dict[int, SinglePoint]:
        return find_single_points(self)

    @cached_property
    def arc_lengths(self) -> dict[str, Floats]:
        """By metric: what crossing each arc adds. The cost is per Mbit/s."""
        prices = np.array(self.problem.carrying_prices, dtype=np.float64)
        lengths = {"latency": self.arc_latency, "hops": np.ones(len(prices)), "cost": prices}
        return lengths | {"jitter": self.jitter, "toll": self.toll}

    def arcs_leaving(self, nodes: Mask) -> Ints:
        return np.flatnonzero(nodes[self.tail] & ~nodes[self.head])

    def shares(self, kind: int, steps: Ints, time: Floats, rates: Floats) -> Floats:
        """The part of an instance that each step takes up in this time; infinite if it cannot.

        An instance's load is at most the lowest ceiling among its demands, so that its steps'
        rates over their own ceilings add up to at most 1.
        """
        loads = self.problem.kinds[kind].ceilings(time)
        return np.where(loads >= self.step_whole[steps], rates / np.maximum(loads, 1e-30), np.inf)

    def digraph(self, lengths: Floats) -> Digraph:
        """The arcs that are up, and a vertex for each open end, at no distance from its nodes."""
        (tails, heads), lengths = self._end_arcs, np.where(self.drained, np.inf, lengths)
        arcs = np.append(self.tail, tails), np.append(self.head, heads)
        return Digraph(len(self.problem.ends), *arcs, np.append(lengths, np.zeros(len(tails))))

    @cached_property
    def _end_arcs(self) -> Ints:
        problem = self.problem
        arcs = [
            (end, node) if end in problem.open_sources else (node, end)
            for end in range(self.node_count, len(problem.ends))
            for node in problem.ends[end]
        ]
        return np.array(arcs, dtype=np.intp).reshape(-1, 2).T

    def ends_within(self, nodes: Mask) -> Mask:
        """By end: whether all of its nodes are among these."""
        open_ends = self.problem.ends[self.node_count :]
        return np.append(nodes, np.array([nodes[list(end)].all() for end in open_ends], np.bool_))

    @cached_property
    def must_travel(self) -> Mask:
        """By demand: whether no node is both a source and a target of it."""
        apart, ends = self.source != self.target, self.problem.ends
        for index in np.flatnonzero(np.maximum(self.source, self.target) >= self.node_count):
            apart[index] = set(ends[self.source[index]]).isdisjoint(ends[self.target[index]])
        return np.asarray(apart)

    @cached_property
    def least_spent(self) -> dict[str, Floats]:
        """By demand: the least that a route takes of each of `budgets`."""
        return {name: self.shortest_routes(self.arc_lengths[name]) for name in self.budgets}

    @cached_property
    def step_latency(self) -> Floats:
        """The least that a step takes; infinite if no instance can take it."""
        least = np.full(len(self.step_vnf), np.inf)
        for steps, kinds in zip(self.steps_of, self.kinds_of, strict=True):
            for kind in kinds:
                latency = self.problem.kinds[kind].latencies(self.step_whole[steps])
                least[steps] = np.minimum(least[steps], latency)
        return least

    @cached_property
    def link_latency(self) -> Floats:
        """By demand: the least time on links."""
        return self.shortest_routes(self.arc_latency)

    @cached_property
    def fastest(self) -> Floats:
        return self.link_latency + self.by_demand(self.step_latency)

    def shortest_routes(self, lengths: Floats, rates: Floats | None = None) -> Floats:
        """By demand: a lower bound on its length, from the longest detour to a host of a step.

        With `rates` at the sources, lengths are per Mbit/s.
        """
        if self.hurried:
            return np.zeros(self.demand_count)
        graph = self.digraph(lengths)
        routes = max_by(
            self.step_demand, self._detours(graph, rates is not None), self.demand_count
        )
        direct = np.flatnonzero(self.chain_length == 0)
        routes[direct] = self._direct(graph, direct)
        return routes if rates is None else times(rates, routes)

    def _direct(self, graph: Digraph, demands: Ints) -> Floats:
        """It searches from nodes, as open ends may be as many as the demands."""
        ends = self.problem.ends
        starts = [ends[source] for source in self.source[demands].tolist()]
        owners = np.repeat(np.arange(len(demands)), list(map(len, starts)))
        nodes, rows = np.unique(np.fromiter(itertools.chain(*starts), np.intp), return_inverse=True)
        least, size = np.full(len(demands), np.inf), 1 + CHUNK // len(ends)
        for chunk, own in enumerate(members(rows // size, -(-len(nodes) // size))):
            distances = graph.outward(nodes[chunk * size :][:size])
            targets = self.target[demands[owners[own]]]
            np.minimum.at(least, owners[own], distances[rows[own] % size, targets])
        return least

    def _detours(self, graph: Digraph, by_rate: bool) -> Floats:
        sources, source_row = np.unique(self.source[self.step_demand], return_inverse=True)
        targets, target_row = np.unique(self.target[self.step_demand], return_inverse=True)
        outward, onward = graph.between(sources, self.hosts), graph.between(self.hosts, targets).T
        detours = np.empty(len(self.step_vnf))
        for vnf, all_steps in enumerate(self.steps_of):
            eligible = self.can_host[vnf, self.hosts]
            to_host, from_host = outward[:, eligible], onward[:, eligible]
            for steps in np.array_split(all_steps, 1 + len(all_steps) * len(eligible) // CHUNK):
                before, after = to_host[source_row[steps]], from_host[target_row[steps]]
                if by_rate:
                    before = times(self._factor_before[steps, None], before)
                    after = times(self._factor_after[steps, None], after)
                detours[steps] = (before + after).min(axis=1, initial=np.inf)
        return detours

    @cached_property
    def routing_work(self) -> float:
        """About the arcs that `shortest_routes` looks at."""
        searches = min(2 * len(self.hosts), len(set(self.source)) + len(set(self.target)))
        searches += len(set(self.source[self.chain_length == 0]))
        return searches * len(self.tail) + len(self.step_vnf) * len(self.hosts) / 10


def _step_figures(chain: Chain) -> Floats:
    """By step: its type, and the least rate factor at it, before it and after it."""
    layers = list(zip(chain.factors, chain.done, strict=True))
    rows = [
        (
            vnf,
            chain.least_factors[step],
            min(factor for factor, done in layers if not done >> step & 1),
            min(factor for factor, done in layers if done >> step & 1),
        )
        for step, vnf in enumerate(chain.vnfs)
    ]
    return np.array(rows, dtype=np.float64).reshape(-1, 4)
