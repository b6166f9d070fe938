"""Solved plans hold in every period under every single failure, and their figures are true."""

import json

import pytest

from app.schema.validation import parse_request
from harness.planted import planted
from harness.requests import with_solver
from tests.support.first_plan import first_plan
from tests.support.marks import quick_and_slow
from tests.support.replay import peaks_of, replay_of


def close(value):
    return pytest.approx(value, rel=1e-6, abs=2e-6)


def assert_holds(request, result):
    assert result.routes and not [text for text in result.warnings if "Internal fault" in text]
    replay = replay_of(request, result)
    scenarios = replay.scenarios()
    peaks = peaks_of(scenarios)
    for scenario, loads in [*scenarios.items(), ("all peaks at once", peaks)]:
        assert replay.overloads(loads) | replay.late(loads) == set(), scenario
    assert_loads_are_the_peaks(result, scenarios, peaks)
    for route in replay.plan["routes"] + replay.plan["backups"]:
        (there, back), (factors, _) = replay.rates(route), replay.factors(route)
        assert route["rates_mbps"] == close([there * factor for factor in factors])
        assert route["return_rates_mbps"] == (close([back * f for f in factors]) if back else None)
        assert route["latency"]["total_ms"] == close(replay.latency(route, peaks))
    used = {
        (each.node, name): amount for each in result.nodes for name, amount in each.used.items()
    }
    assert used == close(dict(replay.node_use(peaks)))
    assert result.metrics["cost"] == close(replay.cost(peaks))
    parts = result.cost_breakdown.model_dump().values() if result.cost_breakdown else []
    assert sum(parts) == close(result.metrics["cost"])
    full = {name for name in replay.instances if peaks[name] >= 0.99 * replay.max_load(name)}
    named = {each.subject for each in result.bottlenecks if each.kind == "instance_load"}
    assert named <= full and len(named) == min(25, len(full))


def assert_loads_are_the_peaks(result, scenarios, peaks):
    reported = {(each.link, each.source, each.target): each for each in result.links}
    reported |= {each.id: each for each in result.instances}
    assert peaks.keys() <= reported.keys()
    for key, each in reported.items():
        assert each.load_mbps == close(peaks[key]), key
        period = each.peak and each.peak.period
        failure = each.peak and each.peak.failure and (each.peak.failure_kind, each.peak.failure)
        assert scenarios[period, failure][key] == close(peaks[key]), key
        assert not failure or scenarios[period, None][key] < scenarios[period, failure][key], key


@pytest.mark.parametrize("seed", quick_and_slow(range(1, 120, 2), quick=10))
def test_a_plan_for_a_planted_request_holds_in_every_scenario(seed):
    request = with_solver(planted(seed, range(8, 14), range(8, 20)).request, method="search")
    result = first_plan(request, least_steps=10, most_steps=200)
    assert result.status != "infeasible"
    if result.routes:
        assert_holds(request, result)
    else:
        pytest.skip("the search found no plan in these steps")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["two-way", "periods", "shared-backups"])
def test_a_plan_for_a_benchmark_holds_in_every_scenario(shared, name):
    document = json.loads((shared / "benchmarks" / "loads" / f"{name}.json").read_text())
    request = parse_request(document)
    assert_holds(request, first_plan(request, least_steps=200))
