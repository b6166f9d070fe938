"""What happens to a plan once its objectives are settled."""

import random
import threading

import networkx as nx
import pytest

from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan
from app.solver.parameters import Filling
from app.solver.solve import solve
from harness.planted import planted
from harness.requests import with_solver
from tests.support.marks import quick_and_slow
from tests.support.relaxing import request_of
from tests.support.two_ways import demand, two_ways

METHODS = ["auto", "search", "exact", "staged"]


def plan_over(**paths):
    """Each demand passes a firewall of its own, on the second node of its path."""
    return {
        "instances": [{"id": name, "vnf": "fw", "node": path[1]} for name, path in paths.items()],
        "routes": [
            {"demand": name, "path": path, "functions": [{"step": 0, "instance": name, "hop": 1}]}
            for name, path in paths.items()
        ],
    }


WASTEFUL = plan_over(d1=["a", "far", "b"], d2=["a", "near", "rack", "near", "b"])
WASTEFUL["routes"].append({"demand": "busy", "path": ["rack", "near"]})
DEMANDS = [
    demand("d1", 10, ["fw"]),
    demand("d2", 10, ["fw"]),
    demand("busy", 30, [], source="rack", target="near"),
]


def solved(minimize="cost", start=WASTEFUL, stop=None, solver=None, **fields):
    """Nothing has a price, so any plan is optimal in `cost`."""
    request = two_ways(
        minimize, demands=DEMANDS, solver={"time_limit_s": 600} | (solver or {}), **fields
    )
    result = solve(request, stop=stop, start=parse_plan(start))
    assert evaluate_plan(request, parse_plan(result.model_dump())).valid
    return result


@pytest.mark.parametrize("method", METHODS)
def test_instances_are_merged_and_routes_shortened(method):
    result = solved(solver={"method": method})
    assert (result.status, result.metrics["cpu"], result.metrics["latency"]) == ("optimal", 1, 4.5)
    assert result.metrics["max_link_utilization"] == 0.3


def test_a_request_can_turn_it_off():
    assert solved(solver={"tidy": False}).metrics["latency"] == 9.5


def test_a_stopped_solve_skips_it():
    stop = threading.Event()
    stop.set()
    assert solved(stop=stop).metrics["cpu"] == 2


def test_routes_are_shortened_by_hops_where_links_have_no_latency():
    links = [("a", "b", 100, 0), ("a", "c", 100, 0), ("c", "b", 100, 0)]
    request = request_of({}, links, [], [("a", "b", 10, "", {})], objective={"minimize": ["cpu"]})
    start = parse_plan({"routes": [{"demand": "d0", "path": ["a", "c", "b"]}]})
    assert solve(request, start=start).routes[0].path == ["a", "b"]


def test_a_running_demand_stays_where_the_objectives_left_it():
    result = solved(current=plan_over(d1=["a", "far", "b"]))
    assert [route.path for route in result.routes if route.demand == "d1"] == [["a", "far", "b"]]
    assert "d1" not in [action.demand for action in result.actions]
    assert result.metrics["cpu"] == 1


@pytest.mark.parametrize("seed", quick_and_slow([0, 2, 4, 1, 3, *range(5, 10)], quick=3))
def test_it_raises_nothing_that_it_must_hold(seed):
    case = planted(seed, demands=range(8, 25))
    request = with_solver(case.request, gap=1, method="search", time_limit_s=600)
    before, after = (
        solve(with_solver(request, tidy=tidy), start=case.plan) for tidy in (False, True)
    )
    if before.unserved == after.unserved == []:
        for name in {
            "max_link_utilization",
            "cpu",
            "instances",
            "cost",
            *request.objective.minimize,
        }:
            assert after.metrics[name] <= before.metrics[name] * (1 + 1e-8), name
        moved = [{a.demand for a in each.actions or []} - {None} for each in (before, after)]
        assert moved[1] <= moved[0]
    assert evaluate_plan(request, parse_plan(after.model_dump())).valid


@pytest.mark.parametrize(
    "options", [{}, {"tidy": False}, {"method": "search"}, {"gap": 0.9}, {"stop": True}]
)
def test_no_unserved_demand_fits_the_returned_plan(options, monkeypatch):
    monkeypatch.setattr(Filling, "least_s", 600)
    monkeypatch.setattr(Filling, "stop_s", 600)
    rng = random.Random(1)
    grid = nx.relabel_nodes(nx.grid_2d_graph(7, 7), str)
    demands = [
        (
            *rng.sample(list(grid), 2),
            rng.choice([10, 25, 40]),
            "",
            {"optional": True, "priority": p},
        )
        for p in rng.choices([1, 5], k=300)
    ]
    request = request_of({}, [(*ends, 100, 1) for ends in grid.edges], [], demands)
    stop, settings = threading.Event(), {k: v for k, v in options.items() if k != "stop"}
    result = solve(
        with_solver(request, time_limit_s=0.8, **settings),
        lambda progress, result: stop.set() if result and "stop" in options else None,
        stop,
        start=parse_plan({}),  # so that there is a plan, however little the search gets done
    )
    loads = {(link.source, link.target): link.load_mbps for link in result.links}
    assert result.unserved
    for unserved in result.unserved:
        source, target, rate, *_ = demands[int(unserved.demand[1:])]
        roomy = [arc for arc in grid.to_directed().edges if loads.get(arc, 0) + rate <= 100]
        left = nx.DiGraph(roomy)
        assert not (source in left and target in left and nx.has_path(left, source, target))
