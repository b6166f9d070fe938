"""The one loop of a stage: it steps the caller's subsolvers, and listens to the forked ones."""

import time
from collections.abc import Callable
from contextlib import ExitStack, closing

from app.solver.board import Board
from app.solver.budget import Pace
from app.solver.child_process import ChildProcess
from app.solver.parameters import Stages
from app.solver.scoreboard import Scoreboard
from app.solver.stage import Stage
from app.solver.subsolver import Lineup, Steps, Subsolver, Task


def run_stage(
    lineup: Lineup,
    scoreboard: Scoreboard,
    stage: Stage,
    posting: Pace,
    seconds_left: Callable[[], float],
) -> None:
    """Asks `seconds_left` after each step, and ends when that is 0 or all subsolvers have ended.

    The caller's first subsolver leads. The forked ones wait for its first attempt at a plan, and
    the caller's others take turns with it once there is a plan, for as long as it goes on.
    """
    task, child = Task(Board(scoreboard, stage), posting), None
    forked = tuple(each for each in lineup if each.forked)
    with ExitStack() as stack:
        own = [_timed(each, task, scoreboard) for each in lineup if not each.forked]
        for steps in own:
            stack.callback(steps.close)
        while True:
            has_tried = next(own[0], None) if own else None
            if (seconds := seconds_left()) <= 0:
                return
            if forked and child is None and has_tried is not False:
                turn = stage.for_seconds(seconds)
                child = stack.enter_context(closing(ChildProcess(forked, scoreboard, turn)))
            if has_tried is None and not (child and child.alive):
                return
            if child:
                child.listen(Stages.listening_s if has_tried is None else 0.0)
            for steps in own[1:] if has_tried and scoreboard.best else ():
                next(steps, None)


def _timed(subsolver: Subsolver, task: Task, scoreboard: Scoreboard) -> Steps:
    started: list[str] = []
    resumed = time.monotonic()
    try:
        with closing(subsolver.turn(task, started.append)) as steps:
            for has_tried in steps:
                scoreboard.record_of(subsolver.name).seconds += time.monotonic() - resumed
                try:
                    yield has_tried
                finally:
                    resumed = time.monotonic()
    finally:
        for name in started:
            scoreboard.record_of(name).seconds += time.monotonic() - resumed
