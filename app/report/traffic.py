"""The served traffic by period, and the part of it that each failure interrupts."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats
from app.model.loads import profiles_of
from app.model.problem import Problem
from app.plan.failures import Effect
from app.plan.render import rounded


class Loss(NamedTuple):
    """Traffic at the sources, in the period in which there is most of it."""

    mbps: float
    percent: float
    """Of all that is served in that period."""
    period: str | None


class Traffic:
    """Rates include the request's `traffic_factor`."""

    def __init__(self, problem: Problem, served: Collection[str]) -> None:
        self._problem = problem
        parts = profiles_of(problem)
        self._rates = parts * np.array([each.bandwidth for each in problem.demands])[:, None]
        replies = parts * np.array([each.returning for each in problem.demands])[:, None]
        indices = [problem.demand_index[name] for name in served]
        self.forward: list[float] = self._rates[indices].sum(axis=0).tolist()
        self.replies: list[float] = replies[indices].sum(axis=0).tolist()
        """Both are by period. A request without periods has one."""

    def interrupted(self, failure: Effect) -> Loss:
        """What is lost and what is cut off may peak in different periods."""
        if not self._problem.periods:
            return self._loss(failure.interrupted_mbps, 0)
        return self._highest(self._sum(failure.lost, failure) + self._sum(failure.cut_off, failure))

    def lost_in_transit(self, failure: Effect) -> Loss:
        if not self._problem.periods:
            return self._loss(failure.lost_mbps, 0)
        return self._highest(self._sum(failure.lost, failure))

    def _sum(self, names: Sequence[str], failure: Effect) -> Floats:
        shares = np.array([failure.parts.get(name, 1.0) for name in names])
        indices = [self._problem.demand_index[name] for name in names]
        return np.asarray(shares @ self._rates[indices])

    def _highest(self, by_period: Floats) -> Loss:
        return self._loss(float(by_period.max()), int(by_period.argmax()))

    def _loss(self, mbps: float, period: int) -> Loss:
        if not mbps:
            return Loss(0, 0, None)
        name = self._problem.periods[period] if self._problem.periods else None
        return Loss(rounded(mbps), rounded(100 * mbps / self.forward[period]), name)
