"""What a demand's `within`, `avoid` and replies bar it from."""

from .compiler import kernel
from .records import NONE
from .state import SearchState


@kernel
def _is_barred(state: SearchState, demand: int, bit: int) -> bool:
    region = state.demands[demand].region
    return bool(region != NONE and state.barred[region, bit >> 3] >> (bit & 7) & 1)


@kernel
def may_cross(state: SearchState, demand: int, arc: int) -> bool:
    return not (state.arcs[arc].is_drained or _is_barred(state, demand, arc))


@kernel
def may_visit(state: SearchState, demand: int, node: int) -> bool:
    return not _is_barred(state, demand, len(state.arcs) + node)


@kernel
def may_host(state: SearchState, demand: int, node: int) -> bool:
    return not _is_barred(state, demand, len(state.arcs) + len(state.nodes) + node)
