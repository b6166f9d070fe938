"""Builds route graphs: a copy of the network for each layer of a chain, joined by its steps."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import pairwise

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask, members
from app.model.chains import Chain
from app.model.layered_graph import Edges, LayeredGraph, make_edges
from app.model.objectives import UNSERVED
from app.model.tables import latencies
from app.model.tolerance import ROUNDING, allowance
from app.solver.bounds.counting.requirements import Requirements


class Layering(ABC):
    """Subclasses say how a demand travels within a layer."""

    def __init__(self, requirements: Requirements) -> None:
        self.requirements = requirements
        self.tables = requirements.tables
        self.problem = requirements.problem
        self._layer_size = self._leaving + self.tables.node_count

    @property
    @abstractmethod
    def _leaving(self) -> int:
        """What sets the state that leaves a node apart from the state that reaches it."""

    @abstractmethod
    def _travel(self, demand: int, layer: int) -> Edges:
        """Its `tail` and `head` are nodes."""

    @abstractmethod
    def _travel_size(self, chain: Chain) -> int: ...

    def sizes(self) -> Ints:
        """By demand: the number of edges before any is ruled out."""
        hosts = [sum(len(self.problem.hosts[k]) for k in kinds) for kinds in self.tables.kinds_of]
        sizes = {
            chain: self._travel_size(chain) + sum(hosts[move.vnf] for move in chain.step_edges)
            for chain in self.problem.chains
        }
        return np.array([sizes[demand.chain] for demand in self.problem.demands], dtype=np.intp)

    def graph(self, demands: Ints) -> LayeredGraph:
        """Holds only the edges that lie on a route within the latency bound."""
        demands = np.sort(demands[~self.requirements.hopeless[demands]])
        parts, starts, ends = [make_edges(0)], [], []
        start = 0
        for demand in demands.tolist():
            layers = len(self.problem.demands[demand].chain.factors)
            end = (layers - 1) * self._layer_size + self.problem.demands[demand].target
            edges = np.concatenate(list(self._edges(demand, layers * self._layer_size, end)))
            edges["demand"] = demand
            edges["tail"] += start
            edges["head"] += start
            parts.append(edges)
            ends.append(start + end)
            starts.append(start + layers * self._layer_size)
            start = starts[-1] + 1
        states = np.array([starts, ends], dtype=np.intp)
        graph = LayeredGraph(demands, states[0], states[1], np.concatenate(parts)).compact()
        return self._in_time(graph)

    def _edges(self, index: int, start: int, end: int) -> Iterator[Edges]:
        demand, size = self.problem.demands[index], self._layer_size
        yield make_edges(1, tail=start, head=self._leaving + demand.source, node=demand.source)
        if self.requirements.droppable[index]:
            yield make_edges(1, tail=start, head=end, **{UNSERVED: demand.priority})
        for layer in range(len(demand.chain.factors)):
            edges = self._travel(index, layer)
            edges["node"] = edges["head"]
            edges["tail"] += layer * size + self._leaving
            edges["head"] += layer * size
            yield edges
        for move in demand.chain.step_edges:
            rate = demand.bandwidth * demand.chain.factors[move.before]
            whole = np.array([0.0 if self.tables.divisible[index] else rate])
            for kind in self.tables.kinds_of[move.vnf]:
                nodes = np.array(self.problem.hosts[kind])
                yield make_edges(
                    len(nodes),
                    tail=move.before * size + nodes,
                    head=move.after * size + self._leaving + nodes,
                    node=nodes,
                    step=self.tables.first_step[index] + move.step,
                    kind=kind,
                    rate=rate,
                    latency=latencies(self.problem.kinds[kind], whole),
                )

    def _in_time(self, graph: LayeredGraph) -> LayeredGraph:
        edges = graph.edges
        _, through = graph.shortest(edges["latency"])
        limits = self.tables.latency_limit[edges["demand"]]
        usable = np.isfinite(through) & (through <= limits)
        by_kind = members(np.where(usable, edges["kind"], NONE) + 1, len(self.problem.kinds) + 1)
        for kind, visits in enumerate(by_kind[1:]):
            time = limits[visits] - through[visits] + edges["latency"][visits]
            shares = self.requirements.shares(
                kind, edges["step"][visits], time, edges["rate"][visits]
            )
            edges["share"][visits] = shares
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
            hops=1.0,
            cost=self.problem.carrying_prices,
        )

    def _travel_size(self, chain: Chain) -> int:
        return len(chain.factors) * len(self.tables.tail)

    def _travel(self, demand: int, layer: int) -> Edges:
        traffic, tables = self.problem.demands[demand], self.tables
        rate = traffic.bandwidth * traffic.chain.factors[layer]
        usable = self.requirements.arc_room >= (0.0 if tables.multipath[demand] else rate)
        if self.problem.simple:
            usable &= (tables.head != traffic.source) & (tables.tail != traffic.target)
        edges = self._arcs[usable]
        edges["rate"] = rate
        edges["cost"] *= rate
        return edges


class SiteLayering(Layering):
    """Demands go straight from host to host, at the least latency, hops and cost of any path."""

    def __init__(self, requirements: Requirements) -> None:
        super().__init__(requirements)
        self._apart = cache(self._find_apart)

    @property
    def _leaving(self) -> int:
        return self.tables.node_count

    @cached_property
    def _origins(self) -> Ints:
        return np.union1d(self.tables.hosts, self.tables.source)

    @cached_property
    def _distances(self) -> dict[str, Floats]:
        """For each metric that counts, by position in `_origins` and by node."""
        tables, requirements = self.tables, self.requirements
        wanted = {"latency", requirements.stage.objective, *requirements.caps}
        return {
            metric: tables.digraph(lengths).outward(self._origins)
            for metric, lengths in tables.arc_lengths.items()
            if metric in wanted
        }

    def _stops(self, chain: Chain, layer: int) -> tuple[Ints, Ints]:
        """The hosts of the steps that lead into a layer, and of those that lead on."""
        before = [move.vnf for move in chain.step_edges if move.after == layer]
        after = [move.vnf for move in chain.step_edges if move.before == layer]
        can_host = self.tables.can_host
        return np.flatnonzero(can_host[before].any(0)), np.flatnonzero(can_host[after].any(0))

    def _travel_size(self, chain: Chain) -> int:
        hosts = len(self.tables.hosts)
        return max(0, len(chain.factors) - 2) * hosts**2 + 2 * hosts

    def _travel(self, demand: int, layer: int) -> Edges:
        traffic = self.problem.demands[demand]
        chain = traffic.chain
        origins, destinations = self._stops(chain, layer)
        if layer == 0:
            origins = np.array([traffic.source])
        if layer == len(chain.factors) - 1:
            destinations = np.array([traffic.target])
        tails, heads = np.repeat(origins, len(destinations)), np.tile(destinations, len(origins))
        rows = np.searchsorted(self._origins, tails)
        usable = np.isfinite(self._distances["latency"][rows, heads])
        between_steps = chain.ordered and 0 < layer < len(chain.vnfs)
        if between_steps:
            apart = self._apart(chain.step_edges[layer - 1].vnf, chain.step_edges[layer].vnf)
            usable &= (tails != heads) | ~apart[tails]
        tails, heads, rows = tails[usable], heads[usable], rows[usable]
        lengths = {metric: table[rows, heads] for metric, table in self._distances.items()}
        edges = make_edges(len(tails), tail=tails, head=heads, **lengths)
        edges["cost"] *= traffic.bandwidth * chain.factors[layer]
        if between_steps and all(move.step == move.before for move in chain.step_edges):
            edges["stays_for"][tails == heads] = self.tables.first_step[demand] + layer
        return edges

    def parts_steps(self) -> bool:
        """Whether some host of two successive steps cannot take both."""
        pairs = {pair for chain in self.problem.chains for pair in pairwise(chain.vnfs)}
        can_host = self.tables.can_host
        return any((self._apart(a, b) & can_host[a] & can_host[b]).any() for a, b in pairs)

    def _find_apart(self, first: int, second: int) -> Mask:
        """By node: whether a demand cannot pass both types there."""
        problem = self.problem
        apart = np.ones(self.tables.node_count, dtype=np.bool_)
        if problem.rules.one_rate_change and 1 not in (
            problem.rate_factors[first],
            problem.rate_factors[second],
        ):
            return apart
        if first == second:
            return ~apart
        for one in problem.kinds_of_vnf[first]:
            for other in problem.kinds_of_vnf[second]:
                needs, more = problem.kinds[one].resources, problem.kinds[other].resources
                for node in problem.hosts[one]:
                    supply = problem.nodes[node].resources
                    apart[node] &= any(
                        (amount + more.get(name, 0.0)) * (1 - ROUNDING)
                        > allowance(supply.get(name, 0.0))
                        for name, amount in needs.items()
                    )
        for rule in problem.rules.places:
            if rule.type == "anti_affinity" and {first, second} <= set(rule.vnfs):
                apart[[node for nodes in rule.places.values() for node in nodes]] = True
        return apart
