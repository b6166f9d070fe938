"""No relaxation ever claims more than the optimum that enumeration finds."""

import math
import random
from functools import cache

import numpy as np
import pytest

from app.plan.metrics import UTILIZATION
from app.plan.problem import Problem
from app.plan.tolerance import within
from app.solver.relax import quick_bound
from app.solver.relax.bottleneck import bound_on_arcs, latency_cut
from app.solver.relax.changes import least_changes
from app.solver.relax.cuts import cut_utilization
from app.solver.relax.descent import descend
from app.solver.relax.flows import FlowModel
from app.solver.relax.layering import ArcLayering, SiteLayering
from app.solver.relax.mix import least_mix
from app.solver.relax.totals import branch, price
from tests.oracle import FEATURES, UNSERVED, minimum, random_request
from tests.support.relaxing import proof_for

METRICS = (UTILIZATION, "cpu", "instances", "cost", "latency", "hops", "changes")
EMPHASES = [(), ("decimals",), ("magnitudes",), ("current",), ("optional",), ("standard",)]
SEEDS = range(60)


@cache
def stages(seed):
    """A request with (objective, caps, optimum) for a random series of objectives."""
    request = random_request(seed, FEATURES, always=EMPHASES[seed % len(EMPHASES)])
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


def counting(proof):
    proof.board.offer_bound(quick_bound(proof.tables.problem, proof.stage))


def small_programs(proof):
    if proof.stage.objective == "changes":
        proof.post(least_changes(proof.census, 60))
    proof.post(least_mix(proof.census, proof.census.prices(proof.stage.objective), 60))


def model_of(proof, layering, demands=None):
    everyone = np.arange(proof.tables.demand_count)
    graph = layering(proof.workload).graph(everyone if demands is None else everyone[demands])
    return FlowModel(proof.census, graph, proof.stage.objective)


def flows_over(layering):
    def relaxation(proof):
        model = model_of(proof, layering)
        branch(proof, model, price(proof, model, 0.5), 60)

    return relaxation


def some_demands(proof):
    branch(proof, model_of(proof, SiteLayering, slice(1, None)), 0.0, 60)


def descent(proof):
    if proof.stage.objective == UTILIZATION and not proof.tables.divisible.any():
        descend(proof, 60)


def some_arcs(proof):
    if proof.stage.objective == UTILIZATION and len(proof.tables.tail):
        arcs = np.flatnonzero(np.arange(len(proof.tables.tail)) % 3 != 1)
        proof.post(cut_utilization(proof.workload, latency_cut(proof.tables, arcs)))
        bound_on_arcs(proof, arcs)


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
        proof = proof_for(request, metric, caps, known)
        if name == "counting" or quick_bound(proof.tables.problem, proof.stage) < math.inf:
            RELAXATIONS[name](proof)
            yield metric, optimum, proof.board.bound()


@pytest.mark.parametrize("name", RELAXATIONS)
def test_no_bound_is_above_the_optimum(name):
    met = 0
    for seed in SEEDS:
        for metric, optimum, bound in bounds(name, seed):
            assert within(bound, optimum), f"seed {seed}, {metric}"
            met += optimum > 0 and within(optimum, bound)
    assert met >= len(SEEDS) // 10, "a bound that never meets the optimum tests nothing"
