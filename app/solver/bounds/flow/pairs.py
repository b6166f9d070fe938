"""Rows that keep a demand and its backup apart, as far as one layer or one step shows it.

A walk may cross a link in several layers, so no row adds up the crossings of a whole route.
"""

import numpy as np

from app.model.arrays import NONE, Ints, Mask
from app.model.layered_graph import Edges
from app.model.objectives import UNSERVED
from app.model.tables import Tables
from app.solver.bounds.flow.pools import Pools
from app.solver.engines import Entries, ProgramBuilder


def keep_pairs_apart(builder: ProgramBuilder, tables: Tables, edges: Edges, pools: Pools) -> None:
    demands, backups = tables.pairs
    if not len(demands):
        return
    owners = np.arange(tables.demand_count)
    owners[backups] = demands
    present = np.isin(np.arange(tables.demand_count), edges["demand"])
    whole = np.isin(owners, demands[present[demands] & present[backups]])
    owner, node = owners[edges["demand"]], edges["node"]
    paired = (whole & tables.paired)[edges["demand"]]
    avoids_nodes = np.array([demand.avoids_nodes for demand in tables.problem.demands])[owner]
    exclusive = avoids_nodes & (node != tables.source[owner]) & (node != tables.target[owner])

    def grouped(chosen: Mask, *keys: Ints) -> tuple[Entries, Ints]:
        """A row for each pair and value of the keys, and the first column in each row."""
        columns = np.flatnonzero(paired & chosen)
        stacked = np.column_stack([key[columns] for key in (owner, *keys)])
        _, first, rows = np.unique(stacked, axis=0, return_index=True, return_inverse=True)
        return Entries(rows, columns), columns[first]

    visits, crossings = edges["step"] != NONE, edges["arc"] != NONE
    step = edges["step"] - tables.first_step[edges["demand"]]
    link = np.append(tables.link, NONE)[edges["arc"]]
    for use, first in (
        grouped(crossings, edges["layer"], link),
        grouped(crossings & exclusive, edges["layer"], node),
        grouped(visits & exclusive, step, node),
    ):
        builder.rows(np.ones(len(first)), use)
    use, first = grouped(visits & ~exclusive, step, edges["kind"], node)
    own_pools = pools.pool_of(edges["kind"][first], node[first])
    builder.rows(np.zeros(len(first)), use, pools.counted(own_pools))
    use, first = grouped(edges[UNSERVED] > 0)
    sides = np.where(owner == edges["demand"], 1.0, -1.0)[np.asarray(use.columns)]
    for sign in (1, -1):
        builder.rows(np.zeros(len(first)), use._replace(weights=sign * sides))
