"""What must change in a running plan, and what cannot change within a limit on changes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from app.plan.figures import Evaluation, measure
from app.plan.problem import Problem
from app.plan.route_checks import route_faults
from app.plan.tolerance import TOLERANCE, allowance
from app.solver.relax.arrays import ROUNDING, Floats
from app.solver.relax.counting import Census
from app.solver.relax.packing import least_weight, most_value, round_up
from app.solver.relax.tables import load_limit
from app.solver.relax.workload import Workload

Excess = tuple[dict[int, float], float]
"""Who loads something, by how much, and the most that it takes."""


def least_changes(census: Census) -> float:
    """Instances that must stop, those that must start, and demands that must move."""
    problem = census.problem
    doomed = _doomed_instances(problem)
    viable = [placed for i, placed in enumerate(problem.current.instances) if i not in doomed]
    running = Counter(problem.kinds[placed.kind].vnf for placed in viable)
    started = sum(max(0, count - running[vnf]) for vnf, count in enumerate(census.counts))
    stopped = len(doomed) + max(
        _fewest_removals(_crowded_nodes(problem, doomed)),
        _fewest_removals(_exceeded_caps(census, doomed)),
    )
    return started + stopped + least_moved(census.workload)


def least_kept(workload: Workload, prices: Floats) -> float:
    """The price of the running instances that the limit on changes leaves no way to stop."""
    problem = workload.problem
    if "changes" not in workload.caps or not problem.current.instances:
        return 0.0
    # To stop an instance is one change, and each of its demands one more, shared with its others.
    effort = np.ones(len(problem.current.instances))
    for flows in problem.running_flows.values():
        used = list({visit.instance for flow in flows for visit in flow.visits})
        effort[used] += 1 / max(1, len(used))
    worth = prices[[placed.kind for placed in problem.current.instances]]
    stoppable = np.where(effort <= workload.caps["changes"], worth, 0.0)
    budget = math.floor(workload.caps["changes"]) * (1 + ROUNDING)
    return float(worth.sum()) * (1 - ROUNDING) - most_value(stoppable, effort, budget)


def _doomed_instances(problem: Problem) -> set[int]:
    hosts = [set(nodes) for nodes in problem.hosts]
    instances = enumerate(problem.current.instances)
    return {index for index, placed in instances if placed.node not in hosts[placed.kind]}


def least_moved(workload: Workload) -> float:
    """Demands whose route cannot stay, and the fewest others that end every overload."""
    problem = workload.problem
    doomed = _doomed_instances(problem)
    broken = {
        demand
        for demand, flows in problem.running_flows.items()
        if workload.hopeless[demand]
        or any(visit.instance in doomed for flow in flows for visit in flow.visits)
        or next(route_faults(problem, problem.current.instances, flows), None)
    }
    sound = [flow for flow in problem.current.flows if flow.demand not in broken]
    figures = measure(problem, problem.running._replace(flows=sound))
    broken |= _late_demands(workload, figures)
    return len(broken) + _fewest_removals(_overloads(workload, figures, broken))


def _late_demands(workload: Workload, figures: Evaluation) -> set[int]:
    """Those whose running route is too slow even through idle instances."""
    problem = workload.problem
    idle = [problem.kinds[placed.kind].latency(0.0) for placed in problem.current.instances]
    late = set()
    for flow, (on_links, _) in zip(figures.solution.flows, figures.flow_latencies, strict=True):
        in_vnfs = {visit.step: idle[visit.instance] for visit in flow.visits}
        if on_links + sum(in_vnfs.values()) > workload.tables.latency_limit[flow.demand]:
            late.add(flow.demand)
    return late


def _overloads(workload: Workload, figures: Evaluation, moved: set[int]) -> Iterator[Excess]:
    problem, tables = workload.problem, workload.tables
    on_arc: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    on_instance: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    room = workload.arc_room
    full = set(np.flatnonzero(np.array(figures.arc_loads) > room).tolist())
    for flow, rates in zip(figures.solution.flows, figures.flow_rates, strict=True):
        if flow.demand in moved:
            continue
        # A demand stays although its shares differ by the tolerance, and so its loads.
        kept = 1.0 if flow.share == 1 else max(0.0, 1 - TOLERANCE / flow.share)
        for arc, rate in zip(flow.arcs, rates, strict=True):
            if arc in full:
                on_arc[arc][flow.demand] += rate * kept
        step_rates = tables.step_rate[tables.first_step[flow.demand] :]
        for step, instance, _, share in flow.visits:
            part = flow.share * kept * (1.0 if share == 1 else max(0.0, share - TOLERANCE))
            on_instance[instance][flow.demand] += step_rates[step] * part
    for arc, loads in on_arc.items():
        yield loads, room[arc]
    for instance, loads in on_instance.items():
        yield loads, load_limit(problem.kinds[problem.current.instances[instance].kind])


def _crowded_nodes(problem: Problem, doomed: set[int]) -> Iterator[Excess]:
    use: dict[tuple[int, str], dict[int, float]] = defaultdict(dict)
    for index, placed in enumerate(problem.current.instances):
        if index not in doomed:
            for name, amount in problem.kinds[placed.kind].resources.items():
                use[placed.node, name][index] = amount
    for (node, name), amounts in use.items():
        yield amounts, allowance(problem.nodes[node].resources.get(name, 0.0))


def _exceeded_caps(census: Census, doomed: set[int]) -> Iterator[Excess]:
    instances = list(enumerate(census.problem.current.instances))
    for name in ("cpu", "instances"):
        prices = census.prices(name)
        use = {index: prices[placed.kind] for index, placed in instances if index not in doomed}
        yield use, census.workload.caps.get(name, math.inf)


def _fewest_removals(excesses: Iterable[Excess]) -> float:
    """To mend them all. Adds up those that have no user in common, the worst first."""
    needs = []
    for loads, limit in excesses:
        if (excess := sum(loads.values()) * (1 - ROUNDING) - limit) > 0:
            least = least_weight(np.array(list(loads.values())), np.ones(len(loads)), excess)
            if math.isinf(least):
                return math.inf
            needs.append((round_up(least), loads))
    total = 0
    counted: set[int] = set()
    for need, loads in sorted(needs, key=lambda pair: -pair[0]):
        if counted.isdisjoint(loads):
            total += need
            counted.update(loads)
    return total
