"""Overruns: the lateness and overload that a lenient repair allows, at rising weights."""

from .compiler import kernel
from .parameters import FAST_GROWTH_LIMIT
from .records import COST, LATENCY, NONE
from .state import SearchState


@kernel
def change_overrun(state: SearchState, weight: float, before: float, after: float) -> None:
    """Updates the tally with the amounts by which one limit was, and is now, overstepped."""
    tally = state.tally
    tally.overrun_count += int(after > 0) - int(before > 0)
    tally.overrun = tally.overrun + weight * (after - before) if tally.overrun_count else 0.0


@kernel
def set_overload(state: SearchState, resource: int, excess: float) -> None:
    users = state.users[resource]
    if excess > 0 or users.overload > 0:
        change_overrun(state, users.overload_weight, users.overload, max(0.0, excess))
        users.overload = max(0.0, excess)


@kernel
def overload_cost(state: SearchState, resource: int, rate: float, room: float) -> float:
    """What it costs in a query to add a rate where there is less room than that."""
    price = state.query.unit * state.tuning.overrun_price * state.users[resource].overload_weight
    return float(price * min(rate, rate - room))


@kernel
def excess_price(state: SearchState, index: int, share: float) -> float:
    """What a millisecond over a demand's bound costs in a query."""
    demand = state.demands[index]
    price = state.query.unit * state.tuning.overrun_price * demand.lateness_weight
    return float(price + state.metrics[COST].price * share * demand.penalty)


@kernel
def delay_cost(state: SearchState, slot: int, delay: float) -> float:
    """What it costs to slow an instance's users."""
    users = state.users[state.setting.arc_count + slot]
    cost: float = state.metrics[LATENCY].price * delay * users.count
    entry = users.first
    for _ in range(users.count if state.tuning.overrun_price or state.metrics[COST].price else 0):
        route = state.routes[state.entries[entry].route]
        excess = min(delay, route.latency + delay - state.demands[route.demand].soft_limit)
        if excess > 0:
            cost += excess * excess_price(state, route.demand, route.share)
        entry = state.entries[entry].next_user
    return cost


@kernel
def has_overrun(state: SearchState, index: int) -> bool:
    """Whether a demand is late, or passes something that is overloaded."""
    demand = state.demands[index]
    route = demand.route
    while route != NONE:
        if demand.lateness_weight and state.routes[route].latency > demand.soft_limit:
            return True
        entry = state.routes[route].first_entry
        while entry != NONE:
            if state.users[state.entries[entry].resource].overload > 0:
                return True
            entry = state.entries[entry].next
        route = state.routes[route].next
    return False


@kernel
def weigh_overruns_more(state: SearchState, index: int) -> None:
    """Raises the weights of the limits that a demand oversteps."""
    demand, step = state.demands[index], state.tuning.overrun_step
    lateness, route = 0.0, demand.route
    while route != NONE:
        lateness += max(0.0, state.routes[route].latency - demand.soft_limit)
        entry = state.routes[route].first_entry
        while entry != NONE:
            users = state.users[state.entries[entry].resource]
            if users.overload > 0:
                increase = step * min(users.overload_weight, FAST_GROWTH_LIMIT / users.overload)
                users.overload_weight += increase
                state.tally.overrun += increase * users.overload
            entry = state.entries[entry].next
        route = state.routes[route].next
    if lateness > 0:
        increase = step * min(demand.lateness_weight, FAST_GROWTH_LIMIT / demand.soft_limit)
        demand.lateness_weight += increase
        state.tally.overrun += increase * lateness
