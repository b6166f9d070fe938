"""Bounds from the flow relaxation: its linear program first, then branching on what is left."""

import math
import time

import numpy as np

from app.model.arrays import Floats
from app.model.layering import Layering
from app.solver.bounds.flow.cover import tightest_demands
from app.solver.bounds.flow.lagrangian import lagrangian_bound
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.bounds.task import BoundingTask
from app.solver.engines import DualPrices, Options, branch_and_bound

_FIRST_SLICE_S = 0.25
_SECONDS_PER_EDGE = 1.5e-5
# Prices have settled once a slice of time closes less than this part of the gap.
_SETTLED = 0.02
_COLUMNS_PER_SECOND = 3000
_CORE_COLUMNS = 3000
_FIRST_SAMPLE = 8
_LARGEST_SAMPLE_BEFORE_PRUNING = 1_000_000


def post_lagrangian_bounds(task: BoundingTask, model: FlowModel, seconds: float) -> Floats:
    """Posts Lagrangian bounds. Returns, by column, a bound on the plans that use it."""
    solver = DualPrices(model.program)
    bound, if_used = lagrangian_bound(model, np.zeros(len(model.program.limits)))
    task.post(bound)
    counted = task.board.bound() * (1 - _SETTLED / 10)
    turn, latest = _FIRST_SLICE_S + _SECONDS_PER_EDGE * len(model.graph.edges), -math.inf
    while not (task.over or solver.finished) and seconds > 0:
        previous = latest
        latest, bounds = lagrangian_bound(model, solver.refine(min(turn, seconds)))
        task.post(latest)
        if_used = np.maximum(if_used, bounds)
        gain = latest - previous
        if previous > counted and abs(gain) < _SETTLED * min(task.value - latest, latest):
            break
        seconds -= turn
        turn *= 1.5
    return if_used


def branch_on_core(task: BoundingTask, model: FlowModel, if_used: Floats, seconds: float) -> None:
    """Branches on the few columns with the lowest bounds, for a plan that rules out the others."""
    if np.count_nonzero(if_used <= task.value) > 2 * _CORE_COLUMNS:
        below = float(np.partition(if_used, _CORE_COLUMNS)[_CORE_COLUMNS])
        if below > task.board.bound():
            branch(task, model, if_used, seconds, below)


def branch(
    task: BoundingTask,
    model: FlowModel,
    if_used: Floats | float,
    seconds: float,
    below: float = math.inf,
) -> bool:
    """Looks for a better plan among the columns that one could use. Tells if it got to the end.

    It leaves out the columns whose bound is not `below` that value, and so proves no more than it.
    """
    value = task.value
    ceiling = task.ceiling(value)
    program = model.program.without((np.asarray(if_used) > ceiling) | (if_used >= below))
    too_large = np.count_nonzero(program.upper) > _COLUMNS_PER_SECOND * max(1.0, seconds)
    if too_large or seconds <= 0 or task.over:
        return False
    size = value if value < math.inf else task.board.bound()
    outcome = branch_and_bound(program, Options(seconds, cutoff=ceiling), size)
    task.post(min(outcome.bound, value, below))
    if outcome.values is not None and model.is_whole:
        plan = plan_from(task.tables, model, outcome.values, task.stage.objective)
        task.board.offer_plan(plan)
    return outcome.finished


def cover_tight_demands(task: BoundingTask, layering: Layering, seconds: float) -> None:
    """Bounds on ever larger samples of the demands, those with the fewest hosts in reach first."""
    end = time.monotonic() + seconds
    demands, sizes = tightest_demands(task.requirements).demands, layering.sizes()
    count = 0
    while count < 2 * len(demands) and not task.over:
        if sizes[demands[:count]].sum() > _LARGEST_SAMPLE_BEFORE_PRUNING:
            return
        model = FlowModel(task.counting, layering.graph(demands[:count]), task.stage.objective)
        if not branch(task, model, 0.0, end - time.monotonic()):
            return
        count = max(_FIRST_SAMPLE, 2 * count)
