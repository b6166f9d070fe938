"""Placements as their owners see them. What workers do to them is in `jobs`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from sqlalchemy import Connection, bindparam, insert, select, update

from app.schema.plan import Plan
from app.schema.request import Request
from app.store import codec, jobs
from app.store.database import Database, now
from app.store.owned import Owned
from app.store.records import (
    NotFound,
    Origin,
    PartOfTradeoff,
    PlacementRecord,
    Snapshot,
    State,
    is_id,
    new_id,
    request_json,
)
from app.store.tables import placements, requests, results
from app.store.texts import REQUEST, RESULT, RUNNING, delete_placements, lock_deletions

PLACEMENTS = Owned("placement", placements, PlacementRecord)

# Every poll runs these queries, and building them takes longer than running them.
_ONE = (placements.c.id == bindparam("id")) & (placements.c.owner == bindparam("owner"))
_WITH_PROGRESS = PLACEMENTS.select(results.c.progress).join_from(placements, results).where(_ONE)
_WITH_RESULT = _WITH_PROGRESS.add_columns(*RESULT.columns)
_RESULT_SIZE = select(RESULT.size.label("size")).join_from(placements, results).where(_ONE)


@dataclass(frozen=True)
class NewPlacement:
    """A request as JSON text. It is made before the transaction, as a large one takes seconds."""

    name: str | None
    time_limit_s: float
    resolved: str
    sent: str | None = None
    warnings: list[str] | None = None
    shared: Mapping[str, object] = field(default_factory=dict)
    """Columns of its request that are built on bases."""
    id: str = field(default_factory=new_id)

    @classmethod
    def of(cls, request: Request, sent: str | None = None) -> "NewPlacement":
        return cls(request.name, request.solver.time_limit_s, request_json(request), sent)

    def insert(self, connection: Connection, origin: Origin, **columns: object) -> None:
        connection.execute(
            insert(placements).values(
                id=self.id,
                name=self.name,
                state=State.QUEUED,
                time_limit_s=self.time_limit_s,
                created_at=now(connection),
                **vars(origin),
                **columns,
            )
        )
        own = {"sent": self.sent, "resolved": self.resolved, "warnings": self.warnings}
        connection.execute(insert(requests).values(placement_id=self.id, **{**own, **self.shared}))
        connection.execute(insert(results).values(placement_id=self.id))


def create(database: Database, origin: Origin, new: NewPlacement, max_queued: int) -> str:
    """The id of the new placement, or of the one that the idempotency key made before."""
    with database.write() as connection:
        if earlier := PLACEMENTS.admit(connection, origin, max_queued):
            return earlier
        new.insert(connection, origin)
    return new.id


def read(
    database: Database,
    owner: str,
    id: str,
    with_result: bool = True,
    announce: Callable[[int], None] | None = None,
) -> tuple[PlacementRecord, Snapshot]:
    """`announce` is told about how many bytes the result has, before they are read."""
    if not is_id(id):
        raise NotFound(PLACEMENTS.noun)
    with database.read() as connection:
        if with_result and announce:
            announce(PLACEMENTS.row(connection, _RESULT_SIZE, id=id, owner=owner)["size"])
        query = _WITH_RESULT if with_result else _WITH_PROGRESS
        row = PLACEMENTS.row(connection, query, id=id, owner=owner)
    result = RESULT.text(row) if with_result else None
    return PlacementRecord.from_row(row), Snapshot(row["progress"], result)


def read_sent(database: Database, owner: str, id: str) -> str | None:
    """The request as it was sent, in JSON. Revisions and the points of trade-offs have none."""
    query = select(requests.c.sent).join_from(requests, placements)
    with database.read() as connection:
        row = PLACEMENTS.row(connection, query.where(PLACEMENTS.is_own(owner, id)))
    sent: str | None = row["sent"]
    return sent


def read_request(database: Database, owner: str, id: str, *, with_running: bool = True) -> str:
    """JSON text, with its stored topology filled in, and with a revision's `current` if asked."""
    columns = (*REQUEST.columns, *(RUNNING.columns if with_running else ()))
    query = select(*columns).join_from(requests, placements)
    with database.read() as connection:
        row = PLACEMENTS.row(connection, query.where(PLACEMENTS.is_own(owner, id)))
    request: str = REQUEST.text(row)
    if row.get(RUNNING.name) is None:
        return request
    result = codec.split(RUNNING.text(row))
    current = {part: result.get(part, []) for part in Plan.model_fields}
    return codec.join(codec.split(request) | {"current": current})


def remove(database: Database, owner: str, id: str) -> None:
    """Delete it. A worker that is solving it finds its lease gone, and kills the solve."""
    placement = PLACEMENTS.get(database, owner, id)
    if placement.tradeoff_id is not None:
        raise PartOfTradeoff
    with database.write() as connection:
        lock_deletions(connection, owner)
        if placement.parent_id is not None:
            # A parent that is a revision too has given up its rows to this one.
            is_revision = placements.c.parent_id.is_not(None)
            parent = update(placements).where(placements.c.id == placement.parent_id, is_revision)
            connection.execute(parent.values(rows_pending=True))
        delete_placements(connection, owner, placements.c.id == id)


def expire(database: Database, owner: str, id: str) -> None:
    with database.write() as connection:
        delete_placements(connection, owner, placements.c.id == id)


def stop(database: Database, owner: str, id: str) -> None:
    """Ask its worker to stop, and end it here if it has none. Safe to repeat."""
    own = PLACEMENTS.is_own(owner, id)
    with database.write() as connection:
        jobs.request_stop(connection, own)
    jobs.settle(database, own)
