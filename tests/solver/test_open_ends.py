"""Open ends, jitter and hop bounds, and prices by site, on cases that are worked out by hand."""

import json
import threading

import pytest

from app.plan.given_plans import evaluate_plan
from app.scenarios import services
from app.schema.validation import InvalidInput, parse_plan, parse_request, parse_topology
from app.solver.solve import solve
from tests.support.meshes import METHODS, mesh, paths, solved

LINE = {"sa": 1, "ab": 2, "bt": 4}
LABELS = {name: {"labels": {"role": "gateway"}} for name in "bt"}
# The fastest way is the longest, and the one with most jitter.
CHOICE = {pair: {"latency_ms": 1, "jitter_ms": 1} for pair in ("sa", "ab", "bt")}
CHOICE |= {"sc": {"latency_ms": 2, "jitter_ms": 0.1}, "ct": {"latency_ms": 2, "jitter_ms": 0.2}}
CHOICE |= {"st": {"latency_ms": 9, "jitter_ms": 0.4}}


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("hosts", "demand", "path"),
    [
        ("a", {"target": {"labels": {"role": "gateway"}}}, "sab"),
        ("b", {"source": ["s", "t"], "target": ["s", "a"]}, "saba"),
        ("ab", {"target": None}, "sa"),
        ("ab", {"source": None}, "bt"),
        ("b", {"source": None, "target": None}, "b"),
        ("", {"source": ["s", "b"], "target": ["t", "b"]}, "b"),
    ],
)
def test_a_route_takes_the_best_of_its_ends(method, hosts, demand, path):
    request = mesh(LINE, hosts, demand, LABELS)
    result = solved(request, method)
    assert paths(result.routes) == [path]
    again = request | {"current": result.model_dump(), "objective": {"minimize": ["changes"]}}
    assert solved(again, method).actions == []


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("bounds", "path"),
    [({"max_hops": 2}, "sct"), ({"max_hops": 1}, "st"), ({"max_jitter_ms": 0.3}, "sct")],
)
def test_a_route_keeps_to_its_hops_and_jitter(method, bounds, path):
    assert paths(solved(mesh(CHOICE, demand=bounds), method).routes) == [path]


@pytest.mark.parametrize(
    ("bounds", "kinds"),
    [
        ({"max_hops": 0}, {"hops"}),
        ({"max_jitter_ms": 0.2}, {"jitter"}),
        ({"max_jitter_ms": 0.3, "max_hops": 1, "max_latency_ms": 50}, {"hops", "jitter"}),
    ],
)
def test_a_conflict_names_the_bounds_that_cannot_be_met(bounds, kinds):
    result = solved(mesh(CHOICE, demand=bounds))
    assert (result.status, {each.kind for each in result.conflict}) == (
        "infeasible",
        kinds | {"demand"},
    )


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_a_crossing_is_paid_by_share_and_an_instance_even_if_it_is_kept(method):
    links = {"sa": {"cost_per_route": 4, "capacity_mbps": 7.5}, "as": {"cost_per_route": 8}}
    prices = {"a": {"cost": {"per_instance": {"fw": 3}}}}
    current = {"instances": [{"id": "old", "vnf": "fw", "node": "a"}]}
    request = mesh(links, "a", {"target": None, "max_paths": 2}, prices, current=current)
    costs = solved(request | {"objective": {"minimize": ["cost"]}}, method).cost_breakdown
    assert (costs.links, costs.nodes) == pytest.approx((5, 3), rel=1e-5)


@pytest.mark.parametrize(
    ("demand", "path", "hop", "kind"),
    [
        ({"source": None}, "abt", 1, "path"),
        ({"target": None}, "saba", 2, "path"),
        ({"source": ["a", "t"]}, "sabt", 2, "path"),
        ({"max_hops": 2}, "sabt", 2, "hops"),
    ],
)
def test_the_evaluator_checks_ends_and_hops(demand, path, hop, kind):
    route = {"demand": "d", "path": list(path)}
    route["functions"] = [{"step": 0, "instance": "i", "hop": hop}]
    plan = parse_plan({"instances": [{"id": "i", "vnf": "fw", "node": "b"}], "routes": [route]})
    report = evaluate_plan(parse_request(mesh(LINE, "ab", demand)), plan)
    assert [each.kind for each in report.violations] == [kind]


@pytest.mark.parametrize(
    ("demand", "fault"),
    [
        ({"source": None}, "source: The field 'source' is required, since the demand has no"),
        ({"target": []}, "target: The target lists no node"),
        ({"target": ["a", "x"]}, "target/1: There is no node 'x'"),
        ({"target": ["a", 1.5]}, "target/1: Must be text"),
        ({"target": ["a", "a"]}, "target/1: The name 'a' is repeated"),
        ({"source": {"labels": {"rol": "gateway"}}}, "source/labels/rol: .* Did you mean 'role'"),
        ({"source": {"labels": {"role": "core"}}}, "source: No node is labelled 'role=core'"),
        ({"source": True}, "source: Must be text, not true"),
        ({"min_availability": 99.9}, "min_availability: Must be at most 1"),
    ],
)
def test_a_bad_end_or_target_is_refused_at_its_place(demand, fault):
    with pytest.raises(InvalidInput, match=f"^/demands/0/{fault}"):
        parse_request(mesh(LINE, demand=demand, nodes=LABELS))


def test_only_a_stored_topology_may_price_an_unknown_vnf():
    request = mesh(LINE, "a", nodes={"a": {"cost": {"per_instance": {"fw": 1, "nat": 2}}}})
    with pytest.raises(InvalidInput, match="/topology/nodes/0/cost/per_instance/nat: There is no"):
        parse_request(request)
    stored = parse_topology(request.pop("topology"))
    parsed = parse_request(request | {"topology_id": "x"}, find_topology=lambda _: stored)
    assert parsed.topology.nodes[0].cost.per_instance == {"fw": 1}


def test_many_services_on_full_sites_get_one_instance_of_each_member():
    stop = threading.Event()
    result = solve(services(40, 5, 20), lambda _, found: stop.set() if found else None, stop)
    assert len({each.vnf for each in result.instances}) == len(result.instances) == 200


@pytest.mark.slow
def test_the_cases_of_osms_placement_module_are_proved(shared):
    references = json.loads((shared / "benchmarks/references.json").read_text())
    files = sorted((shared / "benchmarks/osm-pla").glob("*.json"))
    assert len(files) == 24
    for file in files:
        result, known = solved(json.loads(file.read_text())), references[f"osm-pla/{file.stem}"]
        assert result.status == ("infeasible" if known.get("infeasible") else "optimal")
        assert {each.name: each.value for each in result.objectives} == known.get("optimum", {})
