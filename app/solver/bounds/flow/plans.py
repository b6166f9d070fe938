"""From a solution of the flow relaxation to a plan, which only the evaluator can vouch for."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from app.model.arrays import NONE, Floats
from app.model.layered_graph import Edges, LayeredGraph
from app.model.objectives import UNSERVED
from app.model.solution import Flow, Placed, Solution, Visit
from app.model.tables import Tables
from app.solver.bounds.flow.model import FlowModel

Site = tuple[int, int]
"""A kind and a node."""

_NEGLIGIBLE = 1e-6


def plan_from(tables: Tables, model: FlowModel, values: Floats, metric: str) -> Solution:
    """Takes one path of each demand, and packs the steps at each site into its instances."""
    paths = list(_paths(model.graph, values))
    shares: dict[Site, dict[int, float]] = defaultdict(dict)
    for path in paths:
        for kind, node, step, share in path[["kind", "node", "step", "share"]].tolist():
            shares[kind, node][step] = share
    instances: list[Placed] = []
    instance_of: dict[int, int] = {}
    for site, count in model.pools.counts_in(values).items():
        for steps in _pack(shares[site], count):
            instance_of |= dict.fromkeys(steps, len(instances))
            instances.append(Placed(*site))
    router = _Router(tables, metric)
    return Solution(instances, [router.flow(path, instance_of) for path in paths])


def _paths(graph: LayeredGraph, values: Floats) -> Iterator[Edges]:
    """One path for each served demand. For a split one, it is a path that carries much of it."""
    used = np.flatnonzero(values[: len(graph.edges)] > _NEGLIGIBLE)
    used = used[np.argsort(values[used])]
    edge_between = dict(zip(graph.edges[["tail", "head"]][used].tolist(), used, strict=True))
    for states in graph.digraph(used, 1 / values[used]).paths(graph.starts, graph.ends):
        path = graph.edges[[edge_between[ends] for ends in pairwise(states)]]
        if len(path) and not path[UNSERVED].any():
            yield path


def _pack(shares: dict[int, float], count: int) -> list[list[int]]:
    """The steps on each of at least `count` instances: largest first, into the fullest."""
    bins: list[list[int]] = [[] for _ in range(count)]
    filled = [0.0] * count
    for step in sorted(shares, key=shares.__getitem__, reverse=True):
        fitting = [index for index, level in enumerate(filled) if level + shares[step] <= 1]
        chosen = max(fitting, key=filled.__getitem__, default=len(bins))
        if not fitting:
            bins.append([])
            filled.append(0.0)
        bins[chosen].append(step)
        filled[chosen] += shares[step]
    return bins


class _Router:
    """Between hosts, takes the arcs that add least to a metric, and of those the fastest."""

    def __init__(self, tables: Tables, metric: str) -> None:
        self._tables = tables
        lengths = tables.arc_lengths.get(metric, tables.arc_latency)
        if metric == "cost" and tables.toll.any():
            lengths = lengths * tables.bandwidth.mean() + tables.toll
        longest, slowest = lengths.max(initial=0.0), tables.arc_latency.max(initial=0.0)
        self._lengths = lengths + tables.arc_latency * _NEGLIGIBLE * (longest or 1) / (slowest or 1)
        self._graph = tables.digraph(self._lengths)

    def flow(self, path: Edges, instance_of: dict[int, int]) -> Flow:
        demand = int(path["demand"][0])
        here, first_step = int(path["node"][0]), int(self._tables.first_step[demand])
        origin = self._tables.problem.origin(demand, here)
        arcs: list[int] = []
        visits = []
        for node, arc, step in path[["node", "arc", "step"]].tolist():
            if step != NONE:
                visits.append(Visit(step - first_step, instance_of[step], len(arcs)))
            elif arc != NONE:
                arcs.append(arc)
            elif node != here:
                arcs += self._connect(here, node)
            here = node
        return Flow(demand, tuple(arcs), tuple(visits), origin=origin)

    def _connect(self, origin: int, destination: int) -> list[int]:
        [nodes] = self._graph.paths(np.array([origin]), np.array([destination]))
        between = self._tables.problem.arcs_between
        return [min(between[ends], key=self._lengths.item) for ends in pairwise(nodes)]
