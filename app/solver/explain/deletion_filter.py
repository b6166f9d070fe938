"""The deletion filter: drops the parts of a request without which it stays infeasible.

Whole kinds of members are tried first, then their halves, and so on. Only a proof lets
members go, so every set on the way is a conflict. A question that is not settled in its time
keeps them; another pass asks again with more time.
"""

import time
from collections import deque
from collections.abc import Iterator

from app.model.problem import Problem
from app.schema.result import Finding
from app.solver.explain.feasibility import is_feasible
from app.solver.explain.members import OF_A_DEMAND, capacities, condensed, requested
from app.solver.explain.restriction import restricted

FIRST_SECONDS_PER_QUESTION = 1.5


def find_conflicts(problem: Problem, deadline: float) -> Iterator[list[Finding]]:
    """Ever smaller conflicts of a request that is known to be infeasible, the first at once.

    If it ends before `deadline`, no member of the last can be left out.
    """
    members = [*requested(problem), *capacities(problem)]
    yield condensed(members)
    needed: set[tuple[str, str]] = set()
    seconds = FIRST_SECONDS_PER_QUESTION
    while doubtful := [each for each in members if (each.kind, each.subject) not in needed]:
        groups = deque(_by_kind(doubtful))
        while groups:
            if (left := deadline - time.monotonic()) <= 0:
                return
            group = groups.popleft()
            rest = _without(members, group)
            if len(rest) == len(members):
                continue
            feasible = is_feasible(Problem(restricted(problem.request, rest)), min(seconds, left))
            if feasible is False:
                members = rest
                yield condensed(members)
            elif len(group) > 1:
                groups += [group[: len(group) // 2], group[len(group) // 2 :]]
            elif feasible:
                needed.add((group[0].kind, group[0].subject))
        seconds *= 4


def _by_kind(members: list[Finding]) -> list[list[Finding]]:
    groups: dict[str, list[Finding]] = {}
    for member in members:
        groups.setdefault(member.kind, []).append(member)
    return list(groups.values())


def _without(members: list[Finding], group: list[Finding]) -> list[Finding]:
    """A demand takes its bounds and its lock with it."""
    gone = {(member.kind, member.subject) for member in group}
    demands = [subject for kind, subject in gone if kind == "demand"]
    gone.update((kind, demand) for demand in demands for kind in OF_A_DEMAND)
    return [member for member in members if (member.kind, member.subject) not in gone]
