"""The evaluator: the one definition of a valid plan."""

from collections.abc import Iterator

from app.model.arrays import NONE
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.solution import NEW, Solution
from app.model.tolerance import within
from app.plan.changes import exactly_as_running, moved_demands
from app.plan.figures import Evaluation, measure
from app.plan.naming import name_instances
from app.plan.route_checks import pair_faults, route_faults, sound_running
from app.schema.result import Finding

__all__ = ["Evaluation", "evaluate"]


def evaluate(problem: Problem, solution: Solution, names: list[str] | None = None) -> Evaluation:
    """Measures a solution and lists what it violates. `names` are its instances' ids, if known."""
    figures = measure(problem, solution)
    names = names or name_instances(problem, solution)
    figures.violations = [
        *_demand_violations(problem, figures),
        *_link_violations(problem, figures, names),
        *_instance_violations(problem, figures, names),
        *_node_violations(problem, figures),
        *_count_violations(problem, solution),
        *problem.rules.violations(solution),
        *_lock_violations(problem, solution),
        *_limit_violations(problem, figures),
    ]
    return figures


def _finding(kind: str, subject: str, predicate: str) -> Finding:
    return Finding(kind=kind, subject=subject, detail=f"{subject} {predicate}")


def _about(kind: str, demand: Commodity, predicate: str) -> Finding:
    return Finding(kind=kind, subject=demand.id, detail=f"{demand.title} {predicate}")


def _demand_violations(problem: Problem, figures: Evaluation) -> Iterator[Finding]:
    solution = figures.solution
    for index in figures.unserved:
        if not problem.demands[index].optional:
            yield _finding("unserved", problem.demands[index].id, "has no route")
    flows_of = solution.flows_by_demand()
    checked = exactly_as_running(problem, solution)
    checked = checked and checked & sound_running(problem)
    for index, flows in flows_of.items():
        if index not in checked:
            for kind, predicate in route_faults(problem, solution.instances, flows):
                yield _about(kind, problem.demands[index], predicate)
    for index, backup in problem.pairs:
        routes, backups = flows_of.get(index, []), flows_of.get(backup, [])
        for kind, predicate in pair_faults(problem, solution.instances, routes, backups):
            yield _about(kind, problem.demands[index], predicate)
    for flow, (links, vnfs) in zip(solution.flows, figures.flow_latencies, strict=True):
        demand = problem.demands[flow.demand]
        if demand.penalty is None and not within(links + vnfs, demand.max_latency):
            predicate = f"takes {links + vnfs:g} ms, and allows {demand.max_latency:g} ms"
            yield _about("latency", demand, predicate)


def _at_peak(problem: Problem, figures: Evaluation, resource: int, names: list[str]) -> str:
    """The end of a sentence on a load: the scenario in which it is that high."""
    if not figures.peaks:
        return ""
    period, failure = figures.peaks[resource]
    words = f" in the period {problem.periods[period]}" if problem.periods else ""
    if failure == NONE:
        return words
    kind, name = problem.hazards.name(failure, names)
    return f"{words} when the {kind} {name} fails"


def _link_violations(problem: Problem, figures: Evaluation, names: list[str]) -> Iterator[Finding]:
    for index, utilization in enumerate(figures.utilizations):
        if utilization > 1 and not within(utilization, 1.0):
            arc = problem.arcs[index]
            load = figures.arc_loads[index] + arc.reserved
            yield Finding(
                kind="link_capacity",
                subject=problem.link_ids[arc.link],
                detail=f"{problem.arc_name(index)} carries {load:g} of {arc.capacity:g} Mbit/s"
                + _at_peak(problem, figures, index, names),
            )


def _instance_violations(
    problem: Problem, figures: Evaluation, names: list[str]
) -> Iterator[Finding]:
    claimed: set[int] = set()
    instances = zip(figures.solution.instances, figures.instance_loads, names, strict=True)
    for resource, (placed, load, name) in enumerate(instances, len(problem.arcs)):
        limit = problem.kinds[placed.kind].max_load
        if not within(load, limit):
            when = _at_peak(problem, figures, resource, names)
            predicate = f"takes {load:g} of at most {limit:g} Mbit/s{when}"
            yield _finding("instance_load", name, predicate)
        if not problem.nodes[placed.node].resources:
            where = problem.nodes[placed.node].id
            yield _finding("node_resources", name, f"runs on {where}, which only routes")
        if (node := problem.nodes[placed.node]).state != "up":
            yield _finding(node.state, name, f"runs on {node.id}, which is {node.state}")
        if placed.kept != NEW:
            if placed.kept in claimed or placed != problem.running.instances[placed.kept]:
                yield _finding("repeated_instance", name, "is not the running instance of that id")
            claimed.add(placed.kept)


def _node_violations(problem: Problem, figures: Evaluation) -> Iterator[Finding]:
    for index, used in figures.node_use.items():
        node = problem.nodes[index]
        for name, amount in used.items():
            capacity = node.resources.get(name, 0.0)
            if not within(amount, capacity):
                yield _finding("node_resources", node.id, f"uses {amount:g} of {capacity:g} {name}")


def _count_violations(problem: Problem, solution: Solution) -> Iterator[Finding]:
    counts = problem.count_instances(solution.instances)
    for (vnf, node), most in problem.count_limits.items():
        if (count := counts[vnf, node]) > most:
            name = problem.vnfs[vnf].id
            subject = name if node is None else problem.nodes[node].id
            predicate = f"runs {count} instances of {name}, and allows {most}"
            if node is None:
                predicate = f"has {count} instances, and allows {most}"
            yield _finding("max_instances", subject, predicate)


def _lock_violations(problem: Problem, solution: Solution) -> Iterator[Finding]:
    current = problem.current
    for index in sorted(current.locked_instances - {placed.kept for placed in solution.instances}):
        yield _finding("locked", current.instance_ids[index], "is locked, but does not run")
    if current.locked_demands:
        for index in sorted(current.locked_demands.intersection(moved_demands(problem, solution))):
            yield _about("locked", problem.demands[index], "is locked, but its route differs")


def _limit_violations(problem: Problem, figures: Evaluation) -> Iterator[Finding]:
    for name, limit in problem.limits.items():
        value = figures.metrics.get(name, 0.0)
        if not within(value, limit):
            yield _finding("limit", name, f"is {value:g}, above its limit of {limit:g}")
