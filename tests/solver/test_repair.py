"""Failures and drains: who is excused, who gives way, and which of equal plans is taken."""

import copy

import pytest

from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan, parse_request
from app.solver.solve import solve
from tests.support.first_plan import AMPLE_S

METHODS = ["auto", "exact", "staged"]


def link(source, target, ms=1, mbps=1000):
    return {"source": source, "target": target, "capacity_mbps": mbps, "latency_ms": ms}


def demand(name, mbps=10, **more):
    ends = {"source": "a", "target": "b"}
    return {"id": name, **ends, "bandwidth_mbps": mbps, "chain": ["fw"], **more}


def diamond(*demands, ways="ns", **fields):
    """The earlier ways are the faster."""
    sites = [{"id": way, "resources": {"cpu": 8}} for way in ways]
    links = [each for ms, w in enumerate(ways, 1) for each in (link("a", w, ms), link(w, "b", ms))]
    return {
        "topology": {"nodes": [{"id": "a"}, {"id": "b"}, *sites], "links": links},
        "vnfs": [{"id": "fw", "resources": {"cpu": 1}}],
        "demands": list(demands),
        "objective": {"minimize": ["cpu", "latency"]},
        **fields,
    }


def solved(document, method="auto"):
    request = parse_request({**document, "solver": {"method": method, "time_limit_s": AMPLE_S}})
    result = solve(request)
    assert not [each for each in result.warnings if "fault" in each or "early" in each]
    if result.metrics:
        report = evaluate_plan(request, parse_plan(result.model_dump()))
        assert report.valid and lacks(report) == lacks(result)
    return result


def after(document, result, **states):
    """The re-plan in which these nodes and links have these states, and all others are up."""
    changed = copy.deepcopy(document)
    for part in (*changed["topology"]["nodes"], *changed["topology"]["links"]):
        part["state"] = states.get(part.get("id") or f"{part['source']}_{part['target']}", "up")
    objective = {"minimize": ["changes"], "tie_break": ["cpu", "latency"]}
    return {**changed, "current": result.model_dump(), "objective": objective}


def lacks(result):
    return {each.demand: each.lacks for each in result.degraded}


def hosts(routes):
    return {route.demand: route.path[route.functions[0].hop] for route in routes}


def steps(result):
    return [tuple(each.model_dump(exclude_none=True).values()) for each in result.actions]


@pytest.mark.parametrize("method", METHODS)
def test_after_a_cut_all_are_served_and_the_backup_comes_back_with_the_link(method):
    document = diamond(demand("voice", protect="node"), demand("web"))
    cut = solved(after(document, solved(document), a_n="down"), method)
    assert (cut.status, lacks(cut), cut.unserved) == ("optimal", {"voice": "backup"}, [])
    assert hosts(cut.routes)["voice"] == "s" and cut.degraded[0].reason == "unprotectable"
    assert [(each.name, each.value) for each in cut.repair] == [
        ("unrouted_priority", 0),
        ("unprotected_priority", 1),
    ]
    still_cut = solved(after(document, cut, a_n="down"), method)
    assert (lacks(still_cut), still_cut.actions) == ({"voice": "backup"}, [])
    mended = solved(after(document, still_cut), method)
    assert (mended.degraded, steps(mended)) == ([], [("reroute", "voice", True)])


def test_a_removed_link_excuses_nobody_and_the_conflict_points_to_its_state():
    document = diamond(demand("voice", protect="node"))
    replan = after(document, solved(document))
    del replan["topology"]["links"][0]
    result = solved(replan)
    assert result.status == "infeasible" and "`state: down`" in result.conflict[-1].detail


@pytest.mark.parametrize("method", METHODS)
def test_a_backup_gives_way_to_traffic(method):
    document = diamond(demand("voice", 600, protect="node"), demand("web", 600), ways="nsw")
    first = solved(document)
    result = solved(after(document, first, **{hosts(first.routes)["web"]: "down"}), method)
    assert (result.status, lacks(result)) == ("optimal", {"voice": "backup"})
    assert hosts(result.routes)["voice"] == hosts(first.routes)["voice"]


@pytest.mark.parametrize("method", METHODS)
def test_the_excused_go_by_priority_and_never_push_out_a_route_that_survived(method):
    document = diamond(
        demand("low", 400), demand("high", 400, priority=2), demand("stays", 500, within=["s"])
    )
    document["demands"][1]["avoid"] = document["demands"][0]["avoid"] = {"nodes": ["s"]}
    first = solved(document)
    for each in document["demands"]:
        each.pop("avoid", None)
    result = solved(after(document, first, n="down"), method)
    assert (lacks(result), result.metrics["changes"]) == ({"low": "route"}, 0)
    assert result.degraded[0].reason == "links_full"
    assert steps(result) == [("reroute", "low", True), ("reroute", "high")]
    assert result.actions[0].withdrawn


def test_a_demand_whose_end_is_down_is_withdrawn_and_a_new_one_there_is_infeasible():
    document = diamond(demand("web"))
    replan = after(document, solved(document), b="down")
    assert [(each.lacks, each.reason) for each in solved(replan).degraded] == [("route", "down")]
    result = solved({**replan, "demands": [demand("web"), demand("new")]})
    assert (result.status, result.conflict[0].kind) == ("infeasible", "down")


@pytest.mark.parametrize("lost", ["link", "site", "instance"])
def test_a_backup_that_names_something_removed_has_not_survived(lost):
    document = diamond(demand("voice", protect="node"))
    first = solved(document)
    way, other = hosts(first.routes)["voice"], hosts(first.backups)["voice"]
    replan = after(document, first, **{way: "down"})
    topology, current = replan["topology"], replan["current"]
    if lost == "link":
        topology["links"] = [each for each in topology["links"] if each["source"] != other]
    else:
        next(each for each in topology["nodes"] if each["id"] == other)["resources"] = (
            {} if lost == "site" else {"cpu": 0.5}
        )
    if lost == "instance":
        current["instances"] = [each for each in current["instances"] if each["node"] != other]
    assert lacks(solved(replan)) == {"voice": "route"}


def test_a_demand_that_runs_on_its_backup_alone_gives_way_too():
    document = diamond(demand("voice", 600, protect="node"), demand("web", 600), ways="nsw")
    first = solved(document)
    replan = after(document, first, **{hosts(first.routes)["web"]: "down"})
    replan["current"]["routes"] = [r for r in replan["current"]["routes"] if r["demand"] == "web"]
    assert lacks(solved(replan)) == {"voice": "backup"}


@pytest.mark.parametrize("method", METHODS)
def test_to_withdraw_a_demand_whose_shared_backup_has_no_room_is_no_change(method):
    document = diamond(demand("voice", 600, protect="link"), backup_capacity="shared")
    first = solved(document)
    replan = after(document, first, **{hosts(first.routes)["voice"]: "down"})
    replan["demands"] = [*document["demands"], demand("new", 600)]
    result = solved(replan, method)
    assert (result.status, lacks(result), result.metrics["changes"]) == (
        "optimal",
        {"voice": "route"},
        0,
    )
    assert steps(result) == [("reroute", "voice", True), ("reroute", "new")]


def test_no_plan_excuses_itself():
    plan = parse_plan({"degraded": [{"demand": "web", "lacks": "route"}]})
    report = evaluate_plan(parse_request(diamond(demand("web"), current={})), plan)
    assert (report.degraded, [each.kind for each in report.violations]) == ([], ["unserved"])


@pytest.mark.parametrize("method", METHODS)
def test_a_drained_site_is_left_make_before_break_and_its_locks_and_rules_give_way(method):
    document = diamond(demand("web"), rules=[{"type": "require", "vnf": "fw", "nodes": ["n"]}])
    replan = after(document, solved(document), n="drained")
    replan["current"]["instances"][0]["locked"] = replan["current"]["routes"][0]["locked"] = True
    result = solved(replan, method)
    assert [step[:2] for step in steps(result)] == [
        ("start", "fw-s-1"),
        ("reroute", "web"),
        ("stop", "fw-n-1"),
    ]
    assert [warning.partition(":")[0] for warning in result.warnings] == [
        "A lock is void",
        "A lock is void",
        "Taken out of the rule /rules/0",
    ]


def test_a_drained_node_forwards_and_a_drained_link_does_not():
    document = diamond(demand("web", chain=[]))
    first = solved(document)
    assert solved(after(document, first, n="drained")).actions == []
    assert solved(after(document, first, n_b="drained")).routes[0].path == ["a", "s", "b"]
    assert solved(after(document, first, n_b="drained", s_b="drained")).status == "infeasible"


def test_a_demand_that_has_left_is_withdrawn_before_its_successor_comes():
    document = diamond(demand("old", 700), ways="n")
    result = solved({**after(document, solved(document)), "demands": [demand("new", 700)]})
    assert steps(result) == [("reroute", "old", True), ("reroute", "new")]
    assert result.actions[0].withdrawn and result.metrics["changes"] == 0


@pytest.mark.parametrize("method", [*METHODS, "search"])
def test_an_order_is_placed_at_the_least_cost_among_the_fewest_changes(method):
    document = diamond(demand("first", 900))
    for link_ in document["topology"]["links"]:
        link_["capacity_mbps"] = 10_000
    document["vnfs"][0]["latency"] = {"model": "fastpath", "latency_ms": 0, "max_load_mbps": 1000}
    for node, price in zip(document["topology"]["nodes"][2:], (8000, 5000), strict=True):
        node["cost"] = {"active": price}
    first = solved({**document, "objective": {"minimize": ["cost"]}})
    order = {**after(document, first), "demands": [demand("first", 900), demand("second", 200)]}
    order["objective"]["tie_break"] = ["cost"]
    result = solved(order, method)
    assert (result.metrics["changes"], result.metrics["cost"]) == (1, 5000)
    assert [each.name for each in result.objectives] == ["changes"]


def test_a_re_plan_for_cores_changes_no_more_than_it_needs():
    document = diamond(*(demand(f"d{number}") for number in range(4)))
    current = solved(
        {**document, "rules": [{"type": "only_on", "vnf": "fw", "nodes": ["s"]}]}
    ).model_dump()
    current["instances"].append({"id": "idle", "vnf": "fw", "node": "n"})
    result = solved({**document, "current": current, "objective": {"minimize": ["cpu"]}})
    assert [step[:2] for step in steps(result)] == [("stop", "idle")]
