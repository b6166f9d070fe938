"""Placing one demand: on the route that runs today, on a new one, or on several."""

import math

from .compiler import kernel
from .eviction import enqueue, make_fit, rival_on, withdraw
from .instances import can_open, load_at, open_instance, open_slot
from .journal import commit, roll_back
from .layout_rules import meet_rules
from .loads import assign, query_rate, step_rate
from .offers import BALANCED, headroom
from .parameters import ATTEMPTS
from .paths import find_path
from .peaks import rate_within
from .protection import partner_route
from .randomness import happens, log_uniform, uniform
from .records import ATTEMPT, NONE, REPLY
from .routes import new_route, prepend, rate_on, release, slot_of
from .state import SearchState

_LEAST_SHARE = 1e-7
# Filling to the brim leaves nothing for the rounding of sums.
_BRIM = 1 - 1e-12


@kernel
def _room_beside(state: SearchState, route: int, slot: int, ceiling: float) -> float:
    """An instance's headroom, less what the route being written already gives it."""
    if rival_on(state, slot, state.query.demand) != NONE:
        return -1.0
    resource, room = state.setting.arc_count + slot, headroom(state, slot, ceiling)
    fitting = rate_within(state, resource, state.instances[slot].load, room)
    return fitting - rate_on(state, route, resource)


@kernel
def _write_shared(state: SearchState, route: int, index: int, row: int, rate: float) -> bool:
    """Fills a node's instances one after the other, and opens more for the rest."""
    label = state.labels[index]
    offer, step = state.offers[row, label.node], state.steps[label.step]
    slot, left = state.sites[step.vnf, label.node].first_instance, 1.0
    ceiling = offer.join_latency / _BRIM
    while left > 0:
        fresh = slot == NONE
        if (
            fresh
            and state.kinds[offer.kind].vnf == step.vnf
            and load_at(state, offer.kind, ceiling) > 0
        ):
            slot = open_instance(state, offer.kind, label.node)
        if slot == NONE:
            return False
        share = min(left, _room_beside(state, route, slot, ceiling) * _BRIM / (rate + 1e-300))
        if share > left - _LEAST_SHARE * 1e-3:
            share = left
        if share == left or share > _LEAST_SHARE:
            if not prepend(state, route, state.setting.arc_count + slot, step.step, rate, share):
                return False
            left -= share
        elif fresh:
            return False
        slot = NONE if fresh else state.instances[slot].next_at_site
    return True


@kernel
def _instance_for(state: SearchState, route: int, index: int, row: int, rate: float) -> int:
    """The instance that a label chose. A chain that repeats a type may need another there."""
    label = state.labels[index]
    offer, vnf = state.offers[row, label.node], state.steps[label.step].vnf
    slot = state.sites[vnf, label.node].first_instance
    if label.opened == NONE:
        taken = rate_on(state, route, state.setting.arc_count + offer.instance)
        if taken == 0 or _room_beside(state, route, offer.instance, math.inf) >= rate:
            return int(offer.instance)
    elif slot != NONE and rate_on(state, route, state.setting.arc_count + slot) == 0:
        return open_instance(state, label.opened, label.node)
    while slot != NONE and _room_beside(state, route, slot, math.inf) < rate:
        slot = state.instances[slot].next_at_site
    if slot == NONE and offer.open_cost < math.inf:
        return open_instance(state, offer.kind, label.node)
    return int(slot)


@kernel
def _write_label(state: SearchState, route: int, index: int) -> bool:
    label, demand = state.labels[index], state.demands[state.query.demand]
    layer = state.layers[demand.first_layer + state.labels[label.parent].layer]
    if label.arc != NONE:
        back, reply = state.links[label.arc].opposite, state.query.returning * layer.factor
        if reply and not prepend(state, route, back, REPLY, reply, 1.0):
            return False
        return prepend(state, route, label.arc, NONE, query_rate(state, layer.factor), 1.0)
    rate = step_rate(state, layer.factor, state.steps[label.step].vnf)
    row = label.step - state.layers[demand.first_layer].first_step
    if label.opened == NONE and state.offers[row, label.node].instance == BALANCED:
        return _write_shared(state, route, index, row, rate)
    slot, step = _instance_for(state, route, index, row, rate), state.steps[label.step].step
    return slot != NONE and prepend(state, route, state.setting.arc_count + slot, step, rate, 1.0)


@kernel
def _add_route(state: SearchState, demand: int, label: int) -> bool:
    """Gives a demand the path that ends in a label, opening instances on the way."""
    route = new_route(state, demand, state.query.share)
    written = route != NONE
    while written and state.labels[label].parent != NONE:
        written = _write_label(state, route, label)
        label = state.labels[label].parent
    if written:
        state.routes[route].origin = state.labels[label].node
        assign(state, demand, route)
    release(state, route)
    return written


@kernel
def _settle(state: SearchState, demand: int, placed: bool, deficit: int) -> bool:
    """Keeps an attempt if it can be made to hold, and undoes it otherwise."""
    queued = state.tally.queued_count
    if placed and make_fit(state, demand):
        if state.tally.deficit > deficit:
            meet_rules(state)
        if state.tally.deficit <= deficit:
            return True
    roll_back(state, ATTEMPT)
    state.tally.queued_count = queued
    return False


@kernel
def go_home(state: SearchState, demand: int) -> bool:
    """Puts a demand on the routes that it has in the running plan."""
    commit(state, ATTEMPT)
    route, deficit = state.demands[demand].home, state.tally.deficit
    state.query.waiving = True
    ready = route != NONE
    while ready and route != NONE:
        entry = state.routes[route].first_entry
        while ready and entry != NONE:
            slot = slot_of(state, entry)
            if slot >= 0 and not state.instances[slot].open:
                instance = state.instances[slot]
                ready = instance.node != state.move.banned_node
                ready = ready and can_open(state, instance.kind, instance.node)
                if ready:
                    open_slot(state, slot, instance.kind, instance.node)
            entry = state.entries[entry].next
        route = state.routes[route].next
    if ready:
        assign(state, demand, state.demands[demand].home)
    ready = _settle(state, demand, bool(ready), deficit)
    state.query.waiving = False
    return ready


@kernel
def _place_share(state: SearchState, demand: int, share: float) -> bool:
    """Routes a share. A path checks each arc and instance alone, so it may need a retry."""
    noise, placed = state.move.noise, False
    for attempt in range(ATTEMPTS):
        state.query.caution = (
            1.0 if attempt == 0 else 0.5 * (attempt + 1) * max(1, state.demands[demand].step_count)
        )
        state.query.thrift = 1.0
        if attempt or state.query.overlapping:
            state.query.thrift = log_uniform(state, 1.0, 300.0) if noise else 100.0
        label = find_path(state, demand, share)
        if label == NONE:
            budget = min(state.demands[demand].max_jitter, state.query.max_outage)
            if attempt or budget == math.inf:
                break
            continue
        commit(state, ATTEMPT)
        deficit = state.tally.deficit
        placed = _settle(state, demand, _add_route(state, demand, label), deficit)
        if placed:
            break
        state.move.noise += 1.0
    state.move.noise = noise
    return placed


@kernel
def _rescale(state: SearchState, demand: int, factor: float) -> None:
    """Changes the share of the route that a demand got last."""
    index = state.demands[demand].route
    route = state.routes[index]
    commit(state, ATTEMPT)  # from here the journal holds the route, while it is off the network
    assign(state, demand, route.next)
    route.share *= factor
    entry = route.first_entry
    while entry != NONE:
        state.entries[entry].rate *= factor
        entry = state.entries[entry].next
    assign(state, demand, index)


@kernel
def _widen(state: SearchState, demand: int, most: float) -> float:
    """Grows a demand's last route up to its bottleneck, and returns its share."""
    index = state.demands[demand].route
    factor, entry = most / state.routes[index].share, state.routes[index].first_entry
    while entry != NONE:
        resource, slot = state.entries[entry].resource, slot_of(state, entry)
        if slot < 0:
            load, room = (
                state.arcs[resource].load,
                state.arcs[resource].limit - state.arcs[resource].load,
            )
        else:
            load, room = state.instances[slot].load, headroom(state, slot, math.inf)
        room = rate_within(state, resource, load, room)
        factor = min(factor, 1.0 + _BRIM * room / (rate_on(state, index, resource) + 1e-300))
        entry = state.entries[entry].next
    if factor > 1:
        ejecting, state.query.ejecting = state.query.ejecting, False
        _rescale(state, demand, factor)
        if not make_fit(state, demand):
            _rescale(state, demand, 1 / factor)
        state.query.ejecting = ejecting
    return float(state.routes[index].share)


@kernel
def _place_one_of_pair(state: SearchState, index: int) -> bool:
    """Tries without a backup, then around the partner's route, and then across it.

    The best first route may block every second one. Crossing it as little as possible, and
    placing the first again, gets out of that trap.
    """
    query, demand, move = state.query, state.demands[index], state.move
    other, placed = partner_route(state, index), False
    # A demand that is excused from its target alone still needs a backup.
    may_waive = demand.may_miss_target and not demand.may_lack_backup
    for way in range(4 if may_waive else 3):
        query.unaided, query.overlapping, query.waiving = way == 0, way == 2, way == 3
        if query.unaided:
            may_do_alone = other == NONE and not (demand.needs_backup or demand.is_backup)
            if not may_do_alone or (move.noise > 0 and happens(state, 0.1)):
                continue
        elif query.overlapping:
            if other == NONE or demand.overlapped_in_move == state.tally.move_number:
                continue
            if state.demands[demand.partner].locked or not happens(state, move.overlap_odds):
                continue
            demand.overlapped_in_move = state.tally.move_number
        placed = _place_share(state, index, 1.0)
        if placed:
            break
    query.unaided = query.overlapping = query.waiving = False
    return placed


@kernel
def _complete_pair(state: SearchState, index: int) -> None:
    """Queues the partner that a placed demand calls for, or drops a backup that it does not."""
    partner = state.demands[state.demands[index].partner]
    if partner.route == NONE and partner.useful:
        enqueue(state, state.demands[index].partner)
    elif not (partner.useful or (state.setting.changes_matter and partner.route == partner.home)):
        withdraw(state, state.demands[index].partner)


@kernel
def place(state: SearchState, demand: int, ejecting: bool) -> bool:
    """Places an unserved demand. If `ejecting`, it may evict others, which join the queue."""
    state.query.ejecting, own = ejecting, state.demands[demand]
    is_needless = own.is_backup and not own.useful
    if is_needless and not (state.setting.changes_matter and partner_route(state, demand) != NONE):
        return False
    placed = bool(state.move.homeward and own.home != NONE and go_home(state, demand))
    if own.partner == NONE:
        return placed or _place_shares(state, demand, ejecting)
    placed = placed or (not is_needless and _place_one_of_pair(state, demand))
    if placed:
        _complete_pair(state, demand)
    return placed


@kernel
def _place_shares(state: SearchState, demand: int, ejecting: bool) -> bool:
    left, paths = 1.0, state.demands[demand].max_paths
    # Only the last part ejections, or nothing would ever be split for want of room.
    whole = paths == 1 or not ejecting or happens(state, 0.5)
    while paths > 0:
        share = left if whole or paths == 1 else left / paths * (0.1 + 0.9 * uniform(state))
        state.query.ejecting = ejecting and share == left
        if _place_share(state, demand, share):
            left -= share if share == left else _widen(state, demand, left)
            if left < _LEAST_SHARE * 1e-3:
                return True
            paths, whole = paths - 1, not ejecting
        elif share == left and paths > 1:
            whole = False
        else:
            break
    assign(state, demand, NONE)
    return False
