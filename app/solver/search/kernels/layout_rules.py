"""Opening the instances that rules demand, and closing idle ones that nothing does."""

from .compiler import kernel
from .instances import can_open, close_slot, is_spare, open_instance, open_slot, vnf_of
from .parameters import PASSES
from .presence import rules_want, runs_in
from .randomness import below, happens
from .records import AFFINITY, MOVE, NONE
from .state import SearchState


@kernel
def open_any_kind(state: SearchState, index: int, node: int) -> int:
    """Opens an instance of a type, most often in its smallest flavor."""
    vnf, chosen = state.vnfs[index], NONE
    for kind in range(vnf.first_kind, vnf.end_kind):
        if can_open(state, kind, node) and (
            chosen == NONE
            or (state.kinds[kind].cpu < state.kinds[chosen].cpu) != happens(state, 0.25)
        ):
            chosen = kind
    return NONE if chosen == NONE else open_instance(state, chosen, node)


@kernel
def _open_in(state: SearchState, vnf: int, place: int) -> None:
    first = state.places[place].first_node
    count = state.places[place].end_node - first
    start = below(state, count)
    for offset in range(count):
        if open_any_kind(state, vnf, state.place_nodes[first + (start + offset) % count]) != NONE:
            return


@kernel
def _meet_rule(state: SearchState, index: int) -> None:
    rule = state.rules[index]
    count = rule.end_place - rule.first_place
    start = below(state, count)
    for offset in range(count):
        place = rule.first_place + (start + offset) % count
        if rule.deficit and (rule.type != AFFINITY or state.places[place].types_present):
            for member in range(rule.end_member - rule.first_member):
                if not runs_in(state, place, member):
                    _open_in(state, state.members[rule.first_member + member], place)
    state.tally.work += count


@kernel
def meet_rules(state: SearchState) -> None:
    """Opens what the rules lack, in passes, as one rule's instance may need another's partner."""
    for _ in range(PASSES):
        before = state.tally.open_count
        for rule in range(len(state.rules)):
            if state.rules[rule].deficit:
                _meet_rule(state, rule)
        if state.tally.deficit == 0 or state.tally.open_count == before:
            return


@kernel
def _reopen_wanted(state: SearchState) -> None:
    for _ in range(PASSES if state.tally.deficit else 0):
        count = state.journal[MOVE].instance_count
        start = below(state, count)
        for offset in range(count):
            slot = state.touched_instances[MOVE, (start + offset) % count]
            instance = state.instances[slot]
            if instance.open or not rules_want(state, vnf_of(state, slot), instance.node):
                continue
            banned = instance.node == state.move.banned_node
            if not banned and can_open(state, instance.kind, instance.node):
                open_slot(state, slot, instance.kind, instance.node)


@kernel
def close_idle(state: SearchState) -> None:
    """Ends a move: closes idle instances, but for those that rules need."""
    if state.move.keep_idle or state.tally.layout_changed:
        for position in range(state.tally.open_count - 1, -1, -1):
            if is_spare(state, state.slots[position]):
                close_slot(state, state.slots[position])
        state.tally.work += state.tally.open_count // 8
    if state.tally.deficit:
        _reopen_wanted(state)
        meet_rules(state)
    state.tally.layout_changed = False
