"""What a worker keeps from one revision to the next must never show in a result."""

import json
import random

import pytest

from app.model.problem import Problem
from app.plan.given_plans import evaluate_plan
from app.plan.route_checks import sound_running
from app.scenarios import carrier
from app.schema.faults import InvalidInput
from app.schema.limits import DEFAULT_LIMITS
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import PlanFigures, Result
from app.schema.revising import revise
from app.schema.validation import parse_request
from app.store.deltas import Base
from app.store.jobs import Assignment
from harness.planted import planted
from harness.strain import wide_request
from tests.support.first_plan import AMPLE_S, first_plan
from tests.support.marks import quick_and_slow
from tests.support.shuffling import shuffled
from tests.workers.caches import new_cache
from workers.task import Task


def compact(document):
    return json.dumps(document, separators=(",", ":"), ensure_ascii=False)


def random_edit(rng, request, number):
    demand, vnf = rng.choice(request["demands"]), rng.choice(request["vnfs"])
    at = rng.randrange(len(request["topology"]["links"]))
    id = Request.model_validate(request).topology.link_ids()[at]
    link = request["topology"]["links"][at] | {"id": id}
    light = demand | {"bandwidth_mbps": demand["bandwidth_mbps"] / 2}
    arrival = {"put": {"demands": [light | {"id": f'}},{{"demand":{number}', "optional": True}]}}
    edits = [
        {"put": {"demands": [light]}},
        {"put": {"demands": [light | {"chain": demand["chain"][::-1], "order": None}]}},
        {"remove": {"demands": [demand["id"]]}},
        {"put": {"links": [link | {"latency_ms": link["latency_ms"] / 2}]}},
        {"put": {"vnfs": [vnf | {"rate_factor": vnf["rate_factor"] * 0.9}]}},
    ]
    return rng.choice([arrival, rng.choice(edits)]) | {"solver": {"time_limit_s": AMPLE_S}}


@pytest.mark.parametrize("seed", quick_and_slow(range(8), 2))
def test_a_series_gives_what_a_fresh_reading_gives(seed):
    rng, cache = random.Random(seed), new_cache()
    drawn = planted(seed)
    request = drawn.request.model_dump(exclude_none=True)
    figures = evaluate_plan(drawn.request, drawn.plan).model_dump(exclude={"valid"})
    running = Result(status="feasible", **figures).model_dump_json(exclude_none=True)
    for number in range(8):
        try:
            revised = revise(request, random_edit(rng, request, number), DEFAULT_LIMITS).request
        except InvalidInput:
            continue
        if number % 4 == 3:  # the same routes, but other positions for their instances
            renumbered = Result.model_validate_json(running)
            renumbered.instances.reverse()
            running = renumbered.model_dump_json(exclude_none=True)
        task = Task(Assignment(compact(revised), running=running), cache)
        plain = Request.model_validate(revised | {"current": json.loads(running)})
        prepared, fresh = task.request(), Problem(plain)
        assert prepared.request == plain and prepared.current == fresh.current
        for name in ("ends", "open_sources", "pairs"):
            assert getattr(prepared, name) == getattr(fresh, name)
        assert [d._replace(chain=d.chain.vnfs) for d in prepared.demands] == [
            d._replace(chain=d.chain.vnfs) for d in fresh.demands
        ]
        assert sound_running(prepared) == sound_running(fresh)
        result = first_plan(prepared)
        text = task.snapshot(None, result).result
        assert text == result.model_dump_json(exclude_none=True)
        if result.metrics:
            report = evaluate_plan(plain, Plan.model_validate_json(text))
            assert report.valid
            for name in PlanFigures.model_fields.keys() - {"warnings", "degraded"}:
                assert getattr(result, name) == getattr(report, name)
            # Only a solve knows why it found nothing better.
            solved, evaluated = (
                [(d.demand, d.lacks) for d in each.degraded] for each in (result, report)
            )
            assert solved == evaluated
            request, running = revised, text


@pytest.mark.parametrize("is_kept", [True, False])
def test_one_more_demand_is_stored_as_a_small_delta(is_kept):
    request, cache = carrier(40, 400), new_cache(4096 if is_kept else 1)
    base = Base("b", first_plan(request).model_dump_json(exclude_none=True))
    order = {"put": {"demands": [request.demands[0].model_dump() | {"id": "new"}]}}
    order["solver"] = {"time_limit_s": AMPLE_S}
    revised = compact(revise(request.model_dump(exclude_none=True), order, DEFAULT_LIMITS).request)
    task = Task(Assignment(revised, None, base.text, ["note"], result_base=base), cache)
    assert (cache.problem is not None) == is_kept
    result = first_plan(task.request())
    snapshot = task.snapshot(None, result)
    assert snapshot.base_id == "b"
    result.warnings.insert(0, "note")
    assert base.expanded(snapshot.result) == result.model_dump_json(exclude_none=True)


@pytest.mark.parametrize("seed", range(4))
def test_the_order_of_stored_fields_does_not_matter(seed):
    rng, drawn, cache = random.Random(seed), planted(seed), new_cache()
    figures = evaluate_plan(drawn.request, drawn.plan).model_dump(exclude={"valid"})
    result = Result(status="feasible", **figures)
    request = drawn.request.model_dump(exclude_none=True, exclude={"current"})
    expected = Request.model_validate(request | {"current": result.model_dump()})
    for _ in range(2):
        documents = (request, result.model_dump(exclude_none=True))
        text, running = (compact(shuffled(document, rng)) for document in documents)
        task = Task(Assignment(text, running=running), cache)
        assert task.request().request == expected
        reused = result.model_copy(update={"routes": task.request().request.current.routes})
        assert Result.model_validate_json(task.snapshot(None, reused).result) == result


@pytest.mark.slow
@pytest.mark.parametrize("cap", [{"megabytes": 50}, {"seconds": 0}], ids=["memory", "time"])
def test_a_revision_past_a_cap_of_the_cache_is_left_to_the_solve(cap):
    cache, request = new_cache(**cap), parse_request(wide_request(rules=1200))
    task = Task(Assignment(request.model_dump_json(exclude_none=True), running="{}"), cache)
    assert cache.problem is None
    assert task.request() == request.model_copy(update={"current": Plan()})
