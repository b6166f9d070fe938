"""Each feature changes an answer that can be checked by hand, whichever method solves it."""

import pytest

from tests.support.first_plan import solve_until
from tests.support.two_ways import demand, fastpath, standard, two_ways

UTILIZATION = "max_link_utilization"
FW_ONLY = [demand(chain=["fw"])]
ONE_CORE_EACH = {name: {"resources": {"cpu": 1}} for name in ("near", "rack", "far")}
DEAR_WEST = {"far": {"cost": {"active": 10}}}
DPI_HALVES = {"fw": {"latency": fastpath(50)}, "dpi": {"rate_factor": 0.5}}
SMALL = {"id": "small", "resources": {"cpu": 2}, "latency": fastpath(50)}
LARGE = {"id": "large", "resources": {"cpu": 3}, "latency": fastpath(100)}


def rule(kind, **fields):
    return {"rules": [{"type": kind, **fields}]}


def several(count, **fields):
    return {"demands": [demand(f"d{number}", **fields) for number in range(count)]}


def flavors(*templates):
    return {"vnfs": {"fw": {"resources": {}, "flavors": list(templates)}}}


# The objective; the plain request and its optimum; what the feature changes, and the new optimum.
CASES = {
    "affinity brings an idle instance": (
        *("cpu", {"demands": FW_ONLY}, 1),
        *(rule("affinity", vnfs=["fw", "dpi"]), 2),
    ),
    "affinity by zone needs no common node": (
        *("cpu", {"demands": FW_ONLY, "sites": ONE_CORE_EACH}, 1),
        *(rule("affinity", vnfs=["fw", "dpi"], scope="zone"), 2),
    ),
    "anti-affinity sends one step to the rack": (
        *("latency", {}, 2),
        *(rule("anti_affinity", vnfs=["fw", "dpi"]), 3),
    ),
    "anti-affinity by zone sends it to the west": (
        *("latency", {}, 2),
        *(rule("anti_affinity", vnfs=["fw", "dpi"], scope="zone"), 8),
    ),
    "spread": ("cpu", {}, 2, rule("spread", vnf="fw", min=3), 4),
    "spread by zone opens the west": (
        *("cost", {"sites": DEAR_WEST, **rule("spread", vnf="fw", min=2)}, 0),
        *(rule("spread", vnf="fw", min=2, scope="zone"), 10),
    ),
    "require": ("cpu", {}, 2, rule("require", vnf="fw", nodes=["rack", "far"]), 3),
    "require with a count, by label": (
        *("cpu", {}, 2),
        *(rule("require", vnf="nat", nodes={"labels": {"zone": "east"}}, count=1), 3),
    ),
    "only_on": ("latency", {}, 2, rule("only_on", vnf="fw", nodes=["rack"]), 3),
    "never_on by label": (
        *("latency", {}, 2),
        *(rule("never_on", vnf="fw", nodes={"labels": {"zone": "east"}}), 6),
    ),
    "isolation": ("cpu", several(2), 2, rule("isolation", demands=["d0", "d1"]), 4),
    "a free order halves the rate before the firewall": (
        *("cpu", {"vnfs": DPI_HALVES, **several(2)}, 3),
        *(several(2, order=[]), 2),
    ),
    "a partial order forbids that": (
        *("cpu", {"vnfs": DPI_HALVES, **several(2, chain=["dpi", "nat", "fw"])}, 3),
        *(several(2, chain=["dpi", "nat", "fw"], order=[["fw", "dpi"]]), 4),
    ),
    "one large flavor beats two small": (
        *("cpu", {**several(2, chain=["fw"]), **flavors(SMALL)}, 4),
        *(flavors(SMALL, LARGE), 3),
    ),
    "routing takes all cores of the near site": (
        *("latency", {}, 2),
        *({"sites": {"near": {"routing_load": {"cpu": 0.05}}}}, 6),
    ),
    "balancing fills the instances": (
        *("cpu", {"vnfs": DPI_HALVES, **several(3, bandwidth=30, chain=["fw"])}, 3),
        *(several(3, bandwidth=30, chain=["fw"], balance_instances=True), 2),
    ),
    "balancing over four instances quarters their latency": (
        *("latency", {"vnfs": {"fw": {"latency": standard(0.1)}}, "demands": FW_ONLY}, 6),
        *(several(1, chain=["fw"], balance_instances=True), 3),
    ),
    "two paths halve the utilization": (UTILIZATION, {}, 0.4, several(1, max_paths=2), 0.2),
    "one rate change per node": (
        *("latency", {"vnfs": {"fw": {"rate_factor": 0.9}, "dpi": {"rate_factor": 1.1}}}, 2),
        *(rule("one_rate_change_per_node"), 3),
    ),
    "simple routing cannot return from the rack": (
        *("latency", rule("never_on", vnf="fw", nodes=["near"]), 3),
        *({"routing": "simple"}, 6),
    ),
    "a soft bound is paid for": (
        *("cost", {}, 0),
        *(several(1, max_latency_ms=0.5, latency_penalty_per_ms=4), 6),
    ),
}


# The search balances a step only to make it fit, and its shares only come close to the best.
BEYOND_THE_SEARCH = "balancing over four instances quarters their latency"
SEARCH_MARGIN = 1e-3


def assert_reaches(optimum, objective, fields, method):
    """Search alone seldom has a proof, so it is stopped once it is there."""
    request = two_ways(objective, solver={"method": method}, **fields)
    expected = pytest.approx(optimum, abs=SEARCH_MARGIN if method == "search" else 1e-6)
    result = solve_until(request, lambda r: method == "search" and r.metrics[objective] == expected)
    assert result.metrics[objective] == expected
    assert result.status == "optimal" or method == "search"
    assert not result.violations and not result.warnings


@pytest.mark.parametrize(
    ("name", "method"),
    [
        (name, method)
        for name in CASES
        for method in ("auto", "search", "exact", "staged")
        if (name, method) != (BEYOND_THE_SEARCH, "search")
    ],
)
def test_the_feature_changes_the_answer(name, method):
    objective, plain, before, feature, after = CASES[name]
    assert_reaches(before, objective, plain, method)
    assert_reaches(after, objective, plain | feature, method)
