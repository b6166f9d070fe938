"""Long polling with `?wait=`. One repeated query serves all waiting requests; none has a thread."""

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress

from starlette.concurrency import run_in_threadpool

from app.store.database import UNAVAILABLE

_POLL_S = 0.025
_IDS_PER_QUERY = 5000


class LongPolls:
    def __init__(self, unfinished: Callable[[Collection[str]], set[str]]) -> None:
        self._unfinished = unfinished
        self._waiting: dict[asyncio.Event, str] = {}
        self._polling: asyncio.Task[None] | None = None
        self._closed = False

    async def wait(self, id: str, seconds: float) -> None:
        """Return once it has ended or is gone, the time has passed, or the server is stopping."""
        ended = asyncio.Event()
        self._waiting[ended] = id
        if self._polling is None or self._polling.done():
            self._polling = asyncio.create_task(self._poll())
        try:
            with suppress(TimeoutError):
                await asyncio.wait_for(ended.wait(), 0 if self._closed else seconds)
        finally:
            del self._waiting[ended]

    def close(self) -> None:
        self._closed = True
        for ended in self._waiting:
            ended.set()

    async def _poll(self) -> None:
        while self._waiting:
            await asyncio.sleep(_POLL_S)
            with suppress(*UNAVAILABLE):
                over = await run_in_threadpool(self._over, list(set(self._waiting.values())))
                for ended, id in self._waiting.items():
                    if id in over:
                        ended.set()

    def _over(self, ids: list[str]) -> set[str]:
        batches = (ids[at : at + _IDS_PER_QUERY] for at in range(0, len(ids), _IDS_PER_QUERY))
        return set(ids).difference(*map(self._unfinished, batches))
