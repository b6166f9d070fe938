"""CP-SAT, for programs whose decisions are all integers."""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise

import numpy as np
from ortools.sat.python import cp_model

from app.cgroups import has_one_core
from app.model.arrays import NONE, Floats
from app.solver.engines.program import UNDECIDED, Options, Outcome, Program
from app.solver.engines.rounding import Grid

# Up to this many columns, one worker ends before a portfolio has started its threads.
_SMALL_PROGRAM = 400
_SMALL_PROGRAM_S = 0.5
# The portfolio's variety pays even on two cores.
_PORTFOLIO_WORKERS = 8
_POLL_S = 0.05


def minimize(program: Program, options: Options, presolve: bool) -> Outcome:
    """The solutions up to `options.cutoff` are valued precisely, and none is ruled out by it."""
    translation = _Translation(program, options, presolve)
    # The exact model comes pruned and with its symmetry broken. A full presolve finds little
    # more, and more than doubles the time to the first plan.
    light = {"max_presolve_iterations": 1, "cp_model_probing_level": 0, "symmetry_level": 0}
    seconds = options.seconds
    if len(program.upper) <= _SMALL_PROGRAM:
        outcome = translation.solve(min(seconds, _SMALL_PROGRAM_S), num_workers=1, **light)
        seconds -= _SMALL_PROGRAM_S
        if outcome.finished or seconds <= 0:
            return outcome
    if has_one_core():
        # So many threads would leave next to nothing of the core to the search beside them.
        return translation.solve(seconds, num_workers=1, interleave_search=True, **light)
    return translation.solve(seconds, num_workers=_PORTFOLIO_WORKERS, **light)


def satisfy(program: Program, options: Options, presolve: bool) -> Outcome:
    """Looks for any solution, on one thread and by clause learning alone."""
    translation = _Translation(program, options, presolve)
    return translation.solve(options.seconds, num_workers=1, linearization_level=0)


class _Translation(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]
    def __init__(self, program: Program, options: Options, presolve: bool) -> None:
        super().__init__()
        self._program, self._options, self._presolve = program, options, presolve
        self._grid = Grid(program)
        self._model = cp_model.CpModel()
        proto = self._model.proto
        for count in self._grid.counts.astype(np.int64).tolist():
            proto.variables.add().domain.extend((0, count))
        self._add_rows()
        costs, self._scale = self._grid.objective(options.cutoff - program.offset)
        if costs.nnz:
            proto.objective.vars.extend(costs.indices.tolist())
            proto.objective.coeffs.extend(costs.data.tolist())
        if options.hint:
            proto.solution_hint.vars.extend(list(options.hint))
            proto.solution_hint.values.extend([round(value) for value in options.hint.values()])

    def solve(self, seconds: float, **settings: int) -> Outcome:
        solver = cp_model.CpSolver()
        parameters = solver.parameters
        parameters.max_time_in_seconds = max(seconds, 0.0)
        parameters.random_seed = self._options.seed % 2**31
        parameters.catch_sigint_signal = False
        parameters.cp_model_presolve = self._presolve
        # In OR-Tools 9.15 this step of the presolve cuts off solutions where weights are large
        # (google/or-tools issue 5293).
        parameters.presolve_inclusion_work_limit = 0
        for name, value in settings.items():
            setattr(parameters, name, value)
        solver.best_bound_callback = lambda bound: self._options.on_bound(self._real(bound))
        with _stopped_when(self._options.is_outdated, solver.stop_search):
            status = solver.solve(self._model, self)
        if status == cp_model.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused a program: {self._model.validate()}")
        if status == cp_model.INFEASIBLE:
            return Outcome(None, math.inf, finished=True)
        if status == cp_model.UNKNOWN:
            return UNDECIDED
        values = self._values(list(solver.response_proto.solution))
        return Outcome(values, self._real(solver.best_objective_bound), status == cp_model.OPTIMAL)

    def on_solution_callback(self) -> None:
        self._options.on_solution(self._values(list(self.response_proto.solution)))

    def _values(self, counts: list[int]) -> Floats:
        return np.array(counts, np.float64) * self._grid.units

    def _real(self, bound: float) -> float:
        return bound / self._scale + self._program.offset

    def _add_rows(self) -> None:
        matrix, limits = self._grid.rows()
        columns, weights = matrix.indices.tolist(), matrix.data.tolist()
        by_row = limits.tolist(), self._program.equal.tolist(), self._program.only_if.tolist()
        spans = pairwise(matrix.indptr.tolist())
        for (start, end), limit, equal, only_if in zip(spans, *by_row, strict=True):
            constraint = self._model.proto.constraints.add()
            constraint.linear.vars.extend(columns[start:end])
            constraint.linear.coeffs.extend(weights[start:end])
            constraint.linear.domain.extend((limit if equal else cp_model.INT_MIN, limit))
            if only_if != NONE:
                constraint.enforcement_literal.append(only_if)


@contextmanager
def _stopped_when(is_outdated: Callable[[], bool], stop: Callable[[], None]) -> Iterator[None]:
    ended = threading.Event()

    def watch() -> None:
        while not ended.wait(_POLL_S):
            if is_outdated():
                stop()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        ended.set()
        watcher.join()
