"""A pool of processes for work that grows with a document: parsing, checking and rendering.

A thread would hold the interpreter's lock and stall every poll. A process also keeps a crash,
or a request that exhausts memory, away from the API.
"""

import gc
import os
import signal
import traceback
from collections import defaultdict
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache, partial, wraps
from typing import TypeVar, TypeVarTuple

import anyio
import anyio.to_process

from app.api.callers import current_caller
from app.api.problems import RETRY_SOON, Refusal
from app.caps import BACKGROUND_NICENESS, capped
from app.memory import release_free_memory, resident_bytes
from app.settings import Settings
from app.store.database import Database

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

_PROCESSES_PER_OWNER = 2
_SMALL_BYTES = 256 * 1024
_MOST_KEPT_BYTES = 64 * 2**20
_TIMEOUT_S = 300
_TIME_TO_STORE_S = 60


@dataclass(frozen=True)
class TaskContext:
    """The settings and the database, which every task gets as its first argument."""

    settings: Settings
    database: Database

    def capped(self) -> AbstractContextManager[None]:
        """For all work that expands a user's input. It may be cut off, so it must store nothing."""
        return capped(*self.settings.parse_caps())


def under_caps(
    task: Callable[[TaskContext, *Arguments], T],
) -> Callable[[TaskContext, *Arguments], T]:
    """For a task that only reads. A small stored document can expand as much as a body can."""

    @wraps(task)
    def capped_task(context: TaskContext, *arguments: *Arguments) -> T:
        with context.capped():
            return task(context, *arguments)

    return capped_task


class _Lane:
    """Processes for one kind of work. If owners share it, one is always left for the others."""

    def __init__(self, shared: bool) -> None:
        self.processes = anyio.CapacityLimiter(_PROCESSES_PER_OWNER + (1 if shared else 0))
        self.turns: defaultdict[str, anyio.Semaphore] = defaultdict(
            partial(anyio.Semaphore, _PROCESSES_PER_OWNER)
        )


class ProcessPool:
    """Small bodies, large bodies and stored documents have a lane each, and wait for no other."""

    def __init__(self, settings: Settings) -> None:
        # anyio starts them with `python -m`, which would import from the working directory first.
        os.environ["PYTHONSAFEPATH"] = "1"
        self._settings = settings
        self._timeout_s = max(_TIMEOUT_S, settings.max_parse_s + _TIME_TO_STORE_S)
        self._small, self._large, self._stored = (
            _Lane(settings.has_several_owners) for _ in range(3)
        )

    async def run(
        self,
        task: Callable[[TaskContext, *Arguments], T],
        *arguments: *Arguments,
        size: int | None = None,
    ) -> T:
        """The task's result. `size` is that of the body, and None for work on what is stored."""
        lane = self._stored if size is None else self._large if size > _SMALL_BYTES else self._small
        perform = partial(_perform, self._settings, task, arguments)
        caller = current_caller.get()
        try:
            with anyio.fail_after(self._timeout_s):
                async with lane.turns[caller.owner]:
                    caller.uses_a_pool_process = True
                    return await anyio.to_process.run_sync(
                        perform, cancellable=True, limiter=lane.processes
                    )
        except (TimeoutError, anyio.BrokenWorkerProcess) as error:
            detail = "The process that worked on this request died or ran out of time."
            raise Refusal(503, "busy", detail, RETRY_SOON) from error
        finally:
            caller.uses_a_pool_process = False


def _perform(settings: Settings, task: Callable[..., T], arguments: tuple[object, ...]) -> T:
    # A large document is a million objects without cycles, which the collector would rescan.
    gc.disable()
    before = resident_bytes()
    try:
        return task(_context(settings), *arguments)
    except Exception as error:
        # A traceback does not cross to the other process by itself.
        error.add_note(traceback.format_exc())
        raise
    finally:
        gc.enable()
        if resident_bytes() > before + _MOST_KEPT_BYTES:
            gc.collect()
            release_free_memory()


@cache
def _context(settings: Settings) -> TaskContext:
    # Ctrl-C reaches the whole process group; a pool process ends when the API closes its input.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.nice(BACKGROUND_NICENESS)
    return TaskContext(settings, Database(settings.database_url))
