"""Chooses the relaxations that suit a stage, and runs them cheapest first."""

import numpy as np

from app.model.layering import ArcLayering, Layering
from app.model.loads import rate_range
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.solver.bounds.counting.bound import bound_from, route_values
from app.solver.bounds.counting.changes import least_changes
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.flow.arc_prices import post_priced_bounds
from app.solver.bounds.flow.bottleneck import find_bottleneck
from app.solver.bounds.flow.flavor_mix import least_mix
from app.solver.bounds.flow.hosting import least_hosting_cost
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.pools import MOST_ON_A_NODE
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.flow.solving import (
    branch,
    branch_on_core,
    cover_tight_demands,
    post_lagrangian_bounds,
)
from app.solver.bounds.flow.utilization_levels import descend
from app.solver.bounds.sites.branching import SiteLeads, choose_sites, settled_market, sites_matter
from app.solver.bounds.task import BoundingTask
from app.solver.stage import Board, Stage

_TINY_EDGES = 400
_EDGES_PER_SECOND = 40_000
_MOST_EDGES = 800_000
_MOST_LEARNED_EDGES = 60_000
_MOST_BRANCHED_EDGES = 4000
_NEARLY_PROVED = 0.997
_MOST_SITES = 20_000
_MOST_HOSTING_SITES = 200_000


def prove(problem: Problem, stage: Stage, board: Board) -> SiteLeads | None:
    """Posts ever better bounds, and returns when it has nothing more to gain.

    If a bound on `cost` has shown which sites are likely to open, it returns that.
    """
    task = BoundingTask(InstanceCounts(Requirements(problem.tables, stage)), board)
    if _size(ArcLayering(task.requirements)) <= _TINY_EDGES:
        return None
    board.offer_bound(bound_from(task.counting))
    sites = sum(len(nodes) for nodes in problem.hosts)
    if task.over or sum(task.counting.counts) > MOST_ON_A_NODE / 10:
        return None
    if stage.objective == "cost" and sites <= _MOST_HOSTING_SITES:
        layerings = ArcLayering(task.requirements), SiteLayering(task.requirements)
        if sites > _MOST_SITES or not any(_affordable(task, each) for each in layerings):
            routes = task.requirements.least_total(route_values(task.tables, "cost"))
            task.post(routes + least_hosting_cost(task.counting, min(3.0, 0.5 * stage.time_left())))
    if task.over or sites > _MOST_SITES:
        return None
    if stage.objective == UTILIZATION:
        _prove_utilization(task)
    elif stage.objective == "changes":
        task.post(least_changes(task.counting, 0.2 * stage.time_left()))
        cover_tight_demands(task, SiteLayering(task.requirements), 0.1 * stage.time_left())
    elif stage.objective == "cost" and (leads := _prove_by_sites(task)):
        return leads
    else:
        _prove_total(task)
    return None


def _prove_by_sites(task: BoundingTask) -> SiteLeads | None:
    """Returns None where the flow relaxation is the better use of the time."""
    left, sites = task.stage.time_left, SiteLayering(task.requirements)
    if not sites_matter(task, 0.42 * left()):
        return None
    [layering, *_] = _layerings(task, ArcLayering(task.requirements), sites)
    if _affordable(task, layering) and sites.parts_steps() and _size(layering) <= _MOST_EDGES / 2:
        return None
    if _size(layering) <= 2 * _MOST_LEARNED_EDGES:
        graph = layering.graph(np.arange(task.tables.demand_count))
        if len(graph.edges) <= _MOST_BRANCHED_EDGES:
            return None
    market = settled_market(task, 0.2 * left())
    if task.board.bound() > _NEARLY_PROVED * task.value:
        return None
    choices = choose_sites(task, market, 0.22 * left())
    return SiteLeads(task, choices, market.balances()) if choices else None


def _prove_utilization(task: BoundingTask) -> None:
    arcs, left = ArcLayering(task.requirements), task.stage.time_left
    learnable = _size(arcs) <= _MOST_LEARNED_EDGES and not task.tables.divisible.any()
    if _size(arcs) > _MOST_LEARNED_EDGES:
        if not np.isfinite(task.tables.latency_limit).all():
            post_priced_bounds(task, 0.4 * left())
        find_bottleneck(task)
    if task.over or not _affordable(task, arcs):
        return
    model = _whole_model(task, arcs)
    if_used = post_lagrangian_bounds(task, model, (0.03 if learnable else 0.4) * left())
    if learnable:
        descend(task, 0.9 * left())
    else:
        branch(task, model, if_used, 0.6 * left())


def _prove_total(task: BoundingTask) -> None:
    objective, left = task.stage.objective, task.stage.time_left
    arcs, sites = ArcLayering(task.requirements), SiteLayering(task.requirements)
    counts_instances = objective in ("cpu", "instances")
    if counts_instances:
        if any(len(kinds) > 1 for kinds in task.tables.kinds_of):
            task.post(least_mix(task.counting, task.counting.prices(objective), 0.1 * left()))
        cover_tight_demands(task, sites, 0.35 * left())
    for layering in _layerings(task, arcs, sites):
        if task.over or not _affordable(task, layering):
            continue
        model = _whole_model(task, layering)
        if_used = post_lagrangian_bounds(task, model, (0.25 if counts_instances else 0.6) * left())
        # Packing instances and links at once is beyond branching, unless it ends quickly.
        patience = 0.05 if counts_instances and layering is arcs else 0.6
        if not counts_instances:
            branch_on_core(task, model, if_used, 0.25 * left())
            if len(model.graph.edges) <= _MOST_BRANCHED_EDGES:
                patience = 0.95
        if not branch(task, model, if_used, patience * left()):
            return


def _layerings(task: BoundingTask, arcs: ArcLayering, sites: SiteLayering) -> list[Layering]:
    """The graphs to try. Arcs see link capacities; sites see steps that cannot share a node."""
    problem = task.tables.problem
    traffic = sum(rate_range(demand)[1] for demand in problem.demands)
    links_bind = problem.simple or bool((task.requirements.arc_room < traffic).any())
    small = _size(arcs) <= _MOST_LEARNED_EDGES
    if (links_bind and small) or (_size(arcs) < 1.5 * _size(sites) and not sites.parts_steps()):
        return [arcs]
    return [sites, arcs]


def _size(layering: Layering) -> int:
    return int(layering.sizes().sum())


def _affordable(task: BoundingTask, layering: Layering) -> bool:
    return _size(layering) <= min(_MOST_EDGES, _EDGES_PER_SECOND * task.stage.time_left())


def _whole_model(task: BoundingTask, layering: Layering) -> FlowModel:
    graph = layering.graph(np.arange(task.tables.demand_count))
    return FlowModel(task.counting, graph, task.stage.objective)
