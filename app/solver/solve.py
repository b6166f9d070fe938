"""Solving a request: one stage for each goal, in which the subsolvers of a method run."""

import time
from collections.abc import Callable
from typing import Protocol

from app.model.goals import Role
from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.plan.given_plans import as_solution
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import Result
from app.solver.board import Board
from app.solver.budget import Budget
from app.solver.exact import model_size
from app.solver.outcome import without_plan
from app.solver.parameters import Exact, Explaining, Filling, Stages, Tidying
from app.solver.posts import Phase
from app.solver.reporter import OnProgress, Reporter
from app.solver.runner import run_stage
from app.solver.schedule import COLD_STARTS, METHODS, Method
from app.solver.scoreboard import Scoreboard
from app.solver.search.kernels.compiler import are_compiled, load_kernels
from app.solver.stage import ANY_PLAN, Stage
from app.solver.subsolver import Lineup

__all__ = ["OnProgress", "Stop", "are_compiled", "solve", "warm_up"]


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
    with gc_paused():
        started = time.monotonic()
        problem = request if isinstance(request, Problem) else Problem(request)
        indexing_s, options = time.monotonic() - started, problem.request.solver

        def solve_by(method: Method, limit_s: float) -> Result:
            budget = Budget(Scoreboard(problem), time.monotonic() - indexing_s, limit_s)
            return _Solve(method, budget, on_progress, stop).run(start)

        cold_start = None if are_compiled() else COLD_STARTS.get(options.method)
        if cold_start and model_size(problem) <= Exact.small_model:
            result = solve_by(cold_start, min(options.time_limit_s, Stages.cold_start_s))
            if result.status in ("optimal", "infeasible") or (stop and stop.is_set()):
                return result
            start = Plan.model_validate(result.model_dump()) if result.metrics else start
        warm_up(notify)
        return solve_by(METHODS[options.method], options.time_limit_s)


class _Solve:
    def __init__(
        self, method: Method, budget: Budget, on_progress: OnProgress | None, stop: Stop | None
    ) -> None:
        self._method, self._budget, self._scoreboard = method, budget, budget.scoreboard
        self._is_stopped = stop.is_set if stop else lambda: False
        self._options = self._scoreboard.problem.request.solver
        self._reporter = Reporter(budget, on_progress)
        self._filled_revision = 0

    def run(self, start: Plan | None) -> Result:
        scoreboard, problem = self._scoreboard, self._scoreboard.problem
        board = Board(scoreboard, scoreboard.stage(0), "given_plan")
        board.post(Phase(self._options.method))
        if problem.has_current and _runs_every_required_demand(problem):
            board.offer_plan(problem.running)
        if start is not None:
            board.offer_plan(as_solution(problem, resolve_plan(problem, start)))
        self._reporter.report()
        self._optimize()
        if scoreboard.infeasible:
            self._explain()
            self._optimize()  # in case a plan has refuted the proof
        self._break_ties()
        self._tidy()
        self._fill()
        self._reporter.report(urgent=True, is_last=True)
        return self._reporter.result() or without_plan(scoreboard, self._reporter.elapsed)

    def _optimize(self) -> None:
        """Time that later goals hand back goes to earlier ones, unless slack has been spent."""
        scoreboard, budget = self._scoreboard, self._budget
        for again in range(1 if any(goal.slack for goal in scoreboard.goals) else Stages.rounds):
            if again and budget.for_objectives() <= Stages.least_round_share * budget.limit_s:
                return
            for position in range(len(scoreboard.scores)):
                if self._seconds_left() <= 0 or (position and scoreboard.best is None):
                    break
                later = len(scoreboard.scores) - position - 1
                self._pursue(position, Stages.repeat_share if again and later else 1 / (1 + later))

    def _pursue(self, position: int, share: float) -> None:
        """Runs a goal's stage, and again whenever a plan improves an earlier goal."""
        scoreboard, budget = self._scoreboard, self._budget
        deadline = time.monotonic() + share * budget.for_objectives()
        # All goals share the wait for the search's first plan.
        is_waiting = scoreboard.best is None and not self._method.optimizing[0].forked

        def seconds_left() -> float:
            nonlocal deadline, is_waiting
            self._reporter.report()
            if is_waiting:
                deadline = time.monotonic() + share * budget.for_objectives()
                is_waiting = scoreboard.best is None
            if self._is_closed() or scoreboard.caps_moved:
                return 0.0
            return min(self._seconds_left(), deadline - time.monotonic())

        scoreboard.turn_to(position)
        while not self._is_closed() and (seconds := seconds_left()) > 0:
            longest = budget.for_objectives() if is_waiting else seconds
            stage = scoreboard.stage(position).for_seconds(longest)
            self._run(self._method.optimizing, stage, seconds_left)
            self._fill()
            self._reporter.report(urgent=True)
            if not scoreboard.caps_moved:
                return
            scoreboard.turn_to(position)

    def _explain(self) -> None:
        scoreboard, (least, most) = self._scoreboard, Explaining.seconds
        seconds = min(most, max(least, self._budget.for_objectives()))
        stage = Stage(ANY_PLAN, scoreboard.problem.limits, time.monotonic() + seconds)
        scoreboard.post("", Phase("explain"))

        def seconds_left() -> float:
            is_over = not scoreboard.infeasible or (self._is_stopped() and scoreboard.conflict)
            return 0.0 if is_over else stage.time_left()

        self._run(self._method.explaining, stage, seconds_left)

    def _break_ties(self) -> None:
        weights = [float(goal.role is Role.TIE) for goal in self._scoreboard.goals]
        self._improve(self._method.tie_breaking, weights, self._budget.for_ties())

    def _tidy(self) -> None:
        goals = self._scoreboard.goals
        weights = [Tidying.weights[g.name] if g.role is Role.TIDYING else 0 for g in goals]
        self._improve(self._method.tidying, weights, self._budget.for_tidying())

    def _improve(self, lineup: Lineup, weights: list[float], seconds: float) -> None:
        """Shares the time among goals that are not proved, by their weights."""
        scoreboard, end = self._scoreboard, time.monotonic() + seconds
        for position in (position for position, weight in enumerate(weights) if weight):
            left = end - time.monotonic()
            if not scoreboard.best or left <= 2 * self._budget.posting.duration:
                return
            scoreboard.turn_to(position)
            share = weights[position] / sum(weights[position:])
            stage = scoreboard.stage(position).for_seconds(share * left)
            if not self._is_stopped():
                self._run(lineup, stage, self._until_stopped(stage))
                self._reporter.report()

    def _fill(self) -> None:
        """Any change to a plan may have made room for a demand or a backup that it leaves out."""
        scoreboard, best = self._scoreboard, self._scoreboard.best
        if (
            best
            and (best.unserved or best.degraded)
            and scoreboard.revision != self._filled_revision
        ):
            seconds = self._budget.end + Stages.grace_s / 2 - time.monotonic()
            stage = scoreboard.stage(0).for_seconds(max(seconds, Filling.least_s))
            with self._budget.filling:
                self._run(self._method.filling, stage, self._until_stopped(stage, Filling.stop_s))
            self._filled_revision = scoreboard.revision

    def _run(self, lineup: Lineup, stage: Stage, seconds_left: Callable[[], float]) -> None:
        run_stage(lineup, self._scoreboard, stage, self._budget.posting, seconds_left)

    def _until_stopped(self, stage: Stage, after_s: float = 0.0) -> Callable[[], float]:
        at = time.monotonic() + after_s
        return lambda: 0.0 if self._is_stopped() and time.monotonic() >= at else stage.time_left()

    def _is_closed(self) -> bool:
        return self._scoreboard.best is not None and self._scoreboard.score.gap <= self._options.gap

    def _seconds_left(self) -> float:
        is_over = self._is_stopped() or self._scoreboard.infeasible
        return 0.0 if is_over else self._budget.for_objectives()


def _runs_every_required_demand(problem: Problem) -> bool:
    """If not, the running plan is invalid, or would give up traffic before anything was tried."""
    demands, running = problem.request.demands, problem.running_flows
    return all(demand.optional or index in running for index, demand in enumerate(demands))
