import signal
import time
from contextlib import closing

import psutil

from app.model.problem import Problem
from app.model.solution import Flow, Placed, Solution, Visit
from app.schema.coverage import Feature
from app.solver.board import Board
from app.solver.child_process import ChildProcess
from app.solver.scoreboard import Scoreboard
from app.solver.subsolver import Subsolver
from tests.support.line import line_request

ROUTE = Flow(0, (0, 2), (Visit(0, 0, 1),))


def start(*runs, instances=0):
    scoreboard = Scoreboard(Problem(line_request(objective={"minimize": ["cpu"]})))
    lineup = tuple(Subsolver(run.__name__, Feature.BASE, run) for run in runs)
    stage = scoreboard.stage(0).for_seconds(600)
    child = ChildProcess(lineup, scoreboard, stage)
    if instances:
        Board(scoreboard, stage, "given").offer_plan(Solution([Placed(0, 1)] * instances, [ROUTE]))
    return scoreboard, child


def finish(child):
    while child.alive:
        child.listen(0.05)


def test_plans_and_bounds_travel_both_ways_under_the_name_of_their_subsolver():
    def improve(task, seconds):
        while (best := task.board.best()) is None:
            time.sleep(0.005)
        assert not task.board.offer_plan(Solution([Placed(0, 1)], []))
        assert task.board.offer_plan(best.solution._replace(instances=best.solution.instances[:1]))

    def prove(task, seconds):
        task.post(task.value)

    def too_late(task, seconds):
        raise AssertionError("the stage is over")

    scoreboard, child = start(improve, prove, too_late, instances=3)
    finish(child)
    assert (scoreboard.score.value, scoreboard.score.bound, scoreboard.warnings) == (1, 1, [])
    records = {
        name: (r.plans, r.bounds, r.seconds > 0) for name, r in scoreboard.subsolvers.items()
    }
    assert records == {"given": (1, 0, False), "improve": (1, 0, True), "prove": (0, 1, True)}


def test_a_crash_costs_only_the_proof():
    scoreboard, child = start(
        lambda task, seconds: signal.raise_signal(signal.SIGKILL), instances=2
    )
    finish(child)
    assert scoreboard.score.value == 2 and "ended early" in scoreboard.warnings[0]


def test_a_subsolver_that_ignores_its_deadline_is_killed():
    before = psutil.Process().children()
    scoreboard, child = start(lambda task, seconds: time.sleep(600))
    with closing(child):
        assert len(psutil.Process().children()) == len(before) + 1
    assert psutil.Process().children() == before and scoreboard.warnings == []
