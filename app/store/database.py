"""Connections and transactions that behave alike on Postgres and SQLite."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, func, make_url, select
from sqlalchemy.engine.interfaces import DBAPIConnection

from app.settings import SettingError

# What a caller catches to ride out a restart, a lost connection or a full pool.
UNAVAILABLE = (exc.OperationalError, exc.InterfaceError, exc.InternalError, exc.TimeoutError)
DatabaseError = exc.DBAPIError

_POSTGRES_DEFAULTS = {"connect_timeout": "5", "tcp_user_timeout": "10000"}
_SESSION_SETUP = {
    "sqlite": ("PRAGMA busy_timeout=30000", "PRAGMA journal_mode=WAL", "PRAGMA foreign_keys=ON"),
    # A process that is frozen inside a transaction must not keep its rows locked.
    "postgresql": ("SET idle_in_transaction_session_timeout = '20s'", "SET lock_timeout = '30s'"),
}


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _engine(_parse_url(url))
        self.is_sqlite = self.engine.dialect.name == "sqlite"

    def read(self) -> Connection:
        """A connection on which each statement sees the latest commit."""
        return self.engine.connect()

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One transaction. SQLite takes its lock up front, as it cannot wait for it later."""
        with self.engine.begin() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE" if self.is_sqlite else "BEGIN")
            yield connection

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


def _parse_url(text: str) -> URL:
    try:
        url = make_url(text)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg", query={**_POSTGRES_DEFAULTS, **url.query})
    if url.drivername == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise SettingError(
        "VNFPR_DATABASE_URL must look like postgresql://user:password@host/name "
        "or sqlite:///path/to/file.db"
    )


def _engine(url: URL) -> Engine:
    backend = url.get_backend_name()
    if backend == "sqlite":
        _make_folder(Path(str(url.database)).parent)
    engine = create_engine(
        url,
        isolation_level="AUTOCOMMIT",
        pool_pre_ping=backend != "sqlite",
        pool_size=10,
        pool_timeout=10,
        hide_parameters=True,
    )

    @event.listens_for(engine, "connect")
    def set_up_session(connection: DBAPIConnection, _record: object) -> None:
        cursor = connection.cursor()
        for statement in _SESSION_SETUP[backend]:
            cursor.execute(statement)
        cursor.close()

    return engine


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SettingError(
            f"cannot make the database's folder {folder} ({error.strerror}): "
            "set VNFPR_DATABASE_URL to another place"
        ) from None
