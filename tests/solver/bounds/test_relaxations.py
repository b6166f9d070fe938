"""Requests on which counting falls short, and a stronger relaxation does not."""

import json
import math
import random
from types import SimpleNamespace

import numpy as np
import pytest

from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.solution import Flow, Solution
from app.model.tolerance import within
from app.schema.validation import parse_request
from app.solver.bounds.flow import solving
from app.solver.bounds.flow.bottleneck import bottleneck
from app.solver.bounds.flow.flavor_mix import least_mix
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.flow.solving import branch, post_lagrangian_bounds
from app.solver.counting.bound import counting_bound
from app.solver.schedule import RELAXATIONS
from app.solver.subsolver import run_in_order
from tests.oracle import minimum
from tests.support.relaxing import fastpath, request_of, task_for


def proved(request, objective, caps=None, known=math.inf):
    task = task_for(request, objective, caps, known)
    counted = counting_bound(task.problem, task.stage)
    run_in_order(RELAXATIONS, task)
    assert counted < task.board.bound()
    return task.board


def benchmark(shared, name):
    return parse_request(json.loads((shared / "benchmarks" / f"{name}.json").read_text()))


def site_model(task):
    graph = SiteLayering(task.requirements).graph(np.arange(task.tables.demand_count))
    return FlowModel(task.counting, graph, task.stage.objective)


def test_proves_the_utilization_of_the_case_study(shared):
    board = proved(benchmark(shared, "paper/vpn-fastpath-L15-1"), UTILIZATION, known=0.5616)
    assert board.bound() == pytest.approx(0.5616, abs=1e-6)


def test_finds_and_proves_a_published_cost(shared):
    board = proved(benchmark(shared, "internet2/snapshot-0"), "cost", known=2.4)
    assert board.best().value == pytest.approx(2.363873, abs=1e-6)
    assert within(board.best().value, board.bound())


def test_proves_a_published_frontier_point(shared):
    board = proved(benchmark(shared, "wuerzburg/frontier-small"), "hops", {"cpu": 8})
    assert board.bound() == board.best().value == 74


def test_latency_bounds_call_for_instances_in_several_places():
    names = [f"n{index:02}" for index in range(21)]
    links = [(names[index - 1], names[index], 100, 1) for index in range(21)]
    near = [(name, name, 1, "f", {"max_latency_ms": 3}) for name in names]
    # Each demand reaches its own node of the ring and the two beside it.
    board = proved(request_of(dict.fromkeys(names, 4), links, [fastpath("f")], near), "cpu")
    assert board.bound() == board.best().value == 7


def test_finds_a_bottleneck_that_only_the_latency_bound_makes():
    links = [(end, hub, 1000, 1) for end in "ab" for hub in "uv"]
    links += [("u", "z", 100, 1), ("v", "z", 100, 1), ("a", "z", 1000, 9), ("b", "z", 1000, 9)]
    demands = [(end, "z", 30, "", {"max_latency_ms": 2}) for end in "aaabb"]
    task = task_for(request_of({}, links, [], demands), UTILIZATION)
    problem = task.problem

    def flow(demand, hub):
        nodes = [problem.node_index[name] for name in (demands[demand][0], hub, "z")]
        return Flow(
            demand, tuple(problem.arcs_between[nodes[i], nodes[i + 1]][0] for i in (0, 1)), ()
        )

    assert task.board.offer_plan(Solution([], [flow(*each) for each in enumerate("uuuvv")]))
    bottleneck(task, 60)
    assert task.board.bound() == pytest.approx(0.9, abs=1e-6)


def test_flavors_come_in_whole_numbers():
    flavors = [fastpath("small", 2, 100), fastpath("large", 5, 400)]
    demands = [("h", "h", 10, "f", {})] * 45
    request = request_of({"h": 20}, [], [{"id": "f", "flavors": flavors}], demands)
    task = task_for(request, "cpu")
    assert counting_bound(Problem(request), task.stage) == 6
    assert least_mix(task.counting, task.counting.prices("cpu"), 60) == pytest.approx(7, abs=1e-4)


def crowded_request(seed):
    """Hosts too small for one of each type, and demands that nearly fill an instance."""
    rng = random.Random(seed)
    vnfs = [fastpath(name, cores) for name, cores in zip("fgk", (1, 2, 3), strict=True)]
    links = [(*ends, 10_000, rng.randint(1, 5)) for ends in ("ab", "bc")]
    demands = [
        (
            rng.choice("abc"),
            rng.choice("abc"),
            rng.choice([20, 45, 60, 90]),
            rng.sample("fgk", n),
            {},
        )
        for n in (3, 1, 1)
    ]
    return request_of({name: rng.randint(3, 5) for name in "abc"}, links, vnfs, demands)


def crowded_task(seed):
    """The task, its model and its optimum."""
    task = task_for(request := crowded_request(seed), "latency")
    return task, site_model(task), minimum(request, "latency")


@pytest.mark.parametrize("seed", range(8))
def test_patterns_and_rivals_keep_the_optimum(seed):
    task, model, optimum = crowded_task(seed)
    assert branch(task, model, post_lagrangian_bounds(task, model, 1), 60) or task.over
    assert task.board.bound() == pytest.approx(optimum, rel=1e-6)


@pytest.mark.parametrize(
    ("bounds", "slices"),
    [([0] * 9, 3), ([-9, -5, -1, 20, 60, 90, 90.1, 95], 7), ([60, 60, 70], 2)],
)
def test_prices_are_refined_only_while_their_bound_moves(monkeypatch, bounds, slices):
    endless = SimpleNamespace(finished=False, refine=lambda seconds: None)
    monkeypatch.setattr(solving, "DualPrices", lambda program: endless)
    task, left = task_for(crowded_request(0), "latency", known=100), iter(bounds)
    task.post(50)
    solving.raise_prices(task, None, lambda prices: next(left), 0.001, 60)
    assert len(bounds) - len(list(left)) == slices
