"""Solving a request: one stage per objective, each a search beside a proving child process."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import Protocol

from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.plan.evaluate import assess
from app.plan.given_plans import as_solution
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import Result
from app.solver.child_process import ChildProcess
from app.solver.exact import SMALL_MODEL, model_size
from app.solver.methods import METHODS, explain, run_method
from app.solver.outcome import without_plan
from app.solver.reporter import OnProgress, Pace, Reporter
from app.solver.scoreboard import Scoreboard
from app.solver.search.filling import filled
from app.solver.search.kernels.compiler import are_compiled, load_kernels
from app.solver.search_driver import SearchDriver
from app.solver.tidy import metrics_to_tidy, tidier_plans, tidy_exactly

__all__ = ["OnProgress", "Stop", "are_compiled", "solve", "warm_up"]

_ROUNDS = 3
_LISTEN_S = 0.02
_CLOSING_S_PER_DEMAND = 6e-5
# A first plan is worth running over the limit by this much.
_GRACE_S = 0.7
_EXPLAINING_S = (0.6, 10.0)
_SECOND_LOOK_S = (0.05, 2.0)
_TIDYING_S, _TIDYING_S_PER_DEMAND, _TIDYING_SHARE = 1.0, 0.005, 0.1
_FILLING_WHEN_STOPPED_S = 2.0
_WITHOUT_SEARCH_S = 4.0


class Stop(Protocol):
    def is_set(self) -> bool: ...


def warm_up(notify: Callable[[str], None] | None = None) -> None:
    """Loads the compiled kernels. `notify` is told if they must be compiled first."""
    load_kernels(notify)


def solve(
    request: Request | Problem,
    on_progress: OnProgress | None = None,
    stop: Stop | None = None,
    start: Plan | None = None,
    notify: Callable[[str], None] | None = None,
) -> Result:
    """Solves a validated request. `start` is a plan to go on from; an invalid one is of no use.

    `notify` is told if the kernels must be compiled first, which a small request does without.
    """
    if not are_compiled():
        request = request if isinstance(request, Problem) else Problem(request)
        if _needs_no_search(request):
            result = _Solve(request, on_progress, stop, has_kernels=False).run(start)
            if result.status in ("optimal", "infeasible") or (stop and stop.is_set()):
                return result
            start = Plan.model_validate(result.model_dump()) if result.metrics else start
    warm_up(notify)
    with gc_paused():
        return _Solve(request, on_progress, stop).run(start)


def _needs_no_search(problem: Problem) -> bool:
    """Whether the exact model is likely to settle a request sooner than the kernels compile."""
    return problem.request.solver.method != "search" and model_size(problem) <= SMALL_MODEL


class _Solve:
    def __init__(
        self,
        given: Request | Problem,
        on_progress: OnProgress | None,
        stop: Stop | None,
        has_kernels: bool = True,
    ) -> None:
        """Without kernels, the exact model stands in for the search, and it ends soon."""
        started = time.monotonic()
        self._problem = given if isinstance(given, Problem) else Problem(given)
        request = self._problem.request
        self._options, self._stop = request.solver, stop
        self._has_kernels = has_kernels
        if not has_kernels:
            limit = min(self._options.time_limit_s, _WITHOUT_SEARCH_S)
            self._options = self._options.model_copy(update={"time_limit_s": limit})
        self._end = started + self._options.time_limit_s
        self._scoreboard = Scoreboard(self._problem)
        self._reporter = Reporter(self._scoreboard, on_progress, started)
        self._posting = Pace()
        self._driver: SearchDriver | None = None
        self._filling = Pace()
        self._filled_revision = 0
        self._tidying_s = 0.0
        """What the objectives leave of the time limit for tidying."""
        if request.solver.tidy and metrics_to_tidy(self._problem):
            needed = _TIDYING_S + _TIDYING_S_PER_DEMAND * len(request.demands)
            self._tidying_s = min(needed, _TIDYING_SHARE * self._options.time_limit_s)

    def run(self, start: Plan | None) -> Result:
        problem, scoreboard = self._problem, self._scoreboard
        scoreboard.enter_phase(self._options.method)
        if problem.has_current and _runs_every_required_demand(problem):
            scoreboard.offer_plan(assess(problem, problem.running))
        if start is not None:
            resumed = as_solution(problem, resolve_plan(problem, start))
            scoreboard.offer_plan(assess(problem, resumed))
        self._reporter.report()
        self._optimize()
        if scoreboard.infeasible and not scoreboard.conflict:
            self._explain()
            if not scoreboard.infeasible:
                self._optimize()
        self._tidy()
        self._serve_what_fits()
        self._reporter.report(urgent=True)
        result = self._reporter.result()
        if result is not None:
            return result
        reached = self._driver.partial() if self._driver else None
        return without_plan(scoreboard, reached, self._reporter.elapsed)

    def _optimize(self) -> None:
        self._run_round(first=True)
        # Time that later objectives hand back goes to earlier ones, unless slack has been spent.
        for _ in range(0 if any(s.slack for s in self._scoreboard.scores) else _ROUNDS - 1):
            if self._time_left() > 0.05 * self._options.time_limit_s:
                self._run_round(first=False)

    def _run_round(self, first: bool) -> None:
        scoreboard = self._scoreboard
        for position in range(len(scoreboard.scores)):
            if self._interrupted() or (position and scoreboard.best is None):
                return
            later = len(scoreboard.scores) - position - 1
            share = 1 / (1 + later) if first or not later else 0.7
            deadline = self._run_stage(
                position, time.monotonic() + share * self._time_left(), share
            )
            while scoreboard.caps_moved and not self._is_over(deadline):
                self._run_stage(position, deadline, share)

    def _run_stage(self, position: int, deadline: float, share: float) -> float:
        """Runs one stage. Returns its deadline, which the wait for a first plan may have moved."""
        scoreboard = self._scoreboard
        scoreboard.turn_to(position)
        if self._is_decided():
            return deadline
        stage = scoreboard.stage(position, deadline)
        method = partial(run_method, has_kernels=self._has_kernels)
        driver = child = None
        waiting = scoreboard.best is None
        if self._has_kernels and METHODS[self._options.method].searches:
            driver = self._driver = SearchDriver(scoreboard, stage, self._posting)
        with ExitStack() as children:
            while True:
                if driver and driver.busy:
                    driver.step()
                self._reporter.report()
                if driver and waiting:
                    deadline = time.monotonic() + share * self._time_left()
                    waiting = scoreboard.best is None
                if self._is_decided() or scoreboard.caps_moved or self._is_over(deadline):
                    break
                # The first plan comes first: it is what the user waits for, and what provers need.
                if child is None and (driver is None or driver.constructed):
                    stage = replace(stage, deadline=deadline)
                    child = children.enter_context(ChildProcess(method, scoreboard, stage))
                idle = not (driver and driver.busy)
                if child:
                    child.listen(_LISTEN_S if idle else 0.0)
                    if idle and not child.alive:
                        break
        if driver:
            driver.post()
        self._serve_what_fits()
        self._reporter.report(urgent=True)
        return deadline

    def _explain(self) -> None:
        """Shrinks the conflict, while the search has its turn at refuting the proof with a plan."""
        scoreboard, now = self._scoreboard, time.monotonic()
        deadline = now + _clamped(self._time_left(), *_EXPLAINING_S)
        turn_ends = min(deadline, now + _clamped(2 * self._reporter.elapsed, *_SECOND_LOOK_S))
        scoreboard.enter_phase("explain")
        stage = scoreboard.stage(0, deadline)
        with ChildProcess(explain, scoreboard, stage) as child:
            driver = self._driver
            if driver is None and self._has_kernels:
                driver = SearchDriver(scoreboard, stage, self._posting)
            while scoreboard.infeasible and (now := time.monotonic()) < deadline:
                searching = driver and driver.busy and (now < turn_ends or not driver.constructed)
                child.listen(0.0 if searching else _LISTEN_S)
                if driver and searching:
                    driver.step()
                    driver.post()
                if not (searching or child.alive) or (self._is_stopped() and scoreboard.conflict):
                    break

    def _tidy(self) -> None:
        scoreboard = self._scoreboard
        if scoreboard.best is None or not self._tidying_s or self._is_stopped():
            return
        most = max(_TIDYING_S, _TIDYING_SHARE * self._options.time_limit_s)
        seconds = min(most - self._closing_s(), self._time_left() + self._tidying_s)
        if seconds <= 2 * self._posting.duration:
            return
        deadline = time.monotonic() + seconds
        if not self._has_kernels:
            with ChildProcess(tidy_exactly, scoreboard, scoreboard.stage(0, deadline)) as child:
                while child.alive and time.monotonic() < deadline:
                    child.listen(_LISTEN_S)
            return
        for plan in tidier_plans(self._problem, scoreboard.best, deadline, self._is_stopped):
            scoreboard.offer_plan(plan, wins_ties=True)

    def _serve_what_fits(self) -> None:
        """Any change to a plan may have made room for an optional demand that it leaves out."""
        scoreboard, best = self._scoreboard, self._scoreboard.best
        if best is None or not best.unserved or scoreboard.scores[0].optimal:
            return
        if scoreboard.revision == self._filled_revision or not self._has_kernels:
            return
        stage = scoreboard.stage(0, self._end + _GRACE_S / 2)
        stoppable_at = time.monotonic() + _FILLING_WHEN_STOPPED_S

        def is_over() -> bool:
            return not stage.time_left() or (self._is_stopped() and time.monotonic() > stoppable_at)

        with self._filling:
            fuller, finished = filled(self._problem, stage, best.solution, is_over)
            if fuller is not None:
                scoreboard.offer_plan(assess(self._problem, fuller))
        self._filled_revision = scoreboard.revision
        if not finished:
            scoreboard.warn("The time ran out before every unserved demand had a last try.")

    def _is_decided(self) -> bool:
        return self._scoreboard.infeasible or self._scoreboard.score.closed(self._options.gap)

    def _is_over(self, deadline: float) -> bool:
        return self._interrupted() or time.monotonic() >= deadline

    def _interrupted(self) -> bool:
        return self._is_stopped() or self._scoreboard.infeasible or self._time_left() <= 0

    def _is_stopped(self) -> bool:
        return self._stop is not None and self._stop.is_set()

    def _time_left(self) -> float:
        """Seconds left for the objectives, less the reserves for tidying and for closing."""
        tidying = self._tidying_s if self._scoreboard.best else 0.0
        return self._end - self._closing_s() - tidying - time.monotonic()

    def _closing_s(self) -> float:
        """What it will take to fill, evaluate and describe the final plan."""
        if self._scoreboard.best is None:
            return max(0.0, _CLOSING_S_PER_DEMAND * len(self._problem.demands) - _GRACE_S)
        posting = self._posting.duration
        return self._filling.duration + posting + (self._reporter.pace.duration or 2 * posting)


def _runs_every_required_demand(problem: Problem) -> bool:
    """If not, the running plan is invalid, and to evaluate it would only delay the first plan."""
    running = problem.running_flows
    return all(problem.demands[i].optional or i in running for i in problem.demand_index.values())


def _clamped(value: float, least: float, most: float) -> float:
    return min(most, max(least, value))
