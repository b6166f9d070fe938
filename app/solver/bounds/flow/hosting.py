"""The least cost of hosting the instances that every plan needs, when cheap nodes fill up."""

import math

import numpy as np

from app.solver.bounds.flow.graphs import Graphs
from app.solver.counting.bound import route_values
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, Options, ProgramBuilder, branch_and_bound
from app.solver.parameters import Flows
from app.solver.subsolver import Task


def hosting(task: Task, seconds: float) -> None:
    routes = task.requirements.least_total(route_values(task.tables, "cost"))
    task.post(routes + least_hosting_cost(task.counting, min(Flows.most_hosting_s, seconds)))


def hosting_estimate(task: Task) -> float:
    """It is for requests on which no layered graph is small enough."""
    graphs = task.shared(Graphs)
    has_graph = min(map(graphs.estimate, (graphs.arcs, graphs.sites))) < task.stage.time_left()
    fits = graphs.are_countable and graphs.pools <= Flows.most_hosting_pools
    return 0.0 if fits and not has_graph and graphs.arcs.size > Flows.tiny_edges else math.inf


def least_hosting_cost(counting: InstanceCounts, seconds: float) -> float:
    """Assigns instances to nodes, whatever the routes. With a running plan, starts cost nothing."""
    problem, builder = counting.problem, ProgramBuilder()
    pools = [
        (kind, node, min(most, counting.counts[problem.kinds[kind].vnf]))
        for kind, nodes in enumerate(problem.hosts)
        for node, most in nodes.items()
    ]
    kinds, nodes, most = np.array(pools, dtype=np.intp).reshape(-1, 3).T
    counts = builder.columns(most)
    vnfs = np.array([kind.vnf for kind in problem.kinds], dtype=np.intp)[kinds]
    builder.rows(-np.array(counting.counts), Entries(vnfs, counts, -1.0))
    hosts = counting.tables.hosts.searchsorted(nodes)
    for name, supplies in counting.supplies.items():
        builder.rows(supplies, Entries(hosts, counts, counting.amounts(name)[kinds]))
    is_new = not problem.current.instances
    costs = np.array(
        [problem.instance_value("cost", kind, node, is_new) for kind, node, _ in pools]
    )
    return branch_and_bound(builder.program(costs), Options(seconds), counting.least_cost()).bound
