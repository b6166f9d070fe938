"""Lower bounds on one demand's latency, over the links that have room for it."""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence

import numpy as np

from app.model.arrays import NONE, Floats, Mask
from app.model.distances import Digraph
from app.model.layering import ArcLayering, RouteLimits
from app.model.loads import largest_share, least_step_rates, rate_range, reply_rate
from app.model.network import Commodity
from app.model.regions import Barriers
from app.model.tables import Tables
from app.solver.parameters import Counting

Delays = Callable[[int, float], Floats]
"""From a VNF and the rate that enters it, to its least delay on each node; infinite if none."""


class Reach:
    """Bounds latencies. It keeps a graph of the wide enough arcs for a few of `demands`' rates."""

    def __init__(self, tables: Tables, rooms: Floats, demands: Sequence[Commodity]) -> None:
        self.rooms = np.maximum(rooms, 0)
        self._tables = tables
        self._narrowest = float(self.rooms.min(initial=math.inf))
        self._widths = self._choose_widths([_lowest_rate(demand) for demand in demands])
        self._graphs: dict[float, Digraph] = {}
        self._rows: dict[tuple[float, bool, int], Floats] = {}
        self._layering = ArcLayering(RouteLimits(tables, math.inf, simple=False))
        self._search_budget = Counting.search_budget
        self._is_symmetric = (tables.arc_latency[tables.opposite] == tables.arc_latency).all()

    def least_latency(self, demand: Commodity, delays: Delays, enough: float = 0) -> float:
        """A lower bound on the latency of the demand's largest route; infinite if it has none.

        It is the fastest walk's, unless the budget is spent or one within `enough` is seen.
        """
        chain, share = demand.chain, largest_share(demand)
        via = self._distances(demand, inward=False) + self._distances(demand, inward=True)
        steps = [
            delays(vnf, share * rate)
            for vnf, rate in least_step_rates(self._tables.problem, demand)
        ]
        on_one_node = float(sum(steps, via).min())
        widest = share * max(rate_range(demand)[1], reply_rate(demand, 0) * max(chain.factors))
        is_alike = not demand.returning or self._is_symmetric
        fits_anywhere = widest <= self._narrowest and demand.region == NONE and is_alike
        has_known_rates = chain.ordered or len(set(chain.factors)) == 1
        if fits_anywhere and has_known_rates and on_one_node <= enough and on_one_node < math.inf:
            return 0.0
        bound = _by_worst_detour(via, steps)
        is_exact = fits_anywhere and chain.ordered and on_one_node <= bound
        if bound == math.inf or is_exact or self._search_budget <= 0:
            return bound
        return max(bound, self._fastest_walk(demand, delays))

    def has_route(self, demand: Commodity, delays: Delays) -> bool:
        return self.least_latency(demand, delays, math.inf) < math.inf

    def has_way(self, demand: Commodity, barred: Barriers) -> bool:
        """Whether a walk that avoids all that is barred passes a host of each step, in order."""
        tables, problem = self._tables, self._tables.problem
        graph = tables.digraph(np.where(barred.arcs, np.inf, 0.0))
        reached = np.zeros((len(demand.chain.factors), tables.node_count), np.bool_)
        reached[0, list(problem.ends[demand.source])] = True
        for layer, here in enumerate(reached):
            here &= ~barred.nodes
            if here.any() and demand.may_travel(layer):
                here |= np.isfinite(graph.outward(np.flatnonzero(here), True)[: len(here)])
            for edge in demand.chain.step_edges:
                if edge.before == layer:
                    reached[edge.after] |= here & tables.can_host[edge.vnf] & ~barred.hosts
        return bool(reached[-1, list(problem.ends[demand.target])].any())

    def nodes_on_the_way(self, demand: Commodity) -> Mask:
        """By node: whether the demand can get there, and on to its target."""
        there, onward = (self._distances(demand, inward=each) for each in (False, True))
        return np.isfinite(there + onward)

    def widest_way_out(self, demand: Commodity) -> int | None:
        """If narrow arcs cut the demand's source off from its target, the widest of them."""
        inside = np.isfinite(self._distances(demand, inward=False))
        leaving = self._tables.arcs_leaving(inside)
        if inside[list(self._tables.problem.ends[demand.target])].any() or not len(leaving):
            return None
        return int(leaving[self.rooms[leaving].argmax()])

    def _choose_widths(self, rates: list[float]) -> list[float]:
        """Rates to build graphs for. Rates that rule out the same arcs share the lowest one."""
        blocked = np.sort([rate for rate in rates if rate > self._narrowest])
        ranks = np.searchsorted(np.sort(self.rooms), blocked)
        widths = blocked[np.unique(ranks, return_index=True)[1]]
        return [0.0, *widths[:: math.ceil(len(widths) / Counting.max_widths) or 1].tolist()]

    def _distances(self, demand: Commodity, *, inward: bool) -> Floats:
        """By node: the latency from the demand's source, or to its target."""
        tables, end = self._tables, demand.target if inward else demand.source
        width = self._widths[bisect_right(self._widths, _lowest_rate(demand)) - 1]
        if (width, inward, end) not in self._rows:
            if len(self._rows) * (tables.node_count + len(self.rooms)) > Counting.path_budget:
                return np.zeros(tables.node_count)
            if width not in self._graphs:
                lengths = np.where(self.rooms >= width, tables.arc_latency, np.inf)
                self._graphs[width] = tables.digraph(lengths)
            graph = self._graphs[width]
            row = graph.inward(end) if inward else graph.outward(end)
            self._rows[width, inward, end] = row[: tables.node_count]
        return self._rows[width, inward, end]

    def _fastest_walk(self, demand: Commodity, delays: Delays) -> float:
        tables = self._tables
        graph = self._layering.whole_graph(np.array([tables.problem.demand_index[demand.id]]))
        edges, lengths = graph.edges, graph.edges["latency"].copy()
        self._search_budget -= Counting.edges_per_search + len(edges)
        rates = edges["rate"] * largest_share(demand)
        crossings = np.flatnonzero(edges["arc"] != NONE)
        lengths[crossings[self.rooms[edges["arc"][crossings]] < rates[crossings]]] = np.inf
        if demand.returning:
            back = self.rooms[tables.opposite[edges["arc"][crossings]]]
            lengths[crossings[back < edges["reply"][crossings] * largest_share(demand)]] = np.inf
        visits = np.flatnonzero(edges["step"] != NONE)
        vnfs = tables.step_vnf[edges["step"][visits]]
        for vnf, rate in set(zip(vnfs.tolist(), rates[visits].tolist(), strict=True)):
            alike = visits[(vnfs == vnf) & (rates[visits] == rate)]
            lengths[alike] = delays(vnf, rate)[edges["node"][alike]]
        distances = graph.digraph(slice(None), lengths).outward(graph.starts)
        return float(distances[0, graph.ends[0]])


def _lowest_rate(demand: Commodity) -> float:
    return largest_share(demand) * rate_range(demand)[0]


def _by_worst_detour(via: Floats, steps: list[Floats]) -> float:
    """The route must visit a host of each step, and takes at least every step's least delay."""
    least = [float(step.min()) for step in steps]
    if math.inf in least:
        return math.inf
    detours = [float((via + step).min()) - own for step, own in zip(steps, least, strict=True)]
    return max([float(via.min()), *detours]) + sum(least)
