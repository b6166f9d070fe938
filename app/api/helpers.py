"""Helper processes for work that grows with a document: parsing, checking and rendering.

A thread would hold the interpreter's lock and stall every poll. A process also keeps a crash,
or a request that exhausts memory, away from the API.
"""

import gc
import signal
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TypeVar, TypeVarTuple

import anyio
import anyio.to_process

from app.api.problems import RETRY_SOON, Refusal
from app.settings import Settings
from app.store.database import Database

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

_PROCESSES_PER_LANE = 2
_SMALL_BYTES = 256 * 1024
_TIMEOUT_S = 300


@dataclass(frozen=True)
class Desk:
    """What a task gets, first of its arguments, in the helper process."""

    settings: Settings
    database: Database


class Helpers:
    """Two lanes, so that small submissions never wait behind large documents."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._small = anyio.CapacityLimiter(_PROCESSES_PER_LANE)
        self._large = anyio.CapacityLimiter(_PROCESSES_PER_LANE)

    async def run(
        self, task: Callable[[Desk, *Arguments], T], *arguments: *Arguments, size: int | None = None
    ) -> T:
        lane = self._small if size is not None and size <= _SMALL_BYTES else self._large
        try:
            with anyio.fail_after(_TIMEOUT_S):
                return await anyio.to_process.run_sync(
                    _perform, self._settings, task, arguments, cancellable=True, limiter=lane
                )
        except (TimeoutError, anyio.BrokenWorkerProcess) as error:
            detail = "The process that worked on this request died or ran out of time."
            raise Refusal(503, "busy", detail, RETRY_SOON) from error


def _perform(settings: Settings, task: Callable[..., T], arguments: tuple[object, ...]) -> T:
    # A large document is a million objects without cycles, which the collector would rescan.
    gc.disable()
    try:
        return task(_desk(settings), *arguments)
    except Exception as error:
        # A traceback does not cross to the other process by itself.
        error.add_note(traceback.format_exc())
        raise
    finally:
        gc.enable()


@cache
def _desk(settings: Settings) -> Desk:
    # Ctrl-C reaches the whole process group; a helper ends when the API closes its input.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    return Desk(settings, Database(settings.database_url))
