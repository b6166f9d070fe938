"""How finely each metric of a request is told apart."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from app.model.kinds import kinds_of
from app.model.tolerance import ROUNDING, allowance, round_up
from app.schema.request import Request

UTILIZATION = "max_link_utilization"
UNSERVED = "unserved_priority"

# Bounds are computed in floating point, and cannot resolve finer steps than this.
_LEAST_RESOLUTION = 1e-3
_SUM_NOISE = 1e-13


@dataclass(frozen=True)
class Metric:
    name: str
    step: float = 0.0
    """Every value is a multiple of this. It is 0 if no such number is known."""
    resolution: float = math.inf
    """Values this far apart are never taken as equal, however large they are."""

    def ceiling(self, value: float) -> float:
        """The largest value that counts as no worse than this one."""
        return min(allowance(value), value + max(self.resolution / 2, _SUM_NOISE * value))

    def within(self, value: float, other: float) -> bool:
        return value <= self.ceiling(other)

    def differ(self, value: float, other: float) -> bool:
        """Whether two values are further apart than the rounding of sums explains."""
        return abs(value - other) > min(ROUNDING * max(value, other), self.resolution / 2)

    def safe_bound(self, bound: float) -> float:
        """Raises a computed bound to the next step, or else allows for its rounding error."""
        if self.step and 0 < bound / self.step < 1e8:
            return self.step * round_up(bound / self.step)
        return max(0.0, bound * (1 - ROUNDING))


def metric_of(request: Request, name: str) -> Metric:
    coarsest = math.inf
    if name == UNSERVED:
        priorities = {demand.priority for demand in request.demands if demand.optional}
        step, coarsest = _common_divisor(priorities), min(priorities, default=math.inf)
    elif name == "cpu":
        step = _common_divisor({kind.cpu for vnf in request.vnfs for kind in kinds_of(0, vnf)})
    elif name == "hops":
        step = float(all(demand.max_paths == 1 for demand in request.demands))
    else:
        step = float(name in ("instances", "changes"))
    return Metric(name, step, step if step >= _LEAST_RESOLUTION else coarsest)


def _common_divisor(amounts: Iterable[float]) -> float:
    millionths = [Fraction(repr(amount)) * 10**6 for amount in amounts]
    if any(amount.denominator != 1 for amount in millionths):
        return 0.0
    return math.gcd(*[amount.numerator for amount in millionths]) / 10**6
