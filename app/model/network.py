"""A request's network, catalogue and demands, by index."""

import math
from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from app.model.arrays import NONE
from app.model.chains import Chain, build_chain
from app.model.hazards import Hazards
from app.model.kinds import Kind, kinds_of
from app.model.regions import Regions
from app.model.solution import Flow, Placed
from app.model.states import Excuse, Excused, States, excuses_of
from app.model.tolerance import TOLERANCE
from app.schema.faults import listing
from app.schema.request import Demand, End, Protection, Request
from app.schema.rules import NodeSelector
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
    """Of one Mbit/s."""
    jitter: float
    toll: float
    """The cost of one crossing, at any rate."""
    opposite: int = NONE
    """The arc that carries its replies."""


class Commodity(NamedTuple):
    """A demand by index, or its backup: a copy whose route must keep apart from the demand's."""

    id: str
    source: int
    target: int
    """Both index `Network.ends`."""
    bandwidth: float
    """With the request's `traffic_factor`, as is `returning`."""
    chain: Chain
    max_latency: float
    """Infinite where none is stated."""
    penalty: float | None
    """Per ms of excess; None if the bound is hard."""
    balance: bool
    max_paths: int
    optional: bool
    """A plan may leave it out: by its own field, or since it is excused."""
    priority: float
    starts_at_vnf: bool
    ends_at_vnf: bool
    """That end is left out, so a route crosses no link before its first step, or after its last."""
    max_jitter: float
    max_hops: float
    protect: Protection | None
    min_availability: float | None
    returning: float = 0.0
    profile: tuple[float, ...] | None = None
    peak: float = 1.0
    """The highest part of its rates that flows in any period."""
    region: int = NONE
    """Indexes `Network.regions`, if it may not go everywhere."""
    excused: Excused = Excused.NOTHING
    partner: int = NONE
    """The backup of a demand that may have one, and the demand of a backup."""
    is_backup: bool = False
    is_shared: bool = False
    """It is a backup that takes capacity only under the failures that switch to it."""

    @property
    def title(self) -> str:
        return f"the backup of {self.id}" if self.is_backup else self.id

    @property
    def avoids_nodes(self) -> bool:
        """Whether its two routes must keep apart on nodes as well as on links."""
        return self.protect != "link"

    @property
    def may_lack_backup(self) -> bool:
        """Whether it is excused from every reason to have one."""
        return self.excused >= (Excused.BACKUP if self.protect else Excused.AVAILABILITY)

    @property
    def max_unavailability(self) -> float:
        """With the tolerance."""
        return (1 - (self.min_availability or 0.0)) * (1 + TOLERANCE)

    def may_travel(self, layer: int) -> bool:
        """Whether a route may cross links in a layer of the chain."""
        is_first, is_last = layer == 0, layer == len(self.chain.factors) - 1
        return not ((is_first and self.starts_at_vnf) or (is_last and self.ends_at_vnf))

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

    def __init__(
        self,
        request: Request,
        earlier: "Network | None" = None,
        excuses: Mapping[str, Excuse] | None = None,
    ) -> None:
        """`earlier` must differ from it in nothing but its demands.

        A part of a larger request is given the `excuses` of the whole.
        """
        if request.topology is None:
            raise ValueError("the request's topology_id has not been resolved")
        self.request = request
        self.nodes = request.topology.nodes
        self.node_index = {node.id: index for index, node in enumerate(self.nodes)}
        self.link_ids = request.topology.link_ids()
        self.cables = self._cables(request.topology)
        """By link: itself, or its `reverse` if that comes first."""
        self.states = States(request.topology, self.link_ids, self.cables)
        self.excuses = excuses_of(request, self.states) if excuses is None else excuses
        self.arcs = self._arcs(request.topology)
        """Without those that are down."""
        links = self.states.links
        self.drained_arcs = frozenset(
            i
            for i, arc in enumerate(self.arcs if links else ())
            if self.link_ids[arc.link] in links
        )
        self.periods = request.periods or []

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
        self.ends: list[tuple[int, ...]] = [
            () if node.state == "down" else (index,) for index, node in enumerate(self.nodes)
        ]
        """Where routes may start or end: never on a node that is down.

        A fixed end has its node's index, and open ones follow.
        """
        self.open_sources: set[int] = set()
        self._open_ends: dict[object, int] = {}
        self.regions = Regions(self)
        kept = self._take_over_demands(earlier) if earlier else []
        self.demands = kept + [self._commodity(demand) for demand in request.demands[len(kept) :]]
        """The request's demands, in order, and then the backups."""
        self.demand_index = {demand.id: index for index, demand in enumerate(self.demands)}
        self.pairs: list[tuple[int, int]] = []
        """Each demand that may have a backup, with that backup."""
        self._add_backups()
        self.shares_backups = any(self.demands[backup].is_shared for _, backup in self.pairs)
        self.simple = request.routing == "simple"

    @property
    def chains(self) -> list[Chain]:
        return list(self._chains.values())

    @property
    def has_scenarios(self) -> bool:
        return bool(self.periods) or self.shares_backups

    @cached_property
    def hazards(self) -> Hazards:
        return Hazards(self)

    @cached_property
    def two_way_arcs(self) -> list[Arc]:
        """The arcs as a demand with replies counts them: as slow as the slower direction."""
        arcs = self.arcs.copy()
        for index, arc in enumerate(self.arcs):
            if arc.opposite != NONE and (other := self.arcs[arc.opposite]).link != arc.link:
                latency, jitter = max(arc.latency, other.latency), max(arc.jitter, other.jitter)
                arcs[index] = arc._replace(latency=latency, jitter=jitter)
        return arcs

    def arcs_for(self, demand: Commodity) -> list[Arc]:
        return self.two_way_arcs if demand.returning else self.arcs

    @cached_property
    def arcs_between(self) -> dict[tuple[int, int], list[int]]:
        between: dict[tuple[int, int], list[int]] = {}
        for index, arc in enumerate(self.arcs):
            between.setdefault((arc.tail, arc.head), []).append(index)
        return between

    @cached_property
    def arcs_by_names(self) -> dict[tuple[str, str, str], int]:
        """By the ids of the tail, the head and the link."""
        return {
            (self.nodes[arc.tail].id, self.nodes[arc.head].id, self.link_ids[arc.link]): index
            for index, arc in enumerate(self.arcs)
        }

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
            return [self.demands[flow.demand].source if flow.origin == NONE else flow.origin]
        return [self.arcs[flow.arcs[0]].tail, *[self.arcs[arc].head for arc in flow.arcs]]

    def is_open(self, end: int) -> bool:
        return end >= len(self.nodes)

    def origin(self, demand: int, node: int) -> int:
        """The `origin` of a demand's flow that starts at a node."""
        return node if self.is_open(self.demands[demand].source) else NONE

    def owner(self, index: int) -> int:
        """The request's demand that a commodity is, or is the backup of."""
        return self.demands[index].partner if self.demands[index].is_backup else index

    def select(self, selector: NodeSelector | None) -> list[int]:
        """The nodes that a selector names, or all nodes if there is none."""
        if isinstance(selector, list):
            return sorted(self.node_index[name] for name in selector)
        wanted = (selector.labels if selector else {}).items()
        return [index for index, node in enumerate(self.nodes) if wanted <= node.labels.items()]

    def span(self, demand: Commodity) -> str:
        """A demand's ends in words: "from a to b or c"."""
        source, target = (
            listing(
                [self.nodes[n].id for n in (self.ends[end] if self.is_open(end) else [end])], "or"
            )
            or "a node that is down"
            for end in (demand.source, demand.target)
        )
        source = "its first VNF" if demand.starts_at_vnf else source
        return f"from {source} to {'its last VNF' if demand.ends_at_vnf else target}"

    def arc_name(self, index: int) -> str:
        arc = self.arcs[index]
        ends = f"{self.nodes[arc.tail].id} to {self.nodes[arc.head].id}"
        return f"{self.link_ids[arc.link]} ({ends})"

    def _cables(self, topology: Topology) -> list[int]:
        number = {name: index for index, name in enumerate(self.link_ids)}
        cables = list(range(len(topology.links)))
        for index, link in enumerate(topology.links):
            if link.reverse is not None:
                first, second = sorted((index, number[link.reverse]))
                cables[second] = first
        return cables

    def _arcs(self, topology: Topology) -> list[Arc]:
        arcs: list[Arc] = []
        first_arcs = []
        for index, link in enumerate(topology.links):
            source, target = self.node_index[link.source], self.node_index[link.target]
            figures = (
                *(link.capacity_mbps, link.reserved_mbps, link.latency_ms, link.cost_per_mbps),
                *(link.jitter_ms, link.cost_per_route),
            )
            first_arcs.append(own := len(arcs))
            if self.states.is_gone(self.link_ids[index], link.source, link.target):
                continue
            if not link.directed:
                arcs.append(Arc(index, source, target, *figures, own + 1))
                arcs.append(Arc(index, target, source, *figures, own))
            elif self.cables[index] != index:
                other = first_arcs[self.cables[index]]
                arcs[other] = arcs[other]._replace(opposite=own)
                arcs.append(Arc(index, source, target, *figures, other))
            else:
                arcs.append(Arc(index, source, target, *figures))
        return arcs

    def _take_over_demands(self, earlier: "Network") -> list[Commodity]:
        """All of its demands, if this request only adds to them. Otherwise none."""
        count = len(earlier.request.demands)
        if (
            self.request.demands[:count] != earlier.request.demands
            or self.excuses
            or earlier.excuses
        ):
            return []
        self._chains, self._open_ends = earlier._chains.copy(), earlier._open_ends.copy()
        self.ends, self.open_sources = earlier.ends.copy(), earlier.open_sources.copy()
        self.regions.take_over(earlier.regions)
        return earlier.demands[:count]

    def _commodity(self, demand: Demand) -> Commodity:
        limit = demand.max_latency_ms
        if limit is None:
            limit = self.request.max_latency_ms
        source = self._end(demand.source, is_source=True)
        target = self._end(demand.target, is_source=False)
        factor, profile = self.request.traffic_factor, demand.profile
        excused = self.excuses[demand.id].level if demand.id in self.excuses else Excused.NOTHING
        is_restricted = demand.within or demand.avoid or demand.return_mbps
        return Commodity(
            demand.id,
            source,
            target,
            demand.bandwidth_mbps * factor,
            self._chain(demand),
            math.inf if limit is None else limit,
            demand.latency_penalty_per_ms,
            demand.balance_instances,
            demand.max_paths,
            demand.optional or excused is Excused.ROUTE,
            demand.priority,
            demand.source is None,
            demand.target is None,
            math.inf if demand.max_jitter_ms is None else demand.max_jitter_ms,
            math.inf if demand.max_hops is None else demand.max_hops,
            demand.protect,
            demand.min_availability,
            demand.return_mbps * factor,
            tuple(profile) if profile else None,
            max(profile) if profile else 1.0,
            self.regions.of(demand, (source, target)) if is_restricted else NONE,
            excused,
        )

    def _end(self, end: End | None, is_source: bool) -> int:
        """An end that is left out may be any node with resources. It is never a fixed one."""
        if isinstance(end, str):
            return self.node_index[end]
        key = is_source, repr(end)
        if key not in self._open_ends:
            nodes = [node for node in self.select(end) if end or self.nodes[node].resources]
            if end and len(nodes) == 1:
                self._open_ends[key] = nodes[0]
            else:
                self._open_ends[key] = len(self.ends)
                self.open_sources |= {len(self.ends)} if is_source else set()
                self.ends.append(tuple(node for node in nodes if self.ends[node]))
        return self._open_ends[key]

    def _add_backups(self) -> None:
        may_share = self.request.backup_capacity == "shared"
        for index, demand in enumerate(self.demands[:]):
            if demand.protect or demand.min_availability:
                self.pairs.append((index, len(self.demands)))
                self.demands[index] = demand._replace(partner=len(self.demands))
                optional = demand.optional or demand.may_lack_backup
                shared = may_share and demand.min_availability is None
                self.demands.append(
                    demand._replace(
                        partner=index, is_backup=True, is_shared=shared, optional=optional
                    )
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
