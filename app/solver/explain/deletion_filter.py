"""The deletion filter: drops the parts of a request without which it stays infeasible.

Whole kinds of members are tried first, then their halves, and so on. Only a proof lets
members go, so every set on the way is a conflict. A question that is not settled in its time
keeps them; another pass asks again with more time.
"""

import math
import time
from collections import deque
from collections.abc import Iterator

from app.model.members import OF_A_DEMAND, capacities, condensed, requested
from app.model.problem import Problem
from app.schema.result import Finding
from app.solver.explain.feasibility import Deciders
from app.solver.parameters import Explaining
from app.solver.posts import Conflict
from app.solver.subsolver import Task


def deletion_filter(deciders: Deciders, task: Task, seconds: float) -> None:
    for conflict in find_conflicts(deciders, task.problem, task.stage.deadline):
        task.board.post(Conflict(conflict))


def lacks_conflict(task: Task) -> float:
    """The estimate of a subsolver that is for proofs by a model, which name no cause."""
    return math.inf if task.board.ledger.conflict else 0.0


def find_conflicts(
    deciders: Deciders, problem: Problem, deadline: float
) -> Iterator[list[Finding]]:
    """Ever smaller conflicts of a request that is known to be infeasible, the first at once.

    If it ends before `deadline`, no member of the last can be left out.
    """
    members = [*requested(problem), *capacities(problem)]
    yield condensed(members)
    needed: set[tuple[str, str]] = set()
    seconds = Explaining.first_question_s
    while doubtful := [each for each in members if (each.kind, each.subject) not in needed]:
        groups = deque(_by_kind(doubtful))
        while groups:
            if (left := deadline - time.monotonic()) <= 0:
                return
            group = groups.popleft()
            rest = _without(members, group)
            if len(rest) == len(members):
                continue
            plan = deciders.any_plan(problem.restricted(rest), min(seconds, left))
            if plan is False:
                members = rest
                yield condensed(members)
            elif len(group) > 1:
                groups += [group[: len(group) // 2], group[len(group) // 2 :]]
            elif plan:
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
