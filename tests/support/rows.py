"""Putting a valid plan into the columns of a model, to see whether its rows admit it."""

import math
from collections import Counter, defaultdict
from itertools import combinations, groupby

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

from app.model.arrays import NONE
from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.model.solution import NEW, Solution
from app.model.tolerance import within
from app.plan.canonical import canonical
from app.plan.evaluate import evaluate
from app.plan.given_plans import as_solution
from app.solver.counting.failure_weights import switched_parts
from app.solver.counting.scenarios import one_scenario
from app.solver.stage import Stage


def evaluated(case):
    problem = Problem(case.request)
    return problem, _evaluate(problem, as_solution(problem, resolve_plan(problem, case.plan)))


def relaxed(problem, plan, metric):
    """The problem that the bounds on a metric see, and the plan's figures there."""
    plain = one_scenario(problem, metric, plan.solution, switched_parts(problem, math.inf))
    figures = evaluate(plain, plan.solution)
    assert figures.violations == []
    assert all(within(figures.metrics[name], value) for name, value in plan.metrics.items())
    return plain, figures


def _evaluate(problem, solution):
    return evaluate(problem, canonical(problem, solution))


def tightest_stage(plan, objective):
    """Every other metric is capped at the plan's own value."""
    caps = {name: value for name, value in plan.metrics.items() if name != objective}
    return Stage(objective, caps, math.inf)


def without_mergeable_instances(problem, plan):
    """The exact model leaves out plans with two new instances that could just as well be one."""
    instances, flows = plan.solution
    for one, other in combinations(range(len(instances)), 2):
        if instances[one] == instances[other] and instances[one].kept == NEW:
            moved = [*range(other), one, *range(other, len(instances) - 1)]
            rerouted = [
                flow._replace(
                    visits=tuple(v._replace(instance=moved[v.instance]) for v in flow.visits)
                )
                for flow in flows
            ]
            merged = _evaluate(
                problem, Solution(instances[:other] + instances[other + 1 :], rerouted)
            )
            if not merged.violations and tightest_stage(plan, None).admits(merged.metrics):
                return without_mergeable_instances(problem, merged)
    return plan


def edge_values(graph, problem, solution, by_arcs):
    """By edge: the part of its demand that the plan sends over it. A missing edge fails."""
    values, leaving = np.zeros(len(graph.edges)), defaultdict(list)
    for index, tail in enumerate(graph.edges["tail"].tolist()):
        leaving[tail].append(index)

    def take(state, share, **wanted):
        edges = graph.edges
        found = [i for i in leaving[state] if all(edges[k][i] == v for k, v in wanted.items())]
        assert len(found) == 1, wanted
        values[found[0]] += share
        return edges["head"][found[0]]

    first_steps = np.cumsum([0, *(len(demand.chain.vnfs) for demand in problem.demands)])
    flows = solution.flows_by_demand()
    for demand, start, end in zip(graph.demands, graph.starts, graph.ends, strict=True):
        if demand not in flows:
            take(start, 1.0, **{UNSERVED: problem.tables.priority[demand]})
        for flow in flows.get(demand, []):
            path, hop = problem.path(flow), 0
            state = take(start, flow.share, node=path[0])
            steps = [list(visits) for _, visits in groupby(flow.visits, lambda v: v.step)]
            for visits in [*steps, []]:
                reached = visits[0].hop if visits else len(flow.arcs)
                for arc in flow.arcs[hop:reached] if by_arcs else ():
                    state = take(state, flow.share, arc=arc)
                if not by_arcs:
                    state = take(state, flow.share, node=path[reached], step=NONE)
                hop, before = reached, state
                for step, instance, _, share in visits:
                    kind = solution.instances[instance].kind
                    step += first_steps[demand]
                    state = take(before, flow.share * share, step=step, kind=kind)
            if state != end:
                assert take(state, flow.share, head=end) == end
    return values


def pool_values(pools, solution):
    counts = Counter((each.kind, each.node, each.kept == NEW) for each in solution.instances)
    keys = zip(pools.kind.tolist(), pools.node.tolist(), pools.new.tolist(), strict=True)
    values = {column: counts[key] for column, key in zip(pools.columns, keys, strict=True)}
    assert sum(values.values()) == len(solution.instances)
    return values


def least_value(program, fixed):
    """The least objective with these columns fixed, by an engine other than the solver's own."""
    lower, upper = np.zeros(len(program.upper)), program.upper.copy()
    columns, values = list(fixed), np.array(list(fixed.values()))
    assert (values <= upper[columns] + 1e-12).all()
    assert np.allclose(values[program.integer[columns]], values[program.integer[columns]].round())
    lower[columns] = upper[columns] = values
    least = np.where(program.equal, program.limits, -np.inf)
    rows = LinearConstraint(program.matrix, least, program.limits)
    result = milp(
        program.costs,
        constraints=rows,
        integrality=program.integer,
        bounds=Bounds(lower, upper),
        options={"mip_rel_gap": 0},
    )
    return result.fun + program.offset if result.success else math.inf
