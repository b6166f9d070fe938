"""Telling the caller how a solve is going."""

import math
import time
from collections.abc import Callable

from app.plan.render import rounded
from app.schema.result import Progress, ProgressPoint, Result
from app.solver.budget import Budget
from app.solver.outcome import describe_plan, with_scores

OnProgress = Callable[[Progress, Result | None], None]
"""Gets a result with each new best plan, and None when only a bound or the phase has moved."""

_MAX_HISTORY = 400


class Reporter:
    def __init__(self, budget: Budget, on_progress: OnProgress | None) -> None:
        self._scoreboard, self._on_progress = budget.scoreboard, on_progress
        self._started, self._pace = budget.started, budget.reporting
        self._described: Result | None = None
        self._described_revision = self._sent_revision = 0
        self._sent_figures: tuple[object, ...] = ()
        self._history: list[ProgressPoint] = []

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def result(self) -> Result | None:
        scoreboard = self._scoreboard
        if scoreboard.best is not None and scoreboard.revision != self._described_revision:
            self._described = None  # frees a large result before the next is made
            self._described = describe_plan(scoreboard.problem, scoreboard.best)
            self._described_revision = scoreboard.revision
        return self._described and with_scores(self._described, scoreboard, self.elapsed)

    def report(self, urgent: bool = False, is_last: bool = False) -> None:
        """Reports what is new. Unless it is urgent, a plan waits for its turn."""
        scoreboard, score = self._scoreboard, self._scoreboard.score
        if self._on_progress is None:
            return
        figures = (score.goal.name, score.value, score.bound, len(scoreboard.phases), is_last)
        if scoreboard.revision != self._sent_revision:
            if urgent or self._pace.due:
                with self._pace:
                    result = self.result()
                    self._on_progress(self._progress(), result)
                self._sent_revision, self._sent_figures = scoreboard.revision, figures
        elif figures != self._sent_figures:
            self._on_progress(self._progress(), None)
            self._sent_figures = figures

    def _progress(self) -> Progress:
        scoreboard, score = self._scoreboard, self._scoreboard.score
        value = rounded(score.value) if score.value < math.inf else None
        bound = rounded(score.value if score.optimal else score.bound)
        elapsed = round(self.elapsed, 4)
        if len(self._history) >= _MAX_HISTORY:
            del self._history[1:-1:2]
        self._history.append(
            ProgressPoint(time_s=elapsed, objective=score.goal.name, value=value, bound=bound)
        )
        return Progress(
            stage=scoreboard.phases[-1],
            objective=score.goal.name,
            value=value,
            bound=bound,
            gap=None if value is None else rounded(score.gap),
            elapsed_s=elapsed,
            stages=scoreboard.phases[-_MAX_HISTORY:],
            history=list(self._history),
            subsolvers=[
                each.model_copy(update={"seconds": round(each.seconds, 4)})
                for each in scoreboard.subsolvers.values()
            ],
        )
