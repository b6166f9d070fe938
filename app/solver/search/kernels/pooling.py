"""Annealing on a choice of path for each demand, where a pool pays for every instance it starts."""

import numpy as np

from app.model.arrays import Floats, Ints

from .compiler import entry_point, kernel

# Keeps the rounding of sums from starting an instance.
_NOISE = 1e-9


@kernel
def _instances(load: float) -> float:
    return float(np.floor(load - _NOISE) + 1.0)


@kernel
def _soft_instances(load: float, steepness: float) -> float:
    """Counts an instance in full only from a load of one over the steepness."""
    whole = np.floor(load - _NOISE)
    return float(whole + min(1.0, steepness * (load - _NOISE - whole)))


@entry_point
def try_paths(
    trials: Ints,
    thresholds: Floats,
    steepness: float,
    owners: Ints,
    costs: Floats,
    pools: Ints,
    shares: Floats,
    prices: Floats,
    nodes: Ints,
    needs: Floats,
    room: Floats,
    loads: Floats,
    chosen: Ints,
    best: Ints,
    excess: float,
) -> float:
    """Puts each path of `trials` in place of its owner's, if it costs at most its threshold more.

    `owners` and `costs` are by path, and `pools` and `shares` by path and step. `prices`, `nodes`,
    `needs` and `loads` are by pool, `room` by node, and `chosen` and `best` by demand. Room is
    in units of cost, so what a node lacks is a fine. `excess` is what the chosen paths cost more
    than the best ones, and the same is returned for those that are chosen in the end.
    """
    width = len(pools) // len(owners)
    for trial in range(len(trials)):
        new = trials[trial]
        old = chosen[owners[new]]
        guiding = actual = costs[new] - costs[old]
        for undoing in (False, True):
            for position in range(2 * width):
                leaves, step = position & 1, position >> 1
                before, after = old * width + step, new * width + step
                if pools[before] == pools[after] and shares[before] == shares[after]:
                    continue
                use = before if leaves else after
                pool, change = pools[use], -shares[use] if leaves != undoing else shares[use]
                was, left = loads[pool], room[nodes[pool]]
                loads[pool] = load = was + change
                started = _instances(load) - _instances(was)
                room[nodes[pool]] = left - started * needs[pool]
                if not undoing:
                    fine = min(0.0, left) - min(0.0, left - started * needs[pool])
                    part = _soft_instances(load, steepness) - _soft_instances(was, steepness)
                    guiding += prices[pool] * part + fine
                    actual += prices[pool] * started + fine
            if guiding <= thresholds[trial] and not undoing:
                chosen[owners[new]], excess = new, excess + actual
                break
        if excess < -_NOISE:
            excess = 0.0
            for demand in range(len(chosen)):
                best[demand] = chosen[demand]
    return excess
