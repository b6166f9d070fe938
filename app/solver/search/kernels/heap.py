"""A binary min-heap of indices."""

from .compiler import kernel
from .state import SearchState


@kernel
def push(state: SearchState, key: float, item: int) -> None:
    heap = state.heap
    position = state.query.heap_size
    state.query.heap_size += 1
    while position > 0:
        parent = (position - 1) >> 1
        if heap[parent].key <= key:
            break
        heap[position] = heap[parent]
        position = parent
    heap[position].key = key
    heap[position].item = item


@kernel
def pop(state: SearchState) -> int:
    heap = state.heap
    least: int = heap[0].item
    state.query.heap_size -= 1
    size = state.query.heap_size
    key = heap[size].key
    position, child = 0, 1
    while child < size:
        if child + 1 < size and heap[child + 1].key < heap[child].key:
            child += 1
        if key <= heap[child].key:
            break
        heap[position] = heap[child]
        position, child = child, 2 * child + 1
    heap[position] = heap[size]
    return least
