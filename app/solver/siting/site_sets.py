"""An evolutionary search on the set of open facilities, with add, drop and swap moves.

A set costs its opening prices plus the optimum of a transportation problem. A Lagrangian relaxation
of the capacities bounds that from below, and rules most sets out after a few subgradient steps.
"""

import time
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Mask
from app.solver.parameters import SiteSets
from app.solver.siting.facilities import Facilities

_UNREACHABLE = 1e30


class Sets(NamedTuple):
    values: Floats
    is_open: Mask
    """By set and facility, as are the prices."""
    prices: Floats


def cheapest_sets(
    facilities: Facilities,
    seeds: Mask,
    reduced_costs: Floats,
    ceiling: float,
    end: float,
    seed: int,
) -> Sets:
    """The best sets found by the time `end`, the best first. None is valued above the ceiling.

    `reduced_costs` are by facility: a rough guess at what its opening adds to the cost.
    """
    random = np.random.default_rng(seed)
    best = _evolved(facilities, seeds, reduced_costs, ceiling, end, random)
    for _ in range(SiteSets.restarts):
        seeds = _random_covers(facilities, reduced_costs, random)
        best = _best_of(best, _evolved(facilities, seeds, reduced_costs, ceiling, end, random))
    best = Sets._make(part[best.values < ceiling] for part in best)
    for aim in SiteSets.final_aims:
        best = _lagrangian_values(facilities, best.is_open, best.prices, np.inf, aim * best.values)
    return Sets._make(part[np.argsort(best.values)] for part in best)


def _evolved(
    facilities: Facilities,
    seeds: Mask,
    reduced_costs: Floats,
    ceiling: float,
    end: float,
    random: np.random.Generator,
) -> Sets:
    numbers = int(seeds.sum(axis=1).max() + 1) * len(facilities.sizes)
    batch = 1 + SiteSets.numbers_per_batch // numbers
    best = Sets(np.full(len(seeds), np.inf), seeds, np.zeros(seeds.shape))
    is_open, prices, idle, seen = best.is_open, best.prices, 0, set[bytes]()
    while time.monotonic() < end and idle < SiteSets.idle_rounds:
        fresh: list[int] = []
        order = np.argsort(is_open @ reduced_costs)
        for index in order[_has_room(facilities, is_open)[order]].tolist():
            key = is_open[index].tobytes()
            if key not in seen and len(fresh) < batch:
                seen.add(key)
                fresh.append(index)
        is_full = len(best.values) == SiteSets.population
        cutoff = min(ceiling, best.values[-1]) if is_full else ceiling
        aims = np.full(len(fresh), SiteSets.aim * cutoff)
        priced = _lagrangian_values(facilities, is_open[fresh], prices[fresh], cutoff, aims)
        idle = 0 if (priced.values < cutoff).any() else idle + 1
        best = _best_of(best, priced)
        is_open, prices = _neighbours(best, random)
    return best


def _best_of(first: Sets, second: Sets) -> Sets:
    both = Sets._make(np.concatenate(parts) for parts in zip(first, second, strict=True))
    order = np.argsort(both.values, kind="stable")
    distinct = np.sort(np.unique(both.is_open[order], axis=0, return_index=True)[1])
    return Sets._make(part[order[distinct[: SiteSets.population]]] for part in both)


def _has_room(facilities: Facilities, is_open: Mask) -> Mask:
    needed = facilities.sizes.sum() + SiteSets.spare_room * facilities.sizes.mean()
    return np.asarray(is_open.any(axis=1) & (is_open @ facilities.capacities >= needed))


def _random_covers(
    facilities: Facilities, reduced_costs: Floats, random: np.random.Generator
) -> Mask:
    """Sets that open facilities until all demands fit, mostly those of low reduced cost."""
    noise = random.normal(0, reduced_costs.std() / 2, (SiteSets.population, len(reduced_costs)))
    order = np.argsort(reduced_costs + noise)
    before = facilities.capacities[order].cumsum(axis=1) - facilities.capacities[order]
    return np.take_along_axis(before <= facilities.sizes.sum(), order.argsort(), axis=1)


def _neighbours(sets: Sets, random: np.random.Generator) -> tuple[Mask, Floats]:
    """Sets near these, each with prices to start from."""
    parents = random.integers(len(sets.values), size=SiteSets.changed_sets)
    is_open, prices = sets.is_open[parents], sets.prices[parents]
    mean_prices = (prices * is_open).sum(axis=1) / is_open.sum(axis=1).clip(1)
    prices = np.where(is_open, prices, mean_prices[:, None])
    closed = random.choice([0, 1, 1, 1, 2, 2, 3], SiteSets.changed_sets)
    opened = closed + random.choice([-1, 0, 0, 0, 1], SiteSets.changed_sets)
    draws, favour = random.exponential(size=is_open.shape), sets.is_open.mean(axis=0) + 0.15
    closing_order = np.where(is_open, draws * favour, np.inf).argsort().argsort()
    opening_order = np.where(is_open, np.inf, draws / favour).argsort().argsort()
    is_open = (is_open & (closing_order >= closed[:, None])) | (opening_order < opened[:, None])
    return is_open, prices


def _lagrangian_values(
    facilities: Facilities, is_open: Mask, start: Floats, cutoff: float, aims: Floats
) -> Sets:
    """Raises each set's Lagrangian bound by subgradient steps, or until it reaches the cutoff."""
    hosts = np.argsort(~is_open, axis=1, kind="stable")[:, : is_open.sum(axis=1).max(initial=1)]
    counts = np.take_along_axis(is_open, hosts, axis=1)
    costs = np.where(counts[:, :, None], facilities.costs[hosts], np.inf)
    costs = costs.clip(0, _UNREACHABLE).astype(np.float32)
    capacities, sizes = facilities.capacities[hosts] * counts, facilities.sizes.astype(np.float32)
    prices, opening = np.take_along_axis(start, hosts, axis=1), is_open @ facilities.opening
    values, best_prices = np.full(len(hosts), -np.inf), prices.copy()
    live, strides, direction = np.arange(len(hosts)), np.ones(len(hosts)), np.zeros_like(prices)
    for _ in range(SiteSets.price_steps):
        paid = costs + prices.astype(np.float32)[:, :, None] * sizes
        least = paid.min(axis=1)
        value = opening[live] + least.sum(axis=1) - (prices * capacities[live]).sum(axis=1)
        rose = value > values[live]
        values[live[rose]], best_prices[live[rose]] = value[rose], prices[rose]
        strides[live[~rose]] *= SiteSets.shrinkage
        excess = (paid == least[:, None, :]).astype(np.float32) @ sizes - capacities[live]
        direction = np.where(prices > 0, excess, excess.clip(0)) + SiteSets.momentum * direction
        length = strides[live] * (aims[live] - value).clip(0)
        length /= (direction * direction).sum(axis=1) + 1e-9
        prices = (prices + length[:, None] * direction).clip(0)
        if not (stays := values[live] < cutoff).all():
            live, costs = live[stays], costs[stays]
            prices, direction = prices[stays], direction[stays]
        if not len(live):
            break
    np.put_along_axis(start, hosts, best_prices, axis=1)
    return Sets(values, is_open, start)
