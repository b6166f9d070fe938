"""A smaller layered graph for large networks, which knows only the hosts."""

from functools import cache, cached_property
from itertools import pairwise

import numpy as np

from app.model.arrays import Floats, Ints, Mask
from app.model.capacity import supply
from app.model.chains import Chain
from app.model.layered_graph import Edges, make_edges
from app.model.layering import Layering
from app.model.regions import Barriers
from app.solver.counting.requirements import Requirements


class SiteLayering(Layering):
    """Demands go straight from host to host, at the least latency, hops and cost of any path."""

    def __init__(self, requirements: Requirements) -> None:
        super().__init__(requirements)
        self._metrics = {"latency", requirements.stage.objective, *requirements.caps}
        self._metrics |= set(self.tables.budgets)
        if "cost" in self._metrics and self.tables.toll.any():
            self._metrics.add("toll")
        self._apart = cache(self._find_apart)

    @property
    def _leaving(self) -> int:
        return self.tables.node_count

    @cached_property
    def _origins(self) -> Ints:
        sources = [
            node for end in set(self.tables.source.tolist()) for node in self.problem.ends[end]
        ]
        return np.union1d(self.tables.hosts, np.array(sources, dtype=np.intp))

    @cached_property
    def _distances(self) -> dict[str, Floats]:
        """For each metric that counts, by position in `_origins` and by node."""
        tables = self.tables
        return {
            metric: tables.digraph(lengths).outward(self._origins)
            for metric, lengths in tables.arc_lengths.items()
            if metric in self._metrics
        }

    def _stops(self, chain: Chain, layer: int) -> tuple[Ints, Ints]:
        """The hosts of the steps that lead into a layer, and of those that lead on."""
        before = [edge.vnf for edge in chain.step_edges if edge.after == layer]
        after = [edge.vnf for edge in chain.step_edges if edge.before == layer]
        can_host = self.tables.can_host
        return np.flatnonzero(can_host[before].any(0)), np.flatnonzero(can_host[after].any(0))

    def _travel_size(self, chain: Chain) -> int:
        hosts = len(self.tables.hosts)
        return max(0, len(chain.factors) - 2) * hosts**2 + 2 * hosts

    def _travel(self, demand: int, layer: int, barred: Barriers) -> Edges:
        traffic = self.problem.demands[demand]
        chain = traffic.chain
        origins, destinations = self._stops(chain, layer)
        if layer == 0:
            origins = np.array(self.problem.ends[traffic.source], dtype=np.intp)
        if layer == len(chain.factors) - 1:
            destinations = np.array(self.problem.ends[traffic.target], dtype=np.intp)
        tails, heads = np.repeat(origins, len(destinations)), np.tile(destinations, len(origins))
        if not traffic.may_travel(layer):
            tails = heads = np.intersect1d(origins, destinations)
        rows = np.searchsorted(self._origins, tails)
        usable = np.isfinite(self._distances["latency"][rows, heads]) & ~barred.nodes[heads]
        between_steps = chain.ordered and 0 < layer < len(chain.vnfs)
        if between_steps:
            apart = self._apart(chain.step_edges[layer - 1].vnf, chain.step_edges[layer].vnf)
            usable &= (tails != heads) | ~apart[tails]
        tails, heads, rows = tails[usable], heads[usable], rows[usable]
        lengths = {metric: table[rows, heads] for metric, table in self._distances.items()}
        tolls = lengths.pop("toll", 0.0)
        edges = make_edges(len(tails), tail=tails, head=heads, **lengths)
        edges["cost"] = (
            edges["cost"] * self.tables.priced_rate[demand] * chain.factors[layer] + tolls
        )
        if between_steps and all(edge.step == edge.before for edge in chain.step_edges):
            edges["stays_for"][tails == heads] = self.tables.first_step[demand] + layer
        return edges

    @cached_property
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
                    apart[node] &= any(
                        amount + more.get(name, 0.0) > supply(problem, node, name)
                        for name, amount in needs.items()
                    )
        for rule in problem.rules.on_places:
            if rule.separates(first, second):
                apart[[node for nodes in rule.places.values() for node in nodes]] = True
        return apart
