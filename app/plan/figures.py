"""The loads, latencies and metrics of a solution, whether or not it is valid."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import mul

from app.model.loads import Rates, Scenario, add_up, flow_rates
from app.model.objectives import UNSERVED, UTILIZATION, rank_of
from app.model.problem import Problem
from app.model.routes import link_latency
from app.model.solution import NEW, Flow, Solution
from app.model.states import Excused
from app.plan.changes import count_changes
from app.plan.route_checks import shortfall
from app.schema.plan import Lack
from app.schema.result import CostBreakdown, Finding


@dataclass
class Evaluation:
    solution: Solution
    arc_loads: list[float]
    """Without reserved traffic."""
    instance_loads: list[float]
    utilizations: list[float] = field(default_factory=list)
    instance_latencies: list[float] = field(default_factory=list)
    peaks: Sequence[Scenario] = ()
    """As in `Loads`."""
    flow_rates: list[Rates] = field(default_factory=list)
    flow_latencies: list[tuple[float, float]] = field(default_factory=list)
    """By flow: on links, and in VNFs."""
    node_use: dict[int, dict[str, float]] = field(default_factory=dict)
    unserved: list[int] = field(default_factory=list)
    degraded: dict[int, Lack] = field(default_factory=dict)
    """By excused demand."""
    costs: CostBreakdown | None = None
    metrics: dict[str, float] = field(default_factory=dict)
    """Every objective; `changes` with a running plan, and the problem's `ranks`."""
    violations: list[Finding] = field(default_factory=list)


def measure(problem: Problem, solution: Solution) -> Evaluation:
    figures = measure_loads(problem, solution)
    figures.utilizations = [
        (load + arc.reserved) / arc.capacity
        for arc, load in zip(problem.arcs, figures.arc_loads, strict=True)
    ]
    figures.instance_latencies = [
        problem.kinds[placed.kind].latency(load)
        for placed, load in zip(solution.instances, figures.instance_loads, strict=True)
    ]
    figures.flow_latencies = [
        (known.link_latency if known else link_latency(problem, flow), _vnf_latency(figures, flow))
        for flow, known in zip(solution.flows, problem.as_running(solution.flows), strict=True)
    ]
    served = {flow.demand for flow in solution.flows}
    figures.unserved = [index for index in problem.demand_index.values() if index not in served]
    figures.degraded = dict(_degraded(problem, solution)) if problem.excuses else {}
    figures.costs = _costs(problem, figures)
    figures.metrics = _metrics(problem, figures, figures.costs)
    return figures


def measure_loads(problem: Problem, solution: Solution) -> Evaluation:
    """Only the rates, and the loads on arcs, instances and nodes."""
    flows = zip(solution.flows, problem.as_running(solution.flows), strict=True)
    rates = [known.rates if known else flow_rates(problem, flow) for flow, known in flows]
    loads = add_up(problem, solution, rates)
    return Evaluation(
        solution,
        loads.arcs,
        loads.instances,
        peaks=loads.peaks,
        flow_rates=rates,
        node_use=loads.nodes,
    )


def _degraded(problem: Problem, solution: Solution) -> Iterator[tuple[int, Lack]]:
    flows = {flow.demand: flow for flow in solution.flows}
    for index in problem.demand_index.values():
        demand = problem.demands[index]
        if index not in flows:
            if demand.excused is Excused.ROUTE:
                yield index, "route"
        elif demand.excused:
            lack = shortfall(problem, solution.instances, flows[index], flows.get(demand.partner))
            if lack and demand.excused >= Excused[lack.upper()]:
                yield index, lack


def _vnf_latency(figures: Evaluation, flow: Flow) -> float:
    slowest: dict[int, float] = {}
    for step, instance, _, _ in flow.visits:
        latency = figures.instance_latencies[instance]
        if latency > slowest.get(step, 0.0):
            slowest[step] = latency
    return sum(slowest.values(), 0.0)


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
    metrics |= dict.fromkeys(problem.ranks, 0.0)
    short = [problem.demands[i].partner for i, lack in figures.degraded.items() if lack != "route"]
    for demand in (problem.demands[index] for index in figures.unserved + short):
        if (rank := rank_of(demand) or UNSERVED) in metrics:
            metrics[rank] += demand.priority
    return metrics
