import pytest

from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan
from tests.support.line import line_plan, line_request

CURVE = {"model": "standard", "points": [[50, 1], [75, 6]]}


def passing(*passages):
    fields = ("step", "instance", "hop", "share")
    return {"functions": [dict(zip(fields, passage, strict=False)) for passage in passages]}


def test_figures_of_the_line():
    report = evaluate_plan(line_request(), line_plan())
    assert report.valid
    assert report.metrics == {
        "max_link_utilization": 0.18,
        "cpu": 1,
        "instances": 1,
        "cost": 0,
        "latency": 5,
        "hops": 2,
    }
    assert report.routes[0].links == ["a~pop", "pop~b"]
    assert report.routes[0].rates_mbps == [100, 90]
    assert report.instances[0].load_mbps == 100
    assert report.cost_breakdown is None


def test_a_walk_loads_a_link_each_time():
    report = evaluate_plan(line_request(), line_plan({"path": ["a", "pop", "a", "pop", "b"]}))
    loads = {(link.source, link.target): link.load_mbps for link in report.links}
    assert loads == {("a", "pop"): 190, ("pop", "a"): 90, ("pop", "b"): 90}


def test_a_repeated_type_sees_the_reduced_rate():
    request = line_request(demand={"chain": ["fw", "fw"]})
    report = evaluate_plan(request, line_plan(passing((0, "i", 1), (1, "i", 1))))
    assert report.valid
    assert report.instances[0].load_mbps == 190
    assert report.routes[0].rates_mbps == [100, 81]


def test_reserved_traffic_counts_on_an_unused_direction():
    report = evaluate_plan(line_request(link={"reserved_mbps": 100}), line_plan())
    used = {(link.source, link.target): link.utilization for link in report.links}
    assert used["pop", "b"] == 0.38 and used["b", "pop"] == 0.2


@pytest.mark.parametrize(("bandwidth", "latency"), [(100, 11), (60, 3), (10, 0)])
def test_a_curve_is_extended_but_never_negative(bandwidth, latency):
    request = line_request(vnf={"latency": CURVE}, demand={"bandwidth_mbps": bandwidth})
    assert evaluate_plan(request, line_plan()).instances[0].latency_ms == latency


def test_a_balanced_step_takes_its_slowest_instance():
    request = line_request(vnf={"latency": CURVE}, demand={"balance_instances": True})
    plan = line_plan(passing((0, "i", 1, 0.4), (0, "j", 1, 0.6)), instances="ij")
    report = evaluate_plan(request, plan)
    assert report.valid and report.routes[0].latency.vnfs_ms == 3


def test_every_price_is_counted():
    request = line_request(
        pop={"cost": {"active": 7, "per_unit": {"cpu": 2}}, "routing_load": {"cpu": 0.01}},
        link={"cost_per_mbps": 0.1},
        vnf={"deployment_cost": 20},
        demand={"max_latency_ms": 3, "latency_penalty_per_ms": 50},
    )
    report = evaluate_plan(request, line_plan())
    assert report.valid
    assert dict(report.cost_breakdown) == {
        "deployment": 20,
        "nodes": 7 + 2 * (1 + 1.9),
        "links": 9,
        "latency_penalties": 100,
    }
    assert report.metrics["cost"] == 141.8


def test_changes_count_starts_stops_and_moved_demands():
    request = line_request(vnf={"deployment_cost": 20}, current=line_plan().model_dump())
    assert evaluate_plan(request, line_plan()).metrics["changes"] == 0
    assert evaluate_plan(request, line_plan()).metrics["cost"] == 0
    assert evaluate_plan(request, line_plan(instances="ij")).metrics["changes"] == 1
    replaced = line_plan(passing((0, "j", 1)), instances="j")
    assert evaluate_plan(request, replaced).metrics["changes"] == 3


@pytest.mark.parametrize(("limit", "valid"), [(4.999996, True), (4.99999, False)])
def test_limits_hold_within_the_tolerance(limit, valid):
    assert evaluate_plan(line_request(max_latency_ms=limit), line_plan()).valid is valid


LOCKED = line_plan({"locked": True}).model_dump()
TWICE = {"chain": ["fw", "fw"]}
HALVES = passing((0, "i", 1, 0.5), (0, "j", 1, 0.5))


@pytest.mark.parametrize(
    ("kind", "request_fields", "plan"),
    [
        ("link_capacity", {"link": {"capacity_mbps": 89}}, line_plan()),
        ("instance_load", {"demand": {"bandwidth_mbps": 501}}, line_plan()),
        ("latency", {"demand": {"max_latency_ms": 4.9}}, line_plan()),
        ("node_resources", {}, line_plan(instances="ijklm")),
        ("node_resources", {"pop": {"routing_load": {"cpu": 0.02}}}, line_plan()),
        ("max_instances", {"pop": {"max_instances": {"fw": 1}}}, line_plan(instances="ij")),
        ("max_instances", {"vnf": {"max_instances": 1}}, line_plan(instances="ij")),
        ("limit", {"objective": {"limits": {"hops": 1}}}, line_plan()),
        ("unserved", {}, parse_plan({})),
        ("path", {}, line_plan({"path": ["a", "pop"]})),
        ("unknown_link", {}, line_plan({"path": ["a", "b"]})),
        ("unknown_instance", {}, line_plan(instances="j")),
        ("chain", {}, line_plan(passing())),
        ("chain", {}, line_plan(passing((0, "i", 0)))),
        ("chain", {}, line_plan(passing((0, "i", 9)))),
        ("chain", {}, line_plan(passing((0, "i", 1), (5, "i", 1)))),
        ("order", {"demand": TWICE}, line_plan(passing((1, "i", 1), (0, "i", 1)))),
        ("share", {}, line_plan({"share": 0.5})),
        ("balance", {}, line_plan(HALVES, instances="ij")),
        (
            "simple_routing",
            {"routing": "simple"},
            line_plan({"path": ["a", "pop", "b", "pop", "b"]}),
        ),
        (
            "one_rate_change_per_node",
            {"demand": TWICE, "rules": [{"type": "one_rate_change_per_node"}]},
            line_plan(passing((0, "i", 1), (1, "i", 1))),
        ),
        ("spread", {"rules": [{"type": "spread", "vnf": "fw", "min": 2}]}, line_plan()),
        ("locked", {"current": LOCKED}, line_plan(passing((0, "j", 1)), instances="ij")),
    ],
)
def test_each_fault_is_named(kind, request_fields, plan):
    report = evaluate_plan(line_request(**request_fields), plan)
    assert not report.valid
    assert report.violations[0].kind == kind
