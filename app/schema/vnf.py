"""The catalogue: VNF types, their VM templates and their latency profiles."""

from typing import Annotated, Literal

from pydantic import Field

from app.schema.base import Amount, Count, Document, Id, Positive, Probability


class FastpathLatency(Document):
    """Constant up to a load, and closed above it."""

    model: Literal["fastpath"]
    latency_ms: Amount
    max_load_mbps: Positive


class StandardLatency(Document):
    """Convex, non-decreasing and piecewise linear in the load; the end pieces are extended."""

    model: Literal["standard"]
    points: list[tuple[Amount, Amount]] = Field(
        min_length=2, max_length=64, description="(Mbit/s, ms) pairs, by rising load."
    )
    max_load_mbps: Positive | None = None


Latency = Annotated[FastpathLatency | StandardLatency, Field(discriminator="model")]


class Flavor(Document):
    id: Id
    resources: dict[Id, Amount] = Field(default_factory=dict)
    latency: Latency | None = None
    deployment_cost: Amount = 0


class Vnf(Document):
    id: Id
    resources: dict[Id, Amount] = Field(default_factory=dict, description="Of one instance.")
    rate_factor: Annotated[float, Field(ge=1e-3, le=1e3, strict=True)] = Field(
        default=1, description="Rate out over rate in."
    )
    deployment_cost: Amount = Field(default=0, description="Paid for each new instance.")
    max_instances: Count | None = Field(default=None, description="In the whole network.")
    latency: Latency | None = Field(default=None, description="If absent: no delay, no load limit.")
    flavors: list[Flavor] = Field(
        default_factory=list,
        max_length=32,
        description="VM templates, in place of `resources`, `latency` and `deployment_cost`.",
    )
    availability: Probability = Field(
        default=1, description="The probability that one instance is up."
    )
