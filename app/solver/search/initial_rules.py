"""The search's arrays for the rules on places."""

import math

import numpy as np

from app.model.problem import Problem
from app.model.rules import Affinity, AntiAffinity, PlaceCount, PlaceRule
from app.solver.search.kernels import records
from app.solver.search.kernels.records import NONE, UNLIMITED, ranges
from app.solver.search.kernels.state import SearchState


def _rules_to_meet(problem: Problem) -> list[PlaceRule]:
    """Leaves out a rule that only asks for an instance which the traffic needs anyway.

    The search would otherwise open it at random, before it has seen where the traffic wants it.
    """
    chains = {demand.chain for demand in problem.demands if not demand.optional}
    needed = {vnf for chain in chains for vnf in chain.vnfs}

    def is_implied(rule: PlaceRule) -> bool:
        if not isinstance(rule, PlaceCount) or rule.allowed() != (1, math.inf):
            return False
        everywhere = sum(map(len, rule.places.values())) == len(problem.nodes)
        return everywhere and rule.vnfs[0] in needed

    return [rule for rule in problem.rules.on_places if not is_implied(rule)]


def _encoded(rule: PlaceRule) -> tuple[int, int, int]:
    """The kernels' type of a rule, and the fewest and the most places that it allows."""
    if isinstance(rule, PlaceCount):
        least, most = rule.allowed()
        return records.PLACE_COUNT, least, int(min(most, UNLIMITED))
    types = {Affinity: records.AFFINITY, AntiAffinity: records.ANTI_AFFINITY}
    return types[type(rule)], 0, UNLIMITED


def add_rules(state: SearchState, problem: Problem) -> None:
    rules = _rules_to_meet(problem)
    types, least, most = np.array([_encoded(rule) for rule in rules], int).reshape(-1, 3).T
    state.allocate(
        "rules",
        len(rules),
        type=types,
        least=least,
        most=most,
        deficit=least,
        **ranges("member", [len(rule.vnfs) for rule in rules]),
        **ranges("place", [len(rule.places) for rule in rules]),
    )
    state.tally["deficit"] = min(least.sum(), UNLIMITED)
    state.members = [vnf for rule in rules for vnf in rule.vnfs]
    memberships: list[list[tuple[int, int]]] = [[] for _ in problem.vnfs]
    for index, rule in enumerate(rules):
        for member, vnf in enumerate(rule.vnfs):
            memberships[vnf].append((index, member))
    state.memberships = [membership for own in memberships for membership in own]
    for column, values in ranges("membership", [len(own) for own in memberships]).items():
        state.vnfs[column] = values

    places = [(index, nodes) for index, rule in enumerate(rules) for nodes in rule.places.values()]
    widths = [len(rules[index].vnfs) for index, _ in places]
    state.allocate(
        "places",
        len(places),
        first_presence=ranges("presence", widths)["first_presence"],
        **ranges("node", [len(nodes) for _, nodes in places]),
    )
    state.allocate("presence", sum(widths))
    state.place_nodes = [node for _, nodes in places for node in nodes]
    state.place_of = np.full((len(rules), len(problem.nodes)), NONE)
    for place, (index, nodes) in enumerate(places):
        state.place_of[index, nodes] = place
