"""Bringing a database up to this release's tables, and telling whether it is."""

from contextlib import suppress

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from sqlalchemy import Connection, inspect

from app.settings import SettingError
from app.store.database import (
    MIGRATIONS,
    UNAVAILABLE,
    Database,
    DatabaseError,
    SchemaMismatch,
    require_known,
    require_revision,
)

__all__ = ["SchemaMismatch", "migrate", "prepare_to_serve", "require_current"]


def migrate(database: Database) -> str | None:
    """Upgrade in one transaction, one process at a time. Returns the revision reached."""
    with database.migration() as connection:
        # Until it reads its catalogue, an old SQLite misses tables that another process has made.
        inspect(connection).get_table_names()
        require_known(_revision(connection))
        config = Config()
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
        return _revision(connection)


def require_current(database: Database) -> None:
    with database.read() as connection:
        require_revision(_revision(connection))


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


def _revision(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()
