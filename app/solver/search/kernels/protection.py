"""A demand and its backup: what their routes may not share, and how often both are down."""

import math

import numpy as np

from .compiler import kernel
from .instances import vnf_of
from .records import NONE
from .routes import slot_of
from .state import SearchState


@kernel
def _mark(state: SearchState, first: int, end: int, marked: bool) -> None:
    for position in range(first, end):
        state.marks[state.hazards[position]] = state.query.stamp if marked else np.uint64(0)


@kernel
def _mark_node(state: SearchState, node: int, marked: bool) -> None:
    _mark(state, state.nodes[node].first_hazard, state.nodes[node].end_hazard, marked)


@kernel
def mark_hazards(state: SearchState, route: int) -> None:
    """Marks what the other route of the pair must avoid. Fixed ends and their risks are exempt."""
    demand, entry = state.demands[state.routes[route].demand], state.routes[route].first_entry
    state.query.stamp += np.uint64(1)
    if demand.avoids_nodes:
        _mark_node(state, state.routes[route].origin, True)
    while entry != NONE:
        arc = state.entries[entry].resource
        if state.entries[entry].step == NONE:
            _mark(state, state.links[arc].first_hazard, state.links[arc].end_hazard, True)
            if demand.avoids_nodes:
                _mark_node(state, state.arcs[arc].head, True)
        entry = state.entries[entry].next
    for end in (demand.source, demand.target):
        if end < len(state.nodes):
            _mark_node(state, end, False)


@kernel
def _any_marked(state: SearchState, first: int, end: int) -> bool:
    marked = False
    for position in range(first, end):
        marked = marked or state.marks[state.hazards[position]] == state.query.stamp
    return marked


@kernel
def overlaps(state: SearchState, demand: int, arc: int, node: int) -> bool:
    """Whether reaching a node, over an arc or as the start, meets a marked hazard."""
    if arc != NONE and _any_marked(
        state, state.links[arc].first_hazard, state.links[arc].end_hazard
    ):
        return True
    first, end = state.nodes[node].first_hazard, state.nodes[node].end_hazard
    return bool(state.demands[demand].avoids_nodes) and _any_marked(state, first, end)


@kernel
def _count_once(state: SearchState, first_hazard: int, outage: float) -> float:
    """The outage of a node or link that is not marked yet, which it then is."""
    if state.marks[state.hazards[first_hazard]] == state.query.stamp:
        return 0.0
    state.marks[state.hazards[first_hazard]] = state.query.stamp
    return outage


@kernel
def _count_node(state: SearchState, node: int) -> float:
    return _count_once(state, state.nodes[node].first_hazard, state.nodes[node].outage)


@kernel
def _further_outage(state: SearchState, route: int) -> float:
    """The outage of a route's instances, and of its nodes and links that are not marked yet."""
    outage, entry = _count_node(state, state.routes[route].origin), state.routes[route].first_entry
    while entry != NONE:
        resource = state.entries[entry].resource
        if state.entries[entry].step == NONE:
            link = state.links[resource]
            outage += _count_once(state, link.first_hazard, link.outage)
            outage += _count_node(state, state.arcs[resource].head)
        elif state.entries[entry].step >= 0 and first_use(state, route, resource) == entry:
            outage += state.vnfs[vnf_of(state, slot_of(state, entry))].outage
        entry = state.entries[entry].next
    return outage


@kernel
def first_use(state: SearchState, route: int, resource: int) -> int:
    """A route's first entry for an arc or an instance, or NONE."""
    entry: int = state.routes[route].first_entry
    while entry != NONE and state.entries[entry].resource != resource:
        entry = state.entries[entry].next
    return entry


@kernel
def route_outage(state: SearchState, route: int) -> float:
    """It leaves the route's nodes and links marked."""
    demand = state.demands[state.routes[route].demand]
    state.query.stamp += np.uint64(1)
    for end in (demand.source, demand.target):
        if end < len(state.nodes):
            _count_node(state, end)
    return _further_outage(state, route)


@kernel
def pair_unavailability(own: float, others: float, shared: float) -> float:
    """From the outages of the two routes, and of the part that they share."""
    both_down = math.expm1(shared - own) * math.expm1(shared - others)
    return math.exp(-shared) * both_down - math.expm1(-shared)


@kernel
def passes_node(state: SearchState, route: int, node: int) -> bool:
    passes, entry = state.routes[route].origin == node, state.routes[route].first_entry
    while entry != NONE and not passes:
        own = state.entries[entry]
        passes, entry = own.step == NONE and state.arcs[own.resource].head == node, own.next
    return bool(passes)


@kernel
def _meets_target(state: SearchState, route: int, other: int) -> bool:
    others = route_outage(state, other)
    own = route_outage(state, route)
    down = pair_unavailability(own, others, others - _further_outage(state, other))
    return bool(down <= state.demands[state.routes[route].demand].max_unavailability)


@kernel
def changes_rate_at(state: SearchState, routes: int, node: int, step: int) -> bool:
    """Whether one of a list of routes changes its rate at a node, in another step."""
    while routes != NONE:
        entry = state.routes[routes].first_entry
        while entry != NONE:
            if 0 <= state.entries[entry].step != step:
                slot = slot_of(state, entry)
                factor = state.vnfs[vnf_of(state, slot)].rate_factor
                if state.instances[slot].node == node and factor != 1:
                    return True
            entry = state.entries[entry].next
        routes = state.routes[routes].next
    return False


@kernel
def partner_route(state: SearchState, demand: int) -> int:
    partner = state.demands[demand].partner
    return NONE if partner == NONE else int(state.demands[partner].route)


@kernel
def shared_backup_of(state: SearchState, demand: int) -> int:
    """Its route, or NONE."""
    partner = state.demands[demand].partner
    is_shared = partner != NONE and state.demands[partner].is_shared
    return int(state.demands[partner].route) if is_shared else NONE


@kernel
def suits_partner(state: SearchState, demand: int) -> bool:
    """Whether a placed demand and its partner make a valid pair, instances aside."""
    route, other = state.demands[demand].route, partner_route(state, demand)
    if other == NONE:
        return True
    mark_hazards(state, other)
    entry = state.routes[route].first_entry
    clashes = overlaps(state, demand, NONE, state.routes[route].origin)
    while entry != NONE and not clashes:
        resource, slot = state.entries[entry].resource, slot_of(state, entry)
        if slot < 0:
            clashes = overlaps(state, demand, resource, state.arcs[resource].head)
        elif state.setting.one_rate_change and state.vnfs[vnf_of(state, slot)].rate_factor != 1:
            node, step = state.instances[slot].node, state.entries[entry].step
            clashes = changes_rate_at(state, other, node, step)
        entry = state.entries[entry].next
    own = state.demands[demand]
    if clashes or own.max_unavailability >= 1 or (own.may_miss_target and state.query.waiving):
        return not clashes
    return _meets_target(state, route, other)


@kernel
def is_called_for(state: SearchState, index: int) -> bool:
    """Whether a plan must serve one of a pair, given how the other stands, and excuses aside."""
    demand, partner = state.demands[index], state.demands[state.demands[index].partner]
    if demand.needs_backup or not demand.is_backup:
        is_wanted = demand.wanted or (partner.wanted and not demand.may_lack_backup)
        return bool(is_wanted or partner.route != NONE)
    if partner.route == NONE:
        return False
    return bool(-math.expm1(-route_outage(state, partner.route)) > demand.max_unavailability)


@kernel
def falls_short(state: SearchState, index: int) -> bool:
    """Whether the demand of a backup is served, but without that backup or its target."""
    backup, route = state.demands[index], partner_route(state, index)
    if route == NONE or backup.route == NONE:
        return bool(route != NONE and backup.useful)
    return bool(backup.max_unavailability < 1 and not _meets_target(state, route, backup.route))
