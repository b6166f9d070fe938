"""How a solution differs from the running plan."""

from app.model.problem import Problem
from app.model.solution import NEW, Flow, Placed, Solution
from app.model.tolerance import TOLERANCE


def count_changes(problem: Problem, solution: Solution) -> int:
    started = sum(placed.kept == NEW for placed in solution.instances)
    stopped = len(problem.current.instances) - (len(solution.instances) - started)
    cut = problem.cut_demands
    withdrawn = cut and cut.difference(flow.demand for flow in solution.flows)
    return started + stopped + len(moved_demands(problem, solution)) - len(withdrawn)


def exactly_as_running(problem: Problem, solution: Solution) -> set[int]:
    """Demands whose flows equal their running ones, index for index. Others may be unmoved too."""
    running = problem.running.instances
    if not problem.running_flows or solution.instances[: len(running)] != running:
        return set()
    flows = solution.flows_by_demand()
    return {index for index, own in problem.running_flows.items() if flows.get(index) == own}


def moved_demands(problem: Problem, solution: Solution) -> list[int]:
    """The running demands and backups that are gone, or whose links, instances or shares differ."""
    if not problem.running_flows:
        return []
    same = exactly_as_running(problem, solution)
    if len(same) == len(problem.running_flows):
        return []
    flows = solution.flows_by_demand()
    return [
        demand
        for demand, before in problem.running_flows.items()
        if demand not in same and not _same_flows(before, flows.get(demand, []), solution.instances)
    ]


def unmoved_demands(problem: Problem, solution: Solution) -> list[int]:
    moved = set(moved_demands(problem, solution))
    return [demand for demand in problem.running_flows if demand not in moved]


def _same_flows(before: list[Flow], after: list[Flow], instances: list[Placed]) -> bool:
    if len(before) != len(after):
        return False
    old = sorted(_outline(flow, [visit.instance for visit in flow.visits]) for flow in before)
    new = sorted(
        _outline(flow, [instances[visit.instance].kept for visit in flow.visits]) for flow in after
    )
    return old == new or all(
        old_shape == new_shape
        and all(abs(a - b) <= TOLERANCE for a, b in zip(old_shares, new_shares, strict=True))
        for (old_shape, old_shares), (new_shape, new_shares) in zip(old, new, strict=True)
    )


def _outline(flow: Flow, running: list[int]) -> tuple[tuple[object, ...], list[float]]:
    """A flow's shape and shares, whatever the order of a balanced step's instances."""
    steps = list(dict.fromkeys([visit.step for visit in flow.visits]))
    visits = sorted(
        (visit.step, instance, visit.hop, visit.share)
        for visit, instance in zip(flow.visits, running, strict=True)
    )
    shape = (flow.origin, flow.arcs, steps, [visit[:3] for visit in visits])
    return shape, [flow.share, *[visit[3] for visit in visits]]
