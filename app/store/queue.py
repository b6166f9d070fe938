"""The RQ queue. It has an id for each waiting placement, and the reconciler restores lost ones.

An id only wakes a worker, which then asks the database whose turn it is.
"""

import logging
import re
from collections.abc import Iterable
from contextlib import suppress

import rq
from redis import Redis, RedisError, ResponseError
from redis.backoff import NoBackoff
from redis.retry import Retry
from rq.serializers import JSONSerializer

from app.settings import SettingError
from app.store import jobs
from app.store.database import Database

QUEUE_NAME = "placements"
JOB_NAME = "solve_placement"
_TIMEOUT_S = 1
_NO_LIST = f"rq:queue:{QUEUE_NAME}:probe"
_URL_FORM = "must look like redis://host:6379/0, or rediss://host:6379/0 for TLS"

log = logging.getLogger(__name__)


def connect(url: str) -> Redis:
    """A client that fails fast: an outage must not hold up a POST."""
    try:
        client = Redis.from_url(
            url,
            socket_connect_timeout=_TIMEOUT_S,
            socket_timeout=_TIMEOUT_S,
            retry=Retry(NoBackoff(), 0),
        )
        # The URL's options are not looked at until a connection is made from them.
        pool = client.connection_pool
        pool.connection_class(**pool.connection_kwargs)
    except (ValueError, TypeError, AttributeError, RedisError) as error:
        unknown = re.search(r"unexpected keyword argument ('\w+')", str(error))
        fault = f"has the unknown option {unknown[1]}; it " if unknown else ""
        raise SettingError(f"VNFPR_REDIS_URL {fault}{_URL_FORM}") from None
    return client


class JobQueue:
    def __init__(self, url: str) -> None:
        self._redis = connect(url)
        self._queue = rq.Queue(QUEUE_NAME, connection=self._redis, serializer=JSONSerializer)

    def offer(self, placement_ids: Iterable[str]) -> None:
        try:
            for id in placement_ids:
                self._enqueue(id)
        except RedisError as error:
            log.warning("Redis is unavailable, so the placement waits in the database: %s", error)

    def restore(self, database: Database) -> None:
        """Enqueue ids until Redis has as many as there are waiting placements."""
        waiting = jobs.waiting(database)
        if not waiting:
            return
        try:
            known = set(self._queue.get_job_ids())
            # Any id wakes a worker, so ids of placements that were claimed out of order count too.
            missing = [id for id in waiting if id not in known]
            for id in missing[: max(len(waiting) - len(known), 0)]:
                self._enqueue(id)
        except RedisError as error:
            log.warning("Redis is unavailable: %s", error)

    def is_reachable(self) -> bool:
        """Whether workers can take jobs now. Raises SettingError if they never will."""
        try:
            # The workers' own command, on a list that does not exist.
            self._redis.lmove(_NO_LIST, _NO_LIST)
        except RedisError as error:
            if isinstance(error, ResponseError) and "unknown command" in str(error):
                raise SettingError(
                    f"the Redis at VNFPR_REDIS_URL has version {self._version()} and lacks "
                    "LMOVE: workers need Redis 6.2 or later"
                ) from None
            return False
        except (ValueError, TypeError, LookupError):
            raise SettingError("VNFPR_REDIS_URL has an option with a bad value") from None
        return True

    def check(self) -> None:
        """Raise SettingError if this Redis cannot be used. One that is down may come up later."""
        self.is_reachable()

    def _version(self) -> object:
        with suppress(RedisError):
            return self._redis.info("server").get("redis_version")
        return "unknown"

    def _enqueue(self, placement_id: str) -> None:
        self._queue.enqueue_call(JOB_NAME, job_id=placement_id, timeout=-1)
