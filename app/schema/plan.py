"""A plan: instances and routes. Results carry one, and users send one back."""

from operator import not_
from typing import Annotated, Literal

from pydantic import Field, model_validator

from app.schema.base import ComposedId, Count, Document, Flag, Id

Share = Annotated[float, Field(gt=0, le=1, strict=True)]

# What a result holds beside its plan. All of it is derived, so a result sent back loses nothing.
RESULT_ONLY_FIELDS = frozenset(
    {
        "status",
        "objectives",
        "admission",
        "repair",
        "metrics",
        "links",
        "nodes",
        "unserved",
        "conflict",
        "violations",
        "warnings",
        "bottlenecks",
        "headroom",
        "cost_breakdown",
        "actions",
        "solve_time_s",
    }
)


FailureKind = Literal["link", "node", "risk", "instance"]


class Peak(Document):
    """The scenario in which a load is highest."""

    period: str | None = Field(default=None, description="Absent if the request has no `periods`.")
    failure_kind: FailureKind | None = None
    failure: str | None = Field(default=None, description="Absent if no failure raises the load.")


class Instance(Document):
    id: ComposedId
    vnf: Id
    node: Id
    flavor: Id | None = None
    load_mbps: float | None = Field(default=None, description="Computed; not read from input.")
    latency_ms: float | None = Field(default=None, description="Computed; not read from input.")
    locked: Flag = Field(default=False, description="In `current`: it must keep running.")
    peak: Peak | None = Field(default=None, description="Computed; not read from input.")


class Function(Document):
    """A route's passage through one instance."""

    step: Count = Field(description="Index into the demand's `chain`.")
    vnf: Id | None = None
    instance: ComposedId
    hop: Count = Field(description="Index into the route's `path`.")
    share: Share = 1
    latency_ms: float | None = Field(default=None, description="Computed; not read from input.")


class RouteLatency(Document):
    links_ms: float
    vnfs_ms: float
    total_ms: float
    limit_ms: float | None = None


class Route(Document):
    demand: Id
    share: Share = 1
    path: list[Id] = Field(min_length=1)
    links: list[ComposedId] | None = Field(
        default=None, description="May be left out of input where no hop has parallel links."
    )
    rates_mbps: list[float] | None = Field(
        default=None, description="On each link. Computed; not read from input."
    )
    return_rates_mbps: list[float] | None = Field(
        default=None, description="Of the replies on each link. Computed; not read from input."
    )
    functions: list[Function] = Field(default_factory=list, description="In the order passed.")
    latency: RouteLatency | None = Field(default=None, description="Computed; not read from input.")
    locked: Flag = Field(default=False, description="In `current`: the demand must stay as it is.")
    availability: float | None = Field(
        default=None, description="Of the demand, with its backup. Computed; not read from input."
    )


Lack = Literal["route", "backup", "availability"]


class Degraded(Document):
    """A demand that goes without something that it asks for, because of a failure or a drain."""

    demand: Id
    lacks: Lack
    reason: str | None = Field(default=None, description="A stable code. Not read from input.")
    detail: str | None = Field(default=None, description="Computed; not read from input.")


class Plan(Document):
    """Instances, routes and backups. A whole result is accepted too, and its figures recomputed."""

    instances: list[Instance] = Field(default_factory=list)
    routes: list[Route] = Field(default_factory=list)
    backups: list[Route] = Field(default_factory=list)
    degraded: list[Degraded] = Field(
        default_factory=list,
        exclude_if=not_,
        description="In `current`: these demands may go on without what they lack.",
    )

    @model_validator(mode="before")
    @classmethod
    def _accept_a_whole_result(cls, data: object) -> object:
        if isinstance(data, dict):
            return {key: value for key, value in data.items() if key not in RESULT_ONLY_FIELDS}
        return data


def status_without_plan(data: object) -> str | None:
    """The status of a result that holds no plan. It is None for anything else."""
    if isinstance(data, dict) and not (data.get("instances") or data.get("routes")):
        return next(
            (name for name in ("infeasible", "unknown") if data.get("status") == name), None
        )
    return None
