import sqlite3
from contextlib import closing
from urllib.parse import quote

import pytest
from psycopg.conninfo import conninfo_to_dict
from sqlalchemy import event

from app.scenarios import two_sites
from app.schema.faults import InvalidInput
from app.settings import SettingError
from app.store import jobs, placements, plan_rows
from app.store.database import Database
from app.store.records import Origin
from harness.deployment import migrated
from harness.servers import free_port
from tests.support.proxies import pgbouncer


def stored_name(database, name):
    new = placements.NewPlacement.of(two_sites().model_copy(update={"name": name}))
    id = placements.create(database, Origin("ann"), new, 10)
    return placements.PLACEMENTS.get(database, "ann", id).name


def timeouts(connection):
    names = ("lock_timeout", "idle_in_transaction_session_timeout")
    return [connection.exec_driver_sql(f"SHOW {name}").scalar() for name in names]


def test_behind_pgbouncer_each_write_has_its_timeouts_and_leaves_none(postgres):
    with pgbouncer(migrated(postgres.new_database())) as url, closing(Database(url)) as database:
        for _ in range(3):
            with database.write() as first, database.write() as second:
                assert timeouts(first) == timeouts(second) == ["30s", "20s"]
        with database.read() as connection:
            assert timeouts(connection) == ["0", "0"]


def test_without_a_pooler_reads_give_up_on_locks_too(postgres):
    with closing(Database(postgres.new_database())) as database, database.read() as connection:
        assert timeouts(connection)[0] == "30s"


def test_a_sql_ascii_database_keeps_any_text(postgres):
    with closing(Database(migrated(postgres.new_database("SQL_ASCII")))) as database:
        assert stored_name(database, "Zürich 東京") == "Zürich 東京"


def test_a_latin1_database_refuses_only_the_text_that_it_cannot_hold(postgres):
    with closing(Database(migrated(postgres.new_database("LATIN1")))) as database:
        with pytest.raises(InvalidInput, match="LATIN1"):
            stored_name(database, "東京")
        assert stored_name(database, "Zürich") == "Zürich"


@pytest.mark.parametrize(
    "hosts", ["127.0.0.1:{closed},{socket}:5432", "[::1]:{closed},{socket}", "{socket}"]
)
def test_hosts_are_read_as_libpq_reads_them(postgres, hosts):
    server = conninfo_to_dict(postgres.new_database())
    hosts = hosts.format(closed=free_port(), socket=quote(server["host"], safe=""))
    url = f"postgresql://postgres:a,b%2Fc@{hosts}/{server['dbname']}?application_name=x"
    with closing(Database(migrated(url))) as database:
        assert stored_name(database, "there") == "there"


@pytest.mark.parametrize(
    ("rest", "named"),
    [
        ("localhost/x?ssl=true", "'ssl'"),
        ("localhost:1,localhost:port/x", "must look like"),
        ("[::1,localhost/x", "must look like"),
        ("localhost:port/x", "must look like"),
    ],
)
def test_a_bad_url_is_refused_without_its_password(rest, named):
    with pytest.raises(SettingError, match=f"VNFPR_DATABASE_URL.*{named}") as refusal:
        Database(f"postgresql://me:hunter2@{rest}")
    assert "hunter2" not in str(refusal.value)


def test_a_job_needs_no_returning_which_sqlite_lacks_before_3_35(tmp_path, plan):
    statements = []
    with closing(Database(migrated(f"sqlite:///{tmp_path / 'old.db'}"))) as database:
        # As SQLAlchemy does by itself on such a version.
        database.engine.dialect.insert_returning = False
        event.listen(
            database.engine, "before_cursor_execute", lambda *call: statements.append(call[2])
        )
        stored_name(database, "old")
        (id,) = jobs.waiting(database)
        jobs.finish(database, jobs.claim(database, id, 60), plan)
        plan_rows.store_pending(database)
        assert placements.read(database, "ann", id)[1].result == plan.result
    assert statements and not [each for each in statements if "RETURNING" in each]


def test_a_sqlite_that_is_too_old_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 22, 0))
    monkeypatch.setattr(sqlite3, "sqlite_version", "3.22.0")
    with pytest.raises(SettingError, match=r"SQLite 3\.22\.0, and 3\.24 or later"):
        Database(f"sqlite:///{tmp_path / 'old.db'}")
