"""Workers that are left running while the database is migrated."""

import io
import subprocess
import sys
import tarfile
from contextlib import closing
from pathlib import Path

import pytest

from app.store.database import Database
from harness.deployment import START_S, Deployment, migrated
from harness.requests import lasting_request, problem_of, quick_request
from harness.servers import eventually
from tests.service.solves import Solve, check_ended

pytestmark = pytest.mark.slow

RELEASE_0002 = "16faf08"
RUN_FROM_FOLDER = "import sys; sys.path.insert(0, {!r}); import vnfpr_launcher; vnfpr_launcher.{}()"


@pytest.fixture(scope="module")
def earlier_release(tmp_path_factory):
    """The command line of its `vnfpr` ("command") or of its `vnfpr-worker` ("worker")."""
    archive = ["git", "-C", Path(__file__).parents[2], "archive", RELEASE_0002]
    try:
        content = subprocess.run(archive, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"commit {RELEASE_0002} is not in this copy's history")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(content)) as files:
        files.extractall(folder, filter="data")
    return lambda entry: [sys.executable, "-c", RUN_FROM_FOLDER.format(str(folder), entry)]


def test_a_worker_of_an_earlier_release_can_neither_store_nor_claim(
    earlier_release, database_url, redis_server, tmp_path
):
    settings = {"database_url": database_url, "redis_url": redis_server.url, "lease_s": 60}
    with closing(Deployment(tmp_path, **settings)) as service:
        variables = service.variables(cache_dir=tmp_path / "cache")
        assert service.start([*earlier_release("command"), "migrate"], variables).wait() == 0
        serve = [*earlier_release("command"), "serve", "--port", str(service.port)]
        service.await_api(old_api := service.start(serve, variables))
        old_worker = service.start(earlier_release("worker"), variables)
        parent = service.submit(quick_request())
        assert service.outcome(parent, START_S)["status"] == "optimal"
        held = service.submit(lasting_request(600))
        eventually(lambda: len(service.events("solve started")) == 2, "the old worker's claim")
        old_api.terminate()
        old_api.wait()

        assert service.start(["vnfpr", "migrate"], service.variables()).wait() == 0
        service.start_api()
        eventually(lambda: service.events("solve abandoned"), "the old worker to lose its job")
        frozen = {"objective": {"limits": {"changes": 0}}}
        revision = service.submit(frozen, f"{parent}/revisions")
        refusal = "ck_this_worker_needs_an_upgrade"
        eventually(lambda: service.log.read_text().count(refusal) > 4, "its claims to be refused")
        states = [service.client.get(url).json() for url in (held, revision)]
        assert [(each["state"], each["attempts"]) for each in states] == [
            ("queued", 1),
            ("queued", 0),
        ]
        assert service.client.get("/readyz").json()["live_workers"] == 0

        service.client.delete(held)
        service.start(["vnfpr-worker"], service.variables())
        assert check_ended(service, revision)["result"]["actions"] == []
        assert old_worker.poll() is None


@pytest.mark.parametrize("is_solving", [False, True], ids=["idle", "solving"])
def test_a_worker_leaves_a_database_that_a_later_release_has_migrated(
    is_solving, postgres, redis_server, tmp_path
):
    url = migrated(postgres.new_database())
    with closing(Deployment(tmp_path, database_url=url, redis_url=redis_server.url)) as service:
        worker = service.start(["vnfpr-worker"], service.variables())
        service.start_api()
        service.await_workers()
        if is_solving:
            Solve(service)
        with closing(Database(url)) as database, database.migration() as connection:
            connection.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
            before = connection.exec_driver_sql("SELECT id, version FROM placements").all()
        assert worker.wait(100) == 2
        assert "vnfpr-worker: the database is at revision 9999" in service.log.read_text()
        refusal = service.client.post("/placements", json=quick_request())
        assert problem_of(refusal) == (503, "schema_mismatch")
        with closing(Database(url)) as database, database.read() as connection:
            assert connection.exec_driver_sql("SELECT id, version FROM placements").all() == before
