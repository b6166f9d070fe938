"""Where a demand may go: what `within`, `avoid` and its replies leave of the network."""

from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from app.model.arrays import NONE, Ints, Mask
from app.schema.request import Avoid, Demand

if TYPE_CHECKING:
    from app.model.network import Network


class Region(NamedTuple):
    """What the fields of a demand bar it from."""

    outside: frozenset[int]
    """The nodes that are not `within`."""
    avoided_nodes: frozenset[int]
    avoided_links: frozenset[int]
    needs_reverse: bool
    exempt: frozenset[int]
    """The demand's fixed ends among those nodes. It may visit them, but pass no VNF there."""


EVERYWHERE = Region(frozenset(), frozenset(), frozenset(), False, frozenset())


class Barriers(NamedTuple):
    arcs: Mask
    nodes: Mask
    hosts: Mask


class Regions:
    """The distinct regions of a network's demands."""

    def __init__(self, network: "Network") -> None:
        self._network = network
        self.all: list[Region] = []
        self._numbers: dict[Region, int] = {}
        self._outside: dict[str, frozenset[int]] = {}

    def take_over(self, earlier: "Regions") -> None:
        self.all, self._numbers = earlier.all.copy(), earlier._numbers.copy()

    def of(self, demand: Demand, ends: tuple[int, int]) -> int:
        """The index of a demand's region; NONE if nothing is barred."""
        fixed = [end for end in ends if not self._network.is_open(end)]
        outside = self._not_within(demand)
        nodes, links = (
            self._avoided(demand.avoid, fixed) if demand.avoid else (frozenset[int](),) * 2
        )
        needs_reverse = bool(demand.return_mbps) and self._has_one_way_links
        if not (outside or nodes or links or needs_reverse):
            return NONE
        exempt = frozenset(end for end in fixed if end in outside or end in nodes)
        region = Region(outside, nodes, links, needs_reverse, exempt)
        if self._numbers.setdefault(region, len(self.all)) == len(self.all):
            self.all.append(region)
        return self._numbers[region]

    def barriers(self, index: int) -> Barriers:
        """What is barred in a region, which may be NONE."""
        return self._none if index == NONE else self.barriers_of(self.all[index])

    @cached_property
    def _none(self) -> Barriers:
        return self.barriers_of(EVERYWHERE)

    def barriers_of(self, region: Region) -> Barriers:
        link, tail, head, opposite = self._arcs
        hosts = np.zeros(len(self._network.nodes), np.bool_)
        hosts[[*region.outside, *region.avoided_nodes]] = True
        nodes = hosts.copy()
        nodes[list(region.exempt)] = False
        links = np.zeros(len(self._network.link_ids), np.bool_)
        links[list(region.avoided_links)] = True
        arcs = links[link] | nodes[tail] | nodes[head] | ((opposite == NONE) & region.needs_reverse)
        arcs[list(self._network.drained_arcs)] = True
        return Barriers(arcs, nodes, hosts)

    def _not_within(self, demand: Demand) -> frozenset[int]:
        if (key := repr(demand.within)) not in self._outside:
            everywhere = frozenset(range(len(self._network.nodes)))
            self._outside[key] = everywhere.difference(self._network.select(demand.within))
        return self._outside[key]

    def _avoided(self, avoid: Avoid, fixed: list[int]) -> tuple[frozenset[int], frozenset[int]]:
        """The nodes, and the links with the other link of each cable."""
        network, hazards = self._network, self._network.hazards
        risks = {hazards.risk_index[name] for name in avoid.risks}
        named = risks.difference(*[hazards.under[end] for end in fixed])
        named.update(network.node_index[name] for name in avoid.nodes)
        named.update(hazards.first_link + network.cables[self._links[name]] for name in avoid.links)
        parts = [part for hazard in named for part in hazards.parts_over[hazard]]
        first = hazards.first_link
        nodes = frozenset(part for part in parts if part < first)
        return nodes, frozenset(part - first for part in parts if part >= first)

    @cached_property
    def _links(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self._network.link_ids)}

    @cached_property
    def _has_one_way_links(self) -> bool:
        return any(arc.opposite == NONE for arc in self._network.arcs)

    @cached_property
    def _arcs(self) -> Ints:
        rows = [(arc.link, arc.tail, arc.head, arc.opposite) for arc in self._network.arcs]
        return np.array(rows, np.intp).reshape(-1, 4).T
