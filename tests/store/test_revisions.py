import json
import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from threading import Barrier

import pytest
from sqlalchemy import func, select, update

from app.scenarios import carrier, two_sites
from app.schema.plan import Plan
from app.settings import Settings
from app.store import codec, jobs, placements, plan_rows, reconciler, revisions, tables, tradeoffs
from app.store.placements import NewPlacement
from app.store.records import AlreadyRevised, NotFound, Origin, QueueFull, request_json
from tests.support.shuffling import shuffled

ANN = Origin("ann")
REQUEST = request_json(carrier(20, 200))


@pytest.fixture
def root(database, complete):
    id = placements.create(database, ANN, NewPlacement(None, 5, REQUEST), 100)
    complete(id)
    return id


def revise(database, parent_id, max_queued=100, exclusive=False):
    """Each revision makes the name of one demand longer."""
    parent = revisions.read_parent(database, "ann", parent_id)
    new = NewPlacement(None, 5, parent.request.replace('{"id":"d7', '{"id":"d7é', 1))
    return revisions.create(database, ANN, parent, new, max_queued, exclusive)


def count(database, table):
    with database.read() as connection:
        return connection.scalar(select(func.count()).select_from(table))


def at_once(*calls):
    """What each call returned or raised."""
    barrier = Barrier(len(calls))

    def run(call):
        barrier.wait()
        return call()

    with ThreadPoolExecutor(len(calls)) as pool:
        futures = [pool.submit(run, call) for call in calls]
    return [future.exception() or future.result() for future in futures]


def test_of_concurrent_exclusive_revisions_exactly_one_is_accepted(database, root):
    for _ in range(3):
        outcomes = at_once(*[lambda: revise(database, root, exclusive=True)] * 4)
        [winner] = [each for each in outcomes if not isinstance(each, AlreadyRevised)]
        assert {str(each) for each in outcomes} == {winner}
        placements.stop(database, "ann", winner)  # cancelled, so it books nothing


def test_the_queues_limit_holds(database, root):
    revise(database, root, max_queued=1)
    with pytest.raises(QueueFull):
        revise(database, root, max_queued=1)


def test_a_series_shares_its_texts_and_outlives_every_parent(database, root, complete, plan):
    series = [root]
    for _ in range(3):
        series.append(revise(database, series[-1]))
        complete(series[-1])
    with database.read() as connection:
        stored = connection.scalars(select(tables.requests.c.resolved)).all()
    assert sum(map(len, stored)) < len(REQUEST) / 20
    expected = json.loads(REQUEST.replace('{"id":"d7', '{"id":"d7ééé', 1))
    expected["current"] = {p: json.loads(plan.result).get(p, []) for p in Plan.model_fields}

    placements.remove(database, "ann", series[1])
    with database.write() as connection:
        aging = update(tables.placements).where(tables.placements.c.id != series[-1])
        connection.execute(aging.values(finished_at=datetime.now(UTC) - timedelta(days=8)))
    reconciler.reconcile(Settings("", retention_days=7), database, None)
    assert count(database, tables.placements) == 1
    assert json.loads(placements.read_request(database, "ann", series[-1])) == expected
    assert placements.read(database, "ann", series[-1])[1].result == plan.result
    placements.remove(database, "ann", series[-1])
    assert count(database, tables.bases) == 0


def test_a_result_that_is_stored_as_a_delta_is_read_and_revised_whole(database, submit, plan):
    routes = [{"demand": f"d{number}", "path": ["a"] * 20} for number in range(200)]
    texts = [json.dumps({"routes": routes[cut:]}, separators=(",", ":")) for cut in range(3)]
    id = submit()
    jobs.finish(database, jobs.claim(database, id, 60), replace(plan, result=texts[0]))
    for running, text in pairwise(texts):
        lease = jobs.claim(database, id := revise(database, id), 60)
        assignment = jobs.load(database, lease)
        base = assignment.result_base
        assert (assignment.running, base.text) == (running, texts[0])
        jobs.finish(
            database, lease, replace(plan, result=base.delta_to(codec.split(text)), base_id=base.id)
        )
        assert placements.read(database, "ann", id)[1].result == text


def test_deleting_while_revising_leaves_a_whole_child_or_none(database, complete):
    for _ in range(5):
        id = placements.create(database, ANN, NewPlacement(None, 5, REQUEST), 100)
        complete(id)
        siblings = [revise(database, id), revise(database, id)]
        removals = [lambda x=x: placements.remove(database, "ann", x) for x in (id, *siblings)]
        child, *removed = at_once(lambda id=id: revise(database, id), *removals)
        assert removed == [None] * 3
        if not isinstance(child, NotFound):
            assert json.loads(placements.read_request(database, "ann", child))["current"]["routes"]
            placements.remove(database, "ann", child)
        assert count(database, tables.bases) == 0


def test_a_point_of_a_tradeoff_can_be_a_parent(database, complete):
    tradeoff = tradeoffs.create(database, ANN, two_sites(), 2, 100)
    points = [point.id for point in tradeoffs.read(database, "ann", tradeoff)[1]]
    for id in points:
        complete(id)
    before = tradeoffs.read_solves(database, "ann", tradeoff)
    kept, deleted = (revise(database, id) for id in points)
    placements.remove(database, "ann", deleted)
    assert tradeoffs.read_solves(database, "ann", tradeoff) == before
    tradeoffs.remove(database, "ann", tradeoff)
    assert json.loads(placements.read_request(database, "ann", kept))["current"]["routes"]
    placements.remove(database, "ann", kept)
    assert count(database, tables.bases) == 0


def test_only_the_newest_revision_of_a_series_has_rows(database, root, complete):
    def with_rows(rest=timedelta()):
        plan_rows.store_pending(database, rest)
        with database.read() as connection:
            return set(connection.scalars(select(tables.route_functions.c.placement_id)))

    complete(first := revise(database, root))
    assert with_rows(rest=timedelta(hours=1)) == {root}
    assert with_rows() == {root, first}
    complete(second := revise(database, first))
    third = revise(database, second)
    assert with_rows() == {root, first}
    complete(third)
    assert with_rows() == {root, third}
    placements.remove(database, "ann", third)
    assert with_rows() == {root, second}


def test_an_exclusive_revision_is_refused_while_any_descendant_has_a_plan(database, root, complete):
    rng = random.Random(0)
    for _ in range(4):
        series = [root]
        for _ in range(4):
            series.append(revise(database, series[-1], exclusive=True))
            complete(series[-1])
        descendants = series[1:]
        for id in rng.sample(descendants, len(descendants)):
            with pytest.raises(AlreadyRevised, match=descendants[0]):
                revise(database, root, exclusive=True)
            placements.remove(database, "ann", id)
            descendants.remove(id)


def test_deleting_the_middle_of_a_series_at_once_keeps_its_ends_joined(database, root, complete):
    series = [root]
    for _ in range(5):
        series.append(revise(database, series[-1]))
        complete(series[-1])
    removals = [lambda x=x: placements.remove(database, "ann", x) for x in series[1:-1]]
    assert at_once(*removals) == [None] * 4
    with pytest.raises(AlreadyRevised, match=series[-1]):
        revise(database, root, exclusive=True)


@pytest.mark.parametrize("seed", range(3))
def test_a_revision_reads_back_the_same_with_its_fields_in_any_order(database, plan, seed):
    def in_any_order(document):
        return json.dumps(shuffled(document, rng), separators=(",", ":"))

    rng, request, result = random.Random(seed), json.loads(REQUEST), json.loads(plan.result)
    id = placements.create(database, ANN, NewPlacement(None, 5, in_any_order(request)), 100)
    for number in range(3):
        stored = replace(plan, result=in_any_order(result))
        jobs.finish(database, jobs.claim(database, id, 60), stored)
        parent = revisions.read_parent(database, "ann", id)
        # As the parent has it, which makes a delta, or in a new order, which makes a new base.
        request = json.loads(parent.request)
        request["demands"][number]["bandwidth_mbps"] = 0.5
        text = in_any_order(request) if number == 1 else json.dumps(request, separators=(",", ":"))
        id = revisions.create(database, ANN, parent, NewPlacement(None, 5, text), 100)
        current = {part: result.get(part, []) for part in Plan.model_fields}
        read = json.loads(placements.read_request(database, "ann", id))
        assert read == request | {"current": current}
