"""From a solution of the flow relaxation to a plan, which only the evaluator can vouch for."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from app.model.arrays import NONE, Floats, Mask
from app.model.layered_graph import Edges, LayeredGraph
from app.model.objectives import UNSERVED
from app.model.solution import Flow, Placed, Solution, Visit
from app.model.tables import Tables
from app.model.tolerance import ROUNDING, TOLERANCE
from app.solver.bounds.flow.model import FlowModel

Pool = tuple[int, int]
"""A kind and a node."""

_NEGLIGIBLE = 1e-6
# Shares are of a load limit with its tolerance, half of which a plan leaves unused.
FULL = 1 - TOLERANCE / 2


def plan_from(tables: Tables, model: FlowModel, values: Floats, metric: str) -> Solution:
    """Takes one path of each demand, and packs the steps at each pool into its instances."""
    paths = list(_paths(model.graph, values))
    return plan_of_paths(tables, paths, model.pools.counts_in(values), metric)


def plan_of_paths(
    tables: Tables, paths: list[Edges], counts: dict[Pool, int], metric: str
) -> Solution:
    """A pool gets its count of instances, or as many more as its steps turn out to need."""
    shares: dict[Pool, dict[int, float]] = defaultdict(dict)
    for path in paths:
        visits = path[path["step"] != NONE]
        for kind, node, step, share in visits[["kind", "node", "step", "share"]].tolist():
            shares[kind, node][step] = share
    instances: list[Placed] = []
    instances_of: dict[int, dict[int, float]] = defaultdict(dict)
    balanced = np.array([demand.balance for demand in tables.problem.demands])[tables.step_demand]
    for pool in sorted({*counts, *shares}):
        for parts in _pack(shares[pool], counts.get(pool, 0), balanced):
            for step, part in parts.items():
                instances_of[step][len(instances)] = part
            instances.append(Placed(*pool))
    router = _Router(tables, metric)
    return Solution(instances, [router.flow(path, instances_of) for path in paths])


def _paths(graph: LayeredGraph, values: Floats) -> Iterator[Edges]:
    """One path for each served demand. For a split one, it is a path that carries much of it."""
    used = np.flatnonzero(values[: len(graph.edges)] > _NEGLIGIBLE)
    used = used[np.argsort(values[used])]
    edge_between = dict(zip(graph.edges[["tail", "head"]][used].tolist(), used, strict=True))
    for states in graph.digraph(used, 1 / values[used]).paths(graph.starts, graph.ends):
        path = graph.edges[[edge_between[ends] for ends in pairwise(states)]]
        if len(path) and not path[UNSERVED].any():
            yield path


def _pack(shares: dict[int, float], count: int, balanced: Mask) -> list[dict[int, float]]:
    """The parts of steps on each of at least `count` instances.

    Whole steps go largest first into the fullest. Balanced ones then fill the room that is left.
    """
    bins: list[dict[int, float]] = [{} for _ in range(count)]
    rooms = [FULL] * count
    for step in sorted(shares, key=lambda step: (balanced[step], -shares[step])):
        left = 1.0
        while left > 0:
            least = shares[step] * (min(left, _NEGLIGIBLE) if balanced[step] else 1.0)
            fitting = [index for index, room in enumerate(rooms) if room >= least]
            chosen = min(fitting, key=rooms.__getitem__, default=len(bins))
            if not fitting:
                bins.append({})
                rooms.append(FULL)
            fits = not balanced[step] or shares[step] * left <= rooms[chosen] + ROUNDING
            bins[chosen][step] = part = left if fits else rooms[chosen] / shares[step]
            rooms[chosen] -= part * shares[step]
            left -= part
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

    def flow(self, path: Edges, instances_of: dict[int, dict[int, float]]) -> Flow:
        demand = int(path["demand"][0])
        here, first_step = int(path["node"][0]), int(self._tables.first_step[demand])
        origin = self._tables.problem.origin(demand, here)
        arcs: list[int] = []
        visits = []
        for node, arc, step in path[["node", "arc", "step"]].tolist():
            if step != NONE:
                parts = instances_of[step].items()
                visits += [Visit(step - first_step, each, len(arcs), part) for each, part in parts]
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
