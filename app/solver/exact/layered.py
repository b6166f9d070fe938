"""A demand's layered graph, cut down to the edges that some valid route can take."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.solver.exact.scope import Scope

NONE = -1


class State(NamedTuple):
    layer: int
    node: int


class Edge(NamedTuple):
    """Crosses `arc` within a layer, or passes `step` into a later one."""

    tail: State
    head: State
    rate: float
    least_latency: float
    arc: int = NONE
    step: int = NONE
    most_latency: float = math.inf
    """What the rest of the fastest route through this edge leaves for it."""

    @property
    def is_step(self) -> bool:
        return self.step != NONE


def ends(demand: Commodity) -> tuple[State, State]:
    return State(0, demand.source), State(len(demand.chain.factors) - 1, demand.target)


def usable_edges(problem: Problem, scope: Scope, demand: Commodity) -> list[Edge]:
    start, end = ends(demand)
    edges = [
        edge
        for edge in (*_link_edges(problem, scope, demand), *_step_edges(problem, demand))
        if edge.head != start and edge.tail != end
    ]
    before = _least_latencies(start, [(e.tail, e.head, e.least_latency) for e in edges])
    after = _least_latencies(end, [(e.head, e.tail, e.least_latency) for e in edges])
    slowest = scope.slowest(demand)
    return [
        edge._replace(most_latency=left)
        for edge in edges
        if edge.tail in before
        and edge.head in after
        and (left := slowest - before[edge.tail] - after[edge.head]) >= edge.least_latency
    ]


def _link_edges(problem: Problem, scope: Scope, demand: Commodity) -> Iterator[Edge]:
    ceiling = scope.ceiling(UTILIZATION)
    for layer, factor in enumerate(demand.chain.factors):
        rate = demand.bandwidth * factor
        for index, arc in enumerate(problem.arcs):
            returns = problem.simple and (arc.head == demand.source or arc.tail == demand.target)
            too_full = demand.max_paths == 1 and (arc.reserved + rate) / arc.capacity > ceiling
            if not (returns or too_full or arc.tail == arc.head):
                yield Edge(State(layer, arc.tail), State(layer, arc.head), rate, arc.latency, index)


def _step_edges(problem: Problem, demand: Commodity) -> Iterator[Edge]:
    is_whole = demand.max_paths == 1 and not demand.balance
    for move in demand.chain.step_edges:
        rate = demand.bandwidth * demand.chain.factors[move.before]
        fastest: dict[int, float] = {}
        for kind in problem.kinds_of_vnf[move.vnf]:
            latency = problem.kinds[kind].latency(rate if is_whole else 0.0)
            for node in problem.hosts[kind]:
                fastest[node] = min(latency, fastest.get(node, math.inf))
        for node, latency in fastest.items():
            tail, head = State(move.before, node), State(move.after, node)
            yield Edge(tail, head, rate, latency, step=move.step)


def _least_latencies(origin: State, edges: list[tuple[State, State, float]]) -> dict[State, float]:
    leaving = defaultdict(list)
    for tail, head, latency in edges:
        leaving[tail].append((head, latency))
    least: dict[State, float] = {}
    frontier = [(0.0, origin)]
    while frontier:
        so_far, state = heapq.heappop(frontier)
        if state not in least:
            least[state] = so_far
            for head, latency in leaving[state]:
                heapq.heappush(frontier, (so_far + latency, head))
    return least
