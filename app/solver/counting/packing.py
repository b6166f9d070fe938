"""Bounds for knapsacks and for bin packing."""

import math
from bisect import bisect_left

import numpy as np

from app.model.arrays import Floats
from app.model.tolerance import ROUNDING, round_up


def most_value(values: Floats, weights: Floats, budget: float) -> float:
    """The fractional knapsack: an upper bound on the value that fits. Weights are positive."""
    order = np.argsort(-values / weights)
    spent_before = np.concatenate([[0.0], np.cumsum(weights[order])[:-1]])
    taken = np.clip((budget - spent_before) / weights[order], 0.0, 1.0)
    return float(values[order] @ taken)


def least_weight(values: Floats, weights: Floats, need: float) -> float:
    """A lower bound on the weight of items worth `need`; infinite if all are worth less."""
    if need <= 0:
        return 0.0
    useful = values > 0
    if values.sum() * (1 + ROUNDING) < need:
        return math.inf
    values, weights = values[useful], weights[useful]
    order = np.argsort(weights / values)
    gained_before = np.concatenate([[0.0], np.cumsum(values[order])[:-1]])
    return float(weights[order] @ np.clip((need - gained_before) / values[order], 0.0, 1.0))


def least_bins(sizes: Floats) -> int:
    """A lower bound on the bins of size 1 for these items, none of which is larger than a bin."""
    if not len(sizes):
        return 0
    sizes = np.sort(np.minimum(sizes, 1.0)) * (1 - ROUNDING)
    sums = np.concatenate([[0.0], np.cumsum(sizes)])
    least = max(1, _bins_by_volume(sizes, sums))
    if _may_hold(least, sums):
        return least
    return bisect_left(range(len(sizes)), True, least, key=lambda bins: _may_hold(bins, sums))


def _bins_by_volume(sizes: Floats, sums: Floats) -> int:
    """Martello and Toth's bound L2: an item that no other can join fills a whole bin."""
    first = np.flatnonzero(sizes <= 0.5)
    alone = np.searchsorted(sizes, 1 - sizes[first], side="right")
    volumes = sums[alone] - sums[first] + len(sizes) - alone
    return round_up(float(volumes.max(initial=sums[-1])))


def _may_hold(bins: int, sums: Floats) -> bool:
    """Tests by pigeonhole whether the bins that get most of the n largest items can hold them."""
    first = np.arange(len(sums) - 1)
    even, fuller = np.divmod(len(first) - first, bins)
    least_content = sums[first + fuller * (even + 1)] - sums[first]
    return bool((least_content <= fuller + ROUNDING * sums[-1]).all())
