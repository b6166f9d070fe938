"""The network: nodes that host and route, and the links between them."""

from collections import Counter
from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import Field

from app.schema.base import (
    MAX_NUMBER,
    Amount,
    ComposedId,
    Count,
    Document,
    Flag,
    Id,
    LabelValue,
    Probability,
)

MIN_CAPACITY_MBPS = 1e-6
State = Literal["up", "drained", "down"]


class Position(Document):
    lat: Annotated[float, Field(ge=-90, le=90, strict=True)]
    lon: Annotated[float, Field(ge=-180, le=180, strict=True)]


class NodeCost(Document):
    active: Amount = Field(default=0, description="Paid once if the node hosts any instance.")
    per_unit: dict[Id, Amount] = Field(
        default_factory=dict, description="Price of each unit of a resource in use."
    )
    per_instance: dict[Id, Amount] = Field(
        default_factory=dict, description="By VNF id: paid for each instance here, kept or new."
    )


class Node(Document):
    id: Id
    resources: dict[Id, Amount] = Field(
        default_factory=dict, description="A node without any only routes."
    )
    labels: dict[Id, LabelValue] = Field(default_factory=dict)
    position: Position | None = None
    cost: NodeCost | None = None
    max_instances: dict[Id, Count] = Field(default_factory=dict, description="By VNF id.")
    routing_load: dict[Id, Amount] = Field(
        default_factory=dict, description="Resources used per Mbit/s that enters or leaves."
    )
    availability: Probability = Field(default=1, description="The probability that it is up.")
    risks: list[Id] = Field(default_factory=list, description="What takes it down with others.")
    state: State = Field(
        default="up",
        exclude_if="up".__eq__,
        description="If drained, it forwards but hosts nothing.",
    )


class Link(Document):
    source: Id
    target: Id
    capacity_mbps: Annotated[float, Field(ge=MIN_CAPACITY_MBPS, le=MAX_NUMBER, strict=True)]
    latency_ms: Amount = 0
    directed: Flag = Field(default=False, description="If false, each way has the full capacity.")
    reserved_mbps: Amount = Field(default=0, description="Other traffic, in each direction.")
    cost_per_mbps: Amount = 0
    id: ComposedId | None = Field(
        default=None, description="By default `source~target`, then `source~target#2`."
    )
    jitter_ms: Amount = 0
    cost_per_route: Amount = Field(
        default=0, description="Paid for each crossing, times the route's share."
    )
    availability: Probability = Field(default=1, description="The probability that it is up.")
    risks: list[Id] = Field(default_factory=list, description="What takes it down with others.")
    reverse: ComposedId | None = Field(
        default=None, description="For a one-way link: the id of its opposite, in the same cable."
    )
    state: State = Field(
        default="up", exclude_if="up".__eq__, description="If drained, its traffic is moved off it."
    )


class Topology(Document):
    nodes: list[Node] = Field(min_length=1)
    links: list[Link] = Field(default_factory=list)

    def link_ids(self) -> list[str]:
        return name_links((link.id, link.source, link.target) for link in self.links)


def name_links(links: Iterable[tuple[str | None, str, str]]) -> list[str]:
    """The id of each (own id, source, target): its own, or else one made from its ends."""
    seen: Counter[str] = Counter()
    names = []
    for own_id, source, target in links:
        if own_id is not None:
            names.append(own_id)
            continue
        name = f"{source}~{target}"
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name}#{seen[name]}")
    return names
