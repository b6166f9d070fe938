"""The ruin-and-recreate loop."""

import math

from .compiler import entry_point, kernel
from .eviction import enqueue, withdraw
from .insertion import place
from .journal import commit, roll_back
from .layout_rules import close_idle
from .moves import choose_seed, queue_waiting, ruin_around, start_greedy_move, start_random_move
from .overruns import weigh_overruns_more
from .protection import partner_route
from .randomness import below, happens, uniform
from .records import BEST, CHANGES, METRIC_COUNT, MOVE, NONE, REQUIRED
from .ruin import attract_to_new_chain, evict_related
from .services import enqueue_service, put_anchored_first
from .state import SearchState

_GAPS = (701, 132, 23, 4, 1)
_SIGNIFICANT = 1e-9


@kernel
def _excess(state: SearchState, index: int) -> float:
    metric = state.metrics[index]
    return float(max(0.0, metric.total - metric.cap) / metric.scale)


@kernel
def _shortfall(state: SearchState) -> float:
    """How far the plan is from being valid, by weights that grow while a fault lasts."""
    shortfall = state.tally.missing_weight + state.tally.deficit_weight * state.tally.deficit
    shortfall += state.tally.overrun
    for index in range(METRIC_COUNT):
        shortfall += state.metrics[index].excess_weight * _excess(state, index)
    return float(shortfall)


@kernel
def _is_valid(state: SearchState) -> bool:
    return bool(
        state.waiting_count[REQUIRED] == state.tally.overrun_count == 0 and _shortfall(state) == 0
    )


@kernel
def _value(state: SearchState) -> float:
    return (
        0.0
        if state.setting.objective == NONE
        else float(state.metrics[state.setting.objective].total)
    )


@kernel
def _drift(state: SearchState) -> float:
    return float(state.setting.change_price * state.metrics[CHANGES].total)


@kernel
def _steering(state: SearchState) -> float:
    """What a repair minds beside the faults."""
    return float(state.tuning.objective_weight * _value(state) + _drift(state))


@kernel
def _score(state: SearchState) -> float:
    if state.tuning.annealing:
        return _value(state) + _drift(state) if _is_valid(state) else math.inf
    return _shortfall(state) + _steering(state)


@kernel
def _sort_queue(state: SearchState, first: int) -> None:
    """Orders the queue from `first` on: at random, or the largest or the hardest first."""
    queue, end, choice = state.queue, state.tally.queued_count, uniform(state)
    for position in range(first, end):
        demand = state.demands[queue[position].item]
        key = 1.0 if choice < 0.3 else demand.size if choice < 0.6 else demand.weight
        queue[position].key = key * (uniform(state) + (choice >= 0.3)) + 1e30 * demand.required
    for gap in _GAPS:  # Shell's sort
        for position in range(first + gap, end):
            key, index, hole = queue[position].key, queue[position].item, position
            while hole - gap >= first and queue[hole - gap].key < key:
                queue[hole] = queue[hole - gap]
                hole -= gap
            queue[hole].key, queue[hole].item = key, index


@kernel
def _follow_seed(state: SearchState, seed: int) -> None:
    """Widens the ruin around where the seed has landed."""
    if state.move.opens_chain and state.tuning.annealing:
        attract_to_new_chain(state, seed)
    elif happens(state, 0.5):
        evict_related(state, below(state, state.tuning.max_ruin))
    state.move.opens_chain = False
    queue_waiting(state)


@kernel
def _recreate(state: SearchState, seed_ejects: bool, tolerated: float, work: int) -> bool:
    """Places the queue. Gives up once the demands left out weigh more than `tolerated`."""
    position, lost = 0, 0.0
    if not seed_ejects:
        _sort_queue(state, 0)
    while position < state.tally.queued_count:
        if position or not seed_ejects:
            put_anchored_first(state, position)
        index, ejecting = state.queue[position].item, seed_ejects and position == 0
        if state.demands[index].is_shared and partner_route(state, index) == NONE:
            index = state.demands[index].partner  # its loads follow from its route, which queues it
        demand, queued = state.demands[index], state.tally.queued_count
        placed = demand.route != NONE
        for _ in range(0 if placed else 2):
            placed = place(state, index, ejecting)
            if placed or ejecting or state.move.ejections == 0 or not demand.required:
                break
            ejecting, state.move.ejections = True, state.move.ejections - 1
        in_optional_pair = demand.partner != NONE and not demand.wanted
        in_optional_pair &= not (demand.is_backup and demand.may_lack_backup)
        if not placed and in_optional_pair and not state.demands[demand.partner].wanted:
            withdraw(state, demand.partner)  # an optional demand gets both routes or neither
        if not placed and demand.required:
            lost += demand.weight
        if lost + state.tally.overrun > tolerated or state.tally.work > work:
            return False
        position += 1
        if seed_ejects and position == 1:
            _follow_seed(state, index)
        if state.tally.queued_count > queued or (seed_ejects and position == 1):
            _sort_queue(state, position)
    return True


@kernel
def _raise_weights(state: SearchState, seed: int) -> None:
    """Raises the weights of lasting faults, until the search trades them for others."""
    demand, step = state.demands[seed], state.tuning.weight_step
    if demand.required and demand.route == NONE:
        increase = step * (1.0 + 0.2 * demand.weight)
        demand.weight += increase
        state.tally.missing_weight += increase
    if state.tally.overrun_count:
        weigh_overruns_more(state, seed)
    if state.tally.deficit:
        state.tally.deficit_weight += step
    for index in range(METRIC_COUNT):
        if _excess(state, index):
            state.metrics[index].excess_weight += 0.1 * step


@kernel
def _keep_if_best(state: SearchState) -> None:
    """Keeps a valid plan that beats the best, or in a repair one that equals it."""
    tally = state.tally
    margin = _SIGNIFICANT * min(abs(tally.best_value), 1e300)
    tally.valid = _is_valid(state)
    if tally.valid and _value(state) <= tally.best_value + (
        -margin - 1e-300 if state.tuning.annealing else margin
    ):
        commit(state, BEST)
        tally.best_value = _value(state)
        tally.best_number += 1


@entry_point
def advance(state: SearchState, first: int, end: int, work: int) -> int:
    """Places the demands `state.exchange[first:end]`, or if there are none, makes moves.

    Returns how far it got when the work was used up, or a move made the plan valid.
    Both jobs share this one call to `_recreate`, as each further one is compiled anew.
    """
    constructing, tuning = first < end, state.tuning
    state.tally.work, state.tally.valid = 0, False
    while state.tally.work < work and (first < end or not constructing):
        if not constructing:
            _keep_if_best(state)
            if (state.tally.valid and not tuning.annealing) or len(state.demands) == 0:
                break
        threshold = _score(state) - tuning.temperature * math.log(1.0 - uniform(state))
        if constructing:
            seed, threshold, seed_ejects = state.exchange[first], math.inf, False
            start_greedy_move(state)
            state.move.noise, state.move.discount = tuning.noise, tuning.discount
            enqueue(state, seed)
            if state.demands[seed].route == NONE and not tuning.annealing:
                enqueue_service(state, seed)
        else:
            seed = choose_seed(state)
            start_random_move(state)
            seed_ejects = ruin_around(state, seed)
            if not seed_ejects:
                queue_waiting(state)
        tolerated = 0.0 if tuning.annealing else threshold - _steering(state)
        finished = _recreate(state, seed_ejects, tolerated, 2**29 if constructing else 2**24)
        if finished and not constructing:
            close_idle(state)
        accepted = finished and _score(state) <= threshold
        if constructing:
            placed = state.demands[seed].route != NONE
            accepted = not tuning.annealing or (placed and _is_valid(state))
        if accepted:
            commit(state, MOVE)
        else:
            roll_back(state, MOVE)
        if not constructing and not tuning.annealing:
            _raise_weights(state, seed)
        state.tally.work += 20
        first += 1
    return first
