import math
import random

import pytest

from app.model.problem import Problem
from app.model.solution import NEW, Placed, Solution
from app.plan.canonical import canonical
from app.plan.figures import Evaluation
from app.schema.result import Finding
from app.solver.posts import Bound, Conflict, Plan
from app.solver.scoreboard import Scoreboard
from tests.support.line import line_plan, line_request


class Offers(Scoreboard):
    def offer_plan(self, figures):
        self.post("test", Plan(figures))

    def offer_bound(self, value, stage=None):
        self.post("test", Bound(value, stage or self.stage(self.position)))


def scoreboard(**objective):
    objective = {"minimize": ["hops", "cpu"]} | objective
    return Offers(Problem(line_request(objective=objective)))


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
    board.offer_plan(plan(6, 1))
    assert held(board) == (5, 5)
    board.turn_to(1)
    assert board.stage(1).caps == {"hops": 7}
    board.offer_plan(plan(8, 1))
    board.offer_plan(plan(7, 2))
    assert held(board) == (7, 2) and board.scores[0].value == 5


def test_a_late_gain_in_an_earlier_objective_moves_the_caps():
    board = scoreboard()
    board.offer_plan(plan(5, 5))
    board.turn_to(1)
    board.offer_plan(plan(4, 6))
    assert held(board) == (4, 6) and board.caps_moved
    assert board.stage(1).caps == {"hops": 4}


@pytest.mark.parametrize("bound", [6, math.inf])
def test_a_bound_above_a_valid_plan_is_discarded_aloud(bound):
    board = scoreboard()
    board.offer_plan(plan(5, 5))
    board.offer_bound(bound)
    assert not board.infeasible and not board.score.optimal
    assert board.score.bound == 0 and "Internal fault" in board.warnings[0]


def test_a_new_instance_takes_the_id_of_its_stopped_twin():
    problem = Problem(line_request(current=line_plan().model_dump()))
    fresh = Solution([Placed(0, 1), Placed(0, 1)], problem.running.flows)
    assert [placed.kept for placed in canonical(problem, fresh).instances] == [0, NEW]


def test_a_bound_lapses_when_an_earlier_gain_loosens_its_caps():
    names = ["hops", "cpu", "latency"]
    board = scoreboard(minimize=names)
    board.offer_plan(figures(names, (9, 1, 10)))
    board.turn_to(2)
    board.offer_bound(10)
    assert board.scores[2].optimal
    board.offer_plan(figures(names, (5, 2, 10)))
    assert (board.scores[2].bound, board.warnings) == (0, [])


def test_a_plan_refutes_a_conflict_aloud():
    board = scoreboard()
    board.post("test", Conflict([Finding(kind="demand", subject="d", detail="")]))
    board.offer_plan(plan(5, 5))
    assert not board.infeasible and board.conflict == [] and "Internal fault" in board.warnings[0]


def figures(names, values):
    return Evaluation(Solution([], []), [], [], metrics=dict(zip(names, values, strict=True)))


@pytest.mark.parametrize("first_seed", range(0, 600, 200))
def test_true_bounds_stay_true_through_any_series_of_plans(first_seed):
    """The world is a few plans. A bound may arrive late, from a stage whose caps have moved."""
    names, proofs = ["hops", "latency", "cpu"], 0
    for seed in range(first_seed, first_seed + 200):
        rng = random.Random(seed)
        world = [figures(names, [rng.randint(1, 6) for _ in names]) for _ in range(15)]
        slack = {name: rng.choice([0, 0, 0, 1, 2]) for name in names[:2]}
        board = scoreboard(minimize=names, slack=slack)
        board.offer_plan(rng.choice(world))
        stage = board.stage(0)
        for _ in range(40):
            event = rng.random()
            if event < 0.25:
                board.turn_to(rng.randrange(3))
                stage = board.stage(board.position)
            elif event < 0.65:
                board.offer_plan(rng.choice(world))
            else:
                least = min(p.metrics[stage.objective] for p in world if stage.admits(p.metrics))
                board.offer_bound(least - rng.choice([0, 0, 1]), stage)
            rivals = [each.metrics for each in world]
            for score in board.scores:
                name, cap = score.goal.name, score.value + score.goal.slack
                assert score.bound <= min(metrics[name] for metrics in rivals), seed
                assert score.value <= board.best.metrics[name] <= cap, seed
                rivals = [metrics for metrics in rivals if metrics[name] <= cap]
        assert board.warnings == [], seed
        proofs += board.scores[2].optimal
    assert proofs > 50
