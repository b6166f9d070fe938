"""A subsolver's view of the scoreboard, in one stage."""

import threading
from typing import NamedTuple, Protocol

from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.canonical import canonical
from app.plan.evaluate import evaluate
from app.schema.result import Finding
from app.solver.posts import Bound, Note, Phase, Plan, Post
from app.solver.scoreboard import Scoreboard
from app.solver.stage import Stage


class Incumbent(NamedTuple):
    """The best valid plan, and its value in the stage's objective."""

    solution: Solution
    value: float


class Ledger(Protocol):
    """The scoreboard, or the pipe to it."""

    @property
    def problem(self) -> Problem: ...
    @property
    def conflict(self) -> list[Finding]: ...
    def incumbent(self) -> tuple[Solution, dict[str, float]] | None: ...
    def bound_on(self, name: str) -> float: ...
    def post(self, subsolver: str, post: Post) -> None: ...


class Board:
    """Signs each post with the subsolver's name. Any thread may call it."""

    def __init__(self, ledger: Ledger, stage: Stage, subsolver: str = "") -> None:
        self.ledger, self.problem, self.stage = ledger, ledger.problem, stage
        self.subsolver = subsolver
        self._main: Board | None = None
        self._lock = threading.RLock()

    @classmethod
    def aside(cls, problem: Problem, stage: Stage, main: "Board | None" = None) -> "Board":
        """For a question on the way to another. It passes only plans and phases on to `main`."""
        board = cls(Scoreboard(problem, stage), stage)
        board._main = main
        return board

    @property
    def unrelaxed(self) -> "Board":
        """Itself, or else the board of the problem that it has a relaxation of."""
        return self.ledger.signed(self.subsolver) if isinstance(self.ledger, Relaxed) else self

    def best(self) -> Incumbent | None:
        with self._lock:
            best = self.ledger.incumbent()
        return best and Incumbent(best[0], best[1].get(self.stage.objective, 0.0))

    def bound(self) -> float:
        return self.ledger.bound_on(self.stage.objective)

    def offer_plan(self, solution: Solution, *, vouched: bool = False) -> bool:
        """Tells whether the plan is valid within the caps. A `vouched` one is expected to be."""
        plan = evaluate(self.problem, canonical(self.problem, solution))
        if plan.violations and vouched:
            fault = plan.violations[0].detail
            self.post(Note(f"Internal fault: a plan of the search was discarded: {fault}."))
        if plan.violations or not self.stage.admits(plan.metrics):
            return False
        self.post(Plan(plan))
        if self._main:
            self._main.offer_plan(solution)
        return True

    def offer_bound(self, bound: float) -> None:
        """No valid plan within the caps is below this. Infinity says that there is no such plan."""
        if bound > self.bound():
            self.post(Bound(float(bound), self.stage))

    def post(self, post: Post) -> None:
        with self._lock:
            self.ledger.post(self.subsolver, post)
        if self._main and isinstance(post, Phase):
            self._main.post(post)


class Relaxed:
    """The ledger of a relaxation whose indices are the problem's. Its plans are evaluated again."""

    def __init__(self, board: Board, problem: Problem) -> None:
        self._board, self.problem = board, problem
        self.incumbent, self.bound_on = board.ledger.incumbent, board.ledger.bound_on

    @property
    def conflict(self) -> list[Finding]:
        return self._board.ledger.conflict

    def signed(self, subsolver: str) -> Board:
        return Board(self._board.ledger, self._board.stage, subsolver)

    def post(self, subsolver: str, post: Post) -> None:
        board = self.signed(subsolver)
        if isinstance(post, Plan):
            board.offer_plan(post.figures.solution)
        else:
            board.post(post)
