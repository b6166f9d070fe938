"""How many instances of each kind there are, wherever they run."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from app.solver.relax.arrays import ROUNDING, Floats
from app.solver.relax.counting import Census
from app.solver.relax.engines import minimize
from app.solver.relax.program import Builder, Terms

_TILTS = (0.5, 0.7, 0.85, 1.2, 1.5, 2.0)
_MOST_TILTED_STEPS = 20_000


@lru_cache(maxsize=1)
def mix_rows(census: Census) -> list[tuple[Floats, float]]:
    """Prices by kind, each with the least that all instances are worth at those prices."""
    return [
        (prices, census.least_joint_price(prices) * (1 - ROUNDING))
        for prices in _telling_prices(census)
    ]


def _telling_prices(census: Census) -> Iterator[Floats]:
    kinds, tables = census.problem.kinds, census.tables
    types = np.array([kind.vnf for kind in kinds])
    used = [vnf for vnf, count in enumerate(census.counts) if count]
    loads = np.array([kind.max_load for kind in kinds])
    for vnf in used:
        yield (types == vnf) * 1.0
        if len(tables.kinds_of[vnf]) > 1 and np.isfinite(loads[types == vnf]).all():
            yield np.where(types == vnf, loads / loads[types == vnf].max(), 0.0)
    # One type may run hot if another runs cool: prices tilted each way trace that trade-off.
    curved = [vnf for vnf in used if any(kinds[k].load_dependent for k in tables.kinds_of[vnf])]
    if curved:
        yield census.ones
        yield census.prices("cpu")
    if len(curved) * len(tables.step_vnf) <= _MOST_TILTED_STEPS:
        for vnf in curved:
            for tilt in _TILTS:
                yield np.where(types == vnf, tilt, 1.0)


def least_mix(census: Census, prices: Floats, seconds: float) -> float:
    """The least price of whole numbers of instances that meet all the rows."""
    builder = Builder()
    rows = mix_rows(census)
    if not rows:
        return 0.0
    enough = np.max([least / np.where(each > 0, each, np.inf) for each, least in rows], axis=0)
    counts = builder.columns(np.where([bool(n) for n in census.problem.hosts], np.ceil(enough), 0))
    for weights, least in rows:
        builder.rows(-least, Terms(0, counts, -weights))
    return minimize(builder.program(prices), seconds, census.least_price(prices)).bound
