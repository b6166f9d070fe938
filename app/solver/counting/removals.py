"""The fewest users to remove so that nothing is overloaded."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from app.model.tolerance import ROUNDING, round_up
from app.solver.counting.packing import least_weight
from app.solver.engines import Entries, Options, ProgramBuilder, branch_and_bound


class Load(NamedTuple):
    """What each user puts on one link, instance or node, and the limit there."""

    by_user: dict[int, float]
    limit: float

    @property
    def excess(self) -> float:
        return sum(self.by_user.values()) * (1 - ROUNDING) - self.limit

    @property
    def fewest_removals(self) -> float:
        amounts = np.array(list(self.by_user.values()))
        least = least_weight(amounts, np.ones(len(amounts)), self.excess)
        return round_up(least) if least < math.inf else least


def fewest_removals(loads: Iterable[Load], seconds: float = 0.0) -> float:
    """Adds up overloads that have no user in common; given time, also solves for them all."""
    needs = [(load.fewest_removals, load) for load in loads if load.excess > 0]
    total = 0.0
    counted: set[int] = set()
    for need, load in sorted(needs, key=lambda pair: -pair[0]):
        if counted.isdisjoint(load.by_user):
            total += need
            counted.update(load.by_user)
    if seconds and total < sum(need for need, _ in needs) < math.inf:
        return max(total, _cover_all(needs, seconds))
    return total


def _cover_all(needs: list[tuple[float, Load]], seconds: float) -> float:
    builder = ProgramBuilder()
    users = np.unique([user for _, load in needs for user in load.by_user])
    builder.columns(np.ones(len(users)))
    for need, load in needs:
        removed = users.searchsorted(list(load.by_user))
        relief = np.minimum(list(load.by_user.values()), load.excess)
        builder.rows(-load.excess, Entries(0, removed, -relief))
        builder.rows(-need, Entries(0, removed, -1.0))
    program = builder.program(np.ones(len(users)))
    return branch_and_bound(program, Options(seconds), len(needs)).bound
