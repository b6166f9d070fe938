"""Caps on the memory and the processor time that a pool process spends on one body."""

import resource
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager

import psutil

from app.api.problems import Refusal
from app.memory import memory_cap
from app.settings import Settings

_CHECK_EVERY_S = 0.02
# Compiled code is not interrupted by the checks, and may abort if it is denied memory. So the
# system's own limit is only a backstop, well above the cap.
_BACKSTOP_FACTOR = 2
_BACKSTOP_MARGIN_BYTES = 64 * 2**20


class _OutOfTime(BaseException):
    """Not an Exception, which a reader might catch and report as a fault in the document."""


class _OutOfMemory(BaseException):
    """Not a MemoryError, for the same reason."""


@contextmanager
def capped(settings: Settings) -> Iterator[None]:
    """Raise Refusal once the block has passed a cap. It may be cut off anywhere: store nothing."""
    memory = memory_cap("VNFPR_MAX_PARSE_MEMORY_MB", settings.max_parse_memory_mb)
    try:
        with _backstop(memory.bytes), _checks(memory.bytes, settings.max_parse_s):
            yield
    except (_OutOfMemory, MemoryError):
        cap = str(memory)
    except _OutOfTime:
        cap = f"{settings.max_parse_s:g} s (VNFPR_MAX_PARSE_S)"
    else:
        return
    raise Refusal(413, "body_too_costly", f"Reading and checking the body takes more than {cap}.")


@contextmanager
def _checks(cap_bytes: int, cap_s: float) -> Iterator[None]:
    process = psutil.Process()
    most_bytes, deadline = process.memory_info().rss + cap_bytes, time.process_time() + cap_s

    def check(*_: object) -> None:
        if time.process_time() > deadline:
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
