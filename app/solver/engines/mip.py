"""HiGHS and SCIP, which compute in floating point, each on one thread.

Neither reports anything before it ends: given a callback, OR-Tools 9.15 writes errors to stderr.
"""

import math
from dataclasses import replace
from datetime import timedelta

import numpy as np
from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt
from scipy.sparse import csr_array, vstack

from app.model.arrays import NONE, Ints
from app.solver.engines.program import UNDECIDED, Options, Outcome, Program
from app.solver.engines.silence import silenced

_FEASIBILITY = 1e-9
# Parts of the objective's value: the gap at which an engine ends, and what its bound is then
# lowered by, which is more than its own tolerances. Both stay below the evaluator's tolerance.
_SCIP_GAP, _SCIP_MARGIN = 2e-8, 1e-7
_HIGHS_GAP, _HIGHS_MARGIN = 1e-7, 2e-7
# HiGHS's tolerances are absolute, so it gets an objective of about this size.
_OBJECTIVE_SIZE = 1e4
_LARGEST_COST = 1e12
_SMALLEST_WEIGHT = 1e-8

# On numbers that are too far apart. OR-Tools 9.15 trips over the error and raises AttributeError.
_ENGINE_GAVE_UP = (RuntimeError, ValueError, AttributeError)
_NO_SOLUTION = (
    mathopt.TerminationReason.INFEASIBLE,
    mathopt.TerminationReason.INFEASIBLE_OR_UNBOUNDED,  # every column is bounded
)


def scip(program: Program, options: Options, presolve: bool) -> Outcome:
    parameters = _parameters(options, _SCIP_GAP)
    parameters.cuts = mathopt.Emphasis.LOW
    parameters.presolve = mathopt.Emphasis.LOW if presolve else mathopt.Emphasis.OFF
    parameters.gscip.real_params["numerics/feastol"] = _FEASIBILITY
    parameters.gscip.bool_params["misc/catchctrlc"] = False
    outcome = _solve(_below(program, options.cutoff), options, mathopt.SolverType.GSCIP, parameters)
    return outcome._replace(bound=_lowered(min(outcome.bound, options.cutoff), _SCIP_MARGIN, 1.0))


def highs_with_presolve(program: Program, options: Options) -> Outcome:
    parameters = _parameters(options, _SCIP_GAP)
    parameters.highs.int_options["threads"] = 1
    parameters.highs.double_options["mip_feasibility_tolerance"] = 10 * _FEASIBILITY
    return _solve(_below(program, options.cutoff), options, mathopt.SolverType.HIGHS, parameters)


def highs(program: Program, options: Options, magnitude: float) -> Outcome:
    """Runs without presolve, on scaled rows. `magnitude` is about the objective's value."""
    scale = _OBJECTIVE_SIZE / max(magnitude, 1e-3)
    matrix = csr_array(program.matrix * (program.upper > 0))
    matrix.eliminate_zeros()
    prepared, _ = replace(program, matrix=matrix, offset=0.0).normalized()
    # HiGHS drops tiny weights, which for a negative one would tighten the row.
    weights = prepared.matrix.data
    weights[weights < 0] = np.minimum(weights[weights < 0], -_SMALLEST_WEIGHT)
    costs = np.minimum(program.costs * scale, _LARGEST_COST)  # lower costs only relax
    parameters = _parameters(options, _HIGHS_GAP)
    parameters.presolve = mathopt.Emphasis.OFF
    parameters.highs.int_options["threads"] = 1
    parameters.highs.double_options["objective_bound"] = (options.cutoff - program.offset) * scale
    outcome = _solve(replace(prepared, costs=costs), options, mathopt.SolverType.HIGHS, parameters)
    bound = _lowered(outcome.bound, _HIGHS_MARGIN, _OBJECTIVE_SIZE) / scale + program.offset
    return outcome._replace(bound=min(bound, options.cutoff))


def _parameters(options: Options, gap: float) -> mathopt.SolveParameters:
    return mathopt.SolveParameters(
        time_limit=timedelta(seconds=max(options.seconds, 0)),
        random_seed=options.seed % 2**31,
        absolute_gap_tolerance=gap,
        relative_gap_tolerance=gap,
    )


def _lowered(bound: float, part: float, least_size: float) -> float:
    return bound if math.isinf(bound) else bound - part * max(least_size, abs(bound))


def _below(program: Program, cutoff: float) -> Program:
    """The program with a further row that keeps its objective at or below the cutoff."""
    if cutoff == math.inf:
        return program
    return replace(
        program,
        matrix=csr_array(vstack([program.matrix, csr_array(program.costs[None, :])])),
        limits=np.append(program.limits, cutoff - program.offset),
        tolerances=np.append(program.tolerances, 0.0),
        equal=np.append(program.equal, False),
        only_if=np.append(program.only_if, NONE),
    )


def _solve(
    program: Program,
    options: Options,
    solver: mathopt.SolverType,
    parameters: mathopt.SolveParameters,
) -> Outcome:
    needed = program.upper > 0
    needed[[column for product in program.products for column in product]] = True
    columns = np.flatnonzero(needed)
    model = mathopt.Model.from_model_proto(_proto(program, columns, options))
    try:
        with silenced():
            result = mathopt.solve(model, solver, params=parameters)
    except _ENGINE_GAVE_UP:
        return UNDECIDED
    if result.termination.reason in _NO_SOLUTION:
        return Outcome(None, math.inf, finished=True)
    values = None
    if result.has_primal_feasible_solution():
        values = np.zeros(len(program.upper))
        values[columns] = result.variable_values(list(model.variables()))
    bound = result.termination.objective_bounds.dual_bound + program.offset
    return Outcome(values, bound, result.termination.reason == mathopt.TerminationReason.OPTIMAL)


def _proto(program: Program, columns: Ints, options: Options) -> model_pb2.ModelProto:
    """Holds only these columns, under their own numbers. All others are 0."""
    proto = model_pb2.ModelProto()
    lower, upper = np.zeros(len(program.upper)), program.upper.copy()
    lower[list(options.fixed)] = upper[list(options.fixed)] = list(options.fixed.values())
    proto.variables.ids.extend(columns.tolist())
    proto.variables.lower_bounds.extend(lower[columns].tolist())
    proto.variables.upper_bounds.extend(upper[columns].tolist())
    proto.variables.integers.extend(program.integer[columns].tolist())
    proto.objective.linear_coefficients.ids.extend(columns.tolist())
    proto.objective.linear_coefficients.values.extend(program.costs[columns].tolist())
    # A conditional row gets a big-M term, which frees it while its switch is off.
    rows = np.flatnonzero(program.only_if != NONE)
    excess = (program.matrix[rows].maximum(0) @ program.upper - program.limits[rows]).clip(0)
    switches = csr_array((excess, (rows, program.only_if[rows])), shape=program.matrix.shape)
    limits, matrix = program.limits.copy(), (program.matrix + switches)[:, columns]
    limits[rows] += excess
    proto.linear_constraints.ids.extend(range(len(limits)))
    proto.linear_constraints.lower_bounds.extend(np.where(program.equal, limits, -np.inf).tolist())
    proto.linear_constraints.upper_bounds.extend(limits.tolist())
    matrix.sort_indices()
    entries = matrix.tocoo()
    proto.linear_constraint_matrix.row_ids.extend(entries.row.tolist())
    proto.linear_constraint_matrix.column_ids.extend(columns[entries.col].tolist())
    proto.linear_constraint_matrix.coefficients.extend(entries.data.tolist())
    for number, (first, second, result) in enumerate(program.products):
        constraint = proto.quadratic_constraints[number]
        constraint.lower_bound, constraint.upper_bound = -math.inf, 0
        constraint.quadratic_terms.row_ids.append(min(first, second))
        constraint.quadratic_terms.column_ids.append(max(first, second))
        constraint.quadratic_terms.coefficients.append(1)
        constraint.linear_terms.ids.append(result)
        constraint.linear_terms.values.append(-1)
    return proto
