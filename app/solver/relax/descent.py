"""The least utilization of the flow relaxation, by asking for any solution below a level."""

import math
import time
from dataclasses import replace

import numpy as np

from app.plan.arrays import NONE, Floats, sum_by
from app.plan.metrics import UTILIZATION
from app.plan.tolerance import TOLERANCE
from app.solver.engines import Options, satisfy
from app.solver.relax.counting import Census
from app.solver.relax.flows import FlowModel
from app.solver.relax.layering import ArcLayering
from app.solver.relax.plans import plan_from
from app.solver.relax.proof import Proof
from app.solver.relax.workload import Workload

# A cap holds with the tolerance, so this leaves a bound half a tolerance below the level.
_JUST_BELOW = 1.5 * TOLERANCE
_NARROW = 0.02


def descend(proof: Proof, seconds: float) -> None:
    """Tries just below the best plan, which settles it at once if that plan is optimal.

    After a question that was too hard, or a solution that is no plan, it asks nearer the bound.
    """
    end = time.monotonic() + seconds
    reached, retreat = math.inf, 0.0
    while not proof.over and (left := end - time.monotonic()) > 0.02 * seconds:
        high, low = min(reached, proof.value, 1 + _JUST_BELOW), proof.board.bound()
        if high - low <= TOLERANCE:
            return
        level = high - max(_JUST_BELOW, retreat * (high - low))
        peak = _ask(proof, level, 0.7 * left)
        if peak is None:
            retreat = (1 + retreat) / 2 if proof.value >= high - _JUST_BELOW else 0.0
        elif high <= peak < math.inf:
            return  # rounding admits what the level should exclude
        else:
            reached = min(reached, peak)
            narrow = min(reached, proof.value) - proof.board.bound() < _NARROW * high
            retreat = 0.0 if narrow or proof.value <= peak + TOLERANCE < math.inf else 0.5


def _ask(proof: Proof, level: float, seconds: float) -> float | None:
    """The utilization of a solution within a cap; infinite if there is none, None if unknown."""
    caps = {**proof.stage.caps, UTILIZATION: min(level, proof.stage.utilization_cap)}
    census = Census(Workload(proof.tables, replace(proof.stage, caps=caps)))
    graph = ArcLayering(census.workload).graph(np.arange(proof.tables.demand_count))
    model = FlowModel(census, graph, None)
    options = Options(
        seconds, cutoff=proof.value, is_outdated=lambda: proof.value <= level + TOLERANCE
    )
    outcome = satisfy(model.program, options)
    if outcome.values is not None:
        proof.board.offer_plan(plan_from(proof.tables, model, outcome.values, UTILIZATION))
        return _peak(proof, model, outcome.values)
    if not outcome.finished:
        return None
    cap = census.workload.utilization_cap
    proof.post(cap if cap < proof.workload.utilization_cap else math.inf)
    return math.inf


def _peak(proof: Proof, model: FlowModel, values: Floats) -> float:
    tables, edges = proof.tables, model.graph.edges
    used = edges[(values[: len(edges)] > 0) & (edges["arc"] != NONE)]
    loads = tables.reserved + sum_by(used["arc"], used["rate"], len(tables.tail))
    return float((loads / tables.capacity).max(initial=0.0))
