"""The two latency regimes, drawn through one common operating point."""

from typing import Any, Literal, get_args

Regime = Literal["fastpath", "standard"]
REGIMES: tuple[Regime, ...] = get_args(Regime)

# (load, latency) as multiples of the operating point.
_STANDARD_CURVE = ((0, 0), (1, 1), (1.5, 2), (2, 5))


def latency_profile(regime: Regime, latency_ms: float, load_mbps: float) -> dict[str, Any]:
    """A VNF's `latency`, which is `latency_ms` at `load_mbps` in either regime.

    The standard curve is never above the fastpath one, so a fastpath plan stays valid under it.
    """
    if regime not in REGIMES:
        raise ValueError(f"the regime is {' or '.join(REGIMES)}, not {regime!r}")
    if regime == "fastpath":
        return {"model": "fastpath", "latency_ms": latency_ms, "max_load_mbps": load_mbps}
    points = [[load * load_mbps, delay * latency_ms] for load, delay in _STANDARD_CURVE]
    return {"model": "standard", "points": points}
