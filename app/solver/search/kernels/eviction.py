"""Finding what a placed route overloads, and whom to take off to make room."""

import math

from .compiler import kernel
from .instances import close_slot, is_spare, user_count, vnf_of
from .loads import assign, slack_of
from .parameters import MAX_CANDIDATES, MAX_EVICTIONS
from .peaks import rate_at_peak
from .protection import first_use, partner_route, shared_backup_of, suits_partner
from .randomness import happens, uniform
from .records import NONE
from .routes import release, retain, slot_of, user_of
from .state import SearchState

FITS = -2


@kernel
def enqueue(state: SearchState, demand: int) -> None:
    if state.tally.queued_count < len(state.queue):
        state.queue[state.tally.queued_count].item = demand
        state.tally.queued_count += 1


@kernel
def evict(state: SearchState, demand: int) -> None:
    """Takes a demand off the network and queues it, unless it is locked."""
    if state.demands[demand].route != NONE and not state.demands[demand].locked:
        if shared_backup_of(state, demand) != NONE:
            withdraw(state, state.demands[demand].partner)  # it is queued once the route is placed
        withdraw(state, demand)
        enqueue(state, demand)


@kernel
def evict_at_times_with_partner(state: SearchState, demand: int) -> None:
    """One of a pair mostly moves alone, which is quicker, but then cannot take the other's way."""
    evict(state, demand)
    if state.demands[demand].partner != NONE and happens(state, 0.3):
        evict(state, state.demands[demand].partner)


@kernel
def withdraw(state: SearchState, demand: int) -> None:
    """Takes a demand off the network, unless it is locked."""
    routes = state.demands[demand].route
    if routes == NONE or state.demands[demand].locked:
        return
    retain(state, routes)
    assign(state, demand, NONE)
    route = NONE if state.move.keep_idle else routes
    while route != NONE:
        entry = state.routes[route].first_entry
        while entry != NONE:
            if slot_of(state, entry) >= 0 and is_spare(state, slot_of(state, entry)):
                close_slot(state, slot_of(state, entry))
            entry = state.entries[entry].next
        route = state.routes[route].next
    release(state, routes)


@kernel
def _are_isolated(state: SearchState, one: int, other: int) -> bool:
    for mine in range(state.demands[one].first_group, state.demands[one].end_group):
        for theirs in range(state.demands[other].first_group, state.demands[other].end_group):
            own, others = state.groups[mine], state.groups[theirs]
            if own.rule == others.rule and own.tenant != others.tenant:
                return True
    return False


@kernel
def rival_on(state: SearchState, slot: int, demand: int) -> int:
    """A user of the instance that may not share it with the demand."""
    other = partner_route(state, demand)
    if other != NONE and first_use(state, other, state.setting.arc_count + slot) != NONE:
        return int(state.demands[demand].partner)
    isolated = state.demands[demand].end_group > state.demands[demand].first_group
    if isolated and state.instances[slot].isolated_users:
        entry = state.users[state.setting.arc_count + slot].first
        for _ in range(user_count(state, slot)):
            if _are_isolated(state, demand, user_of(state, entry)):
                return user_of(state, entry)
            entry = state.entries[entry].next_user
    return NONE


@kernel
def cheapest_victim(state: SearchState, resource: int, overload: float) -> int:
    """The user that is easiest to place elsewhere, for the share of the overload it removes."""
    users = state.users[resource]
    victim, least = NONE, math.inf
    for _ in range(min(users.count, MAX_CANDIDATES)):
        entry = users.first
        users.first = state.entries[entry].next_user
        demand = state.demands[user_of(state, entry)]
        if demand.locked or demand.ejected_in_move == state.tally.move_number:
            continue
        rate = rate_at_peak(state, entry)
        loss = demand.weight * max(1.0, overload / (rate + 1e-300)) * (1.0 + uniform(state))
        if state.setting.changes_matter and demand.route == demand.home:
            loss *= 10.0
        if loss < least:
            victim, least = user_of(state, entry), loss
    return victim


@kernel
def _router_overloaded(state: SearchState, node: int) -> bool:
    for resource in range(state.room.shape[1]):
        if state.room[node, resource] < 0 < state.routing_load[node, resource]:
            return True
    return False


@kernel
def _arc_obstacle(state: SearchState, index: int) -> int:
    arc = state.arcs[index]
    crowded = state.setting.routing_load and (
        _router_overloaded(state, arc.tail) or _router_overloaded(state, arc.head)
    )
    if arc.load <= arc.limit * state.tuning.arc_stretch and not crowded:
        return FITS
    arc.pressure += state.tuning.pressure_step
    return cheapest_victim(state, index, arc.load - arc.limit) if state.query.ejecting else NONE


@kernel
def _instance_obstacle(state: SearchState, slot: int, demand: int) -> int:
    instance = state.instances[slot]
    rival = rival_on(state, slot, demand)
    if rival != NONE:
        return NONE if state.demands[rival].locked else rival
    overload = instance.load - state.kinds[instance.kind].max_load * state.tuning.load_stretch
    if overload <= 0:
        if not state.kinds[instance.kind].load_dependent or slack_of(state, slot) >= 0:
            return FITS
        if user_count(state, slot) == 1:
            return FITS  # then only the route's own latency is at fault, which is checked last
    if not state.query.ejecting:
        return NONE
    state.sites[vnf_of(state, slot), instance.node].pressure += state.tuning.pressure_step
    return cheapest_victim(state, state.setting.arc_count + slot, overload)


@kernel
def _obstacle(state: SearchState, route: int) -> int:
    """FITS, or a demand that stands in a placed route's way, or NONE if no eviction helps."""
    demand, entry = state.routes[route].demand, state.routes[route].first_entry
    found = FITS
    while entry != NONE:
        if slot_of(state, entry) < 0:
            obstacle = _arc_obstacle(state, state.entries[entry].resource)
        else:
            obstacle = _instance_obstacle(state, slot_of(state, entry), demand)
        if obstacle == NONE:
            return NONE
        if obstacle != FITS and (found == FITS or happens(state, 0.5)):
            found = obstacle
        entry = state.entries[entry].next
    if found == FITS and state.routes[route].latency > state.demands[demand].hard_limit:
        return NONE
    return found


@kernel
def make_fit(state: SearchState, demand: int) -> bool:
    """Whether a placed demand keeps every limit. An ejecting query evicts others until it does."""
    if state.query.ejecting:
        state.demands[demand].ejected_in_move = state.tally.move_number
    if state.demands[demand].partner != NONE and not suits_partner(state, demand):
        partner = state.demands[demand].partner
        if not state.query.overlapping or state.demands[partner].locked:
            return False
        withdraw(state, partner)
        enqueue(state, partner)
    route, evictions = state.demands[demand].route, 0
    while route != NONE:
        obstacle, backup = _obstacle(state, route), shared_backup_of(state, demand)
        # A new route changes the failures under which its shared backup counts.
        if obstacle == FITS and backup != NONE:
            obstacle = _obstacle(state, backup)
        if obstacle == FITS:
            route = state.routes[route].next
        elif obstacle == NONE or not state.query.ejecting or evictions == MAX_EVICTIONS:
            return False
        else:
            evict(state, obstacle)
            evictions += 1
    return True
