"""One move of the search: how it recreates, and what it ruins."""

from .compiler import kernel
from .eviction import enqueue, evict, evict_at_times_with_partner
from .instances import vnf_of
from .layout_rules import open_any_kind
from .overruns import has_overrun
from .parameters import SERVICE_SHARE
from .randomness import below, happens, log_uniform, uniform
from .records import COST, HOPS, LATENCY, METRIC_COUNT, NONE, OPTIONAL, REQUIRED, UNROUTED
from .ruin import (
    attract,
    clear_node,
    evict_related,
    host_for,
    host_near,
    instance_on,
    random_instance,
    relocate,
    shut_down,
    shut_down_chain,
)
from .services import evict_service
from .state import SearchState


@kernel
def start_greedy_move(state: SearchState) -> None:
    """Starts a move that recreates greedily, by the objective and every capped metric."""
    move, tuning = state.move, state.tuning
    state.tally.move_number += 1
    state.tally.queued_count = 0
    move.noise, move.discount, move.ejections = 0.0, 0.0, 0
    move.fit, move.latency_bias = tuning.fit, tuning.latency_bias
    move.banned_vnf, move.banned_node = NONE, NONE
    move.keep_idle, move.may_open, move.homeward = len(state.rules) > 0, True, True
    move.opens_chain, move.horizon, move.overlap_odds = False, tuning.horizon, 1.0
    for index in range(METRIC_COUNT):
        metric = state.metrics[index]
        metric.price = (
            1 / metric.scale if index == state.setting.objective or metric.cap < 1e300 else 0.0
        )
        if index != state.setting.objective and index in (COST, LATENCY, HOPS):
            metric.price *= tuning.route_cap_weight


@kernel
def start_random_move(state: SearchState) -> None:
    start_greedy_move(state)
    move, tuning = state.move, state.tuning
    move.noise = tuning.noise * uniform(state) ** 2
    move.discount = 0.0 if happens(state, 0.5) else min(1.0, 1.2 * uniform(state))
    move.overlap_odds = 0.2
    move.horizon *= 3 * uniform(state)
    move.fit *= 2.5 * uniform(state) - 0.5
    move.latency_bias *= 3 * uniform(state) ** 2
    move.keep_idle = move.keep_idle or happens(state, 0.1)
    move.homeward = state.setting.changes_matter and happens(
        state, 0.9 if tuning.annealing else 0.97
    )
    for index in range(METRIC_COUNT):
        if index != state.setting.objective and state.metrics[index].price:
            state.metrics[index].price *= log_uniform(state, 0.003, 30.0)


@kernel
def _random_vnf_of(state: SearchState, index: int) -> int:
    demand = state.demands[index]
    first = state.layers[demand.first_layer].first_step
    end = state.layers[demand.end_layer - 1].end_step
    return int(state.steps[first + below(state, end - first)].vnf) if end > first else NONE


@kernel
def _open_for(state: SearchState, demand: int) -> int:
    """Opens one of a demand's types near its way, at another instance's expense if need be."""
    vnf = _random_vnf_of(state, demand)
    node = NONE if vnf == NONE else host_for(state, vnf, demand)
    if node == NONE:
        return NONE
    slot = open_any_kind(state, vnf, node)
    if state.tally.open_count and (slot == NONE or happens(state, 0.3)):
        other = random_instance(state)
        for _ in range(below(state, 4 * len(state.vnfs))):
            if vnf_of(state, other) != vnf or other == slot:
                other = random_instance(state)
        if slot == NONE and vnf_of(state, other) == vnf:
            return relocate(state, other, node)
        if slot == NONE and state.nodes[node].instance_count and happens(state, 0.5):
            other = instance_on(state, node)
        if other != slot and shut_down(state, other) and slot == NONE:
            slot = open_any_kind(state, vnf, node)
    return slot


@kernel
def _change_layout(state: SearchState, demand: int) -> None:
    """Opens, closes or moves whole instances."""
    move, choice, opened = state.move, uniform(state), NONE
    move.keep_idle, move.may_open = True, happens(state, 0.5)
    if choice < 0.4 or state.tally.open_count == 0:
        opened = _open_for(state, demand)
    else:
        slot = random_instance(state)
        vnf, node = vnf_of(state, slot), state.instances[slot].node
        if choice < 0.75:
            opened = relocate(state, slot, host_near(state, vnf, node))
        elif choice < 0.9:
            move.banned_vnf, move.banned_node = vnf, node
            shut_down(state, slot)
        else:
            clear_node(state, node, host_near(state, vnf, node) if choice < 0.96 else NONE)
    if opened != NONE and state.tuning.annealing:
        attract(state, opened)


@kernel
def _open_chain(state: SearchState, seed: int) -> None:
    """Lets the seed open its whole chain for free, at times in the place of another's."""
    state.move.opens_chain, state.move.keep_idle, state.move.homeward = True, True, False
    if happens(state, 0.6):
        other = seed if happens(state, 0.5) else below(state, len(state.demands))
        evict(state, other)
        shut_down_chain(state, other)


@kernel
def _rebuild_services(state: SearchState, seed: int) -> None:
    """Takes the seed's service apart, and often another, whose sites it may then take."""
    state.move.keep_idle = False
    evict_service(state, seed)
    other = below(state, len(state.demands))
    if state.demands[other].next_in_service != NONE and happens(state, 0.6):
        evict_service(state, other)


@kernel
def _random_waiting(state: SearchState, queue: int) -> int:
    return int(state.waiting[queue, below(state, state.waiting_count[queue])])


@kernel
def choose_seed(state: SearchState) -> int:
    """Picks a move's demand: unserved, overstepping a limit, off its running route, or any."""
    waiting, overruns = state.waiting_count[REQUIRED], state.tally.overrun_count
    if below(state, waiting + overruns) < waiting:
        return _random_waiting(state, REQUIRED)
    for _ in range(min(1000, 2 * len(state.demands) // overruns) if overruns else 0):
        index = below(state, len(state.demands))
        if has_overrun(state, index):
            return index
    admitting = 0.8 if state.setting.objective >= UNROUTED else 0.1
    if state.waiting_count[OPTIONAL] and state.tuning.annealing and happens(state, admitting):
        return _random_waiting(state, OPTIONAL)
    index = below(state, len(state.demands))
    for _ in range(500 if state.setting.changes_matter and happens(state, 0.9) else 0):
        if state.demands[index].route != state.demands[index].home:
            break
        index = below(state, len(state.demands))
    return index


@kernel
def ruin_around(state: SearchState, seed: int) -> bool:
    """Ruins the plan around a seed demand. Tells whether that goes first, and ejects others."""
    tuning = state.tuning
    if state.demands[seed].route == NONE:
        enqueue(state, seed)
    if state.demands[seed].next_in_service != NONE and happens(state, SERVICE_SHARE):
        _rebuild_services(state, seed)
        return False
    layout = happens(state, tuning.layout_share)
    if layout:
        state.move.ejections = below(state, 1 + tuning.max_ejections)
        if not happens(state, tuning.chain_opening_share):
            _change_layout(state, seed)
            return False
    evict_at_times_with_partner(state, seed)
    if layout:
        _open_chain(state, seed)
        return bool(state.tally.queued_count)
    if happens(state, tuning.ejection_share):
        state.move.ejections = below(state, 1 + tuning.max_ejections)
        return bool(state.tally.queued_count)
    evict_related(state, 1 + below(state, tuning.max_ruin))
    return False


@kernel
def queue_waiting(state: SearchState) -> None:
    """Gives a few more unserved demands a chance at the room that the move has freed."""
    queue = REQUIRED if state.waiting_count[REQUIRED] > state.tally.queued_count else OPTIONAL
    if queue == REQUIRED or (state.setting.objective >= UNROUTED and state.waiting_count[queue]):
        for _ in range(2):
            demand = _random_waiting(state, queue)
            known = False
            for position in range(state.tally.queued_count):
                known = known or state.queue[position].item == demand
            if not known:
                enqueue(state, demand)
