"""Services: demands that are tied together by VNFs of which only one instance may run.

Such an instance can move only with all of its demands, and should be opened next to its peers.
"""

from .compiler import kernel
from .eviction import enqueue, evict
from .parameters import LOOKAHEAD
from .records import NONE
from .state import SearchState


@kernel
def evict_service(state: SearchState, seed: int) -> None:
    demand = state.demands[seed].next_in_service
    while demand != seed:
        evict(state, demand)
        demand = state.demands[demand].next_in_service
    evict(state, seed)


@kernel
def _is_anchored(state: SearchState, index: int) -> bool:
    """Whether a demand has to pass an instance that is open already."""
    demand, anchored = state.demands[index], False
    first, end = (
        state.layers[demand.first_layer].first_step,
        state.layers[demand.end_layer - 1].end_step,
    )
    for position in range(first, end):
        vnf = state.vnfs[state.steps[position].vnf]
        anchored = anchored or vnf.count == vnf.max_count
    return anchored


@kernel
def put_anchored_first(state: SearchState, position: int) -> None:
    """Lets a service grow from one place, so that its parts do not start far from each other."""
    index = state.queue[position].item
    if state.demands[index].next_in_service == NONE or _is_anchored(state, index):
        return
    for later in range(position + 1, min(state.tally.queued_count, position + LOOKAHEAD)):
        other = state.queue[later].item
        if state.demands[other].next_in_service != NONE and _is_anchored(state, other):
            state.queue[position].item, state.queue[later].item = other, index
            return


@kernel
def enqueue_service(state: SearchState, seed: int) -> None:
    """Queues the unserved demands of the seed's service, but for the seed."""
    demand = state.demands[seed].next_in_service
    while demand not in (NONE, seed):
        if state.demands[demand].route == NONE:
            enqueue(state, demand)
        demand = state.demands[demand].next_in_service
