"""The least utilization of the flow relaxation, by asking for any solution below a level."""

import math
import time
from dataclasses import replace

import numpy as np

from app.model.arrays import NONE, Floats, sum_by
from app.model.layering import ArcLayering
from app.model.objectives import UTILIZATION
from app.model.tolerance import TOLERANCE
from app.solver.bounds.flow.graphs import Graphs, whole_model
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.plans import plan_from
from app.solver.bounds.flow.solving import post_lagrangian_bounds
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.requirements import Requirements
from app.solver.engines import Options, satisfy
from app.solver.parameters import Levels
from app.solver.subsolver import Task

# A cap holds with the tolerance, so this leaves a bound half a tolerance below the level.
_JUST_BELOW = 1.5 * TOLERANCE


def levels(task: Task, seconds: float) -> None:
    graphs = task.shared(Graphs)
    post_lagrangian_bounds(task, whole_model(task, graphs.arcs), Levels.lp_share * seconds)
    descend(task, (1 - Levels.lp_share) * seconds)
    graphs.are_of_use = False


def levels_estimate(task: Task) -> float:
    graphs = task.shared(Graphs)
    return graphs.estimate(graphs.arcs) if graphs.are_small else math.inf


def descend(task: Task, seconds: float) -> None:
    """Tries just below the best plan, which settles it at once if that plan is optimal.

    After a question that was too hard, or a solution that is no plan, it asks nearer the bound.
    """
    end = time.monotonic() + seconds
    reached, retreat = math.inf, 0.0
    while not task.over and (left := end - time.monotonic()) > Levels.least_share * seconds:
        high, low = min(reached, task.value, 1 + _JUST_BELOW), task.board.bound()
        if high - low <= TOLERANCE:
            return
        level = high - max(_JUST_BELOW, retreat * (high - low))
        peak = _ask(task, level, Levels.question_share * left)
        if peak is None:
            retreat = (1 + retreat) / 2 if task.value >= high - _JUST_BELOW else 0.0
        elif high <= peak < math.inf:
            return  # rounding admits what the level should exclude
        else:
            reached = min(reached, peak)
            narrow = min(reached, task.value) - task.board.bound() < Levels.narrow * high
            retreat = 0.0 if narrow or task.value <= peak + TOLERANCE < math.inf else 0.5


def _ask(task: Task, level: float, seconds: float) -> float | None:
    """The utilization of a solution within a cap; infinite if there is none, None if unknown."""
    caps = {**task.stage.caps, UTILIZATION: min(level, task.stage.utilization_cap)}
    counting = InstanceCounts(Requirements(task.tables, replace(task.stage, caps=caps)))
    graph = ArcLayering(counting.requirements).graph(np.arange(task.tables.demand_count))
    model = FlowModel(counting, graph, None)
    options = Options(
        seconds, cutoff=task.value, is_outdated=lambda: task.value <= level + TOLERANCE
    )
    outcome = satisfy(model.program, options)
    if outcome.values is not None:
        task.board.offer_plan(plan_from(task.tables, model, outcome.values, UTILIZATION))
        return _peak(task, model, outcome.values)
    if not outcome.finished:
        return None
    cap = counting.requirements.utilization_cap
    task.post(cap if cap < task.requirements.utilization_cap else math.inf)
    return math.inf


def _peak(task: Task, model: FlowModel, values: Floats) -> float:
    tables, edges = task.tables, model.graph.edges
    used = edges[(values[: len(edges)] > 0) & (edges["arc"] != NONE)]
    loads = tables.reserved + sum_by(used["arc"], used["rate"], len(tables.tail))
    answered = used[used["reply"] > 0]
    loads += sum_by(tables.opposite[answered["arc"]], answered["reply"], len(tables.tail))
    return float((loads / tables.capacity).max(initial=0.0))
