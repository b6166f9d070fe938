import math
import time

import networkx as nx
import pytest

from app.model.members import EVERY
from app.model.problem import Problem
from app.model.subproblems import restricted
from app.scenarios import carrier, paper_case
from app.solver.explain.deletion_filter import find_conflicts
from app.solver.schedule import DECIDERS
from tests.oracle import FEATURES, LOADS, REGIONS, SHARES, minimum, random_request
from tests.support.diamond import demand, diamond, plan, problem_of


def smallest_conflict(problem):
    *_, last = find_conflicts(DECIDERS, problem, time.monotonic() + 120)
    return last


def names(data):
    return {(finding.kind, finding.subject) for finding in smallest_conflict(problem_of(data))}


def test_demands_that_fit_in_total_but_cannot_be_packed():
    large = [demand(f"d{number}", 60, chain=[]) for number in range(3)]
    found = names(diamond(demand("small", 1), *large))
    assert {subject for kind, subject in found if kind == "demand"} == {"d0", "d1", "d2"}
    assert sorted(kind for kind, _ in found if kind != "demand") == ["link_capacity"] * 2


def test_a_rule_against_a_latency_bound():
    rules = [
        {"type": "spread", "vnf": "fw", "min": 1},
        {"type": "anti_affinity", "vnfs": ["fw", "dpi"]},
    ]
    both = demand("both", chain=["fw", "dpi"], max_latency_ms=5)
    assert names(diamond(demand("other", max_latency_ms=9), both, rules=rules)) == {
        ("demand", "both"),
        ("latency", "both"),
        ("anti_affinity", "/rules/1"),
    }


def test_a_lock_against_a_new_demand():
    current = plan(old="north")
    current["routes"][0]["locked"] = True
    demands = demand("old", 60, []), demand("new", 60, [], max_latency_ms=2)
    assert names(diamond(*demands, current=current)) > {
        ("demand", "old"),
        ("locked_route", "old"),
        ("demand", "new"),
        ("latency", "new"),
    }


def test_the_papers_case_with_too_few_hops_comes_down_to_demands_and_that_limit():
    request = paper_case("internet", "fastpath", 15, 0)
    request.objective.limits["hops"] = 20
    *demands, limit = smallest_conflict(Problem(request))
    assert limit.detail == "hops is limited to 20"
    assert {finding.kind for finding in demands} == {"demand"}
    network = nx.Graph([(link.source, link.target) for link in request.topology.links])
    named = [each for each in request.demands if each.id in {f.subject for f in demands}]
    hops = [nx.shortest_path_length(network, each.source, each.target) for each in named]
    assert sum(hops) - min(hops) <= 20 < sum(hops)


def test_with_no_time_the_conflict_is_the_whole_request_in_a_few_lines():
    (conflict,) = find_conflicts(DECIDERS, Problem(carrier(100, 200, 0)), time.monotonic())
    assert ("demand", EVERY, "200 demands, too many to list") in [
        (finding.kind, finding.subject, finding.detail) for finding in conflict
    ]
    assert len(conflict) < 60


@pytest.mark.slow
@pytest.mark.parametrize(("first_seed", "more"), [(80, set()), (110, set()), (80, LOADS | REGIONS)])
def test_every_conflict_is_infeasible_and_has_no_spare_member(first_seed, more):
    checked = 0
    for seed in range(first_seed, first_seed + 30):
        request = random_request(seed, more | (FEATURES if seed % 4 == 0 else FEATURES - SHARES))
        if minimum(request, "instances") < math.inf:
            continue
        checked += 1
        conflict = smallest_conflict(Problem(request))
        assert minimum(restricted(request, conflict), "instances") == math.inf, (seed, conflict)
        for member in conflict:
            rest = restricted(request, [other for other in conflict if other != member])
            assert minimum(rest, "instances") < math.inf, (seed, member, conflict)
    assert checked >= 3
