"""The least cost of hosting the instances that every plan needs, when cheap nodes fill up."""

import numpy as np

from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.engines import Entries, Options, ProgramBuilder, branch_and_bound


def least_hosting_cost(counting: InstanceCounts, seconds: float) -> float:
    """Assigns instances to nodes, whatever the routes. With a running plan, starts cost nothing."""
    problem, builder = counting.problem, ProgramBuilder()
    sites = [
        (kind, node, min(most, counting.counts[problem.kinds[kind].vnf]))
        for kind, nodes in enumerate(problem.hosts)
        for node, most in nodes.items()
    ]
    kinds, nodes, most = np.array(sites, dtype=np.intp).reshape(-1, 3).T
    counts = builder.columns(most)
    vnfs = np.array([kind.vnf for kind in problem.kinds], dtype=np.intp)[kinds]
    builder.rows(-np.array(counting.counts), Entries(vnfs, counts, -1.0))
    hosts = counting.tables.hosts.searchsorted(nodes)
    for name, supplies in counting.supplies.items():
        builder.rows(supplies, Entries(hosts, counts, counting.amounts(name)[kinds]))
    is_new = not problem.current.instances
    costs = np.array(
        [problem.instance_value("cost", kind, node, is_new) for kind, node, _ in sites]
    )
    return branch_and_bound(builder.program(costs), Options(seconds), counting.least_cost()).bound
