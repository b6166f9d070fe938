import time

import pytest

from app.model.problem import Problem
from app.solver.board import Board
from app.solver.exact.staged import staged
from app.solver.scoreboard import Scoreboard
from app.solver.solve import solve
from app.solver.stage import Stage
from app.solver.subsolver import Task
from tests.support.two_ways import demand, fastpath, two_ways

# Without load limits one instance of each will do. At the worst rate, 2 x 30, each demand needs
# its own two. At the true rates the firewalls take 30 each, so they can be shared.
EACH_PHASE_DIFFERS = {
    "demands": [demand(name, 30) for name in ("d1", "d2")],
    "vnfs": {"fw": {"latency": fastpath(60), "rate_factor": 2}, "dpi": {"latency": fastpath(60)}},
}


class Diary(Scoreboard):
    """Notes the best value at the end of each phase."""

    def post(self, subsolver, post):
        super().post(subsolver, post)
        self.values = getattr(self, "values", {}) | {self.phases[-1]: self.score.value}


def test_worst_case_rates_give_a_valid_start_that_bisection_improves_and_proves():
    stage = Stage("cpu", {}, time.monotonic() + 600)
    diary = Diary(Problem(two_ways("cpu", **EACH_PHASE_DIFFERS)), stage)
    staged(Task(Board(diary, stage)), 600)
    assert (diary.values["basic-lat"], diary.score.value, diary.score.bound) == (4, 3, 3)


def test_progress_names_the_phases():
    request = two_ways(
        "max_link_utilization", "cpu", solver={"method": "staged"}, **EACH_PHASE_DIFFERS
    )
    seen = []
    result = solve(request, lambda progress, _: seen.append(progress.stages))
    assert seen[-1][1:5] == ["basic", "basic-lat", "basic-lat-cd", "bisection"]
    assert result.status == "optimal"


def test_the_fewest_instances_are_not_taken_for_the_fewest_cores():
    flavors = [
        {"id": "small", "resources": {"cpu": 1}, "latency": fastpath(40)},
        {"id": "large", "resources": {"cpu": 3}, "latency": fastpath(80)},
    ]
    request = two_ways(
        "cpu",
        demands=[demand(name, chain=["fw"]) for name in ("d1", "d2")],
        vnfs={"fw": {"resources": {}, "flavors": flavors}},
        solver={"method": "staged"},
    )
    result = solve(request)
    assert (result.status, result.metrics["cpu"]) == ("optimal", pytest.approx(2))
