"""Each step needs an instance on a host that its demand can pass within the latency bound."""

import numpy as np

from app.solver.bounds.flow.pools import Pools
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, ProgramBuilder
from app.solver.parameters import Cover


def require_cover(builder: ProgramBuilder, counting: InstanceCounts, pools: Pools) -> None:
    """Adds a row for each demand and type, but none that another demand's row implies."""
    tables, (demands, hosts) = counting.tables, counting.tightest_demands
    for vnf, steps in enumerate(tables.steps_of):
        of_type = np.flatnonzero(pools.vnf == vnf)
        users = hosts[np.isin(demands, tables.step_demand[steps])]
        options = users[:, tables.hosts.searchsorted(pools.node[of_type])]
        options = options[np.cumsum(options.sum(axis=1)) <= Cover.most_entries]
        outside = options.astype(np.float32) @ (~options).T.astype(np.float32)
        options = options[~np.triu(outside == 0, 1).any(axis=0)]
        rows, chosen = np.nonzero(options)
        builder.rows(-np.ones(len(options)), Entries(rows, pools.columns[of_type[chosen]], -1.0))
