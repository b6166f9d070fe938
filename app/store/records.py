"""The plain records and errors that the store exchanges with its callers."""

import re
import uuid
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import datetime
from enum import StrEnum
from typing import Any, Self

from app.schema.request import Request

ID_PATTERN = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"


class State(StrEnum):
    QUEUED = "queued"
    RUNNING = "running"
    COMPLETED = "completed"
    FAILED = "failed"
    CANCELLED = "cancelled"


UNFINISHED = (State.QUEUED, State.RUNNING)
WITH_PLAN = ("optimal", "feasible")


class NotFound(LookupError):
    """Nothing has this id, or it belongs to someone else: callers cannot tell which."""


class QueueFull(Exception):
    """The owner has as many queued placements as allowed."""


class KeyReused(Exception):
    """The idempotency key came with another body before."""


class PartOfTradeoff(Exception):
    """The placement is a point of a trade-off, and is deleted only with it."""


class NoPlan(Exception):
    """The placement has no plan. The argument is its status, or else its state."""


class NotFinished(Exception):
    """The placement's plan may still change. The argument is its state."""


class AlreadyRevised(Exception):
    """The placement has a revision that has a plan, or may get one. The argument is its id."""


class NoSuchNetwork(LookupError):
    """The owner has no network of this name, which is the argument."""


class NameTaken(Exception):
    """The network exists, and the caller has not said which state of it the move replaces."""


class NetworkMoved(Exception):
    """It is not as the caller expects. The arguments are its name, and its placement if any."""


class TooManyNetworks(Exception):
    """The owner has as many networks as allowed."""


class InUse(Exception):
    """The placement is deployed. The arguments are its id and the network's name."""


def new_id() -> str:
    return str(uuid.uuid4())


def is_id(text: str) -> bool:
    return re.fullmatch(ID_PATTERN, text) is not None


def request_json(request: Request) -> str:
    return request.model_dump_json(exclude_none=True)


@dataclass(frozen=True)
class Origin:
    """Who submitted something, and by which HTTP request."""

    owner: str
    request_id: str | None = None
    idempotency_key: str | None = None
    body_digest: str | None = None


@dataclass(frozen=True)
class Snapshot:
    """Where a solve stands, as JSON text. What is None stays as it was."""

    progress: str | None = None
    result: str | None = None
    status: str | None = None
    objectives: list[dict[str, Any]] | None = None
    base_id: str | None = None
    """If it is set, `result` is a delta from that base."""

    def updated(self, newer: "Snapshot") -> "Snapshot":
        return replace(
            self if newer.result is None else newer, progress=newer.progress or self.progress
        )


@dataclass(frozen=True)
class Failure:
    code: str
    detail: str


@dataclass(frozen=True)
class Record:
    """A row's small columns; each field is named after its column."""

    id: str
    created_at: datetime

    @classmethod
    def columns(cls) -> list[str]:
        return [each.name for each in fields(cls)]

    @classmethod
    def from_row(cls, row: Mapping[Any, Any]) -> Self:
        return cls(**{name: row[name] for name in cls.columns()})


@dataclass(frozen=True)
class TopologyRecord(Record):
    node_count: int
    link_count: int


@dataclass(frozen=True)
class SubmittedRecord(Record):
    name: str | None
    state: str
    finished_at: datetime | None
    error: dict[str, str] | None
    version: int

    @property
    def ended(self) -> bool:
        return self.state not in UNFINISHED


@dataclass(frozen=True)
class PlacementRecord(SubmittedRecord):
    started_at: datetime | None
    attempts: int
    status: str | None
    objectives: list[dict[str, Any]] | None
    tradeoff_id: str | None
    parent_id: str | None

    @property
    def has_plan(self) -> bool:
        return self.status in WITH_PLAN

    def require_plan(self) -> None:
        if not self.has_plan:
            raise NoPlan(self.status or self.state)

    def require_final_plan(self) -> None:
        if not self.ended:
            raise NotFinished(self.state)
        self.require_plan()


@dataclass(frozen=True)
class TradeoffRecord(SubmittedRecord):
    max_points: int
    frontier: list[str]
    status: str | None
    warnings: list[str] | None


@dataclass(frozen=True)
class NetworkRecord(Record):
    name: str
    placement_id: str
    updated_at: datetime
    version: int
    """The number of its last move."""

    @property
    def etag(self) -> str:
        """With the id, so that no tag of a deleted network fits a new one of the same name."""
        return f'"{self.version}-{self.id}"'


@dataclass(frozen=True)
class MoveRecord(Record):
    number: int
    placement_id: str
    previous_id: str | None


@dataclass(frozen=True)
class Page:
    """At most `limit` records, newest first, that are older than the (time, id) in `before`."""

    limit: int
    before: tuple[datetime, str] | None = None
    state: State | None = None
    name_part: str | None = None
    """Only those whose name contains this, in either case."""
    without_points: bool = False
    """Of placements: none that is a solve of a trade-off."""
    equal: Mapping[str, str | None] = field(default_factory=dict)
    """Only those with these values, by column. None stands for any."""
