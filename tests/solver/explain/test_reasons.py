"""Requests on which it is easy to blame the wrong thing, or to lose a plan or a lock."""

import pytest

from app.model.problem import Problem
from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan, parse_request
from app.solver.explain import plain_conflict
from tests.support.first_plan import first_plan
from tests.support.line import line_request
from tests.support.meshes import METHODS, mesh, paths, solved
from tests.support.relaxing import fastpath

LINE = {"sp": 1, "pt": 1}
HALVING = [fastpath(name, 1, 60, rate_factor=0.5) for name in "fg"]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    ("links", "ends", "weak"),
    [
        ({"bc": 1, "ax": 1}, {"source": ["a", "b"], "target": ["a", "c"]}, "ab"),
        # Both ways over m are disjoint in links and short, but m alone misses the target.
        (dict.fromkeys(["sm", "mt", "sa", "am", "mb", "bt"], 1) | {"sx": 9, "xt": 9}, {}, "mx"),
    ],
)
def test_the_search_counts_a_node_on_both_routes_as_one_failure(links, ends, weak, seed):
    demand = {"protect": "link", "min_availability": 0.999} | ends
    nodes = {name: {"availability": 0.99} for name in weak}
    request = mesh(links, "", demand, nodes, solver={"method": "search", "seed": seed})
    result = first_plan(parse_request(request))
    assert result.routes[0].availability == pytest.approx(0.9999)


def running(path, locked, **function):
    functions = [{"step": 0, "instance": "i", "hop": path.index("p"), **function}]
    return {
        "instances": [{"id": "i", "vnf": "fw", "node": "p"}],
        "routes": [{"demand": "d", "path": list(path), "locked": locked, "functions": functions}],
    }


@pytest.mark.parametrize("method", METHODS)
def test_a_running_route_that_stays_away_from_its_source_is_not_dropped(method):
    changes = {"minimize": ["changes"]}
    held = solved(mesh(LINE, "p", current=running("p", True), objective=changes), method)
    assert held.status == "infeasible" and held.warnings == []
    assert ("locked_route", "d") in [(each.kind, each.subject) for each in held.conflict]
    moved = solved(mesh(LINE, "p", current=running("p", False), objective=changes), method)
    assert (paths(moved.routes), moved.metrics["changes"]) == (["spt"], 1)


def test_a_route_that_stays_away_from_its_source_is_invalid_as_it_was_given():
    request = parse_request(mesh(LINE, "p", {"target": "s"}))
    report = evaluate_plan(request, parse_plan(running("p", False)))
    assert paths(report.routes) == ["p"] and [each.kind for each in report.violations] == ["path"]


def test_a_running_route_that_misnames_a_vnf_keeps_its_lock():
    links = {"sp": 9, "pt": 9, "sq": 1, "qt": 1}
    result = solved(mesh(links, "pq", current=running("spt", True, vnf="nat")))
    assert (paths(result.routes), result.warnings) == (["spt"], [])


@pytest.mark.parametrize(
    ("chain", "vnfs", "nodes"),
    [
        # Either order sends 100 Mbit/s into its first step, though each step could come second.
        (
            {"chain": ["f", "g"], "order": []},
            HALVING,
            {},
        ),
        # The flavor that is large enough fits only a host that is out of reach.
        (
            {"chain": ["f"]},
            [{"id": "f", "flavors": [fastpath("small", 1, 60), fastpath("large", 9, 200)]}],
            {"x": {"resources": {"cpu": 9}}},
        ),
    ],
)
def test_ample_links_are_not_blamed_for_small_instances(chain, vnfs, nodes):
    links = {pair: {"capacity_mbps": 1000} for pair in LINE} | {"xy": {"capacity_mbps": 10}}
    result = solved(mesh(links, "p", {"bandwidth_mbps": 100} | chain, nodes, vnfs=vnfs))
    assert result.conflict[0].kind == "too_large_for_instance"


@pytest.mark.parametrize("limits", [{}, {"instances": 1}])
@pytest.mark.parametrize("apart", [{"xy": 1}, {"tx": {"directed": True}}])
def test_room_on_a_host_that_is_out_of_reach_does_not_count(apart, limits):
    request = mesh(LINE | apart, "px", {"optional": True}, {"p": {"resources": {"cpu": 1}}})
    request["vnfs"] = [fastpath("fw", 1, 10)]
    request["demands"].append(request["demands"][0] | {"id": "e"})
    request["objective"]["limits"] = limits
    assert [each.reason for each in solved(request).unserved] == ["nodes_full"]


@pytest.mark.parametrize("others", [{}, {"xy": 1}])
def test_the_only_host_in_reach_is_not_called_a_cut_node(others):
    result = solved(mesh(LINE | {"sq": 1, "qt": 1} | others, "px", {"protect": "node"}))
    assert result.conflict[0].detail.endswith("the node p, the only host of fw in its reach")


def test_a_conflict_says_how_many_more_demands_are_too_slow():
    request = line_request(max_latency_ms=0.5)
    first = request.demands[0]
    request.demands += [first.model_copy(update={"id": name}) for name in ("x", "y")]
    request.demands.append(first.model_copy(update={"id": "patient", "max_latency_ms": 99}))
    lead = plain_conflict(Problem(request))[0]
    assert (lead.kind, lead.subject) == ("latency", first.id)
    assert lead.detail.endswith("; 2 more cannot be served for a like reason (x and y)")
