"""A*'s estimate of the rest of the way.

The plain one adds the direct way to the cheapest offers. Where a few instances are much cheaper
than opening one, that misses the detour to reach them, so the cheapest offers serve as waypoints.
"""

import math

from .compiler import kernel
from .distances import know_distances
from .records import BY_HOPS, BY_LATENCY, BY_PRICE
from .state import SearchState


@kernel
def cost_ahead(state: SearchState, node: int, layer: int) -> float:
    query, demand = state.query, state.demands[state.query.demand]
    ahead, rates = state.ahead[layer], state.layers[demand.first_layer + layer]
    links = query.per_hop * state.distances[BY_HOPS, demand.target, node]
    links += query.per_ms * state.distances[BY_LATENCY, demand.target, node]
    if query.per_price:
        price = state.distances[BY_PRICE, demand.target, node]
        links += query.per_price * rates.least_factor * price
    links *= query.greed
    if ahead.waypoint_count == 0:
        return float(links + ahead.cost)
    per_length = query.greed * query.per_length
    if query.measure == BY_PRICE:
        per_length *= rates.factor
    least = links + ahead.cost_elsewhere
    for position in range(ahead.waypoint_count):
        waypoint = state.waypoints[layer, position]
        distance = state.distances[query.measure, waypoint.node, node]
        least = min(least, waypoint.cost + per_length * distance)
    return float(max(least, links + ahead.cost))


@kernel
def clear_ahead(state: SearchState, layer: int, last: bool) -> None:
    ahead = state.ahead[layer]
    ahead.cost = ahead.latency = 0.0 if last else math.inf
    ahead.cost_elsewhere, ahead.waypoint_count = math.inf, 0


@kernel
def note_offer(
    state: SearchState, layer: int, after: int, node: int, cost: float, delay: float
) -> None:
    """Counts a node's offer towards what a layer has ahead. Later layers must be complete."""
    ahead, waypoints = state.ahead[layer], state.waypoints[layer]
    cost += state.ahead[after].cost
    ahead.cost = min(ahead.cost, cost)
    ahead.latency = min(ahead.latency, delay + state.ahead[after].latency)
    position = ahead.waypoint_count
    if position == state.tuning.max_waypoints:
        if position == 0 or cost >= waypoints[position - 1].cost:
            ahead.cost_elsewhere = min(ahead.cost_elsewhere, cost)
            return
        position -= 1
        ahead.cost_elsewhere = min(ahead.cost_elsewhere, waypoints[position].cost)
    ahead.waypoint_count = position + 1
    while position > 0 and waypoints[position - 1].cost > cost:
        waypoints[position] = waypoints[position - 1]
        position -= 1
    waypoints[position].cost, waypoints[position].node = cost, node
    waypoints[position].after = after


@kernel
def complete_ahead(state: SearchState, layer: int) -> None:
    """Adds the way onward to each waypoint's cost, and drops those that tell nothing."""
    ahead, waypoints = state.ahead[layer], state.waypoints[layer]
    telling = ahead.cost_elsewhere - state.query.unit
    while ahead.waypoint_count and waypoints[ahead.waypoint_count - 1].cost >= telling:
        ahead.waypoint_count -= 1
        ahead.cost_elsewhere = waypoints[ahead.waypoint_count].cost
    for position in range(ahead.waypoint_count):
        waypoint = waypoints[position]
        know_distances(state, state.query.measure, waypoint.node)
        onward = cost_ahead(state, waypoint.node, waypoint.after)
        waypoint.cost += onward - state.ahead[waypoint.after].cost
