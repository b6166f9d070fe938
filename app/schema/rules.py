"""Rules on where instances run and who shares them."""

from typing import Annotated, Literal

from pydantic import Field

from app.schema.base import Count, Document, Id, LabelValue


class LabelSelector(Document):
    """The nodes that carry all of these labels."""

    labels: dict[Id, LabelValue] = Field(min_length=1)


NodeSelector = list[Id] | LabelSelector


class Affinity(Document):
    """Wherever one of the types runs, all do."""

    type: Literal["affinity"]
    vnfs: list[Id] = Field(min_length=2)
    scope: Id | None = None


class AntiAffinity(Document):
    """No two of the types run in the same place."""

    type: Literal["anti_affinity"]
    vnfs: list[Id] = Field(min_length=2)
    scope: Id | None = None


class Spread(Document):
    """The type runs in at least `min` places."""

    type: Literal["spread"]
    vnf: Id
    min: Count
    scope: Id | None = None


class Require(Document):
    """The type runs on every listed node, or on exactly `count` of them."""

    type: Literal["require"]
    vnf: Id
    nodes: NodeSelector
    count: Count | None = None


class OnlyOn(Document):
    """The type runs nowhere but on these nodes."""

    type: Literal["only_on"]
    vnf: Id
    nodes: NodeSelector


class NeverOn(Document):
    """The type runs on none of these nodes."""

    type: Literal["never_on"]
    vnf: Id
    nodes: NodeSelector


class Isolation(Document):
    """No instance serves two of the `demands`, or else two values of the demands' label `scope`."""

    type: Literal["isolation"]
    demands: Annotated[list[Id], Field(min_length=2)] | None = None
    scope: Id | None = Field(default=None, description="A label of demands, in their place.")


class OneRateChangePerNode(Document):
    """A demand passes at most one VNF with a `rate_factor` other than 1 on each node."""

    type: Literal["one_rate_change_per_node"]


Rule = Annotated[
    Affinity
    | AntiAffinity
    | Spread
    | Require
    | OnlyOn
    | NeverOn
    | Isolation
    | OneRateChangePerNode,
    Field(discriminator="type"),
]
