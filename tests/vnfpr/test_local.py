import subprocess
import sys
import threading

import pytest

import vnfpr
from harness.requests import lasting_request, quick_request
from tests.support.diamond import demand, diamond, plan


def test_the_solver_is_not_loaded_until_a_solve_needs_it():
    code = f"""import sys, vnfpr
vnfpr.evaluate({quick_request()}, {{}})
try:
    vnfpr.solve({{}})
except vnfpr.InvalidInput:
    print(*sys.modules)"""
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "vnfpr" in loaded
    assert not loaded & {"ortools", "numba", "httpx", "sqlalchemy", "fastapi"}


@pytest.mark.parametrize("option", vnfpr.SolverOptions.model_fields)
def test_each_solver_option_is_a_keyword(option):
    with pytest.raises(vnfpr.InvalidInput) as refusal:
        vnfpr.solve(quick_request(), **{option: "?"})
    [fault] = refusal.value.faults
    assert fault.pointer == f"/solver/{option}" and "no field" not in fault.detail


def test_options_replace_the_requests_own_and_leave_it_unchanged():
    request = vnfpr.load(lasting_request(600))
    result = vnfpr.solve(request, time_limit_s="300 ms", method=None)
    assert request.solver.time_limit_s == 600
    assert result.solve_time_s < 100


def test_a_stopped_solve_returns_the_plan_that_it_started_from():
    stop = threading.Event()
    first = vnfpr.solve(
        lasting_request(600), on_progress=lambda _, best: best and stop.set(), stop=stop
    )
    assert vnfpr.solve(lasting_request(600), stop=stop).status == "unknown"
    assert vnfpr.solve(lasting_request(600), stop=stop, start=first).metrics == first.metrics


def test_a_plan_is_evaluated_in_any_of_its_forms(tmp_path):
    result, file = vnfpr.solve(quick_request()), tmp_path / "plan.json"
    file.write_text(result.model_dump_json(exclude_none=True))
    plan = vnfpr.Plan(instances=result.instances, routes=result.routes)
    for form in (result, plan, file, result.model_dump(), {"state": "completed", "result": result}):
        report = vnfpr.evaluate(quick_request(), form)
        assert (report.valid, report.metrics) == (True, result.metrics)
    assert {each.kind for each in vnfpr.evaluate(quick_request(), {}).violations} == {"unserved"}


def test_a_tradeoff_gives_its_frontier():
    request = vnfpr.load(quick_request(), minimize=["cpu", "max_link_utilization"])
    assert [point.metrics["cpu"] for point in vnfpr.tradeoff(request)] == [3, 4]
    with pytest.raises(vnfpr.InvalidInput, match="max_points"):
        vnfpr.tradeoff(request, max_points=1)


def test_a_revision_gives_the_request_and_the_result_that_the_next_one_starts_from():
    request = diamond(demand("web"), demand("local", target="north"))
    loss = vnfpr.Revision(remove=vnfpr.Removals(nodes=["north"]))
    first = vnfpr.revise(request, plan(web="fw-north-1"), loss, time_limit_s=200)
    assert [route.path for route in first.result.routes] == [["a", "south", "b"]]
    assert "where they start or end: local." in first.result.warnings[1]
    assert first.request.solver.time_limit_s == 200

    order = {"put": {"demands": [demand("mail")]}}
    _, result = vnfpr.revise(*first, order, time_limit_s=200)
    assert [(step.action, step.demand) for step in result.actions] == [("reroute", "mail")]
    with pytest.raises(vnfpr.InvalidInput, match="holds no plan"):
        vnfpr.revise(request, {"status": "infeasible"}, {})
    with pytest.raises(vnfpr.InvalidInput, match=r"^/remove/nodes/0: "):
        vnfpr.revise(*first, loss)
