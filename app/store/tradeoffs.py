"""Trade-offs: waves of ordinary placements, each wave planned from the results so far.

A trade-off has no process of its own. Whoever finds its placements all ended plans the next
wave, and stores it only if nobody else did first, so a crash at any point loses nothing.
"""

import json
import logging
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Connection, delete, exists, insert, select, true, update

from app.caps import CapExceeded
from app.plan.completeness import outcome_of
from app.plan.frontier import next_requests, non_dominated
from app.schema.request import Objective, Request
from app.schema.result import Result, Unserved
from app.store import codec, jobs
from app.store.database import UNAVAILABLE, Database, SchemaMismatch, now
from app.store.owned import Owned
from app.store.placements import PLACEMENTS, NewPlacement
from app.store.records import (
    UNFINISHED,
    Failure,
    NotFound,
    Origin,
    PlacementRecord,
    State,
    TradeoffRecord,
    new_id,
    request_json,
)
from app.store.tables import placements, requests, results, tradeoffs
from app.store.texts import REQUEST, RESULT, delete_placements, lock_deletions

Cap = Callable[[], AbstractContextManager[None]]

TRADEOFFS = Owned("trade-off", tradeoffs, TradeoffRecord)

_POINT_FAILED = Failure("point_failed", "A solve failed, so the frontier may lack points.")
_PLANNING_FAILED = Failure("internal_error", "The next solves could not be planned; see the log.")
_FIGURES = ("status", "objectives", "admission", "metrics", "conflict", "solve_time_s")
log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Point:
    """One solve of a trade-off. Only a completed one has a result, which lacks the plan."""

    id: str
    state: str
    request: Request
    result: Result | None


def create(
    database: Database, origin: Origin, request: Request, max_points: int, max_queued: int
) -> str:
    """The id of the new trade-off, or of the one that the idempotency key made before."""
    wave = [NewPlacement.of(point) for point in next_requests(request, [], max_points)]
    id, document = new_id(), request_json(request)
    with database.write() as connection:
        if earlier := TRADEOFFS.admit(connection, origin, max_queued):
            return earlier
        connection.execute(
            insert(tradeoffs).values(
                id=id,
                name=request.name,
                state=State.RUNNING,
                created_at=now(connection),
                max_points=max_points,
                frontier=[],
                request=document,
                **vars(origin),
            )
        )
        _insert_wave(connection, id, origin, wave, first_step=0)
    return id


def read(database: Database, owner: str, id: str) -> tuple[TradeoffRecord, list[PlacementRecord]]:
    tradeoff = TRADEOFFS.get(database, owner, id)
    query = PLACEMENTS.select().where(placements.c.tradeoff_id == id)
    with database.read() as connection:
        rows = connection.execute(query.order_by(placements.c.tradeoff_step)).mappings()
        return tradeoff, [PlacementRecord.from_row(row) for row in rows]


def read_solves(database: Database, owner: str, id: str) -> tuple[Request, list[Point]]:
    """The points are read one at a time, as all their documents together may fill gigabytes."""
    own = select(tradeoffs.c.request).where(TRADEOFFS.is_own(owner, id))
    ids = select(placements.c.id).where(placements.c.tradeoff_id == id)
    with database.read() as connection:
        request = Request.model_validate_json(TRADEOFFS.row(connection, own)["request"])
        in_order = connection.scalars(ids.order_by(placements.c.tradeoff_step)).all()
        unserved: dict[str, Unserved] = {}
        return request, [_read_point(connection, request, each, unserved) for each in in_order]


def stop(database: Database, owner: str, id: str, cap: Cap = nullcontext) -> None:
    """Stop its solves and plan no more. Safe to repeat."""
    TRADEOFFS.get(database, owner, id)
    its_points = placements.c.tradeoff_id == id
    with database.write() as connection:
        connection.execute(
            update(tradeoffs)
            .where(tradeoffs.c.id == id, tradeoffs.c.state == State.RUNNING)
            .values(stop_requested=True, version=tradeoffs.c.version + 1)
        )
        jobs.request_stop(connection, its_points)
    jobs.settle(database, its_points)
    advance(database, cap, tradeoffs.c.id == id)


def remove(database: Database, owner: str, id: str) -> None:
    with database.write() as connection:
        own = TRADEOFFS.is_own(owner, id)
        lock_deletions(connection, owner)
        TRADEOFFS.row(connection, select(tradeoffs.c.id).where(own).with_for_update())
        delete_placements(connection, owner, placements.c.tradeoff_id == id)
        connection.execute(delete(tradeoffs).where(own))


def advance(
    database: Database, cap: Cap = nullcontext, which: ColumnElement[bool] | None = None
) -> None:
    """Give each trade-off whose wave has ended its next one, or end it.

    Its documents are read inside `cap`, and it fails if that raises CapExceeded.
    """
    busy = exists().where(
        placements.c.tradeoff_id == tradeoffs.c.id, placements.c.state.in_(UNFINISHED)
    )
    query = TRADEOFFS.select(tradeoffs.c.owner, tradeoffs.c.request_id, tradeoffs.c.stop_requested)
    query = query.where(
        tradeoffs.c.state == State.RUNNING, ~busy, true() if which is None else which
    )
    with database.read() as connection:
        rows = connection.execute(query).mappings().all()
    for row in rows:
        tradeoff, origin = TradeoffRecord.from_row(row), Origin(row["owner"], row["request_id"])
        try:
            _advance(database, tradeoff, origin, row["stop_requested"], cap)
        except NotFound:
            continue
        except (*UNAVAILABLE, SchemaMismatch):
            raise
        except Exception as error:
            log.exception("trade-off failed", extra={"tradeoff_id": tradeoff.id})
            failure = _PLANNING_FAILED
            if isinstance(error, CapExceeded):
                failure = Failure(
                    failure.code, f"Planning the next solves takes more than {error}."
                )
            with database.write() as connection:
                _end(connection, tradeoff, State.FAILED, failure, tradeoff.frontier)


def _advance(
    database: Database, tradeoff: TradeoffRecord, origin: Origin, stopped: bool, cap: Cap
) -> None:
    with cap():
        request, points = read_solves(database, origin.owner, tradeoff.id)
        solved = [(point.request, point.result) for point in points]
        frontier = [
            points[i].id for i in non_dominated(request, [point.result for point in points])
        ]
        planned = [] if stopped else next_requests(request, solved, tradeoff.max_points)
        wave = [NewPlacement.of(point) for point in planned]
        outcome = {} if wave else outcome_of(request, solved, tradeoff.max_points)._asdict()
    with database.write() as connection:
        if wave:
            if _change(connection, tradeoff, frontier=frontier):
                _insert_wave(connection, tradeoff.id, origin, wave, first_step=len(points))
        elif any(point.state == State.FAILED for point in points):
            _end(connection, tradeoff, State.FAILED, _POINT_FAILED, frontier, **outcome)
        else:
            cancelled = not frontier and any(point.state == State.CANCELLED for point in points)
            state = State.CANCELLED if cancelled else State.COMPLETED
            _end(connection, tradeoff, state, None, frontier, **outcome)


def _read_point(
    connection: Connection, request: Request, id: str, unserved: dict[str, Unserved]
) -> Point:
    """A point's request differs from the trade-off's only in its objective.

    The points share the entries of `unserved`, by demand, as each may list thousands.
    """
    query = select(placements.c.state, *REQUEST.columns, *RESULT.columns)
    query = query.select_from(placements.join(requests).join(results))
    row = TRADEOFFS.row(connection, query.where(placements.c.id == id))
    objective = Objective.model_validate_json(
        codec.join(codec.split(REQUEST.text(row))["objective"])
    )
    result = None
    if row["state"] == State.COMPLETED:
        outline = codec.split(RESULT.text(row))
        figures = {name: member for name, member in outline.items() if name in _FIGURES}
        result = Result.model_validate_json(codec.join(figures))
        for entry in json.loads(codec.join(outline.get("unserved", []))):
            if entry["demand"] not in unserved:
                unserved[entry["demand"]] = Unserved.model_validate(entry)
            result.unserved.append(unserved[entry["demand"]])
    return Point(id, row["state"], request.model_copy(update={"objective": objective}), result)


def _insert_wave(
    connection: Connection, id: str, origin: Origin, wave: Sequence[NewPlacement], first_step: int
) -> None:
    without_key = Origin(origin.owner, origin.request_id)
    for step, point in enumerate(wave, start=first_step):
        point.insert(connection, without_key, tradeoff_id=id, tradeoff_step=step)


def _end(
    connection: Connection,
    tradeoff: TradeoffRecord,
    state: State,
    failure: Failure | None,
    frontier: list[str],
    **outcome: object,
) -> None:
    outcome |= {"error": vars(failure) if failure else None, "finished_at": now(connection)}
    if _change(connection, tradeoff, state=state, frontier=frontier, **outcome):
        log.info("trade-off ended", extra={"tradeoff_id": tradeoff.id, "state": state})


def _change(connection: Connection, tradeoff: TradeoffRecord, **values: object) -> bool:
    unchanged = (tradeoffs.c.id == tradeoff.id) & (tradeoffs.c.version == tradeoff.version)
    change = update(tradeoffs).where(unchanged).values(version=tradeoff.version + 1, **values)
    return bool(connection.execute(change).rowcount)
