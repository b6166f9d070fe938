"""Telling the caller how a solve is going."""

import math
import time
from collections.abc import Callable

from app.plan.render import rounded
from app.schema.result import Progress, ProgressPoint, Result
from app.solver.outcome import describe_plan, with_scores
from app.solver.scoreboard import Scoreboard

OnProgress = Callable[[Progress, Result | None], None]
"""Gets a result with each new best plan, and None when only a bound or the phase has moved."""

_MAX_HISTORY = 400


class Pace:
    """Spaces out a chore so that it takes a small share of the time, however large the plan."""

    _REST_PER_WORK = 10

    def __init__(self) -> None:
        self.duration = 0.0
        self._started = self._next = 0.0

    @property
    def due(self) -> bool:
        return time.monotonic() >= self._next

    def __enter__(self) -> None:
        self._started = time.monotonic()

    def __exit__(self, *exception: object) -> None:
        now = time.monotonic()
        self.duration = now - self._started
        self._next = now + self._REST_PER_WORK * self.duration


class Reporter:
    def __init__(
        self, scoreboard: Scoreboard, on_progress: OnProgress | None, started: float
    ) -> None:
        self.pace = Pace()
        self._scoreboard, self._on_progress, self._started = scoreboard, on_progress, started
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

    def report(self, urgent: bool = False) -> None:
        """Reports what is new. Unless it is urgent, a plan waits for its turn."""
        scoreboard, score = self._scoreboard, self._scoreboard.score
        if self._on_progress is None or not scoreboard.phases:
            return
        figures = (score.name, score.value, score.bound, len(scoreboard.phases))
        if scoreboard.revision != self._sent_revision:
            if urgent or self.pace.due:
                with self.pace:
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
            ProgressPoint(time_s=elapsed, objective=score.name, value=value, bound=bound)
        )
        return Progress(
            stage=scoreboard.phases[-1],
            objective=score.name,
            value=value,
            bound=bound,
            gap=None if value is None else rounded(score.gap),
            elapsed_s=elapsed,
            stages=scoreboard.phases[-_MAX_HISTORY:],
            history=list(self._history),
        )
