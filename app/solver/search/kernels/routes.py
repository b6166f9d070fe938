"""The pool of routes: writing one, and freeing it when nothing refers to it."""

from .compiler import kernel
from .records import NONE
from .state import SearchState


@kernel
def retain(state: SearchState, route: int) -> None:
    if route != NONE:
        state.routes[route].references += 1


@kernel
def release(state: SearchState, index: int) -> None:
    while index != NONE:
        route = state.routes[index]
        route.references -= 1
        if route.references > 0:
            return
        if route.first_entry != NONE:
            state.entries[route.last_entry].next = state.entry_pool.first_free
            state.entry_pool.first_free = route.first_entry
        following = route.next
        route.next, state.route_pool.first_free = state.route_pool.first_free, index
        index = following


@kernel
def new_route(state: SearchState, demand: int, share: float) -> int:
    """An empty route, ahead of those the demand has, for the caller to release. NONE if full."""
    pool = state.route_pool
    index: int = pool.first_free
    if index != NONE:
        pool.first_free = state.routes[index].next
    elif pool.high_water < len(state.routes):
        index = pool.high_water
        pool.high_water += 1
    else:
        return NONE
    route = state.routes[index]
    route.demand, route.share, route.references = demand, share, 1
    route.first_entry, route.last_entry, route.entry_count = NONE, NONE, 0
    route.is_switched = False
    route.link_latency, route.next = 0.0, state.demands[demand].route
    retain(state, route.next)
    return index


@kernel
def arc_latency(state: SearchState, demand: int, arc: int) -> float:
    has_replies = state.demands[demand].returning > 0
    return float(state.links[arc].two_way_latency if has_replies else state.arcs[arc].latency)


@kernel
def prepend(
    state: SearchState, owner: int, resource: int, step: int, rate: float, share: float
) -> bool:
    """Puts the use of an arc or an instance at the start of a route. False if the pool is full."""
    pool = state.entry_pool
    index = pool.first_free
    if index != NONE:
        pool.first_free = state.entries[index].next
    elif pool.high_water < len(state.entries):
        index = pool.high_water
        pool.high_water += 1
    else:
        return False
    entry, route = state.entries[index], state.routes[owner]
    entry.route, entry.resource, entry.step = owner, resource, step
    entry.rate, entry.share = rate * share, share
    entry.next, route.first_entry = route.first_entry, index
    route.entry_count += 1
    if route.last_entry == NONE:
        route.last_entry = index
    if step == NONE:
        route.link_latency += arc_latency(state, route.demand, resource)
    return True


@kernel
def slot_of(state: SearchState, entry: int) -> int:
    """The instance that an entry uses; negative for an arc."""
    return int(state.entries[entry].resource - state.setting.arc_count)


@kernel
def user_of(state: SearchState, entry: int) -> int:
    return int(state.routes[state.entries[entry].route].demand)


@kernel
def rate_on(state: SearchState, route: int, resource: int) -> float:
    """All that a route, which may pass it again, puts on an arc or an instance."""
    rate, entry = 0.0, state.routes[route].first_entry
    while entry != NONE:
        if state.entries[entry].resource == resource:
            rate += state.entries[entry].rate
        entry = state.entries[entry].next
    return rate
