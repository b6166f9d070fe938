"""Builds layered graphs: a copy of the network for each layer of a chain, joined by its steps."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask, members
from app.model.chains import Chain
from app.model.layered_graph import Edges, LayeredGraph, make_edges
from app.model.loads import layer_rate, reply_rate, step_rate
from app.model.objectives import UNSERVED
from app.model.regions import Barriers
from app.model.tables import Tables
from app.model.tolerance import ROUNDING


class RouteLimits:
    """What rules an edge out. Both limits include the tolerance."""

    def __init__(
        self, tables: Tables, utilization: float, latency: Floats | None = None, simple: bool = True
    ) -> None:
        self.tables, self.problem = tables, tables.problem
        self.arc_room = tables.capacity * utilization * (1 + ROUNDING) - tables.reserved
        self.latency = tables.latency_limit if latency is None else latency * (1 + ROUNDING)
        """By demand: the longest that a route may take."""
        self.simple = simple and self.problem.simple
        self.droppable = np.zeros(tables.demand_count, dtype=np.bool_)
        """By demand: whether it gets an edge that leaves it unserved."""

    @cached_property
    def hopeless(self) -> Mask:
        """By demand: whether it has no route within its bounds, or no backup where it needs one."""
        tables = self.tables
        hopeless = np.isinf(tables.fastest) | (tables.fastest > self.latency)
        is_down = np.array([not end for end in self.problem.ends])
        hopeless |= is_down[tables.source] | is_down[tables.target]
        for name, budgets in tables.budgets.items():
            hopeless |= tables.least_spent[name] > budgets
        demands, backups = tables.pairs
        for index in demands.tolist():
            if (demand := self.problem.demands[index]).min_availability and not demand.excused:
                hopeless[index] |= (
                    tables.least_unavailability[index] ** 2 > demand.max_unavailability
                )
        # For a mandatory demand this slow check is made only when the search finds no plan.
        excused, their_backups = tables.excused_pairs
        if tables.optional[demands].any() or len(excused):
            unprotectable = np.isin(np.arange(len(hopeless)), list(tables.single_points))
            hopeless[demands] |= unprotectable[demands]
            hopeless[their_backups] |= unprotectable[excused]
        hopeless[backups] = hopeless[demands]
        return hopeless

    @cached_property
    def left_out(self) -> Mask:
        """By demand: whether a graph has no part for it."""
        return self.hopeless


class Layering(ABC):
    """Builds layered graphs. Subclasses say how a demand travels within a layer."""

    def __init__(self, limits: RouteLimits) -> None:
        self.limits, self.tables, self.problem = limits, limits.tables, limits.problem
        self._layer_size = self._leaving + self.tables.node_count

    @property
    @abstractmethod
    def _leaving(self) -> int:
        """The offset from the state that reaches a node to the state that leaves it."""

    @abstractmethod
    def _travel(self, demand: int, layer: int, barred: Barriers) -> Edges:
        """The edges within one layer, with nodes for their `tail` and `head`."""

    @abstractmethod
    def _travel_size(self, chain: Chain) -> int: ...

    def sizes(self) -> Ints:
        """By demand: the number of edges before any is ruled out."""
        hosts = [sum(len(self.problem.hosts[k]) for k in kinds) for kinds in self.tables.kinds_of]
        sizes = {
            chain: self._travel_size(chain) + sum(hosts[edge.vnf] for edge in chain.step_edges)
            for chain in self.problem.chains
        }
        return np.array([sizes[demand.chain] for demand in self.problem.demands], dtype=np.intp)

    @cached_property
    def size(self) -> int:
        return int(self.sizes().sum())

    def graph(self, demands: Ints) -> LayeredGraph:
        """Holds only the edges that lie on a route within each of its demand's bounds."""
        graph = self.whole_graph(np.sort(demands[~self.limits.left_out[demands]])).compact()
        for name, budgets in self.tables.budgets.items():
            _, through = graph.shortest(graph.edges[name])
            graph = graph.compact(through <= budgets[graph.edges["demand"]])
        return self._in_time(graph)

    def whole_graph(self, demands: Ints) -> LayeredGraph:
        """Holds every edge with room for its demand, however slow the routes over it."""
        parts, starts, ends = [make_edges(0)], [], []
        start = 0
        for demand in demands.tolist():
            layers = len(self.problem.demands[demand].chain.factors)
            target = self.problem.demands[demand].target
            end = (layers - 1) * self._layer_size + target
            if self.problem.is_open(target):
                end = layers * self._layer_size + 1
            edges = np.concatenate(list(self._edges(demand, layers * self._layer_size, end)))
            edges["demand"] = demand
            edges["tail"] += start
            edges["head"] += start
            parts.append(edges)
            ends.append(start + end)
            starts.append(start + layers * self._layer_size)
            start = starts[-1] + 2
        states = np.array([starts, ends], dtype=np.intp)
        return LayeredGraph(demands, states[0], states[1], np.concatenate(parts))

    def _edges(self, index: int, start: int, end: int) -> Iterator[Edges]:
        demand, size = self.problem.demands[index], self._layer_size
        barred = self.problem.regions.barriers(demand.region)
        sources = np.array(self.problem.ends[demand.source], dtype=np.intp)
        sources = sources[~barred.nodes[sources]]
        yield make_edges(len(sources), tail=start, head=self._leaving + sources, node=sources)
        if self.problem.is_open(demand.target):
            targets = np.array(self.problem.ends[demand.target], dtype=np.intp)
            targets = targets[~barred.nodes[targets]]
            yield make_edges(len(targets), tail=start - size + targets, head=end, node=targets)
        if self.limits.droppable[index]:
            yield make_edges(1, tail=start, head=end, **{UNSERVED: self.tables.priority[index]})
        for layer in range(len(demand.chain.factors)):
            edges = self._travel(index, layer, barred)
            edges["node"], edges["layer"] = edges["head"], layer
            edges["tail"] += layer * size + self._leaving
            edges["head"] += layer * size
            yield edges
        for edge in demand.chain.step_edges:
            rate = step_rate(demand, edge)
            whole = np.array([0.0 if self.tables.divisible[index] else rate])
            for kind in self.tables.kinds_of[edge.vnf]:
                nodes = np.array(list(self.problem.hosts[kind]))
                nodes = nodes[~barred.hosts[nodes]]
                yield make_edges(
                    len(nodes),
                    tail=edge.before * size + nodes,
                    head=edge.after * size + self._leaving + nodes,
                    node=nodes,
                    step=self.tables.first_step[index] + edge.step,
                    kind=kind,
                    rate=rate,
                    latency=self.problem.kinds[kind].latencies(whole),
                )

    def _in_time(self, graph: LayeredGraph) -> LayeredGraph:
        edges = graph.edges
        _, through = graph.shortest(edges["latency"])
        limits = self.limits.latency[edges["demand"]]
        usable = np.isfinite(through) & (through <= limits)
        by_kind = members(np.where(usable, edges["kind"], NONE) + 1, len(self.problem.kinds) + 1)
        for kind, visits in enumerate(by_kind[1:]):
            time = limits[visits] - through[visits] + edges["latency"][visits]
            shares = self.tables.shares(kind, edges["step"][visits], time, edges["rate"][visits])
            edges["most_latency"][visits], edges["share"][visits] = time, shares
        return graph.compact(usable & np.isfinite(edges["share"]))


class ArcLayering(Layering):
    """Demands travel over the arcs themselves."""

    _leaving = 0

    @cached_property
    def _arcs(self) -> Edges:
        tables = self.tables
        return make_edges(
            len(tables.tail),
            tail=tables.tail,
            head=tables.head,
            arc=np.arange(len(tables.tail)),
            latency=tables.arc_latency,
            jitter=tables.jitter,
            hops=1.0,
            cost=self.problem.carrying_prices,
        )

    def _travel_size(self, chain: Chain) -> int:
        return len(chain.factors) * len(self.tables.tail)

    def _travel(self, demand: int, layer: int, barred: Barriers) -> Edges:
        traffic, tables = self.problem.demands[demand], self.tables
        rate, reply = layer_rate(traffic, layer), reply_rate(traffic, layer)
        room, whole = self.limits.arc_room, not tables.multipath[demand]
        usable = (room >= whole * rate) & ~barred.arcs & traffic.may_travel(layer)
        if self.limits.simple:
            usable &= (tables.head != traffic.source) & (tables.tail != traffic.target)
        if traffic.returning:
            usable &= room[tables.opposite] >= whole * reply
        edges = self._arcs[usable]
        edges["rate"], edges["reply"] = rate, reply
        edges["cost"] = edges["cost"] * rate + tables.toll[usable]
        if traffic.returning:
            back = self._arcs[tables.opposite[usable]]
            edges["cost"] += back["cost"] * reply
            for name in ("latency", "jitter"):
                edges[name] = np.maximum(edges[name], back[name])
        return edges
