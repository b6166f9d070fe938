"""The caller of the request in hand, and its owner's quota of the API process."""

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TypeVar, TypeVarTuple

import anyio
import anyio.to_thread

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

# Each may hold one of the process's 20 connections to the database.
_THREADS_PER_OWNER = 6
# A pool process takes about this long to replace, so a task that has begun may use it to finish.
_POOL_GRACE_S = 2.0


@dataclass
class Quota:
    """What all the requests of one owner share. `app.api.reply_budget` keeps the byte counts."""

    most_reply_bytes: int
    reserved_bytes: int = 0
    unreserved_bytes: int = 0
    reserving: anyio.Lock = field(default_factory=anyio.Lock)
    freed: anyio.Event | None = None
    threads: anyio.CapacityLimiter = field(
        default_factory=lambda: anyio.CapacityLimiter(_THREADS_PER_OWNER)
    )


@dataclass
class Caller:
    owner: str
    quota: Quota
    reserved_bytes: int = 0
    """Of the quota, for this request's reply."""
    uses_a_pool_process: bool = False
    work: anyio.CancelScope = field(default_factory=anyio.CancelScope)

    def hang_up(self) -> None:
        """Drop the work for this request."""
        if self.uses_a_pool_process:
            self.work.deadline = anyio.current_time() + _POOL_GRACE_S
        else:
            self.work.cancel()


current_caller: ContextVar[Caller] = ContextVar("caller")


async def in_thread(function: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
    """Call a function that blocks, on one of the owner's own threads."""
    threads = current_caller.get().quota.threads
    return await anyio.to_thread.run_sync(function, *arguments, limiter=threads)
