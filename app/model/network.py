"""A request's network, catalogue and demands, by index."""

import math
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from app.model.chains import Chain, build_chain
from app.model.kinds import Kind, kinds_of
from app.model.solution import Flow, Placed
from app.schema.request import Demand, Request
from app.schema.topology import Topology


class Arc(NamedTuple):
    """One direction of a link."""

    link: int
    tail: int
    head: int
    capacity: float
    reserved: float
    latency: float
    cost: float


class Commodity(NamedTuple):
    """A demand by index."""

    id: str
    source: int
    target: int
    bandwidth: float
    chain: Chain
    max_latency: float
    """Infinite where none is stated."""
    penalty: float | None
    """Per ms of excess; None if the bound is hard."""
    balance: bool
    max_paths: int
    optional: bool
    priority: float

    @property
    def hard_latency(self) -> float:
        return self.max_latency if self.penalty is None else math.inf

    def lateness_cost(self, latency: float) -> float:
        """What a route of this latency adds to `cost`, if it carries the whole demand."""
        return self.penalty * max(0.0, latency - self.max_latency) if self.penalty else 0.0

    def latency_costing(self, budget: float) -> float:
        """The highest latency whose `lateness_cost` is within a budget."""
        return self.max_latency + budget / self.penalty if self.penalty else math.inf


class Network:
    """The nodes, arcs, VNFs and demands of a validated request."""

    def __init__(self, request: Request) -> None:
        if request.topology is None:
            raise ValueError("the request's topology_id has not been resolved")
        self.request = request
        self.nodes = request.topology.nodes
        self.node_index = {node.id: index for index, node in enumerate(self.nodes)}
        self.link_ids = request.topology.link_ids()
        self.arcs = self._arcs(request.topology)

        self.vnfs = request.vnfs
        self.vnf_index = {vnf.id: index for index, vnf in enumerate(self.vnfs)}
        self.rate_factors = [vnf.rate_factor for vnf in self.vnfs]
        self.kinds: list[Kind] = []
        self.kinds_of_vnf: list[range] = []
        for index, vnf in enumerate(self.vnfs):
            first = len(self.kinds)
            self.kinds += kinds_of(index, vnf)
            self.kinds_of_vnf.append(range(first, len(self.kinds)))

        self._chains: dict[object, Chain] = {}
        self.demands = [self._commodity(demand) for demand in request.demands]
        self.demand_index = {demand.id: index for index, demand in enumerate(self.demands)}
        self.simple = request.routing == "simple"

    @property
    def chains(self) -> list[Chain]:
        return list(self._chains.values())

    @cached_property
    def arcs_between(self) -> dict[tuple[int, int], list[int]]:
        between: dict[tuple[int, int], list[int]] = {}
        for index, arc in enumerate(self.arcs):
            between.setdefault((arc.tail, arc.head), []).append(index)
        return between

    @cached_property
    def count_limits(self) -> dict[tuple[int, int | None], int]:
        """Each `max_instances`, by VNF and node. The node is None for the whole network."""
        types = enumerate(vnf.max_instances for vnf in self.vnfs)
        limits: dict[tuple[int, int | None], int] = {
            (self.vnf_index[name], index): most
            for index, node in enumerate(self.nodes)
            for name, most in node.max_instances.items()
        }
        return limits | {(vnf, None): most for vnf, most in types if most is not None}

    def count_instances(self, instances: list[Placed]) -> Counter[tuple[int, int | None]]:
        """Counts instances under the same keys as `count_limits`."""
        return Counter((self.kinds[p.kind].vnf, at) for p in instances for at in (p.node, None))

    def path(self, flow: Flow) -> list[int]:
        """The nodes that a flow passes."""
        if not flow.arcs:
            return [self.demands[flow.demand].source]
        return [self.arcs[flow.arcs[0]].tail, *[self.arcs[arc].head for arc in flow.arcs]]

    def arc_name(self, index: int) -> str:
        arc = self.arcs[index]
        ends = f"{self.nodes[arc.tail].id} to {self.nodes[arc.head].id}"
        return f"{self.link_ids[arc.link]} ({ends})"

    def _arcs(self, topology: Topology) -> list[Arc]:
        arcs = []
        for index, link in enumerate(topology.links):
            source, target = self.node_index[link.source], self.node_index[link.target]
            figures = (link.capacity_mbps, link.reserved_mbps, link.latency_ms, link.cost_per_mbps)
            arcs.append(Arc(index, source, target, *figures))
            if not link.directed:
                arcs.append(Arc(index, target, source, *figures))
        return arcs

    def _commodity(self, demand: Demand) -> Commodity:
        limit = demand.max_latency_ms
        if limit is None:
            limit = self.request.max_latency_ms
        return Commodity(
            demand.id,
            self.node_index[demand.source],
            self.node_index[demand.target],
            demand.bandwidth_mbps,
            self._chain(demand),
            math.inf if limit is None else limit,
            demand.latency_penalty_per_ms,
            demand.balance_instances,
            demand.max_paths,
            demand.optional,
            demand.priority,
        )

    def _chain(self, demand: Demand) -> Chain:
        key = (tuple(demand.chain), None if demand.order is None else frozenset(demand.order))
        if key not in self._chains:
            index = self.vnf_index
            pairs = tuple((index[before], index[after]) for before, after in demand.order or ())
            self._chains[key] = build_chain(
                tuple(index[vnf] for vnf in demand.chain),
                None if demand.order is None else pairs,
                self.rate_factors,
            )
        return self._chains[key]
