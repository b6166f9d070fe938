"""PDLP, for approximate prices of a linear program's rows. Nothing that it says is trusted."""

import math

import numpy as np
from ortools.pdlp import solve_log_pb2, solvers_pb2
from ortools.pdlp.python import pdlp
from scipy.sparse import csc_matrix

from app.model.arrays import Floats
from app.solver.engines.program import Program
from app.solver.engines.silence import silenced


class DualPrices:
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

    def refine(self, seconds: float) -> Floats:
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
