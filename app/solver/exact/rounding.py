"""Integer forms of real-valued rows, always rounded so that no solution is cut off."""

import math
from typing import NamedTuple

from app.solver.exact.program import Program, Terms, Variable, merged

GAUGE_DIGITS = 9
# A row is scaled until rounding moves it by less than this part of its size.
PRECISION = 1e-10
# What floating point does to 0.1 * 3; a weight this close to an integer is taken as one.
NOISE = 1e-14
# CP-SAT refuses a row whose terms could overflow 62 bits.
LARGEST_ACTIVITY = 1e18


class IntegerSum(NamedTuple):
    """An integer sum that never exceeds `scale` times the real one, but for `NOISE`."""

    variables: list[Variable]
    weights: list[int]
    scale: float


class Grid:
    """Counts each gauge in whole units, rounded down: `count <= value / unit < count + 1`."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self.units = [
            1.0 if is_binary else _unit(upper)
            for upper, is_binary in zip(program.upper, program.is_binary, strict=True)
        ]
        self.counts = [
            math.floor(upper / unit * (1 + NOISE))
            for upper, unit in zip(program.upper, self.units, strict=True)
        ]

    def row(self, terms: Terms, limit: float) -> tuple[IntegerSum, int] | None:
        """An integer row that every solution of the real row meets; None if it cannot bind."""
        terms = merged(terms)
        if self._program.largest(terms) <= limit:
            return None
        is_binary, units = self._program.is_binary, self.units
        limit -= sum(w * units[v] for v, w in terms if w < 0 and not is_binary[v])
        room = limit - sum(w * self._program.upper[v] for v, w in terms if w < 0)
        size = max(abs(limit), room)
        noise = 100 * NOISE * size
        if room + noise < 0:
            return IntegerSum([], [], 1), -1
        total = self.sum(terms, room + noise, size)
        return total, math.floor((limit + noise) * total.scale)

    def sum(self, terms: Terms, room: float, size: float) -> IntegerSum:
        """Round merged terms whose total matters only up to `room`, and is about `size`."""
        # A term that breaks the row on its own need not be larger than that.
        enough = 2 * room + 1e-9
        steps = [(v, min(w * self.units[v], enough)) for v, w in terms if self.counts[v]]
        scale = self._scale(steps, size)
        return IntegerSum([v for v, _ in steps], [_down(w * scale) for _, w in steps], scale)

    def _scale(self, steps: Terms, size: float) -> float:
        """The smallest power of ten that is precise enough, or the largest that fits."""
        spans: dict[float, int] = {}
        for variable, weight in steps:
            spans[weight] = spans.get(weight, 0) + self.counts[variable]
        activity = sum(abs(weight) * span for weight, span in spans.items())
        if not activity:
            return 1.0
        last = math.floor(math.log10(LARGEST_ACTIVITY / max(activity, size)))
        first = -math.ceil(math.log10(max(map(abs, spans))))
        for exponent in range(first, last):
            scale = 10.0**exponent
            lost = sum((w * scale - _down(w * scale)) * span for w, span in spans.items())
            if lost <= PRECISION * size * scale:
                return scale
        return float(10.0**last)


def _unit(upper: float) -> float:
    return float(10.0 ** (math.ceil(math.log10(max(upper, 1e-6))) - GAUGE_DIGITS))


def _down(value: float) -> int:
    nearest = round(value)
    return nearest if abs(value - nearest) <= NOISE * abs(value) else math.floor(value)
