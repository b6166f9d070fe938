"""A subsolver, the task that it is given, and its turn at that task."""

import math
import time
from collections.abc import Callable, Generator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, TypeVar, cast

from app.model.tables import Tables
from app.schema.coverage import SCENARIOS, Feature
from app.solver.board import Board, Relaxed
from app.solver.budget import Pace
from app.solver.counting.failure_weights import switched_parts
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.requirements import Requirements
from app.solver.counting.scenarios import one_scenario
from app.solver.parameters import FailureWeights

Shared = TypeVar("Shared")
Steps = Generator[bool, None, None]
"""Pauses every few milliseconds, and says whether it is past its first attempt at a plan."""


@dataclass
class Task:
    """One stage, as a subsolver sees it."""

    board: Board
    posting: Pace = field(default_factory=Pace)
    _shared: dict[object, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.problem, self.stage = self.board.problem, self.board.stage
        self.metric = self.problem.metric(self.stage.objective)

    def shared(self, make: "Callable[[Task], Shared]") -> Shared:
        """What `make` gives, worked out once for all of the stage's subsolvers in this process."""
        if make not in self._shared:
            self._shared[make] = make(self)
        return cast(Shared, self._shared[make])

    @property
    def tables(self) -> Tables:
        return self.problem.tables

    @property
    def counting(self) -> InstanceCounts:
        return self.shared(_count)

    @property
    def requirements(self) -> Requirements:
        return self.counting.requirements

    @property
    def value(self) -> float:
        """The best plan's value; infinite if there is none."""
        best = self.board.best()
        return math.inf if best is None else best.value

    @property
    def over(self) -> bool:
        return not self.stage.time_left() or self.metric.within(self.value, self.board.bound())

    def post(self, bound: float) -> None:
        """Posts a bound that was computed in floating point."""
        self.board.offer_bound(self.metric.safe_bound(bound))


def _count(task: Task) -> InstanceCounts:
    return InstanceCounts(Requirements(task.tables, task.stage))


def _in_one_scenario(task: Task) -> Task:
    best, seconds = task.board.best(), FailureWeights.share * task.stage.time_left()
    switched = switched_parts(task.problem, min(seconds, FailureWeights.most_s))
    plain = one_scenario(task.problem, task.stage.objective, best and best.solution, switched)
    return Task(Board(Relaxed(task.board, plain), task.stage), task.posting)


@dataclass(frozen=True)
class Subsolver:
    name: str
    features: Feature
    """Those for which it is valid. It never runs on a request that has any other."""
    run: Callable[[Task, float], Steps | None]
    """Is given the seconds of its turn."""
    shares: Mapping[str, float] | None = None
    """For each metric that it serves, its share of the stage's time left. By default all of it."""
    estimate: Callable[[Task], float] = lambda task: 0.0
    """The seconds that a stage must have left for it to pay; infinite if it is of no use."""
    forked: bool = True
    """It runs in the child process. Otherwise it takes turns, step by step, in the caller's."""
    relaxes: bool = False
    """For a request with several scenarios, it is given a relaxation with one."""

    def turn(self, stage_task: Task, on_start: Callable[[str], None] = lambda name: None) -> Steps:
        """Runs it, if it is valid for the request, serves the stage and suits the time left."""
        stage = stage_task.stage
        share = 1.0 if self.shares is None else self.shares.get(stage.objective, 0.0)
        if not share or stage_task.over:
            return
        if self.relaxes and stage_task.problem.features & SCENARIOS:
            if _in_one_scenario not in stage_task._shared:
                on_start(self.name)
            stage_task = stage_task.shared(_in_one_scenario)
        if stage_task.problem.features not in self.features:
            return
        board = Board(stage_task.board.ledger, stage, self.name)
        task = Task(board, stage_task.posting, stage_task._shared)
        if not self.estimate(task) < stage.time_left():
            return
        on_start(self.name)
        seconds = share * stage.time_left()
        end = time.monotonic() + seconds
        if (steps := self.run(task, seconds)) is not None:
            with closing(steps):
                for has_tried in steps:
                    if task.over or (has_tried and time.monotonic() >= end):
                        return
                    yield has_tried


Lineup = tuple[Subsolver, ...]


def run_in_order(
    lineup: Lineup, task: Task, on_start: Callable[[str], None] = lambda name: None
) -> None:
    for subsolver in lineup:
        for _ in subsolver.turn(task, on_start):
            pass


def seconds_for(size: float, per_second: float, most: float) -> float:
    """An estimate of work, which is infinite for a size that would take too much memory."""
    return size / per_second if size <= most else math.inf
