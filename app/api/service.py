"""The parts that routes work with, and the parameters that several routes take."""

import math
from collections import defaultdict
from typing import Annotated

from fastapi import Depends, Header, Query, Request

from app.api.bodies import BodyReader
from app.api.callers import Caller, Quota, current_caller
from app.api.failure_lists import FailureLists
from app.api.jobs import Jobs
from app.api.metrics import Metrics
from app.api.process_pool import ProcessPool
from app.api.reply_budget import reserve_reply
from app.settings import Settings
from app.store.database import Database
from app.store.health import WriteCheck
from app.store.placements import PLACEMENTS
from app.store.queue import JobQueue
from app.store.records import Origin
from app.store.tradeoffs import TRADEOFFS

MAX_WAIT_S = 3600


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.database = Database(settings.database_url)
        self.queue = JobQueue(settings.redis_url) if settings.redis_url else None
        self.bodies = BodyReader(settings.limits, shared=settings.has_several_owners)
        self.pool = ProcessPool(settings)
        self.failures = FailureLists(self.pool)
        self.writes = WriteCheck(self.database)
        self.metrics = Metrics(self.database, self.writes)
        self.placements = Jobs(PLACEMENTS, self.database, self.queue)
        self.tradeoffs = Jobs(TRADEOFFS, self.database, self.queue)
        unread_bytes = math.ceil(settings.max_unread_mb * 2**20)
        self._quotas: defaultdict[str, Quota] = defaultdict(lambda: Quota(unread_bytes))

    def new_caller(self, owner: str) -> Caller:
        """Make a caller, and set it as `current_caller` for the rest of this task."""
        caller = Caller(owner, self._quotas[owner])
        current_caller.set(caller)
        return caller

    def release_waiting_requests(self) -> None:
        self.placements.release_waiting_requests()
        self.tradeoffs.release_waiting_requests()


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


async def _owner(request: Request) -> str:
    return str(request.state.owner)


async def _origin(
    request: Request,
    key: Annotated[
        str | None,
        Header(
            alias="Idempotency-Key",
            pattern="^[ -~]{1,255}$",
            description="Send the same key and body again to get the same answer, not a new job.",
        ),
    ] = None,
) -> Origin:
    return Origin(request.state.owner, request.state.request_id, key)


# For the routes that answer with a stored document, or with something made from one.
MAY_BE_LARGE = [Depends(reserve_reply)]
TheService = Annotated[Service, Depends(_service)]
Owner = Annotated[str, Depends(_owner)]
TheOrigin = Annotated[Origin, Depends(_origin)]
Wait = Annotated[
    float,
    Query(ge=0, le=MAX_WAIT_S, description="Hold the answer until it ends, or so many seconds."),
]
IfNoneMatch = Annotated[
    str | None,
    Header(alias="If-None-Match", description="An earlier ETag: 304 if nothing changed."),
]
