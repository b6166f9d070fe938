"""What must change in a running plan, and what cannot change within a limit on changes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

import numpy as np

from app.model.arrays import Floats
from app.model.capacity import supply
from app.model.problem import Problem
from app.model.solution import Flow
from app.model.tolerance import ROUNDING, TOLERANCE
from app.plan.figures import Evaluation, measure
from app.plan.route_checks import route_faults
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.packing import most_value
from app.solver.counting.removals import Load, fewest_removals
from app.solver.counting.requirements import Requirements


def least_changes(counting: InstanceCounts, seconds: float = 0.0) -> float:
    """Adds up the instances that must stop or start, and the demands that must move."""
    problem = counting.problem
    if not problem.has_current:
        return 0.0
    doomed = _doomed_instances(problem)
    viable = [placed for i, placed in enumerate(problem.current.instances) if i not in doomed]
    running = Counter(problem.kinds[placed.kind].vnf for placed in viable)
    started = sum(max(0, count - running[vnf]) for vnf, count in enumerate(counting.counts))
    stopped = len(doomed) + max(
        fewest_removals(_crowded_nodes(problem, doomed)),
        fewest_removals(_exceeded_caps(counting, doomed)),
    )
    changes = started + stopped + least_moved(counting.requirements, seconds)
    return changes or float(_lacks_room(counting.requirements))


def least_kept(requirements: Requirements, prices: Floats) -> float:
    """The price of the running instances that the limit on changes leaves no way to stop."""
    problem = requirements.problem
    if "changes" not in requirements.caps or not problem.current.instances:
        return 0.0
    # To stop an instance is one change, and each of its demands one more, shared with its others.
    effort = np.ones(len(problem.current.instances))
    for flows in _paying_flows(requirements).values():
        used = list({visit.instance for flow in flows for visit in flow.visits})
        effort[used] += 1 / max(1, len(used))
    worth = prices[[placed.kind for placed in problem.current.instances]]
    stoppable = np.where(effort <= requirements.caps["changes"], worth, 0.0)
    budget = math.floor(requirements.caps["changes"]) * (1 + ROUNDING)
    return float(worth.sum()) * (1 - ROUNDING) - most_value(stoppable, effort, budget)


def _paying_flows(requirements: Requirements) -> dict[int, list[Flow]]:
    """The running flows, but for those of demands that may be withdrawn as no change."""
    problem = requirements.problem
    free = {demand for demand in problem.cut_demands if not requirements.required[demand]}
    return {demand: own for demand, own in problem.running_flows.items() if demand not in free}


def _doomed_instances(problem: Problem) -> set[int]:
    instances = enumerate(problem.current.instances)
    return {index for index, placed in instances if placed.node not in problem.hosts[placed.kind]}


def least_moved(requirements: Requirements, seconds: float = 0.0) -> float:
    """Counts the demands whose route cannot stay, and the fewest that end every overload."""
    problem = requirements.problem
    doomed, running = _doomed_instances(problem), _paying_flows(requirements)
    broken = {
        demand
        for demand, flows in running.items()
        if requirements.hopeless[demand]
        or any(visit.instance in doomed for flow in flows for visit in flow.visits)
        or next(route_faults(problem, problem.current.instances, flows), None)
    }
    sound = [flow for demand, own in running.items() if demand not in broken for flow in own]
    figures = measure(problem, problem.running._replace(flows=sound))
    broken |= _late_demands(requirements, figures)
    return len(broken) + fewest_removals(_overloads(requirements, figures, broken), seconds)


def _lacks_room(requirements: Requirements) -> bool:
    """Whether a new demand has a step that no running instance can take as things stand."""
    problem, tables = requirements.problem, requirements.tables
    new = requirements.required.copy()
    new[list(problem.running_flows)] = False
    if not new.any():
        return False
    room = np.full(len(problem.vnfs), -math.inf)
    flows = [flow for own in _paying_flows(requirements).values() for flow in own]
    for index, load in enumerate(_running_loads(requirements, flows)):
        kind = problem.kinds[problem.current.instances[index].kind]
        room[kind.vnf] = max(room[kind.vnf], kind.load_limit - sum(load.values()))
    return bool((new[tables.step_demand] & (tables.step_whole > room[tables.step_vnf])).any())


def _late_demands(requirements: Requirements, figures: Evaluation) -> set[int]:
    """The demands whose running route is too slow even through idle instances."""
    problem = requirements.problem
    idle = [problem.kinds[placed.kind].latency(0.0) for placed in problem.current.instances]
    late = set()
    for flow, (on_links, _) in zip(figures.solution.flows, figures.flow_latencies, strict=True):
        in_vnfs = {visit.step: idle[visit.instance] for visit in flow.visits}
        if on_links + sum(in_vnfs.values()) > requirements.tables.latency_limit[flow.demand]:
            late.add(flow.demand)
    return late


def _overloads(requirements: Requirements, figures: Evaluation, moved: set[int]) -> Iterator[Load]:
    problem, room, flows = requirements.problem, requirements.arc_room, figures.solution.flows
    full = np.flatnonzero(np.array(figures.arc_loads) > room).tolist()
    on_arc: dict[int, dict[int, float]] = {arc: defaultdict(float) for arc in full}
    for flow, rates in zip(flows, figures.flow_rates, strict=True):
        for arc, rate in zip(flow.arcs, rates.on_arcs, strict=True):
            if arc in on_arc and flow.demand not in moved:
                on_arc[arc][flow.demand] += rate * _least_share(flow.share) / flow.share
    for arc, loads in on_arc.items():
        yield Load(loads, room[arc])
    on_instance = _running_loads(requirements, [flow for flow in flows if flow.demand not in moved])
    for placed, loads in zip(problem.current.instances, on_instance, strict=True):
        yield Load(loads, problem.kinds[placed.kind].load_limit)


def _running_loads(requirements: Requirements, flows: list[Flow]) -> list[dict[int, float]]:
    """By running instance and demand: the least load while these sound flows stay."""
    tables = requirements.tables
    loads: list[dict[int, float]] = [
        defaultdict(float) for _ in requirements.problem.current.instances
    ]
    for flow in flows:
        rates = tables.step_rate[tables.first_step[flow.demand] :]
        for step, instance, _, share in flow.visits:
            part = _least_share(flow.share) * _least_share(share)
            loads[instance][flow.demand] += rates[step] * part
    return loads


def _least_share(share: float) -> float:
    """A part of a demand may shrink by the tolerance without the demand having moved."""
    return share if share == 1 else max(0.0, share - TOLERANCE)


def _crowded_nodes(problem: Problem, doomed: set[int]) -> Iterator[Load]:
    use: dict[tuple[int, str], dict[int, float]] = defaultdict(dict)
    for index, placed in enumerate(problem.current.instances):
        if index not in doomed:
            for name, amount in problem.kinds[placed.kind].resources.items():
                use[placed.node, name][index] = amount
    for (node, name), amounts in use.items():
        yield Load(amounts, supply(problem, node, name))


def _exceeded_caps(counting: InstanceCounts, doomed: set[int]) -> Iterator[Load]:
    instances = list(enumerate(counting.problem.current.instances))
    for name in ("cpu", "instances"):
        prices = counting.prices(name)
        use = {index: prices[placed.kind] for index, placed in instances if index not in doomed}
        yield Load(use, counting.requirements.caps.get(name, math.inf))
