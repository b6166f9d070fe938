"""The loads, latencies and metrics of a solution, whether or not it is valid."""

from dataclasses import dataclass, field
from operator import mul

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.model.solution import NEW, Flow, Solution
from app.plan.changes import count_changes
from app.schema.result import CostBreakdown, Finding


@dataclass
class Evaluation:
    solution: Solution
    arc_loads: list[float]
    """Without reserved traffic."""
    instance_loads: list[float]
    utilizations: list[float] = field(default_factory=list)
    instance_latencies: list[float] = field(default_factory=list)
    flow_rates: list[list[float]] = field(default_factory=list)
    flow_latencies: list[tuple[float, float]] = field(default_factory=list)
    """By flow: on links, and in VNFs."""
    node_use: dict[int, dict[str, float]] = field(default_factory=dict)
    unserved: list[int] = field(default_factory=list)
    costs: CostBreakdown | None = None
    metrics: dict[str, float] = field(default_factory=dict)
    """Every objective; `changes` with a running plan, `unserved_priority` with optional demands."""
    violations: list[Finding] = field(default_factory=list)


def measure(problem: Problem, solution: Solution) -> Evaluation:
    figures = Evaluation(solution, [0.0] * len(problem.arcs), [0.0] * len(solution.instances))
    figures.flow_rates = [_carry(problem, figures, flow) for flow in solution.flows]
    figures.utilizations = [
        (load + arc.reserved) / arc.capacity
        for arc, load in zip(problem.arcs, figures.arc_loads, strict=True)
    ]
    figures.instance_latencies = [
        problem.kinds[placed.kind].latency(load)
        for placed, load in zip(solution.instances, figures.instance_loads, strict=True)
    ]
    figures.flow_latencies = [_latency(problem, figures, flow) for flow in solution.flows]
    figures.node_use = _node_use(problem, figures)
    served = {flow.demand for flow in solution.flows}
    figures.unserved = [index for index in problem.demand_index.values() if index not in served]
    figures.costs = _costs(problem, figures)
    figures.metrics = _metrics(problem, figures, figures.costs)
    return figures


def step_rates(problem: Problem, flow: Flow) -> tuple[list[float], list[float]]:
    """A flow's rate on each of its arcs, and into each instance that it visits."""
    demand = problem.demands[flow.demand]
    on_arcs: list[float] = []
    on_visits: list[float] = []
    entering = leaving = demand.bandwidth * flow.share
    last_step = -1
    for step, _, hop, share in flow.visits:
        if step != last_step and step < len(demand.chain.vnfs):
            on_arcs += [leaving] * (min(hop, len(flow.arcs)) - len(on_arcs))
            entering, leaving = leaving, leaving * problem.rate_factors[demand.chain.vnfs[step]]
            last_step = step
        on_visits.append(entering * share)
    on_arcs += [leaving] * (len(flow.arcs) - len(on_arcs))
    return on_arcs, on_visits


def _carry(problem: Problem, figures: Evaluation, flow: Flow) -> list[float]:
    """Adds a flow to the loads, and returns its rate on each arc."""
    on_arcs, on_visits = step_rates(problem, flow)
    for arc, rate in zip(flow.arcs, on_arcs, strict=True):
        figures.arc_loads[arc] += rate
    for visit, rate in zip(flow.visits, on_visits, strict=True):
        figures.instance_loads[visit.instance] += rate
    return on_arcs


def _latency(problem: Problem, figures: Evaluation, flow: Flow) -> tuple[float, float]:
    slowest: dict[int, float] = {}
    for step, instance, _, _ in flow.visits:
        latency = figures.instance_latencies[instance]
        if latency > slowest.get(step, 0.0):
            slowest[step] = latency
    return sum([problem.arcs[arc].latency for arc in flow.arcs], 0.0), sum(slowest.values(), 0.0)


def _node_use(problem: Problem, figures: Evaluation) -> dict[int, dict[str, float]]:
    use: dict[int, dict[str, float]] = {}

    def add(node: int, resources: dict[str, float], times: float) -> None:
        used = use.setdefault(node, {})
        for name, amount in resources.items():
            used[name] = used.get(name, 0.0) + amount * times

    for placed in figures.solution.instances:
        add(placed.node, problem.kinds[placed.kind].resources, 1.0)
    if any(node.routing_load for node in problem.nodes):
        for arc, load in zip(problem.arcs, figures.arc_loads, strict=True):
            for node in (arc.tail, arc.head):
                if load and problem.nodes[node].routing_load:
                    add(node, problem.nodes[node].routing_load, load)
    return use


def _costs(problem: Problem, figures: Evaluation) -> CostBreakdown:
    instances, flows = figures.solution
    active = sum(problem.active_price(node) for node in {placed.node for placed in instances})
    hosting = sum(problem.hosting_price(placed.kind, placed.node) for placed in instances)
    routing = sum(map(mul, problem.routing_prices, figures.arc_loads))
    delays = zip(flows, figures.flow_latencies, strict=True)
    penalties = sum(f.share * problem.demands[f.demand].lateness_cost(sum(ms)) for f, ms in delays)
    started = [problem.kinds[placed.kind] for placed in instances if placed.kept == NEW]
    carried = zip(problem.arcs, figures.arc_loads, strict=True)
    tolls = 0.0
    if any(arc.toll for arc in problem.arcs):
        tolls = sum(flow.share * problem.arcs[arc].toll for flow in flows for arc in flow.arcs)
    return CostBreakdown(
        deployment=sum(kind.deployment_cost for kind in started),
        nodes=active + hosting + routing,
        links=tolls + sum(arc.cost * load for arc, load in carried),
        latency_penalties=penalties,
    )


def _metrics(problem: Problem, figures: Evaluation, costs: CostBreakdown) -> dict[str, float]:
    instances, flows = figures.solution
    delays = zip(flows, figures.flow_latencies, strict=True)
    metrics: dict[str, float] = {
        UTILIZATION: max(figures.utilizations, default=0.0),
        "cpu": sum(problem.kinds[placed.kind].cpu for placed in instances),
        "instances": len(instances),
        "cost": costs.deployment + costs.nodes + costs.links + costs.latency_penalties,
        "latency": sum(flow.share * (links + vnfs) for flow, (links, vnfs) in delays),
        "hops": sum(flow.share * len(flow.arcs) for flow in flows),
    }
    if problem.has_current:
        metrics["changes"] = count_changes(problem, figures.solution)
    if problem.has_optional:
        metrics[UNSERVED] = sum(problem.demands[index].priority for index in figures.unserved)
    return metrics
