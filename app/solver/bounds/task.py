"""What the relaxations of one stage share: the board, and the state of the proof on it."""

import math

from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.stage import Board

_CLEARANCE = 1e-7


class BoundingTask:
    def __init__(self, counting: InstanceCounts, board: Board) -> None:
        self.counting, self.board = counting, board
        self.requirements, self.tables = counting.requirements, counting.tables
        self.stage = counting.requirements.stage
        self._metric = counting.problem.metric(self.stage.objective)

    @property
    def value(self) -> float:
        """The best plan's value; infinite if there is none."""
        best = self.board.best()
        return math.inf if best is None else best.value

    @property
    def over(self) -> bool:
        bound = self.board.bound()
        return not self.stage.time_left() or self._metric.within(self.value, bound)

    def ceiling(self, value: float) -> float:
        """A cutoff for an engine that admits every value better than this one."""
        step = self._metric.step
        return value - step / 2 if step else value * (1 + _CLEARANCE)

    def post(self, bound: float) -> None:
        self.board.offer_bound(self._metric.safe_bound(bound))
