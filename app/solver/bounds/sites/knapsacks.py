"""Knapsack problems: whom each host serves, which instances it runs, and which hosts open."""

import numpy as np

from app.model.arrays import Floats, Ints, Mask
from app.solver.bounds.sites.routing import Multipliers


class ContinuousKnapsacks:
    """For one type, fills each host's instances with the steps of highest multiplier per size."""

    def __init__(self, profits: Multipliers, sizes: Floats, most: int) -> None:
        """Both arrays are by step and host. A step may be served in part."""
        hosts = np.arange(profits.shape[1])
        self._order = np.argsort(-profits / sizes, axis=0), hosts
        profits, self._sizes = profits[self._order].astype(np.float64), sizes[self._order]
        self._before, self._pays = self._sizes.cumsum(axis=0) - self._sizes, profits > 0
        earned = profits.cumsum(axis=0) - profits
        self.earnings = np.zeros((len(hosts), most + 1))
        """By host and number of instances."""
        for count in range(1, most + 1):
            last = np.count_nonzero(self._before < count, axis=0) - 1, hosts
            part = np.minimum(1.0, (count - self._before[last]) / self._sizes[last])
            self.earnings[:, count] = earned[last] + part * profits[last]

    def served(self, instances: Ints) -> Floats:
        served = np.empty_like(self._sizes)
        served[self._order] = ((instances - self._before) / self._sizes).clip(0, 1) * self._pays
        return served


def best_mixes(gains: list[Floats], needs: Ints, rooms: Ints) -> tuple[Floats, Ints]:
    """By host: the most that its instances can gain, and how many of each type it then runs.

    `gains` are by type, host and count, and `needs` by host and type.
    """
    hosts, units = np.arange(len(rooms)), np.arange(rooms.max() + 1)
    best, choices = np.zeros((len(hosts), len(units))), []
    for own, need in zip(gains, needs.T, strict=True):
        counts = np.arange(own.argmax(axis=1).max() + 1)
        left = units - counts[:, None, None] * need[:, None]
        options = np.where(left >= 0, best[hosts[:, None], left.clip(0)], -np.inf)
        options += own.T[: len(counts), :, None]
        choices.append(options.argmax(axis=0))
        best = options.max(axis=0)
    mixes, room = np.zeros_like(needs), rooms.copy()
    for position in reversed(range(len(gains))):
        mixes[:, position] = choices[position][hosts, room]
        room -= mixes[:, position] * needs[:, position]
    return best[hosts, rooms], mixes


def cheapest_cover(costs: Floats, sizes: Ints, need: int) -> Mask | None:
    """The hosts of least cost whose sizes add up to the need. One may cost less than nothing."""
    chosen = costs < 0
    lacking = need - int(sizes[chosen].sum())
    if lacking <= 0:
        return chosen
    others = np.flatnonzero(~chosen & np.isfinite(costs))
    units, least = np.arange(lacking + 1), np.append(0.0, np.full(lacking, np.inf))
    helps = []
    for host in others:
        with_it = least[np.maximum(units - sizes[host], 0)] + costs[host]
        helps.append(with_it < least)
        least = np.minimum(least, with_it)
    if least[lacking] == np.inf:
        return None
    for host, its_help in zip(others[::-1], helps[::-1], strict=True):
        if its_help[lacking]:
            chosen[host], lacking = True, max(0, lacking - sizes[host])
    return chosen
