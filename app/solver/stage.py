"""What a method is given: the objective in hand, and a board to share plans and bounds on."""

import math
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from app.model.objectives import UTILIZATION
from app.model.solution import Solution
from app.model.tolerance import allowance

ANY_PLAN = "any_plan"
"""An objective in which every plan is worth 0, so that the first one is optimal."""


@dataclass(frozen=True)
class Stage:
    """Minimize one metric of the evaluator while others stay within their caps."""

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


class Incumbent(NamedTuple):
    """A valid plan within the stage's caps, and its value in the stage's objective."""

    solution: Solution
    value: float


class Board(Protocol):
    """Shared by the methods of one stage. Any thread may call it."""

    def best(self) -> Incumbent | None:
        """The best plan that any method has found so far."""

    def bound(self) -> float:
        """The highest lower bound so far."""

    def offer_plan(self, solution: Solution) -> bool:
        """Evaluates a plan and keeps it if it is better. Tells if it is valid within the caps."""

    def offer_bound(self, bound: float) -> None:
        """No valid plan within the caps is below this. Infinity says that there is no such plan."""

    def enter_phase(self, name: str) -> None:
        """Names what the method is doing, for `progress`."""
