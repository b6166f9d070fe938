"""What a demand's instances cost when its steps share one latency budget.

A step of rate r on an instance of load L takes up r / L of it, and these parts add up to the
number of instances. High loads make them small but take time, which the demand has to spread over
its chain. Each demand's budget is priced by a multiplier, and every multiplier gives a bound.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.kinds import Kind
from app.model.tolerance import ROUNDING
from app.solver.counting.requirements import Requirements
from app.solver.parameters import Counting


class _Segment(NamedTuple):
    """A range of loads over which a kind's latency is at least one line."""

    low: float
    high: float
    slope: float
    intercept: float


def budgeted_prices(requirements: Requirements, prices: Floats) -> Floats:
    """By demand: the least worth of its parts of instances, given the price of each kind."""
    tables = requirements.tables
    bounded = np.isfinite(tables.latency_limit) & ~requirements.hopeless
    budget = np.where(bounded, tables.latency_limit - np.where(bounded, tables.link_latency, 0), 0)
    scale = np.where(bounded, prices.max(initial=0.0) / np.maximum(budget, 1e-12), 0.0)
    exponent, stride = np.full(tables.demand_count, -Counting.decades / 2), Counting.decades
    best = np.zeros(tables.demand_count)
    for _ in range(Counting.bisections):
        multipliers = scale * 10.0**exponent
        worth, time = _best_loads(requirements, prices, multipliers)
        best = np.maximum(best, worth * (1 - ROUNDING) - multipliers * budget)
        stride /= 2
        exponent += np.where(time > budget, stride, -stride)
    return np.where(requirements.hopeless, 0.0, best)


def _best_loads(
    requirements: Requirements, prices: Floats, multipliers: Floats
) -> tuple[Floats, Floats]:
    """By demand: the least sum of priced parts and priced time, and the time that it takes."""
    tables = requirements.tables
    worth, time = np.full(len(tables.step_vnf), np.inf), np.zeros(len(tables.step_vnf))
    for steps, kinds in zip(tables.steps_of, tables.kinds_of, strict=True):
        per_ms = multipliers[tables.step_demand[steps]]
        for kind in kinds:
            for segment in _segments(requirements.problem.kinds[kind]):
                value, delay = _on_segment(segment, prices[kind] * tables.step_rate[steps], per_ms)
                better: Ints = np.flatnonzero(value < worth[steps])
                worth[steps[better]], time[steps[better]] = value[better], delay[better]
    return tables.by_demand(worth), tables.by_demand(time)


def _on_segment(segment: _Segment, weight: Floats, per_ms: Floats) -> tuple[Floats, Floats]:
    """Minimizes weight / load + per_ms * latency(load)."""
    steepness = per_ms * segment.slope
    balanced = np.sqrt(weight / np.where(steepness > 0, steepness, 1.0))
    load = np.clip(np.where(steepness > 0, balanced, np.inf), segment.low, segment.high)
    delay = segment.slope * np.where(np.isfinite(load), load, 0.0) + segment.intercept
    return weight / np.maximum(load, 1e-30) + per_ms * delay, delay


def _segments(kind: Kind) -> list[_Segment]:
    """Cuts the range of loads into segments, each with a line that is below the latency."""
    lines = sorted(dict(sorted([(0.0, 0.0), *kind.pieces])).items())
    limit = kind.load_limit
    crossings = [(a[1] - b[1]) / (b[0] - a[0]) for a, b in pairwise(lines)]
    cuts = np.maximum.accumulate(np.clip([0.0, *crossings, limit], 0.0, limit))
    spans = zip(pairwise(cuts), lines, strict=True)
    return [_Segment(low, high, *line) for (low, high), line in spans if high > low]
