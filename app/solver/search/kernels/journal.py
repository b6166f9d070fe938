"""Keeping or undoing all that was done since a level was last committed."""

from .compiler import kernel
from .instances import close_slot, open_slot
from .loads import assign
from .records import NONE, UNTOUCHED
from .routes import release
from .state import SearchState


@kernel
def commit(state: SearchState, top_level: int) -> None:
    """Makes the present plan the one that this level, and those below it, go back to."""
    for level in range(top_level + 1):
        journal = state.journal[level]
        for position in range(journal.demand_count):
            demand = state.touched_demands[level, position]
            release(state, state.saved_routes[level, demand])
            state.saved_routes[level, demand] = UNTOUCHED
        for position in range(journal.instance_count):
            state.saved_instances[level, state.touched_instances[level, position]].touched = False
        journal.demand_count, journal.instance_count = 0, 0


@kernel
def roll_back(state: SearchState, level: int) -> None:
    journal = state.journal[level]
    for position in range(journal.demand_count):
        assign(state, state.touched_demands[level, position], NONE)
    for position in range(journal.instance_count):
        slot = state.touched_instances[level, position]
        if state.instances[slot].open:
            close_slot(state, slot)
    for position in range(journal.instance_count):
        slot = state.touched_instances[level, position]
        saved = state.saved_instances[level, slot]
        if saved.open:
            open_slot(state, slot, saved.kind, saved.node)
    for position in range(journal.demand_count):
        demand = state.touched_demands[level, position]
        assign(state, demand, state.saved_routes[level, demand])
    commit(state, level)
