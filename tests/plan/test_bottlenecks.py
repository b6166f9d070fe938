from app.plan.bottlenecks import MAX_OF_A_KIND, find_bottlenecks
from app.plan.evaluate import evaluate
from tests.support.diamond import demand, diamond, plan, problem_of, solution_of


def bottlenecks(data, kind, **routes):
    problem = problem_of(data)
    found = find_bottlenecks(problem, evaluate(problem, solution_of(problem, plan(**routes))))
    return [finding.detail for finding in found if finding.kind == kind]


def test_only_the_links_at_the_maximum_are_named():
    data = diamond(demand("d1", 40, []), demand("d2", 39, []))
    assert bottlenecks(data, "link_capacity", d1="north", d2="south") == [
        "a~north (a to north) carries 40 of 100 Mbit/s: 40%, the highest utilization",
        "north~b (north to b) carries 40 of 100 Mbit/s: 40%, the highest utilization",
    ]


def test_an_idle_network_has_no_busiest_link():
    assert bottlenecks(diamond(demand("d", optional=True)), "link_capacity") == []


def test_a_node_is_full_when_no_further_instance_fits():
    data = diamond(demand("d1"), demand("d2"), demand("d3"), cpu=2.5)
    routes = {"d1": "fw-north-1", "d2": "fw-north-2", "d3": "fw-south-1"}
    assert bottlenecks(data, "node_resources", **routes) == ["north is full: it uses 2 of 2.5 cpu"]


def test_demands_at_or_over_their_bound_come_tightest_first():
    data = diamond(
        demand("easy", max_latency_ms=4),
        demand("tight", max_latency_ms=3),
        demand("over", max_latency_ms=2, latency_penalty_per_ms=1),
    )
    assert bottlenecks(
        data, "latency", **dict.fromkeys(["easy", "tight", "over"], "fw-north-1")
    ) == [
        "over takes 3 ms; its soft bound is 2 ms",
        "tight takes 3 ms; its bound is 3 ms",
    ]


def test_a_limit_that_is_reached():
    data = diamond(demand("d"), objective={"limits": {"cpu": 1, "hops": 3}})
    assert bottlenecks(data, "limit", d="fw-north-1") == ["cpu is at its limit of 1"]


def test_the_list_stays_short():
    names = [f"d{number}" for number in range(60)]
    data = diamond(*(demand(name, 1, []) for name in names), max_latency_ms=2)
    assert len(bottlenecks(data, "latency", **dict.fromkeys(names, "north"))) == MAX_OF_A_KIND
