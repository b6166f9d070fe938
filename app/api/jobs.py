"""Submitting, waiting for and stopping a job, which placements and trade-offs do alike."""

import logging
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from fastapi import Response

from app.api.callers import in_thread
from app.api.long_polling import LongPolls
from app.api.reply_budget import read_reply
from app.store.database import Database
from app.store.jobs import STOP_NOTICE_S
from app.store.owned import Owned
from app.store.queue import JobQueue

# Long enough for the lease of a dead worker to run out, and for a live one to end its solve.
_STOP_WAIT_S = STOP_NOTICE_S + 0.5

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class JobView:
    """The reply that shows a job, whether the job has ended, and the ids of its placements."""

    reply: Response
    ended: bool
    placement_ids: Sequence[str]


Show = Callable[[Database, str, str], JobView]


class Jobs:
    """The jobs of one kind. A `show` function reads one, given its owner and its id."""

    def __init__(self, kind: Owned[Any], database: Database, queue: JobQueue | None) -> None:
        self._kind = kind
        self._database = database
        self._queue = queue
        self._ends = LongPolls(partial(kind.unfinished, database))

    async def accepted(self, owner: str, id: str, show: Show) -> Response:
        """Tell the RQ workers of a job that was just stored, and answer with its URL."""
        collection = self._kind.table.name
        log.info("%s accepted", self._kind.noun, extra={f"{collection.removesuffix('s')}_id": id})
        shown = await read_reply(partial(show, self._database, owner, id))
        # The embedded runner looks in the table by itself.
        if self._queue is not None:
            await in_thread(self._queue.offer, shown.placement_ids)
        shown.reply.status_code = 202
        shown.reply.headers["Location"] = f"/{collection}/{id}"
        return shown.reply

    async def poll(self, owner: str, id: str, wait_s: float, show: Show) -> Response:
        """Answer once the job has ended, or after so many seconds."""
        database = self._database
        if wait_s and not (await in_thread(self._kind.get, database, owner, id)).ended:
            await self._ends.wait(id, wait_s)
        return (await read_reply(partial(show, database, owner, id))).reply

    async def stop(
        self, owner: str, id: str, ask: Callable[[], Awaitable[None]], show: Show
    ) -> Response:
        """Call `ask` to have the job stopped, and again to end it if its worker has not."""
        await ask()
        await self._ends.wait(id, _STOP_WAIT_S)
        await ask()
        shown = await read_reply(partial(show, self._database, owner, id))
        shown.reply.status_code = 200 if shown.ended else 202
        return shown.reply

    def release_waiting_requests(self) -> None:
        self._ends.close()
