"""A plan holds just below its headroom, and just above it the named part breaks."""

import pytest

from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan, parse_request
from harness.planted import SMALL, planted
from tests.support.diamond import demand, diamond, plan
from tests.support.marks import quick_and_slow
from tests.support.replay import peaks_of, replay_of


def grown(request, factor):
    return request.model_copy(update={"traffic_factor": request.traffic_factor * factor})


def broken(request, routes):
    replay = replay_of(request, routes)
    peaks = peaks_of(replay.scenarios())
    found = replay.overloads(peaks) | replay.late(peaks)
    kinds = {"link_capacity", "instance_load", "node_resources", "latency"}
    violations = evaluate_plan(request, routes).violations
    assert {(each.kind, each.subject) for each in violations if each.kind in kinds} == found
    return found


@pytest.mark.parametrize("first_seed", quick_and_slow(range(0, 200, 40), quick=1))
def test_the_named_part_is_the_first_to_break(first_seed):
    kinds = set()
    for seed in range(first_seed, first_seed + 40):
        request, routes, _ = planted(seed, *SMALL)
        headroom = evaluate_plan(request, routes).headroom
        if headroom is None:
            assert broken(grown(request, 1e6), routes) == set(), seed
            continue
        assert broken(grown(request, headroom.factor * 0.999), routes) == set(), seed
        above = broken(grown(request, headroom.factor * 1.01), routes)
        assert (headroom.kind, headroom.subject) in above, seed
        overloaded = evaluate_plan(grown(request, 3), routes).headroom
        assert overloaded.factor == pytest.approx(headroom.factor / 3, abs=1e-5), seed
        kinds.add(headroom.kind)
    assert {"link_capacity", "instance_load"} < kinds


def test_a_plan_that_no_traffic_can_break_has_none():
    request = parse_request(diamond(demand("d", 0, [])))
    assert evaluate_plan(request, parse_plan(plan(d="north"))).headroom is None


def test_reserved_traffic_does_not_grow():
    data = diamond(demand("d", 20, []))
    for link in data["topology"]["links"]:
        link["reserved_mbps"] = 50
    assert evaluate_plan(parse_request(data), parse_plan(plan(d="north"))).headroom.factor == 2.5
