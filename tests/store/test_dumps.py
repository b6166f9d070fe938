"""What any release stored, this one must migrate and serve whole."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from sqlalchemy import MetaData, func, select

from app.store import schema
from app.store.database import Database
from harness.deployment import Deployment, migrated
from harness.requests import problem_of
from tests.service.solves import check_ended
from tests.store.dumps.make import KEY

DUMPS = sorted(Path(__file__).with_name("dumps").glob("*.sql"))


def restore(dump, folder, postgres):
    if dump.stem.endswith("postgres"):
        url = postgres.new_database()
        postgres.run("psql", "--set", "ON_ERROR_STOP=1", "--file", str(dump), url)
        return url
    with closing(sqlite3.connect(folder / "restored.db")) as connection:
        connection.executescript(dump.read_text())
    return f"sqlite:///{folder / 'restored.db'}"


def row_counts(database):
    found = MetaData()
    with database.read() as connection:
        found.reflect(connection)
        return {
            name: connection.scalar(select(func.count()).select_from(table))
            for name, table in found.tables.items()
        }


def restricted(now, then):
    """`now` without the fields that were added since `then`."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: restricted(value, then[key]) for key, value in now.items() if key in then}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(restricted, now, then))
    return now


def test_the_newest_revision_has_its_dumps(tmp_path):
    with closing(Database(f"sqlite:///{tmp_path / 'new.db'}")) as database:
        revision = schema.migrate(database)
    assert {f"{revision}-postgres", f"{revision}-sqlite"} <= {dump.stem for dump in DUMPS}


@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_dump_is_migrated_whole(dump, tmp_path, postgres):
    url = restore(dump, tmp_path, postgres)
    with closing(Database(url)) as database:
        before = row_counts(database)
        schema.migrate(database)
        assert row_counts(database).items() >= before.items()
        assert before["route_functions"] > 0


@pytest.mark.slow
@pytest.mark.parametrize("dump", DUMPS, ids=lambda dump: dump.stem)
def test_a_dump_is_served_as_its_release_served_it(dump, tmp_path, postgres):
    url = migrated(restore(dump, tmp_path, postgres))
    replies = json.loads(dump.with_suffix(".json").read_text())
    with closing(Deployment(tmp_path, database_url=url, api_keys=f"ann:{KEY}")) as service:
        service.start_api()
        service.await_workers()
        client = service.client
        client.headers["Authorization"] = f"Bearer {KEY}"
        for path, reply in replies.items():
            assert restricted(client.get(path).json(), reply) == reply
        placements = {each["id"]: each["name"] for each in client.get("/placements").json()}
        for id, name in placements.items():
            assert client.get(f"/placements/{id}/report").is_success
            if name == "queued":
                check_ended(service, f"/placements/{id}")
        assert "queued" in placements.values()
        solved = next(path for path in replies if path.endswith("/routes")).removesuffix("/routes")
        assert client.get(f"{solved}/backups").json() == []
        assert client.get(f"{solved}/failures").json()[0]["lost"]
        revision = service.submit(
            {"solver": {"tidy": False, "time_limit_s": 60}}, f"{solved}/revisions"
        )
        assert check_ended(service, revision)["result"]["actions"] == []
        assert restricted(client.get(solved).json(), replies[solved]) == replies[solved]
        for path in replies.keys() & {f"/placements/{id}" for id in placements}:
            if replies[path].get("parent_id") in placements:
                rival = client.post(
                    f"/placements/{replies[path]['parent_id']}/revisions?exclusive=true", json={}
                )
                if replies[path]["name"] == "what-if":
                    assert rival.status_code == 202
                    assert problem_of(
                        client.delete(f"/placements/{replies[path]['parent_id']}")
                    ) == (409, "in_use")
                else:
                    assert problem_of(rival) == (409, "already_revised")
                check_ended(service, service.submit({}, f"{path}/revisions"))
        deployed = client.put("/networks/new", json={"placement_id": replies[solved]["id"]})
        assert deployed.status_code == 201
        sent = next(reply for path, reply in replies.items() if path.endswith("/request"))
        repeat = client.post("/placements", json=sent, headers={"Idempotency-Key": "k"})
        assert repeat.json()["id"] in placements
