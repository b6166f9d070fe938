"""The objectives: what an instance, an arc or lateness adds to each, and how finely it counts."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from app.model.kinds import kinds_of
from app.model.network import Commodity, Network
from app.model.states import Excuse, Excused
from app.model.tolerance import ROUNDING, allowance, round_up
from app.schema.request import Request

UTILIZATION = "max_link_utilization"
UNROUTED = "unrouted_priority"
UNSERVED = "unserved_priority"
UNPROTECTED = "unprotected_priority"
RANKS = (UNROUTED, UNSERVED, UNPROTECTED)
"""What ranks plans ahead of any objective. Each is a sum of priorities: of excused demands without
a route, of optional ones without a route, and of served ones without their backup or target."""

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


class Objectives(Network):
    """A network with the prices and limits of its request."""

    def __init__(
        self, request: Request, earlier: Network | None, excuses: Mapping[str, Excuse] | None
    ) -> None:
        super().__init__(request, earlier, excuses)
        self.has_current = request.current is not None
        at_stake = {rank_of(demand) for demand in self.demands if demand.optional or demand.excused}
        self.ranks = [name for name in RANKS if name in at_stake]
        self.limits: dict[str, float] = dict(request.objective.limits.items())
        self._metrics: dict[str, Metric] = {}

    def metric(self, name: str) -> Metric:
        if name not in self._metrics:
            self._metrics[name] = metric_of(self.request, name)
        return self._metrics[name]

    @cached_property
    def priced(self) -> bool:
        return (
            "cost" in self.request.objective.minimize
            or any(kind.deployment_cost for kind in self.kinds)
            or any(node.cost is not None for node in self.nodes)
            or any(arc.cost or arc.toll for arc in self.arcs)
            or any(demand.penalty is not None for demand in self.demands)
        )

    def instance_value(self, metric: str, kind: int, node: int, new: bool = True) -> float:
        """What one instance adds to a metric. `changes` counts from having stopped all that run."""
        if metric == "cost":
            return self.hosting_price(kind, node) + new * self.kinds[kind].deployment_cost
        if metric == "changes":
            return self.has_current * (1.0 if new else -1.0)
        return self.kinds[kind].cpu if metric == "cpu" else float(metric == "instances")

    def active_price(self, node: int) -> float:
        cost = self.nodes[node].cost
        return cost.active if cost else 0.0

    def hosting_price(self, kind: int, node: int) -> float:
        """What one instance and its resources cost on a node."""
        cost, vnf = self.nodes[node].cost, self.vnfs[self.kinds[kind].vnf].id
        flat = cost.per_instance.get(vnf, 0.0) if cost else 0.0
        return flat + self._price(self.kinds[kind].resources, node)

    @cached_property
    def routing_prices(self) -> list[float]:
        """By arc: the price of the routing load that one Mbit/s puts on its two ends."""
        by_node = [self._price(node.routing_load, index) for index, node in enumerate(self.nodes)]
        return [by_node[arc.tail] + by_node[arc.head] for arc in self.arcs]

    @cached_property
    def carrying_prices(self) -> list[float]:
        """By arc: the whole price of one Mbit/s."""
        return [arc.cost + more for arc, more in zip(self.arcs, self.routing_prices, strict=True)]

    def _price(self, amounts: dict[str, float], node: int) -> float:
        cost = self.nodes[node].cost
        return sum(n * cost.per_unit.get(name, 0.0) for name, n in amounts.items()) if cost else 0.0


def rank_of(demand: Commodity) -> str | None:
    """The metric to which it adds if it is left out, or for a backup if its pair falls short."""
    if demand.is_backup:
        return UNPROTECTED if demand.excused else UNSERVED if demand.optional else None
    return UNROUTED if demand.excused is Excused.ROUTE else UNSERVED if demand.optional else None


def metric_of(request: Request, name: str) -> Metric:
    coarsest = math.inf
    if name in RANKS:
        priorities = {
            each.priority for each in request.demands if each.optional or name != UNSERVED
        }
        step, coarsest = common_divisor(priorities), min(priorities, default=math.inf)
    elif name == "cpu":
        step = common_divisor({kind.cpu for vnf in request.vnfs for kind in kinds_of(0, vnf)})
    elif name == "hops":
        step = float(all(demand.max_paths == 1 for demand in request.demands))
    else:
        step = float(name in ("instances", "changes"))
    return Metric(name, step, step if step >= _LEAST_RESOLUTION else coarsest)


def common_divisor(amounts: Iterable[float]) -> float:
    millionths = [Fraction(repr(amount)) * 10**6 for amount in amounts]
    if any(amount.denominator != 1 for amount in millionths):
        return 0.0
    return math.gcd(*[amount.numerator for amount in millionths]) / 10**6
