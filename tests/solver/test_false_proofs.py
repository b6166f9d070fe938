"""Kinds of request that invite a false `optimal` or `infeasible`, and the guards against those."""

import json
import math
import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from app.model.layering import ArcLayering
from app.plan.given_plans import evaluate_plan
from app.schema.validation import parse_plan, parse_request
from app.solver import schedule
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.solving import branch
from app.solver.engines import Options, Outcome, ProgramBuilder, cp_sat, mip, policy
from app.solver.solve import solve
from harness.planted import Planted, planted, shuffled
from harness.requests import with_solver
from harness.wrong_answers import wrong_answers
from tests.support.first_plan import AMPLE_S, first_plan, solve_until
from tests.support.line import line_request
from tests.support.marks import quick_and_slow
from tests.support.relaxing import fastpath, request_of, task_for

METHODS = ["auto", "search", "exact", "staged"]
PROVING = ["auto", "exact", "staged"]


def parallel_links(links, rates, **fields):
    demands = [("a", "b", rate, "", {}) for rate in rates]
    return request_of({}, [("a", "b", *link) for link in links], [], demands, **fields)


def least_latency(links, rates):
    """By enumeration; infinite if the rates do not fit."""
    least = math.inf
    for choice in product(range(len(links)), repeat=len(rates)):
        if (np.bincount(choice, rates, len(links)) <= [size for size, _ in links]).all():
            least = min(least, sum(links[link][1] for link in choice))
    return least


@pytest.mark.parametrize("method", PROVING)
def test_awkward_decimals_do_not_trip_the_presolve(method):
    links, rates = [(155.52, 4), (149.76, 9), (149.76, 6)], [96.11, 14, 7, 27.03, 32, 42]
    request = parallel_links(links, rates, objective={"minimize": ["latency"]})
    result = solve(with_solver(request, method=method))
    assert (result.status, result.metrics["latency"]) == ("optimal", 26)


@pytest.mark.slow
def test_random_packings_with_awkward_decimals_agree_with_enumeration():
    rng = random.Random(0)
    for _ in range(40):
        links = [(rng.choice([155.52, 149.76, 97.48]), rng.randint(1, 9)) for _ in range(3)]
        rates = [round(rng.uniform(5, 100), rng.choice([0, 2, 6])) for _ in range(6)]
        request = parallel_links(links, rates, objective={"minimize": ["latency"]})
        result = solve(with_solver(request, method="exact", tidy=False))
        assert result.metrics.get("latency", math.inf) == least_latency(links, rates), rates
        assert result.status in ("optimal", "infeasible")


def test_a_step_with_several_rates_is_not_its_own_rival():
    """The one firewall takes 90 Mbit/s before the compressor, or would take 45 after it."""
    vnfs = [fastpath("f"), fastpath("z", rate_factor=0.5)]
    links = [("s", "h", 100, 1), ("h", "t", 100, 1)]
    rules = [{"type": "only_on", "vnf": "z", "nodes": ["t"]}]
    demands = [("s", "t", 90, "fz", {"order": []})]
    task = task_for(request_of({"h": 1, "t": 1}, links, vnfs, demands, rules=rules), "hops")
    graph = ArcLayering(task.requirements).graph(np.arange(1))
    assert branch(task, FlowModel(task.counting, graph, "hops"), 0.0, 60)
    assert task.board.bound() == 2


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("small", "large"), [(1, 1e6), (1, 1e12), (1e-9, 1), (1 / 3, 1e7)])
def test_no_priority_is_lost_in_the_tolerance_of_a_larger_one(method, small, large):
    demands = [
        ("a", "b", 10, "", {"optional": True, "priority": small}),
        ("a", "b", 500, "", {"optional": True, "priority": large}),
    ]
    request = request_of({}, [("a", "b", 100, 1)], [], demands)
    request = with_solver(request, method=method)
    result = solve_until(request, lambda result: result.routes, least_steps=100)
    assert [route.demand for route in result.routes] == ["d0"]
    assert result.admission.bound <= result.admission.value == large


@pytest.mark.parametrize("method", PROVING)
def test_priorities_one_apart_are_told_apart_however_large(method):
    demands = [
        ("a", "b", rate, "", {"optional": True, "priority": priority})
        for rate, priority in ((60, 4_000_000), (90, 4_000_001))
    ]
    result = solve(request_of({}, [("a", "b", 100, 1)], [], demands, solver={"method": method}))
    assert (result.status, result.admission.value) == ("optimal", 4_000_000)


@pytest.mark.parametrize("method", PROVING)
def test_peaks_that_never_coincide_are_not_added_up(method):
    links = [("s", "h", 100, 1), ("h", "t", 100, 1)]
    demands = [("s", "t", 90, "f", {"profile": profile}) for profile in ([1, 0.1], [0.1, 1])]
    request = request_of({"h": 1}, links, [fastpath("f")], demands, periods=["day", "night"])
    result = solve(with_solver(request, method=method, time_limit_s=AMPLE_S))
    assert result.status == "optimal"
    assert [each.bound for each in result.objectives] == pytest.approx([0.99, 1], abs=1e-5)


@pytest.mark.parametrize("method", PROVING)
def test_backups_that_are_never_needed_at_once_are_not_added_up(method):
    links = [(*ends, 100, 1) for host in "abc" for ends in (("s", host), (host, "t"))]
    demands = [("s", "t", 90, "f", {"protect": "node"})] * 2
    fields = {"backup_capacity": "shared", "objective": {"minimize": ["cpu"]}}
    request = request_of(dict.fromkeys("abc", 1), links, [fastpath("f")], demands, **fields)
    result = solve(with_solver(request, method=method, time_limit_s=AMPLE_S))
    assert (result.status, result.objectives[0].bound) == ("optimal", 3)


@pytest.mark.parametrize("method", ["exact", "auto"])
def test_the_search_has_its_turn_after_a_proof_of_infeasibility(monkeypatch, method):
    mistaken = replace(schedule.EXACT, run=lambda task, seconds: task.post(math.inf))
    explaining = schedule.METHODS[method].explaining
    monkeypatch.setitem(schedule.METHODS, method, schedule.Method((mistaken,), (), (), explaining))
    result = first_plan(line_request(solver={"method": method}))
    assert result.routes and result.conflict == []
    assert any("Internal fault" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("task", "module", "engine"),
    [
        (policy.optimize, cp_sat, "minimize"),
        (policy.satisfy, cp_sat, "satisfy"),
        (lambda *given: policy.optimize(*given, in_reals=True), mip, "scip"),
        (lambda *given: policy.branch_and_bound(*given, 1.0), mip, "highs"),
    ],
)
def test_a_refusal_is_asked_again_in_another_way(monkeypatch, task, module, engine):
    sound = getattr(module, engine)

    def faulty(program, options, presolve=True, magnitude=None):
        return Outcome(None, math.inf, True) if presolve else sound(program, options, presolve)

    def program_needing(least):
        builder = ProgramBuilder()
        builder.at_most([(builder.binary(), -1)], -least)
        return builder.program(np.zeros(1))

    monkeypatch.setattr(module, engine, faulty)
    assert task(program_needing(1), Options(60)).values.tolist() == [1]
    assert task(program_needing(2), Options(60)).bound == math.inf


@pytest.mark.parametrize("seed", quick_and_slow([*range(12), *range(13, 40, 2)], quick=2))
def test_no_run_contradicts_the_planted_plan_or_another_run(seed):
    """Odd seeds have replies, periods, shared backups or regions."""
    case = planted(seed) if seed % 3 == 0 else planted(seed, range(8, 11), range(8, 13))
    results = {
        method: solve(
            with_solver(
                shuffled(case.request, number), method=method, seed=number, time_limit_s=0.6
            )
        )
        for number, method in enumerate(["auto", METHODS[1 + seed % 3]])
    }
    results["first plan"] = first_plan(with_solver(case.request, method="auto"), least_steps=50)
    assert list(wrong_answers(case, results)) == [] and results["first plan"].metrics


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_the_known_hard_cases(shared, method):
    witnesses = sorted((shared / "cases" / "answers").glob("*.plan.json"))
    for file in witnesses:
        document = file.with_name(file.name.replace(".plan", "")).read_text()
        request, plan = (
            parse_request(json.loads(document)),
            parse_plan(json.loads(file.read_text())),
        )
        if method == "auto":
            result = first_plan(request, least_steps=500)
        else:
            result = solve(with_solver(request, method=method, time_limit_s=2))
        case = Planted(request, plan, evaluate_plan(request, plan).metrics)
        assert list(wrong_answers(case, {method: result})) == []
        assert result.routes or method != "auto", file.name
    assert witnesses
