"""Revisions: placements that start from the request and the plan of another, their parent."""

from dataclasses import dataclass, replace

from sqlalchemy import Connection, select

from app.store import codec
from app.store.database import Database
from app.store.deltas import Base
from app.store.placements import PLACEMENTS, NewPlacement
from app.store.records import (
    UNFINISHED,
    WITH_PLAN,
    AlreadyRevised,
    Origin,
    PlacementRecord,
)
from app.store.tables import placements, requests, results
from app.store.texts import REQUEST, RESULT, RUNNING

_placement = placements.c


@dataclass(frozen=True)
class Parent:
    """A placement that has ended with a plan, and so never changes."""

    id: str
    request: str
    base: Base


def read_parent(database: Database, owner: str, id: str) -> Parent:
    query = PLACEMENTS.select(*REQUEST.columns).join_from(placements, requests)
    with database.read() as connection:
        row = PLACEMENTS.row(connection, query.where(PLACEMENTS.is_own(owner, id)))
    PlacementRecord.from_row(row).require_final_plan()
    return Parent(id, REQUEST.text(row), REQUEST.base(row))


def create(
    database: Database,
    origin: Origin,
    parent: Parent,
    new: NewPlacement,
    max_queued: int,
    exclusive: bool = False,
    tentative: bool = False,
) -> str:
    """As `placements.create`. The request in `new` has no `current`: that is the parent's plan."""
    delta = parent.base.delta_to(codec.split(new.resolved, like=parent.base.outline))
    lock_parent = select(_placement.id).where(PLACEMENTS.is_own(origin.owner, parent.id))
    with database.write() as connection:
        if earlier := PLACEMENTS.admit(connection, origin, max_queued):
            return earlier
        PLACEMENTS.row(connection, lock_parent.with_for_update())
        if exclusive:
            _require_no_rival(connection, parent.id)
        plan = select(RESULT.own).where(results.c.placement_id == parent.id).scalar_subquery()
        shared = RUNNING.values(plan, RESULT.share(connection, parent.id))
        if delta is not None:
            shared |= REQUEST.values(delta, REQUEST.share(connection, parent.id))
        lineage = {"parent_id": parent.id, "follows_id": parent.id, "tentative": tentative}
        replace(new, shared=shared).insert(connection, origin, **lineage)
    return new.id


def _require_no_rival(connection: Connection, parent_id: str) -> None:
    """A later revision of a deleted one is a rival too: its plan holds what both have booked."""
    books_capacity = _placement.state.in_(UNFINISHED) | _placement.status.in_(WITH_PLAN)
    follows = (_placement.follows_id == parent_id) & ~_placement.tentative
    rivals = select(_placement.id).where(follows, books_capacity)
    if rival := connection.scalar(rivals.order_by(_placement.created_at).limit(1)):
        raise AlreadyRevised(rival)
