"""When a limit holds, and how far a computed sum may be off."""

import math

TOLERANCE = 1e-6
ROUNDING = 1e-9
"""A relative margin, far above the error of a floating-point sum and far below the tolerance."""


def allowance(limit: float) -> float:
    """The largest value that still meets `limit`."""
    return limit + TOLERANCE * max(1.0, abs(limit))


def within(value: float, limit: float) -> bool:
    return value <= allowance(limit)


def round_up(value: float) -> int:
    """The ceiling of a sum that may have come out a little too high."""
    return math.ceil(value - ROUNDING * max(1.0, abs(value)))
