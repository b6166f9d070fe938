"""Bounds from the flow relaxation: its linear program first, then branching on what is left."""

import math
import time

import numpy as np

from app.plan.arrays import Floats
from app.solver.engines import DualPrices, Options, branch_and_bound
from app.solver.relax.cover import tightest_demands
from app.solver.relax.flows import FlowModel
from app.solver.relax.lagrangian import priced_bound
from app.solver.relax.layering import Layering
from app.solver.relax.plans import plan_from
from app.solver.relax.proof import Proof

_FIRST_SLICE_S = 0.25
_SECONDS_PER_EDGE = 1.5e-5
# Prices have settled once a slice of time closes less than this part of the gap.
_SETTLED = 0.02
_COLUMNS_PER_SECOND = 3000
_FIRST_SAMPLE = 8
_LARGEST_SAMPLE_BEFORE_PRUNING = 1_000_000


def price(proof: Proof, model: FlowModel, seconds: float) -> Floats:
    """Posts Lagrangian bounds. Returns, by column, a bound on the plans that use it."""
    solver = DualPrices(model.program)
    bound, if_used = priced_bound(model, np.zeros(len(model.program.limits)))
    proof.post(bound)
    counted = proof.board.bound() * (1 - _SETTLED / 10)
    turn, latest = _FIRST_SLICE_S + _SECONDS_PER_EDGE * len(model.graph.edges), -math.inf
    while not (proof.over or solver.finished) and seconds > 0:
        previous = latest
        latest, bounds = priced_bound(model, solver.refine(min(turn, seconds)))
        proof.post(latest)
        if_used = np.maximum(if_used, bounds)
        gain = latest - previous
        if previous > counted and abs(gain) < _SETTLED * min(proof.value - latest, latest):
            break
        seconds -= turn
        turn *= 1.5
    return if_used


def branch(proof: Proof, model: FlowModel, if_used: Floats | float, seconds: float) -> bool:
    """Looks for a better plan among the columns that one could use. Tells if it got to the end."""
    value = proof.value
    ceiling = proof.ceiling(value)
    program = model.program.without(np.asarray(if_used) > ceiling)
    too_large = np.count_nonzero(program.upper) > _COLUMNS_PER_SECOND * max(1.0, seconds)
    if too_large or seconds <= 0 or proof.over:
        return False
    size = value if value < math.inf else proof.board.bound()
    outcome = branch_and_bound(program, Options(seconds, cutoff=ceiling), size)
    proof.post(min(outcome.bound, value))
    if outcome.values is not None and model.is_whole:
        plan = plan_from(proof.tables, model, outcome.values, proof.stage.objective)
        proof.board.offer_plan(plan)
    return outcome.finished


def cover_tight_demands(proof: Proof, layering: Layering, seconds: float) -> None:
    """Routes none, then ever more, of the demands that can pass the fewest hosts."""
    end = time.monotonic() + seconds
    demands, sizes = tightest_demands(proof.workload).demands, layering.sizes()
    count = 0
    while count < 2 * len(demands) and not proof.over:
        if sizes[demands[:count]].sum() > _LARGEST_SAMPLE_BEFORE_PRUNING:
            return
        model = FlowModel(proof.census, layering.graph(demands[:count]), proof.stage.objective)
        if not branch(proof, model, 0.0, end - time.monotonic()):
            return
        count = max(_FIRST_SAMPLE, 2 * count)
