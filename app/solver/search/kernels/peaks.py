"""The load of an arc or an instance as its peak over scenarios, as in `app/model/loads.py`."""

import math

from .compiler import kernel
from .failures import add_cell, drop_cell, find_cell, list_failures
from .records import NONE
from .state import SearchState


@kernel
def _switch(
    state: SearchState, resource: int, hazard: int, demand: int, rate: float, change: int
) -> None:
    index = find_cell(state, resource, hazard)
    if index == NONE:
        index = add_cell(state, resource, hazard)
    state.cells[index].count += change
    for period in range(state.setting.period_count):
        before = state.switched[index, period]
        if change < 0 and before >= state.spare[resource, period]:
            state.peaks[resource].is_stale = True
        state.switched[index, period] = after = before + rate * state.profiles[demand, period]
        state.spare[resource, period] = max(state.spare[resource, period], after)
    if state.cells[index].count == 0:
        drop_cell(state, index)


@kernel
def _refresh_spare(state: SearchState, resource: int) -> None:
    periods, peak = state.setting.period_count, state.peaks[resource]
    for period in range(periods):
        state.spare[resource, period] = 0.0
    index, peak.is_stale = peak.first_cell - 1, False
    while index != NONE:
        for period in range(periods):
            most = max(state.spare[resource, period], state.switched[index, period])
            state.spare[resource, period] = most
        index = state.cells[index].next - 1
        state.tally.work += 1


@kernel
def book(state: SearchState, index: int, change: int, failure_count: int) -> float:
    """Adds an entry's rate, or takes it out, and returns the new peak of its resource.

    If its route is switched, it counts under the first `failure_count` of `state.failures`.
    """
    entry = state.entries[index]
    resource, route, rate = entry.resource, state.routes[entry.route], change * entry.rate
    for position in range(failure_count):
        _switch(state, resource, state.failures[position], route.demand, rate, change)
    if state.peaks[resource].is_stale:
        _refresh_spare(state, resource)
    steady, in_use = 0.0 if route.is_switched else rate, state.users[resource].count > 0
    highest, worst = 0.0, 0
    for period in range(state.setting.period_count):
        load = state.steady[resource, period] + steady * state.profiles[route.demand, period]
        state.steady[resource, period] = load = load if in_use else 0.0
        if load + state.spare[resource, period] > highest:
            highest, worst = load + state.spare[resource, period], period
    state.peaks[resource].period = worst
    state.tally.work += failure_count + state.setting.period_count // 4
    return highest


@kernel
def rise(state: SearchState, resource: int, load: float, rate: float, most: float) -> float:
    """How much the query's rate would add to a peak of `load`. It may stop once above `most`."""
    if state.setting.period_count == 0:
        return rate
    query, periods = state.query, state.setting.period_count
    first = state.peaks[resource].period
    highest = state.steady[resource, first] + rate * state.profiles[query.demand, first]
    if not query.switched:
        highest += state.spare[resource, first]
    if highest - load > most:
        return float(highest - load)
    for period in range(periods):
        own = state.steady[resource, period] + rate * state.profiles[query.demand, period]
        highest = max(highest, own if query.switched else own + state.spare[resource, period])
    for position in range(query.failure_count if state.peaks[resource].first_cell else 0):
        cell = find_cell(state, resource, state.query_failures[position])
        for period in range(0 if cell == NONE else periods):
            own = state.steady[resource, period] + rate * state.profiles[query.demand, period]
            highest = max(highest, own + state.switched[cell, period])
        if highest - load > most:
            break
    state.tally.work += (query.failure_count + periods) // 4
    return float(max(0.0, highest - load))


@kernel
def rate_at_peak(state: SearchState, index: int) -> float:
    """What an entry adds to its resource in a scenario in which that peaks."""
    entry = state.entries[index]
    if state.setting.period_count == 0:
        return float(entry.rate)
    route, period = state.routes[entry.route], state.peaks[entry.resource].period
    rate: float = entry.rate * state.profiles[route.demand, period]
    if not route.is_switched:
        return rate
    working = state.demands[state.demands[route.demand].partner].route
    for position in range(list_failures(state, working, entry.route, state.failures)):
        cell = find_cell(state, entry.resource, state.failures[position])
        if state.switched[cell, period] >= state.spare[entry.resource, period] * (1 - 1e-9):
            return rate
    return 0.0


@kernel
def rate_within(state: SearchState, resource: int, load: float, room: float) -> float:
    """The highest rate of the query that adds at most `room` to a peak of `load`."""
    if state.setting.period_count == 0 or room < 0:
        return room
    query, most = state.query, math.inf
    for period in range(state.setting.period_count):
        spare = 0.0 if query.switched else state.spare[resource, period]
        for position in range(query.failure_count):
            cell = find_cell(state, resource, state.query_failures[position])
            spare = max(spare, 0.0 if cell == NONE else state.switched[cell, period])
        part = state.profiles[query.demand, period]
        if part > 0:
            most = min(most, (load + room - state.steady[resource, period] - spare) / part)
    return most
