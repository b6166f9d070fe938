from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from app.store import schema, tables
from app.store.database import Database


def test_the_migrations_make_the_declared_tables(database):
    with database.read() as connection:
        assert compare_metadata(MigrationContext.configure(connection), tables.metadata) == []


def test_migrating_twice_at_once_is_safe(database_url):
    with closing(Database(database_url)) as database:
        with pytest.raises(schema.SchemaMismatch, match="vnfpr migrate"):
            schema.require_current(database)
        with ThreadPoolExecutor(2) as pool:
            assert len(set(pool.map(schema.migrate, [database, database]))) == 1
        schema.require_current(database)


def test_a_newer_releases_database_is_refused(database):
    with database.write() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    for use in (schema.migrate, schema.require_current):
        with pytest.raises(schema.SchemaMismatch, match="newer release"):
            use(database)
