from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy.exc import IntegrityError

from app.store import jobs, schema, tables
from app.store.database import REVISIONS, Database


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


def test_the_files_name_the_revisions_that_they_hold(database):
    assert schema.migrate(database) == REVISIONS[-1]


def test_nothing_is_written_to_a_newer_releases_database(database, submit, plan):
    lease, waiting = jobs.claim(database, submit(), 60), submit()
    with database.migration() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    for write in (
        submit,
        lambda: jobs.claim_next(database, 60),
        lambda: jobs.renew(database, lease, 60),
        lambda: jobs.save(database, lease, plan),
        lambda: jobs.finish(database, lease, plan),
    ):
        with pytest.raises(schema.SchemaMismatch, match="newer release"):
            write()
    assert jobs.waiting(database) == [waiting]


def test_every_migration_keeps_the_fence_against_earlier_workers(database, submit):
    submit()
    their_claim = "UPDATE placements SET state = 'running', attempts = attempts + 1"
    their_heartbeat = "INSERT INTO workers (host, pid, alive_until) VALUES ('a', 1, '2030-01-01')"
    for statement in (their_claim, their_heartbeat):
        with pytest.raises(IntegrityError), database.write() as connection:
            connection.exec_driver_sql(statement)
