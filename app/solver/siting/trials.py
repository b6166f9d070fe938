"""Tries choices of sites: on HiGHS if the flow relaxation on them is small, or else by search."""

import math
import time
from dataclasses import replace
from itertools import cycle
from typing import NamedTuple

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask
from app.model.layered_graph import LayeredGraph
from app.model.solution import Placed
from app.model.tables import Tables
from app.plan.evaluate import assess
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.sites.branching import SiteLeads, buying_demands
from app.solver.bounds.task import BoundingTask
from app.solver.engines import Options, find_solution
from app.solver.search.strategy import Search
from app.solver.siting.facilities import facilities_of, instance_parts
from app.solver.siting.layouts import rounded_layout
from app.solver.siting.site_sets import cheapest_sets

_CHOOSING_SHARE, _TRYING_SHARE = 0.2, 0.8
# The sets' values are rough, so one may be tried although it seems dearer than the best plan.
_CEILING = 1.05
_EDGES_PER_SECOND, _MOST_EDGES = 30_000, 180_000
# On average. Beyond their cheapest few at the set's prices, hosts only slow HiGHS down.
_HOSTS_PER_DEMAND = 2
_FIRST_SEARCH_SHARE, _MODEL_SHARE, _LEAST_MODEL_S = 0.08, 0.35, 0.3
# A search shows what its sites are worth after about this long for each step of a demand.
_SECONDS_PER_STEP = 5e-4
# Another seed on the best sites is worth more than a search on sites that are any dearer.
_NEARLY_AS_CHEAP, _MOST_SEARCHES = 1.007, 16
_OFFER_INTERVAL_S = 1.0


class _Choice(NamedTuple):
    nodes: Ints
    suits: Mask
    """By demand and position in `nodes`: whether a good plan is likely to pass a step there."""
    loads: Floats | None = None
    """By kind and position in `nodes`, in instances, if they are known."""
    value: float = math.inf
    """What a plan on these nodes is likely to cost."""


def try_sites(leads: SiteLeads) -> None:
    task, choices = leads.task, _better_choices(leads)
    choices += [_Choice(nodes, _all_of(task.tables, nodes)) for nodes in leads.choices]
    if not _solve_on(task, choices):
        _search_on(task, choices)


def _better_choices(leads: SiteLeads) -> list[_Choice]:
    task, tables, best = leads.task, leads.task.tables, leads.task.board.best()
    if best is None or all(len(nodes) == len(tables.hosts) for nodes in leads.choices):
        return []
    demands = buying_demands(task.counting)
    needed = instance_parts(task.counting, demands, best.solution)
    facilities = facilities_of(task.counting, needed)
    in_use = np.array([placed.node for placed in best.solution.instances])
    seeds = np.array([np.isin(tables.hosts, nodes) for nodes in (in_use, *leads.choices)])
    end = time.monotonic() + _CHOOSING_SHARE * task.stage.time_left()
    sets = cheapest_sets(
        facilities, seeds, leads.balances, _CEILING * best.value, end, task.stage.seed
    )
    choices = []
    for value, is_open, prices in zip(*sets, strict=True):
        nodes = tables.hosts[is_open]
        paid = (facilities.costs + prices[:, None] * facilities.sizes)[is_open].T
        surcharges = paid - paid.min(axis=1, keepdims=True)
        most = np.sort(surcharges, axis=None)[: _HOSTS_PER_DEMAND * len(demands)][-1]
        suits = _all_of(tables, nodes)
        suits[demands] = surcharges <= most
        loads = needed.parts @ np.eye(len(nodes))[paid.argmin(axis=1)]
        choices.append(_Choice(nodes, suits, loads, value))
    return choices


def _all_of(tables: Tables, nodes: Ints) -> Mask:
    return np.ones((tables.demand_count, len(nodes)), np.bool_)


def _solve_on(task: BoundingTask, choices: list[_Choice]) -> bool:
    """Tells whether that suits the request: the model is small, and its solutions are plans."""
    layering, left = SiteLayering(task.requirements), task.stage.time_left
    if layering.sizes().sum() > min(_MOST_EDGES, _EDGES_PER_SECOND * left()):
        return False
    # This moves the solve's own search to good sites, where HiGHS may fail to fit the demands in.
    seconds = min(_FIRST_SEARCH_SHARE * left(), 4 * _SECONDS_PER_STEP * len(task.tables.step_vnf))
    _run(task, _confined(task, choices[0].nodes, _layout(task, choices[0])), seconds)
    graph = layering.graph(np.arange(task.tables.demand_count))
    graph = _through(task.tables, graph, choices)
    for choice in choices:
        if left() < _LEAST_MODEL_S or task.over:
            break
        model = FlowModel(task.counting, _through(task.tables, graph, [choice]), "cost")
        fixed = {int(column): 1.0 for column in model.active[choice.nodes] if column != NONE}
        seconds = max(_MODEL_SHARE * left(), _LEAST_MODEL_S)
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


def _search_on(task: BoundingTask, choices: list[_Choice]) -> None:
    """Runs several searches on the best choices, of which the better half goes on in each round."""
    seconds = _TRYING_SHARE * task.stage.time_left()
    needed = _SECONDS_PER_STEP * len(task.tables.step_vnf)
    likely = (each for each in choices if each.value <= _NEARLY_AS_CHEAP * choices[0].value)
    starts = cycle((each.nodes, _layout(task, each)) for each in likely)
    count = min(_MOST_SEARCHES, 1 + int(seconds / needed / 2))
    searches = [_confined(task, *next(starts), number) for number in range(count)]
    rounds = 1 + math.ceil(math.log2(len(searches)))
    for _ in range(rounds):
        costs = [_run(task, each, seconds / rounds / len(searches)) for each in searches]
        if min(costs) == math.inf:
            return
        ranked = sorted(range(len(searches)), key=costs.__getitem__)
        searches = [searches[index] for index in ranked[: math.ceil(len(searches) / 2)]]


def _layout(task: BoundingTask, choice: _Choice) -> list[Placed]:
    """Without a layout, a search opens instances for its first demands, and seldom recovers."""
    if choice.loads is None or not choice.loads.any() or task.tables.problem.has_current:
        return []
    return rounded_layout(task.counting, choice.nodes, choice.loads)


def _confined(task: BoundingTask, nodes: Ints, layout: list[Placed], number: int = 0) -> Search:
    search = Search(task.tables.problem, replace(task.stage, seed=task.stage.seed + number))
    search.confine(nodes, layout)
    return search


def _run(task: BoundingTask, search: Search, seconds: float) -> float:
    """Returns the true cost of the search's best plan."""
    offered_at = started = time.monotonic()
    is_over = False
    while not is_over:
        is_over = not search.step() or time.monotonic() >= started + seconds
        if search.has_news and (is_over or time.monotonic() > offered_at + _OFFER_INTERVAL_S):
            task.board.offer_plan(search.best())
            offered_at = time.monotonic()
    if search.value == math.inf:
        return math.inf
    return assess(task.tables.problem, search.best()).metrics["cost"]
