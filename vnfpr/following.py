"""How a caller follows a job and stops it, and what it gets back, here or on a service."""

import logging
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import NamedTuple, Protocol

from app.plan.frontier import non_dominated
from app.schema.request import Request
from app.schema.result import Progress, Result

OnProgress = Callable[[Progress, Result | None], None]

log = logging.getLogger("vnfpr")


class Stop(Protocol):
    """A flag that ends a solve early, such as a `threading.Event`."""

    def is_set(self) -> bool: ...


class Follower:
    """Hears how a job goes. The command extends it to show all of that on the terminal."""

    def __init__(self, on_progress: OnProgress | None = None, stop: Stop | None = None) -> None:
        self.on_progress = on_progress
        self.stop = stop

    @property
    def stopped(self) -> bool:
        return self.stop is not None and self.stop.is_set()

    def running(self) -> AbstractContextManager[object]:
        """Surrounds the job itself, once its input has been accepted."""
        return nullcontext()

    def on_submitted(self, url: str) -> None:
        """A service has accepted the job."""

    def on_phase(self, words: str) -> None:
        """Such as "queued", or "solve 3" in a trade-off."""

    def on_notice(self, sentence: str) -> None:
        log.warning(sentence)


class JobError(NamedTuple):
    """Why a service could not finish a job."""

    code: str
    detail: str

    def __str__(self) -> str:
        return f"The service failed ({self.code}): {self.detail}"


class Solved(NamedTuple):
    read_request: Callable[[], Request]
    """It may have to ask the service, so it is read only by those who need it."""
    result: Result
    progress: Progress | None
    id: str | None = None
    parent_id: str | None = None
    error: JobError | None = None


class Traded(NamedTuple):
    request: Request
    solves: list[tuple[Request, Result]]
    error: JobError | None = None

    @property
    def frontier(self) -> list[Result]:
        results = [result for _, result in self.solves]
        return [results[index] for index in non_dominated(self.request, results)]
