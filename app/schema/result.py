"""What a solve or an evaluation answers."""

from typing import Literal

from pydantic import Field

from app.schema.base import Document
from app.schema.plan import Degraded, FailureKind, Instance, Peak, Route

Status = Literal["optimal", "feasible", "infeasible", "unknown"]


class Finding(Document):
    """A violation, a member of a conflict, or a bottleneck."""

    kind: str = Field(description="A stable code.")
    subject: str = Field(description="The id of the demand, link, node, instance or rule.")
    detail: str = Field(description="A sentence with the figures.")


class Unserved(Document):
    demand: str
    reason: str = Field(description="A stable code.")
    detail: str


class ObjectiveResult(Document):
    name: str
    value: float
    bound: float = Field(description="Proved, given the caps that earlier objectives set.")
    gap: float = Field(description="(value - bound) / value.")
    optimal: bool
    best: float | None = Field(
        default=None, description="The value before slack was spent; `gap` then refers to it."
    )


class LinkLoad(Document):
    """One direction of a link."""

    link: str
    source: str
    target: str
    load_mbps: float = Field(description="The plan's own traffic.")
    utilization: float = Field(description="That and `reserved_mbps`, over the capacity.")
    peak: Peak | None = None


class NodeUse(Document):
    node: str
    used: dict[str, float]


class CostBreakdown(Document):
    deployment: float
    nodes: float
    links: float
    latency_penalties: float


class Action(Document):
    """One step from the running plan to the new one."""

    action: Literal["start", "reroute", "stop"]
    instance: str | None = None
    vnf: str | None = None
    node: str | None = None
    flavor: str | None = None
    demand: str | None = Field(
        default=None,
        description="It takes its routes and backup in this result; with none, it is withdrawn.",
    )
    backup_only: bool | None = Field(
        default=None, description="True if only the backup changes, so that no traffic moves."
    )
    withdrawn: bool | None = Field(
        default=None, description="True if the demand is left with no route."
    )
    disruption: str | None = Field(
        default=None, description="What it interrupts or overloads, if that was not avoided."
    )


class Failure(Document):
    """What one failure does to a plan."""

    kind: FailureKind
    subject: str = Field(description="The id of the link, node or instance, or the risk's name.")
    lost: list[str] = Field(description="The demands that lose traffic.")
    switched: list[str] = Field(description="The demands that go on over their backups.")
    lost_mbps: float = Field(
        description="At the sources, by the shares of the lost routes, in the worst period."
    )


class Headroom(Document):
    """How far all rates can grow before the plan breaks a capacity or a latency bound."""

    factor: float = Field(description="On top of `traffic_factor`. It may be below 1.")
    kind: str = Field(description="Of the violation that comes first.")
    subject: str = Field(description="The id of the link, instance, node or demand.")


class PlanFigures(Document):
    metrics: dict[str, float] = Field(default_factory=dict)
    instances: list[Instance] = Field(default_factory=list)
    routes: list[Route] = Field(default_factory=list)
    backups: list[Route] = Field(default_factory=list)
    degraded: list[Degraded] = Field(default_factory=list)
    links: list[LinkLoad] = Field(default_factory=list)
    nodes: list[NodeUse] = Field(default_factory=list)
    cost_breakdown: CostBreakdown | None = None
    headroom: Headroom | None = None
    violations: list[Finding] = Field(default_factory=list)
    warnings: list[str] = Field(default_factory=list)


class EvaluationReport(PlanFigures):
    valid: bool


class Result(PlanFigures):
    status: Status
    objectives: list[ObjectiveResult] = Field(default_factory=list)
    admission: ObjectiveResult | None = Field(
        default=None, description="With optional demands: the sum of unserved priorities."
    )
    repair: list[ObjectiveResult] | None = Field(
        default=None,
        description="With excused demands: the priority of those without a route, or a backup.",
    )
    unserved: list[Unserved] = Field(default_factory=list)
    conflict: list[Finding] = Field(default_factory=list)
    bottlenecks: list[Finding] = Field(default_factory=list)
    actions: list[Action] | None = None
    solve_time_s: float = 0


class ProgressPoint(Document):
    time_s: float
    objective: str
    value: float | None = None
    bound: float | None = None


class SubsolverProgress(Document):
    """What one part of the solver has done."""

    name: str
    seconds: float = 0
    plans: int = Field(default=0, description="The better plans that it posted.")
    bounds: int = Field(default=0, description="The better bounds and conflicts that it posted.")


class Progress(Document):
    """Where a solve stands, and how it got there."""

    stage: str = Field(description="The method's current phase.")
    objective: str
    value: float | None = None
    bound: float | None = None
    gap: float | None = None
    elapsed_s: float = 0
    stages: list[str] = Field(default_factory=list, description="The phases so far, in order.")
    history: list[ProgressPoint] = Field(default_factory=list)
    subsolvers: list[SubsolverProgress] = Field(
        default_factory=list, description="Each part of the solver that has run."
    )
