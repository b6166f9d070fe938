"""No load, floor or bound of a relaxation with one scenario is above that of a valid plan."""

import math
from collections import Counter
from functools import cache

import numpy as np
import pytest

from app.model.problem import Problem
from app.model.tolerance import within
from app.plan.figures import measure_loads
from app.solver.counting.failure_weights import _Trees, switched_parts
from app.solver.counting.scenarios import one_scenario
from harness.planted import SMALL, planted
from tests.support.marks import quick_and_slow
from tests.support.relaxing import fastpath, request_of
from tests.support.rows import evaluated

BATCHES = quick_and_slow(range(1, 400, 50), quick=1)


@cache
def with_scenarios(first_seed):
    cases = (evaluated(planted(seed, *SMALL)) for seed in range(first_seed, first_seed + 50, 2))
    return [(problem, plan) for problem, plan in cases if problem.has_scenarios]


@pytest.mark.parametrize("first_seed", BATCHES)
def test_no_relaxed_load_or_floor_is_above_the_plans(first_seed):
    weighted = 0
    for problem, plan in with_scenarios(first_seed):
        switched = switched_parts(problem, math.inf)
        weighted += any(switched.values())
        for period in range(len(problem.periods) or 1):
            relaxed = measure_loads(problem.in_period(period, switched), plan.solution)
            assert all(map(within, relaxed.arc_loads, plan.arc_loads))
            assert all(map(within, relaxed.instance_loads, plan.instance_loads))
        counts = Counter(problem.kinds[placed.kind].vnf for placed in plan.solution.instances)
        floors = one_scenario(problem, "cpu", None, switched).instance_floors
        assert floors and all(floor <= counts[vnf] for vnf, floor in floors.items())
    assert weighted


@pytest.mark.parametrize("first_seed", BATCHES)
def test_no_route_meets_less_than_its_lightest_tree_under_any_weights(first_seed):
    rng, tried = np.random.default_rng(first_seed), 0
    for problem, plan in with_scenarios(first_seed):
        hazards, flows = problem.hazards, plan.solution.flows_by_demand()
        for index, backup in problem.pairs:
            demand = problem.demands[backup]
            is_open = problem.is_open(demand.source) or problem.is_open(demand.target)
            if not demand.is_shared or is_open or backup not in flows:
                continue
            switching = hazards.of_flow(flows[index][0]) - hazards.of_flow(flows[backup][0])
            met = [hazard for hazard in switching if hazard < hazards.first_risk]
            trees = _Trees(problem, np.array([index]), demand.avoids_nodes)
            for scale in (1, 1e-3):  # the second makes the plan's own route the lightest
                weights = rng.uniform(0.1, 1, hazards.first_risk)
                weights[met] *= scale
                weights /= weights.sum()
                assert trees.lightest(weights)[0][0] <= weights[met].sum()
            tried += 1
    assert tried


@pytest.mark.parametrize("protect", ["link", "node"])
def test_a_route_with_two_ways_meets_nearly_half_of_the_weight(protect):
    links = [(*ends, 100, 1) for ends in ("an", "nb", "as", "sb")]
    demands = [("a", "b", 10, "f", {"protect": protect})]
    request = request_of(
        {"n": 1, "s": 1}, links, [fastpath("f")], demands, backup_capacity="shared"
    )
    [part] = switched_parts(Problem(request), math.inf).values()
    assert 0.45 < part <= 0.5
