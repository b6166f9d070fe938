"""A placement request: the network, the catalogue, the demands and what to minimize."""

from operator import not_
from typing import Annotated, Literal

from pydantic import Field

from app.schema.base import (
    Amount,
    ComposedId,
    Count,
    Document,
    Flag,
    Id,
    LabelValue,
    Positive,
    Probability,
    Text,
)
from app.schema.plan import Plan
from app.schema.rules import LabelSelector, NodeSelector, Rule
from app.schema.topology import Topology
from app.schema.vnf import Vnf

MAX_PATHS = 16
MAX_PERIODS = 96
MAX_DEMAND_LABELS = 64
MAX_ASSUMPTIONS = 100

ObjectiveName = Literal[
    "max_link_utilization", "cpu", "instances", "cost", "latency", "hops", "changes"
]
Method = Literal["auto", "search", "exact", "staged"]
End = Id | list[Id] | LabelSelector
Protection = Literal["link", "node"]
BackupCapacity = Literal["dedicated", "shared"]
Periods = Annotated[list[Id], Field(min_length=1, max_length=MAX_PERIODS)]


class Avoid(Document):
    """What a demand's routes and backup do not touch. Its fixed ends and their risks are exempt."""

    nodes: list[Id] = Field(default_factory=list)
    links: list[ComposedId] = Field(default_factory=list)
    risks: list[Id] = Field(default_factory=list)


class Demand(Document):
    id: Id
    source: End | None = Field(
        default=None, description="A node, or any of several. If absent: where the first VNF runs."
    )
    target: End | None = Field(
        default=None, description="A node, or any of several. If absent: where the last VNF runs."
    )
    bandwidth_mbps: Amount
    chain: list[Id] = Field(default_factory=list, description="VNF ids, in order.")
    order: list[tuple[Id, Id]] | None = Field(
        default=None, description="[before, after] pairs that replace the chain's order."
    )
    max_latency_ms: Amount | None = Field(default=None, description="Links plus VNFs.")
    latency_penalty_per_ms: Amount | None = Field(
        default=None, description="Makes the bound soft, and prices the excess into `cost`."
    )
    balance_instances: Flag = Field(
        default=False, description="A step may be shared among instances on one node."
    )
    max_paths: Annotated[int, Field(ge=1, le=MAX_PATHS, strict=True)] = 1
    optional: Flag = Field(default=False, description="May be left unserved.")
    priority: Positive = Field(default=1, description="What leaving it unserved counts.")
    max_jitter_ms: Amount | None = Field(default=None, description="Of a route's links, added up.")
    max_hops: Count | None = Field(default=None, description="The links that a route may cross.")
    protect: Protection | None = Field(
        default=None, description="It gets a backup that shares no link, or no node either."
    )
    min_availability: Probability | None = Field(
        default=None, description="A hard bound, for which it may get a backup."
    )
    return_mbps: Amount = Field(
        default=0,
        exclude_if=not_,
        description="Replies, as they reach the source. They pass the same links and instances.",
    )
    profile: Annotated[list[Probability], Field(max_length=MAX_PERIODS)] | None = Field(
        default=None, description="For each of the `periods`, the part of its rates that flows."
    )
    within: NodeSelector | None = Field(
        default=None, description="The only nodes that it may visit, beside its fixed ends."
    )
    avoid: Avoid | None = None
    labels: Annotated[dict[Id, LabelValue], Field(max_length=MAX_DEMAND_LABELS)] | None = Field(
        default=None, description="For the `scope` of an isolation rule."
    )


class Objective(Document):
    minimize: list[ObjectiveName] = Field(
        default=["max_link_utilization", "cpu"], min_length=1, description="By priority."
    )
    slack: dict[ObjectiveName, Amount] = Field(
        default_factory=dict, description="How much later objectives may add to an earlier one."
    )
    limits: dict[ObjectiveName, Amount] = Field(default_factory=dict, description="Hard maxima.")
    tie_break: list[ObjectiveName] | None = Field(
        default=None,
        description="Lowered in this order among plans that are no worse in `minimize`, and not "
        "proved. By default `changes`, if the request has `current` and does not minimize them.",
    )


class SolverOptions(Document):
    time_limit_s: Positive = Field(default=30, description="For the whole solve.")
    seed: Annotated[int, Field(ge=0, le=2**31 - 1, strict=True)] = 0
    gap: Annotated[float, Field(ge=0, le=1, strict=True)] = Field(
        default=0, description="End an objective once within this relative gap."
    )
    method: Method = "auto"
    tidy: Flag = Field(
        default=True, description="Then remove the needless instances and detours that are left."
    )


class Request(Document):
    name: Text | None = None
    topology: Topology | None = None
    topology_id: Id | None = Field(default=None, description="A stored topology, in its place.")
    vnfs: list[Vnf] = Field(default_factory=list)
    demands: list[Demand]
    max_latency_ms: Amount | None = Field(default=None, description="For demands that state none.")
    routing: Literal["walk", "simple"] = "walk"
    rules: list[Rule] = Field(default_factory=list)
    periods: Periods | None = Field(
        default=None, description="Names of hours or traffic matrices. One plan must hold in all."
    )
    backup_capacity: BackupCapacity = Field(
        default="dedicated",
        exclude_if=lambda mode: mode == "dedicated",
        description="If shared, a backup takes capacity only under the failures that switch to it.",
    )
    traffic_factor: Positive = Field(
        default=1, exclude_if=lambda factor: factor == 1, description="Multiplies all rates."
    )
    current: Plan | None = Field(default=None, description="The plan that runs today.")
    objective: Objective = Field(default_factory=Objective)
    solver: SolverOptions = Field(default_factory=SolverOptions)
    assumptions: list[Text] = Field(
        default_factory=list,
        max_length=MAX_ASSUMPTIONS,
        exclude_if=not_,
        description="Sentences on values that were assumed and not read. The solver ignores them.",
    )
