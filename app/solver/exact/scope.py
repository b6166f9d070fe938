"""What a stage asks of the model: which metrics count, and how high each may be."""

import math
from dataclasses import dataclass

from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.tolerance import allowance
from app.solver.stage import Stage


def padded(value: float) -> float:
    """A little more, so that a test on a sum of floats never rejects what the evaluator takes."""
    return value + 1e-11 * max(1.0, abs(value))


@dataclass(frozen=True)
class Scope:
    stage: Stage
    known: float = math.inf
    """The objective's value in a valid plan. Worse plans are left out of the model."""

    def counts(self, metric: str) -> bool:
        return metric == self.stage.objective or metric in self.stage.caps

    def ceiling(self, metric: str) -> float:
        """No plan of interest is above this."""
        highest = self.stage.ceiling(metric)
        if metric == UTILIZATION:
            highest = min(highest, allowance(1.0))
        return padded(min(highest, self.known) if metric == self.stage.objective else highest)

    def prices_delay(self, demand: Commodity) -> bool:
        return bool(demand.penalty) and demand.max_latency < math.inf and self.counts("cost")

    def times(self, demand: Commodity) -> bool:
        """Whether the demand's latency matters."""
        return demand.hard_latency < math.inf or self.counts("latency") or self.prices_delay(demand)

    def slowest(self, demand: Commodity) -> float:
        """No route of the demand takes longer than this."""
        slowest = allowance(demand.hard_latency)
        if demand.max_paths == 1:
            affordable = demand.latency_costing(self.ceiling("cost"))
            slowest = min(slowest, self.ceiling("latency"), affordable)
        return padded(slowest)
