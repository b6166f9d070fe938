"""The large JSON texts of a placement. Each is stored whole, or as a delta from a shared base.

A base never changes and belongs to no placement. It goes with the last text that is built on it,
so deleting one placement harms no other.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import (
    Column,
    ColumnElement,
    Connection,
    Table,
    delete,
    exists,
    func,
    insert,
    literal,
    select,
    update,
)

from app.store.database import byte_length, lock
from app.store.deltas import SAME_AS_BASE, Base
from app.store.records import InUse, new_id
from app.store.tables import bases, networks, placements, requests, results


@dataclass(frozen=True)
class TextColumn:
    """The column `name` holds the text, or its delta if `name_base` names a base."""

    table: Table
    name: str

    @property
    def own(self) -> Column[Any]:
        return self.table.c[self.name]

    @property
    def base_id(self) -> Column[Any]:
        return self.table.c[f"{self.name}_base"]

    @property
    def columns(self) -> tuple[ColumnElement[Any], ...]:
        """What a query must select for `text` and `base`."""
        shared = select(bases.c.text).where(bases.c.id == self.base_id).scalar_subquery()
        return self.own, self.base_id, shared.label(f"{self.name}_shared")

    @property
    def size(self) -> ColumnElement[int]:
        """About the bytes of the text, which the database tells without sending it."""
        shared = select(byte_length(bases.c.text)).where(bases.c.id == self.base_id)
        sizes = byte_length(self.own), shared.scalar_subquery()
        return func.coalesce(sizes[0], 0) + func.coalesce(sizes[1], 0)

    def text(self, row: Mapping[Any, Any]) -> Any:
        """The whole text in a row, or None where the column is null."""
        own = row[self.name]
        return own if row[self.base_id.name] is None else self.base(row).expanded(own)

    def base(self, row: Mapping[Any, Any]) -> Base:
        """The base for a delta of the next version: this text's own base, or else the text."""
        id = row[self.base_id.name]
        return Base(id, row[self.name if id is None else f"{self.name}_shared"])

    def values(self, own: object, base_id: str | None = None) -> dict[str, object]:
        return {self.name: own, self.base_id.name: base_id}

    def share(self, connection: Connection, placement_id: str) -> str:
        """The id of the text's base. A whole text becomes one. The placement must be locked."""
        its_row = self.table.c.placement_id == placement_id
        id: str | None = connection.scalar(select(self.base_id).where(its_row))
        if id is None:
            id = new_id()
            whole = select(literal(id), self.own).where(its_row)
            connection.execute(insert(bases).from_select(["id", "text"], whole))
            moved = self.values(SAME_AS_BASE, id)
            connection.execute(update(self.table).where(its_row).values(moved))
        return id


REQUEST = TextColumn(requests, "resolved")
RUNNING = TextColumn(requests, "running")
RESULT = TextColumn(results, "result")
_ALL = (REQUEST, RUNNING, RESULT)


def read_base(connection: Connection, id: str) -> Base | None:
    text = connection.scalar(select(bases.c.text).where(bases.c.id == id))
    return None if text is None else Base(id, text)


def lock_deletions(connection: Connection, owner: str) -> None:
    """Run one owner's deletions and moves in turn, so that each sees what the last has left."""
    lock(connection, f"delete {owner}")


def delete_placements(connection: Connection, owner: str, which: ColumnElement[bool]) -> None:
    """Delete these placements of one owner, and the bases that only they were built on."""
    lock_deletions(connection, owner)
    deployed = select(placements.c.id, networks.c.name).join_from(placements, networks)
    if use := connection.execute(deployed.where(which).limit(1)).first():
        raise InUse(*use)
    # The row locks keep a revision from giving them bases or followers meanwhile.
    locked = select(placements.c.id, placements.c.follows_id, placements.c.tentative).where(which)
    for id, ancestor, tentative in connection.execute(locked.with_for_update()).all():
        followers = update(placements).where(placements.c.follows_id == id)
        if tentative:  # what is built on a what-if must not become a rival in its place
            followers = followers.values(tentative=True)
        connection.execute(followers.values(follows_id=ancestor))
    query = select(*(each.base_id for each in _ALL)).where(which)
    rows = connection.execute(query.select_from(placements.join(requests).join(results)))
    theirs = bases.c.id.in_({id for row in rows for id in row if id is not None})
    connection.execute(delete(placements).where(which))
    unused = (~exists().where(each.base_id == bases.c.id) for each in _ALL)
    connection.execute(delete(bases).where(theirs, *unused))
