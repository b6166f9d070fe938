"""A bound on utilization from a small set of arcs that many demands must cross.

The best plan only suggests the arcs. The bound holds for any set of arcs.
"""

import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from app.model.arrays import Floats, Ints, Mask, members
from app.model.distances import Digraph
from app.model.layered_graph import Edges, LayeredGraph, make_edges
from app.model.layering import ArcLayering
from app.model.objectives import UNSERVED, UTILIZATION
from app.model.solution import Solution
from app.model.tables import Tables
from app.plan.figures import measure
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.solving import branch, post_lagrangian_bounds
from app.solver.counting.cuts import Cut, cut_utilization
from app.solver.parameters import Bottleneck
from app.solver.subsolver import Task, seconds_for


def bottleneck(task: Task, seconds: float) -> None:
    """Takes the arcs from the best plan, and again if the search finds a much better one."""
    tried = np.inf
    for _ in range(Bottleneck.attempts):
        _await_lull(task)
        best = task.board.best()
        if best is None or task.over or best.value > Bottleneck.progress * tried:
            return
        tried = best.value
        cuts = list(_peel(task, best.solution))
        if cuts:
            bound_on_arcs(task, max(cuts, key=lambda pair: pair[0])[1])
        if task.board.bound() > Bottleneck.progress * task.value:
            return


def _await_lull(task: Task) -> None:
    pause = min(1.0, Bottleneck.pause_share * task.stage.time_left())
    for _ in range(4):
        before = task.value
        time.sleep(pause)
        if task.over or task.value > Bottleneck.progress * before:
            return


def _peel(task: Task, plan: Solution) -> Iterator[tuple[float, Ints]]:
    """Shrinks the set of busiest arcs, dropping those with the least unavoidable traffic.

    Yields each set with the utilization that this traffic causes in the plan.
    """
    tables = task.tables
    arcs, loads = _hot_loads(tables, plan)
    end = time.monotonic() + Bottleneck.peeling_share * task.stage.time_left()
    while len(arcs) and not task.over and time.monotonic() < end:
        cut = latency_cut(tables, arcs)
        task.post(cut_utilization(task.requirements, cut))
        trapped = loads[cut.demands]
        crossings = np.maximum(1, np.count_nonzero(trapped, axis=1))
        levels = tables.reserved[arcs] + (trapped / crossings[:, None]).sum(axis=0)
        if len(arcs) <= Bottleneck.most_watched and len(cut.demands):
            yield levels.sum() / tables.capacity[arcs].sum(), arcs
        kept = np.argsort(levels / tables.capacity[arcs])[1 + len(arcs) // 12 :]
        arcs, loads = arcs[kept], loads[:, kept]


def _hot_loads(tables: Tables, plan: Solution) -> tuple[Ints, Floats]:
    """The busiest arcs, and each demand's load on them."""
    figures = measure(tables.problem, plan)
    arcs = np.argsort(figures.utilizations)[-Bottleneck.hot_arcs :]
    column = {arc: position for position, arc in enumerate(arcs.tolist())}
    loads = np.zeros((tables.demand_count, len(arcs)))
    for flow, rates in zip(plan.flows, figures.flow_rates, strict=True):
        for arc, rate in zip(flow.arcs, rates.on_arcs, strict=True):
            if arc in column:
                loads[flow.demand, column[arc]] += rate
    return arcs, loads


def latency_cut(tables: Tables, arcs: Ints) -> Cut:
    """The cut of these arcs, with the demands that have no route around them in time."""
    lengths = tables.arc_latency.copy()
    lengths[arcs] = np.inf
    around = tables.shortest_routes(lengths) + tables.by_demand(tables.step_latency)
    demands = np.flatnonzero(np.isinf(around) | (around > tables.latency_limit))
    return Cut(arcs, demands, tables.least_rate[demands])


def bound_on_arcs(task: Task, arcs: Ints) -> None:
    """The flow relaxation in which only these arcs have a capacity."""
    tables, layering = task.tables, ArcLayering(task.requirements)
    demands = latency_cut(tables, arcs).demands
    size, left = layering.sizes()[demands].sum(), task.stage.time_left
    if seconds_for(size, Bottleneck.edges_per_second, Bottleneck.most_edges) > left():
        return
    graph = contract(layering.graph(demands), arcs)
    _, through = graph.shortest(graph.edges["latency"])
    graph = graph.compact(through <= tables.latency_limit[graph.edges["demand"]])
    model = FlowModel(task.counting, graph, UTILIZATION)
    column_bounds = post_lagrangian_bounds(task, model, Bottleneck.lp_share * left())
    branch(task, model, column_bounds, Bottleneck.mip_share * left())


def contract(graph: LayeredGraph, arcs: Ints) -> LayeredGraph:
    """Keeps the edges on these arcs, and replaces the rest by the fastest ways between them."""
    kept: Mask = np.isin(graph.edges["arc"], arcs) | (graph.edges[UNSERVED] > 0)
    groups = members(graph.position, len(graph.demands))
    shortcuts = [
        _shortcuts(
            graph, position, graph.edges[group[kept[group]]], graph.edges[group[~kept[group]]]
        )
        for position, group in enumerate(groups)
    ]
    edges = np.concatenate([graph.edges[kept], *shortcuts])
    return replace(graph, edges=edges, has_steps=False).compact()


def _shortcuts(graph: LayeredGraph, position: int, kept: Edges, rest: Edges) -> Edges:
    origins = np.union1d(kept["head"], graph.starts[position])
    destinations = np.union1d(kept["tail"], graph.ends[position])
    states = np.unique(np.concatenate([origins, destinations, rest["tail"], rest["head"]]))
    local = states.searchsorted
    finder = Digraph(len(states), local(rest["tail"]), local(rest["head"]), rest["latency"])
    times = finder.between(local(origins), local(destinations))
    rows, columns = np.nonzero(np.isfinite(times) & (origins[:, None] != destinations))
    return make_edges(
        len(rows),
        demand=graph.demands[position],
        tail=origins[rows],
        head=destinations[columns],
        latency=times[rows, columns],
    )
