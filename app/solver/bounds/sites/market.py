"""Finds good prices by the volume algorithm of Barahona and Anbil, which averages subgradients."""

import copy
from typing import NamedTuple, Self

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.tolerance import ROUNDING
from app.solver.bounds.counting.bound import route_values
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.sites.buyers import Buyers, Prices
from app.solver.bounds.sites.sellers import Sellers, Supply

# The stride is the part of the way to the target that a step aims at.
_FIRST_STRIDE, _STRIDE_AFTER_BRANCHING, _SETTLED_STRIDE = 0.1, 0.03, 1e-3
_GROWTH, _SHRINKAGE, _PATIENCE = 1.1, 0.66, 10
_AVERAGING = 0.05
# A price moves in proportion to itself plus this part of its step's first prices.
_BASE_WEIGHT = 0.3


class _Imbalance(NamedTuple):
    excess: Prices
    """By step and host: demand less supply."""
    shortfall: Floats
    """By need: what is lacking."""
    openness: Floats
    """By host: 1 if it is open."""


class Market:
    """`value` is the bound at the best prices so far, in single precision."""

    def __init__(self, counting: InstanceCounts, demands: Ints) -> None:
        self._buyers = Buyers(counting.requirements, demands)
        self._sellers = sellers = Sellers(counting, self._buyers.steps)
        others = route_values(counting.tables, "cost")
        others[demands] = 0.0
        self._others = counting.requirements.least_total(others)
        prices = sellers.cost_prices(len(self._buyers.steps))
        base = prices.mean(axis=1, keepdims=True) + 0.05 * prices.mean()
        self._base_weights = (_BASE_WEIGHT * base).astype(np.float32)
        self._bounty_weights = _BASE_WEIGHT * sellers.mean_costs / sellers.needed
        self._prices: Prices = (prices * self._buyers.in_reach).astype(np.float32)
        self._bounties = np.zeros(len(sellers.needed))
        self.forced: Ints = np.zeros(len(counting.tables.hosts), dtype=np.intp)
        """By host: 1 if it has to open, and -1 if it may not."""
        self.value, self._average = self._evaluate(self._prices, self._bounties)
        self._stride, self._failures = _FIRST_STRIDE, 0

    @property
    def openness(self) -> Floats:
        """By host: how often it has been open lately."""
        return self._average.openness

    @property
    def has_settled(self) -> bool:
        return self._stride < _SETTLED_STRIDE or not np.isfinite(self.value)

    def open_hosts(self) -> Ints:
        """Those that open at the best prices. Together they have room for the instances."""
        return np.flatnonzero(self._best_supply().is_open)

    def balances(self) -> Floats:
        return self._best_supply().balances

    def branch(self, host: int, opens: bool) -> Self:
        """The market in which a host has to open, or may not."""
        other = copy.copy(self)
        other.forced = self.forced.copy()
        other.forced[host] = 1 if opens else -1
        other.value = other._evaluate(self._prices, self._bounties)[0]
        other._stride = max(self._stride, _STRIDE_AFTER_BRANCHING)
        return other

    def bound(self) -> float:
        """In double precision, on the plans that keep to `forced`."""
        prices = self._prices.astype(np.float64)
        value = self._evaluate(prices, self._bounties)[0]
        noise = ROUNDING * float(prices.sum() + self._bounties @ self._sellers.needed)
        return max(0.0, value * (1 - ROUNDING) - noise)

    def step(self, target: float) -> None:
        """Moves the prices towards those at which demand and supply agree."""
        excess, shortfall, _ = self._average
        excess = np.where(self._prices > 0, excess, excess.clip(0))
        shortfall = np.where(self._bounties > 0, shortfall, shortfall.clip(0))
        change = (self._prices + self._base_weights) * excess
        bounty_change = self._bounty_weights * shortfall
        slope = float(np.vdot(change, excess) + bounty_change @ shortfall)
        length = self._stride * max(0.0, target - self.value) / slope if slope > 0 else 0.0
        prices = (self._prices + np.float32(length) * change).clip(0)
        bounties = (self._bounties + length * bounty_change).clip(0)
        value, found = self._evaluate(prices, bounties)
        if value > self.value:
            self._prices, self._bounties, self.value, self._failures = prices, bounties, value, 0
            if np.vdot(change, found.excess) + bounty_change @ found.shortfall >= 0:
                self._stride = min(2.0, _GROWTH * self._stride)
        else:
            self._failures += 1
            self._stride *= 1.0 if self._failures % _PATIENCE else _SHRINKAGE
        pairs = zip(self._average, found, strict=True)
        self._average = _Imbalance._make(old + _AVERAGING * (new - old) for old, new in pairs)

    def _best_supply(self) -> Supply:
        return self._sellers.best_supply(self._prices, self._bounties, self.forced)

    def _evaluate(self, prices: Prices, bounties: Floats) -> tuple[float, _Imbalance]:
        paid, hosts = self._buyers.cheapest(prices, self.forced >= 0)
        supply = self._sellers.best_supply(prices, bounties, self.forced)
        excess = -supply.served
        excess[np.arange(len(hosts)), hosts] += 1
        shortfall = self._sellers.needed - supply.provided
        found = _Imbalance(excess, shortfall, supply.is_open.astype(np.float64))
        return paid + supply.cost + self._others, found
