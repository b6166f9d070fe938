"""`vnfpr serve` on SQLite, solving by itself."""

import json
from contextlib import closing, suppress
from http.client import HTTPConnection

import psutil
import pytest

from harness.deployment import Deployment
from harness.requests import lasting_request, quick_request
from harness.servers import eventually
from tests.service.solves import LEASE_S, SHORT_LIMIT_S, Solve, check_ended

pytestmark = pytest.mark.slow


@pytest.fixture
def service(tmp_path):
    with closing(Deployment(tmp_path, lease_s=LEASE_S)) as deployment:
        yield deployment


def start(service, **settings):
    api = service.start_api(**settings)
    service.await_workers()
    return api


def test_jobs_outlast_a_kill_of_the_runner_then_of_the_whole_service(service):
    api = start(service)
    solve = Solve(service)
    solve.process().parent().kill()
    solve.process(attempt=2)
    solve.stop_and_check()

    solve = Solve(service)
    queued = service.submit(quick_request())
    for process in service.processes():
        with suppress(psutil.NoSuchProcess):
            process.kill()
    api.wait()
    service.start_api()
    solve.process(attempt=2)
    solve.stop_and_check()
    check_ended(service, queued)


def test_sigterm_and_a_kill_of_the_api_hand_the_job_back_and_leave_no_process(service):
    api = start(service)
    solve = Solve(service)
    with closing(HTTPConnection("127.0.0.1", service.port)) as waiting:
        waiting.request("GET", f"{solve.url}?wait=3600")
        # Once a later request is answered, the server has read this one too.
        solve.read()
        api.terminate()
        assert json.load(waiting.getresponse())["state"] == "running"
    assert api.wait(60) == 0
    eventually(lambda: not service.processes(), "all processes to end")

    api = service.start_api()
    solve.process(attempt=2)
    api.kill()
    eventually(lambda: not service.processes(), "all processes to end")
    assert len(service.events("placement handed back")) == 2

    service.start_api(embedded_workers=0)
    solve.stop_and_check()
    assert all(json.loads(line)["level"] for line in service.log.read_text().splitlines())


def test_a_frozen_solve_is_killed_at_its_deadline_or_on_a_stop(service):
    start(service, deadline_grace_s=1)
    late = Solve(service, seconds=SHORT_LIMIT_S)
    late.process().suspend()
    assert late.check("failed")["error"]["code"] == "deadline_exceeded"
    stopped = Solve(service)
    stopped.process().suspend()
    stopped.stop_and_check()


def test_a_solve_over_the_memory_cap_fails_at_once(service):
    start(service, max_solve_memory_mb=1)
    placement = service.outcome(service.submit(lasting_request(600)))
    assert (placement["state"], placement["attempts"]) == ("failed", 1)
    assert placement["error"]["code"] == "memory_exceeded"


def test_a_small_request_is_answered_while_the_kernels_compile(service, tmp_path):
    start(service, cache_dir=tmp_path / "cache")
    eventually(lambda: service.events("Compiling the solver"), "the notice")
    (runner,) = service.events("worker ready")
    (compiler,) = psutil.Process(runner["pid"]).children()
    compiler.suspend()
    assert service.outcome(service.submit(quick_request()))["result"]["status"] == "optimal"
