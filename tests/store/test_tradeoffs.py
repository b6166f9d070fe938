from concurrent.futures import ThreadPoolExecutor

import pytest

from app.scenarios import two_sites
from app.store import jobs, tradeoffs
from app.store.records import Failure, Origin, Snapshot


@pytest.fixture
def tradeoff(database):
    """With slack, its first wave is one solve and its second wave another."""
    request = two_sites()
    request.objective.slack["max_link_utilization"] = 0.5
    return tradeoffs.create(database, Origin("ann"), request, 2, 100)


def states(database, id):
    record, solves = tradeoffs.read(database, "ann", id)
    return record.state, [solve.state for solve in solves]


def next_job(database):
    return jobs.waiting(database)[0]


def test_racing_workers_plan_each_wave_once(database, tradeoff, complete):
    tradeoffs.advance(database)
    assert states(database, tradeoff) == ("running", ["queued"])
    first = next_job(database)
    complete(first)
    with ThreadPoolExecutor(6) as pool:
        list(pool.map(lambda _: tradeoffs.advance(database), range(6)))
    assert states(database, tradeoff) == ("running", ["completed", "queued"])
    complete(next_job(database))
    tradeoffs.advance(database)
    assert states(database, tradeoff) == ("completed", ["completed", "completed"])
    assert tradeoffs.read(database, "ann", tradeoff)[0].frontier == [first]


def test_a_stop_between_waves_plans_no_more(database, tradeoff, complete):
    complete(next_job(database))
    tradeoffs.stop(database, "ann", tradeoff)
    assert states(database, tradeoff) == ("completed", ["completed"])


def test_a_stop_before_any_plan_cancels_it(database, tradeoff):
    tradeoffs.stop(database, "ann", tradeoff)
    assert states(database, tradeoff) == ("cancelled", ["cancelled"])


def test_a_failed_point_fails_it_and_the_other_points_stay(database, tradeoff, complete):
    complete(next_job(database))
    tradeoffs.advance(database)
    lease = jobs.claim(database, next_job(database), 60)
    jobs.finish(database, lease, Snapshot(), Failure("memory_exceeded", "Too large."))
    tradeoffs.advance(database)
    record, _ = tradeoffs.read(database, "ann", tradeoff)
    assert (record.state, record.error["code"], len(record.frontier)) == (
        "failed",
        "point_failed",
        1,
    )


def test_an_error_in_planning_ends_it(database, tradeoff, complete, monkeypatch):
    complete(next_job(database))
    monkeypatch.setattr(tradeoffs, "next_requests", lambda *_: 1 / 0)
    tradeoffs.advance(database)
    assert states(database, tradeoff) == ("failed", ["completed"])
