import math
import time

import pytest

from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.tolerance import within
from app.solver.board import Board
from app.solver.exact import solve_exact
from app.solver.stage import Stage
from tests.oracle import FEATURES, minimum, random_request
from tests.support.two_ways import demand, fastpath, standard, two_ways

NEAR_ONLY = [{"type": "only_on", "vnf": "fw", "nodes": ["near"]}]


def board_after(request, **caps):
    problem = Problem(request)
    stage = Stage(request.objective.minimize[0], problem.limits | caps, time.monotonic() + 60)
    board = Board.aside(problem, stage)
    solve_exact(board)
    return board


def proved(request, **caps):
    board = board_after(request, **caps)
    assert board.bound() <= board.best().value and within(board.best().value, board.bound())
    return board.best()


@pytest.mark.parametrize("unit", [1, 1 / 3, 1e-3 * math.pi * 7])
@pytest.mark.parametrize(("excess", "cores"), [(0, 1), (0.99e-6, 1), (1.01e-6, 2)])
def test_a_load_limit_holds_up_to_its_tolerance_and_no_further(unit, excess, cores):
    limit = 50 * unit
    demands = [demand("d1", limit * 0.3, ["fw"]), demand("d2", limit * (0.7 + excess), ["fw"])]
    request = two_ways("cpu", demands=demands, vnfs={"fw": {"latency": fastpath(limit)}})
    assert proved(request).value == cores


def test_a_load_too_close_to_call_gets_a_valid_plan_and_a_true_bound():
    demands = [demand("d1", 50 / 3, ["fw"]), demand("d2", 100 / 3 + 50.00001e-6, ["fw"])]
    board = board_after(two_ways("cpu", demands=demands, vnfs={"fw": {"latency": fastpath(50)}}))
    assert board.best().value == 2 and 1 <= board.bound() <= 2


@pytest.mark.parametrize(("bound", "feasible"), [(2 - 1.9e-6, True), (2 - 2.1e-6, False)])
def test_infeasible_is_said_only_beyond_the_tolerance(bound, feasible):
    board = board_after(two_ways("cpu", max_latency_ms=bound))
    assert (board.best() is not None, board.bound() < math.inf) == (feasible, feasible)


def test_a_steep_penalty_on_a_slight_excess_is_proved():
    late = demand(chain=["fw"], max_latency_ms=2 + 40 / 7 - 1e-5, latency_penalty_per_ms=1e6 / 3)
    request = two_ways("cost", demands=[late], vnfs={"fw": {"latency": standard(1 / 7)}})
    assert proved(request).value == pytest.approx(10 / 3)


def test_a_huge_price_does_not_hide_a_tiny_one():
    prices = {"near": 0.002, "rack": 0.001, "far": 1e12}
    sites = {name: {"cost": {"active": price}} for name, price in prices.items()}
    assert proved(two_ways("cost", sites=sites)).value == 0.001


def test_shares_leave_the_tolerance_alone_where_they_can():
    best = proved(two_ways("hops", demands=[demand(bandwidth=200, chain=[], max_paths=2)]))
    assert [flow.share for flow in best.solution.flows] == [0.5, 0.5]


def test_shares_use_the_tolerance_of_a_cap_where_the_bound_does():
    """Each 0.000001 of utilization moves enough to the near way to save 0.00004 ms."""
    request = two_ways("latency", demands=[demand(bandwidth=10, chain=[], max_paths=2)])
    assert proved(request, max_link_utilization=0.05).value == pytest.approx(4 - 4e-5, abs=5e-6)


def test_a_share_weighs_the_latency_that_it_causes():
    """x (2 + 8x) + (1 - x) (6 + 8 (1 - x)) is least at x = 5/8."""
    request = two_ways(
        "latency",
        demands=[demand(chain=["fw"], max_paths=2)],
        vnfs={"fw": {"latency": standard(0.2)}},
        sites={
            "rack": {"resources": {}},
            **{n: {"resources": {"cpu": 1}} for n in ("near", "far")},
        },
    )
    best = proved(request)
    assert best.value == pytest.approx(7.75)
    assert max(flow.share for flow in best.solution.flows) == pytest.approx(5 / 8, abs=1e-3)


@pytest.mark.parametrize(
    ("latency", "fields"), [(fastpath(2), {}), (standard(1), {"max_latency_ms": 4})]
)
def test_a_step_gets_more_instances_than_the_first_model_has_slots(latency, fields):
    request = two_ways(
        "instances",
        demands=[demand(chain=["fw"], balance_instances=True, **fields)],
        vnfs={"fw": {"resources": {}, "latency": latency}},
        rules=NEAR_ONLY,
    )
    assert proved(request).value == 20


def test_a_balanced_step_is_proved_though_instances_are_unlimited():
    request = two_ways(
        UTILIZATION,
        demands=[demand(balance_instances=True, max_latency_ms=10)],
        vnfs={"fw": {"resources": {}, "latency": standard(0.5)}},
    )
    assert proved(request).value == 0.4


def test_no_bound_rests_on_a_limited_number_of_slots():
    """Each further instance is faster, so the latency only tends to the links' 2 ms."""
    request = two_ways(
        "latency",
        demands=[demand(chain=["fw"], balance_instances=True)],
        vnfs={"fw": {"resources": {}, "latency": standard(1)}},
        rules=NEAR_ONLY,
    )
    problem = Problem(request)
    stage = Stage("latency", {}, time.monotonic() + 2)
    board = Board.aside(problem, stage)
    solve_exact(board)
    assert board.bound() <= 2


def test_a_plan_has_no_idle_instance_that_no_rule_asks_for():
    request = two_ways("hops", rules=[{"type": "spread", "vnf": "nat", "min": 2}])
    assert len(proved(request).solution.instances) == 4


@pytest.mark.parametrize(
    "always", [("decimals",), ("decimals", "magnitudes"), ("split",), ("balance",)]
)
def test_a_bound_is_never_above_the_optimum_by_even_a_hair(always):
    for seed in range(1000, 1008):
        request = random_request(seed, FEATURES - {"magnitudes"}, always=always)
        optimum = minimum(request, request.objective.minimize[0])
        board = board_after(request)
        assert board.bound() <= optimum * (1 + 1e-9) + 1e-9, seed
        assert within(board.best().value if board.best() else math.inf, board.bound()), seed


@pytest.mark.parametrize("shares", [{}, {"max_paths": 2, "balance_instances": True}])
@pytest.mark.parametrize("bandwidth", [0, 1e-300, 1e12])
def test_the_ends_of_every_range(bandwidth, shares):
    late = {"max_latency_ms": 1, "latency_penalty_per_ms": 1e12, "optional": True}
    request = two_ways(
        "cost",
        demands=[demand("d1", bandwidth, **late, **shares), demand("d2", 1e-9, priority=1e12)],
        vnfs={"fw": {"rate_factor": 1e3, "latency": fastpath(1e12)}, "dpi": {"rate_factor": 1e-3}},
    )
    unserved = int(bandwidth > 100)
    assert proved(request, unserved_priority=unserved).value == pytest.approx(1e12 * (1 - unserved))


@pytest.mark.parametrize("objective", [UTILIZATION, "cpu", "cost", "latency"])
def test_a_request_without_demands(objective):
    assert proved(two_ways(objective).model_copy(update={"demands": []})).value == 0


def test_an_engine_that_gives_up_leaves_the_proof_to_the_next():
    """HiGHS refuses a row with a weight of 1e16."""
    dear = {"resources": {"cpu": 1e5}, "cost": {"per_unit": {"cpu": 1e12}}}
    request = two_ways(
        UTILIZATION,
        demands=[demand(chain=["fw"], max_paths=2)],
        sites={"near": dear, "far": dear},
        vnfs={"fw": {"resources": {"cpu": 1e4}}},
    )
    assert proved(request, cost=1e16).value > 0.2  # two ways at 0.2 take an instance each
