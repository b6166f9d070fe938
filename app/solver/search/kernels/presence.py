"""Which types run in which of the rules' places, and how far each rule is from being met."""

from .compiler import kernel
from .records import AFFINITY, ANTI_AFFINITY, NONE, PLACE_COUNT
from .state import SearchState


@kernel
def runs_in(state: SearchState, place: int, member: int) -> bool:
    return bool(state.presence[state.places[place].first_presence + member] > 0)


@kernel
def missing_partners(state: SearchState, rule: int, place: int) -> int:
    """The types that an affinity rule still wants in a place."""
    present: int = state.places[place].types_present
    members: int = state.rules[rule].end_member - state.rules[rule].first_member
    return members - present if present else 0


@kernel
def _count_type(state: SearchState, index: int, place: int, change: int) -> None:
    rule = state.rules[index]
    before, missing = rule.deficit, missing_partners(state, index, place)
    state.places[place].types_present += change
    if rule.type == AFFINITY:
        rule.deficit += missing_partners(state, index, place) - missing
    elif rule.type == PLACE_COUNT:
        rule.occupied += change
        rule.deficit = max(0, rule.least - rule.occupied)
    state.tally.deficit += rule.deficit - before


@kernel
def count_instance(state: SearchState, vnf: int, node: int, change: int) -> None:
    for position in range(state.vnfs[vnf].first_membership, state.vnfs[vnf].end_membership):
        membership = state.memberships[position]
        place = state.place_of[membership.rule, node]
        if place != NONE:
            ran = runs_in(state, place, membership.member)
            state.presence[state.places[place].first_presence + membership.member] += change
            if ran != runs_in(state, place, membership.member):
                _count_type(state, membership.rule, place, change)


@kernel
def rules_allow(state: SearchState, vnf: int, node: int) -> bool:
    """Whether one more instance breaks no rule that only closing another could mend."""
    for position in range(state.vnfs[vnf].first_membership, state.vnfs[vnf].end_membership):
        membership = state.memberships[position]
        rule, place = state.rules[membership.rule], state.place_of[membership.rule, node]
        if place == NONE or runs_in(state, place, membership.member):
            continue
        if rule.type == ANTI_AFFINITY and state.places[place].types_present:
            return False
        if rule.occupied >= rule.most:
            return False
    return True


@kernel
def rules_want(state: SearchState, vnf: int, node: int) -> bool:
    """Whether one more instance brings some rule closer to being met."""
    for position in range(state.vnfs[vnf].first_membership, state.vnfs[vnf].end_membership):
        membership = state.memberships[position]
        rule, place = state.rules[membership.rule], state.place_of[membership.rule, node]
        if place == NONE or not rule.deficit or runs_in(state, place, membership.member):
            continue
        if rule.type != AFFINITY or state.places[place].types_present:
            return True
    return False


@kernel
def repel(state: SearchState, vnf: int, node: int, other_vnf: int, other_node: int) -> bool:
    """Whether an anti-affinity rule forbids these two instances together."""
    for position in range(state.vnfs[vnf].first_membership, state.vnfs[vnf].end_membership):
        index = state.memberships[position].rule
        rule, place = state.rules[index], state.place_of[index, node]
        if rule.type == ANTI_AFFINITY and NONE != place == state.place_of[index, other_node]:
            for member in range(rule.first_member, rule.end_member):
                if state.members[member] == other_vnf != vnf:
                    return True
    return False
