"""Runs a program on PDLP, HiGHS or CP-SAT, each on one thread."""

import math
import threading
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

import numpy as np
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt
from ortools.pdlp import solve_log_pb2, solvers_pb2
from ortools.pdlp.python import pdlp
from ortools.sat.python import cp_model
from scipy.sparse import csc_matrix

from app.solver.relax.arrays import Floats, Ints
from app.solver.relax.program import Program
from app.solver.silence import silenced

# HiGHS's tolerances are absolute, so it gets an objective of about this size.
_OBJECTIVE_SIZE = 1e4
_OBJECTIVE_NOISE = 2e-7
_LARGEST_COST = 1e12
_SMALLEST_WEIGHT = 1e-8
_INTEGER_DIGITS = 9
_LARGEST_INTEGER = 1e18
_INTEGER_NOISE = 1e-11


class Outcome(NamedTuple):
    """A solution if one was found, and a bound: infinite if there is no solution."""

    values: Floats | None
    bound: float
    finished: bool


class LinearSolver:
    """Approaches the duals of the linear relaxation, going on from where it last stopped."""

    def __init__(self, program: Program) -> None:
        scaled, self._factors = program.normalized()
        self._lp = pdlp.QuadraticProgram()
        self._lp.objective_vector = scaled.costs
        self._lp.constraint_matrix = csc_matrix(scaled.matrix)
        self._lp.constraint_lower_bounds = np.where(scaled.equal, scaled.limits, -np.inf)
        self._lp.constraint_upper_bounds = scaled.limits
        self._lp.variable_lower_bounds = np.zeros(len(scaled.upper))
        self._lp.variable_upper_bounds = scaled.upper
        self._start: pdlp.PrimalAndDualSolution | None = None
        self._parameters = solvers_pb2.PrimalDualHybridGradientParams()
        criteria = self._parameters.termination_criteria.simple_optimality_criteria
        criteria.eps_optimal_relative, criteria.eps_optimal_absolute = 1e-5, 0.0
        self._parameters.l_inf_ruiz_iterations = 0  # the rows are scaled already
        self.finished = False

    def prices(self, seconds: float) -> Floats:
        """By row: the price of one unit, never below 0."""
        parameters = self._parameters
        parameters.termination_criteria.time_sec_limit = seconds
        with silenced():
            result = pdlp.primal_dual_hybrid_gradient(self._lp, parameters, self._start)
        reason = result.solve_log.termination_reason
        self.finished = reason != solve_log_pb2.TERMINATION_REASON_TIME_LIMIT
        if len(result.dual_solution) != len(self._factors):
            return np.zeros(len(self._factors))
        if 0 < result.solve_log.solution_stats.primal_weight < math.inf:
            parameters.initial_primal_weight = result.solve_log.solution_stats.primal_weight
        self._start = pdlp.PrimalAndDualSolution()
        self._start.primal_solution = result.primal_solution
        self._start.dual_solution = result.dual_solution
        duals: Floats = np.nan_to_num(result.dual_solution, posinf=0.0, neginf=0.0)
        return np.maximum(0.0, -duals) * self._factors


def minimize(program: Program, seconds: float, size: float, ceiling: float = math.inf) -> Outcome:
    """Branch and bound among solutions up to `ceiling`. `size` is about the objective's value."""
    scale = _OBJECTIVE_SIZE / max(size, 1e-3)
    free = np.flatnonzero(program.upper > 0)
    model = mathopt.Model.from_model_proto(_model_proto(program, free, scale))
    parameters = mathopt.SolveParameters(
        time_limit=timedelta(seconds=seconds), relative_gap_tolerance=1e-7
    )
    # Its presolve has been seen to call a feasible program infeasible.
    parameters.presolve = mathopt.Emphasis.OFF
    parameters.highs.int_options["threads"] = 1
    parameters.highs.double_options["objective_bound"] = (ceiling - program.offset) * scale
    try:
        with silenced():
            result = mathopt.solve(model, mathopt.SolverType.HIGHS, params=parameters)
    except (RuntimeError, ValueError, AttributeError):  # the last is how OR-Tools 9.15 fails
        return Outcome(None, -math.inf, finished=False)
    if result.termination.reason == mathopt.TerminationReason.INFEASIBLE:
        return Outcome(None, math.inf, finished=True)
    values = None
    if result.has_primal_feasible_solution():
        values = np.zeros(len(program.upper))
        values[free] = result.variable_values(list(model.variables()))
    bound = result.termination.objective_bounds.dual_bound
    bound -= _OBJECTIVE_NOISE * max(_OBJECTIVE_SIZE, abs(bound))
    finished = result.termination.reason == mathopt.TerminationReason.OPTIMAL
    return Outcome(values, bound / scale + program.offset, finished)


def _model_proto(program: Program, free: Ints, scale: float) -> model_pb2.ModelProto:
    program, _ = replace(program, matrix=program.matrix[:, free]).normalized()
    proto = model_pb2.ModelProto()
    proto.variables.ids.extend(range(len(free)))
    proto.variables.lower_bounds.extend([0.0] * len(free))
    proto.variables.upper_bounds.extend(program.upper[free].tolist())
    proto.variables.integers.extend(program.integer[free].tolist())
    proto.objective.linear_coefficients.ids.extend(range(len(free)))
    costs = np.minimum(program.costs[free] * scale, _LARGEST_COST)  # lower costs only relax
    proto.objective.linear_coefficients.values.extend(costs.tolist())
    rows = proto.linear_constraints
    rows.ids.extend(range(len(program.limits)))
    rows.lower_bounds.extend(np.where(program.equal, program.limits, -np.inf).tolist())
    rows.upper_bounds.extend(program.limits.tolist())
    program.matrix.sort_indices()
    entries = program.matrix.tocoo()
    proto.linear_constraint_matrix.row_ids.extend(entries.row.tolist())
    proto.linear_constraint_matrix.column_ids.extend(entries.col.tolist())
    # HiGHS drops tiny weights, which for a negative one would tighten the row.
    weights = np.where(entries.data < 0, np.minimum(entries.data, -_SMALLEST_WEIGHT), entries.data)
    proto.linear_constraint_matrix.coefficients.extend(weights.tolist())
    return proto


def satisfy(program: Program, seconds: float, outdated: Callable[[], bool]) -> Outcome:
    """Looks for any solution of an all-integer program, by clause learning alone."""
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 0
    solver.parameters.catch_sigint_signal = False
    ended = threading.Event()

    def watch() -> None:
        while not ended.wait(0.05):
            if outdated():
                solver.stop_search()

    model = _integer_model(program)
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        status = solver.solve(model)
    finally:
        ended.set()
        watcher.join()
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        values = np.array(list(solver.response_proto.solution), dtype=np.float64)
        return Outcome(values, -math.inf, finished=True)
    refuted = status == cp_model.INFEASIBLE
    return Outcome(None, math.inf if refuted else -math.inf, finished=refuted)


def _integer_model(program: Program) -> cp_model.CpModel:
    """Each row is scaled by a power of ten and its weights are rounded down, which loosens it."""
    if not program.integer.all():
        raise ValueError("CP-SAT takes integer columns only")
    model = cp_model.CpModel()
    for upper in program.upper.astype(np.int64).tolist():
        model.proto.variables.add().domain.extend((0, upper))
    matrix = program.matrix
    _, inverse_largest = program.normalized()
    scales = 10.0 ** (np.floor(np.log10(inverse_largest)) + _INTEGER_DIGITS)
    activity = abs(matrix) @ program.upper
    scales = np.minimum(scales, _LARGEST_INTEGER / np.maximum(activity, 1e-100))
    scales[program.equal] = 1.0
    weights = matrix.data * np.repeat(scales, np.diff(matrix.indptr))
    weights = np.floor(weights + _INTEGER_NOISE * np.abs(weights)).astype(np.int64)
    limits = (program.limits + _INTEGER_NOISE * activity) * scales
    limits = np.floor(np.clip(limits, -2 * _LARGEST_INTEGER, 2 * _LARGEST_INTEGER)).astype(np.int64)
    for row, (limit, equal) in enumerate(zip(limits.tolist(), program.equal, strict=True)):
        entries = slice(matrix.indptr[row], matrix.indptr[row + 1])
        constraint = model.proto.constraints.add().linear
        constraint.vars.extend(matrix.indices[entries].tolist())
        constraint.coeffs.extend(weights[entries].tolist())
        constraint.domain.extend((limit if equal else cp_model.INT_MIN, limit))
    return model
