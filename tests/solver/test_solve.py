import threading
from dataclasses import replace

import pytest

from app.plan.given_plans import evaluate_plan
from app.scenarios import carrier, paper_case
from app.schema.request import Objective, SolverOptions
from app.schema.validation import parse_plan
from app.solver.parameters import Tidying
from app.solver.posts import Phase
from app.solver.schedule import EXACT, SEARCH, Method
from app.solver.schedule import METHODS as SCHEDULE
from app.solver.solve import solve
from tests.support.first_plan import first_plan, solve_until
from tests.support.line import line_request

METHODS = ["auto", "search", "exact", "staged"]


def with_solver(request, **options):
    return request.model_copy(update={"solver": SolverOptions(**options)})


def hard_request(**options):
    return with_solver(paper_case("vpn", "standard", 15, 0), **options)


@pytest.mark.parametrize("method", METHODS)
def test_the_line_is_proved(method):
    result = solve(line_request(solver={"method": method}))
    assert result.status == "optimal" and result.warnings == []
    assert [(o.value, o.bound, o.gap) for o in result.objectives] == [(0.18, 0.18, 0), (1, 1, 0)]
    assert result.instances[0].id == "fw-pop-1"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("links", [[], [{"source": "a", "target": "b", "capacity_mbps": 1}]])
def test_a_request_with_nothing_to_place(method, links):
    topology = {"nodes": [{"id": "a"}, {"id": "b"}], "links": links}
    for demands in [], [{"id": "d", "source": "a", "target": "a", "bandwidth_mbps": 0}]:
        result = solve(
            line_request(topology=topology, vnfs=[], demands=demands, solver={"method": method})
        )
        assert result.status == "optimal" and len(result.routes) == len(demands)


@pytest.mark.parametrize("method", METHODS)
def test_an_impossible_request_says_why(method):
    result = solve(line_request(max_latency_ms=2, solver={"method": method}))
    assert result.status == "infeasible" and result.routes == []
    assert "d" in [finding.subject for finding in result.conflict]


def test_reported_plans_are_valid_and_never_worse():
    request, plans = hard_request(method="search"), []
    result = solve_until(request, lambda plan: plans.append(plan) or len(plans) >= 5)
    assert all(evaluate_plan(request, parse_plan(plan.model_dump())).valid for plan in plans)
    values = [[round(objective.value, 6) for objective in plan.objectives] for plan in plans]
    assert values == sorted(values, reverse=True)
    assert plans[-1].routes == result.routes


def test_a_later_objective_gets_its_turn_though_an_earlier_one_is_unproved():
    seen, stop = [], threading.Event()

    def watch(progress, result):
        seen.append(progress.objective)
        if progress.objective == "cpu":
            stop.set()

    request = hard_request(time_limit_s=8, method="search")
    result = solve(request, watch, stop, parse_plan(first_plan(request).model_dump()))
    assert not result.objectives[0].optimal and seen[-1] == "cpu"


def test_stopping_keeps_the_plan_and_a_later_solve_goes_on_from_it():
    request = hard_request(time_limit_s=600)
    stopped = first_plan(request)
    assert stopped.status == "feasible"
    stop = threading.Event()
    stop.set()
    assert solve(request, stop=stop).status == "unknown"
    assert (
        solve(request, stop=stop, start=parse_plan(stopped.model_dump())).routes == stopped.routes
    )


def test_an_accepted_gap_ends_the_solve_without_calling_it_optimal():
    result = solve(hard_request(time_limit_s=600, gap=0.95, method="search", tidy=False))
    assert result.status == "feasible"
    assert all(0 < objective.gap <= 0.95 for objective in result.objectives)


def test_a_result_sent_back_needs_no_change():
    request = carrier(60, 200, 0)
    running = first_plan(request)
    update = {
        "current": parse_plan(running.model_dump()),
        "objective": Objective(minimize=["changes"]),
    }
    result = solve(request.model_copy(update=update))
    assert result.status == "optimal" and result.actions == []
    assert (result.instances, result.routes) == (running.instances, running.routes)


def test_the_provers_are_not_promised_the_time_that_tidying_takes(monkeypatch):
    def tell_time_left(task, seconds):
        task.board.post(Phase(str(seconds)))

    monkeypatch.setitem(SCHEDULE, "auto", Method((SEARCH, replace(EXACT, run=tell_time_left))))
    monkeypatch.setattr(Tidying, "least_s", 100.0)
    told, stop = [], threading.Event()

    def note(progress, result):
        if progress.stage != "auto":
            told.append(float(progress.stage))
            stop.set()

    request = with_solver(carrier(20, 10), time_limit_s=1000)
    solve(request.model_copy(update={"objective": Objective(minimize=["cpu"])}), note, stop)
    assert 0 < told[0] <= 900


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("demand", [{"max_latency_ms": 2}, {"protect": "link"}])
def test_a_reason_that_is_a_proof_counts_however_short_the_time(method, demand):
    result = solve(line_request(demand=demand, solver={"method": method, "time_limit_s": 1e-6}))
    assert (result.status, result.conflict[0].subject, result.unserved) == ("infeasible", "d", [])
