"""A kind of instance: one VNF type in one flavor."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from app.model.arrays import Floats
from app.model.tolerance import ROUNDING, allowance
from app.schema.vnf import FastpathLatency, Flavor, Latency, Vnf


@dataclass(frozen=True, slots=True)
class Kind:
    vnf: int
    flavor: str | None
    resources: dict[str, float]
    deployment_cost: float
    max_load: float
    """Infinite where no limit is stated."""
    pieces: tuple[tuple[float, float], ...]
    """(slope, intercept) lines. The latency is their maximum, and never below 0."""

    @property
    def cpu(self) -> float:
        return self.resources.get("cpu", 0.0)

    @property
    def load_dependent(self) -> bool:
        return any(slope > 0 for slope, _ in self.pieces)

    def latency(self, load: float) -> float:
        return max(0.0, max(slope * load + intercept for slope, intercept in self.pieces))

    @property
    def load_limit(self) -> float:
        """`max_load` with the tolerance."""
        return allowance(self.max_load) * (1 + ROUNDING)

    def latencies(self, loads: Floats) -> Floats:
        """`latency` for many loads. It is infinite for one that is above the limit."""
        delays = np.max([slope * loads + intercept for slope, intercept in self.pieces], axis=0)
        return np.where(loads <= self.load_limit, delays.clip(0), np.inf)

    def ceilings(self, delays: Floats) -> Floats:
        """The highest loads that keep to these latencies and the limit; negative if none does."""
        loads = np.full(len(delays), self.load_limit)
        for slope, intercept in self.pieces:
            if slope > 0:
                loads = np.minimum(loads, (delays - intercept + ROUNDING * abs(intercept)) / slope)
        return np.where(delays >= self.latency(0.0), loads, -1.0)


def kinds_of(index: int, vnf: Vnf) -> list[Kind]:
    if not vnf.flavors:
        return [_kind(index, None, vnf)]
    return [_kind(index, flavor.id, flavor) for flavor in vnf.flavors]


def _kind(vnf: int, flavor: str | None, template: Vnf | Flavor) -> Kind:
    latency = template.latency
    max_load = math.inf if latency is None else latency.max_load_mbps or math.inf
    resources = {name: amount for name, amount in template.resources.items() if amount > 0}
    return Kind(vnf, flavor, resources, template.deployment_cost, max_load, _pieces(latency))


def _pieces(latency: Latency | None) -> tuple[tuple[float, float], ...]:
    if latency is None:
        return ((0.0, 0.0),)
    if isinstance(latency, FastpathLatency):
        return ((0.0, latency.latency_ms),)
    pieces = []
    for (load, delay), (next_load, next_delay) in pairwise(latency.points):
        slope = (next_delay - delay) / (next_load - load)
        pieces.append((slope, delay - slope * load))
    return tuple(pieces)
