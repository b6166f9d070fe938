"""What the models share: numbered instances, and routes as arc variables."""

from collections.abc import Iterable
from typing import NamedTuple

import networkx as nx

from app.model.problem import Problem


class Slot(NamedTuple):
    """The n-th instance of a VNF type on a node."""

    node: int
    vnf: int
    number: int


def arcs_by_node(problem: Problem) -> tuple[list[list[int]], list[list[int]]]:
    """The arcs into each node, and those out of it."""
    into: list[list[int]] = [[] for _ in problem.nodes]
    out_of: list[list[int]] = [[] for _ in problem.nodes]
    for index, arc in enumerate(problem.arcs):
        into[arc.head].append(index)
        out_of[arc.tail].append(index)
    return into, out_of


def follow_arcs(problem: Problem, taken: Iterable[int], start: int, end: int) -> list[int]:
    """The path within a unit flow, without the cycles that the flow may also hold."""
    graph = nx.DiGraph()
    graph.add_node(start)
    for index in taken:
        graph.add_edge(problem.arcs[index].tail, problem.arcs[index].head, arc=index)
    return [
        graph.edges[hop]["arc"] for hop in nx.utils.pairwise(nx.shortest_path(graph, start, end))
    ]
