"""The priority that has to stay unserved."""

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.objectives import RANKS
from app.model.tolerance import ROUNDING
from app.solver.counting.cuts import node_cuts
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.packing import least_weight
from app.solver.counting.requirements import Requirements


def least_unserved(counting: InstanceCounts, rank: str) -> float:
    """The demands that have no route, and the least that brings a total within its capacity."""
    requirements = counting.requirements
    everyone = np.arange(requirements.tables.demand_count)
    shed = [_shed_at_cuts(requirements, rank, outward) for outward in (True, False)]
    for prices, supply in _totals(counting):
        shed.append(_shed(requirements, rank, everyone, counting.demand_prices(prices), supply))
    return requirements.lost_priority[rank] + max(shed)


def _totals(counting: InstanceCounts) -> list[tuple[Floats, float]]:
    """Limits on a priced sum of all instances."""
    problem, caps = counting.problem, counting.requirements.caps
    totals = [
        (counting.amounts(name), float(each.sum())) for name, each in counting.supplies.items()
    ]
    totals += [(counting.prices(name), caps[name]) for name in ("cpu", "instances") if name in caps]
    for index, vnf in enumerate(problem.vnfs):
        if vnf.max_instances is not None:
            of_type = np.array([float(kind.vnf == index) for kind in problem.kinds])
            totals.append((of_type, vnf.max_instances))
    return totals


def _shed_at_cuts(requirements: Requirements, rank: str, outward: bool) -> float:
    tables = requirements.tables
    room = np.maximum(0.0, requirements.arc_room)
    return sum(
        _shed(requirements, rank, cut.demands, cut.rates, float(room[cut.arcs].sum()))
        for cut in node_cuts(tables, outward)
    )


def _shed(
    requirements: Requirements, rank: str, demands: Ints, use: Floats, supply: float
) -> float:
    """What other ranks may drop is taken as dropped."""
    droppable = requirements.droppable[demands] & (
        requirements.tables.rank[demands] == RANKS.index(rank)
    )
    excess = float(use[requirements.required[demands] | droppable].sum()) * (1 - ROUNDING) - supply
    return least_weight(use[droppable], requirements.tables.priority[demands][droppable], excess)
