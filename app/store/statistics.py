"""Figures about the whole service. They live in the database, as workers run anywhere."""

import os
import socket
from bisect import bisect_left
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import Connection, delete, func, select

from app.store.database import REVISIONS, Database, now, upsert
from app.store.records import UNFINISHED, State
from app.store.tables import outcomes, placements, workers

# Stored rows index this list, so it may only grow at its end.
SOLVE_TIME_BOUNDS_S = (0.1, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600, 1800, 3600)


@dataclass(frozen=True)
class OutcomeCount:
    outcome: str
    bucket: int
    placements: int
    seconds: float


@dataclass(frozen=True)
class Statistics:
    queued: int
    running: int
    oldest_queued_s: float
    live_workers: int
    outcomes: list[OutcomeCount]


def read(database: Database) -> Statistics:
    job = placements.c
    with database.read() as connection:
        by_state = select(job.state, func.count()).where(job.state.in_(UNFINISHED))
        counts = dict(connection.execute(by_state.group_by(job.state)).all())
        oldest = connection.scalar(
            select(func.min(job.created_at)).where(job.state == State.QUEUED)
        )
        age = (now(connection) - oldest).total_seconds() if oldest else 0
        ended = [OutcomeCount(*row) for row in connection.execute(select(outcomes))]
    queued, running = (counts.get(state, 0) for state in UNFINISHED)
    return Statistics(queued, running, age, live_workers(database), ended)


def count_outcome(connection: Connection, outcome: str, seconds: float) -> None:
    bucket = bisect_left(SOLVE_TIME_BOUNDS_S, seconds)
    upsert(
        connection,
        outcomes,
        {"outcome": outcome, "bucket": bucket, "placements": 1, "seconds": seconds},
        {"placements": outcomes.c.placements + 1, "seconds": outcomes.c.seconds + seconds},
    )


def announce_worker(database: Database, alive_for_s: float) -> None:
    """Count this process as a live worker for so long, and forget those that fell silent."""
    with database.write() as connection:
        moment = now(connection)
        alive = {"alive_until": moment + timedelta(seconds=alive_for_s)}
        this_one = {
            "host": socket.gethostname(),
            "pid": os.getpid(),
            "schema_revision": REVISIONS[-1],
        }
        upsert(connection, workers, {**this_one, **alive}, {**alive})
        connection.execute(delete(workers).where(workers.c.alive_until <= moment))


def live_workers(database: Database, host: str | None = None) -> int:
    with database.read() as connection:
        query = select(func.count()).where(workers.c.alive_until > now(connection))
        if host is not None:
            query = query.where(workers.c.host == host)
        return connection.execute(query).scalar_one()
