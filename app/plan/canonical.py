"""The one form in which a solver's plan is kept, of several that mean the same to the solver."""

from app.model.problem import Problem
from app.model.routes import link_latency
from app.model.solution import NEW, Solution
from app.plan.changes import unmoved_demands


def canonical(problem: Problem, solution: Solution) -> Solution:
    """Keeps a running instance in place of a new one like it, and orders each pair of routes."""
    stopped: dict[tuple[int, int], list[int]] = {}
    kept, locked = {placed.kept for placed in solution.instances}, problem.current.locked_instances
    for placed in sorted(problem.running.instances, key=lambda p: (p.kept in locked, -p.kept)):
        if placed.kept not in kept:
            stopped.setdefault(placed[:2], []).append(placed.kept)
    instances = [
        placed._replace(kept=stopped[placed[:2]].pop())
        if placed.kept == NEW and stopped.get(placed[:2])
        else placed
        for placed in solution.instances
    ]
    return _with_slower_backups(problem, Solution(instances, solution.flows))


def _with_slower_backups(problem: Problem, solution: Solution) -> Solution:
    """Makes the route with the faster links the one in use, unless either runs as it is today.

    A shared backup stays as it is, since a swap would change the loads.
    """
    if not problem.pairs:
        return solution
    staying = set(unmoved_demands(problem, solution))
    lengths = {
        flow.demand: (link_latency(problem, flow), len(flow.arcs)) for flow in solution.flows
    }
    swapped: dict[int, int] = {}
    for one, other in problem.pairs:
        free = all(each in lengths and each not in staying for each in (one, other))
        if free and lengths[other] < lengths[one] and not problem.demands[other].is_shared:
            swapped |= {one: other, other: one}
    flows = [
        flow._replace(demand=swapped[flow.demand]) if flow.demand in swapped else flow
        for flow in solution.flows
    ]
    return Solution(solution.instances, sorted(flows, key=lambda flow: flow.demand))
