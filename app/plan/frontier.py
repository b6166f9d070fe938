"""Which solves find the frontier between two objectives.

First come its two ends, one for each order of the objectives. Then one objective is swept: a
probe limits it and minimizes the other. A probe with limit t that ends at x shows that the
frontier has no other point from x to t, and what no probe has covered yet is a gap.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from app.model.objectives import RANKS, metric_of
from app.model.tolerance import TOLERANCE, within
from app.plan.render import rounded
from app.schema.faults import InvalidInput
from app.schema.request import Objective, ObjectiveName, Request
from app.schema.result import Result

DEFAULT_MAX_POINTS = 12
PROBES_AT_ONCE = 4
# Values of a continuous objective that differ by less than this share are one point.
RESOLUTION = 1e-4

Point = tuple[Request, Result | None]


class _Gap(NamedTuple):
    """The swept values strictly between `low` and `high`, taken `step` apart."""

    low: float
    high: float
    step: float
    barren: bool
    """A probe at `low` found nothing new."""

    @property
    def size(self) -> int:
        return max(0, math.ceil((self.high - self.low) / self.step - 0.5) - 1)


def check_tradeoff(request: Request) -> None:
    count = len(request.objective.minimize)
    if count != 2:
        detail = f'a trade-off needs two objectives, such as ["cpu", "hops"]; this has {count}'
        raise InvalidInput.because(detail, "/objective/minimize")


def next_requests(
    request: Request, points: Sequence[Point], max_points: int = DEFAULT_MAX_POINTS
) -> list[Request]:
    """The solves that can run side by side once `points` have all ended; none when done.

    `max_points` caps the number of solves. A solve that failed has None for its result.
    """
    budget = max_points - len(points)
    if budget <= 0 or any(result and result.status == "infeasible" for _, result in points[:2]):
        return []
    first, second = request.objective.minimize
    slack = request.objective.slack.get(first)
    if not points:
        ends = [_variant(request, first, second), _variant(request, second, first)]
        return ends[: budget if slack is None else 1]
    if len(points) == 1:
        # Slack on the first objective says how far from its best the frontier is to reach.
        best = points[0][1]
        if slack is None:
            return [_variant(request, second, first)]
        if best is None or not best.metrics:
            return []
        return [_variant(request, second, first, best.metrics[first] + slack)]
    return _probes(request, points, budget)


def non_dominated(request: Request, results: Sequence[Result | None]) -> list[int]:
    """The indices of the frontier's points, from the best in the first objective to the worst."""
    first, second = request.objective.minimize
    plans = {index: result for index, result in enumerate(results) if result and result.metrics}
    for name in RANKS:
        least = min((plan.metrics.get(name, 0) for plan in plans.values()), default=0)
        plans = {i: plan for i, plan in plans.items() if within(plan.metrics.get(name, 0), least)}
    candidates = sorted(
        (plan.metrics.get(first, 0), plan.metrics.get(second, 0), plan.status != "optimal", index)
        for index, plan in plans.items()
    )
    frontier: list[tuple[float, float, int]] = []
    for across, up, _, index in candidates:
        if frontier and within(frontier[-1][1], up):
            continue
        if frontier and within(across, frontier[-1][0]):
            frontier.pop()
        frontier.append((across, up, index))
    return [index for _, _, index in frontier]


def _variant(
    request: Request, first: ObjectiveName, second: ObjectiveName, limit: float | None = None
) -> Request:
    """Minimize `first`, then `second`, with `second` at most `limit`."""
    limits = dict(request.objective.limits)
    if limit is not None:
        limits[second] = min(rounded(limit), limits.get(second, math.inf))
    objective = Objective(
        minimize=[first, second], limits=limits, tie_break=request.objective.tie_break
    )
    return request.model_copy(update={"objective": objective})


def _probes(request: Request, points: Sequence[Point], budget: int) -> list[Request]:
    results = [result for _, result in points]
    frontier = [plan.metrics for i in non_dominated(request, results) if (plan := results[i])]
    # Probes work down from the end that minimizes the swept objective last, so it needs a plan.
    orders = [end.objective.minimize for end, result in points[:2] if result and result.metrics]
    if not orders:
        return []

    def steps_between_ends(order: list[ObjectiveName]) -> float:
        values = [result.metrics.get(order[1], 0) for result in results[:2] if result]
        unit = _unit(request, order[1])
        return (max(values) - min(values)) / unit if unit else math.inf

    other, swept = min(reversed(orders), key=steps_between_ends)
    gaps = _gaps(request, points, frontier, swept, open_below=len(orders) == 1)
    return [_variant(request, other, swept, limit) for limit in _limits(gaps, budget)]


def _unit(request: Request, name: ObjectiveName) -> float | None:
    """What every value of the objective is a multiple of, if anything."""
    resolution = metric_of(request, name).resolution
    return resolution if resolution < math.inf else None


def _gaps(
    request: Request,
    points: Sequence[Point],
    frontier: list[dict[str, float]],
    swept: ObjectiveName,
    *,
    open_below: bool,
) -> list[_Gap]:
    values = sorted(metrics.get(swept, 0) for metrics in frontier)
    unit = _unit(request, swept)
    # Each span of values that is settled, as (from, to, whether its probe found nothing new).
    spans = [(value, value, False) for value in values]
    for number, (probe, result) in enumerate(points[2:], start=2):
        limit = probe.objective.limits[swept]
        if result and result.metrics:
            reached = result.metrics.get(swept, 0)
            known = any(_reached(earlier, swept, reached) for _, earlier in points[:number])
            on_frontier = result.metrics in frontier or result.status == "optimal"
            spans.append((min(reached, limit) if on_frontier else limit, limit, known))
        else:
            # Where not even this limit gave a plan, a tighter one will not.
            spans.append((-math.inf if limit < values[0] else limit, limit, False))
    if open_below:
        spans.append((-math.inf, -(unit or 0), False))
    gaps, settled = [], min(spans)[1:]
    for start, end, barren in sorted(spans)[1:]:
        step = max(unit or RESOLUTION * start, 4 * TOLERANCE * max(1, start))
        if settled[0] < start <= values[-1]:
            gaps.append(_Gap(settled[0], start, step, settled[1]))
        settled = max(settled, (end, barren))
    return [gap for gap in gaps if gap.size]


def _reached(result: Result | None, name: str, value: float) -> bool:
    return result is not None and result.metrics.get(name) == value


def _limits(gaps: list[_Gap], budget: int) -> list[float]:
    """Spread the next probes evenly, the widest gaps first."""
    counts = dict.fromkeys(gaps, 0)
    for _ in range(min(budget, PROBES_AT_ONCE)):
        roomy = [gap for gap in gaps if counts[gap] < (1 if gap.barren else gap.size)]
        if roomy:
            counts[max(roomy, key=lambda gap: (gap.high - gap.low) / (counts[gap] + 1))] += 1
    limits = []
    for gap, count in counts.items():
        # After a barren probe, one just below the next point finds a point or closes the gap.
        stride = 1 if gap.barren else (gap.size + 1) / (count + 1)
        limits += [gap.high - round(stride * (i + 1)) * gap.step for i in range(count)]
    return sorted(limits)
