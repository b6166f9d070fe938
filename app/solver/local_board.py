"""A board for a problem that is solved on the way to another."""

import threading

from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.evaluate import assess
from app.solver.stage import Board, Incumbent, Stage


class LocalBoard:
    """A board that keeps its bounds to itself, and passes its plans on to `main`."""

    def __init__(self, problem: Problem, stage: Stage, main: Board | None = None) -> None:
        self._problem, self._stage, self._main = problem, stage, main
        self._lock = threading.Lock()
        self._best: Incumbent | None = None
        self._bound = 0.0

    def best(self) -> Incumbent | None:
        return self._best

    def bound(self) -> float:
        return self._bound

    def offer_plan(self, solution: Solution) -> bool:
        figures = assess(self._problem, solution)
        if figures.violations or not self._stage.admits(figures.metrics):
            return False
        value = figures.metrics.get(self._stage.objective, 0.0)
        with self._lock:
            if self._best is None or value < self._best.value:
                self._best = Incumbent(figures.solution, value)
        if self._main is not None:
            self._main.offer_plan(solution)
        return True

    def offer_bound(self, bound: float) -> None:
        with self._lock:
            self._bound = max(self._bound, bound)

    def enter_phase(self, name: str) -> None:
        if self._main is not None:
            self._main.enter_phase(name)
