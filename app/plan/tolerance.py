"""When a limit holds."""

TOLERANCE = 1e-6


def allowance(limit: float) -> float:
    """The largest value that still meets `limit`."""
    return limit + TOLERANCE * max(1.0, abs(limit))


def within(value: float, limit: float) -> bool:
    return value <= allowance(limit)
