"""Repairs what a crash can leave behind. Any number of processes may run it at once."""

from contextlib import suppress
from datetime import timedelta

from sqlalchemy import select

from app.settings import Settings
from app.store import jobs, placements, tables, tradeoffs
from app.store.database import Database, now
from app.store.queue import JobQueue
from app.store.records import InUse, NotFound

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
    placement, deployed = tables.placements.c, select(tables.networks.c.placement_id)
    is_point, is_deployed = placement.tradeoff_id.is_not(None), placement.id.in_(deployed)
    with_deployed_point = select(placement.tradeoff_id).where(is_point, is_deployed)
    for table, spared, remove in (
        (tables.placements, is_point | is_deployed, placements.expire),
        (tables.tradeoffs, tables.tradeoffs.c.id.in_(with_deployed_point), tradeoffs.remove),
    ):
        with database.read() as connection:
            expired = table.c.finished_at < now(connection) - retention
            few = (
                select(table.c.owner, table.c.id).where(expired, ~spared).limit(_EXPIRED_PER_ROUND)
            )
            found = connection.execute(few).all()
        for owner, id in found:
            with suppress(NotFound, InUse):
                remove(database, owner, id)
