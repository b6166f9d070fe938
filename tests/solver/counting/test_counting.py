"""Counting bounds on a line, a - h - b, with values that can be checked by hand."""

import math

import pytest

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.solver.counting.bound import counting_bound
from app.solver.stage import Stage
from tests.support.relaxing import fastpath, request_of

LINE = [("a", "h", 1000, 1), ("h", "b", 500, 3)]


def on_line(rates, objective, caps=None, vnfs=None, cores=16, chain="f", each=None, **fields):
    demands = [("a", "b", rate, chain, each or {}) for rate in rates]
    request = request_of({"h": cores}, LINE, vnfs or [fastpath("f", 2)], demands, **fields)
    return counting_bound(Problem(request), Stage(objective, caps or {}, 0.0))


def running(demands, instances=1):
    functions = [{"step": 0, "instance": "f0", "hop": 1}]
    return {
        "instances": [{"id": f"f{n}", "vnf": "f", "node": "h"} for n in range(instances)],
        "routes": [
            {"demand": f"d{n}", "path": ["a", "h", "b"], "functions": functions}
            for n in range(demands)
        ],
    }


@pytest.mark.parametrize(
    ("objective", "least"),
    [(UTILIZATION, 0.36), ("cpu", 6), ("instances", 3), ("hops", 6), ("latency", 15)],
)
def test_meets_the_optimum_of_a_plain_request(objective, least):
    assert on_line([60, 60, 60], objective) == pytest.approx(least)


def test_divisible_demands_count_only_by_volume():
    assert on_line([60, 60, 60], "instances", each={"balance_instances": True}) == 2


def test_a_load_within_the_tolerance_fits():
    assert on_line([50, 50.00005], "instances") == 1
    assert on_line([50, 50.0002], "instances") == 2


def test_steps_share_one_latency_budget():
    curve = {"model": "standard", "points": [[0, 0], [100, 1]]}
    vnfs = [{"id": name, "resources": {"cpu": 1}, "latency": curve} for name in "fg"]
    # 2 ms are left for both steps: 100 Mbit/s an instance, where either alone could take 190.
    assert on_line([10] * 38, "cpu", vnfs=vnfs, chain="fg", max_latency_ms=6) == 8


def test_isolation_needs_an_instance_for_each_demand():
    rule = {"type": "isolation", "demands": ["d0", "d1", "d2"]}
    assert on_line([1, 1, 1], "instances", rules=[rule]) == 3


@pytest.mark.parametrize(
    "fields",
    [{"cores": 4}, {"max_latency_ms": 4.9}, {"caps": {"hops": 5}}, {"caps": {UTILIZATION: 0.35}}],
)
def test_proves_that_there_is_no_plan(fields):
    assert on_line([60, 60, 60], "cpu", **fields) == math.inf


def test_optional_demands():
    optional = {"optional": True, "priority": 2}
    assert on_line([50] * 5, UNSERVED, cores=4, each=optional) == 2
    assert on_line([50] * 5, "instances", {UNSERVED: 6}, each=optional) == 1
    assert on_line([50] * 5, "instances", {UNSERVED: 4}, each=optional) == 2


def test_changes():
    assert on_line([40, 40], "changes", current=running(2)) == 0
    assert on_line([40, 40, 40], "changes", current=running(2)) == 1, "one instance starts"
    assert on_line([40, 70], "changes", current=running(2)) == 2, "and one demand moves"
    assert on_line([40, 40], "changes", {"cpu": 2}, current=running(2, instances=3)) == 2


def test_a_limit_on_changes_keeps_instances_running():
    assert on_line([40], "instances", {"changes": 2}, current=running(1, instances=5)) == 3


def test_a_new_demand_that_fits_no_running_instance_changes_something():
    current = running(2, instances=2)
    current["routes"][1]["functions"] = [{"step": 0, "instance": "f1", "hop": 1}]
    assert on_line([50, 50, 50], "changes", current=current) == 0
    assert on_line([50, 50, 60], "changes", current=current) == 1
