"""Ways to take a part of the plan apart."""

import math

from .compiler import kernel
from .distances import arc_length, know_distances, via
from .eviction import evict, evict_at_times_with_partner
from .instances import close_slot, node_allows, open_instance, user_count, vnf_of
from .layout_rules import open_any_kind
from .parameters import MAX_ATTRACTED_SAMPLE, MAX_COUPLED_USERS
from .randomness import below, happens, uniform
from .records import BY_HOPS, BY_LATENCY, BY_PRICE, COST, LATENCY, MOVE, NONE
from .regions import may_host
from .routes import slot_of, user_of
from .state import SearchState


@kernel
def _random_entry(state: SearchState, route: int) -> int:
    if route < 0 or state.routes[route].entry_count == 0:
        return NONE
    entry: int = state.routes[route].first_entry
    for _ in range(below(state, state.routes[route].entry_count)):
        entry = state.entries[entry].next
    return entry


@kernel
def _neighbour(state: SearchState, demand: int) -> int:
    """A demand on an arc or instance that this one uses, or used before the move."""
    route = state.demands[demand].route
    entry = _random_entry(state, state.saved_routes[MOVE, demand] if route == NONE else route)
    if entry == NONE or state.users[state.entries[entry].resource].count == 0:
        return below(state, len(state.demands))
    users = state.users[state.entries[entry].resource]
    for _ in range(1 + below(state, min(users.count, 16))):
        users.first = state.entries[users.first].next_user
    return user_of(state, users.first)


@kernel
def evict_related(state: SearchState, count: int) -> None:
    """Evicts demands that have to do with those that the move has touched, and a few others."""
    for _ in range(count):
        touched = state.journal[MOVE].demand_count
        demand = below(state, len(state.demands))
        if touched and happens(state, 0.85):
            demand = _neighbour(state, state.touched_demands[MOVE, below(state, touched)])
        if state.demands[demand].ejected_in_move != state.tally.move_number:
            evict_at_times_with_partner(state, demand)


@kernel
def shut_down(state: SearchState, slot: int) -> bool:
    """Closes an instance and evicts its users, unless it is locked or has too many."""
    instance, users = state.instances[slot], state.users[state.setting.arc_count + slot]
    if instance.locked or not instance.open:
        return False
    if state.kinds[instance.kind].load_dependent and users.count > MAX_COUPLED_USERS:
        return False
    while users.count:
        evict(state, user_of(state, users.first))
    if instance.open:
        close_slot(state, slot)
    return True


@kernel
def random_instance(state: SearchState) -> int:
    """Of two open instances, the one with less load. In a re-plan, mostly a new one."""
    one: int = state.slots[below(state, state.tally.open_count)]
    other: int = state.slots[below(state, state.tally.open_count)]
    for _ in range(50 if state.setting.changes_matter and happens(state, 0.8) else 0):
        if not state.instances[one].kept:
            return one
        one = state.slots[below(state, state.tally.open_count)]
    return one if state.instances[one].load <= state.instances[other].load else other


@kernel
def instance_on(state: SearchState, node: int) -> int:
    chosen, seen = NONE, 0
    for vnf in range(len(state.vnfs)):
        slot = state.sites[vnf, node].first_instance
        while slot != NONE:
            seen += 1
            if below(state, seen) == 0:
                chosen = slot
            slot = state.instances[slot].next_at_site
    return chosen


@kernel
def _random_host(state: SearchState, vnf: int) -> int:
    first, end = state.vnfs[vnf].first_host, state.vnfs[vnf].end_host
    return int(state.hosts[first + below(state, end - first)]) if end > first else NONE


@kernel
def host_near(state: SearchState, vnf: int, node: int) -> int:
    """The nearest of a few other hosts."""
    know_distances(state, BY_HOPS, node)
    chosen, least = node, math.inf
    hosts = state.vnfs[vnf].end_host - state.vnfs[vnf].first_host
    for _ in range(1 + int(hosts * uniform(state) ** 2 / 2)):
        host = _random_host(state, vnf)
        if host != node and state.distances[BY_HOPS, node, host] < least:
            chosen, least = host, state.distances[BY_HOPS, node, host]
    return chosen


@kernel
def _measure(state: SearchState) -> int:
    """The distance that the objective cares about most."""
    if state.setting.objective == COST and state.setting.mean_price:
        return BY_PRICE
    return BY_LATENCY if state.setting.objective == LATENCY else BY_HOPS


@kernel
def host_for(state: SearchState, vnf: int, demand: int) -> int:
    """Of a few hosts, the one that is least out of a demand's way."""
    measure = BY_LATENCY if state.demands[demand].route == NONE else _measure(state)
    chosen, least = NONE, math.inf
    hosts = state.vnfs[vnf].end_host - state.vnfs[vnf].first_host
    for _ in range(min(hosts, 1 + below(state, hosts))):
        host = _random_host(state, vnf)
        detour = via(state, measure, demand, host)
        if detour < least and may_host(state, demand, host):
            chosen, least = host, detour
    return chosen


@kernel
def _would_gain(state: SearchState, demand: int, vnf: int, node: int) -> bool:
    """Whether a demand that passes a type has a longer route than it might through a node."""
    route, measure = state.demands[demand].route, _measure(state)
    entry = NONE if route == NONE else state.routes[route].first_entry
    length, uses = 0.0, False
    while entry != NONE:
        slot = slot_of(state, entry)
        if state.entries[entry].step == NONE:
            length += arc_length(state, measure, state.entries[entry].resource)
        elif slot >= 0 and vnf_of(state, slot) == vnf:
            uses = True
        entry = state.entries[entry].next
    return uses and via(state, measure, demand, node) < length * (1 - 1e-6)


@kernel
def attract(state: SearchState, slot: int) -> None:
    """Evicts demands that a new instance might serve better."""
    count = len(state.demands)
    start, vnf, node = below(state, count), vnf_of(state, slot), state.instances[slot].node
    for offset in range(min(count, MAX_ATTRACTED_SAMPLE)):
        if _would_gain(state, (start + offset) % count, vnf, node):
            evict(state, (start + offset) % count)
    state.tally.work += min(count, MAX_ATTRACTED_SAMPLE)


@kernel
def relocate(state: SearchState, slot: int, node: int) -> int:
    """Moves an instance, trading places with another if the node is full. Returns its new slot."""
    kind, origin, vnf = state.instances[slot].kind, state.instances[slot].node, vnf_of(state, slot)
    if not shut_down(state, slot):
        return NONE
    displaced = NONE
    if not node_allows(state, kind, node) or happens(state, 0.1):
        other = instance_on(state, node)
        if other != NONE and shut_down(state, other):
            displaced = state.instances[other].kind
    if state.vnfs[vnf].end_kind - state.vnfs[vnf].first_kind > 1 and happens(state, 0.5):
        moved = open_any_kind(state, vnf, node)
    else:
        moved = open_instance(state, kind, node)
    if displaced != NONE:
        if happens(state, 0.4) or not node_allows(state, displaced, origin):
            origin = host_near(state, state.kinds[displaced].vnf, node)
        open_instance(state, displaced, origin)
    return moved


@kernel
def clear_node(state: SearchState, node: int, destination: int) -> None:
    """Closes a node's instances, and opens their like on another, if one is given."""
    for _ in range(min(state.nodes[node].instance_count, 8)):
        slot = instance_on(state, node)
        if slot != NONE and shut_down(state, slot) and destination != NONE:
            open_instance(state, state.instances[slot].kind, destination)


@kernel
def shut_down_chain(state: SearchState, demand: int) -> None:
    """Closes the instances that a demand used before the move."""
    route = state.saved_routes[MOVE, demand]
    entry = NONE if route < 0 else state.routes[route].first_entry
    while entry != NONE:
        if slot_of(state, entry) >= 0:
            shut_down(state, slot_of(state, entry))
        entry = state.entries[entry].next


@kernel
def attract_to_new_chain(state: SearchState, demand: int) -> None:
    """Evicts the demands that might gain from an instance that this one has just opened."""
    route = state.demands[demand].route
    entry, chosen, seen = NONE if route == NONE else state.routes[route].first_entry, NONE, 0
    while entry != NONE:
        if slot_of(state, entry) >= 0 and user_count(state, slot_of(state, entry)) == 1:
            seen += 1
            if below(state, seen) == 0:
                chosen = slot_of(state, entry)
        entry = state.entries[entry].next
    if chosen != NONE:
        attract(state, chosen)
