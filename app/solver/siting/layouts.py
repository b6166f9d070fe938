"""Whole instances for given loads on each node, as a start for the search."""

import numpy as np

from app.model.arrays import Floats, Ints
from app.model.capacity import supply
from app.model.solution import Placed
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, Options, ProgramBuilder, find_solution
from app.solver.parameters import SiteTrials


def rounded_layout(counting: InstanceCounts, nodes: Ints, loads: Floats) -> list[Placed]:
    """Rounds fractional instances to whole ones that fit, so that the least traffic must move.

    `loads` are in instances, by kind and position in `nodes`. It is empty if they do not fit.
    """
    problem, builder = counting.problem, ProgramBuilder()
    pools = [(kind, node) for kind in range(len(loads)) for node in nodes.tolist()]
    kinds, positions = np.divmod(np.arange(len(pools)), len(nodes))
    totals = loads.sum(axis=1).round()
    counts = builder.columns([min(problem.hosts[k].get(n, 0), totals[k]) for k, n in pools])
    lacking, rows = builder.columns(loads.ravel(), integer=False), np.arange(len(pools))
    builder.rows(-loads.ravel(), Entries(rows, counts, -1.0), Entries(rows, lacking, -1.0))
    builder.rows(totals, Entries(kinds, counts), equal=True)
    for name in counting.supplies:
        supplies = [supply(problem, node, name) for node in nodes.tolist()]
        builder.rows(supplies, Entries(positions, counts, counting.amounts(name)[kinds]))
    rates = np.array(
        [counting.tables.step_rate[counting.tables.steps_of[k.vnf]].sum() for k in problem.kinds]
    )
    costs = np.append(np.zeros(len(pools)), (rates / totals.clip(1))[kinds])
    seconds = min(SiteTrials.layout_s, counting.requirements.stage.time_left())
    values = find_solution(builder.program(costs), Options(seconds)).values
    if values is None:
        return []
    numbers = values[counts].round().astype(np.intp)
    return [Placed(*pools[index]) for index in np.repeat(rows, numbers)]
