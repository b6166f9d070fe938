"""What a solve minimizes, in order."""

from enum import Enum
from typing import NamedTuple

from app.model.objectives import UNSERVED, Objectives

ADMISSION_METRICS = (UNSERVED,)
"""What ranks plans ahead of any objective, where a request has it."""


class Role(Enum):
    ADMISSION = "decides which demands are served"
    OBJECTIVE = "is one that the request minimizes"
    TIDYING = "removes waste that no objective sees, and is not proved"


class Goal(NamedTuple):
    name: str
    """Of its metric."""
    role: Role
    slack: float = 0.0


def goals_of(problem: Objectives) -> list[Goal]:
    objective = problem.request.objective
    goals = [Goal(UNSERVED, Role.ADMISSION)] if problem.has_optional else []
    goals += [Goal(n, Role.OBJECTIVE, objective.slack.get(n, 0.0)) for n in objective.minimize]
    sizes = {kind.cpu for kind in problem.kinds}
    has_latency = {arc.latency > 0 for arc in problem.arcs}
    can_gain = {
        "cpu": any(sizes),
        "instances": len(sizes) > 1 or 0 in sizes,
        "latency": True in has_latency,
        "hops": False in has_latency,
    }
    # An objective has had its time, unless it has given up slack since.
    settled = {goal.name for goal in goals if not goal.slack}
    untidy = [name for name, can in can_gain.items() if can and name not in settled]
    return goals + [Goal(name, Role.TIDYING) for name in untidy if problem.request.solver.tidy]
