"""Shrinks an infeasible request to a conflict, by dropping what it stays infeasible without.

Only a proof lets members go, so every set on the way is a conflict. A question that is not settled
in its time keeps them; another pass asks again with more time.
"""

import math
import time
from collections.abc import Iterator

from app.plan.problem import UNSERVED, Problem
from app.schema.request import Request
from app.schema.result import Finding
from app.solver.exact import model_size, solve_exact
from app.solver.exact.side_board import SideBoard
from app.solver.explain.members import capacities, condensed, requirements
from app.solver.explain.quick import quick_conflict
from app.solver.explain.restriction import restricted
from app.solver.stage import Stage

FIRST_SECONDS_PER_QUESTION = 0.5
# About what the exact model builds and presolves in a second.
VARIABLES_PER_SECOND = 20_000


def find_conflicts(problem: Problem, deadline: float) -> Iterator[list[Finding]]:
    """Ever smaller conflicts of a request that is known to be infeasible, the first at once.

    If it ends before `deadline`, no member of the last can be left out.
    """
    members = [*requirements(problem), *capacities(problem)]
    yield condensed(members)
    needed: set[tuple[str, str]] = set()
    seconds = FIRST_SECONDS_PER_QUESTION
    while doubtful := [each for each in members if (each.kind, each.subject) not in needed]:
        groups = _by_kind(doubtful)[::-1]
        while groups:
            if (left := deadline - time.monotonic()) <= 0:
                return
            group = groups.pop()
            rest = _without(members, group)
            if len(rest) == len(members):
                continue
            feasible = _is_feasible(restricted(problem.request, rest), min(seconds, left))
            if feasible is False:
                members = rest
                yield condensed(members)
            elif len(group) > 1:
                groups += [group[len(group) // 2 :], group[: len(group) // 2]]
            elif feasible:
                needed.add((group[0].kind, group[0].subject))
        seconds *= 4


def _by_kind(members: list[Finding]) -> list[list[Finding]]:
    groups: dict[str, list[Finding]] = {}
    for member in members:
        groups.setdefault(member.kind, []).append(member)
    return list(groups.values())


def _without(members: list[Finding], group: list[Finding]) -> list[Finding]:
    """A demand takes its latency bound and its lock with it."""
    gone = {(member.kind, member.subject) for member in group}
    demands = [subject for kind, subject in gone if kind == "demand"]
    gone.update((kind, demand) for demand in demands for kind in ("latency", "locked_route"))
    return [member for member in members if (member.kind, member.subject) not in gone]


def _is_feasible(request: Request, seconds: float) -> bool | None:
    """None if it is not settled in the time."""
    problem = Problem(request)
    if quick_conflict(problem):
        return False
    if model_size(problem) > VARIABLES_PER_SECOND * seconds:
        return None
    # Any plan will do, and as a rule no demand is optional, so the first is the best.
    stage = Stage(UNSERVED, problem.limits, time.monotonic() + seconds)
    board = SideBoard(problem, stage)
    solve_exact(problem, stage, board)
    if board.best():
        return True
    return False if board.bound() == math.inf else None
