"""One move of the search: how it recreates, and what it ruins."""

from app.solver.search.kernels.chance import below, happens, log_uniform, uniform
from app.solver.search.kernels.compiler import kernel
from app.solver.search.kernels.eviction import enqueue, evict
from app.solver.search.kernels.instances import vnf_of
from app.solver.search.kernels.layout_rules import open_any_kind
from app.solver.search.kernels.records import (
    COST,
    HOPS,
    LATENCY,
    METRIC_COUNT,
    NONE,
    OPTIONAL,
    REQUIRED,
    UNSERVED,
)
from app.solver.search.kernels.ruin import (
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
from app.solver.search.kernels.state import State
from app.solver.search.kernels.strain import is_strained


@kernel
def plain_style(state: State) -> None:
    """Starts a move that recreates greedily, by the objective and every capped metric."""
    style, goal = state.style, state.goal
    state.tally.move_number += 1
    state.tally.queued_count = 0
    style.noise, style.discount, style.pushes = 0.0, 0.0, 0
    style.fit, style.latency_bias = goal.fit, goal.latency_bias
    style.banned_vnf, style.banned_node = NONE, NONE
    style.keep_idle, style.may_open, style.homeward = len(state.rules) > 0, True, True
    style.pioneering, style.horizon = False, goal.horizon
    for index in range(METRIC_COUNT):
        metric = state.metrics[index]
        metric.price = 1 / metric.scale if index == goal.objective or metric.cap < 1e300 else 0.0
        if index != goal.objective and index in (COST, LATENCY, HOPS):
            metric.price *= goal.route_cap_weight


@kernel
def draw_style(state: State) -> None:
    plain_style(state)
    style, goal = state.style, state.goal
    style.noise = goal.noise * uniform(state) ** 2
    style.discount = 0.0 if happens(state, 0.5) else min(1.0, 1.2 * uniform(state))
    style.horizon *= 3 * uniform(state)
    style.fit *= 2.5 * uniform(state) - 0.5
    style.latency_bias *= 3 * uniform(state) ** 2
    style.keep_idle = style.keep_idle or happens(state, 0.1)
    style.homeward = goal.changes_matter and happens(state, 0.9 if goal.annealing else 0.97)
    for index in range(METRIC_COUNT):
        if index != goal.objective and state.metrics[index].price:
            state.metrics[index].price *= log_uniform(state, 0.003, 30.0)


@kernel
def _random_vnf_of(state: State, index: int) -> int:
    demand = state.demands[index]
    first = state.layers[demand.first_layer].first_step
    end = state.layers[demand.end_layer - 1].end_step
    return int(state.steps[first + below(state, end - first)].vnf) if end > first else NONE


@kernel
def _open_for(state: State, demand: int) -> int:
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
def _change_layout(state: State, demand: int) -> None:
    """Opens, closes or moves whole instances."""
    style, choice, opened = state.style, uniform(state), NONE
    style.keep_idle, style.may_open = True, happens(state, 0.5)
    if choice < 0.4 or state.tally.open_count == 0:
        opened = _open_for(state, demand)
    else:
        slot = random_instance(state)
        vnf, node = vnf_of(state, slot), state.instances[slot].node
        if choice < 0.75:
            opened = relocate(state, slot, host_near(state, vnf, node))
        elif choice < 0.9:
            style.banned_vnf, style.banned_node = vnf, node
            shut_down(state, slot)
        else:
            clear_node(state, node, host_near(state, vnf, node) if choice < 0.96 else NONE)
    if opened != NONE and state.goal.annealing:
        attract(state, opened)


@kernel
def _send_pioneer(state: State, seed: int) -> None:
    """The seed may open its whole chain for free, at times in the place of another's."""
    state.style.pioneering, state.style.keep_idle, state.style.homeward = True, True, False
    if happens(state, 0.6):
        other = seed if happens(state, 0.5) else below(state, len(state.demands))
        evict(state, other)
        shut_down_chain(state, other)


@kernel
def _random_waiting(state: State, queue: int) -> int:
    return int(state.waiting[queue, below(state, state.waiting_count[queue])])


@kernel
def choose_seed(state: State) -> int:
    """The demand that a move is about: unserved, strained, away from its running route, or any."""
    waiting, strained = state.waiting_count[REQUIRED], state.tally.strain_count
    if below(state, waiting + strained) < waiting:
        return _random_waiting(state, REQUIRED)
    for _ in range(min(1000, 2 * len(state.demands) // strained) if strained else 0):
        index = below(state, len(state.demands))
        if is_strained(state, index):
            return index
    admitting = 0.8 if state.goal.objective == UNSERVED else 0.1
    if state.waiting_count[OPTIONAL] and state.goal.annealing and happens(state, admitting):
        return _random_waiting(state, OPTIONAL)
    index = below(state, len(state.demands))
    for _ in range(500 if state.goal.changes_matter and happens(state, 0.9) else 0):
        if state.demands[index].route != state.demands[index].home:
            break
        index = below(state, len(state.demands))
    return index


@kernel
def ruin_around(state: State, seed: int) -> bool:
    """Starts a move's queue with the seed. Tells whether it is to go first, and push its way in."""
    goal = state.goal
    if state.demands[seed].route == NONE:
        enqueue(state, seed)
    layout = happens(state, goal.layout_share)
    if layout:
        state.style.pushes = below(state, 1 + goal.max_pushes)
        if not happens(state, goal.pioneer_share):
            _change_layout(state, seed)
            return False
    evict(state, seed)
    if layout:
        _send_pioneer(state, seed)
        return bool(state.tally.queued_count)
    if happens(state, goal.push_share):
        state.style.pushes = below(state, 1 + goal.max_pushes)
        return bool(state.tally.queued_count)
    evict_related(state, 1 + below(state, goal.max_ruin))
    return False


@kernel
def queue_waiting(state: State) -> None:
    """Gives a few more unserved demands a chance at the room that the move has freed."""
    queue = REQUIRED if state.waiting_count[REQUIRED] > state.tally.queued_count else OPTIONAL
    if queue == REQUIRED or (state.goal.objective == UNSERVED and state.waiting_count[queue]):
        for _ in range(2):
            demand = _random_waiting(state, queue)
            known = False
            for position in range(state.tally.queued_count):
                known = known or state.queue[position].demand == demand
            if not known:
                enqueue(state, demand)
