"""Replies, periods, shared backups and regions, on cases that are worked out by hand."""

from pathlib import Path

import pytest
import yaml

from app.plan.failures import list_failures
from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan, parse_request
from tests.support.meshes import METHODS, mesh, paths, solved
from tests.support.relaxing import fastpath

TWO_WAYS = {"sp": 1, "pt": 1, "sq": 2, "qt": 2}
ONE_WAY = {"directed": True}


def case(name):
    return yaml.safe_load((Path(__file__).parent / "cases" / f"{name}.yaml").read_text())


def with_demands(document, *changes):
    """One copy of the document's demand for each dict of changes."""
    [first] = document["demands"]
    return document | {"demands": [first | {"id": f"d{n}"} | c for n, c in enumerate(changes)]}


@pytest.mark.parametrize("method", METHODS)
def test_replies_pass_the_firewall_of_their_requests(method):
    document = case("replies")
    assert solved(document).metrics["instances"] == 2
    document["demands"] = [each | {"return_mbps": 500} for each in document["demands"][::2]]
    result = solved(document, method)
    assert [each.load_mbps for each in result.instances] == [600] * 3
    assert [route.return_rates_mbps for route in result.routes] == [[500, 500]] * 3
    assert {(e.source, e.load_mbps) for e in result.links} >= {("cust", 300), ("inet", 1500)}


@pytest.mark.parametrize("method", METHODS)
def test_traffic_stays_in_its_region(method):
    document = case("region")
    assert solved(document).routes[0].path == ["gnb", "abroad", "edge"]
    document["demands"][0]["within"] = {"labels": {"region": "south"}}
    assert solved(document, method).routes[0].path == ["gnb", "mid", "edge"]


def test_a_cable_fails_once_under_its_first_link_with_the_risks_of_both():
    back = ONE_WAY | {"availability": 0.9, "risks": ["duct"]}
    links = {"ts": back, "st": ONE_WAY | {"reverse": "ts", "availability": 0.99}}
    request = parse_request(mesh(links))
    plan = parse_plan({"routes": [{"demand": "d", "path": ["s", "t"]}]})
    failures = [(each.kind, each.subject, each.lost) for each in list_failures(request, plan)]
    assert failures == [("link", "ts", ["d"]), ("risk", "duct", ["d"])]
    assert evaluate_plan(request, plan).routes[0].availability == pytest.approx(0.9)


NO_WAY = [
    (TWO_WAYS, {"within": ["s", "t"]}, "within", ["within"]),
    (TWO_WAYS, {"avoid": {"nodes": ["p"], "links": ["qt"]}}, "avoid", ["avoid"]),
    (TWO_WAYS, {"within": ["p"], "avoid": {"links": ["pt"]}}, "avoid", ["within", "avoid"]),
    (TWO_WAYS, {"within": ["q"], "max_latency_ms": 3}, "latency", ["within"]),
    ({"sp": 1, "pt": ONE_WAY}, {"return_mbps": 1}, "reverse", ["reverse"]),
    (TWO_WAYS | {"pt": ONE_WAY}, {"return_mbps": 1, "within": ["p"]}, "within", ["reverse"]),
    (TWO_WAYS | {"pt": ONE_WAY}, {"return_mbps": 1, "max_latency_ms": 3}, "latency", ["reverse"]),
]


@pytest.mark.parametrize(("links", "demand", "code", "fields"), NO_WAY)
def test_a_demand_that_is_left_no_way_is_told_by_which_fields(links, demand, code, fields):
    [unserved] = solved(mesh(links, "pq", demand | {"optional": True})).unserved
    lead, *members = solved(mesh(links, "pq", demand)).conflict
    assert (unserved.reason, lead.kind) == (code, code)
    assert all(f"`{field}`" in each.detail for field in fields for each in (unserved, lead))
    assert {each.kind for each in members} >= demand.keys() & {"within", "avoid"}
    assert solved(mesh(links, "pq")).routes


@pytest.mark.parametrize("bound", [{"max_hops": 2}, {"protect": "link"}])
def test_a_conflict_between_a_region_and_another_bound_names_both(bound):
    links = {"sp": 1, "pt": 1, "sq": 1, "qr": 1, "rt": 1}
    result = solved(mesh(links, "", bound | {"avoid": {"nodes": ["p"]}}))
    other = "hops" if "max_hops" in bound else "protection"
    assert {each.kind for each in result.conflict} >= {"avoid", other}


def test_a_locked_route_outside_its_region_names_the_region():
    current = {"routes": [{"demand": "d", "path": list("spt"), "locked": True}]}
    result = solved(mesh(TWO_WAYS, "", {"within": ["q"]}, current=current))
    assert {each.kind for each in result.conflict} >= {"locked_route", "within"}


def test_free_hosts_outside_a_region_do_not_make_its_reason_false():
    small = {"p": {"resources": {"cpu": 1}}}
    document = mesh(TWO_WAYS, "pq", {"within": ["p"]}, small, vnfs=[fastpath("fw", 1, 10)])
    [unserved] = solved(with_demands(document, {}, {"optional": True})).unserved
    assert unserved.reason == "nodes_full" and "`within`" in unserved.detail


def test_a_conflict_names_the_period_that_is_too_busy():
    document = mesh({"st": 1}, "", {"bandwidth_mbps": 80}, periods=["day", "night"])
    assert solved(with_demands(document, {"profile": [1, 0.2]}, {"profile": [0.2, 1]})).routes
    result = solved(with_demands(document, {"profile": [1, 0.5]}, {"profile": [0.2, 1]}))
    assert result.conflict[0].detail.startswith("in the period night, at least 120 Mbit/s")


def test_a_reason_names_the_period_that_is_full_though_another_has_more_traffic():
    document = mesh({"st": 1, "xy": 1}, "", {"bandwidth_mbps": 80}, periods=["day", "night"])
    elsewhere = {"source": "x", "target": "y", "bandwidth_mbps": 100, "profile": [1, 0]}
    result = solved(with_demands(document, {"profile": [0, 1]}, elsewhere, {"optional": True}))
    [unserved] = result.unserved
    assert unserved.reason == "links_full" and unserved.detail.startswith("in the period night")


def test_a_link_that_is_kept_free_for_a_backup_is_not_said_to_have_room():
    document = mesh(TWO_WAYS, "", {"bandwidth_mbps": 80}, backup_capacity="shared")
    [unserved] = solved(with_demands(document, {"protect": "link"}, {"optional": True})).unserved
    assert unserved.detail.endswith("within all capacities, in every single failure")
    assert "no single link" not in unserved.detail


def test_an_overload_names_its_period_and_failure():
    demand = {"bandwidth_mbps": 60, "protect": "link", "profile": [0.5, 1]}
    links = TWO_WAYS | {"qt": {"capacity_mbps": 50}}
    document = mesh(links, "", demand, periods=["day", "night"], backup_capacity="shared")
    route, backup = ({"demand": "d", "path": list(path)} for path in ("spt", "sqt"))
    plan = parse_plan({"routes": [route], "backups": [backup]})
    [violation] = evaluate_plan(parse_request(document), plan).violations
    assert violation.detail.endswith("60 of 50 Mbit/s in the period night when the node p fails")


@pytest.mark.parametrize("method", METHODS)
def test_two_routes_that_fail_apart_share_the_way_of_their_backups(method):
    links = TWO_WAYS | {"sr": 9, "rt": 9}
    document = mesh(links, "", {"bandwidth_mbps": 100, "protect": "node"})
    assert solved(with_demands(document, {}, {})).status == "infeasible"
    result = solved(with_demands(document | {"backup_capacity": "shared"}, {}, {}), method)
    assert (sorted(paths(result.routes)), paths(result.backups)) == (["sqt", "srt"], ["spt"] * 2)
