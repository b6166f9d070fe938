"""SQLite on a disk that fills up, and then has room again."""

import os
import resource
import subprocess
from contextlib import closing, contextmanager, suppress

import psutil
import pytest

from harness.deployment import Deployment
from harness.requests import problem_of, quick_request
from harness.servers import eventually
from harness.strain import long_request
from tests.service.solves import check_ended

pytestmark = pytest.mark.slow


@pytest.fixture
def small_disk(tmp_path):
    (folder := tmp_path / "disk").mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", folder]
    if subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("this user may not mount a small disk")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


@contextmanager
def filled(folder):
    with suppress(OSError), open(folder / "ballast", "wb") as ballast:
        ballast.write(bytes(32 * 2**20))
    yield
    os.remove(folder / "ballast")


def health(service):
    statuses = [service.client.get(path).status_code for path in ("/servingz", "/readyz")]
    metrics = service.client.get("/metrics").text
    assert "vnfpr_queue_depth" in metrics
    return [*statuses, "vnfpr_database_up 1" in metrics]


def test_a_full_disk_shows_before_any_submission_fails(small_disk, tmp_path):
    with closing(Deployment(tmp_path, database_url=f"sqlite:///{small_disk}/vnfpr.db")) as service:
        service.start_api()
        earlier = service.submit(quick_request())
        check_ended(service, earlier)
        with filled(small_disk):
            assert health(service) == [503, 503, False]
            assert "disk is full" in service.client.get("/servingz").text
            refusal = service.client.post("/placements", json=long_request())
            assert problem_of(refusal) == (503, "database_unavailable")
            assert service.client.get(earlier).json()["status"] == "optimal"
        eventually(lambda: health(service) == [200, 200, True], "the probes to recover")
        check_ended(service, service.submit(quick_request()))


@pytest.mark.skipif(not hasattr(psutil.Process, "rlimit"), reason="it needs Linux's prlimit")
def test_a_quota_shows_once_a_submission_has_failed(tmp_path):
    def limit_files(size):
        for process in service.processes():
            process.rlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    with closing(Deployment(tmp_path, embedded_workers=0)) as service:
        service.start_api()
        limit_files(100_000)
        refusal = service.client.post("/placements", json=long_request(2000))
        assert problem_of(refusal) == (503, "database_unavailable")
        assert health(service) == [503, 503, False]
        limit_files(resource.RLIM_INFINITY)
        assert health(service) == [200, 200, True]
        service.submit(long_request(2000))
