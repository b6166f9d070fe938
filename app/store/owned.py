"""Queries that all kinds of stored things share. Each is scoped to one owner."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar

from sqlalchemy import ColumnElement, Connection, Select, Table, bindparam, false, func, select

from app.store import tables
from app.store.database import Database, lock, storable_text
from app.store.records import (
    UNFINISHED,
    KeyReused,
    NotFound,
    Origin,
    Page,
    QueueFull,
    Record,
    State,
    is_id,
)

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Owned(Generic[R]):
    noun: str
    table: Table
    record: type[R]

    def select(self, *more: ColumnElement[Any]) -> Select[*tuple[Any, ...]]:
        return select(*(self.table.c[name] for name in self.record.columns()), *more)

    def is_own(self, owner: str, id: str) -> ColumnElement[bool]:
        # Text that is no id may hold characters that Postgres would answer with an error.
        return (self.table.c.id == id) & (self.table.c.owner == owner) if is_id(id) else false()

    def row(self, connection: Connection, query: Select[*tuple[Any, ...]], **values: str) -> Any:
        row = connection.execute(query, values).mappings().first()
        if row is None:
            raise NotFound(self.noun)
        return row

    def get(self, database: Database, owner: str, id: str) -> R:
        if not is_id(id):
            raise NotFound(self.noun)
        with database.read() as connection:
            return self.record.from_row(self.row(connection, self._one, id=id, owner=owner))

    def page(self, database: Database, owner: str, page: Page) -> list[R]:
        column = self.table.c
        query = self.select().where(column.owner == owner)
        if page.state is not None:
            query = query.where(column.state == page.state)
        for name, value in page.equal.items():
            if value is not None:
                query = query.where(column[name] == value)
        if page.name_part:
            query = query.where(column.name.icontains(page.name_part, autoescape=True))
        if page.without_points:
            query = query.where(column.tradeoff_id.is_(None))
        if page.before is not None:
            time, id = page.before
            query = query.where(column.created_at <= time)
            query = query.where((column.created_at < time) | (column.id < id))
        query = query.order_by(column.created_at.desc(), column.id.desc()).limit(page.limit)
        with database.read() as connection, storable_text():
            return [self.record.from_row(row) for row in connection.execute(query).mappings()]

    def unfinished(self, database: Database, ids: Collection[str]) -> set[str]:
        column = self.table.c
        query = select(column.id).where(column.id.in_(ids), column.state.in_(UNFINISHED))
        with database.read() as connection:
            return set(connection.scalars(query))

    def admit(self, connection: Connection, origin: Origin, max_queued: int) -> str | None:
        """The id that this submission got before, or None if it is new and there is room.

        In a write transaction the answer holds until the commit, whoever races with it.
        """
        lock(connection, f"submit {origin.owner}")
        earlier = self._earlier(connection, origin)
        if earlier is None and _queued(connection, origin.owner) >= max_queued:
            raise QueueFull
        return earlier

    @cached_property
    def _one(self) -> Select[*tuple[Any, ...]]:
        """Every poll runs this query, and building it takes longer than running it."""
        column = self.table.c
        return self.select().where(column.id == bindparam("id"), column.owner == bindparam("owner"))

    def _earlier(self, connection: Connection, origin: Origin) -> str | None:
        if origin.idempotency_key is None:
            return None
        column = self.table.c
        earlier = connection.execute(
            select(column.id, column.body_digest).where(
                column.owner == origin.owner, column.idempotency_key == origin.idempotency_key
            )
        ).first()
        if earlier is not None and earlier.body_digest != origin.body_digest:
            raise KeyReused
        return None if earlier is None else str(earlier.id)


def _queued(connection: Connection, owner: str) -> int:
    column = tables.placements.c
    query = select(func.count()).where(column.owner == owner, column.state == State.QUEUED)
    return connection.execute(query).scalar_one()
