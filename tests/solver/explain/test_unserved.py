from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.solver.explain import explain_unserved
from tests.oracle import FEATURES, SHARES, random_request
from tests.support.diamond import best_solution, demand, diamond, plan, problem_of, solution_of


def explained(data, **routes):
    problem = problem_of(data)
    (unserved,) = explain_unserved(problem, solution_of(problem, plan(**routes)))
    assert unserved.demand == "late"
    return unserved.reason, unserved.detail


def test_a_complete_plan_has_nothing_to_explain():
    problem = problem_of(diamond(demand("d")))
    assert explain_unserved(problem, solution_of(problem, plan(d="fw-north-1"))) == []


def test_a_demand_that_could_never_be_served():
    assert explained(diamond(demand("late", max_latency_ms=2, optional=True))) == (
        "latency",
        "late allows 2 ms; its fastest route through fw takes at least 3 ms",
    )


def test_full_links():
    data = diamond(demand("d1", 70, []), demand("d2", 80, []), demand("late", 40, []))
    reason, detail = explained(data, d1="north", d2="south")
    assert reason == "links_full"
    assert detail.endswith("a~north (a to north), has room for 30")


def test_full_nodes():
    data = diamond(demand("d1", 70), demand("d2", 80), demand("late", 40), cpu=1, mbps=1000)
    assert explained(data, d1="fw-north-1", d2="fw-south-1") == (
        "nodes_full",
        "late needs 40 Mbit/s of fw; its instances can take 30 more, and no node can start another",
    )


def test_an_instance_is_full_when_more_load_would_make_its_demands_late():
    data = diamond(demand("d1", 50, max_latency_ms=2.6), demand("late", 40))
    data["vnfs"][0] |= {"latency": {"model": "standard", "points": [[0, 0], [100, 1]]}}
    data["vnfs"][0] |= {"max_instances": 1}
    reason, detail = explained(data, d1="fw-north-1")
    assert reason == "nodes_full"
    assert "can take 10 more" in detail


def test_a_limit():
    data = diamond(demand("d1", 70), demand("late", 40), objective={"limits": {"cpu": 1}})
    reason, detail = explained(data, d1="fw-north-1")
    assert reason == "limit"
    assert detail.endswith("another would exceed the limit of 1 on cpu")


def test_the_only_room_left_is_too_far():
    data = diamond(demand("d1", 70), demand("late", 40, max_latency_ms=5))
    reason, detail = explained(data, d1="fw-north-1")
    assert reason == "detour_too_slow"
    assert detail.endswith("takes at least 7 ms")


def test_a_demand_that_the_search_did_not_get_to():
    assert explained(diamond(demand("d1"), demand("late")), d1="fw-north-1")[0] == "not_placed"


def test_exactly_the_demands_without_a_route_get_a_reason():
    reasons = set()
    for seed in range(30):
        problem = Problem(random_request(seed, FEATURES - SHARES, always=["optional"]))
        if solution := best_solution(problem, UNSERVED):
            served = {problem.demands[flow.demand].id for flow in solution.flows}
            unserved = explain_unserved(problem, solution)
            assert {each.demand for each in unserved} == set(problem.demand_index) - served
            assert all(each.demand in each.detail for each in unserved)
            reasons.update(each.reason for each in unserved)
    assert reasons - {"not_placed"}
