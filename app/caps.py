"""Caps on the memory and the time that a block of code may take in a process that lives on."""

import resource
import signal
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import psutil

from app.memory import MemoryCap, resident_bytes

# For solves and pool tasks, so that on busy cores polls and lease renewals go first.
BACKGROUND_NICENESS = 5

_CHECK_EVERY_S = 0.02
# Compiled code is not interrupted by the checks, and may abort if it is denied memory. So the
# system's own limit is only a backstop, well above the cap.
_BACKSTOP_FACTOR = 2
_BACKSTOP_MARGIN_BYTES = 64 * 2**20


class CapExceeded(Exception):
    """Its text names the cap, and the setting that it comes from."""


@dataclass(frozen=True)
class TimeCap:
    seconds: float
    source: str
    clock: Callable[[], float] = time.process_time

    def __str__(self) -> str:
        return f"{self.seconds:g} s ({self.source})"


class _OutOfTime(BaseException):
    """Not an Exception, which a reader might catch and report as a fault in the document."""


class _OutOfMemory(BaseException):
    """Not a MemoryError, for the same reason."""


@contextmanager
def capped(memory: MemoryCap, duration: TimeCap, start_bytes: int | None = None) -> Iterator[None]:
    """Raise CapExceeded once the block has passed a cap. It may be cut off anywhere.

    Memory counts from `start_bytes`, or else from the process's size now. It works by signals, and
    so only in the main thread.
    """
    most_bytes = (start_bytes or resident_bytes()) + memory.bytes
    try:
        with _backstop(memory.bytes), _checks(most_bytes, duration):
            yield
    except (_OutOfMemory, MemoryError):
        cap = str(memory)
    except _OutOfTime:
        cap = str(duration)
    else:
        return
    raise CapExceeded(cap)


@contextmanager
def _checks(most_bytes: int, duration: TimeCap) -> Iterator[None]:
    process, deadline = psutil.Process(), duration.clock() + duration.seconds

    def check(*_: object) -> None:
        if duration.clock() > deadline:
            raise _OutOfTime
        if process.memory_info().rss > most_bytes:
            raise _OutOfMemory
        # Set anew each time, so that no second error can interrupt the handling of the first.
        signal.setitimer(signal.ITIMER_PROF, _CHECK_EVERY_S)

    signal.signal(signal.SIGPROF, check)
    signal.setitimer(signal.ITIMER_PROF, _CHECK_EVERY_S)
    try:
        yield
    finally:
        signal.signal(signal.SIGPROF, signal.SIG_IGN)
        signal.setitimer(signal.ITIMER_PROF, 0)


@contextmanager
def _backstop(cap_bytes: int) -> Iterator[None]:
    before = soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    room = _BACKSTOP_FACTOR * cap_bytes + _BACKSTOP_MARGIN_BYTES
    limit = psutil.Process().memory_info().vms + room
    if soft == resource.RLIM_INFINITY or limit < soft:
        resource.setrlimit(resource.RLIMIT_AS, (limit, hard))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_AS, before)
