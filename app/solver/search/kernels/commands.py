"""What the strategy does to the plan between runs of the loop."""

from .compiler import entry_point, kernel
from .distances import know_distances
from .eviction import cheapest_victim, evict
from .insertion import go_home
from .instances import can_open, open_slot
from .journal import commit, roll_back
from .layout_rules import close_idle, meet_rules
from .loads import assign, review_requirement
from .moves import start_greedy_move
from .records import BEST, BY_LATENCY, MOVE, NONE, UNTOUCHED
from .routes import release
from .ruin import shut_down
from .state import SearchState

OPEN, TRY_TO_OPEN, ASSIGN, GO_HOME, EVICT, SHUT_DOWN, RELIEVE, FIND_DISTANCES = range(8)
MEET_RULES, CLOSE_IDLE, KEEP, GO_BACK, REVIEW_REQUIREMENT = range(8, 13)


@kernel
def _relieve(state: SearchState, arc: int) -> None:
    while state.arcs[arc].load > state.arcs[arc].limit:
        victim = cheapest_victim(state, arc, state.arcs[arc].load - state.arcs[arc].limit)
        if victim == NONE:
            return
        evict(state, victim)


@kernel
def _apply(state: SearchState, command: int, subject: int) -> None:
    if command == ASSIGN:
        assign(state, state.routes[subject].demand, subject)
        release(state, subject)
    elif command == GO_HOME:
        state.query.ejecting = False
        go_home(state, subject)
    elif command == EVICT:
        evict(state, subject)
    elif command == SHUT_DOWN:
        shut_down(state, subject)
    elif command == REVIEW_REQUIREMENT:
        review_requirement(state, subject)
    elif command == RELIEVE:
        _relieve(state, subject)
    elif command == FIND_DISTANCES:
        know_distances(state, BY_LATENCY, subject)
    else:
        instance = state.instances[subject]
        if not instance.open and (command == OPEN or can_open(state, instance.kind, instance.node)):
            open_slot(state, subject, instance.kind, instance.node)


@entry_point
def run_command(state: SearchState, command: int, count: int) -> None:
    """Applies a command to the slots, routes, demands, arcs or nodes in `state.exchange`."""
    start_greedy_move(state)
    for position in range(count):
        _apply(state, command, state.exchange[position])
    if command == MEET_RULES:
        meet_rules(state)
    elif command == CLOSE_IDLE:
        state.move.keep_idle = True
        close_idle(state)
    elif command == GO_BACK:
        roll_back(state, BEST)
    commit(state, BEST if command == KEEP else MOVE)


@entry_point
def list_routes(state: SearchState, best: bool) -> int:
    """Writes each route to `state.exchange`, followed by its entries. Returns the count."""
    count = 0
    for demand in range(len(state.demands)):
        route = state.demands[demand].route
        if best and state.saved_routes[BEST, demand] != UNTOUCHED:
            route = state.saved_routes[BEST, demand]
        while route != NONE:
            state.exchange[count] = ~route
            count += 1
            entry = state.routes[route].first_entry
            while entry != NONE:
                state.exchange[count] = entry
                count += 1
                entry = state.entries[entry].next
            route = state.routes[route].next
    return count
