import json
import os
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

from app.scenarios import two_sites
from app.schema.result import Progress, Result
from app.store.jobs import Assignment
from harness.servers import eventually
from tests.workers.caches import new_cache
from workers import solving
from workers.solve_process import SolveProcess
from workers.task import Task

PROGRESS = Progress(stage="search", objective="cpu")
MEGABYTE = 2**20


@pytest.fixture
def solving_with(monkeypatch):
    """A real process, in which a function stands in for the solver."""

    @contextmanager
    def started(solver, earlier=None):
        monkeypatch.setattr(solving, "solve", solver)
        process = SolveProcess(
            Task(Assignment(two_sites().model_dump_json(), earlier), new_cache())
        )
        try:
            yield process
        finally:
            process.kill()

    return started


def next_message(process):
    return eventually(lambda: next(process.receive(1), None), "a message")


def test_a_large_result_with_tabs_and_line_breaks_arrives_whole(solving_with):
    result = Result(status="feasible", warnings=["a\tb\nc\u2028é" * 500_000])
    with solving_with(lambda *_: result) as process:
        message = next_message(process)
    assert message.last and Result.model_validate_json(message.snapshot.result) == result


def test_an_error_is_named(solving_with):
    with solving_with(lambda *_: 1 / 0) as process:
        assert next_message(process).error == "ZeroDivisionError"


def test_a_retry_that_finds_nothing_does_not_replace_the_earlier_plan(solving_with):
    earlier = json.dumps({"status": "feasible", "instances": [], "routes": []})
    with solving_with(lambda *_: Result(status="unknown"), earlier) as process:
        message = next_message(process)
    assert (message.last, message.error, message.snapshot.result) == (True, None, None)


def test_provers_count_in_memory_and_die_with_the_solve(solving_with):
    def fork_a_prover(request, report, stop, start):
        stop.wait()
        if os.fork() == 0:
            report.ballast = b"x" * (400 * MEGABYTE)
            report(PROGRESS, None)
        time.sleep(100)

    with solving_with(fork_a_prover) as process:
        leader = psutil.Process(process.pid)
        assert not process.uses_more_than(200 * MEGABYTE)
        process.ask_to_stop()
        next_message(process)
        assert process.uses_more_than(350 * MEGABYTE)
        (prover,) = leader.children()

    def is_dead():
        with suppress(psutil.NoSuchProcess):
            return prover.status() == psutil.STATUS_ZOMBIE
        return True

    eventually(is_dead, "the prover to die")


def test_a_solve_is_not_charged_for_the_workers_memory(solving_with):
    def report_and_wait(request, report, stop, start):
        report(PROGRESS, None)
        time.sleep(100)

    ballast = b"x" * (600 * MEGABYTE)
    with solving_with(report_and_wait) as process:
        next_message(process)
        assert not process.uses_more_than(len(ballast) / 4)
