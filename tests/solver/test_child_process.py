import signal
import time

import psutil

from app.model.problem import Problem
from app.model.solution import Flow, Placed, Solution, Visit
from app.plan.evaluate import assess
from app.solver.child_process import ChildProcess
from app.solver.scoreboard import Scoreboard
from tests.support.line import line_request

ROUTE = Flow(0, (0, 2), (Visit(0, 0, 1),))


def start(method, instances=0):
    board = Scoreboard(Problem(line_request(objective={"minimize": ["cpu"]})))
    child = ChildProcess(method, board, board.stage(0, time.monotonic() + 60))
    if instances:
        board.offer_plan(assess(board.problem, Solution([Placed(0, 1)] * instances, [ROUTE])))
    return board, child


def finish(child):
    while child.alive:
        child.listen(0.05)


def test_plans_and_bounds_travel_both_ways():
    def improve(problem, stage, board):
        while (best := board.best()) is None:
            time.sleep(0.005)
        assert not board.offer_plan(Solution([Placed(0, 1)], []))
        assert board.offer_plan(best.solution._replace(instances=best.solution.instances[:1]))
        board.offer_bound(board.best().value)

    board, child = start(improve, instances=3)
    finish(child)
    assert (board.score.value, board.score.bound, board.warnings) == (1, 1, [])


def test_a_crash_costs_only_the_proof():
    board, child = start(
        lambda problem, stage, board: signal.raise_signal(signal.SIGKILL), instances=2
    )
    finish(child)
    assert board.score.value == 2 and "ended early" in board.warnings[0]


def test_a_method_that_ignores_its_deadline_is_killed():
    before = psutil.Process().children()
    board, child = start(lambda problem, stage, board: time.sleep(600))
    with child:
        assert len(psutil.Process().children()) == len(before) + 1
    assert psutil.Process().children() == before and board.warnings == []
