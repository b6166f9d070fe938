"""Failures and availabilities, against a second reading that goes by names and counts states."""

import math
from itertools import product

import pytest

from app.plan.failures import list_effects, list_failures
from app.plan.given_plans import evaluate_plan
from app.schema.validation import InvalidInput, parse_plan, parse_request
from harness.planted import planted
from tests.oracle.world import World
from tests.support.meshes import mesh

SEEDS = range(40)


def small_case(seed):
    case = planted(seed, range(8, 11), range(8, 12))
    return case, World(case.request)


def exposure(world, plan, route):
    """Each (kind, name) that takes the route down, with its availability."""
    fixed = world.fixed_ends(world.demands[route.demand])
    cables = [world.cable(arc) for arc in world.links if arc.link in route.links]
    vnfs = {instance.id: world.vnfs[instance.vnf] for instance in plan.instances}
    parts = {("node", name): world.nodes[name] for name in route.path if name not in fixed}
    links = [link for cable in cables for link in cable.values()]
    risks = {risk for part in (*parts.values(), *links) for risk in part.risks}
    for cable in cables:
        parts["link", next(iter(cable))] = min(cable.values(), key=lambda link: link.availability)
    risks -= {risk for name in fixed for risk in world.nodes[name].risks}
    parts |= {("instance", each.instance): vnfs[each.instance] for each in route.functions}
    return {key: part.availability for key, part in parts.items()} | {("risk", r): 1 for r in risks}


def in_the_worst_period(world, shares):
    """The forward traffic of these (demand, share) pairs."""
    return world.request.traffic_factor * max(
        sum(share * world.demands[d].bandwidth_mbps * world.part(d, period) for d, share in shares)
        for period in range(len(world.request.periods or [None]))
    )


def test_each_failure_loses_and_switches_the_demands_that_depend_on_it():
    seen = set()
    for case, world in map(small_case, SEEDS):
        routes = [(route, exposure(world, case.plan, route)) for route in case.plan.routes]
        backups = {route.demand: exposure(world, case.plan, route) for route in case.plan.backups}
        failures = list_failures(case.request, case.plan)
        touching = {key for own in (*backups.values(), *(own for _, own in routes)) for key in own}
        assert sorted((each.kind, each.subject) for each in failures) == sorted(touching)
        for failure in failures:
            key = failure.kind, failure.subject
            hit = [route for route, own in routes if key in own]
            lost = [route for route in hit if key in backups.get(route.demand, [key])]
            assert sorted(failure.lost) == sorted({route.demand for route in lost})
            assert set(failure.switched) == {route.demand for route in hit} - set(failure.lost)
            shares = [(route.demand, route.share) for route in lost]
            assert failure.lost_mbps == pytest.approx(in_the_worst_period(world, shares))
            seen |= {failure.kind} if failure.switched else set()
        rates = [failure.lost_mbps for failure in failures]
        assert rates == sorted(rates, reverse=True)
    assert seen == {"link", "node", "risk", "instance"}


def test_a_failure_cuts_off_the_served_demands_that_end_there_and_loses_parts_of_split_ones():
    seen = set()
    for case, world in map(small_case, SEEDS):
        cut_off, shares = {}, {}
        for route in case.plan.routes:
            for end in world.fixed_ends(world.demands[route.demand]):
                for key in [("node", end), *(("risk", risk) for risk in world.nodes[end].risks)]:
                    cut_off.setdefault(key, set()).add(route.demand)
            for key in exposure(world, case.plan, route):
                shares[key, route.demand] = shares.get((key, route.demand), 0) + route.share
        effects = {(e.kind, e.subject): e for e in list_effects(case.request, case.plan)}
        assert {key: set(e.cut_off) for key, e in effects.items() if e.cut_off} == cut_off
        for key, effect in effects.items():
            whole = [(name, 1) for name in effect.cut_off]
            assert effect.cut_off_mbps == pytest.approx(in_the_worst_period(world, whole))
            parts = {name: shares[key, name] for name in effect.lost if shares[key, name] < 0.999}
            assert effect.parts == pytest.approx(parts)
            seen |= {"part"} if parts else {effect.kind} if effect.cut_off else set()
        totals = [round(each.interrupted_mbps, 6) for each in effects.values()]
        assert totals == sorted(totals, reverse=True)
    assert seen == {"node", "risk", "part"}


@pytest.mark.slow
def test_availability_agrees_with_an_enumeration_of_up_and_down_states():
    route_counts = set()
    for case, world in map(small_case, range(120)):
        for reported in evaluate_plan(case.request, case.plan).routes:
            backups = [] if world.shares_backup(reported.demand) else case.plan.backups
            own = [r for r in case.plan.routes + backups if r.demand == reported.demand]
            routes = [exposure(world, case.plan, route) for route in own]
            parts = {key: up for route in routes for key, up in route.items() if up < 1}
            if not 0 < len(parts) <= 9:
                continue
            down = 0
            for state in product((False, True), repeat=len(parts)):
                failed = {key for key, fails in zip(parts, state, strict=True) if fails}
                if all(failed & route.keys() for route in routes):
                    down += math.prod(1 - up if key in failed else up for key, up in parts.items())
            assert 1 - reported.availability == pytest.approx(down, rel=1e-7, abs=3e-16)
            route_counts.add(len(routes))
    assert route_counts == {1, 2, 3}


def test_a_plan_for_another_network_is_refused():
    plan = parse_plan({"routes": [{"demand": "d", "path": ["s", "x", "t"]}]})
    with pytest.raises(InvalidInput, match="the route of d names the unknown node x"):
        list_failures(parse_request(mesh({"st": 1})), plan)
