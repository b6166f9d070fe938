"""Each subsolver on its own, since in a solve of a small request most never get their turn."""

import time
from dataclasses import replace

import pytest

from app.model.objectives import UTILIZATION
from app.model.tolerance import within
from app.solver import schedule
from app.solver.board import Board
from app.solver.posts import Note, Plan
from app.solver.stage import Stage
from app.solver.subsolver import Task, run_in_order
from harness.planted import planted
from tests.support.relaxing import Notepad
from tests.support.rows import evaluated

SUBSOLVERS = (
    *(schedule.COUNTING, *schedule.RELAXATIONS),
    *(schedule.POOLING, schedule.SPARING, schedule.SITE_TRIALS),
)
# Whatever a subsolver posts must be true, however far it gets in this time.
SECONDS = 0.5


class Checking(Notepad):
    def post(self, subsolver, post):
        assert not isinstance(post, Note), post
        assert not (isinstance(post, Plan) and post.figures.violations)
        super().post(subsolver, post)


def however_long(subsolver):
    """It still stays away from requests for which it is of no use."""
    return replace(subsolver, estimate=lambda task: 1e-9 * subsolver.estimate(task))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(1, 60, 2))
def test_no_subsolver_contradicts_a_planted_plan_with_loads_or_regions(seed):
    problem, plan = evaluated(planted(seed, range(8, 16), range(8, 25)))
    objective = ["cost", "cpu", UTILIZATION][seed % 3]
    caps = {name: value for name, value in plan.metrics.items() if name == "unserved_priority"}
    for subsolver in SUBSOLVERS:
        ledger = Checking(problem, objective, plan.metrics[objective], plan.solution)
        board = Board(ledger, Stage(objective, caps, time.monotonic() + SECONDS))
        run_in_order((however_long(subsolver),), Task(board))
        assert within(board.bound(), board.best().value), subsolver.name
