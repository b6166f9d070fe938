"""Every relaxation, and the exact model, must admit every valid plan.

`VNFPR_TEST_SEEDS=2000` tries that many planted requests in place of the quick sample.
"""

import os

import numpy as np
import pytest

from app.model.layering import ArcLayering
from app.model.objectives import UNSERVED, UTILIZATION
from app.model.tolerance import within
from app.solver.bounds.flow.arc_prices import priced_bound
from app.solver.bounds.flow.bottleneck import contract, latency_cut
from app.solver.bounds.flow.flavor_mix import least_mix
from app.solver.bounds.flow.hosting import least_hosting_cost
from app.solver.bounds.flow.lagrangian import lagrangian_bound
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.bounds.sites.branching import relaxed_demands
from app.solver.bounds.sites.dual import LagrangianDual
from app.solver.counting.bound import bound_from, counting_bound
from app.solver.counting.changes import least_changes
from app.solver.counting.cuts import cut_utilization
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.requirements import Requirements
from app.solver.engines import Options, optimize
from app.solver.exact.model import Model
from app.solver.exact.plans import as_hint
from app.solver.exact.scope import Scope
from app.solver.exact.slots import SlotWidth
from app.solver.explain import plain_conflict
from harness.planted import SMALL, planted
from tests.support.marks import quick_and_slow
from tests.support.rows import (
    edge_values,
    evaluated,
    least_value,
    pool_values,
    relaxed,
    tightest_stage,
    without_mergeable_instances,
)

SEEDS = range(int(os.environ.get("VNFPR_TEST_SEEDS", 80)))


def census_of(problem, plan, objective):
    return InstanceCounts(Requirements(problem.tables, tightest_stage(plan, objective)))


def assert_admitted(model, plan, edges, objective):
    fixed = dict(enumerate(edges)) | pool_values(model.pools, plan.solution)
    assert within(least_value(model.program, fixed), plan.metrics.get(objective, 0))


def check_counting(problem, plan):
    for objective, value in plan.metrics.items():
        assert within(counting_bound(problem, tightest_stage(plan, objective)), value), objective


def check_instances(problem, plan):
    counting = census_of(problem, plan, "cpu")
    for objective, value in plan.metrics.items():
        assert within(bound_from(census_of(problem, plan, objective)), value), objective
    assert within(least_mix(counting, counting.prices("cpu"), 5), plan.metrics["cpu"])
    assert within(least_hosting_cost(counting, 5), plan.metrics["cost"])
    assert within(least_changes(counting, 5), plan.metrics.get("changes", 0))


def check_flows(problem, plan, objective, rng):
    counting = census_of(problem, plan, objective)
    everyone = np.arange(len(problem.demands))
    for layering, demands in (
        (ArcLayering, everyone),
        (SiteLayering, everyone),
        (SiteLayering, everyone[::3]),
    ):
        graph = layering(counting.requirements).graph(demands)
        edges = edge_values(graph, problem, plan.solution, layering is ArcLayering)
        model = FlowModel(counting, graph, objective)
        assert_admitted(model, plan, edges, objective)
        prices = rng.exponential(10.0 ** rng.uniform(-6, 0), len(model.program.limits))
        bound, column_bounds = lagrangian_bound(model, prices)
        assert within(
            column_bounds[: len(edges)][edges > 0].max(initial=bound), plan.metrics[objective]
        )


def check_utilization(problem, plan, rng):
    counting = census_of(problem, plan, UTILIZATION)
    graph = ArcLayering(counting.requirements).graph(np.arange(len(problem.demands)))
    edges = edge_values(graph, problem, plan.solution, True)
    prices = rng.exponential(size=len(problem.arcs)) * np.array(plan.utilizations) ** 8
    assert within(priced_bound(counting.requirements, prices), plan.metrics[UTILIZATION])
    arcs = np.argsort(plan.utilizations)[-rng.integers(1, 12) :]
    cut = latency_cut(counting.tables, arcs)
    assert within(cut_utilization(counting.requirements, cut), plan.metrics[UTILIZATION])
    kept = np.isin(graph.edges["arc"], arcs) | (graph.edges[UNSERVED] > 0)
    model = FlowModel(counting, contract(graph, arcs), UTILIZATION)
    assert_admitted(model, plan, edges[kept], UTILIZATION)
    capped = census_of(problem, plan, None)
    graph = ArcLayering(capped.requirements).graph(graph.demands)
    edges = edge_values(graph, problem, plan.solution, True)
    assert_admitted(FlowModel(capped, graph, None), plan, edges, None)


# In 116, a step in a free order can be both small and large on one site.
@pytest.mark.parametrize("seed", quick_and_slow([116, *(s for s in SEEDS if s != 116)], quick=13))
def test_the_planted_plan_is_in_every_relaxation(seed):
    problem, plan = evaluated(planted(seed))
    rng = np.random.default_rng(seed)
    objective = rng.choice(list(plan.metrics))
    assert plain_conflict(problem) == []
    check_counting(problem, plan)
    check_instances(*relaxed(problem, plan, rng.choice(["cpu", "changes"])))
    check_flows(*relaxed(problem, plan, objective), objective, rng)
    check_utilization(*relaxed(problem, plan, UTILIZATION), rng)


@pytest.mark.slow
def test_no_prices_of_sites_bound_the_cost_above_a_planted_plan():
    tried = 0
    for seed in SEEDS:
        problem, plan = relaxed(*evaluated(planted(seed)), "cost")
        counting, cost = census_of(problem, plan, "cost"), plan.metrics["cost"]
        if len(demands := relaxed_demands(counting)):
            tried += 1
            dual, hosts = LagrangianDual(counting, demands), counting.tables.hosts.tolist()
            used = {placed.node for placed in plan.solution.instances}
            # With the plan's own sites forced, the bound comes nearest to its cost.
            for position, node in enumerate(hosts if seed % 2 else ()):
                dual = dual.branch(position, opens=node in used)
            for _ in range(30):
                dual.step(1.1 * cost)
            assert within(dual.bound(), cost), seed
    assert tried > len(SEEDS) / 3


@pytest.mark.parametrize("seed", quick_and_slow(SEEDS[: len(SEEDS) // 3], quick=3))
def test_the_planted_plan_is_in_the_exact_model(seed):
    # Each scenario repeats rows of the model, and only odd seeds have scenarios.
    problem, plan = evaluated(planted(seed, *SMALL) if seed % 2 else planted(seed))
    plan = without_mergeable_instances(problem, plan)
    objective = list(plan.metrics)[seed % len(plan.metrics)]
    value = plan.metrics[objective]
    model = Model(problem, Scope(tightest_stage(plan, objective), value), SlotWidth())
    fixed = as_hint(model, plan.solution)
    values = optimize(model.program, Options(60, fixed=fixed), in_reals=True).values
    assert values is not None and within(model.program.costs @ values, value)
