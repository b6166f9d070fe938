"""A bound on the memory that one owner's replies take up until its clients have read them.

A route whose reply may be large reserves bytes before it builds the reply, and waits while the
owner's budget is used up. Small replies always pass. A large one that was not foreseen counts
against a second budget of the same size, and is refused once that is used up.
"""

from collections.abc import Callable
from typing import TypeVar

import anyio
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api.callers import Caller, current_caller, in_thread
from app.api.problems import RETRY_SOON, Refusal

T = TypeVar("T")

SMALL_BYTES = 64 * 1024
_UNKNOWN_SIZES_AT_ONCE = 4
_LONGEST_WAIT_S = 300


class _NotReserved(Exception):
    """The argument is the size to reserve."""


async def reserve_reply() -> None:
    """Wait for room for a reply whose size is not known yet."""
    await _reserve(current_caller.get().quota.most_reply_bytes // _UNKNOWN_SIZES_AT_ONCE)


def announce_size(size: int) -> None:
    """Called by a function in `read_reply`, before it reads that many bytes."""
    if size > SMALL_BYTES and not current_caller.get().reserved_bytes:
        raise _NotReserved(size)


async def read_reply(read: Callable[[], T]) -> T:
    """Call `read` in a thread. If it announces a large size, call it again once there is room."""
    try:
        return await in_thread(read)
    except _NotReserved as large:
        await _reserve(*large.args)
    return await in_thread(read)


class ReplyBudget:
    """Middleware that counts each reply at its real size, until it is sent or given up."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        caller, unreserved = current_caller.get(), 0
        quota = caller.quota

        async def send_counted(message: Message) -> None:
            nonlocal unreserved
            if message["type"] == "http.response.start":
                headers = Headers(scope=message)
                size = int(headers.get("content-length", 0))
                if caller.reserved_bytes:
                    _set_reserved(caller, size)
                # A file is sent piece by piece, and never is in memory.
                elif size > SMALL_BYTES and "accept-ranges" not in headers:
                    has_stored = "location" in headers
                    if quota.unreserved_bytes >= quota.most_reply_bytes and not has_stored:
                        raise _busy()
                    unreserved = size
                    quota.unreserved_bytes += size
            await send(message)

        try:
            await self._app(scope, receive, send_counted)
        finally:
            _set_reserved(caller, 0)
            quota.unreserved_bytes -= unreserved


async def _reserve(size: int) -> None:
    """Requests are served in the order in which they came. The last may overdraw the budget."""
    caller = current_caller.get()
    quota = caller.quota
    try:
        with anyio.fail_after(_LONGEST_WAIT_S):
            async with quota.reserving:
                while quota.reserved_bytes >= quota.most_reply_bytes:
                    quota.freed = anyio.Event()
                    await quota.freed.wait()
                _set_reserved(caller, max(size, 1))
    except TimeoutError:
        raise _busy() from None


def _set_reserved(caller: Caller, size: int) -> None:
    caller.quota.reserved_bytes += size - caller.reserved_bytes
    caller.reserved_bytes = size
    if caller.quota.freed is not None:
        caller.quota.freed.set()


def _busy() -> Refusal:
    detail = "Your earlier replies have not been read yet, and fill VNFPR_MAX_UNREAD_MB."
    return Refusal(503, "busy", detail, RETRY_SOON)
