"""How many instances of each kind there are, wherever they run."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from app.model.arrays import Floats
from app.model.tolerance import ROUNDING
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.engines import Entries, Options, ProgramBuilder, branch_and_bound


@lru_cache(maxsize=1)
def mix_rows(counting: InstanceCounts) -> list[tuple[Floats, float]]:
    """Rows on the counts of kinds: weights by kind, each with the least weighted sum."""
    return [
        (prices, counting.least_joint_price(prices) * (1 - ROUNDING))
        for prices in _telling_prices(counting)
    ]


def _telling_prices(counting: InstanceCounts) -> Iterator[Floats]:
    """Weights that count a type or its capacity, or all types where they share latency."""
    kinds, tables = counting.problem.kinds, counting.tables
    types = np.array([kind.vnf for kind in kinds])
    loads = np.array([kind.max_load for kind in kinds])
    for vnf in np.flatnonzero(counting.counts):
        yield (types == vnf) * 1.0
        if len(tables.kinds_of[vnf]) > 1 and np.isfinite(loads[types == vnf]).all():
            yield np.where(types == vnf, loads / loads[types == vnf].max(), 0.0)
    if any(kind.load_dependent for kind in kinds):
        yield counting.ones
        yield counting.prices("cpu")


def least_mix(counting: InstanceCounts, prices: Floats, seconds: float) -> float:
    """The least price of whole numbers of instances that meet all the rows."""
    builder = ProgramBuilder()
    rows = mix_rows(counting)
    if not rows:
        return 0.0
    enough = np.max([least / np.where(each > 0, each, np.inf) for each, least in rows], axis=0)
    counts = builder.columns(
        np.where([bool(n) for n in counting.problem.hosts], np.ceil(enough), 0)
    )
    for weights, least in rows:
        builder.rows(-least, Entries(0, counts, -weights))
    program = builder.program(prices)
    return branch_and_bound(program, Options(seconds), counting.least_price(prices)).bound
