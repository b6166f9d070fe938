"""The exact method: solve the layered model, and post its plans and bounds."""

import math
from collections.abc import Callable

from app.plan.problem import Problem
from app.plan.solution import Solution
from app.plan.tolerance import within
from app.solver.exact import cp_sat, scip
from app.solver.exact.goal import Goal
from app.solver.exact.model import Model
from app.solver.exact.plans import as_hint, read_plan
from app.solver.exact.program import Outcome, Program, Run, Values
from app.solver.exact.size import model_size
from app.solver.exact.slots import Spread
from app.solver.stage import Board, Stage

Engine = Callable[[Program, Run], Outcome]

# In variables. A larger model takes gigabytes, and is never solved.
LARGEST_MODEL = 1_000_000
WIDEST_SPREAD = 256
# The parts of the contract's tolerance that a plan's shares may use, the least first.
LEEWAYS = (0.0, 0.5, 0.9, 0.99, 0.999)


def solve_exact(
    problem: Problem, stage: Stage, board: Board, start: Solution | None = None
) -> None:
    """`start` is a warm start for when the board has no plan. It need not be valid."""

    def attempt(spread: Spread) -> _Attempt:
        return _Attempt(problem, stage, board, spread, start)

    def is_over() -> bool:
        return is_settled(board) or not stage.time_left()

    if model_size(problem) > LARGEST_MODEL:
        return
    spread = Spread()
    while not (first := attempt(spread)).model.slots.complete:
        finished = first.solve(stage.time_left() / 2)
        if not is_over():
            attempt(spread._replace(pooled=True)).solve(stage.time_left() / 2)
        if is_over() or spread.width >= WIDEST_SPREAD:
            return
        spread = Spread(2 * spread.width) if finished else spread
    if first.model.program.has_shares:
        # SCIP is silent until it ends, so a short run comes first, and the long one ends early.
        finished = first.solve(stage.time_left() * 0.25) or (
            not is_over() and attempt(spread).solve(stage.time_left() * 0.9)
        )
    else:
        finished = first.solve(stage.time_left())
    # Only rounding leaves a gap after a finished run. The plan just found allows a finer grid;
    # SCIP has none; and a plan well inside the tolerance is one that the evaluator takes.
    for engine, leeway in ((None, 1.0), (scip.solve, 1.0), (None, 0.5)):
        if not finished or is_over():
            return
        finished = attempt(spread).solve(stage.time_left(), engine, leeway)


def is_settled(board: Board) -> bool:
    best = board.best()
    return within(math.inf if best is None else best.value, board.bound())


class _Attempt:
    """One model, which leaves out the plans that are worse than the board's."""

    def __init__(
        self, problem: Problem, stage: Stage, board: Board, spread: Spread, start: Solution | None
    ) -> None:
        self._stage, self._board, self._pooled = stage, board, spread.pooled
        best = board.best()
        self._start = best.solution if best else start
        self.model = Model(problem, Goal(stage, best.value if best else math.inf), spread)

    def solve(self, seconds: float, engine: Engine | None = None, leeway: float = 1.0) -> bool:
        """Tells whether the engine got to the end."""
        program = self.model.program
        engine = engine or (scip.solve if program.has_shares else cp_sat.solve)
        proves = leeway == 1 and (self.model.slots.complete or self._pooled)
        on_bound = self._offer_bound if proves else lambda bound: None
        hint = as_hint(self.model, self._start) if self._start else {}
        outcome = engine(
            program, Run(seconds, self._stage.seed, leeway, hint, self._offer, on_bound)
        )
        on_bound(outcome.bound)
        if outcome.values is not None:
            self._offer(outcome.values, must_settle=outcome.finished and proves)
        return outcome.finished

    def _offer_bound(self, bound: float) -> None:
        self._board.offer_bound(max(0.0, min(bound, self.model.goal.known)))

    def _offer(self, values: Values, *, must_settle: bool = False) -> None:
        if self._pooled:
            return
        if not self.model.program.has_shares:
            self._board.offer_plan(read_plan(self.model, values))
            return
        # Shares would fill every limit to the brim of its tolerance: 100.0001 Mbit/s of 100.
        # So they are solved again for the same routes, with no more of it than is needed.
        for leeway in LEEWAYS:
            run = Run(max(self._stage.time_left(), 0.1), leeway=leeway)
            shares = scip.solve(self.model.program, run, decisions=values).values
            is_valid = shares is not None and self._board.offer_plan(read_plan(self.model, shares))
            if is_settled(self._board) if must_settle else is_valid:
                return
