"""Backups and availability targets, on cases that are worked out by hand."""

import json
import threading

import pytest

from app.plan.failures import list_failures
from app.plan.given_plans import evaluate_plan
from app.scenarios import carrier
from app.schema.plan import Plan
from app.schema.validation import InvalidInput, parse_plan, parse_request
from app.solver.solve import solve
from tests.support.meshes import METHODS, mesh, paths, solved

TWO_WAYS = {"sa": 1, "at": 1, "sb": 2, "bt": 2}
THREE_WAYS = TWO_WAYS | {"sc": 3, "ct": 3}
# Two diamonds that meet in m.
BOW_TIE = {"sa": 1, "am": 1, "sb": 2, "bm": 2, "mc": 1, "ct": 1, "me": 2, "et": 2}
NODE, LINK = {"protect": "node"}, {"protect": "link"}


def fallible(links, availability):
    return {pair: {"latency_ms": ms, "availability": availability} for pair, ms in links.items()}


def details(result):
    assert result.status == "infeasible"
    return " | ".join(finding.detail for finding in result.conflict)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("protect", ["link", "node"])
def test_the_shortest_route_is_given_up_where_it_blocks_every_backup(method, protect):
    trap = {"sa": 1, "ab": 1, "bt": 1, "ac": 4, "ct": 4, "se": 5, "eb": 5}
    links = {pair: {"latency_ms": ms, "directed": True} for pair, ms in trap.items()}
    result = solved(mesh(links, demand={"protect": protect}), method)
    assert (paths(result.routes), paths(result.backups)) == (["sact"], ["sebt"])


@pytest.mark.parametrize("method", METHODS)
def test_a_backup_avoids_risks_and_counts_in_every_metric(method):
    links = THREE_WAYS | {pair: {"latency_ms": 1, "risks": ["duct"]} for pair in ("sa", "bt")}
    result = solved(mesh(links, "abc", NODE), method)
    assert (paths(result.routes), paths(result.backups)) == (["sat"], ["sct"])
    assert [result.metrics[name] for name in ("latency", "hops", "cpu")] == [8, 4, 2]


@pytest.mark.parametrize("method", METHODS)
def test_a_fixed_end_and_its_risks_may_be_shared_but_not_an_instance_on_it(method):
    links = {pair: {"latency_ms": ms, "risks": ["power"]} for pair, ms in TWO_WAYS.items()}
    result = solved(mesh(links, "s", NODE, {"s": {"risks": ["power"]}}), method)
    assert [instance.node for instance in result.instances] == ["s", "s"]


def test_link_protection_may_share_a_node_which_then_counts_once():
    result = solved(mesh(fallible(BOW_TIE, 0.9), "", LINK, {"m": {"availability": 0.99}}))
    assert result.routes[0].availability == pytest.approx(0.99 * (1 - (1 - 0.9**4) ** 2))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("target", "backups"), [(0.9801, []), (0.9802, ["sbt"])])
def test_a_target_gets_a_backup_only_where_one_route_falls_short(method, target, backups):
    result = solved(mesh(fallible(TWO_WAYS, 0.99), demand={"min_availability": target}), method)
    assert (paths(result.routes), paths(result.backups)) == (["sat"], backups)


@pytest.mark.parametrize("method", ["auto", "exact"])
def test_a_pair_that_only_the_relaxation_admits_is_cut_off(method):
    links = fallible(TWO_WAYS, 0.9) | fallible({"sa": 1, "at": 1}, 0.99)
    links |= fallible({"sc": 3, "ct": 3}, 0.95)
    result = solved(mesh(links, demand={"min_availability": 0.998}), method)
    assert (result.status, paths(result.backups)) == ("optimal", ["sct"])


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        (mesh({"sa": 1, "ab": 1, "bt": 1, "at": 1}, demand=LINK), "depends on the bridge sa"),
        (mesh(BOW_TIE, demand=NODE), "depends on the cut node m"),
        (mesh(TWO_WAYS | {p: {"risks": ["duct"]} for p in ("sa", "bt")}, demand=LINK), "risk duct"),
        (mesh(TWO_WAYS, demand=LINK | {"max_latency_ms": 3}), "within 3 ms depends on the link"),
        (mesh(TWO_WAYS, "a", NODE), "the node a, the only host of fw"),
    ],
)
def test_a_demand_that_cannot_be_protected_is_told_why(request_, cause):
    assert cause in details(solved(request_))
    request_["demands"][0]["optional"] = True
    result = solved(request_)
    assert (result.status, result.routes, result.backups) == ("optimal", [], [])
    assert result.unserved[0].reason == "unprotectable" and cause in result.unserved[0].detail


def test_a_bridge_is_named_in_a_large_network_too():
    request = carrier(300, 60)
    for demand in request.demands:
        demand.protect, demand.max_latency_ms = "link", None
    assert "depends on the bridge" in details(solve(request))


def test_one_instance_cannot_serve_a_route_and_its_backup():
    request = mesh(TWO_WAYS, "ab", LINK, vnfs=[{"id": "fw", "max_instances": 1}])
    assert "a route and its backup share none" in details(solved(request))


@pytest.mark.parametrize(
    ("links", "target", "best"),
    [
        (fallible(TWO_WAYS, 0.99), 0.99999, 1 - (1 - 0.99**2) ** 2),
        (fallible(TWO_WAYS, 0.99) | fallible({"bt": 1}, 0.9), 0.999, 1 - 0.0199 * 0.109),
        (fallible({"sa": 1, "at": 1}, 0.99), 0.999, 0.99**2),
    ],
)
def test_an_unreachable_target_is_told_the_best_that_can_be_reached(links, target, best):
    result = solved(mesh(links, demand={"min_availability": target}))
    assert f"that it can reach, even on its own, is {best:.12g}" in details(result)


def replanned(links, hosts, change, method):
    current = solved(mesh(THREE_WAYS, "abc", NODE)).model_dump(mode="json")
    assert [route["path"][1] for route in current["routes"] + current["backups"]] == ["a", "b"]
    objective = {"minimize": ["changes", "latency"]}
    return solved(mesh(links, hosts, NODE | change, current=current, objective=objective), method)


@pytest.mark.parametrize("method", METHODS)
def test_a_replan_keeps_backups(method):
    result = replanned(THREE_WAYS | {"sc": 0, "ct": 0}, "abc", {}, method)
    assert (result.metrics["changes"], result.actions, paths(result.backups)) == (0, [], ["sbt"])


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("loss", ["link", "servers"])
def test_a_surviving_backup_becomes_the_route_and_gets_a_backup(method, loss):
    links = {pair: ms for pair, ms in THREE_WAYS.items() if (pair, loss) != ("at", "link")}
    hosts = "abc" if loss == "link" else "bc"
    result = replanned(links | {"sc": 0, "ct": 0}, hosts, {"max_hops": 2}, method)
    assert (paths(result.routes), paths(result.backups)) == (["sbt"], ["sct"])
    [start, reroute] = [action for action in result.actions if action.action != "stop"]
    assert (start.node, reroute.demand, reroute.backup_only) == ("c", "d", None)


@pytest.mark.parametrize("method", METHODS)
def test_a_backup_that_must_move_is_one_change_and_moves_no_traffic(method):
    result = replanned(THREE_WAYS | {"bt": 20}, "abc", {"max_latency_ms": 9}, method)
    assert (paths(result.routes), paths(result.backups)) == (["sat"], ["sct"])
    assert result.metrics["changes"] == 2  # with the instance that starts
    assert [each.backup_only for each in result.actions if each.demand] == [True]


@pytest.mark.parametrize(
    ("demand", "routes", "backups", "kinds"),
    [
        (LINK, ["samct"], ["sbmet"], []),
        (NODE, ["samct"], ["sbmet"], ["disjointness"]),
        (LINK, ["samct"], ["sbmamet"], ["disjointness"]),
        (LINK, ["samct"], [], ["protection"]),
        (LINK | {"optional": True}, [], ["samct"], ["protection"]),
        ({}, ["samct"], ["sbmet"], ["protection"]),
        (LINK | {"max_latency_ms": 7}, ["samct"], ["sbmet"], ["latency"]),
        ({"min_availability": 0.9**4}, ["samct"], [], []),
        ({"min_availability": 0.9**4 + 1e-6}, ["samct"], [], ["availability"]),
    ],
)
def test_the_evaluator_checks_a_pair(demand, routes, backups, kinds):
    lists = {"routes": routes, "backups": backups}
    plan = {name: [{"demand": "d", "path": list(p)} for p in own] for name, own in lists.items()}
    request = parse_request(mesh(fallible(BOW_TIE, 0.9), demand=demand))
    assert [each.kind for each in evaluate_plan(request, parse_plan(plan)).violations] == kinds


@pytest.mark.parametrize("field", [LINK, {"min_availability": 0.9}])
def test_a_split_demand_is_refused_a_backup(field):
    with pytest.raises(InvalidInput, match=f"/demands/0/{next(iter(field))}: .* must be 1"):
        parse_request(mesh(TWO_WAYS, demand=field | {"max_paths": 2}))


def assert_survives_any_failure(request):
    stop = threading.Event()
    result = solve(request, lambda _, found: stop.set() if found else None, stop)
    assert len(result.backups) == len(request.demands)
    failures = list_failures(request, Plan.model_validate(result.model_dump()))
    assert failures and not any(failure.lost for failure in failures)


def test_no_single_failure_loses_a_demand_of_a_generated_network():
    assert_survives_any_failure(carrier(60, 150, protect="node"))


def test_no_single_failure_loses_a_demand_of_the_national_network(shared):
    document = json.loads((shared / "benchmarks/protected/national.json").read_text())
    assert_survives_any_failure(parse_request(document))
