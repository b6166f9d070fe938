"""What holds a plan back: the busiest links, what is full, tight bounds and reached limits."""

import heapq
from collections.abc import Iterator
from itertools import islice

from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.tolerance import within
from app.plan.figures import Evaluation
from app.plan.naming import name_instances
from app.schema.result import Finding

MAX_OF_A_KIND = 25
# A latency or a load that takes this share of its limit is at the limit.
TIGHT = 0.99


def find_bottlenecks(problem: Problem, evaluation: Evaluation) -> list[Finding]:
    return [
        finding
        for find in (_busiest_links, _full_nodes, _full_instances, _tight_demands, _reached_limits)
        for finding in islice(find(problem, evaluation), MAX_OF_A_KIND)
    ]


def _busiest_links(problem: Problem, evaluation: Evaluation) -> Iterator[Finding]:
    peak = evaluation.metrics[UTILIZATION]
    for index, utilization in enumerate(evaluation.utilizations):
        if utilization > 0 and within(peak, utilization):
            arc = problem.arcs[index]
            load = evaluation.arc_loads[index] + arc.reserved
            detail = (
                f"{problem.arc_name(index)} carries {load:g} of {arc.capacity:g} Mbit/s:"
                f" {100 * utilization:.3g}%, the highest utilization"
            )
            yield Finding(kind="link_capacity", subject=problem.link_ids[arc.link], detail=detail)


def _full_nodes(problem: Problem, evaluation: Evaluation) -> Iterator[Finding]:
    """A node is full when none of the kinds of instance that it runs would fit once more."""
    kinds_on: dict[int, set[int]] = {}
    for placed in evaluation.solution.instances:
        kinds_on.setdefault(placed.node, set()).add(placed.kind)
    for index, used in sorted(evaluation.node_use.items()):
        node = problem.nodes[index]
        has = {name: node.resources.get(name, 0.0) for name in used}
        needs = [problem.kinds[kind].resources for kind in kinds_on.get(index, ())]
        lacking = [
            {name for name in need if not within(used[name] + need[name], has[name])}
            for need in needs
        ]
        short = {name for name in used if 0 < has[name] <= used[name]}
        if all(lacking):
            short = short.union(*lacking)
        if short:
            uses = [f"{used[name]:g} of {has[name]:g} {name}" for name in sorted(short)]
            detail = f"{node.id} is full: it uses {', '.join(uses)}"
            yield Finding(kind="node_resources", subject=node.id, detail=detail)


def _full_instances(problem: Problem, evaluation: Evaluation) -> Iterator[Finding]:
    loads, names = evaluation.instance_loads, name_instances(problem, evaluation.solution)
    limits = [problem.kinds[placed.kind].max_load for placed in evaluation.solution.instances]
    full = [index for index, load in enumerate(loads) if load >= TIGHT * limits[index]]
    for index in sorted(full, key=lambda index: -loads[index] / limits[index]):
        detail = f"{names[index]} is full: it takes {loads[index]:g} of {limits[index]:g} Mbit/s"
        yield Finding(kind="instance_load", subject=names[index], detail=detail)


def _tight_demands(problem: Problem, evaluation: Evaluation) -> Iterator[Finding]:
    slowest: dict[int, float] = {}
    flows = evaluation.solution.flows
    for flow, (links, vnfs) in zip(flows, evaluation.flow_latencies, strict=True):
        if links + vnfs > TIGHT * problem.demands[flow.demand].max_latency:
            slowest[flow.demand] = max(links + vnfs, slowest.get(flow.demand, 0.0))

    def slack(index: int) -> float:
        return problem.demands[index].max_latency - slowest[index]

    for index in heapq.nsmallest(MAX_OF_A_KIND, slowest, key=slack):
        demand = problem.demands[index]
        bound = "bound" if demand.penalty is None else "soft bound"
        detail = (
            f"{demand.title} takes {slowest[index]:g} ms; its {bound} is {demand.max_latency:g} ms"
        )
        yield Finding(kind="latency", subject=demand.id, detail=detail)


def _reached_limits(problem: Problem, evaluation: Evaluation) -> Iterator[Finding]:
    for name, limit in problem.limits.items():
        if within(limit, evaluation.metrics.get(name, 0.0)):
            yield Finding(kind="limit", subject=name, detail=f"{name} is at its limit of {limit:g}")
