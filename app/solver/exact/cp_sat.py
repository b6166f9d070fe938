"""The CP-SAT engine, for programs without shares."""

import math

from ortools.sat.python import cp_model

from app.solver.exact.program import Outcome, Program, Run, Values, Variable, merged
from app.solver.exact.rounding import Grid

# Up to here one worker ends before a portfolio has started its threads.
SMALL_PROGRAM = 400
SMALL_PROGRAM_SECONDS = 0.5
# The portfolio's variety pays even where there are fewer cores than workers.
PORTFOLIO_WORKERS = 8


def solve(program: Program, run: Run) -> Outcome:
    translation = _Translation(program, run)
    seconds = run.seconds
    if len(program.upper) <= SMALL_PROGRAM:
        outcome = translation.solve(min(seconds, SMALL_PROGRAM_SECONDS), workers=1)
        seconds -= SMALL_PROGRAM_SECONDS
        if outcome.finished or seconds <= 0:
            return outcome
    return translation.solve(seconds, PORTFOLIO_WORKERS)


class _Translation(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]
    def __init__(self, program: Program, run: Run) -> None:
        super().__init__()
        self._program, self._run = program, run
        self._grid = Grid(program)
        self._model = cp_model.CpModel()
        for count in self._grid.counts:
            self._model.proto.variables.add().domain.extend((0, count))
        self._add_constraints()
        self._scale = self._add_objective()
        self._model.proto.solution_hint.vars.extend(list(run.hint))
        self._model.proto.solution_hint.values.extend([round(v) for v in run.hint.values()])

    def solve(self, seconds: float, workers: int) -> Outcome:
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds = max(seconds, 0.0)
        solver.parameters.num_workers = workers
        solver.parameters.random_seed = self._run.seed % 2**31
        solver.parameters.catch_sigint_signal = False
        # The model comes pruned and with its symmetry broken. A full presolve finds little more,
        # and more than doubles the time to the first plan.
        solver.parameters.max_presolve_iterations = 1
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.symmetry_level = 0
        solver.best_bound_callback = lambda bound: self._run.on_bound(self._real(bound))
        status = solver.solve(self._model, self)
        if status == cp_model.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the exact model: {self._model.validate()}")
        if status == cp_model.INFEASIBLE:
            return Outcome(None, math.inf, finished=True)
        if status == cp_model.UNKNOWN:
            return Outcome(None, -math.inf, finished=False)
        values = self._values(list(solver.response_proto.solution))
        return Outcome(values, self._real(solver.best_objective_bound), status == cp_model.OPTIMAL)

    def on_solution_callback(self) -> None:
        self._run.on_solution(self._values(list(self.response_proto.solution)))

    def _values(self, counts: list[int]) -> Values:
        return [count * unit for count, unit in zip(counts, self._grid.units, strict=True)]

    def _real(self, bound: float) -> float:
        return bound / self._scale

    def _add_constraints(self) -> None:
        for terms, value in self._program.equations:
            terms = merged(terms)
            self._add([v for v, _ in terms], [int(w) for _, w in terms], (value, value))
        for row in self._program.rows:
            rounded = self._grid.row(row.terms, row.limit + self._run.leeway * row.tolerance)
            if rounded is not None:
                total, limit = rounded
                self._add(total.variables, total.weights, (cp_model.INT_MIN, limit), row.only_if)

    def _add(
        self,
        variables: list[Variable],
        weights: list[int],
        domain: tuple[int, int],
        only_if: Variable | None = None,
    ) -> None:
        constraint = self._model.proto.constraints.add()
        constraint.linear.vars.extend(variables)
        constraint.linear.coeffs.extend(weights)
        constraint.linear.domain.extend(domain)
        if only_if is not None:
            constraint.enforcement_literal.append(only_if)

    def _add_objective(self) -> float:
        terms = merged(self._program.objective)
        highest = min(self._program.largest(terms), self._program.ceiling)
        total = self._grid.sum(terms, max(highest, 0), max(highest, 1))
        self._model.proto.objective.vars.extend(total.variables)
        self._model.proto.objective.coeffs.extend(total.weights)
        return total.scale
