"""A placement's life as a job: claimed under a lease, ended exactly once.

Every change is one conditional update. A worker's condition is its attempt number, so a worker
that lost its lease can write nothing.
"""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta

from sqlalchemy import ColumnElement, Connection, case, func, select, true, update

from app.store.database import Database, lock, now
from app.store.deltas import Base
from app.store.records import UNFINISHED, Failure, Snapshot, State
from app.store.statistics import count_outcome
from app.store.tables import placements, requests, results
from app.store.texts import REQUEST, RESULT, RUNNING, read_base
from app.store.turns import IS_WAITING, next_in_turn, record_turn

MAX_DEATHS = 3
STOP_NOTICE_S = 1.0

_WORKER_LOST = Failure("worker_lost", "its worker stopped answering")
_job = placements.c
log = logging.getLogger(__name__)


class LeaseLost(Exception):
    """The placement was deleted, ended or given to another worker."""


@dataclass(frozen=True)
class Lease:
    placement_id: str
    attempt: int
    time_limit_s: float
    request_id: str | None

    @property
    def held(self) -> ColumnElement[bool]:
        same_attempt = (_job.id == self.placement_id) & (_job.attempts == self.attempt)
        return same_attempt & (_job.state == State.RUNNING)


@dataclass(frozen=True)
class Assignment:
    """What a solve starts from, as JSON text."""

    request: str
    earlier: str | None = None
    """The result that an earlier attempt left."""
    running: str | None = None
    """Of a revision: the result that stands for `current`."""
    warnings: Sequence[str] = ()
    bases: dict[str, Base] = field(default_factory=dict)
    """The bases of which these texts are stored as deltas, by id."""
    result_base: Base | None = None
    """The base of which this solve's results may be stored as deltas."""


def waiting(database: Database) -> list[str]:
    """The ids of the queued placements, oldest first."""
    with database.read() as connection:
        return list(connection.scalars(select(_job.id).where(IS_WAITING).order_by(_job.created_at)))


def claim_next(database: Database, lease_s: float) -> Lease | None:
    """Claim the placement whose turn it is, if any is waiting."""
    with database.read() as connection:
        if connection.scalar(select(_job.id).where(IS_WAITING).limit(1)) is None:
            return None
    with database.write() as connection:
        # Each worker must see the claims of the others, to know whose turn it is.
        lock(connection, "claim")
        while chosen := next_in_turn(connection):
            id, owner = chosen
            if lease := _claim(connection, id, lease_s):
                record_turn(connection, owner)
                return lease
    return None


def claim(database: Database, id: str, lease_s: float) -> Lease | None:
    """Claim one placement out of turn."""
    with database.write() as connection:
        return _claim(connection, id, lease_s)


def _claim(connection: Connection, id: str, lease_s: float) -> Lease | None:
    moment = now(connection)
    claimed = connection.execute(
        update(placements)
        .where(_job.id == id, IS_WAITING)
        .values(
            state=State.RUNNING,
            attempts=_job.attempts + 1,
            checked_attempt=_job.attempts + 1,
            version=_job.version + 1,
            started_at=func.coalesce(_job.started_at, moment),
            lease_expires_at=moment + timedelta(seconds=lease_s),
        )
    )
    if not claimed.rowcount:
        return None
    # Not by RETURNING, which SQLite lacks before 3.35.
    terms = select(_job.attempts, _job.time_limit_s, _job.request_id).where(_job.id == id)
    return Lease(id, *connection.execute(terms).one())


def load(database: Database, lease: Lease, known: Mapping[str, Base] | None = None) -> Assignment:
    """`known` are bases that need not be read again."""
    texts = (REQUEST, RESULT, RUNNING)
    query = select(requests.c.warnings, *(c for each in texts for c in (each.own, each.base_id)))
    query = query.select_from(placements.join(requests).join(results)).where(lease.held)
    with database.read() as connection:
        row = connection.execute(query).mappings().first()
        if row is None:
            raise LeaseLost
        bases = {}
        for id in {row[each.base_id] for each in texts} - {None}:
            base = (known or {}).get(id) or read_base(connection, id)
            if base is None:  # it has just been deleted, with the placement
                raise LeaseLost
            bases[id] = base
    request, earlier, running = (
        bases[id].expanded(row[each.own]) if (id := row[each.base_id]) else row[each.own]
        for each in texts
    )
    result_base = bases.get(row[RUNNING.base_id])
    return Assignment(request, earlier, running, row["warnings"] or (), bases, result_base)


def stop_is_requested(database: Database, lease: Lease) -> bool:
    with database.read() as connection:
        requested = connection.scalar(select(_job.stop_requested).where(lease.held))
    if requested is None:
        raise LeaseLost
    return bool(requested)


def renew(database: Database, lease: Lease, lease_s: float) -> None:
    with database.write() as connection:
        expiry = now(connection) + timedelta(seconds=lease_s)
        renewal = update(placements).where(lease.held).values(lease_expires_at=expiry)
        if not connection.execute(renewal).rowcount:
            raise LeaseLost


def save(database: Database, lease: Lease, snapshot: Snapshot) -> None:
    with database.write() as connection:
        if not _change(connection, lease.placement_id, lease.held, snapshot):
            raise LeaseLost


def hand_back(database: Database, lease: Lease, snapshot: Snapshot) -> None:
    """Queue it again with what was found so far. This does not count towards MAX_DEATHS."""
    with database.write() as connection:
        if not _change(connection, lease.placement_id, lease.held, snapshot, state=State.QUEUED):
            raise LeaseLost
    log.info("placement handed back")


def finish(
    database: Database, lease: Lease, snapshot: Snapshot, failure: Failure | None = None
) -> None:
    if not _end(database, lease.placement_id, lease.held, snapshot, failure):
        raise LeaseLost


def record_death(database: Database, lease: Lease, snapshot: Snapshot, cause: Failure) -> None:
    if not _retry_or_fail(database, lease.placement_id, lease.held, snapshot, cause):
        raise LeaseLost


def request_stop(connection: Connection, which: ColumnElement[bool]) -> None:
    """Flag the placements as stopped, and shorten their leases.

    A live worker renews its lease in time. The job of a dead one can then be ended at once.
    """
    soon = now(connection) + timedelta(seconds=STOP_NOTICE_S)
    expiry = case((_job.lease_expires_at > soon, soon), else_=_job.lease_expires_at)
    connection.execute(
        update(placements)
        .where(which, _job.state.in_(UNFINISHED), ~_job.stop_requested)
        .values(stop_requested=True, lease_expires_at=expiry)
    )


def settle(database: Database, which: ColumnElement[bool] | None = None) -> None:
    """Retry or end placements whose lease has run out, and end queued ones that were stopped."""
    with database.read() as connection:
        expired = (_job.state == State.RUNNING) & (_job.lease_expires_at < now(connection))
        abandoned = expired | ((_job.state == State.QUEUED) & _job.stop_requested)
        query = select(_job.id, _job.version, _job.stop_requested)
        rows = connection.execute(query.where(abandoned, true() if which is None else which)).all()
    for row in rows:
        unchanged = abandoned & (_job.id == row.id) & (_job.version == row.version)
        if row.stop_requested:
            _end(database, row.id, unchanged, Snapshot(), None)
        else:
            _retry_or_fail(database, row.id, unchanged, Snapshot(), _WORKER_LOST)


def _retry_or_fail(
    database: Database, id: str, condition: ColumnElement[bool], snapshot: Snapshot, cause: Failure
) -> bool:
    with database.write() as connection:
        has_lives_left = condition & (_job.deaths < MAX_DEATHS - 1)
        if _change(
            connection, id, has_lives_left, snapshot, state=State.QUEUED, deaths=_job.deaths + 1
        ):
            log.warning("placement queued again: %s", cause.detail, extra={"placement_id": id})
            return True
    detail = f"The solve died {MAX_DEATHS} times; the last time, {cause.detail}."
    return _end(database, id, condition, snapshot, Failure(cause.code, detail))


def _end(
    database: Database,
    id: str,
    condition: ColumnElement[bool],
    snapshot: Snapshot,
    failure: Failure | None,
) -> bool:
    query = select(_job.stop_requested, _job.started_at, _job.status).where(condition)
    with database.write() as connection:
        job = connection.execute(query.with_for_update()).first()
        if job is None:
            return False
        status, moment = snapshot.status or job.status, now(connection)
        state = _final_state(status, job.stop_requested, failure)
        ending = {"state": state, "finished_at": moment, "error": failure and vars(failure)}
        _change(connection, id, true(), snapshot, rows_pending=status is not None, **ending)
        outcome = str(status if state == State.COMPLETED else state)
        count_outcome(connection, outcome, (moment - (job.started_at or moment)).total_seconds())
    log.info("placement ended", extra={"placement_id": id, "state": state, "status": status})
    return True


def _final_state(status: str | None, stopped: bool, failure: Failure | None) -> State:
    if failure is not None:
        return State.FAILED
    if stopped and status in (None, "unknown"):
        return State.CANCELLED
    return State.COMPLETED


def _change(
    connection: Connection,
    id: str,
    condition: ColumnElement[bool],
    snapshot: Snapshot,
    **values: object,
) -> bool:
    """If the condition holds, store the snapshot and the values as a new version."""
    documents: dict[str, object] = (
        {} if snapshot.progress is None else {"progress": snapshot.progress}
    )
    if snapshot.result is not None:
        documents |= RESULT.values(snapshot.result, snapshot.base_id)
        values |= {"status": snapshot.status, "objectives": snapshot.objectives}
    change = update(placements).where(_job.id == id, condition)
    changed = connection.execute(change.values(version=_job.version + 1, **values)).rowcount > 0
    if changed and documents:
        connection.execute(update(results).where(results.c.placement_id == id).values(documents))
    return changed
