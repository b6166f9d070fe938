"""The priority that has to stay unserved."""

import numpy as np

from app.plan.arrays import Floats, Ints
from app.plan.tolerance import ROUNDING
from app.solver.relax.counting import Census
from app.solver.relax.cuts import node_cuts
from app.solver.relax.packing import least_weight
from app.solver.relax.workload import Workload


def least_unserved(census: Census) -> float:
    """The demands that have no route, and the least that brings a total within its capacity."""
    workload = census.workload
    everyone = np.arange(workload.tables.demand_count)
    shed = [_shed_at_cuts(workload, outward) for outward in (True, False)]
    for prices, supply in _totals(census):
        shed.append(_shed(workload, everyone, census.demand_prices(prices), supply))
    return workload.lost_priority + max(shed)


def _totals(census: Census) -> list[tuple[Floats, float]]:
    """Limits on a priced sum of all instances."""
    problem, caps = census.problem, census.workload.caps
    totals = [(census.amounts(name), float(each.sum())) for name, each in census.supplies.items()]
    totals += [(census.prices(name), caps[name]) for name in ("cpu", "instances") if name in caps]
    for index, vnf in enumerate(problem.vnfs):
        if vnf.max_instances is not None:
            of_type = np.array([float(kind.vnf == index) for kind in problem.kinds])
            totals.append((of_type, vnf.max_instances))
    return totals


def _shed_at_cuts(workload: Workload, outward: bool) -> float:
    tables = workload.tables
    room = np.maximum(0.0, workload.arc_room)
    return sum(
        _shed(workload, cut.demands, cut.rates, float(room[cut.arcs].sum()))
        for cut in node_cuts(tables, outward)
    )


def _shed(workload: Workload, demands: Ints, use: Floats, supply: float) -> float:
    excess = float(use[~workload.hopeless[demands]].sum()) * (1 - ROUNDING) - supply
    droppable = workload.droppable[demands]
    return least_weight(use[droppable], workload.tables.priority[demands][droppable], excess)
