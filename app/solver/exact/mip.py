"""SCIP and HiGHS, for programs with shares, which no integer grid holds well.

Neither reports anything before it ends: given a callback, OR-Tools 9.15 writes errors to stderr.
"""

import math
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt

from app.solver.exact.program import Outcome, Program, Run, Terms, Variable, merged
from app.solver.silence import silenced

FEASIBILITY = 1e-9
# These are parts of the objective's value, and together stay below the contract's tolerance.
GAP = 2e-8
LEAST_GAIN = 3e-7
# SCIP computes in floating point, so its bounds are lowered by more than its own tolerances.
MARGIN = 1e-7

# On numbers that are too far apart. OR-Tools 9.15 trips over the error and raises AttributeError.
_ENGINE_GAVE_UP = (RuntimeError, ValueError, AttributeError)
_NO_SOLUTION = (
    mathopt.TerminationReason.INFEASIBLE,
    mathopt.TerminationReason.INFEASIBLE_OR_UNBOUNDED,  # every variable is bounded
)


def scip(program: Program, run: Run) -> Outcome:
    parameters = _parameters(run)
    parameters.cuts = parameters.presolve = mathopt.Emphasis.LOW
    parameters.gscip.real_params["numerics/feastol"] = FEASIBILITY
    parameters.gscip.bool_params["misc/catchctrlc"] = False
    return _solve(program, run, mathopt.SolverType.GSCIP, parameters)


def highs(program: Program, run: Run) -> Outcome:
    """Finds plans far sooner than SCIP, but takes no products.

    It has called feasible programs infeasible, so its bounds are not used.
    """
    parameters = _parameters(run)
    parameters.highs.int_options["threads"] = 1
    parameters.highs.double_options["mip_feasibility_tolerance"] = 10 * FEASIBILITY
    return _solve(program, run, mathopt.SolverType.HIGHS, parameters)._replace(bound=-math.inf)


def _parameters(run: Run) -> mathopt.SolveParameters:
    return mathopt.SolveParameters(
        time_limit=timedelta(seconds=max(run.seconds, 0)),
        random_seed=run.seed % 2**31,
        absolute_gap_tolerance=GAP,
        relative_gap_tolerance=GAP,
    )


def _solve(
    program: Program, run: Run, solver: mathopt.SolverType, parameters: mathopt.SolveParameters
) -> Outcome:
    proto = _proto(program, run.leeway, run.fixed)
    cutoff = _lowered(run.to_beat, LEAST_GAIN)
    if cutoff < math.inf:
        _add_row(proto, program.objective, -math.inf, cutoff)
    model = mathopt.Model.from_model_proto(proto)
    try:
        with silenced():
            result = mathopt.solve(model, solver, params=parameters)
    except _ENGINE_GAVE_UP:
        return Outcome(None, -math.inf, finished=False)
    if result.termination.reason in _NO_SOLUTION:
        return Outcome(None, _lowered(cutoff, MARGIN), finished=True)
    has_values = result.has_primal_feasible_solution()
    return Outcome(
        result.variable_values(list(model.variables())) if has_values else None,
        _lowered(min(result.termination.objective_bounds.dual_bound, cutoff), MARGIN),
        finished=result.termination.reason == mathopt.TerminationReason.OPTIMAL,
    )


def _lowered(value: float, part: float) -> float:
    return value if math.isinf(value) else value - part * max(1, abs(value))


def _proto(
    program: Program, leeway: float, fixed: Mapping[Variable, float]
) -> model_pb2.ModelProto:
    proto = model_pb2.ModelProto()
    lower, upper = [0.0] * len(program.upper), list(program.upper)
    for variable, value in fixed.items():
        lower[variable] = upper[variable] = value
    proto.variables.ids.extend(range(len(upper)))
    proto.variables.lower_bounds.extend(lower)
    proto.variables.upper_bounds.extend(upper)
    proto.variables.integers.extend(program.is_binary)
    _fill(proto.objective.linear_coefficients, program.objective)
    for terms, value in program.equations:
        _add_row(proto, terms, value, value)
    for row in program.rows:
        terms, limit = merged(row.terms), row.limit + leeway * row.tolerance
        excess = program.largest(terms) - limit
        if excess > 0 and row.only_if is not None:
            _add_row(proto, [*terms, (row.only_if, excess)], -math.inf, limit + excess)
        elif excess > 0:
            _add_row(proto, terms, -math.inf, limit)
    for number, product in enumerate(program.products):
        constraint = proto.quadratic_constraints[number]
        constraint.lower_bound, constraint.upper_bound = -math.inf, 0
        constraint.quadratic_terms.row_ids.append(min(product.left, product.right))
        constraint.quadratic_terms.column_ids.append(max(product.left, product.right))
        constraint.quadratic_terms.coefficients.append(1)
        _fill(constraint.linear_terms, [(product.result, -1)])
    return proto


def _fill(vector: Any, terms: Terms) -> None:
    for variable, weight in sorted(merged(terms)):
        vector.ids.append(variable)
        vector.values.append(weight)


def _add_row(proto: model_pb2.ModelProto, terms: Terms, lower: float, upper: float) -> None:
    rows, matrix = proto.linear_constraints, proto.linear_constraint_matrix
    number = len(rows.ids)
    rows.ids.append(number)
    rows.lower_bounds.append(lower)
    rows.upper_bounds.append(upper)
    terms = sorted(merged(terms))
    matrix.row_ids.extend([number] * len(terms))
    matrix.column_ids.extend([variable for variable, _ in terms])
    matrix.coefficients.extend([weight for _, weight in terms])
