"""Repairs what a crash can leave behind. Any number of processes may run it at once."""

from datetime import timedelta

from sqlalchemy import delete, select

from app.settings import Settings
from app.store import jobs
from app.store.database import Database, now
from app.store.queue import JobQueue
from app.store.tables import placements, tradeoffs
from app.store.texts import delete_placements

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
    """A few at a time, to keep transactions short. A trade-off's points go with it."""
    alone = select(placements.c.id).where(placements.c.tradeoff_id.is_(None))
    for table, candidates in ((placements, alone), (tradeoffs, select(tradeoffs.c.id))):
        with database.write() as connection:
            expired = candidates.where(table.c.finished_at < now(connection) - retention)
            few = expired.limit(_EXPIRED_PER_ROUND).with_for_update(skip_locked=True)
            ids = connection.scalars(few).all()
            if not ids:
                continue
            owner = placements.c.id if table is placements else placements.c.tradeoff_id
            delete_placements(connection, owner.in_(ids))
            connection.execute(delete(table).where(table.c.id.in_(ids)))
