"""From VNFPR_DATABASE_URL to a pool of connections to Postgres or SQLite."""

import re
import sqlite3
from pathlib import Path
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict, make_conninfo
from sqlalchemy import URL, Engine, create_engine, event, exc, make_url
from sqlalchemy.pool import ConnectionPoolEntry

from app.settings import SettingError

LOCK_TIMEOUT = "30s"
IS_READ_ONLY = "SELECT current_setting('transaction_read_only') = 'on'"

# The first with INSERT ... ON CONFLICT.
_OLDEST_SQLITE = (3, 24)
# Without an encoding, the text of a SQL_ASCII database would come back as bytes.
_POSTGRES_DEFAULTS = {
    "connect_timeout": "5",
    "tcp_user_timeout": "10000",
    "client_encoding": "utf8",
}
_POSTGRES_HOSTS = re.compile(r"postgres[\w+]*://(?:[^:/]*(?::[^@]*)?@)?(?P<hosts>[^/?]*)")
_POOL: dict[str, Any] = {
    "isolation_level": "AUTOCOMMIT",
    "pool_size": 10,
    "pool_timeout": 10,
    "hide_parameters": True,
}


def open_engine(text: str) -> Engine:
    """The engine for a URL, not connected yet. Raises SettingError if the URL cannot be used."""
    try:
        url = _parse_url(text)
        if url.get_backend_name() in ("postgres", "postgresql"):
            return _postgres_engine(url)
        if url.drivername == "sqlite" and url.database not in (None, "", ":memory:"):
            return _sqlite_engine(url)
    except SettingError:
        raise
    except (exc.ArgumentError, psycopg.ProgrammingError, ValueError):
        # Their messages may repeat the password.
        pass
    raise SettingError(
        "VNFPR_DATABASE_URL must look like postgresql://user:password@host/name "
        "or sqlite:///path/to/file.db"
    )


def _parse_url(text: str) -> URL:
    """libpq reads the hosts, as SQLAlchemy takes a list or a socket's folder only in the query."""
    match = _POSTGRES_HOSTS.match(text)
    if match is None or not {",", "%"} & set(match["hosts"]):
        return make_url(text)
    hosts = conninfo_to_dict(f"postgresql://{match['hosts']}")
    url = make_url(text[: match.start("hosts")] + text[match.end("hosts") :])
    return url.set(query={name: str(value) for name, value in hosts.items()} | dict(url.query))


def _postgres_engine(url: URL) -> Engine:
    for option in url.query:
        try:
            make_conninfo("", **{option: "1"})
        except psycopg.ProgrammingError:
            detail = f"VNFPR_DATABASE_URL has the option {option!r}, which libpq does not know"
            raise SettingError(detail) from None
    defaults = dict(_POSTGRES_DEFAULTS)
    if "," in ",".join(url.normalized_query.get("host", ())):
        defaults["target_session_attrs"] = "read-write"
    engine = create_engine(
        url.set(drivername="postgresql+psycopg", query={**defaults, **url.query}),
        # Behind a pooler, the next statement may reach a session that has not prepared it.
        connect_args={"prepare_threshold": None},
        **_POOL,
    )
    event.listen(engine, "connect", _limit_waits_of_reads)
    event.listen(engine, "checkout", _replace_if_stale)
    return engine


def _limit_waits_of_reads(connection: psycopg.Connection[Any], _record: object) -> None:
    """Set the session's lock timeout, except behind a pooler, whose sessions are shared.

    A pooler is recognized by the process id that it reports, which is not the server's.
    """
    connection.execute(
        "SELECT set_config('lock_timeout', %s, false) WHERE pg_backend_pid() = %s",
        (LOCK_TIMEOUT, connection.info.backend_pid),
    )


def _replace_if_stale(
    connection: psycopg.Connection[Any], record: ConnectionPoolEntry, _proxy: object
) -> None:
    """Have the pool connect afresh if the server is gone, or a failover has made it read-only."""
    if not record.info.get("used"):
        record.info["used"] = True
        return
    try:
        if connection.execute(IS_READ_ONLY).fetchone() == (True,):
            raise exc.DisconnectionError("the server is read-only")
    except psycopg.Error as error:
        raise exc.InvalidatePoolError(str(error)) from error


def _sqlite_engine(url: URL) -> Engine:
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise SettingError(
            f"this Python has SQLite {sqlite3.sqlite_version}, and 3.24 or later is needed: "
            "upgrade it, or set VNFPR_DATABASE_URL to a Postgres database"
        )
    _make_folder(Path(str(url.database)).parent)
    engine = create_engine(url, **_POOL)
    event.listen(engine, "connect", _set_up_sqlite)
    return engine


def _set_up_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    for pragma in ("busy_timeout=30000", "journal_mode=WAL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}").close()


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SettingError(
            f"cannot make the database's folder {folder} ({error.strerror}): "
            "set VNFPR_DATABASE_URL to another place"
        ) from None
