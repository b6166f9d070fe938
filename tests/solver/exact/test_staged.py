import time

import pytest

from app.model.problem import Problem
from app.solver.exact import solve_staged
from app.solver.local_board import LocalBoard
from app.solver.solve import solve
from app.solver.stage import Stage
from tests.support.two_ways import demand, fastpath, two_ways

# Without load limits one instance of each will do. At the worst rate, 2 x 30, each demand needs
# its own two. At the true rates the firewalls take 30 each, so they can be shared.
EACH_PHASE_DIFFERS = {
    "demands": [demand(name, 30) for name in ("d1", "d2")],
    "vnfs": {"fw": {"latency": fastpath(60), "rate_factor": 2}, "dpi": {"latency": fastpath(60)}},
}


class Diary(LocalBoard):
    def __init__(self, problem, stage):
        super().__init__(problem, stage)
        self.values = {}

    def enter_phase(self, name):
        self.phase = name
        self.values[name] = None

    def offer_plan(self, solution):
        is_valid = super().offer_plan(solution)
        self.values[self.phase] = self.best() and self.best().value
        return is_valid


def test_worst_case_rates_give_a_valid_start_that_bisection_improves_and_proves():
    problem = Problem(two_ways("cpu", **EACH_PHASE_DIFFERS))
    stage = Stage("cpu", {}, time.monotonic() + 60)
    board = Diary(problem, stage)
    solve_staged(problem, stage, board)
    assert (board.values["basic-lat"], board.best().value, board.bound()) == (4, 3, 3)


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
