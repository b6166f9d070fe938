"""Repairs what a crash can leave behind. Any number of processes may run it at once."""

from contextlib import suppress
from datetime import timedelta

from sqlalchemy import select, true

from app.settings import Settings
from app.store import jobs, placements, tables, tradeoffs
from app.store.database import Database, now
from app.store.queue import JobQueue
from app.store.records import NotFound

_EXPIRED_PER_ROUND = 20


def reconcile(settings: Settings, database: Database, queue: JobQueue | None) -> None:
    jobs.settle(database)
    if queue is not None:
        queue.restore(database)
    if settings.retention_days is not None:
        _remove_expired(database, timedelta(days=settings.retention_days))


def interval_s(settings: Settings) -> float:
    return min(2.0, settings.lease_s / 4)


def _remove_expired(database: Database, retention: timedelta) -> None:
    """A few in each round, and one in each transaction. A trade-off's points go with it."""
    for table, alone, remove in (
        (tables.placements, tables.placements.c.tradeoff_id.is_(None), placements.expire),
        (tables.tradeoffs, true(), tradeoffs.remove),
    ):
        with database.read() as connection:
            expired = table.c.finished_at < now(connection) - retention
            few = select(table.c.owner, table.c.id).where(expired, alone).limit(_EXPIRED_PER_ROUND)
            found = connection.execute(few).all()
        for owner, id in found:
            with suppress(NotFound):
                remove(database, owner, id)
