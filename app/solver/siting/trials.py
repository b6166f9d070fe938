"""Tries choices of sites: on HiGHS if the flow relaxation on them is small, or else by search."""

import math
import time
from contextlib import closing
from dataclasses import replace
from itertools import cycle
from typing import NamedTuple

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask
from app.model.layered_graph import LayeredGraph
from app.model.solution import Placed
from app.model.tables import Tables
from app.plan.canonical import canonical
from app.plan.figures import measure
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.sites.branching import SiteChoice, relaxed_demands
from app.solver.budget import Pace
from app.solver.engines import Options, find_solution
from app.solver.parameters import SiteTrials
from app.solver.search.strategy import Search
from app.solver.search.subsolvers import drive
from app.solver.siting.facilities import facilities_of, instance_parts
from app.solver.siting.layouts import rounded_layout
from app.solver.siting.site_sets import cheapest_sets
from app.solver.subsolver import Task, seconds_for


class _Choice(NamedTuple):
    nodes: Ints
    suits: Mask
    """By demand and position in `nodes`: whether a good plan is likely to pass a step there."""
    loads: Floats | None = None
    """By kind and position in `nodes`, in instances, if they are known."""
    value: float = math.inf
    """What a plan on these nodes is likely to cost."""


def site_trials(task: Task, seconds: float) -> None:
    found = task.shared(SiteChoice)
    assert found.dual is not None
    choices = _better_choices(task, found.open_sets, found.dual.reduced_costs())
    choices += [_Choice(nodes, _all_of(task.tables, nodes)) for nodes in found.open_sets]
    if task.board.unrelaxed is not task.board or not _solve_on(task, choices):
        _search_on(task, choices)


def site_trials_estimate(task: Task) -> float:
    return 0.0 if task.shared(SiteChoice).open_sets else math.inf


def _better_choices(task: Task, open_sets: list[Ints], reduced_costs: Floats) -> list[_Choice]:
    tables, best = task.tables, task.board.best()
    if best is None or all(len(nodes) == len(tables.hosts) for nodes in open_sets):
        return []
    demands = relaxed_demands(task.counting)
    needed = instance_parts(task.counting, demands, best.solution)
    facilities = facilities_of(task.counting, needed)
    in_use = np.array([placed.node for placed in best.solution.instances])
    seeds = np.array([np.isin(tables.hosts, nodes) for nodes in (in_use, *open_sets)])
    end = time.monotonic() + SiteTrials.choosing_share * task.stage.time_left()
    sets = cheapest_sets(
        facilities, seeds, reduced_costs, SiteTrials.ceiling * best.value, end, task.stage.seed
    )
    choices = []
    for value, is_open, prices in zip(*sets, strict=True):
        nodes = tables.hosts[is_open]
        paid = (facilities.costs + prices[:, None] * facilities.sizes)[is_open].T
        surcharges = paid - paid.min(axis=1, keepdims=True)
        most = np.sort(surcharges, axis=None)[: SiteTrials.hosts_per_demand * len(demands)][-1]
        suits = _all_of(tables, nodes)
        suits[demands] = surcharges <= most
        loads = needed.parts @ np.eye(len(nodes))[paid.argmin(axis=1)]
        choices.append(_Choice(nodes, suits, loads, value))
    return choices


def _all_of(tables: Tables, nodes: Ints) -> Mask:
    return np.ones((tables.demand_count, len(nodes)), np.bool_)


def _solve_on(task: Task, choices: list[_Choice]) -> bool:
    """Tells whether that suits the request: the model is small, and its solutions are plans."""
    layering, left = SiteLayering(task.requirements), task.stage.time_left
    if seconds_for(layering.size, SiteTrials.edges_per_second, SiteTrials.most_edges) > left():
        return False
    # This moves the solve's own search to good sites, where HiGHS may fail to fit the demands in.
    needed = 4 * SiteTrials.seconds_per_step * len(task.tables.step_vnf)
    seconds = min(SiteTrials.first_search_share * left(), needed)
    _run(task, _confined(task, choices[0].nodes, _layout(task, choices[0])), seconds)
    graph = layering.graph(np.arange(task.tables.demand_count))
    graph = _through(task.tables, graph, choices)
    for choice in choices:
        if left() < SiteTrials.least_model_s or task.over:
            break
        model = FlowModel(task.counting, _through(task.tables, graph, [choice]), "cost")
        fixed = {int(column): 1.0 for column in model.active[choice.nodes] if column != NONE}
        seconds = max(SiteTrials.model_share * left(), SiteTrials.least_model_s)
        options = Options(seconds, task.stage.seed, task.value, fixed=fixed)
        values = find_solution(model.program, options).values
        if values is not None and not (
            model.is_whole and task.board.offer_plan(plan_from(task.tables, model, values, "cost"))
        ):
            return False
    return True


def _through(tables: Tables, graph: LayeredGraph, choices: list[_Choice]) -> LayeredGraph:
    """Only the routes whose steps are all on nodes that suit their demand in one of the choices."""
    edges, usable = graph.edges, np.zeros((tables.demand_count, tables.node_count), np.bool_)
    for choice in choices:
        usable[:, choice.nodes] |= choice.suits
    closed = (edges["step"] != NONE) & ~usable[edges["demand"], edges["node"]]
    return graph.compact(np.isfinite(graph.shortest(np.where(closed, np.inf, 0.0))[1]))


def _search_on(task: Task, choices: list[_Choice]) -> None:
    """Runs several searches on the best choices, of which the better half goes on in each round."""
    seconds = SiteTrials.trying_share * task.stage.time_left()
    needed = SiteTrials.seconds_per_step * len(task.tables.step_vnf)
    dearest = SiteTrials.nearly_as_cheap * choices[0].value
    starts = cycle((each.nodes, _layout(task, each)) for each in choices if each.value <= dearest)
    count = min(SiteTrials.most_searches, 1 + int(seconds / needed / 2))
    searches = [_confined(task, *next(starts), number) for number in range(count)]
    rounds = 1 + math.ceil(math.log2(len(searches)))
    for _ in range(rounds):
        costs = [_run(task, each, seconds / rounds / len(searches)) for each in searches]
        if min(costs) == math.inf:
            return
        ranked = sorted(range(len(searches)), key=costs.__getitem__)
        searches = [searches[index] for index in ranked[: math.ceil(len(searches) / 2)]]


def _layout(task: Task, choice: _Choice) -> list[Placed]:
    """Without a layout, a search opens instances for its first demands, and seldom recovers."""
    if choice.loads is None or not choice.loads.any() or task.problem.has_current:
        return []
    return rounded_layout(task.counting, choice.nodes, choice.loads)


def _confined(task: Task, nodes: Ints, layout: list[Placed], number: int = 0) -> Search:
    search = Search(
        task.board.unrelaxed.problem, replace(task.stage, seed=task.stage.seed + number)
    )
    search.confine(nodes, layout)
    return search


def _run(task: Task, search: Search, seconds: float) -> float:
    """Returns the true cost of the search's best plan."""
    end, board = time.monotonic() + seconds, task.board.unrelaxed
    with closing(drive(board, search, Pace(SiteTrials.interval_s))) as steps:
        for _ in steps:
            if time.monotonic() >= end:
                break
    if search.value == math.inf:
        return math.inf
    return measure(board.problem, canonical(board.problem, search.best())).metrics["cost"]
