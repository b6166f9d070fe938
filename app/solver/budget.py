"""The time limit of a solve, less what must be kept for its end."""

import time

from app.model.goals import Role
from app.solver.parameters import Stages, Tidying, Ties
from app.solver.scoreboard import Scoreboard


class Pace:
    """Spaces out a chore so that it takes a small share of the time, however large the plan."""

    def __init__(self, least_rest_s: float = 0.0) -> None:
        self.duration = self._started = 0.0
        self._least_rest_s, self._next = least_rest_s, time.monotonic() + least_rest_s

    @property
    def due(self) -> bool:
        return time.monotonic() >= self._next

    def __enter__(self) -> None:
        self._started = time.monotonic()

    def __exit__(self, *exception: object) -> None:
        now = time.monotonic()
        self.duration = now - self._started
        self._next = now + max(self._least_rest_s, Stages.rest_per_chore * self.duration)


class Budget:
    def __init__(self, scoreboard: Scoreboard, started: float, limit_s: float) -> None:
        self.started, self.limit_s, self.end = started, limit_s, started + limit_s
        self.posting, self.filling, self.reporting = Pace(), Pace(), Pace()
        self.scoreboard, self._tidying_s = scoreboard, 0.0
        self._ties_s = Ties.share * limit_s * any(g.role is Role.TIE for g in scoreboard.goals)
        if scoreboard.goals[-1].role is Role.TIDYING:
            needed = Tidying.least_s + Tidying.s_per_demand * len(scoreboard.problem.demands)
            self._tidying_s = min(needed, Tidying.share * limit_s)

    def for_ties(self) -> float:
        return self.end - self._closing_s() - self._tidying_s - time.monotonic()

    def for_objectives(self) -> float:
        """The seconds left for admission and the objectives."""
        kept = self._tidying_s + self._ties_s if self.scoreboard.best else 0.0
        return self.end - self._closing_s() - kept - time.monotonic()

    def for_tidying(self) -> float:
        most = max(Tidying.least_s, Tidying.share * self.limit_s)
        return min(most, self.end - time.monotonic()) - self._closing_s()

    def _closing_s(self) -> float:
        """What it will take to fill, evaluate and describe the final plan."""
        if self.scoreboard.best is None:
            demands = len(self.scoreboard.problem.demands)
            return max(0.0, Stages.closing_s_per_demand * demands - Stages.grace_s)
        posting = self.posting.duration
        return self.filling.duration + posting + (self.reporting.duration or 2 * posting)
