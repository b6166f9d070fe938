"""The cheapest way through a demand's layers: A* on (cost, latency), a few labels per vertex."""

import math

import numpy as np

from . import heap
from .budgets import charge, set_budgets
from .compiler import kernel
from .distances import know_distances, reach_of_nearest
from .estimates import cost_ahead
from .instances import hosting_room
from .loads import query_rate
from .offers import collect_offers
from .overruns import excess_price, overload_cost
from .peaks import rise
from .presence import repel
from .randomness import happens, noise_factor, uniform
from .records import BY_HOPS, BY_LATENCY, BY_PRICE, COST, CPU, HOPS, INSTANCES, LATENCY, NONE
from .regions import may_cross, may_visit
from .routes import arc_latency
from .state import SearchState


@kernel
def _start_query(state: SearchState, index: int, share: float) -> None:
    """Turns the move's prices into this demand's. `unit` is what a typical hop costs it."""
    query, demand, setting = state.query, state.demands[index], state.setting
    query.number += np.uint64(1)
    query.salt = np.uint64(uniform(state) * 2.0**52)
    query.demand, query.share, query.bandwidth = index, share, share * demand.bandwidth
    query.returning, query.peak = share * demand.returning, demand.peak
    spreading = demand.balance and state.move.noise > 0 and happens(state, 0.25)
    query.latency_share = uniform(state) if spreading else 1.0
    query.per_hop = state.metrics[HOPS].price * share
    query.per_ms = state.metrics[LATENCY].price * share
    both_ways = (query.bandwidth + query.returning) * query.peak
    query.per_price = state.metrics[COST].price * both_ways if setting.mean_price else 0.0
    query.per_toll = state.metrics[COST].price * share if setting.mean_toll else 0.0
    query.unit = query.per_hop + query.per_ms * setting.mean_latency
    query.unit += query.per_price * setting.mean_price + query.per_toll * setting.mean_toll
    if query.unit == 0:
        query.unit = 1.0
    query.per_excess_ms = excess_price(state, index, share)
    guide = query.unit * state.tuning.guide
    query.per_hop += guide
    query.congestion = guide * state.tuning.congestion
    query.max_labels = state.tuning.max_labels
    budgeted = set_budgets(state)
    if demand.hard_limit < math.inf or query.per_excess_ms * setting.mean_latency > guide:
        query.per_ms += guide * state.move.latency_bias / setting.mean_latency
    elif not (setting.simple or budgeted):
        query.max_labels = 1
    query.greed = 1.0 + state.tuning.greed + 0.3 * min(1.0, state.move.noise)
    query.measure, query.per_length = BY_HOPS, query.per_hop
    if query.per_price * setting.mean_price > query.per_hop:
        query.measure, query.per_length = BY_PRICE, query.per_price
    elif query.per_ms * setting.mean_latency > query.per_hop:
        query.measure, query.per_length = BY_LATENCY, query.per_ms
    know_distances(state, BY_LATENCY, demand.target)
    know_distances(state, BY_HOPS, demand.target)
    if query.per_price:
        know_distances(state, BY_PRICE, demand.target)


@kernel
def _estimate(state: SearchState, node: int, layer: int, latency: float) -> float:
    """The least that the rest of the way costs."""
    query, demand = state.query, state.demands[state.query.demand]
    delay = state.distances[BY_LATENCY, demand.target, node]
    excess = max(0.0, latency + delay + state.ahead[layer].latency - demand.soft_limit)
    return float(cost_ahead(state, node, layer) + query.per_excess_ms * excess)


@kernel
def _vertex_of(state: SearchState, label: int) -> int:
    row = state.labels[label]
    return int(2 * (row.layer * len(state.nodes) + row.node) + row.constrains_node)


@kernel
def _draft(
    state: SearchState, parent: int, node: int, layer: int, cost: float, latency: float
) -> int:
    """Writes a label in the next free row; `_enqueue` keeps it."""
    index: int = state.query.label_count
    label, before = state.labels[index], state.labels[parent]
    label.node, label.layer, label.cost, label.latency = node, layer, cost, latency
    label.parent, label.last_visit, label.visited = parent, before.last_visit, before.visited
    label.arc, label.step, label.opened, label.constrains_node = NONE, NONE, NONE, False
    label.spent = 0.0
    if state.setting.simple:
        label.visited |= np.uint64(1) << np.uint64(node & 63)
    return index


@kernel
def _is_outdone(state: SearchState, index: int) -> bool:
    """Whether labels that were settled before it, and so are cheaper, make a label useless."""
    label, vertex = state.labels[index], state.vertices[_vertex_of(state, index)]
    if vertex.settled >= state.query.max_labels:
        return True
    is_no_better = label.latency >= vertex.settled_latency and label.spent >= vertex.settled_spent
    return bool(is_no_better and not vertex.settled_visited & ~label.visited)


@kernel
def _enqueue(state: SearchState, index: int) -> None:
    query, label = state.query, state.labels[index]
    if query.restricted and not charge(state, index):
        return
    vertex = state.vertices[_vertex_of(state, index)]
    if vertex.query != query.number:
        vertex.query, vertex.settled = query.number, 0
        vertex.queued_cost = vertex.settled_latency = math.inf
    elif _is_outdone(state, index):
        return
    if label.cost < vertex.queued_cost:
        vertex.queued_cost, vertex.queued_latency = label.cost, label.latency
        vertex.queued_visited, vertex.queued_spent = label.visited, label.spent
    elif query.max_labels == 1 or (
        label.latency >= vertex.queued_latency
        and label.spent >= vertex.queued_spent
        and not vertex.queued_visited & ~label.visited
    ):
        return
    if index + 1 < len(state.labels):
        query.label_count += 1
        estimate = _estimate(state, label.node, label.layer, label.latency)
        heap.push(state, label.cost + estimate, index)


@kernel
def _has_passed(state: SearchState, label: int, node: int) -> bool:
    if not state.labels[label].visited >> np.uint64(node & 63) & np.uint64(1):
        return False
    while label != NONE and state.labels[label].node != node:
        label = state.labels[label].parent
    return label != NONE


@kernel
def _router_fits(state: SearchState, node: int, rate: float) -> bool:
    if state.nodes[node].pays_for_routing:
        for resource in range(state.room.shape[1]):
            if rate * state.routing_load[node, resource] > max(0.0, state.room[node, resource]):
                return False
    return True


@kernel
def _load_cost(state: SearchState, index: int, factor: float, rate: float) -> float:
    """Of putting a rate on an arc, in a layer with this factor."""
    arc, query = state.arcs[index], state.query
    own = rate * query.peak
    # Far from the limit and without a price, the demand's own peak is a good enough guess.
    is_moot = arc.load + own <= 0.5 * arc.limit and not query.per_price
    rate = own if is_moot else rise(state, index, arc.load, rate, math.inf)
    cost = state.metrics[COST].price * rate * arc.price
    fill = min(1.0, (arc.load + rate) / (arc.limit + 1e-300))
    cost += factor * query.congestion * (arc.pressure + fill * fill * fill * fill)
    if arc.limit < arc.load + rate <= arc.limit * state.tuning.arc_stretch:
        cost += overload_cost(state, index, rate, arc.limit - arc.load)
    elif arc.load + rate > arc.limit:
        if not query.ejecting or own > arc.limit:
            return math.inf
        shortage = min(1.0, (arc.load + rate - arc.limit) / (rate + 1e-300))
        cost += query.unit * state.tuning.ejection_cost * (0.25 + shortage)
    if state.setting.routing_load:
        passes = 1.0 if arc.head == state.demands[query.demand].target else query.caution + 0.5
        if not (
            _router_fits(state, arc.tail, rate) and _router_fits(state, arc.head, passes * rate)
        ):
            if not query.ejecting:
                return math.inf
            cost += query.unit * state.tuning.ejection_cost
    return float(cost)


@kernel
def _arc_cost(state: SearchState, index: int, factor: float, latency: float) -> float:
    query = state.query
    cost = query.per_hop + query.per_ms * latency
    if query.per_toll:
        cost += query.per_toll * state.links[index].toll
    cost += _load_cost(state, index, factor, query_rate(state, factor))
    if query.returning:
        cost += _load_cost(state, state.links[index].opposite, factor, query.returning * factor)
    return float(cost * noise_factor(state, index))


@kernel
def _follow_links(state: SearchState, index: int) -> None:
    label, demand = state.labels[index], state.demands[state.query.demand]
    if state.setting.simple and label.node == demand.target:
        return
    if demand.starts_at_vnf and label.layer == 0:
        return
    if demand.ends_at_vnf and demand.first_layer + label.layer + 1 == demand.end_layer:
        return
    node, factor = state.nodes[label.node], state.layers[demand.first_layer + label.layer].factor
    to_target = state.distances[BY_LATENCY, demand.target]
    # Finite even without a bound, so that nodes cut off from the target are skipped too.
    budget = min(demand.hard_limit - state.ahead[label.layer].latency, 1e300)
    for position in range(node.first_arc, node.end_arc):
        arc, delay = state.arcs[position], arc_latency(state, state.query.demand, position)
        latency = label.latency + delay
        if latency + to_target[arc.head] > budget or not may_cross(
            state, state.query.demand, position
        ):
            continue
        if state.setting.simple and _has_passed(state, index, arc.head):
            continue
        cost = label.cost + _arc_cost(state, position, factor, delay)
        if cost < math.inf:
            reached = _draft(state, index, arc.head, label.layer, cost, latency)
            state.labels[reached].arc = position
            _enqueue(state, reached)
            state.tally.work += 2
    state.tally.work += 4 + (node.end_arc - node.first_arc) // 4


@kernel
def _changed_rate_here(state: SearchState, index: int) -> bool:
    visit = state.labels[index].last_visit
    while visit != NONE:
        earlier = state.labels[visit]
        changes = state.vnfs[state.steps[earlier.step].vnf].rate_factor != 1
        if changes and earlier.node == state.labels[index].node:
            return True
        visit = state.labels[earlier.parent].last_visit
    return False


@kernel
def _need_on_path(state: SearchState, index: int, resource: int) -> float:
    """What the instances that a path opens at its present node take of a resource."""
    need, visit = 0.0, state.labels[index].last_visit
    while visit != NONE:
        earlier = state.labels[visit]
        if earlier.opened != NONE and earlier.node == state.labels[index].node:
            need += state.needs[earlier.opened, resource]
        visit = state.labels[earlier.parent].last_visit
    return need


@kernel
def _may_also_open(state: SearchState, index: int, kind: int) -> bool:
    """Whether an instance still fits beside those that the path has opened so far."""
    node, visit = state.labels[index].node, state.labels[index].last_visit
    cpu, count = state.kinds[kind].cpu, 1
    while visit != NONE:
        earlier = state.labels[visit]
        if earlier.opened != NONE:
            cpu, count = cpu + state.kinds[earlier.opened].cpu, count + 1
            other = state.kinds[earlier.opened].vnf
            if repel(state, state.kinds[kind].vnf, node, other, earlier.node):
                return False
        visit = state.labels[earlier.parent].last_visit
    for resource in range(state.needs.shape[1] if count > 1 else 0):
        need = state.needs[kind, resource] + _need_on_path(state, index, resource)
        if need > hosting_room(state, node, resource):
            return False
    cores, instances = state.metrics[CPU], state.metrics[INSTANCES]
    return bool(cores.total + cpu <= cores.cap and instances.total + count <= instances.cap)


@kernel
def _visit(
    state: SearchState, index: int, step: int, opened: int, cost: float, delay: float
) -> None:
    label, demand = state.labels[index], state.demands[state.query.demand]
    layer, latency = state.steps[step].after, label.latency + delay
    remaining = state.ahead[layer].latency + state.distances[BY_LATENCY, demand.target, label.node]
    if latency + remaining <= demand.hard_limit and state.ahead[layer].cost < math.inf:
        reached = _draft(state, index, label.node, layer, label.cost + cost, latency)
        visit, factor = state.labels[reached], state.vnfs[state.steps[step].vnf].rate_factor
        visit.step, visit.opened, visit.last_visit = step, opened, reached
        exclusive = state.setting.one_rate_change and factor != 1
        visit.constrains_node = label.constrains_node or opened != NONE or exclusive
        _enqueue(state, reached)


@kernel
def _take_offers(state: SearchState, index: int) -> None:
    label, demand = state.labels[index], state.demands[state.query.demand]
    layer = state.layers[demand.first_layer + label.layer]
    for step in range(layer.first_step, layer.end_step):
        offer = state.offers[step - state.layers[demand.first_layer].first_step, label.node]
        if offer.query != state.query.number:
            continue
        changes_rate = state.vnfs[state.steps[step].vnf].rate_factor != 1
        if state.setting.one_rate_change and changes_rate and _changed_rate_here(state, index):
            continue
        if offer.join_cost < math.inf:
            _visit(state, index, step, NONE, offer.join_cost, offer.join_latency)
        if offer.open_cost < math.inf and _may_also_open(state, index, offer.kind):
            _visit(state, index, step, offer.kind, offer.open_cost, offer.open_latency)


@kernel
def _start_at(state: SearchState, node: int) -> None:
    index = state.query.label_count
    state.labels[index].last_visit, state.labels[index].visited = NONE, 0
    _draft(state, index, node, 0, 0.0, 0.0)
    state.labels[index].parent = NONE
    _enqueue(state, index)


@kernel
def find_path(state: SearchState, index: int, share: float) -> int:
    """The last label of a way for a share of a demand, or NONE."""
    hosts = state.tuning.nearest_hosts
    while True:
        _start_query(state, index, share)
        state.query.reach = reach_of_nearest(state, index, hosts)
        label = _search(state)
        if label != NONE or state.query.reach == math.inf:
            return label
        hosts = 0


@kernel
def _search(state: SearchState) -> int:
    demand, query = state.demands[state.query.demand], state.query
    if (query.target_is_cut_off and not query.overlapping) or not collect_offers(state):
        return NONE
    query.label_count, query.heap_size = 0, 0
    to_target, sources = state.distances[BY_HOPS, demand.target], state.ends[demand.source]
    for source in range(sources.first_node, sources.end_node):
        node = state.end_nodes[source]
        if to_target[node] < math.inf and may_visit(state, query.demand, node):
            _start_at(state, node)
    while query.heap_size:
        position = heap.pop(state)
        if _is_outdone(state, position):
            continue
        label, vertex = state.labels[position], state.vertices[_vertex_of(state, position)]
        if to_target[label.node] == 0 and demand.first_layer + label.layer + 1 == demand.end_layer:
            return position
        vertex.settled += 1
        vertex.settled_latency, vertex.settled_visited = label.latency, label.visited
        vertex.settled_spent = label.spent
        _take_offers(state, position)
        _follow_links(state, position)
    return NONE
