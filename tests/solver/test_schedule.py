"""Which subsolvers run, and what a solve says of them."""

from dataclasses import replace
from typing import get_args

import pytest

from app.model.problem import Problem
from app.schema.coverage import FIELDS, REFUSED, Feature
from app.schema.request import Method as MethodName
from app.solver import schedule
from app.solver.schedule import COUNTING, METHODS, RELAXATIONS, Method
from app.solver.solve import solve
from app.solver.subsolver import Subsolver, run_in_order
from harness.planted import planted
from tests.support.first_plan import first_plan
from tests.support.line import line_request
from tests.support.relaxing import task_for


def last_progress(request):
    seen = []
    result = solve(request, lambda progress, result: seen.append(progress))
    return result, {each.name: each for each in seen[-1].subsolvers}


def test_every_method_makes_plans_for_every_feature_that_it_does_not_refuse():
    assert set(METHODS) == set(get_args(MethodName))
    for name, method in METHODS.items():
        planner = next(s for s in method.optimizing if s.name in ("search", "exact", "staged"))
        assert planner.features | REFUSED.get(name, Feature(0)) == ~Feature(0)


def test_no_relaxation_declares_a_feature_that_the_counting_under_it_does_not():
    assert all(each.features in COUNTING.features for each in RELAXATIONS)


@pytest.mark.parametrize("feature", [each for each in Feature if each is not Feature.BASE])
def test_a_subsolver_runs_only_on_the_features_that_it_has_declared(feature):
    cases = (planted(seed, range(8, 10), range(8, 10)).request for seed in range(200))
    task = task_for(next(each for each in cases if feature in Problem(each).features), "cpu")
    ran = []

    def noting(name, features):
        return Subsolver(name, features, lambda task, seconds: ran.append(name))

    run_in_order((noting("without", ~feature), noting("with", ~Feature(0))), task)
    assert ran == ["with"]


def test_a_feature_that_only_the_search_knows_switches_every_proof_and_reason_off(monkeypatch):
    def unaware(each):
        return each if each.name == "search" else replace(each, features=~Feature.MULTIPATH)

    monkeypatch.setitem(FIELDS["Demand"], "priority", Feature.MULTIPATH)
    monkeypatch.setitem(
        METHODS, "auto", Method(*(tuple(map(unaware, row)) for row in METHODS["auto"]))
    )
    monkeypatch.setattr("app.solver.outcome.CHECKS", unaware(schedule.CHECKS))
    result = first_plan(line_request(demand={"priority": 2}), least_steps=200)
    assert result.routes and [each.bound for each in result.objectives] == [0, 0]
    result = first_plan(line_request(demand={"priority": 2}, max_latency_ms=2), most_steps=200)
    assert (result.status, [each.reason for each in result.unserved]) == ("unknown", ["not_placed"])


def test_a_new_bound_is_one_function_and_one_row(monkeypatch):
    def one_core(task, seconds):
        task.post(1)

    row = Subsolver("one_core", Feature.BASE, one_core, {"cpu": 0.5})
    monkeypatch.setitem(METHODS, "auto", Method((schedule.SEARCH, row)))
    result, records = last_progress(line_request(objective={"minimize": ["cpu"]}))
    assert (result.status, records["one_core"].bounds, records["search"].plans) == ("optimal", 1, 1)


@pytest.mark.parametrize("method", ["auto", "search", "exact", "staged"])
def test_progress_credits_plans_and_bounds_to_the_subsolvers_of_the_method(method):
    result, records = last_progress(line_request(solver={"method": method}))
    assert result.status == "optimal"
    assert set(records) <= {each.name for row in METHODS[method] for each in row}
    assert records["search" if method == "auto" else method].plans > 0
    assert sum(each.bounds for each in records.values()) >= 2
    assert 0 < max(each.seconds for each in records.values()) <= result.solve_time_s
