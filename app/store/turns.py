"""Fair queuing: owners take turns at the workers, and each one's placements go oldest first."""

from sqlalchemy import Connection, func, select

from app.store.database import now, upsert
from app.store.records import State
from app.store.tables import placements, turns

_job = placements.c
IS_WAITING = (_job.state == State.QUEUED) & ~_job.stop_requested


def next_in_turn(connection: Connection) -> tuple[str, str] | None:
    """The id and the owner of the placement to solve next.

    The owner who occupies the fewest workers goes first, and then the one who has waited longest.
    """
    owners = (
        select(_job.owner, func.min(_job.created_at).label("since"))
        .where(IS_WAITING)
        .group_by(_job.owner)
        .subquery()
    )
    running = select(func.count()).where(_job.state == State.RUNNING, _job.owner == owners.c.owner)
    last_turn = select(turns.c.taken_at).where(turns.c.owner == owners.c.owner).scalar_subquery()
    order = (running.scalar_subquery(), last_turn.is_not(None), last_turn, owners.c.since)
    first_owner = select(owners.c.owner).order_by(*order).limit(1).scalar_subquery()
    oldest = select(_job.id, _job.owner).where(IS_WAITING, _job.owner == first_owner)
    row = connection.execute(oldest.order_by(_job.created_at).limit(1)).first()
    return None if row is None else (row.id, row.owner)


def record_turn(connection: Connection, owner: str) -> None:
    taken = {"taken_at": now(connection)}
    upsert(connection, turns, {"owner": owner, **taken}, taken)
