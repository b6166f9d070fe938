"""Placements as their owners see them. What workers do to them is in `jobs`."""

from dataclasses import dataclass, field

from sqlalchemy import Connection, delete, func, insert, select

from app.schema.request import Request
from app.store import jobs
from app.store.database import Database, now
from app.store.owned import Owned
from app.store.records import (
    Origin,
    PartOfTradeoff,
    PlacementRecord,
    Snapshot,
    State,
    new_id,
    request_json,
)
from app.store.tables import placements, requests, results

PLACEMENTS = Owned("placement", placements, PlacementRecord)


@dataclass(frozen=True)
class NewPlacement:
    """Serialized ahead of the transaction, which a large request would hold open for seconds."""

    name: str | None
    time_limit_s: float
    resolved: str
    sent: str | None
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
        connection.execute(
            insert(requests).values(placement_id=self.id, sent=self.sent, resolved=self.resolved)
        )
        connection.execute(insert(results).values(placement_id=self.id))


def create(database: Database, origin: Origin, new: NewPlacement, max_queued: int) -> str:
    """The id of the new placement, or of the one that the idempotency key made before."""
    with database.write() as connection:
        if earlier := PLACEMENTS.admit(connection, origin, max_queued):
            return earlier
        new.insert(connection, origin)
    return new.id


def read(
    database: Database, owner: str, id: str, with_result: bool = True
) -> tuple[PlacementRecord, Snapshot]:
    documents = (results.c.progress, results.c.result) if with_result else (results.c.progress,)
    query = (
        PLACEMENTS.select(*documents)
        .join_from(placements, results)
        .where(PLACEMENTS.is_own(owner, id))
    )
    with database.read() as connection:
        row = PLACEMENTS.row(connection, query)
    return PlacementRecord.from_row(row), Snapshot(row["progress"], row.get("result"))


def read_request(database: Database, owner: str, id: str, *, as_sent: bool) -> str:
    """JSON text: as it was sent, or else with its defaults and its stored topology filled in."""
    text = func.coalesce(requests.c.sent, requests.c.resolved) if as_sent else requests.c.resolved
    query = select(text.label("text")).join_from(requests, placements)
    with database.read() as connection:
        return str(PLACEMENTS.row(connection, query.where(PLACEMENTS.is_own(owner, id)))["text"])


def remove(database: Database, owner: str, id: str) -> None:
    """A worker that is solving it finds its lease gone, and kills the solve."""
    if PLACEMENTS.get(database, owner, id).tradeoff_id is not None:
        raise PartOfTradeoff
    with database.write() as connection:
        connection.execute(delete(placements).where(placements.c.id == id))


def stop(database: Database, owner: str, id: str) -> None:
    """Ask its worker to stop, and end it here if it has none. Safe to repeat."""
    own = PLACEMENTS.is_own(owner, id)
    with database.write() as connection:
        jobs.request_stop(connection, own)
    jobs.settle(database, own)
