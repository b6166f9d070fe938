"""Bounds from the flow relaxation: its linear program first, then branching on what is left."""

import math
import time

import numpy as np

from app.solver.relax.arrays import Floats, Ints
from app.solver.relax.engines import LinearSolver, minimize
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
_FIRST_SAMPLE = 32
_LARGEST_SAMPLE_EDGES = 20_000


def price(proof: Proof, model: FlowModel, seconds: float) -> Floats:
    """Posts Lagrangian bounds. Returns, by column, a bound on the plans that use it."""
    solver = LinearSolver(model.program)
    bound, if_used = priced_bound(model, np.zeros(len(model.program.limits)))
    proof.post(bound)
    counted = proof.board.bound() * (1 - _SETTLED / 10)
    turn, latest = _FIRST_SLICE_S + _SECONDS_PER_EDGE * len(model.graph.edges), -math.inf
    while not (proof.over or solver.finished) and seconds > 0:
        previous = latest
        latest, bounds = priced_bound(model, solver.prices(min(turn, seconds)))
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
    if (
        proof.over
        or seconds <= 0
        or np.count_nonzero(program.upper) > _COLUMNS_PER_SECOND * max(1.0, seconds)
    ):
        return False
    size = value if value < math.inf else proof.board.bound()
    outcome = minimize(program, seconds, size, ceiling)
    proof.post(min(outcome.bound, value))
    if outcome.values is not None and model.is_whole:
        proof.board.offer_plan(
            plan_from(proof.tables, model, outcome.values, proof.stage.objective)
        )
    return outcome.finished


def cover_tight_demands(proof: Proof, layering: Layering, seconds: float) -> None:
    """Finds the instances that ever more of the demands with the least time to spare need."""
    demands = _by_slack(proof)
    count, end = _FIRST_SAMPLE, time.monotonic() + seconds
    while count < 2 * len(demands) and not proof.over:
        sample = demands[:count]
        if layering.sizes()[sample].sum() > 50 * _LARGEST_SAMPLE_EDGES:
            return
        graph = layering.graph(sample)
        if len(graph.edges) > _LARGEST_SAMPLE_EDGES:
            return
        model = FlowModel(proof.census, graph, proof.stage.objective)
        if not branch(proof, model, 0.0, end - time.monotonic()):
            return
        count *= 2


def _by_slack(proof: Proof) -> Ints:
    """Those that had no running route first, as they are what makes a running plan change."""
    tables = proof.tables
    bounded = np.isfinite(tables.latency_limit) & (tables.chain_length > 0)
    demands = np.flatnonzero(bounded & proof.workload.required)
    slack = tables.latency_limit[demands] - tables.fastest[demands]
    running = np.isin(demands, list(tables.problem.running_flows))
    return demands[np.lexsort((slack, running & (proof.stage.objective == "changes")))]
