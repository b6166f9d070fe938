"""From an evaluated solution back to the user's names."""

from functools import lru_cache
from typing import Any

from app.model.problem import Problem
from app.model.solution import Flow, Solution
from app.plan.figures import Evaluation
from app.plan.naming import name_instances
from app.schema.request import MAX_PATHS

Fields = dict[str, Any]


@lru_cache(maxsize=1 << 16)  # a large plan repeats the same few figures
def rounded(number: float) -> float:
    """Drops the noise of binary arithmetic, so that 0.1 + 0.2 reads 0.3."""
    return float(f"{number:.12g}")


def render_figures(problem: Problem, figures: Evaluation, names: list[str] | None = None) -> Fields:
    """The fields of `PlanFigures`, as plain data: one validation of it all is the quickest."""
    names = names or name_instances(problem, figures.solution)
    instances = _instances(problem, figures, names)
    flows = zip(figures.solution.flows, figures.flow_rates, figures.flow_latencies, strict=True)
    routes: list[Fields] = []
    backups: list[Fields] = []
    for flow, rates, latency in flows:
        own = backups if problem.demands[flow.demand].is_backup else routes
        own.append(_route(problem, instances, flow, rates, latency))
    if problem.states_availability:
        availabilities = _availabilities(problem, figures.solution)
        for route in routes:
            route["availability"] = availabilities[route["demand"]]
    return {
        "metrics": {name: rounded(value) for name, value in figures.metrics.items()},
        "instances": instances,
        "routes": routes,
        "backups": backups,
        "links": _links(problem, figures),
        "nodes": [
            {"node": problem.nodes[node].id, "used": {name: rounded(used[name]) for name in used}}
            for node, used in sorted(figures.node_use.items())
        ],
        "cost_breakdown": (
            {part: rounded(cost) for part, cost in figures.costs}
            if problem.priced and figures.costs
            else None
        ),
        "violations": figures.violations,
        "warnings": current_warnings(problem),
    }


def current_warnings(problem: Problem) -> list[str]:
    return [f"Dropped from `current`: {finding.detail}." for finding in problem.current.dropped]


def _availabilities(problem: Problem, solution: Solution) -> dict[str, float | None]:
    """By demand. They are not rounded, since the digits that matter come last."""
    flows_of: dict[str, list[Flow]] = {}
    for flow in solution.flows:
        flows_of.setdefault(problem.demands[flow.demand].id, []).append(flow)
    return {
        name: 1 - problem.hazards.unavailability(flows, solution.instances)
        if len(flows) <= MAX_PATHS
        else None
        for name, flows in flows_of.items()
    }


def _instances(problem: Problem, figures: Evaluation, names: list[str]) -> list[Fields]:
    return [
        {
            "id": names[index],
            "vnf": problem.vnfs[problem.kinds[placed.kind].vnf].id,
            "node": problem.nodes[placed.node].id,
            "flavor": problem.kinds[placed.kind].flavor,
            "load_mbps": rounded(figures.instance_loads[index]),
            "latency_ms": rounded(figures.instance_latencies[index]),
            "locked": placed.kept in problem.current.locked_instances,
        }
        for index, placed in enumerate(figures.solution.instances)
    ]


def _route(
    problem: Problem,
    instances: list[Fields],
    flow: Flow,
    rates: list[float],
    latency: tuple[float, float],
) -> Fields:
    demand = problem.demands[flow.demand]
    links_ms, vnfs_ms = latency
    return {
        "demand": demand.id,
        "share": min(flow.share, 1.0),
        "path": [problem.nodes[node].id for node in problem.path(flow)],
        "links": [problem.link_ids[problem.arcs[arc].link] for arc in flow.arcs],
        "rates_mbps": [rounded(rate) for rate in rates],
        "functions": [
            {
                "step": step,
                "vnf": instances[instance]["vnf"],
                "instance": instances[instance]["id"],
                "hop": hop,
                "share": min(share, 1.0),
                "latency_ms": instances[instance]["latency_ms"],
            }
            for step, instance, hop, share in flow.visits
        ],
        "latency": {
            "links_ms": rounded(links_ms),
            "vnfs_ms": rounded(vnfs_ms),
            "total_ms": rounded(links_ms + vnfs_ms),
            "limit_ms": None if demand.max_latency == float("inf") else demand.max_latency,
        },
        "locked": flow.demand in problem.current.locked_demands,
    }


def _links(problem: Problem, figures: Evaluation) -> list[Fields]:
    return [
        {
            "link": problem.link_ids[arc.link],
            "source": problem.nodes[arc.tail].id,
            "target": problem.nodes[arc.head].id,
            "load_mbps": rounded(figures.arc_loads[index]),
            "utilization": rounded(figures.utilizations[index]),
        }
        for index, arc in enumerate(problem.arcs)
        if figures.utilizations[index] > 0
    ]
