import math
import random

import pytest

from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.model.tolerance import within
from app.plan.frontier import check_tradeoff, next_requests, non_dominated
from app.schema.faults import InvalidInput
from app.schema.result import Result
from app.schema.validation import parse_request
from tests.oracle import BASE, minimum, random_request
from tests.support.diamond import best_solution, demand, diamond, result_of


def request_for(*names, cores=1, **objective):
    data = diamond(demand("d"), cpu=8, objective={"minimize": list(names), **objective})
    for vnf in data["vnfs"]:
        vnf["resources"]["cpu"] = cores
    return parse_request(data)


def among(plans, names):
    """A solver whose only plans have these pairs of values."""

    def solve(request):
        objective = request.objective
        metrics = [dict(zip(names, values, strict=True)) for values in plans]
        allowed = [
            m for m in metrics if all(within(m[n], at) for n, at in objective.limits.items())
        ]
        if not allowed:
            return Result(status="infeasible")
        best = min(allowed, key=lambda each: [each[name] for name in objective.minimize])
        return Result(status="optimal", metrics=best)

    return solve


def sweep(request, solve, max_points=100):
    """The frontier's values, and the size of each batch of solves."""
    points, batches = [], []
    while batch := next_requests(request, points, max_points):
        points += [(each, solve(each)) for each in batch]
        batches.append(len(batch))
    results = [result for _, result in points]
    frontier = [results[index].metrics for index in non_dominated(request, results)]
    return [tuple(each[name] for name in request.objective.minimize) for each in frontier], batches


GRID = [(5, 1412), (10, 1307), (15, 1277), (20, 1264), (25, 1259)]
NAMES = ("cpu", "hops")


@pytest.mark.parametrize("names", [["cpu"], ["cpu", "hops", "cost"]])
def test_a_tradeoff_needs_two_objectives(names):
    with pytest.raises(InvalidInput) as refusal:
        check_tradeoff(request_for(*names))
    assert refusal.value.faults[0].pointer == "/objective/minimize"


def test_each_step_of_whole_instances_takes_one_solve():
    assert sweep(request_for(*NAMES, cores=5), among(GRID, NAMES)) == (GRID, [2, 3])


def test_the_objective_with_fewer_steps_is_swept_whichever_is_first():
    frontier, batches = sweep(request_for("hops", "cpu", cores=5), among(GRID, NAMES))
    assert (frontier, batches) == ([point[::-1] for point in reversed(GRID)], [2, 3])


def test_the_requests_own_limits_hold():
    request = request_for(*NAMES, cores=5, limits={"cpu": 20, "hops": 1400})
    assert sweep(request, among(GRID, NAMES))[0] == GRID[1:4]


def test_slack_says_how_far_the_frontier_reaches():
    request = request_for(*NAMES, cores=5, slack={"cpu": 11})
    assert sweep(request, among(GRID, NAMES))[0] == GRID[:3]


def test_an_infeasible_request_ends_after_its_ends():
    assert sweep(request_for(*NAMES), among([], NAMES)) == ([], [2])


def test_too_few_points_are_spread_over_the_whole_frontier():
    plans = [(cpu, 1000 - 2 * cpu) for cpu in range(1, 102)]
    frontier, batches = sweep(request_for(*NAMES), among(plans, NAMES), max_points=6)
    assert [cpu for cpu, _ in frontier] == [1, 21, 41, 61, 81, 101]
    assert batches == [2, 4]


@pytest.mark.parametrize("lost", range(5))
@pytest.mark.parametrize("outcome", [None, Result(status="unknown")])
def test_one_solve_without_an_answer_costs_at_most_its_own_point(lost, outcome):
    solve, asked = among(GRID, NAMES), []

    def unreliable(request):
        asked.append(request)
        return outcome if len(asked) == lost + 1 else solve(request)

    frontier, _ = sweep(request_for(*NAMES, cores=5), unreliable)
    assert set(frontier) <= set(GRID)
    assert len(frontier) >= 4


def test_a_poor_unproved_end_is_replaced():
    solve = among(GRID, NAMES)

    def hurried(request):
        if request.objective.minimize[0] == "hops" and not request.objective.limits:
            return Result(status="feasible", metrics={"cpu": 40, "hops": 1260})
        return solve(request)

    assert sweep(request_for(*NAMES, cores=5), hurried)[0] == GRID


def test_a_plan_that_serves_less_is_on_no_frontier():
    metrics = [{"cpu": 1, "hops": 2, UNSERVED: 1}, {"cpu": 2, "hops": 4, UNSERVED: 0}]
    results = [Result(status="feasible", metrics=each) for each in metrics]
    assert non_dominated(request_for(*NAMES), [None, *results]) == [2]


@pytest.mark.parametrize("names", [NAMES, ("max_link_utilization", "cpu"), ("cost", "latency")])
def test_random_frontiers_are_found_whole_in_few_solves(names):
    rng = random.Random(0)
    for _ in range(100):
        scales = [1 if name in NAMES else 0.0137 for name in names]
        plans = [tuple(rng.randint(1, 60) * scale for scale in scales) for _ in range(30)]
        expected = sorted(
            {a for a in plans if not any(b != a and b[0] <= a[0] and b[1] <= a[1] for b in plans)}
        )
        frontier, batches = sweep(request_for(*names), among(plans, names))
        assert frontier == expected
        assert sum(batches) <= 4 * len(expected) + 4


@pytest.mark.slow
def test_frontiers_of_small_requests_agree_with_brute_force():
    def solve(request):
        problem = Problem(request)
        solution = best_solution(problem, *request.objective.minimize)
        return result_of(problem, solution, "optimal") if solution else Result(status="infeasible")

    longest = 0
    for seed in range(30):
        request = random_request(seed, BASE - {"slack"})
        request.objective.minimize = ["instances", "hops"]
        expected = []
        for count in range(8):
            hops = minimum(request, "hops", {"instances": count})
            if hops < (expected[-1][1] if expected else math.inf):
                expected.append((count, hops))
        assert sweep(request, solve)[0] == expected, seed
        longest = max(longest, len(expected))
    assert longest > 1
