"""The SCIP engine, for programs with shares, which no integer grid holds well."""

import math
from datetime import timedelta
from typing import Any

from ortools.math_opt import model_pb2
from ortools.math_opt.python import mathopt

from app.solver.exact.program import Outcome, Program, Run, Terms, Values, merged

FEASIBILITY = 1e-9
GAP = 2e-8
# SCIP computes in floating point, so its bounds are lowered by more than its own tolerances.
MARGIN = 1e-7

_NO_SOLUTION = (
    mathopt.TerminationReason.INFEASIBLE,
    mathopt.TerminationReason.INFEASIBLE_OR_UNBOUNDED,  # every variable is bounded
)


def solve(program: Program, run: Run, decisions: Values | None = None) -> Outcome:
    """Solve the program; given `decisions`, only for the shares that go with their binaries.

    It reports nothing before it ends: with any callback, OR-Tools 9.15 writes errors to stderr.
    """
    model = mathopt.Model.from_model_proto(_proto(program, run.leeway, decisions))
    variables = list(model.variables())
    hint = mathopt.SolutionHint({variables[v]: value for v, value in run.hint.items()})
    result = mathopt.solve(
        model,
        mathopt.SolverType.GSCIP,
        params=_parameters(run),
        model_params=mathopt.ModelSolveParameters(solution_hints=[hint] if run.hint else []),
    )
    if result.termination.reason in _NO_SOLUTION:
        return Outcome(None, math.inf, finished=True)
    values = result.variable_values(variables) if result.has_primal_feasible_solution() else None
    bound = result.termination.objective_bounds.dual_bound
    finished = result.termination.reason == mathopt.TerminationReason.OPTIMAL
    return Outcome(values, bound - MARGIN * max(1, abs(bound)), finished)


def _parameters(run: Run) -> mathopt.SolveParameters:
    parameters = mathopt.SolveParameters(
        time_limit=timedelta(seconds=max(run.seconds, 0)),
        random_seed=run.seed % 2**31,
        absolute_gap_tolerance=GAP,
        relative_gap_tolerance=GAP,
    )
    parameters.gscip.real_params["numerics/feastol"] = FEASIBILITY
    parameters.gscip.bool_params["misc/catchctrlc"] = False
    return parameters


def _proto(program: Program, leeway: float, decisions: Values | None) -> model_pb2.ModelProto:
    proto = model_pb2.ModelProto()
    lower, upper = [0.0] * len(program.upper), list(program.upper)
    if decisions is not None:
        for variable, is_binary in enumerate(program.is_binary):
            if is_binary:
                lower[variable] = upper[variable] = round(decisions[variable])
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
