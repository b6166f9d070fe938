"""The failures that switch to a shared backup, and a hash table of what each one adds where."""

from app.model.arrays import Int32s

from .compiler import kernel
from .records import NONE, REPLY
from .routes import slot_of
from .state import SearchState


@kernel
def _note(state: SearchState, hazard: int, found: Int32s, count: int) -> int:
    if not state.is_listed[hazard]:
        state.is_listed[hazard], found[count] = True, hazard
        count += 1
    return count


@kernel
def _note_range(state: SearchState, first: int, end: int, found: Int32s, count: int) -> int:
    for position in range(first, end):
        count = _note(state, state.hazards[position], found, count)
    return count


@kernel
def _note_node(state: SearchState, index: int, found: Int32s, count: int) -> int:
    node = state.nodes[index]
    return _note_range(state, node.first_hazard, node.end_hazard, found, count)


@kernel
def _note_route(state: SearchState, route: int, found: Int32s, count: int) -> int:
    count = _note_node(state, state.routes[route].origin, found, count)
    entry = state.routes[route].first_entry
    while entry != NONE:
        resource, step = state.entries[entry].resource, state.entries[entry].step
        if step == NONE:
            link = state.links[resource]
            count = _note_range(state, link.first_hazard, link.end_hazard, found, count)
            count = _note_node(state, state.arcs[resource].head, found, count)
        elif step != REPLY:
            hazard = state.setting.first_instance_hazard + slot_of(state, entry)
            count = _note(state, hazard, found, count)
        entry = state.entries[entry].next
    return count


@kernel
def list_failures(state: SearchState, route: int, backup: int, found: Int32s) -> int:
    """Writes the hazards of a route that are not exempt, nor its backup's. Either may be NONE."""
    if route == NONE:
        return 0
    demand, first = state.demands[state.routes[route].demand], 0
    for end in (demand.source, demand.target):
        if end < len(state.nodes):
            first = _note_node(state, end, found, first)
    if backup != NONE:
        first = _note_route(state, backup, found, first)
    count = _note_route(state, route, found, first)
    for position in range(count):
        state.is_listed[found[position]] = False
        if position >= first:
            found[position - first] = found[position]
    return count - first


@kernel
def bucket_of(state: SearchState, resource: int, hazard: int) -> int:
    # A resource's cells for nearby hazards lie together, which suits the processor's cache.
    return (resource * 0x9E3779B1 + hazard) & (len(state.buckets) - 1)


@kernel
def find_cell(state: SearchState, resource: int, hazard: int) -> int:
    index: int = state.buckets[bucket_of(state, resource, hazard)] - 1
    while index != NONE and (
        state.cells[index].resource != resource or state.cells[index].hazard != hazard
    ):
        index = state.cells[index].next_in_bucket - 1
    return index


@kernel
def add_cell(state: SearchState, resource: int, hazard: int) -> int:
    """The caller has seen that a row is free."""
    tally, peak = state.tally, state.peaks[resource]
    index: int = tally.first_free_cell - 1
    if index == NONE:
        index = tally.cells_used
        tally.cells_used += 1
    else:
        tally.first_free_cell = state.cells[index].next
    tally.cell_count += 1
    cell, bucket = state.cells[index], bucket_of(state, resource, hazard)
    cell.resource, cell.hazard, cell.count = resource, hazard, 0
    cell.next_in_bucket, state.buckets[bucket] = state.buckets[bucket], index + 1
    cell.previous, cell.next = 0, peak.first_cell
    if peak.first_cell:
        state.cells[peak.first_cell - 1].previous = index + 1
    peak.first_cell = index + 1
    for period in range(state.setting.period_count):
        state.switched[index, period] = 0.0
    return index


@kernel
def drop_cell(state: SearchState, index: int) -> None:
    cell = state.cells[index]
    bucket = bucket_of(state, cell.resource, cell.hazard)
    before = state.buckets[bucket] - 1
    if before == index:
        state.buckets[bucket] = cell.next_in_bucket
    else:
        while state.cells[before].next_in_bucket != index + 1:
            before = state.cells[before].next_in_bucket - 1
        state.cells[before].next_in_bucket = cell.next_in_bucket
    if cell.previous:
        state.cells[cell.previous - 1].next = cell.next
    else:
        state.peaks[cell.resource].first_cell = cell.next
    if cell.next:
        state.cells[cell.next - 1].previous = cell.previous
    cell.next, state.tally.first_free_cell = state.tally.first_free_cell, index + 1
    state.tally.cell_count -= 1
