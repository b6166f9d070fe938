"""The search's part in a stage: when it works, on which objective, and when it posts a plan."""

import time
from dataclasses import replace
from functools import partial

from app.model.solution import Solution
from app.plan.evaluate import assess
from app.solver.reporter import Pace
from app.solver.scoreboard import Scoreboard
from app.solver.search.strategy import Search
from app.solver.siting import PoolingTurns, pooled_plans
from app.solver.stage import Stage

_LEAST_STALL_S = 0.1


class SearchDriver:
    """Drives the search. Once its objective stalls, every other step goes to the next one.

    So the plan on show is good in both while the first is still being proved.
    """

    def __init__(self, scoreboard: Scoreboard, stage: Stage, pace: Pace) -> None:
        self._scoreboard, self._stage, self._pace = scoreboard, stage, pace
        self._search = self._restart(stage)
        self._lookahead: Search | None = None
        self._lookahead_cap = 0.0
        self._started = self._improved_at = time.monotonic()
        self._steps = 0
        plans = pooled_plans(scoreboard.problem, stage, scoreboard.incumbent)
        self._pooling = PoolingTurns(plans, partial(_improves, scoreboard))
        self.busy = True

    @property
    def constructed(self) -> bool:
        """Whether it is past its first attempt at a plan."""
        return self._search.constructed or not self.busy

    def partial(self) -> Solution:
        return self._search.partial()

    def step(self) -> None:
        if self._scoreboard.best is None or not self._pooling.take_if_due():
            self._step_search()
        score = self._scoreboard.score
        closes_gap = score.metric.within(self._search.value, score.bound)
        if self._pace.due or closes_gap or not self.busy:
            self.exchange()

    def exchange(self) -> None:
        """Posts the search's plan if it is the best, or takes up a better one."""
        if not self.post() and self._search.is_behind(self._scoreboard.incumbent()):
            with self._pace:
                self._stage = replace(self._stage, seed=self._stage.seed + 1)
                self._search = self._restart(self._stage)
            self._improved_at, self.busy = time.monotonic(), True

    def post(self) -> bool:
        scoreboard, search = self._scoreboard, self._search
        if not search.is_ahead_of(scoreboard.incumbent()):
            if self._lookahead is None or not self._lookahead.has_news:
                return False
            search = self._lookahead
        with self._pace:
            plan = assess(scoreboard.problem, search.best())
            if plan.violations:
                fault = plan.violations[0].detail
                scoreboard.warn(f"Internal fault: a plan of the search was discarded: {fault}.")
            scoreboard.offer_plan(plan)
        return True

    def _restart(self, stage: Stage) -> Search:
        best = self._scoreboard.best
        return Search(self._scoreboard.problem, stage, best.solution if best else None)

    def _step_search(self) -> None:
        self._steps += 1
        if self._steps % 2 and self._has_stalled():
            self._look_ahead()
            return
        before = self._search.value
        self.busy = self._search.step()
        if self._search.value < before:
            self._improved_at = time.monotonic()

    def _has_stalled(self) -> bool:
        scoreboard = self._scoreboard
        if scoreboard.best is None or scoreboard.score is scoreboard.scores[-1]:
            return False
        patience = _LEAST_STALL_S + 20 * self._pace.duration
        patience += (self._improved_at - self._started) / 2
        return time.monotonic() - self._improved_at > patience

    def _look_ahead(self) -> None:
        scoreboard = self._scoreboard
        if self._lookahead is None or self._lookahead_cap != scoreboard.score.value:
            self._lookahead_cap = scoreboard.score.value
            stage = scoreboard.stage(scoreboard.position + 1, self._stage.deadline)
            self._lookahead = self._restart(stage)
        self._lookahead.step()


def _improves(scoreboard: Scoreboard, plan: Solution) -> bool:
    revision = scoreboard.revision
    scoreboard.offer_plan(assess(scoreboard.problem, plan))
    return scoreboard.revision > revision
