"""A node serves no more traffic than its links can bring in, or take away."""

import numpy as np

from app.model.arrays import NONE, Ints, number_pairs, sum_by
from app.model.layered_graph import Edges
from app.solver.counting.requirements import Requirements
from app.solver.engines import Entries, ProgramBuilder


def limit_throughput(
    builder: ProgramBuilder, requirements: Requirements, edges: Edges, active: Ints
) -> None:
    """Adds a row for each type and node. `active` is each node's column for hosting, or NONE.

    Tied to that column, a half-open node has only half of its links' capacity.
    """
    tables = requirements.tables
    # A chain that repeats a type counts once, since one crossing may serve both steps.
    _, firsts = np.unique(number_pairs(tables.step_demand, tables.step_vnf)[0], return_index=True)
    visits = np.flatnonzero(np.isin(edges["step"], firsts))
    for ends, room in zip((tables.source, tables.target), requirements.node_room, strict=True):
        end = ends[edges["demand"][visits]]
        crossing = visits[(end != edges["node"][visits]) & (end < tables.node_count)]
        own = edges[crossing]
        rows, _, nodes = number_pairs(tables.step_vnf[own["step"]], own["node"])
        rates = tables.least_rate[own["demand"]]
        capacity = room[nodes]
        binds = sum_by(rows, rates, len(nodes)) > capacity
        tied = np.flatnonzero(binds & (active[nodes] != NONE))
        limits = np.where(binds, capacity, np.inf)
        limits[tied] = 0.0
        opening = Entries(tied, active[nodes[tied]], -capacity[tied])
        builder.rows(limits, Entries(rows, crossing, rates), opening)
