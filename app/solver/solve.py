"""Solving a request: one stage per objective, each a search beside a proving child process."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import Protocol

from app.plan.problem import Problem
from app.plan.report import as_solution
from app.plan.resolve import resolve_plan
from app.schema.collector import collector_paused
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import Result
from app.solver.forked import Child
from app.solver.methods import METHODS, explain
from app.solver.outcome import without_plan
from app.solver.reporter import OnProgress, Pace, Reporter
from app.solver.scoreboard import Scoreboard, assess
from app.solver.search.kernels.compiler import load_kernels
from app.solver.searcher import Searcher

_ROUNDS = 3
_LISTEN_S = 0.02
_CLOSING_S_PER_DEMAND = 6e-5
# A first plan is worth running over the limit by this much.
_GRACE_S = 0.7
_EXPLAINING_S = (0.6, 10.0)


class Stop(Protocol):
    def is_set(self) -> bool: ...


def warm_up(notify: Callable[[str], None] | None = None) -> None:
    """Loads the compiled kernels. `notify` is told if they must be compiled first."""
    load_kernels(notify)


def solve(
    request: Request,
    on_progress: OnProgress | None = None,
    stop: Stop | None = None,
    start: Plan | None = None,
) -> Result:
    """Solves a validated request. `start` is a plan to go on from; an invalid one is of no use."""
    warm_up()
    with collector_paused():
        return _Solve(request, on_progress, stop).run(start)


class _Solve:
    def __init__(self, request: Request, on_progress: OnProgress | None, stop: Stop | None) -> None:
        started = time.monotonic()
        self._options, self._stop = request.solver, stop
        self._end = started + request.solver.time_limit_s
        self._problem = Problem(request)
        self._scoreboard = Scoreboard(self._problem)
        self._reporter = Reporter(self._scoreboard, on_progress, started)
        self._posting = Pace()
        self._searcher: Searcher | None = None

    def run(self, start: Plan | None) -> Result:
        problem, scoreboard = self._problem, self._scoreboard
        scoreboard.enter_phase(self._options.method)
        if problem.has_current:
            scoreboard.offer_plan(assess(problem, problem.running))
        if start is not None:
            resumed = as_solution(problem, resolve_plan(problem, start))
            scoreboard.offer_plan(assess(problem, resumed))
        self._reporter.report()
        self._run_round(first=True)
        # Time that later objectives hand back goes to earlier ones, unless slack has been spent.
        for _ in range(0 if any(s.slack for s in scoreboard.standings) else _ROUNDS - 1):
            if self._time_left() > 0.05 * self._options.time_limit_s:
                self._run_round(first=False)
        if scoreboard.infeasible and not scoreboard.conflict:
            self._explain()
        self._reporter.report(urgent=True)
        result = self._reporter.result()
        if result is not None:
            return result
        partial = self._searcher.partial() if self._searcher else None
        return without_plan(scoreboard, partial, self._reporter.elapsed)

    def _run_round(self, first: bool) -> None:
        scoreboard = self._scoreboard
        for position in range(len(scoreboard.standings)):
            if self._interrupted() or (position and scoreboard.best is None):
                return
            later = len(scoreboard.standings) - position - 1
            share = 1 / (1 + later) if first or not later else 0.7
            deadline = self._run_stage(
                position, time.monotonic() + share * self._time_left(), share
            )
            while scoreboard.caps_moved and not self._is_over(deadline):
                self._run_stage(position, deadline, share)

    def _run_stage(self, position: int, deadline: float, share: float) -> float:
        """Returns the deadline, as the wait for a first plan is not charged to this stage alone."""
        scoreboard = self._scoreboard
        scoreboard.turn_to(position)
        if self._is_decided():
            return deadline
        stage = scoreboard.stage(position, deadline)
        searcher = child = None
        waiting = scoreboard.best is None
        if self._options.method in ("auto", "search"):
            searcher = self._searcher = Searcher(scoreboard, stage, self._posting)
        with ExitStack() as children:
            while True:
                if searcher and searcher.busy:
                    searcher.step()
                self._reporter.report()
                if searcher and waiting:
                    deadline = time.monotonic() + share * self._time_left()
                    waiting = scoreboard.best is None
                if self._is_decided() or scoreboard.caps_moved or self._is_over(deadline):
                    break
                # The first plan comes first: it is what the user waits for, and what provers need.
                if child is None and (searcher is None or searcher.constructed):
                    method = METHODS[self._options.method]
                    child = children.enter_context(Child(method, scoreboard, stage))
                idle = not (searcher and searcher.busy)
                if child:
                    child.listen(_LISTEN_S if idle else 0.0)
                    if idle and not child.alive:
                        break
        if searcher:
            searcher.post()
        self._reporter.report(urgent=True)
        return deadline

    def _explain(self) -> None:
        least, most = _EXPLAINING_S
        deadline = time.monotonic() + min(most, max(least, self._time_left()))
        self._scoreboard.enter_phase("explain")
        with Child(explain, self._scoreboard, self._scoreboard.stage(0, deadline)) as child:
            while child.alive and time.monotonic() < deadline:
                child.listen(_LISTEN_S)
                if self._is_stopped() and self._scoreboard.conflict:
                    break

    def _is_decided(self) -> bool:
        return self._scoreboard.infeasible or self._scoreboard.standing.closed(self._options.gap)

    def _is_over(self, deadline: float) -> bool:
        return self._interrupted() or time.monotonic() >= deadline

    def _interrupted(self) -> bool:
        return self._is_stopped() or self._scoreboard.infeasible or self._time_left() <= 0

    def _is_stopped(self) -> bool:
        return self._stop is not None and self._stop.is_set()

    def _time_left(self) -> float:
        """Less what it takes to post and describe the last plan."""
        posting = self._posting.duration
        closing = posting + (self._reporter.pace.duration or 2 * posting)
        if self._scoreboard.best is None:
            closing = max(0.0, _CLOSING_S_PER_DEMAND * len(self._problem.demands) - _GRACE_S)
        return self._end - closing - time.monotonic()
