"""What can fail under a route, and how likely it is that a demand is up."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from app.model.solution import Flow, Placed
from app.schema.plan import FailureKind
from app.schema.topology import Link, Node

if TYPE_CHECKING:
    from app.model.network import Commodity, Network


def outage_of(availability: float) -> float:
    """Minus its logarithm. Outages add up along a route, as latencies do."""
    return -math.log(max(availability, 1e-300))


def max_outage(unavailability: float) -> float:
    """The outage at which a single route is down this often."""
    return math.inf if unavailability >= 1 else -math.log1p(-unavailability)


class Outages(NamedTuple):
    """Of a route and its backup, each as a whole, and of the part that they share."""

    route: float
    backup: float
    shared: float

    @property
    def unavailability(self) -> float:
        """It never falls as one of the three rises."""
        route, backup, shared = self
        both_down = math.expm1(shared - route) * math.expm1(shared - backup)
        return -math.expm1(-shared) + math.exp(-shared) * both_down


class Hazards:
    """Numbers the nodes, then the links, then the risks, and then the instances of a plan."""

    def __init__(self, network: "Network") -> None:
        assert network.request.topology is not None
        self._network = network
        parts: list[Node | Link] = [*network.nodes, *network.request.topology.links]
        self.first_link, self.first_risk = len(network.nodes), len(parts)
        self._risks = list(dict.fromkeys(risk for part in parts for risk in part.risks))
        self.first_instance = self.first_risk + len(self._risks)
        self.risk_index = {risk: index for index, risk in enumerate(self._risks, self.first_risk)}
        self.under = [
            frozenset({index, *(self.risk_index[risk] for risk in part.risks)})
            for index, part in enumerate(parts)
        ]
        """By node or link: the hazards that take it down, which are itself and its risks."""
        self.outages = [outage_of(part.availability) for part in parts] + [0.0] * len(self._risks)
        for link, cable in enumerate(network.cables):
            if link != cable:  # the two links of a cable are one hazard, the first
                own, first = self.first_link + link, self.first_link + cable
                self.under[own] = self.under[first] = self.under[first] | self.under[own] - {own}
                self.outages[own] = self.outages[first] = max(
                    self.outages[own], self.outages[first]
                )
        self.vnf_outages = [outage_of(vnf.availability) for vnf in network.vnfs]

    @cached_property
    def under_arc(self) -> list[frozenset[int]]:
        return [self.under[self.first_link + arc.link] for arc in self._network.arcs]

    @cached_property
    def parts_over(self) -> list[list[int]]:
        """By hazard: the nodes and links that it takes down."""
        parts: list[list[int]] = [[] for _ in range(self.first_instance)]
        for part, under in enumerate(self.under):
            for hazard in under:
                parts[hazard].append(part)
        return parts

    def name(self, hazard: int, instance_ids: Sequence[str] = ()) -> tuple[FailureKind, str]:
        if hazard < self.first_link:
            return "node", self._network.nodes[hazard].id
        if hazard < self.first_risk:
            return "link", self._network.link_ids[hazard - self.first_link]
        if hazard < self.first_instance:
            return "risk", self._risks[hazard - self.first_risk]
        return "instance", instance_ids[hazard - self.first_instance]

    def exempt(self, demand: "Commodity") -> set[int]:
        """The demand's fixed ends and their risks, which no plan can avoid."""
        fixed = [end for end in (demand.source, demand.target) if end < self.first_link]
        return set().union(*[self.under[end] for end in fixed])

    def of_flow(self, flow: Flow, with_nodes: bool = True) -> set[int]:
        """All that takes a flow down, but for what is exempt."""
        found = {self.first_instance + visit.instance for visit in flow.visits}
        found.update(*[self.under_arc[arc] for arc in flow.arcs])
        if with_nodes:
            found.update(*[self.under[node] for node in self._network.path(flow)])
        return found - self.exempt(self._network.demands[flow.demand])

    def outage(self, hazards: Iterable[int], instances: list[Placed]) -> float:
        kinds, first = self._network.kinds, self.first_instance
        return math.fsum(
            self.outages[each]
            if each < first
            else self.vnf_outages[kinds[instances[each - first].kind].vnf]
            for each in hazards
        )

    def of_pair(self, route: Flow, backup: Flow, instances: list[Placed]) -> Outages:
        one, other = self.of_flow(route), self.of_flow(backup)
        return Outages(*(self.outage(part, instances) for part in (one, other, one & other)))

    def unavailability(self, flows: list[Flow], instances: list[Placed]) -> float:
        """The probability that all of a demand's flows are down at once."""
        if len(flows) == 1:
            return -math.expm1(-self.outage(self.of_flow(flows[0]), instances))
        if len(flows) == 2:
            return self.of_pair(flows[0], flows[1], instances).unavailability
        takes_down: dict[int, int] = {}
        for position, flow in enumerate(flows):
            for hazard in self.of_flow(flow):
                takes_down[hazard] = takes_down.get(hazard, 0) | 1 << position
        # By set of flows, as a bit mask: the probability that just these are down.
        odds, states = np.zeros(1 << len(flows)), np.arange(1 << len(flows))
        odds[0] = 1.0
        for mask in set(takes_down.values()):
            alike = [hazard for hazard, its_mask in takes_down.items() if its_mask == mask]
            down = -math.expm1(-self.outage(alike, instances))
            odds = (1 - down) * odds + np.bincount(states | mask, down * odds, len(odds))
        return float(odds[-1])
