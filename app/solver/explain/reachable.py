"""The best availability that a demand can reach, for a conflict that its target is part of."""

import math
import time

from app.model.members import bans_on, capacities, demand_member
from app.model.problem import Problem
from app.model.subproblems import restricted
from app.solver.explain.feasibility import Deciders
from app.solver.posts import Conflict
from app.solver.subsolver import Task

# A plan counts as the best once none is down this much less often, in proportion.
_PRECISION = 1e-4


def best_availability(deciders: Deciders, task: Task, seconds: float) -> None:
    """Adds the figure to a conflict's only target, if the demand misses that even on its own."""
    problem, conflict = task.problem, task.board.ledger.conflict
    deadline = time.monotonic() + seconds
    targets = [each for each in conflict if each.kind == "availability"]
    if len(targets) != 1 or targets[0].subject not in problem.demand_index:
        return
    [target] = targets
    demand = problem.demands[problem.demand_index[target.subject]]
    members = [demand_member(problem, demand), *capacities(problem)]
    alone = restricted(problem.request, members + bans_on(problem, demand.chain.vnfs))
    alone.current = None
    missed, reached, is_best = demand.max_unavailability, 1.0, False
    asked, bisects = 1.0, True
    while not is_best and missed < reached and (left := deadline - time.monotonic()) > 0:
        alone.demands[0].min_availability = 1 - asked
        trial = Problem(alone)
        if (plan := deciders.any_plan(trial, left)) is None or (not plan and asked == 1):
            break
        if plan:
            reached = trial.hazards.unavailability(plan.flows, plan.instances)
        else:
            missed = asked
        just_below = reached * (1 - _PRECISION)
        is_best = not plan and missed >= just_below
        # Bisection closes in quickly, and asking for slightly more ends it with a proof.
        asked = min(just_below, math.sqrt(missed * reached)) if bisects else just_below
        bisects = not bisects
    if not demand.max_unavailability < reached < 1:
        return
    known = "that it can reach" if is_best else "that was found for it"
    detail = f"{target.detail}; the best {known}, even on its own, is {1 - reached:.12g}"
    worded = target.model_copy(update={"detail": detail})
    task.board.post(Conflict([worded if each is target else each for each in conflict]))
