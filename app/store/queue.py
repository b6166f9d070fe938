"""The RQ queue. It carries only ids, and whatever it loses the reconciler puts back."""

import logging
from collections.abc import Iterable

import rq
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry
from rq.serializers import JSONSerializer

from app.settings import SettingError
from app.store import jobs
from app.store.database import Database

QUEUE_NAME = "placements"
JOB_NAME = "solve_placement"
_TIMEOUT_S = 1

log = logging.getLogger(__name__)


def connect(url: str) -> Redis:
    """A client that fails fast: an outage must not hold up a POST."""
    try:
        return Redis.from_url(
            url,
            socket_connect_timeout=_TIMEOUT_S,
            socket_timeout=_TIMEOUT_S,
            retry=Retry(NoBackoff(), 0),
        )
    except ValueError:
        raise SettingError("VNFPR_REDIS_URL must look like redis://host:6379/0") from None


class JobQueue:
    def __init__(self, url: str) -> None:
        self._redis = connect(url)
        self._queue = rq.Queue(QUEUE_NAME, connection=self._redis, serializer=JSONSerializer)

    def offer(self, placement_ids: Iterable[str]) -> None:
        try:
            for id in placement_ids:
                self._enqueue(id, at_front=False)
        except RedisError as error:
            log.warning("Redis is unavailable, so the placement waits in the database: %s", error)

    def restore(self, database: Database) -> None:
        """Enqueue the queued rows that Redis does not know. A duplicate is claimed only once."""
        waiting = jobs.waiting(database)
        if not waiting:
            return
        try:
            known = set(self._queue.get_job_ids())
            for id, attempts in waiting:
                if id not in known:
                    self._enqueue(id, at_front=attempts > 0)
        except RedisError as error:
            log.warning("Redis is unavailable: %s", error)

    def is_reachable(self) -> bool:
        try:
            return bool(self._redis.ping())
        except RedisError:
            return False

    def _enqueue(self, placement_id: str, at_front: bool) -> None:
        self._queue.enqueue_call(JOB_NAME, job_id=placement_id, timeout=-1, at_front=at_front)
