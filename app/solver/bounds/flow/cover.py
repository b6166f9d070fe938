"""Each step needs an instance on a host that its demand can pass within the latency bound."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from app.model.arrays import Ints, Mask
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.flow.pools import Pools
from app.solver.engines import Entries, ProgramBuilder

_MOST_DEMANDS = 2000
_MOST_ENTRIES = 100_000


class HostsInReach(NamedTuple):
    """Demands that every plan serves, those that can pass the fewest hosts first."""

    demands: Ints
    hosts: Mask
    """By demand and by position in the tables' hosts."""


@lru_cache(maxsize=1)
def tightest_demands(requirements: Requirements) -> HostsInReach:
    tables = requirements.tables
    bounded = np.isfinite(tables.latency_limit) & (tables.chain_length > 0)
    demands = np.flatnonzero(bounded & requirements.required)
    slack = tables.latency_limit[demands] - tables.fastest[demands]
    demands = demands[np.argsort(slack, kind="stable")[:_MOST_DEMANDS]]
    graph = tables.digraph(tables.arc_latency)
    detours = graph.between(tables.source[demands], tables.hosts)
    detours += graph.between(tables.hosts, tables.target[demands]).T
    in_steps = tables.by_demand(tables.step_latency)[demands, None]
    hosts = detours + in_steps <= tables.latency_limit[demands, None]
    order = np.argsort(hosts.sum(axis=1), kind="stable")
    return HostsInReach(demands[order], hosts[order])


def require_cover(builder: ProgramBuilder, requirements: Requirements, pools: Pools) -> None:
    """Adds a row for each demand and type, but none that another demand's row implies."""
    tables, (demands, hosts) = requirements.tables, tightest_demands(requirements)
    for vnf, steps in enumerate(tables.steps_of):
        of_type = np.flatnonzero(pools.vnf == vnf)
        users = hosts[np.isin(demands, tables.step_demand[steps])]
        options = users[:, tables.hosts.searchsorted(pools.node[of_type])]
        options = options[np.cumsum(options.sum(axis=1)) <= _MOST_ENTRIES]
        outside = options.astype(np.float32) @ (~options).T.astype(np.float32)
        options = options[~np.triu(outside == 0, 1).any(axis=0)]
        rows, chosen = np.nonzero(options)
        builder.rows(-np.ones(len(options)), Entries(rows, pools.columns[of_type[chosen]], -1.0))
