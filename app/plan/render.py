"""From an evaluated solution back to the user's names."""

import math
from functools import lru_cache
from typing import Any

from app.model.problem import Problem
from app.model.solution import Flow, Solution
from app.plan.figures import Evaluation, link_latency, step_rates
from app.plan.naming import name_instances
from app.plan.running import RunningFact
from app.schema.plan import Route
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
    routes, backups = _routes(problem, figures, instances)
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


def _routes(
    problem: Problem, figures: Evaluation, instances: list[Fields]
) -> tuple[list[Fields | Route], list[Fields | Route]]:
    """Routes and backups. One that `current` states just as it would be written is used again."""
    solution, current = figures.solution, problem.current
    availabilities = _availabilities(problem, solution) if problem.states_availability else {}
    first_ids = [each["id"] for each in instances[: len(current.instances)]]
    stated = _stated(problem) if first_ids == current.instance_ids else {}
    latencies = [each["latency_ms"] for each in instances]
    routes: list[Fields | Route] = []
    backups: list[Fields | Route] = []
    flows = zip(solution.flows, figures.flow_rates, figures.flow_latencies, strict=True)
    for flow, rates, (links_ms, vnfs_ms) in flows:
        demand = problem.demands[flow.demand]
        own = backups if demand.is_backup else routes
        locked = flow.demand in current.locked_demands
        availability = None if demand.is_backup else availabilities.get(demand.id)
        if entry := stated.get(id(flow)):
            passed = [latencies[visit.instance] for visit in flow.visits]
            total_ms, (known, says) = rounded(links_ms + vnfs_ms), entry
            if says == (passed, rounded(vnfs_ms), total_ms, locked, availability):
                own.append(known)
                continue
        route = _route(problem, instances, flow, rates, (links_ms, vnfs_ms))
        route["locked"], route["availability"] = locked, availability
        own.append(route)
    return routes, backups


@RunningFact
def _stated(problem: Problem, flow: Flow, route: Route) -> tuple[Route, object] | None:
    """The entry, with its figures that depend on the rest of the plan, if its own are all right."""
    latency, limit = route.latency, problem.demands[flow.demand].max_latency
    if latency is None or route.links is None or any(f.vnf is None for f in route.functions):
        return None
    rates = list(map(rounded, step_rates(problem, flow)[0]))
    own = (rates, rounded(link_latency(problem, flow)), None if limit == math.inf else limit)
    if own != (route.rates_mbps, latency.links_ms, latency.limit_ms):
        return None
    passed = [function.latency_ms for function in route.functions]
    return route, (passed, latency.vnfs_ms, latency.total_ms, route.locked, route.availability)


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
            "limit_ms": None if demand.max_latency == math.inf else demand.max_latency,
        },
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
