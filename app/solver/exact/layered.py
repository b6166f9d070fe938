"""Each demand's part of the layered graph, in the form from which the exact model writes rows."""

from typing import NamedTuple

import numpy as np

from app.model.arrays import NONE, members
from app.model.layering import ArcLayering, RouteLimits
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.solver.exact.scope import Scope


class Edge(NamedTuple):
    """The fields are those of `LayeredGraph`, but `step` indexes the demand's own chain."""

    tail: int
    head: int
    node: int
    arc: int
    step: int
    rate: float
    reply: float
    most_latency: float

    @property
    def is_terminal(self) -> bool:
        """Whether it picks one of the nodes of an open end."""
        return self.arc == self.step == NONE


class DemandGraph(NamedTuple):
    start: int
    end: int
    edges: list[Edge]


def demand_graphs(problem: Problem, scope: Scope, demands: list[int]) -> dict[int, DemandGraph]:
    """A step has one edge on a node, whatever the flavor. No route returns to its first state."""
    tables = problem.tables
    slowest = np.array([scope.slowest(demand) for demand in problem.demands])
    limits = RouteLimits(tables, scope.ceiling(UTILIZATION), slowest)
    graph = ArcLayering(limits).graph(np.array(demands, dtype=np.intp))
    edges = graph.edges[list(Edge._fields)].copy()
    edges["step"] -= np.where(edges["step"] == NONE, 0, tables.first_step[graph.edges["demand"]])
    graphs = dict.fromkeys(demands, DemandGraph(0, 1, []))
    groups = members(graph.position, len(graph.demands))
    for demand, end, group in zip(graph.demands.tolist(), graph.ends.tolist(), groups, strict=True):
        if own := list(map(Edge._make, edges[group].tolist())):
            start = own[0].tail if problem.is_open(problem.demands[demand].source) else own[0].head
            useful = [edge for edge in own if edge.head != start and edge.tail != end]
            distinct = {(edge.tail, edge.head, edge.arc): edge for edge in useful}
            graphs[demand] = DemandGraph(start, end, list(distinct.values()))
    return graphs
