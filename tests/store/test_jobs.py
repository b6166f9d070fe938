from concurrent.futures import ThreadPoolExecutor

import pytest

from app.store import jobs, placements, statistics
from app.store.records import Failure, Snapshot

EXPIRED = -1
CRASH = Failure("solver_crashed", "it crashed")


def read(database, id):
    return placements.read(database, "ann", id)


def test_one_of_many_racing_workers_gets_the_job(database, submit):
    id = submit()
    with ThreadPoolExecutor(8) as pool:
        leases = list(pool.map(lambda _: jobs.claim(database, id, 60), range(8)))
    assert [lease.attempt for lease in leases if lease] == [1]


def test_a_live_lease_is_left_alone(database, submit):
    lease = jobs.claim(database, submit(), EXPIRED)
    jobs.renew(database, lease, 60)
    jobs.settle(database)
    assert read(database, lease.placement_id)[0].state == "running"


def test_a_retry_starts_from_the_stored_plan_and_shuts_out_the_stale_worker(database, submit, plan):
    id = submit()
    stale = jobs.claim(database, id, EXPIRED)
    jobs.save(database, stale, plan)
    jobs.settle(database)
    fresh = jobs.claim(database, id, 60)
    assert jobs.load(database, fresh).earlier == plan.result

    before = read(database, id)
    for write in (
        lambda: jobs.renew(database, stale, 60),
        lambda: jobs.stop_is_requested(database, stale),
        lambda: jobs.save(database, stale, Snapshot("{}")),
        lambda: jobs.hand_back(database, stale, plan),
        lambda: jobs.record_death(database, stale, plan, CRASH),
        lambda: jobs.finish(database, stale, plan),
    ):
        with pytest.raises(jobs.LeaseLost):
            write()
    assert read(database, id) == before


def test_the_third_death_fails_it_with_its_best_plan(database, submit, plan):
    id = submit()
    jobs.record_death(database, jobs.claim(database, id, 60), plan, CRASH)
    jobs.record_death(database, jobs.claim(database, id, 60), Snapshot(), CRASH)
    jobs.claim(database, id, EXPIRED)
    jobs.settle(database)
    placement, stored = read(database, id)
    assert (placement.state, placement.error["code"]) == ("failed", "worker_lost")
    assert stored.result == plan.result


def test_handing_back_is_no_death(database, submit, plan):
    id = submit()
    for _ in range(jobs.MAX_DEATHS + 1):
        jobs.hand_back(database, jobs.claim(database, id, 60), plan)
    assert jobs.waiting(database) == [id]
    assert read(database, id)[0].attempts == jobs.MAX_DEATHS + 1


def test_it_ends_and_is_counted_once(database, submit, plan):
    lease = jobs.claim(database, submit(), 60)
    jobs.finish(database, lease, plan)
    with pytest.raises(jobs.LeaseLost):
        jobs.finish(database, lease, plan)
    assert jobs.claim(database, lease.placement_id, 60) is None
    placements.remove(database, "ann", lease.placement_id)
    (counted,) = statistics.read(database).outcomes
    assert (counted.outcome, counted.placements) == ("feasible", 1)


def test_a_stop_in_the_queue_cancels_it_or_keeps_an_earlier_plan(database, submit, plan):
    fresh, handed_back = submit(), submit()
    jobs.hand_back(database, jobs.claim(database, handed_back, 60), plan)
    for id in (fresh, handed_back):
        placements.stop(database, "ann", id)
    assert read(database, fresh)[0].state == "cancelled"
    assert read(database, handed_back)[0].state == "completed"
    assert jobs.waiting(database) == []


def test_a_stop_does_not_wait_out_a_dead_workers_lease(database, submit, plan, monkeypatch):
    monkeypatch.setattr(jobs, "STOP_NOTICE_S", EXPIRED)
    lease = jobs.claim(database, submit(), 3600)
    jobs.save(database, lease, plan)
    placements.stop(database, "ann", lease.placement_id)
    assert read(database, lease.placement_id)[0].state == "completed"


def test_progress_alone_keeps_the_plan(database, submit, plan):
    lease = jobs.claim(database, submit(), 60)
    jobs.save(database, lease, plan)
    jobs.save(database, lease, Snapshot("{}"))
    placement, stored = read(database, lease.placement_id)
    assert (placement.status, stored.progress, stored.result) == ("feasible", "{}", plan.result)
    assert plan.updated(Snapshot("{}")) == Snapshot("{}", plan.result, "feasible", [])
