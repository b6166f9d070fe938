"""Rates and loads, as in `app/model/loads.py`: putting demands on routes and taking them off."""

import math

from .compiler import kernel
from .failures import list_failures
from .instances import latency_at, load_at
from .overruns import change_overrun, set_overload
from .peaks import book
from .protection import falls_short, is_called_for, partner_route, shared_backup_of
from .records import (
    CHANGES,
    COST,
    HOPS,
    LATENCY,
    LEVEL_COUNT,
    NONE,
    REQUIRED,
    UNPROTECTED,
    UNTOUCHED,
)
from .routes import release, retain, slot_of
from .state import SearchState


@kernel
def query_rate(state: SearchState, factor: float) -> float:
    """The rate of the route being searched for, in a layer with this factor."""
    return float(state.query.bandwidth * factor)


@kernel
def step_rate(state: SearchState, factor: float, vnf: int) -> float:
    """What that route sends into an instance from both sides, on leaving such a layer."""
    back = state.query.returning * state.vnfs[vnf].rate_factor
    return float((state.query.bandwidth + back) * factor)


@kernel
def _set_latency(state: SearchState, index: int, latency: float) -> None:
    route = state.routes[index]
    demand = state.demands[route.demand]
    state.metrics[LATENCY].total += route.share * (latency - route.latency)
    excess = max(latency, demand.soft_limit) - max(route.latency, demand.soft_limit)
    state.metrics[COST].total += route.share * demand.penalty * excess
    if excess and demand.lateness_weight:
        late = max(0.0, route.latency - demand.soft_limit)
        change_overrun(state, demand.lateness_weight, late, max(0.0, latency - demand.soft_limit))
    route.latency = latency


@kernel
def _refresh_latency(state: SearchState, route: int) -> None:
    latency, slowest, step = state.routes[route].link_latency, 0.0, NONE
    entry = state.routes[route].first_entry
    while entry != NONE:
        if state.entries[entry].step >= 0:
            instance = state.instances[slot_of(state, entry)]
            instance.slack_is_stale = True
            if state.entries[entry].step != step:
                latency, slowest, step = latency + slowest, 0.0, state.entries[entry].step
            slowest = max(slowest, instance.latency)
        entry = state.entries[entry].next
    _set_latency(state, route, latency + slowest)


@kernel
def _pass_on_latency(state: SearchState, slot: int) -> None:
    """Tells an instance's users of the latency that its new load brings."""
    instance, users = state.instances[slot], state.users[state.setting.arc_count + slot]
    instance.slack_is_stale = True
    latency = latency_at(state, instance.kind, instance.load)
    if latency != instance.latency:
        instance.latency, entry = latency, users.first
        for _ in range(users.count):
            _refresh_latency(state, state.entries[entry].route)
            entry = state.entries[entry].next_user
        state.tally.work += 2 * users.count


@kernel
def slack_of(state: SearchState, slot: int) -> float:
    instance = state.instances[slot]
    if instance.slack_is_stale:
        users = state.users[state.setting.arc_count + slot]
        slack, entry = math.inf, users.first
        for _ in range(users.count):
            route = state.routes[state.entries[entry].route]
            slack = min(slack, state.demands[route.demand].hard_limit - route.latency)
            entry = state.entries[entry].next_user
        instance.slack, instance.slack_is_stale = slack, False
        instance.top_load = load_at(state, instance.kind, instance.latency + slack)
    return float(instance.slack)


@kernel
def _link_user(state: SearchState, index: int) -> None:
    entry = state.entries[index]
    users = state.users[entry.resource]
    if users.count == 0:
        users.first, entry.previous_user = index, index
    entry.next_user, entry.previous_user = users.first, state.entries[users.first].previous_user
    state.entries[entry.previous_user].next_user = index
    state.entries[entry.next_user].previous_user = index
    users.count += 1


@kernel
def _unlink_user(state: SearchState, index: int) -> None:
    entry = state.entries[index]
    users = state.users[entry.resource]
    state.entries[entry.previous_user].next_user = entry.next_user
    state.entries[entry.next_user].previous_user = entry.previous_user
    if users.first == index:
        users.first = entry.next_user
    users.count -= 1


@kernel
def _load_arc(state: SearchState, index: int, load: float) -> None:
    arc = state.arcs[index]
    rate, arc.load = load - arc.load, load
    state.metrics[COST].total += rate * arc.price
    if state.tuning.arc_stretch > 1:
        set_overload(state, index, arc.load - arc.limit)
    if state.setting.routing_load:
        for resource in range(state.room.shape[1]):
            state.room[arc.tail, resource] -= rate * state.routing_load[arc.tail, resource]
            state.room[arc.head, resource] -= rate * state.routing_load[arc.head, resource]


@kernel
def _load_route(state: SearchState, index: int, change: int) -> None:
    """Adds a route to the loads, or with a change of -1 takes it out."""
    route = state.routes[index]
    demand = state.demands[route.demand]
    failures = 0
    if demand.is_shared:
        failures = list_failures(state, partner_route(state, route.demand), index, state.failures)
        # A backup that finds no rows for its cells counts in full, which errs on the safe side.
        if change > 0:
            free = len(state.cells) - state.tally.cell_count
            route.is_switched = failures * route.entry_count <= free
        failures *= route.is_switched
    position = route.first_entry
    while position != NONE:
        entry = state.entries[position]
        if change > 0:
            _link_user(state, position)
        else:
            _unlink_user(state, position)
        if state.setting.period_count:
            load = book(state, position, change, failures)
        elif state.users[entry.resource].count == 0:
            load = 0.0
        elif entry.step < 0:
            load = state.arcs[entry.resource].load + change * entry.rate
        else:
            load = state.instances[slot_of(state, position)].load + change * entry.rate
        if entry.step < 0:
            _load_arc(state, entry.resource, load)
        if entry.step == NONE:
            state.metrics[HOPS].total += change * route.share
            if state.setting.mean_toll:
                state.metrics[COST].total += change * route.share * state.links[entry.resource].toll
        elif entry.step >= 0:
            instance = state.instances[slot_of(state, position)]
            instance.load = load
            instance.isolated_users += change * (demand.end_group > demand.first_group)
            if state.tuning.load_stretch > 1:
                overload = instance.load - state.kinds[instance.kind].max_load
                set_overload(state, entry.resource, overload)
            if state.kinds[instance.kind].load_dependent:
                _pass_on_latency(state, slot_of(state, position))
        position = entry.next
    state.tally.work += route.entry_count


@kernel
def _count_waiting(state: SearchState, index: int, change: int) -> None:
    demand = state.demands[index]
    queue = int(demand.required)
    state.waiting_count[queue] += change
    if change > 0:
        demand.position = state.waiting_count[queue] - 1
        state.waiting[queue, demand.position] = index
    else:
        last = state.waiting[queue, state.waiting_count[queue]]
        state.waiting[queue, demand.position] = last
        state.demands[last].position = demand.position
    if queue != REQUIRED:
        state.metrics[demand.rank].total += change * demand.priority * (not demand.is_backup)
    elif state.waiting_count[queue]:
        state.tally.missing_weight += change * demand.weight
    else:
        state.tally.missing_weight = 0.0


@kernel
def review_requirement(state: SearchState, index: int) -> None:
    """Sets whether one of a pair is required, and moves it to that queue if it is unserved."""
    demand = state.demands[index]
    demand.useful = is_called_for(state, index)
    is_excused = demand.is_backup and demand.may_lack_backup and not demand.insisted
    required = demand.useful and not is_excused
    if demand.is_backup and demand.may_miss_target:
        is_short = falls_short(state, index)
        state.metrics[UNPROTECTED].total += (int(is_short) - int(demand.is_short)) * demand.priority
        demand.is_short = is_short
    moves = demand.route == NONE and demand.required != required
    if moves:
        _count_waiting(state, index, -1)
    demand.required = required
    if moves:
        _count_waiting(state, index, 1)


@kernel
def _touch(state: SearchState, index: int) -> None:
    for level in range(LEVEL_COUNT):
        if state.saved_routes[level, index] == UNTOUCHED:
            state.saved_routes[level, index] = state.demands[index].route
            retain(state, state.demands[index].route)
            state.touched_demands[level, state.journal[level].demand_count] = index
            state.journal[level].demand_count += 1


@kernel
def assign(state: SearchState, index: int, routes: int) -> None:
    """Gives a demand a list of routes, or NONE, without asking whether they fit."""
    demand = state.demands[index]
    before = demand.route
    _touch(state, index)
    retain(state, routes)
    # The scenarios of a shared backup follow from its route, so it is booked again with that.
    backup = shared_backup_of(state, index)
    for change in (-1, 1):
        route = before if change < 0 else routes
        demand.route = route
        for turn in range(2):
            while route != NONE:
                if change > 0 and turn == 0:
                    state.routes[route].latency = 0.0
                _load_route(state, route, change)
                if change > 0:
                    _refresh_latency(state, route)
                elif turn == 0:
                    _set_latency(state, route, 0.0)
                route = state.routes[route].next
            route = backup
    if (before == NONE) != (routes == NONE):
        _count_waiting(state, index, 1 if routes == NONE else -1)
        state.metrics[CHANGES].total += demand.is_cut * (-1 if routes == NONE else 1)
    if demand.home != NONE:
        state.metrics[CHANGES].total += int(before == demand.home) - int(routes == demand.home)
    release(state, before)
    if demand.partner != NONE:
        for each in range(2 if demand.is_backup and demand.may_miss_target else 1):
            review_requirement(state, index if each else demand.partner)
