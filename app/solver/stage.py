"""What a subsolver is asked: one metric to minimize, under caps on others."""

import math
import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from app.model.objectives import UTILIZATION, Metric
from app.model.tolerance import allowance

ANY_PLAN = "any_plan"
"""An objective in which every plan is worth 0, so that the first one is optimal."""


@dataclass(frozen=True)
class Stage:
    objective: str
    caps: Mapping[str, float]
    """The request's limits and the earlier objectives' results. Each holds with the tolerance."""
    deadline: float
    """On `time.monotonic`."""
    seed: int = 0
    ceilings: Mapping[str, float] = field(default_factory=dict)
    """For an earlier objective, the highest value that is no worse than its result.

    That is less than the tolerance allows where the tolerance would span a whole step.
    """

    @property
    def utilization_cap(self) -> float:
        return min(1.0, self.caps.get(UTILIZATION, 1.0))

    def then(self, objective: str, metric: Metric, cap: float) -> "Stage":
        """The stage of a later objective, in which this one's metric keeps to a cap."""
        caps = {**self.caps, metric.name: min(cap, self.caps.get(metric.name, math.inf))}
        ceilings = {**self.ceilings, metric.name: metric.ceiling(cap)}
        return replace(self, objective=objective, caps=caps, ceilings=ceilings)

    def for_seconds(self, seconds: float) -> "Stage":
        return replace(self, deadline=time.monotonic() + seconds)

    def time_left(self) -> float:
        return max(0.0, self.deadline - time.monotonic())

    def ceiling(self, name: str) -> float:
        """The highest value of a metric that keeps to its cap."""
        return min(allowance(self.caps.get(name, math.inf)), self.ceilings.get(name, math.inf))

    def admits(self, metrics: Mapping[str, float]) -> bool:
        return all(metrics.get(name, 0.0) <= self.ceiling(name) for name in self.caps)

    def covers(self, other: "Stage") -> bool:
        """Whether it admits every plan that the other does, so that its bounds hold there too."""
        return all(other.ceiling(name) <= self.ceiling(name) for name in self.caps)
