"""Tries choices of sites: on HiGHS if the flow relaxation on them is small, or else by search."""

import math
import time
from itertools import zip_longest

import numpy as np

from app.model.arrays import NONE, Ints
from app.plan.evaluate import assess
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.sites.branching import SiteLeads, buying_demands
from app.solver.bounds.task import BoundingTask
from app.solver.engines import Options, find_solution
from app.solver.search.strategy import Search
from app.solver.siting.facilities import facilities_of
from app.solver.siting.site_sets import cheapest_sets

_CHOOSING_SHARE, _TRYING_SHARE = 0.25, 0.8
# The sets' values are rough, so one may be tried although it seems dearer than the best plan.
_CEILING = 1.05
_EDGES_PER_SECOND = 10_000
_MODEL_SHARE, _LEAST_MODEL_S = 0.4, 0.3
# A search shows what its sites are worth after about this long for each step of a demand.
_SECONDS_PER_STEP = 1.2e-3
_OFFER_INTERVAL_S = 1.0


def try_sites(leads: SiteLeads) -> None:
    task = leads.task
    ranked = [each for pair in zip_longest(_better_sets(leads), leads.choices) for each in pair]
    distinct = {nodes.tobytes(): nodes for nodes in ranked if nodes is not None}
    choices = list(distinct.values())
    if not _solve_on(task, choices):
        _search_on(task, choices)


def _better_sets(leads: SiteLeads) -> list[Ints]:
    task, hosts, best = leads.task, leads.task.tables.hosts, leads.task.board.best()
    if best is None or all(len(nodes) == len(hosts) for nodes in leads.choices):
        return []
    facilities = facilities_of(task.counting, buying_demands(task.counting), best.solution)
    in_use = np.array([placed.node for placed in best.solution.instances])
    seeds = np.array([np.isin(hosts, nodes) for nodes in (in_use, *leads.choices)])
    end = time.monotonic() + _CHOOSING_SHARE * task.stage.time_left()
    sets = cheapest_sets(
        facilities, seeds, leads.balances, _CEILING * best.value, end, task.stage.seed
    )
    return [hosts[is_open] for is_open in sets]


def _solve_on(task: BoundingTask, choices: list[Ints]) -> bool:
    """Tells whether that suits the request: the model is small, and its solutions are plans."""
    layering, left = SiteLayering(task.requirements), task.stage.time_left
    if layering.sizes().sum() > _EDGES_PER_SECOND * min(left(), 10):
        return False
    graph = layering.graph(np.arange(task.tables.demand_count))
    for nodes in choices:
        if left() < _LEAST_MODEL_S or task.over:
            break
        edges = graph.edges
        closed = (edges["step"] != NONE) & ~np.isin(edges["node"], nodes)
        routes, through = graph.shortest(np.where(closed, np.inf, 0.0))
        if np.isinf(routes).any():
            continue
        model = FlowModel(task.counting, graph.compact(np.isfinite(through)), "cost")
        fixed = {int(column): 1.0 for column in model.active[nodes] if column != NONE}
        seconds = max(_MODEL_SHARE * left(), _LEAST_MODEL_S)
        options = Options(seconds, task.stage.seed, task.value, fixed=fixed)
        values = find_solution(model.program, options).values
        if values is not None and not (
            model.is_whole and task.board.offer_plan(plan_from(task.tables, model, values, "cost"))
        ):
            return False
    return True


def _search_on(task: BoundingTask, choices: list[Ints]) -> None:
    """Runs a search for each choice, of which the better half goes on in each round."""
    problem, seconds = task.tables.problem, _TRYING_SHARE * task.stage.time_left()
    needed = _SECONDS_PER_STEP * len(task.tables.step_vnf)
    searches = [Search(problem, task.stage) for _ in choices[: max(1, int(seconds / needed / 2))]]
    for search, nodes in zip(searches, choices, strict=False):
        search.confine(nodes)
    rounds = 1 + math.ceil(math.log2(len(searches)))
    for _ in range(rounds):
        costs = [_run(task, each, seconds / rounds / len(searches)) for each in searches]
        if min(costs) == math.inf:
            return
        ranked = sorted(range(len(searches)), key=costs.__getitem__)
        searches = [searches[index] for index in ranked[: math.ceil(len(searches) / 2)]]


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
