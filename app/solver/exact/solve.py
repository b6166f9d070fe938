"""The exact method: solve the layered model, and post its plans and bounds."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from app.model.arrays import Floats
from app.model.goals import Goal, Role
from app.model.solution import Solution
from app.solver.board import Board
from app.solver.engines import Options, Outcome, Variable, find_solution, optimize
from app.solver.exact.model import Model
from app.solver.exact.plans import as_hint, read_plan
from app.solver.exact.protection import Cut, cuts_against
from app.solver.exact.scope import Scope
from app.solver.exact.size import model_size
from app.solver.exact.slots import SlotWidth
from app.solver.parameters import Exact
from app.solver.stage import Stage
from app.solver.subsolver import Task, seconds_for

# The parts of each limit's tolerance that a plan's shares may use, the least first.
TOLERANCE_SHARES = (0.0, 0.5, 0.9, 0.99, 0.999)


def exact(task: Task, seconds: float) -> None:
    solve_exact(task.board)


def exact_estimate(task: Task) -> float:
    """Without a plan, a larger model pays."""
    if (size := model_size(task.problem)) <= Exact.small_model:
        return 0.0
    rate = Exact.improved_per_second if task.board.best() else Exact.decided_per_second
    return seconds_for(size, rate, Exact.most_beside_search)


def if_small(task: Task) -> float:
    return 0.0 if model_size(task.problem) <= Exact.small_model else math.inf


def exact_tidying(task: Task, seconds: float) -> None:
    """For a goal that is not proved. Tidying holds the changes in place of the running routes."""
    best = task.board.ledger.incumbent()
    assert best is not None
    is_tie = Goal(task.stage.objective, Role.TIE) in task.problem.goals
    held = {name: value for name, value in best[1].items() if name == "changes" and not is_tie}
    side = Board.aside(task.problem, replace(task.stage, caps={**task.stage.caps, **held}))
    side.offer_plan(best[0])
    solve_exact(side)
    if tidied := side.best():
        task.board.offer_plan(tidied.solution)


def solve_exact(board: Board, stage: Stage | None = None, start: Solution | None = None) -> None:
    """`stage` may end before the board's. `start` is a hint, and need not be a valid plan."""
    problem, stage = board.problem, stage or board.stage
    if model_size(problem) > Exact.most_variables:
        return

    cuts: dict[Cut, None] = {}

    def attempt(width: SlotWidth) -> _Attempt:
        return _Attempt(stage, board, width, start, cuts)

    def is_over() -> bool:
        return is_settled(board) or not stage.time_left()

    width = SlotWidth()
    while not (first := attempt(width)).model.slots.complete:
        finished = first.solve(share=0.5)
        if not is_over():
            attempt(width._replace(pooled=True)).solve(share=0.5)
        if is_over() or width.slots >= Exact.most_slots:
            return
        width = SlotWidth(2 * width.slots) if finished and not first.is_outdated else width
    finished = first.solve()
    while finished and first.is_outdated and not is_over():
        finished = (first := attempt(width)).solve()
    # Only rounding leaves a gap after a finished run. The plan just found allows a finer grid;
    # SCIP has none; and a plan well inside the tolerance is one that the evaluator takes.
    if finished and not is_over():
        finished = attempt(width).solve()
    if finished and not is_over():
        finished = attempt(width).optimize(stage.time_left(), in_reals=True)
    if finished and not is_over():
        attempt(width).solve(tolerance_share=0.5)


def is_settled(board: Board) -> bool:
    return board.problem.metric(board.stage.objective).within(_best_value(board), board.bound())


def _best_value(board: Board) -> float:
    best = board.best()
    return math.inf if best is None else best.value


class _Attempt:
    """One model, which leaves out the plans that are worse than the board's."""

    def __init__(
        self,
        stage: Stage,
        board: Board,
        width: SlotWidth,
        start: Solution | None,
        cuts: dict[Cut, None],
    ) -> None:
        """It adds to `cuts` those that its solutions call for."""
        self._cuts, self._cuts_in_model = cuts, len(cuts)
        self._stage, self._board, self._pooled = stage, board, width.pooled
        best = board.best()
        scope = Scope(stage, best.value if best else math.inf)
        self.model = Model(board.problem, scope, width, cuts)
        start = best.solution if best else start
        self._hint = as_hint(self.model, start) if start and not width.pooled else {}

    @property
    def is_outdated(self) -> bool:
        return len(self._cuts) > self._cuts_in_model

    def solve(self, share: float = 1.0, tolerance_share: float = 1.0) -> bool:
        """Takes up to a share of the time left. Tells whether the engine got to the end."""
        program, time_left = self.model.program, self._stage.time_left
        if not program.has_shares:
            return self.optimize(share * time_left(), tolerance_share)
        if self._hint:
            self._offer_best_shares(self._hint, must_settle=False)
        if not (program.products or self._pooled or is_settled(self._board)):
            options = self._options(Exact.highs_share * share * time_left(), proves=False)
            self._take(find_solution(program.tightened(0.0), options), proves=False)
        return is_settled(self._board) or self.optimize(
            Exact.scip_share * share * time_left(), tolerance_share
        )

    def optimize(
        self, seconds: float, tolerance_share: float = 1.0, in_reals: bool = False
    ) -> bool:
        proves = tolerance_share == 1 and (self.model.slots.complete or self._pooled)
        program = self.model.program.tightened(tolerance_share)
        outcome = optimize(program, self._options(seconds, proves), in_reals=in_reals)
        self._take(outcome, proves)
        return outcome.finished

    def _options(self, seconds: float, proves: bool) -> Options:
        return Options(
            seconds,
            self._stage.seed,
            cutoff=min(self.model.scope.known, _best_value(self._board)),
            hint=self._hint,
            on_solution=self._offer,
            on_bound=self._offer_bound if proves else lambda bound: None,
        )

    def _take(self, outcome: Outcome, proves: bool) -> None:
        if proves:
            self._offer_bound(outcome.bound)
        if outcome.values is not None and not self._pooled:
            self._offer(outcome.values, must_settle=outcome.finished and proves)

    def _offer_bound(self, bound: float) -> None:
        self._board.offer_bound(max(0.0, min(bound, self.model.scope.known)))

    def _offer(self, values: Floats, *, must_settle: bool = False) -> None:
        program, plan = self.model.program, read_plan(self.model, values)
        waived = {index for index, short in self.model.falls_short.items() if values[short] > 0.5}
        if cuts := [c for c in cuts_against(self.model.problem, plan) if c.demand not in waived]:
            self._cuts |= dict.fromkeys(cuts)
            return
        if program.has_shares:
            routes = {v: round(values[v]) for v in np.flatnonzero(program.integer).tolist()}
            if self._offer_best_shares(routes, must_settle):
                return
        self._board.offer_plan(plan)

    def _offer_best_shares(self, routes: Mapping[Variable, float], must_settle: bool) -> bool:
        """Uses no more of the tolerance than it must: an optimum would send 100.0001 of 100."""
        for tolerance_share in TOLERANCE_SHARES:
            options = Options(max(self._stage.time_left(), 0.1), fixed=routes)
            shares = optimize(self.model.program.tightened(tolerance_share), options).values
            is_valid = shares is not None and self._board.offer_plan(read_plan(self.model, shares))
            if is_settled(self._board) if must_settle else is_valid:
                return True
        return False
