import os

import pytest

from app.scenarios import two_sites
from benchmarks.measure import Measurement, Sighting, measure
from benchmarks.processes import forked
from harness.wrong_answers import wrong_figures


def test_plans_are_compared_in_order_of_priority():
    plans = [
        Sighting(time_s=time_s, metrics={"hops": hops, "cpu": cpu})
        for time_s, hops, cpu in ((1, 12, 3), (2, 10, 9), (3, 10, 6))
    ]
    solve = Measurement(name="x", limit_s=3, wall_s=3, status="feasible", plans=plans, history=[])
    targets = [(12, 3), (11, 1), (10, 7), (10, 5)]
    times = [solve.matched_at_s({"hops": hops, "cpu": cpu}) for hops, cpu in targets]
    assert times == [1, 2, 3, None]


def test_a_tampered_result_is_caught():
    result = measure("x", two_sites(), keep_result=True).result
    assert wrong_figures(two_sites(), result) == []
    result.objectives[1].value = 3
    assert wrong_figures(two_sites(), result) == ["cpu is reported as 3, and is 4.0"]
    del result.routes[0]
    assert "the plan is rejected" in wrong_figures(two_sites(), result)[0]


def test_a_process_that_dies_is_an_error():
    with forked(lambda send: os._exit(1)) as child, pytest.raises(ChildProcessError):
        child.receive()
