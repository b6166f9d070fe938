import math

import pytest

from app.model.members import EVERY, capacities
from app.model.problem import Problem
from app.model.subproblems import restricted
from app.solver.explain import plain_conflict
from app.solver.parameters import Counting
from tests.oracle import FEATURES, LOADS, REGIONS, minimum, random_request
from tests.support.diamond import demand, diamond, plan, problem_of


def conflict_of(data):
    return plain_conflict(problem_of(data))


def names(conflict):
    return [(finding.kind, finding.subject) for finding in conflict]


def only_on(vnf, node):
    return {"type": "only_on", "vnf": vnf, "nodes": [node]}


def test_latency_names_the_bound_and_the_fastest_route():
    conflict = conflict_of(diamond(demand("d1"), demand("d7", max_latency_ms=2)))
    assert names(conflict) == [("latency", "d7"), ("demand", "d7")]
    assert conflict[0].detail == "d7 allows 2 ms; its fastest route through fw takes at least 3 ms"


def test_latency_names_the_rule_that_forces_the_detour():
    conflict = conflict_of(diamond(demand("d", max_latency_ms=5), rules=[only_on("fw", "south")]))
    assert "at least 7 ms" in conflict[0].detail
    assert conflict[-1].model_dump() == {
        "kind": "only_on",
        "subject": "/rules/0",
        "detail": "fw may run only on south",
    }


def zigzag(**fields):
    rules = [only_on("fw", "south"), only_on("dpi", "north")]
    return diamond(demand("d", chain=["fw", "dpi"], max_latency_ms=9, **fields), rules=rules)


def test_latency_counts_the_way_between_the_hosts():
    assert "at least 10 ms" in conflict_of(zigzag())[0].detail


def test_a_spent_budget_weakens_the_test_and_never_falsifies_it(monkeypatch):
    monkeypatch.setattr(Counting, "path_budget", -1)
    monkeypatch.setattr(Counting, "search_budget", 0)
    assert conflict_of(zigzag()) == []


@pytest.mark.parametrize(
    "fields",
    [
        {"max_latency_ms": 3},
        {"max_latency_ms": 3 - 2e-6},
        {"max_latency_ms": 1, "latency_penalty_per_ms": 1},
        {"max_latency_ms": 1, "optional": True},
        {"mbps": 100.00009},
        {"mbps": 200, "max_paths": 2},
    ],
)
def test_what_just_fits_is_no_conflict(fields):
    assert conflict_of(diamond(demand("d", **fields))) == []


def test_links_without_latency_are_links():
    data = diamond(demand("d", max_latency_ms=1))
    for link in data["topology"]["links"]:
        link["latency_ms"] = 0
    assert conflict_of(data) == []


def test_no_path_against_directed_links():
    data = diamond(demand("back", source="b", target="a"))
    for link in data["topology"]["links"]:
        link["directed"] = True
    assert conflict_of(data)[0].detail == "back has no path from b to a through fw"


def test_no_host():
    conflict = conflict_of(diamond(demand("d"), cpu=0.5))
    assert conflict[0].kind == "no_host"
    assert conflict[0].detail == "d needs fw; no node with 1 cpu may run it"


def test_a_demand_larger_than_any_instance_unless_it_is_balanced():
    conflict = conflict_of(diamond(demand("d", 80), load=50))
    assert conflict[0].kind == "too_large_for_instance"
    assert "80 Mbit/s into one instance of fw, which takes at most 50" in conflict[0].detail
    assert conflict_of(diamond(demand("d", 80, balance_instances=True), load=50)) == []


def test_a_demand_larger_than_any_link():
    conflict = conflict_of(diamond(demand("d", 80), mbps=60))
    assert conflict[0].kind == "too_large_for_links"
    assert conflict[0].detail.endswith("a~north (a to north), has room for 60")


def test_a_rate_that_grows_past_the_links_behind_the_vnf():
    data = diamond(demand("d", 80))
    data["vnfs"][0]["rate_factor"] = 1.5
    assert conflict_of(data)[0].kind == "too_large_for_links"


def test_total_resources_names_only_the_demands_it_takes():
    large = [demand(f"d{number}", 60, chain=["fw", "dpi"]) for number in range(2)]
    conflict = conflict_of(diamond(demand("small", 1), *large, cpu=1.5, mbps=1000))
    assert names(conflict) == [("total_resources", "cpu"), ("demand", "d0"), ("demand", "d1")]
    assert conflict[0].detail.endswith("at least 4 cpu; the nodes that can host them have 3")


def test_a_crowd_of_demands_is_one_finding():
    conflict = conflict_of(diamond(*(demand(f"d{n}", 1) for n in range(500)), mbps=1000))
    assert names(conflict) == [("total_instances", "fw"), ("demand", EVERY)]
    assert "5 of fw (for 500 Mbit/s); at most 4 can run" in conflict[0].detail


def test_a_rule_against_a_limit():
    rules = [{"type": "spread", "vnf": "dpi", "min": 2}]
    conflict = conflict_of(diamond(demand("d"), rules=rules, objective={"limits": {"cpu": 1}}))
    assert names(conflict) == [("over_limit", "cpu"), ("spread", "/rules/0"), ("limit", "cpu")]


def test_the_links_of_one_node_are_a_cut():
    conflict = conflict_of(diamond(*(demand(f"d{n}", 70, chain=[]) for n in range(4))))
    assert conflict[0].detail == (
        "at least 210 Mbit/s must leave a, over links that have room for 200"
    )
    assert [subject for _, subject in names(conflict[1:])] == [
        "d0",
        "d1",
        "d2",
        "a~north",
        "a~south",
    ]


def test_a_bridge_in_the_middle_is_a_cut():
    data = diamond(*(demand(f"d{n}", 30, chain=[], target=end) for n, end in enumerate("cd")))
    data["topology"]["nodes"] += [{"id": name} for name in ("gate", "c", "d")]
    data["topology"]["links"] += [
        {"source": source, "target": target, "capacity_mbps": mbps}
        for source, target, mbps in [("b", "gate", 50), ("gate", "c", 100), ("gate", "d", 100)]
    ]
    conflict = conflict_of(data)
    assert conflict[0].detail.startswith("at least 60 Mbit/s must reach gate, c and d")
    assert names(conflict)[-1] == ("link_capacity", "b~gate")


def test_reserved_traffic_above_the_limit_needs_no_demand():
    data = diamond(demand("d"), objective={"limits": {"max_link_utilization": 0.5}})
    data["topology"]["links"][2]["reserved_mbps"] = 60
    assert names(conflict_of(data)) == [
        ("link_capacity", "a~south"),
        ("limit", "max_link_utilization"),
    ]


def test_locked_routes_that_have_outgrown_their_link():
    current = plan(d1="north", d2="north", d3="south")
    for route in current["routes"]:
        route["locked"] = True
    conflict = conflict_of(diamond(*(demand(f"d{n}", 60, []) for n in (1, 2, 3)), current=current))
    assert "a~north (a to north) carries 120 of 100 Mbit/s" in conflict[0].detail
    assert [subject for kind, subject in names(conflict) if kind == "locked_route"] == ["d1", "d2"]


@pytest.mark.slow
@pytest.mark.parametrize("more", [frozenset(), LOADS | REGIONS])
@pytest.mark.parametrize("first_seed", [0, 60])
def test_every_quick_conflict_is_infeasible_by_itself(first_seed, more):
    conflicts = 0
    for seed in range(first_seed, first_seed + 60):
        problem = Problem(random_request(seed, FEATURES | more))
        if conflict := plain_conflict(problem):
            conflicts += 1
            part = restricted(problem.request, [*conflict, *capacities(problem)])
            assert minimum(part, "instances") == math.inf, (seed, conflict)
    assert conflicts >= 3
