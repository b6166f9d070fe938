"""No relaxation ever claims more than the optimum that enumeration finds."""

import math
import random
from functools import cache

import numpy as np
import pytest

from app.model.layering import ArcLayering
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.tolerance import within
from app.schema.coverage import SCENARIOS
from app.solver.bounds.flow.bottleneck import bound_on_arcs, latency_cut
from app.solver.bounds.flow.flavor_mix import least_mix
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.flow.solving import branch, post_lagrangian_bounds
from app.solver.bounds.flow.utilization_levels import descend
from app.solver.counting.bound import counting_bound
from app.solver.counting.changes import least_changes
from app.solver.counting.cuts import cut_utilization
from app.solver.subsolver import _in_one_scenario
from tests.oracle import FEATURES, LOADS, PROTECTION, REGIONS, UNSERVED, minimum, random_request
from tests.support.relaxing import task_for

METRICS = (UTILIZATION, "cpu", "instances", "cost", "latency", "hops", "changes")
EMPHASES = [(), ("decimals",), ("magnitudes",), ("current",), ("optional",), ("standard",)]
LOAD_EMPHASES = [
    *(("replies", "cables", "prices"), ("periods",), ("shared",), ("within", "avoid")),
    *(("periods", "replies", "current"), ("shared", "periods", "optional"), ("tenants",)),
]
BATCH = 60


@cache
def stages(seed):
    """A request with (objective, caps, optimum) for a random series of objectives."""
    if seed < BATCH:
        request = random_request(seed, FEATURES, always=EMPHASES[seed % len(EMPHASES)])
    else:
        features = FEATURES | PROTECTION | LOADS | REGIONS
        request = random_request(seed, features, always=LOAD_EMPHASES[seed % len(LOAD_EMPHASES)])
    rng = random.Random(seed)
    metrics = rng.sample(METRICS[:-1], 3)
    if request.current:
        metrics[rng.randrange(2)] = "changes"
    if any(demand.optional for demand in request.demands):
        metrics[0] = UNSERVED
    found, caps = [], {}
    for metric in metrics:
        try:
            optimum = minimum(request, metric, caps)
        except ValueError:  # the oracle has no linear form for it
            continue
        found.append((metric, dict(caps), optimum))
        if optimum == math.inf:
            break
        caps[metric] = optimum + rng.choice([0, 0, 1])
    return request, found


def counting(task):
    task.board.offer_bound(counting_bound(task.problem, task.stage))


def small_programs(task):
    if task.stage.objective == "changes":
        task.post(least_changes(task.counting, 60))
    task.post(least_mix(task.counting, task.counting.prices(task.stage.objective), 60))


def model_of(task, layering, demands=None):
    everyone = np.arange(task.tables.demand_count)
    graph = layering(task.requirements).graph(everyone if demands is None else everyone[demands])
    return FlowModel(task.counting, graph, task.stage.objective)


def flows_over(layering):
    def relaxation(task):
        model = model_of(task, layering)
        branch(task, model, post_lagrangian_bounds(task, model, 0.5), 60)

    return relaxation


def some_demands(task):
    branch(task, model_of(task, SiteLayering, slice(1, None)), 0.0, 60)


def descent(task):
    if task.stage.objective == UTILIZATION and not task.tables.divisible.any():
        descend(task, 60)


def some_arcs(task):
    if task.stage.objective == UTILIZATION and len(task.tables.tail):
        arcs = np.flatnonzero(np.arange(len(task.tables.tail)) % 3 != 1)
        task.post(cut_utilization(task.requirements, latency_cut(task.tables, arcs)))
        bound_on_arcs(task, arcs)


RELAXATIONS = {
    "some_arcs": some_arcs,
    "counting": counting,
    "small_programs": small_programs,
    "arcs": flows_over(ArcLayering),
    "sites": flows_over(SiteLayering),
    "some_demands": some_demands,
    "descent": descent,
}


def bounds(name, seed):
    """Each stage's optimum and bound, with no plan known, a poor one, or one barely worse."""
    request, found = stages(seed)
    for position, (metric, caps, optimum) in enumerate(found):
        step = Problem(request).metric(metric).step or 1e-4 * optimum
        known = [math.inf, 2 * optimum + step, optimum + step][(seed + position) % 3]
        task = task_for(request, metric, caps, known)
        task = _in_one_scenario(task) if task.problem.features & SCENARIOS else task
        if name == "counting" or counting_bound(task.problem, task.stage) < math.inf:
            RELAXATIONS[name](task)
            yield metric, optimum, task.board.bound()


@pytest.mark.slow
@pytest.mark.parametrize("name", RELAXATIONS)
@pytest.mark.parametrize("first_seed", range(0, 3 * BATCH, BATCH))
def test_no_bound_is_above_the_optimum(first_seed, name):
    met = 0
    for seed in range(first_seed, first_seed + BATCH):
        for metric, optimum, bound in bounds(name, seed):
            assert within(bound, optimum), f"seed {seed}, {metric}"
            met += optimum > 0 and within(optimum, bound)
    assert met >= BATCH // 10, "a bound that never meets the optimum tests nothing"
