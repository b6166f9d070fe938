"""The search's part in a stage: when it works, on which objective, and when it posts a plan."""

import time
from dataclasses import replace

from app.model.solution import Solution
from app.plan.evaluate import assess
from app.solver.reporter import Pace
from app.solver.scoreboard import Scoreboard
from app.solver.search.strategy import Search
from app.solver.siting import pooled_plans
from app.solver.stage import Stage

_LEAST_STALL_S = 0.1
# A cycle on pools takes about as long as ten steps of the search. It waits for so many steps, and
# for more after each cycle that gains nothing: few if an earlier one has gained, or else many.
_STEPS_BEFORE_POOLING, _FEW_MORE, _MANY_MORE = 20, 0.03, 5.0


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
        self._pooling = pooled_plans(scoreboard.problem, stage, scoreboard.incumbent)
        self._pooling_step: float = _STEPS_BEFORE_POOLING
        self._pooling_pause, self._pause_growth = 1.0, _MANY_MORE
        self.busy = True

    @property
    def constructed(self) -> bool:
        """Whether it is past its first attempt at a plan."""
        return self._search.constructed or not self.busy

    def partial(self) -> Solution:
        return self._search.partial()

    def step(self) -> None:
        self._steps += 1
        if self._steps >= self._pooling_step and self._scoreboard.best is not None:
            self._anneal_pools()
        elif self._steps % 2 and self._has_stalled():
            self._look_ahead()
        else:
            before = self._search.value
            self.busy = self._search.step()
            if self._search.value < before:
                self._improved_at = time.monotonic()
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

    def _anneal_pools(self) -> None:
        scoreboard, revision = self._scoreboard, self._scoreboard.revision
        if plan := next(self._pooling, None):
            scoreboard.offer_plan(assess(scoreboard.problem, plan))
        self._pooling_pause += self._pause_growth
        if scoreboard.revision > revision:
            self._pooling_pause, self._pause_growth = 1.0, _FEW_MORE
        self._pooling_step = self._steps + 1 + self._pooling_pause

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
