"""Connections and transactions that behave alike on Postgres and SQLite."""

import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import psycopg
from sqlalchemy import Connection, Integer, Table, exc, func, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.functions import GenericFunction

from app.schema.faults import InvalidInput
from app.store.engines import LOCK_TIMEOUT, open_engine

# By its place beside this package: its name may also be that of a user's package on the path.
MIGRATIONS = Path(__file__).parents[2] / "migrations"
# Oldest first. They are read from the files' names, as Alembic is slow to import.
REVISIONS = sorted(file.name[1:5] for file in MIGRATIONS.glob("versions/r[0-9]*.py"))

# What a caller catches to ride out a restart, a lost connection or a full pool.
UNAVAILABLE = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.TimeoutError)
DatabaseError = exc.DBAPIError

# A process that is frozen inside a transaction must not keep its rows locked. The limits are set
# in each transaction, because a pooler keeps nothing from one to the next.
_BEGIN_ON_POSTGRES = (
    "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '20s'; "
    f"SET LOCAL lock_timeout = '{LOCK_TIMEOUT}'"
)
_MIGRATION_LOCK = zlib.crc32(b"migrate")


class SchemaMismatch(Exception):
    """The database's tables are not the ones that this release works with."""


class Database:
    def __init__(self, url: str) -> None:
        self.engine = open_engine(url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"

    def read(self) -> Connection:
        """A connection on which each statement sees the latest commit."""
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction. Raises SchemaMismatch if another release has migrated the database."""
        with self._transaction("pg_advisory_xact_lock_shared") as connection:
            found = connection.exec_driver_sql("SELECT version_num FROM alembic_version")
            require_revision(found.scalar())
            yield connection

    @contextmanager
    def migration(self) -> Iterator[Connection]:
        """One transaction, which waits for all writers and keeps them out until it ends."""
        with self._transaction("pg_advisory_xact_lock") as connection:
            yield connection

    @contextmanager
    def _transaction(self, lock_function: str) -> Iterator[Connection]:
        """SQLite has one writer at a time, who must lock up front, as it cannot wait later."""
        on_postgres = f"{_BEGIN_ON_POSTGRES}; SELECT {lock_function}({_MIGRATION_LOCK})"
        with storable_text(), self.engine.begin() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if self.is_sqlite else on_postgres)
            yield connection

    def close(self) -> None:
        self.engine.dispose()


@contextmanager
def storable_text() -> Iterator[None]:
    """Raises InvalidInput for text that the database's encoding lacks."""
    try:
        yield
    except exc.DataError as error:
        if not isinstance(error.orig, psycopg.errors.UntranslatableCharacter):
            raise
        detail = f"The database cannot store this text: {error.orig.diag.message_primary}."
        raise InvalidInput.because(detail) from None


def require_known(revision: str | None) -> None:
    if revision is not None and revision not in REVISIONS:
        raise SchemaMismatch(
            f"the database is at revision {revision}, from a newer release: upgrade vnfpr"
        )


def require_revision(revision: str | None) -> None:
    require_known(revision)
    if revision != REVISIONS[-1]:
        raise SchemaMismatch("the database is not up to date: run `vnfpr migrate`")


def now(connection: Connection) -> datetime:
    """The database's clock: the only one that workers on several machines share."""
    if connection.dialect.name == "sqlite":
        return datetime.now(UTC)
    moment: datetime = connection.execute(select(func.clock_timestamp())).scalar_one()
    return moment.astimezone(UTC)


def lock(connection: Connection, name: str) -> None:
    """Keep out other transactions that lock `name`. On SQLite, a writer is alone already."""
    if connection.dialect.name != "sqlite":
        connection.execute(select(func.pg_advisory_xact_lock(zlib.crc32(name.encode()))))


def upsert(
    connection: Connection, table: Table, row: Mapping[str, object], changes: Mapping[str, object]
) -> None:
    """Insert the row, or make the changes to the one that has its primary key."""
    insert = sqlite.insert if connection.dialect.name == "sqlite" else postgresql.insert
    statement = insert(table).values(dict(row))
    connection.execute(
        statement.on_conflict_do_update(index_elements=table.primary_key, set_=dict(changes))
    )


class byte_length(GenericFunction[int]):
    """The bytes of a text. Postgres knows them without reading it."""

    type = Integer()
    name = "octet_length"
    inherit_cache = True


@compiles(byte_length, "sqlite")
def _byte_length_on_sqlite(element: byte_length, compiler: Any, **options: Any) -> str:
    return f"length(CAST({compiler.process(element.clauses, **options)} AS BLOB))"
