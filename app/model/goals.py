"""What a solve minimizes, in order."""

from enum import Enum
from typing import NamedTuple

from app.model.objectives import Objectives


class Role(Enum):
    ADMISSION = "decides which demands are served, and which are protected"
    OBJECTIVE = "is one that the request minimizes"
    TIE = "chooses among plans that are as good in the objectives, and is not proved"
    TIDYING = "removes waste that no objective sees, and is not proved"

    @property
    def is_proved(self) -> bool:
        return self in (Role.ADMISSION, Role.OBJECTIVE)


class Goal(NamedTuple):
    name: str
    """Of its metric."""
    role: Role
    slack: float = 0.0


def goals_of(problem: Objectives) -> list[Goal]:
    objective = problem.request.objective
    goals = [Goal(name, Role.ADMISSION) for name in problem.ranks]
    goals += [Goal(n, Role.OBJECTIVE, objective.slack.get(n, 0.0)) for n in objective.minimize]
    ties = objective.tie_break
    if ties is None:
        ties = ["changes"] * (problem.has_current and "changes" not in objective.minimize)
    # An objective has had its time, unless it has given up slack since.
    settled = {goal.name for goal in goals if not goal.slack}
    goals += [Goal(name, Role.TIE) for name in ties if name not in settled]
    sizes = {kind.cpu for kind in problem.kinds}
    has_latency = {arc.latency > 0 for arc in problem.arcs}
    can_gain = {
        "cpu": any(sizes),
        "instances": len(sizes) > 1 or 0 in sizes,
        "latency": True in has_latency,
        "hops": False in has_latency,
    }
    settled.update(ties)
    untidy = [name for name, can in can_gain.items() if can and name not in settled]
    return goals + [Goal(name, Role.TIDYING) for name in untidy if problem.request.solver.tidy]
