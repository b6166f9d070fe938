"""Bounds from the flow relaxation: its linear program first, then branching on what is left."""

import math
import time
from collections.abc import Callable

import numpy as np

from app.model.arrays import Floats
from app.model.layering import Layering
from app.solver.bounds.flow.graphs import Graphs, whole_model
from app.solver.bounds.flow.lagrangian import lagrangian_bound
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.engines import DualPrices, Options, Program, branch_and_bound
from app.solver.parameters import Cover, Flows
from app.solver.subsolver import Task

_CLEARANCE = 1e-7


def site_lp(task: Task, seconds: float) -> None:
    _solve_lp(task, task.shared(Graphs).sites, seconds)


def site_lp_estimate(task: Task) -> float:
    graphs = task.shared(Graphs)
    return graphs.estimate(graphs.sites) if graphs.first is graphs.sites else math.inf


def arc_lp(task: Task, seconds: float) -> None:
    _solve_lp(task, task.shared(Graphs).arcs, seconds)


def arc_lp_estimate(task: Task) -> float:
    return task.shared(Graphs).estimate(task.shared(Graphs).arcs)


def _solve_lp(task: Task, layering: Layering, seconds: float) -> None:
    model = whole_model(task, layering)
    task.shared(Graphs).unsolved = model, post_lagrangian_bounds(task, model, seconds)


def flow_mip(task: Task, seconds: float) -> None:
    graphs = task.shared(Graphs)
    assert graphs.unsolved is not None
    # The model on arcs is harder than that on sites, so it is tried only if that one is solved.
    graphs.are_of_use, graphs.unsolved = branch(task, *graphs.unsolved, seconds), None


def mip_estimate(task: Task) -> float:
    return 0.0 if task.shared(Graphs).unsolved else math.inf


def post_lagrangian_bounds(task: Task, model: FlowModel, seconds: float) -> Floats:
    """Returns, by column, a bound on the plans that use it."""
    bound, column_bounds = lagrangian_bound(model, np.zeros(len(model.program.limits)))
    task.post(bound)

    def bound_at(prices: Floats) -> float:
        bound, by_column = lagrangian_bound(model, prices)
        np.maximum(column_bounds, by_column, out=column_bounds)
        return bound

    first_slice = Flows.first_slice_s + Flows.slice_s_per_edge * len(model.graph.edges)
    raise_prices(task, model.program, bound_at, first_slice, seconds)
    return column_bounds


def raise_prices(
    task: Task, program: Program, bound_at: Callable[[Floats], float], turn: float, seconds: float
) -> None:
    """Refines a program's dual prices in ever longer slices, until their bound stops moving.

    Rough prices give poor bounds, so one that is still below the board's gets a few more slices.
    """
    solver, known = DualPrices(program), task.board.bound() * (1 - Flows.settled / 10)
    latest, idle = -math.inf, 0
    while not (task.over or solver.finished) and seconds > 0:
        previous, latest = latest, bound_at(solver.refine(min(turn, seconds)))
        task.post(latest)
        gap = min(task.value - latest, max(abs(latest), known))
        idle = idle + 1 if abs(latest - previous) <= Flows.settled * gap else 0
        if idle >= (1 if previous > known else Flows.idle_slices):
            return
        seconds -= turn
        turn *= Flows.slice_growth


def branch(task: Task, model: FlowModel, column_bounds: Floats | float, seconds: float) -> bool:
    """Branches on the columns that a better plan could use. Tells whether it got to the end."""
    value, step = task.value, task.metric.step
    ceiling = value - step / 2 if step else value * (1 + _CLEARANCE)
    program = model.program.without(np.asarray(column_bounds) > ceiling)
    too_large = np.count_nonzero(program.upper) > Flows.columns_per_second * max(1.0, seconds)
    if too_large or seconds <= 0 or task.over:
        return False
    size = value if value < math.inf else task.board.bound()
    outcome = branch_and_bound(program, Options(seconds, cutoff=ceiling), size)
    task.post(min(outcome.bound, value))
    if outcome.values is not None and model.is_whole:
        plan = plan_from(task.tables, model, outcome.values, task.stage.objective)
        task.board.offer_plan(plan)
    return outcome.finished


def cover(task: Task, seconds: float) -> None:
    """Bounds on ever larger samples of the demands, those with the fewest hosts in reach first."""
    end, layering = time.monotonic() + seconds, task.shared(Graphs).sites
    (demands, _), sizes = task.counting.tightest_demands, layering.sizes()
    count = 0
    while count < 2 * len(demands) and not task.over:
        if sizes[demands[:count]].sum() > Cover.most_edges:
            return
        model = FlowModel(task.counting, layering.graph(demands[:count]), task.stage.objective)
        if not branch(task, model, 0.0, end - time.monotonic()):
            return
        count = max(Cover.first_sample, 2 * count)
