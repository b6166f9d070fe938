"""Shortest distances in the empty network, found when first needed."""

import math

from . import heap
from .compiler import kernel
from .records import BY_HOPS, BY_LATENCY, FROM
from .state import SearchState

# Single precision must not round a distance up: it prunes routes.
_ROUND_DOWN = 1 - 2.0**-22


@kernel
def arc_length(state: SearchState, measure: int, arc: int) -> float:
    if measure == BY_HOPS:
        return 1.0
    return float(state.arcs[arc].latency if measure == BY_LATENCY else state.arcs[arc].price)


@kernel
def _dijkstra(state: SearchState, table: int, origin: int) -> None:
    vertices, outward = state.vertices, table & FROM
    for index in range(len(state.nodes)):
        vertices[index].queued_cost = math.inf
        vertices[index].settled = 0
    state.query.heap_size = 0
    for position in range(state.ends[origin].first_node, state.ends[origin].end_node):
        vertices[state.end_nodes[position]].queued_cost = 0.0
        heap.push(state, 0.0, state.end_nodes[position])
    while state.query.heap_size:
        index = heap.pop(state)
        if vertices[index].settled:
            continue
        vertices[index].settled = 1
        node = state.nodes[index]
        first = node.first_arc if outward else node.first_incoming
        for position in range(first, node.end_arc if outward else node.end_incoming):
            arc = position if outward else state.incoming[position]
            other = state.arcs[arc].head if outward else state.arcs[arc].tail
            distance = vertices[index].queued_cost + arc_length(state, table - outward, arc)
            if distance < vertices[other].queued_cost and not state.arcs[arc].is_drained:
                vertices[other].queued_cost = distance
                heap.push(state, distance, other)
    for index in range(len(state.nodes)):
        state.distances[table, origin, index] = vertices[index].queued_cost * _ROUND_DOWN
    state.tally.work += len(state.arcs)


@kernel
def know_distances(state: SearchState, table: int, end: int) -> None:
    """Fills `state.distances[table, end]`. It borrows the path search's heap and vertices."""
    if not state.distances_known[table, end]:
        state.distances_known[table, end] = True
        _dijkstra(state, table, end)


@kernel
def via(state: SearchState, measure: int, index: int, node: int) -> float:
    """The shortest way from a demand's source to its target that passes a node."""
    demand = state.demands[index]
    know_distances(state, measure + FROM, demand.source)
    know_distances(state, measure, demand.target)
    there = float(state.distances[measure + FROM, demand.source, node])
    return there + float(state.distances[measure, demand.target, node])


@kernel
def reach_of_nearest(state: SearchState, index: int, count: int) -> float:
    """The latency within which a demand can pass so many hosts of its first step."""
    demand = state.demands[index]
    if count == 0 or demand.step_count == 0:
        return math.inf
    vnf = state.vnfs[state.steps[state.layers[demand.first_layer].first_step].vnf]
    if vnf.end_host - vnf.first_host <= 2 * count:
        return math.inf
    know_distances(state, BY_LATENCY + FROM, demand.source)
    there = state.distances[BY_LATENCY + FROM, demand.source]
    onward = state.distances[BY_LATENCY, demand.target]
    state.query.heap_size = 0
    for host in range(vnf.first_host, vnf.end_host):
        through = float(there[state.hosts[host]]) + float(onward[state.hosts[host]])
        if state.query.heap_size < count or through < -state.heap[0].key:
            heap.push(state, -through, host)
            if state.query.heap_size > count:
                heap.pop(state)
    return float(-state.heap[0].key)
