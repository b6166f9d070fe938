"""vnfpr beside a user's own packages named `app`, `workers` and `migrations`."""

import os
import subprocess
import sys
from contextlib import closing

import pytest

from tests.support.cluster import Cluster
from tests.support.deployment import START_S, Deployment
from tests.support.requests import quick_request
from tests.support.servers import eventually

NAMES = ("app", "workers", "migrations")


def write_foreign(folder, *files):
    for name in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text("raise SystemExit('foreign code ran')")


@pytest.fixture
def hidden(tmp_path, monkeypatch):
    """A folder with all three packages, which is the working directory and on PYTHONPATH."""
    write_foreign(tmp_path, *(f"{name}/__init__.py" for name in NAMES))
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    return tmp_path


def import_vnfpr(folder):
    command = [sys.executable, "-c", "import vnfpr"]
    variables = os.environ | {"PYTHONSAFEPATH": ""}
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)


def test_serve_migrates_parses_and_solves(hidden):
    with closing(Deployment(hidden, embedded_workers=1)) as service:
        service.start_api()
        url = service.submit(quick_request())
        eventually(lambda: service.outcome(url, 1)["finished_at"], "the solve", START_S)
        assert service.outcome(url)["status"] == "optimal"


def test_a_worker_solves(hidden, postgres, redis_server):
    with closing(Cluster(hidden, postgres, redis_server)) as cluster:
        cluster.start_all(workers=1)
        assert cluster.outcome(cluster.submit(quick_request()))["status"] == "optimal"


@pytest.mark.parametrize("file", ["app.py", "app/__init__.py"])
def test_the_import_names_the_app_that_hides_ours(tmp_path, file):
    write_foreign(tmp_path, file)
    last_line = import_vnfpr(tmp_path).stderr.splitlines()[-1]
    assert last_line.startswith("ImportError: vnfpr needs its own package `app`")
    assert f"{tmp_path / file} hides it" in last_line


def test_the_import_needs_neither_workers_nor_migrations(tmp_path):
    write_foreign(tmp_path, "workers/__init__.py", "migrations/__init__.py")
    done = import_vnfpr(tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
