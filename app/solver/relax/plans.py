"""From a solution of the flow relaxation to a plan, which only the evaluator can vouch for."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from app.plan.problem import UNSERVED
from app.plan.solution import NEW, Flow, Placed, Solution, Visit
from app.solver.relax.arrays import Floats
from app.solver.relax.flows import FlowModel
from app.solver.relax.graph import NONE, Edges, RouteGraph
from app.solver.relax.tables import Tables


class _Stop(NamedTuple):
    share: float
    demand: int
    step: int


def plan_from(tables: Tables, model: FlowModel, values: Floats, metric: str) -> Solution:
    """Takes each demand's main path, and packs the steps at each site into its instances."""
    paths = list(_main_paths(model.graph, values))
    stops: dict[tuple[int, int], list[_Stop]] = defaultdict(list)
    for path in paths:
        for edge in path[path["step"] != NONE]:
            stops[edge["kind"], edge["node"]].append(_Stop(*edge[["share", "demand", "step"]]))
    pools = model.pools
    counts = np.bincount(pools.site, values[pools.columns], pools.site_count).round().astype(int)
    running: dict[tuple[int, int], list[int]] = defaultdict(list)
    current = tables.problem.current
    for index, placed in enumerate(current.instances):
        running[placed.kind, placed.node].append(index)
    instances: list[Placed] = []
    instance_of: dict[int, int] = {}
    for kind, node, count in zip(pools.kind.tolist(), pools.node.tolist(), counts, strict=False):
        kept = sorted(running[kind, node], key=lambda i: i not in current.locked_instances)
        for position, steps in enumerate(_pack(stops[kind, node], count)):
            instance_of |= dict.fromkeys(steps, len(instances))
            instances.append(Placed(kind, node, kept[position] if position < len(kept) else NEW))
    connect = _connector(tables, metric)
    return Solution(instances, [_flow(tables, path, instance_of, connect) for path in paths])


def _main_paths(graph: RouteGraph, values: Floats) -> Iterator[Edges]:
    used = np.flatnonzero(values[: len(graph.edges)] > 1e-6)
    edges = graph.edges[used]
    finder = graph.digraph(used, 1 / values[used])
    between = {
        ends: index
        for index, ends in sorted(
            enumerate(edges[["tail", "head"]].tolist()), key=lambda pair: values[used[pair[0]]]
        )
    }
    for states in finder.paths(graph.starts, graph.ends):
        path = edges[[between[ends] for ends in zip(states, states[1:], strict=False)]]
        if len(path) and not path[UNSERVED].any():
            yield path


def _pack(stops: list[_Stop], count: int) -> list[list[int]]:
    """The steps on each instance: largest first into the fullest that has room."""
    bins: list[list[int]] = [[] for _ in range(count)]
    filled = [0.0] * count
    for stop in sorted(stops, reverse=True):
        fitting = [index for index, level in enumerate(filled) if level + stop.share <= 1]
        if not fitting:
            fitting = [len(bins)]
            bins.append([])
            filled.append(0.0)
        chosen = max(fitting, key=filled.__getitem__)
        bins[chosen].append(int(stop.step))
        filled[chosen] += stop.share
    return bins


def _connector(tables: Tables, metric: str) -> Callable[[int, int], list[int]]:
    """Finds the arcs between two nodes that add least to a metric, and the fastest among them."""
    lengths = tables.arc_lengths.get(metric, tables.arc_latency)
    lengths = lengths + 1e-7 * lengths.max(initial=0) * tables.arc_latency / max(
        1e-9, tables.arc_latency.max(initial=0)
    )
    graph = tables.digraph(lengths)

    def connect(origin: int, destination: int) -> list[int]:
        [nodes] = graph.paths(np.array([origin]), np.array([destination]))
        between = tables.problem.arcs_between
        return [
            min(between[ends], key=lengths.__getitem__)
            for ends in zip(nodes, nodes[1:], strict=False)
        ]

    return connect


def _flow(
    tables: Tables,
    path: Edges,
    instance_of: dict[int, int],
    connect: Callable[[int, int], list[int]],
) -> Flow:
    demand = int(path["demand"][0])
    arcs: list[int] = []
    visits = []
    here = int(tables.source[demand])
    for node, arc, step in path[["node", "arc", "step"]].tolist():
        if step != NONE:
            visits.append(
                Visit(step - int(tables.first_step[demand]), instance_of[step], len(arcs))
            )
        elif arc != NONE:
            arcs.append(arc)
        elif node != here:
            arcs += connect(here, node)
        here = node
    return Flow(demand, tuple(arcs), tuple(visits))
