import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from app.store import jobs
from app.store.records import Snapshot


def test_a_newcomer_goes_ahead_of_another_owners_backlog(database, submit):
    backlog = [submit("ann") for _ in range(6)]
    running = jobs.claim_next(database, 60)
    newcomers = [submit("bob"), submit("bob")]
    order = []
    while running:
        order.append(running.placement_id)
        jobs.finish(database, running, Snapshot())
        running = jobs.claim_next(database, 60)
    assert order == [backlog[0], newcomers[0], backlog[1], newcomers[1], *backlog[2:]]


def test_a_free_worker_goes_to_an_owner_who_has_the_fewest(database, submit):
    rng, owner_of, waiting, running = random.Random(0), {}, [], []
    for _ in range(150):
        if rng.random() < 0.4:
            owner = rng.choice(["ann", "ann", "ann", "bob", ""])
            waiting.append(id := submit(owner))
            owner_of[id] = owner
        elif len(running) == 4 or (running and not waiting):
            jobs.finish(database, running.pop(rng.randrange(len(running))), Snapshot())
        elif waiting:
            busy = Counter(owner_of[lease.placement_id] for lease in running)
            running.append(lease := jobs.claim_next(database, 60))
            owner = owner_of[lease.placement_id]
            assert busy[owner] == min(busy[owner_of[id]] for id in waiting)
            assert lease.placement_id == next(id for id in waiting if owner_of[id] == owner)
            waiting.remove(lease.placement_id)


def test_workers_that_claim_at_once_each_get_a_job_in_turn(database, submit):
    owner_of = {submit(owner): owner for owner in ["ann"] * 8 + ["bob"] * 8}
    with ThreadPoolExecutor(6) as pool:
        claimed = set(pool.map(lambda _: jobs.claim_next(database, 60).placement_id, range(6)))
    assert Counter(map(owner_of.get, claimed)) == {"ann": 3, "bob": 3}
