"""Connections and transactions that behave alike on Postgres and SQLite."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime

import psycopg
from sqlalchemy import Connection, exc, func, select

from app.schema.faults import InvalidInput
from app.store.engines import IS_READ_ONLY, LOCK_TIMEOUT, open_engine

# What a caller catches to ride out a restart, a lost connection or a full pool.
UNAVAILABLE = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.TimeoutError)
DatabaseError = exc.DBAPIError

# A process that is frozen inside a transaction must not keep its rows locked. The limits are set
# in each transaction, because a pooler keeps nothing from one to the next.
_BEGIN_ON_POSTGRES = (
    "BEGIN; SET LOCAL idle_in_transaction_session_timeout = '20s'; "
    f"SET LOCAL lock_timeout = '{LOCK_TIMEOUT}'"
)


class Database:
    def __init__(self, url: str) -> None:
        self.engine = open_engine(url)
        self.is_sqlite = self.engine.dialect.name == "sqlite"

    def read(self) -> Connection:
        """A connection on which each statement sees the latest commit."""
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction. SQLite takes its lock up front, as it cannot wait for it later."""
        begin = "BEGIN IMMEDIATE" if self.is_sqlite else _BEGIN_ON_POSTGRES
        try:
            with self.engine.begin() as connection:
                connection.exec_driver_sql(begin)
                yield connection
        except exc.DataError as error:
            if not isinstance(error.orig, psycopg.errors.UntranslatableCharacter):
                raise
            detail = f"The database cannot store this text: {error.orig.diag.message_primary}."
            raise InvalidInput.because(detail) from None

    def is_read_only(self) -> bool:
        """Whether even a new connection reaches a server that takes no writes, like a standby."""
        if self.is_sqlite:
            return False
        with self.read() as connection:
            return connection.exec_driver_sql(IS_READ_ONLY).scalar_one() is True

    def close(self) -> None:
        self.engine.dispose()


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
