"""The Lagrangian dual, by the volume algorithm of Barahona and Anbil: it averages subgradients."""

import copy
from typing import NamedTuple, Self

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.tolerance import ROUNDING
from app.solver.bounds.sites.hosting import HostingSolution, HostingSubproblem
from app.solver.bounds.sites.routing import Multipliers, RoutingSubproblem
from app.solver.counting.bound import route_values
from app.solver.counting.instances import InstanceCounts
from app.solver.parameters import SiteBound


class _Subgradient(NamedTuple):
    excess: Multipliers
    """By step and host: what routing sends there, less what hosting serves."""
    shortfall: Floats
    """By need: what is lacking."""
    openness: Floats
    """By host: 1 if it is open."""


class LagrangianDual:
    """`value` is the bound at the best multipliers so far, in single precision."""

    def __init__(self, counting: InstanceCounts, demands: Ints) -> None:
        self._routing = RoutingSubproblem(counting.requirements, demands)
        self._hosting = hosting = HostingSubproblem(counting, self._routing.steps)
        others = route_values(counting.tables, "cost")
        others[demands] = 0.0
        self._others = counting.requirements.least_total(others)
        multipliers = hosting.first_multipliers(len(self._routing.steps))
        base = multipliers.mean(axis=1, keepdims=True) + 0.05 * multipliers.mean()
        self._base_weights = (SiteBound.base_weight * base).astype(np.float32)
        self._count_weights = SiteBound.base_weight * hosting.mean_costs / hosting.needed
        self._multipliers: Multipliers = (multipliers * self._routing.in_reach).astype(np.float32)
        self._count_multipliers = np.zeros(len(hosting.needed))
        self.forced: Ints = np.zeros(len(counting.tables.hosts), dtype=np.intp)
        """By host: 1 if it has to open, and -1 if it may not."""
        self.value, self._average = self._evaluate(self._multipliers, self._count_multipliers)
        self._step_size, self._failures = SiteBound.first_step, 0

    @property
    def openness(self) -> Floats:
        """By host: how often it has been open lately."""
        return self._average.openness

    @property
    def has_settled(self) -> bool:
        return self._step_size < SiteBound.last_step or not np.isfinite(self.value)

    def open_hosts(self) -> Ints:
        """Those that open at the best multipliers. Together they have room for the instances."""
        return np.flatnonzero(self._best_hosting().is_open)

    def reduced_costs(self) -> Floats:
        return self._best_hosting().reduced_costs

    def branch(self, host: int, opens: bool) -> Self:
        """The dual of the branch in which a host has to open, or may not."""
        other = copy.copy(self)
        other.forced = self.forced.copy()
        other.forced[host] = 1 if opens else -1
        other.value = other._evaluate(self._multipliers, self._count_multipliers)[0]
        other._step_size = max(self._step_size, SiteBound.step_after_branching)
        return other

    def bound(self) -> float:
        """In double precision, on the plans that keep to `forced`."""
        multipliers = self._multipliers.astype(np.float64)
        value = self._evaluate(multipliers, self._count_multipliers)[0]
        noise = ROUNDING * float(multipliers.sum() + self._count_multipliers @ self._hosting.needed)
        return max(0.0, value * (1 - ROUNDING) - noise)

    def step(self, target: float) -> None:
        """Moves the multipliers along the averaged subgradient, aiming at a target value."""
        excess, shortfall, _ = self._average
        excess = np.where(self._multipliers > 0, excess, excess.clip(0))
        shortfall = np.where(self._count_multipliers > 0, shortfall, shortfall.clip(0))
        change = (self._multipliers + self._base_weights) * excess
        count_change = self._count_weights * shortfall
        slope = float(np.vdot(change, excess) + count_change @ shortfall)
        length = self._step_size * max(0.0, target - self.value) / slope if slope > 0 else 0.0
        multipliers = (self._multipliers + np.float32(length) * change).clip(0)
        count_multipliers = (self._count_multipliers + length * count_change).clip(0)
        value, found = self._evaluate(multipliers, count_multipliers)
        if value > self.value:
            self._multipliers, self._count_multipliers = multipliers, count_multipliers
            self.value, self._failures = value, 0
            if np.vdot(change, found.excess) + count_change @ found.shortfall >= 0:
                self._step_size = min(2.0, SiteBound.growth * self._step_size)
        else:
            self._failures += 1
            self._step_size *= 1.0 if self._failures % SiteBound.patience else SiteBound.shrinkage
        pairs = zip(self._average, found, strict=True)
        self._average = _Subgradient._make(
            old + SiteBound.averaging * (new - old) for old, new in pairs
        )

    def _best_hosting(self) -> HostingSolution:
        return self._hosting.solve(self._multipliers, self._count_multipliers, self.forced)

    def _evaluate(
        self, multipliers: Multipliers, count_multipliers: Floats
    ) -> tuple[float, _Subgradient]:
        paid, hosts = self._routing.solve(multipliers, self.forced >= 0)
        hosted = self._hosting.solve(multipliers, count_multipliers, self.forced)
        excess = -hosted.served
        excess[np.arange(len(hosts)), hosts] += 1
        shortfall = self._hosting.needed - hosted.provided
        found = _Subgradient(excess, shortfall, hosted.is_open.astype(np.float64))
        return paid + hosted.cost + self._others, found
