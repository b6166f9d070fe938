"""From an evaluated solution back to the user's names."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

from app.model.arrays import NONE
from app.model.loads import Rates
from app.model.problem import Problem
from app.model.routes import RunningRoute
from app.model.solution import Flow, Solution
from app.plan.figures import Evaluation
from app.plan.headroom import first_to_break
from app.plan.naming import name_instances
from app.schema.plan import Lack, Route
from app.schema.request import MAX_PATHS

Fields = dict[str, Any]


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
        "degraded": [_degraded(problem, *each) for each in figures.degraded.items()],
        "links": _links(problem, figures, names),
        "headroom": _headroom(problem, figures, names),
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
    return [
        *(f"Dropped from `current`: {finding.detail}." for finding in problem.current.dropped),
        *(f"A lock is void: {sentence}." for sentence in problem.current.voided),
        *(warning for rule in problem.rules.all for warning in rule.warnings),
    ]


def _degraded(problem: Problem, index: int, lack: Lack) -> Fields:
    """Its reason is why it is excused. A solve replaces that by why it found nothing better."""
    name = problem.demands[index].id
    excuse, lacks = (
        problem.excuses[name],
        "misses its target" if lack == "availability" else f"has no {lack}",
    )
    return {
        "demand": name,
        "lacks": lack,
        "reason": excuse.reason,
        "detail": f"{name} {lacks}; {excuse.words}",
    }


def _routes(
    problem: Problem, figures: Evaluation, instances: list[Fields]
) -> tuple[list[Fields | Route], list[Fields | Route]]:
    """Routes and backups. One that `current` states just as it would be written is used again."""
    solution, current = figures.solution, problem.current
    availabilities = _availabilities(problem, solution) if problem.states_availability else {}
    first_ids = [each["id"] for each in instances[: len(current.instances)]]
    keeps_ids = first_ids == current.instance_ids
    read_stated_figures(problem)
    round_once = cache(rounded)  # a large plan repeats the same few figures
    latencies = [each["latency_ms"] for each in instances]
    routes: list[Fields | Route] = []
    backups: list[Fields | Route] = []
    running = problem.as_running(solution.flows)
    flows = zip(solution.flows, running, figures.flow_rates, figures.flow_latencies, strict=True)
    for flow, known, rates, (links_ms, vnfs_ms) in flows:
        demand = problem.demands[flow.demand]
        own = backups if demand.is_backup else routes
        locked = flow.demand in current.locked_demands
        availability = None if demand.is_backup else availabilities.get(demand.id)
        if known and keeps_ids:
            passed = [latencies[visit.instance] for visit in flow.visits]
            delays = round_once(vnfs_ms), round_once(links_ms + vnfs_ms)
            if known.stated_figures == (passed, *delays, locked, availability):
                own.append(known.stated)
                continue
        route = _route(problem, instances, flow, rates, (links_ms, vnfs_ms), round_once)
        route["locked"], route["availability"] = locked, availability
        own.append(route)
    return routes, backups


def read_stated_figures(problem: Problem) -> None:
    """Notes what each running route says of the rest of the plan, or nothing if its own figures
    are missing or out of date."""
    for known in problem.running_routes.values():
        if known.stated_figures is None:
            known.stated_figures = _stated_figures(problem, known)


def _stated_figures(problem: Problem, known: RunningRoute) -> tuple[object, ...]:
    route, demand = known.stated, problem.demands[known.flow.demand]
    latency, limit = route.latency, demand.max_latency
    if latency is None or route.links is None or any(f.vnf is None for f in route.functions):
        return ()
    rates = list(map(rounded, known.rates.on_arcs))
    replies = list(map(rounded, known.rates.replies)) if demand.returning else None
    own = (rates, replies, rounded(known.link_latency), None if limit == math.inf else limit)
    if own != (route.rates_mbps, route.return_rates_mbps, latency.links_ms, latency.limit_ms):
        return ()
    passed = [function.latency_ms for function in route.functions]
    return passed, latency.vnfs_ms, latency.total_ms, route.locked, route.availability


def _availabilities(problem: Problem, solution: Solution) -> dict[str, float | None]:
    """By demand. They are not rounded, since the digits that matter come last."""
    flows_of: dict[str, list[Flow]] = {}
    for flow in solution.flows:
        if not (demand := problem.demands[flow.demand]).is_shared:
            flows_of.setdefault(demand.id, []).append(flow)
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
            "peak": _peak(problem, figures, len(problem.arcs) + index, names),
        }
        for index, placed in enumerate(figures.solution.instances)
    ]


def _route(
    problem: Problem,
    instances: list[Fields],
    flow: Flow,
    rates: Rates,
    latency: tuple[float, float],
    rounded: Callable[[float], float],
) -> Fields:
    demand = problem.demands[flow.demand]
    links_ms, vnfs_ms = latency
    return {
        "demand": demand.id,
        "share": min(flow.share, 1.0),
        "path": [problem.nodes[node].id for node in problem.path(flow)],
        "links": [problem.link_ids[problem.arcs[arc].link] for arc in flow.arcs],
        "rates_mbps": [rounded(rate) for rate in rates.on_arcs],
        "return_rates_mbps": list(map(rounded, rates.replies)) if demand.returning else None,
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


def _peak(problem: Problem, figures: Evaluation, resource: int, names: list[str]) -> Fields | None:
    if not figures.peaks:
        return None
    period, failure = figures.peaks[resource]
    peak: Fields = {"period": problem.periods[period]} if problem.periods else {}
    if failure != NONE:
        peak["failure_kind"], peak["failure"] = problem.hazards.name(failure, names)
    return peak or None


def _headroom(problem: Problem, figures: Evaluation, names: list[str]) -> Fields | None:
    first = first_to_break(problem, figures, names)
    return first and {**first._asdict(), "factor": rounded(first.factor)}


def _links(problem: Problem, figures: Evaluation, names: list[str]) -> list[Fields]:
    return [
        {
            "link": problem.link_ids[arc.link],
            "source": problem.nodes[arc.tail].id,
            "target": problem.nodes[arc.head].id,
            "load_mbps": rounded(figures.arc_loads[index]),
            "utilization": rounded(figures.utilizations[index]),
            "peak": _peak(problem, figures, index, names),
        }
        for index, arc in enumerate(problem.arcs)
        if figures.utilizations[index] > 0
    ]
