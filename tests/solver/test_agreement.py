"""On small random requests, the methods agree with brute force.

`VNFPR_TEST_SEEDS=200` tries that many of each family in place of the quick sample.
"""

import os

import pytest

from app.plan.given_plans import evaluate_plan
from app.schema.plan import Plan
from app.solver.solve import solve
from harness.requests import with_solver
from harness.wrong_answers import ranked
from tests.oracle import (
    BASE,
    FEATURES,
    LOADS,
    PROTECTION,
    RANKS,
    REFINEMENTS,
    REGIONS,
    SERVICES,
    SHARES,
    brute_force,
    random_request,
    ways_to_degrade,
)
from tests.support.first_plan import AMPLE_S, first_plan

WHOLE = FEATURES - SHARES - {"magnitudes"}
FLOWING = WHOLE | SERVICES | PROTECTION | LOADS | REGIONS
# The features to draw from, those always present, and the number of requests.
FAMILIES = {
    "base": (BASE, (), 60),
    "refinements": (BASE | REFINEMENTS, (), 30),
    "split": (WHOLE, ("split",), 10),
    "balanced": (WHOLE | SHARES, ("balance",), 10),
    "re-plans": (WHOLE, ("current",), 10),
    "admission": (WHOLE, ("optional",), 10),
    "awkward numbers": (WHOLE, ("decimals", "magnitudes"), 10),
    "open ends": (FEATURES | SERVICES, ("open_ends",), 10),
    "budgets and prices": (WHOLE | SERVICES, ("jitter", "hops", "site_prices"), 10),
    "backups": (WHOLE | SERVICES | PROTECTION, ("protect",), 10),
    "availability": (WHOLE | SERVICES | PROTECTION | {"balance"}, ("availability",), 20),
    "re-plans with backups": (WHOLE | PROTECTION, ("protect", "current"), 10),
    "replies": (BASE | {"traffic_factor"}, ("replies",), 20),
    "cables": (BASE | SERVICES | PROTECTION | {"replies", "avoid"}, ("cables",), 20),
    "periods": (BASE | REFINEMENTS, ("periods",), 20),
    "shared backups": (BASE | PROTECTION, ("shared",), 20),
    "regions": (BASE | {"risks", "protect", "open_ends"}, ("within", "avoid"), 20),
    "tenants": (WHOLE | {"protect"}, ("tenants",), 10),
    "loads and regions": (FLOWING, (), 20),
    "all loads at once": (FLOWING, tuple(LOADS), 20),
    "split loads": (FLOWING, ("split", "replies", "periods"), 10),
    "balanced loads": (FLOWING, ("balance", "periods", "shared"), 10),
    "re-plans with loads": (FLOWING, ("current", "replies", "periods"), 10),
    "re-plans with shared backups": (FLOWING, ("current", "shared"), 10),
    "states": (BASE | REFINEMENTS, ("states",), 20),
    "states and rules": (BASE, ("states", "require"), 10),
    "states and backups": (BASE | {"risks", "cables"}, ("states", "protect"), 20),
    "states and targets": (BASE | PROTECTION, ("states", "availability"), 20),
    "states and shared backups": (BASE | PROTECTION, ("states", "shared"), 20),
    "states and admission": (BASE | PROTECTION, ("states", "optional", "protect"), 20),
    "states and shares": (WHOLE | SHARES, ("states", "split"), 10),
    "states and loads": (FLOWING, ("states",), 20),
}


def solved(request, method):
    solver = request.solver.model_copy(update={"method": method, "time_limit_s": AMPLE_S})
    return solve(request.model_copy(update={"solver": solver}))


def assert_valid(request, result):
    assert not [
        text for text in result.warnings if "Internal fault" in text or "ended early" in text
    ]
    if result.status in ("optimal", "feasible"):
        report = evaluate_plan(request, Plan.model_validate(result.model_dump()))
        assert report.violations == []
        assert report.metrics == pytest.approx(result.metrics)


def assert_optimal(request, result, optima):
    assert_valid(request, result)
    assert result.status == ("optimal" if optima else "infeasible")
    # A rank in which no demand can lose anything is not reported.
    values = {name: 0 for name in RANKS if name in (optima or ())}
    values |= {each.name: each.value if each.best is None else each.best for each in ranked(result)}
    # The oracle's shares use all of each limit's tolerance, and each objective hands that on.
    has_shares = any(d.balance_instances or d.max_paths > 1 for d in request.demands)
    margin = 1e-4 if has_shares else 2e-6
    assert values == pytest.approx(optima or {}, rel=margin, abs=margin)
    if optima and RANKS[0] in optima and not has_shares:
        lacks = {each.demand: each.lacks for each in result.degraded}
        assert lacks in ways_to_degrade(request, optima)


def must_find_a_plan(request, optima):
    """Under a limit, the few plans that are left may be beyond a heuristic."""
    return bool(optima) and not request.objective.limits


def assert_not_contradicted(request, result, optima):
    assert_valid(request, result)
    right = ["optimal", "feasible"] if optima else ["infeasible"]
    assert result.status in right + ["unknown"] * (not must_find_a_plan(request, optima))
    if result.objectives:
        first = ranked(result)[0]
        assert first.bound <= optima[first.name] + 2e-6 * max(1, first.bound)


def check(family, seed):
    features, always, _ = FAMILIES[family]
    request = random_request(seed, features, always=always)
    optima = brute_force(request)
    for method in ("exact", "auto", "staged")[: 3 if seed % 4 == 0 else 2]:
        assert_optimal(request, solved(request, method), optima)
    # Without a plan to wait for, the search gets so many steps at finding a false one.
    steps = {"least_steps": 50, "most_steps": 20_000 if must_find_a_plan(request, optima) else 50}
    searched = first_plan(with_solver(request, method="search"), **steps)
    assert_not_contradicted(request, searched, optima)


@pytest.mark.parametrize(
    ("family", "seed"),
    [
        pytest.param(name, seed, marks=[pytest.mark.slow] if seed else [])
        for name, (*_, count) in FAMILIES.items()
        for seed in range(int(os.environ.get("VNFPR_TEST_SEEDS", count)))
    ],
)
def test_every_method_agrees_with_brute_force(family, seed):
    check(family, seed)


@pytest.mark.parametrize("method", ["auto", "search", "exact", "staged"])
def test_a_result_sent_back_has_no_changes(method):
    plans = 0
    for seed in range(6):
        request = random_request(seed, FEATURES - {"current", "optional"})
        first = solved(request, "exact")
        if first.status == "infeasible":
            continue
        plans += 1
        objective = request.objective.model_copy(update={"minimize": ["changes"], "slack": {}})
        current = Plan.model_validate(first.model_dump(mode="json"))
        again = solved(
            request.model_copy(update={"current": current, "objective": objective}), method
        )
        assert (again.status, again.metrics["changes"], again.actions) == ("optimal", 0, [])
        assert (again.instances, again.routes) == (first.instances, first.routes)
    assert plans >= 3
