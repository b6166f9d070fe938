"""The documents that the API adds around requests and results."""

from datetime import datetime

from pydantic import BaseModel, ConfigDict, Field

from app.plan.completeness import TradeoffStatus
from app.schema.base import Document
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import ObjectiveResult, Progress, Result, Status
from app.schema.topology import Topology
from app.store.records import State


class _Stored(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    id: str
    created_at: datetime


class JobError(BaseModel):
    code: str = Field(description="A stable code.")
    detail: str


class _Job(_Stored):
    name: str | None
    state: State
    finished_at: datetime | None
    error: JobError | None = Field(description="Why it is `failed`.")


class PlacementSummary(_Job):
    started_at: datetime | None
    attempts: int = Field(description="How often a worker has started it.")
    tradeoff_id: str | None = Field(description="The trade-off that it is a point of.")
    parent_id: str | None = Field(description="The placement that it revises, even if deleted.")
    status: Status | None = Field(description="As in `result`.")
    objectives: list[ObjectiveResult] | None = Field(description="As in `result`.")


class Placement(PlacementSummary):
    progress: Progress | None
    result: Result | None = Field(description="Until it ends: the best plan so far.")


class TradeoffSummary(_Job):
    max_points: int
    status: TradeoffStatus | None = Field(description="Of its frontier, once it has ended.")
    warnings: list[str] | None = Field(
        description="Once it has ended: why points may be missing, and who is left unserved."
    )


class Tradeoff(TradeoffSummary):
    points: list[PlacementSummary] = Field(
        description="The frontier so far, by the first objective. No point is dominated."
    )
    placements: list[PlacementSummary] = Field(description="Every solve, in the order planned.")


class TopologySummary(_Stored):
    node_count: int
    link_count: int


class CreatedTopology(TopologySummary):
    warnings: list[str] = Field(description="What the import filled in or left out.")


class StoredTopology(TopologySummary, Topology):
    pass


class Evaluation(Document):
    request: Request
    plan: Plan


class Health(BaseModel):
    status: str


class Readiness(Health):
    checks: dict[str, str]
    live_workers: int
