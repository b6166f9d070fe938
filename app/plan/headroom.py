"""How far all rates can grow before a plan breaks a capacity or a latency bound."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from app.model.loads import node_use
from app.model.problem import Problem
from app.model.solution import Flow
from app.model.tolerance import within
from app.plan.figures import Evaluation


class Break(NamedTuple):
    """The violation that rates above `factor` times today's would bring."""

    factor: float
    kind: str
    subject: str


def first_to_break(problem: Problem, figures: Evaluation, names: list[str]) -> Break | None:
    breaks = [*_of_links(problem, figures), *_of_instances(problem, figures, names)]
    breaks += _of_nodes(problem, figures)
    first = min(breaks, key=lambda each: each.factor, default=Break(math.inf, "", ""))
    if figures.violations or any(kind.load_dependent for kind in problem.kinds):
        for flow, (on_links, _) in zip(figures.solution.flows, figures.flow_latencies, strict=True):
            demand = problem.demands[flow.demand]
            if demand.hard_latency < math.inf:
                factor = _in_time_up_to(problem, figures, flow, on_links, first.factor)
                first = Break(factor, "latency", demand.id) if factor < first.factor else first
    return first if first.factor < math.inf else None


def _growth(limit: float, fixed: float, growing: float) -> float:
    """The highest factor for `growing` that keeps the sum of the two within a limit."""
    if growing > 0:
        return max(0.0, (limit - fixed) / growing)
    return math.inf if within(fixed, limit) else 0.0


def _of_links(problem: Problem, figures: Evaluation) -> Iterator[Break]:
    for arc, load in zip(problem.arcs, figures.arc_loads, strict=True):
        if load or arc.reserved:
            factor = _growth(arc.capacity, arc.reserved, load)
            yield Break(factor, "link_capacity", problem.link_ids[arc.link])


def _of_instances(problem: Problem, figures: Evaluation, names: list[str]) -> Iterator[Break]:
    instances = figures.solution.instances
    for placed, load, name in zip(instances, figures.instance_loads, names, strict=True):
        yield Break(_growth(problem.kinds[placed.kind].max_load, 0.0, load), "instance_load", name)


def _of_nodes(problem: Problem, figures: Evaluation) -> Iterator[Break]:
    hosted = node_use(problem, figures.solution, [])
    for index, used in figures.node_use.items():
        node = problem.nodes[index]
        for name, amount in used.items():
            fixed = hosted.get(index, {}).get(name, 0.0)
            factor = _growth(node.resources.get(name, 0.0), fixed, amount - fixed)
            yield Break(factor, "node_resources", node.id)


def _in_time_up_to(
    problem: Problem, figures: Evaluation, flow: Flow, on_links: float, factor: float
) -> float:
    """The highest factor, up to this one, at which a flow keeps its bound.

    Its latency is convex and piecewise linear in the factor, so Newton's method ends at the root.
    """
    lines: dict[int, list[tuple[float, float]]] = {}
    for step, instance, _, _ in flow.visits:
        load, placed = figures.instance_loads[instance], figures.solution.instances[instance]
        pieces = problem.kinds[placed.kind].pieces
        lines.setdefault(step, [(0.0, 0.0)]).extend((slope * load, at_0) for slope, at_0 in pieces)
    while True:
        highest = [_highest(own, factor) for own in lines.values()]
        slope, at_0 = (sum(line[part] for line in highest) for part in (0, 1))
        root = _growth(problem.demands[flow.demand].hard_latency, on_links + at_0, slope)
        if root >= factor:
            return factor
        factor = root


def _highest(lines: list[tuple[float, float]], at: float) -> tuple[float, float]:
    return max(lines) if at == math.inf else max(lines, key=lambda line: line[0] * at + line[1])
