import math

import pytest

from app.plan.figures import Evaluation
from app.plan.problem import Problem
from app.plan.solution import NEW, Placed, Solution
from app.schema.result import Finding
from app.solver.scoreboard import Scoreboard, assess
from tests.support.line import line_plan, line_request


def scoreboard(**objective):
    objective = {"minimize": ["hops", "cpu"]} | objective
    return Scoreboard(Problem(line_request(objective=objective)))


def plan(hops, cpu, **fields):
    return Evaluation(Solution([], []), [], [], metrics={"hops": hops, "cpu": cpu}, **fields)


def held(board):
    return tuple(board.best.metrics.values())


def test_plans_are_ranked_objective_by_objective():
    board = scoreboard()
    for offered, kept in [((5, 5), (5, 5)), ((6, 1), (5, 5)), ((5, 4), (5, 4)), ((4, 9), (4, 9))]:
        board.offer_plan(plan(*offered))
        assert held(board) == kept


def test_an_invalid_plan_is_never_kept():
    board = scoreboard()
    board.offer_plan(plan(1, 1, violations=[Finding(kind="latency", subject="d", detail="late")]))
    assert board.best is None


def test_slack_is_spent_only_after_its_objective_and_within_the_limit():
    board = scoreboard(slack={"hops": 3}, limits={"hops": 7})
    board.offer_plan(plan(5, 5))
    assert board.stage(1, 0).caps == {"hops": 5}
    board.turn_to(1)
    assert board.stage(1, 0).caps == {"hops": 7}
    board.offer_plan(plan(8, 1))
    board.offer_plan(plan(7, 2))
    assert held(board) == (7, 2) and board.standings[0].value == 5


def test_a_late_gain_in_an_earlier_objective_moves_the_caps():
    board = scoreboard()
    board.offer_plan(plan(5, 5))
    board.turn_to(1)
    board.offer_plan(plan(4, 6))
    assert held(board) == (4, 6) and board.caps_moved
    assert board.stage(1, 0).caps == {"hops": 4}


@pytest.mark.parametrize("bound", [6, math.inf])
def test_a_bound_above_a_valid_plan_is_discarded_aloud(bound):
    board = scoreboard()
    board.offer_plan(plan(5, 5))
    board.offer_bound(bound)
    assert not board.infeasible and not board.standing.optimal
    assert board.standing.bound == 0 and "Internal fault" in board.warnings[0]


def test_a_new_instance_takes_the_id_of_its_stopped_twin():
    problem = Problem(line_request(current=line_plan().model_dump()))
    fresh = Solution([Placed(0, 1), Placed(0, 1)], problem.running.flows)
    assert [placed.kept for placed in assess(problem, fresh).solution.instances] == [0, NEW]
