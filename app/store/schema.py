"""Bringing a database up to this release's tables, and telling whether it is."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, inspect

from app.settings import SettingError
from app.store.database import UNAVAILABLE, Database, DatabaseError, lock

# By its place beside this package: its name may also be that of a user's package on the path.
_MIGRATIONS = Path(__file__).parents[2] / "migrations"


class SchemaMismatch(Exception):
    """The database's tables are not the ones that this release works with."""


def migrate(database: Database) -> str | None:
    """Upgrade in one transaction, one process at a time. Returns the revision reached."""
    with database.write() as connection:
        lock(connection, "migrate")
        # Until it reads its catalogue, an old SQLite misses tables that another process has made.
        inspect(connection).get_table_names()
        _known_revision(connection)
        config = _config()
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
        return _known_revision(connection)


def require_current(database: Database) -> None:
    with database.read() as connection:
        if _known_revision(connection) != _revisions()[0]:
            raise SchemaMismatch("the database is not up to date: run `vnfpr migrate`")


def prepare_to_serve(database: Database) -> None:
    """SQLite is ours to migrate. Postgres is shared, and may come up after we do."""
    if not database.is_sqlite:
        with suppress(*UNAVAILABLE):
            require_current(database)
        return
    try:
        migrate(database)
    except DatabaseError as error:
        raise SettingError(f"cannot use {database.engine.url.database}: {error.orig}") from None


def _known_revision(connection: Connection) -> str | None:
    revision = MigrationContext.configure(connection).get_current_revision()
    if revision is not None and revision not in _revisions():
        raise SchemaMismatch(
            f"the database is at revision {revision}, from a newer release: upgrade vnfpr"
        )
    return revision


@cache
def _revisions() -> list[str]:
    """Newest first."""
    return [script.revision for script in ScriptDirectory.from_config(_config()).walk_revisions()]


def _config() -> Config:
    config = Config()
    config.set_main_option("script_location", str(_MIGRATIONS).replace("%", "%%"))
    return config
