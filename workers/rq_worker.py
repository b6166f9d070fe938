"""The RQ side of a worker: each id that it takes off the queue starts the runner on one job."""

import logging
import time

from redis import RedisError
from rq import Queue, SimpleWorker
from rq.exceptions import StopRequested
from rq.job import Job
from rq.serializers import JSONSerializer
from rq.worker import WorkerStatus

from app.store.queue import QUEUE_NAME, connect
from workers.runner import Runner

log = logging.getLogger(__name__)


class PlacementWorker(SimpleWorker):
    """Reads no more than a job's id, so nothing that is written to Redis is ever executed.

    The runner forks, times and kills the solve, so RQ's work horse, timeouts and commands are off.
    """

    max_connection_wait_time = 1.0

    def __init__(self, runner: Runner, redis_url: str) -> None:
        super().__init__([QUEUE_NAME], connection=connect(redis_url), serializer=JSONSerializer)
        self._runner = runner

    @property
    def dequeue_timeout(self) -> int:
        return 1

    def execute_job(self, job: Job, queue: Queue) -> None:
        queue.intermediate_queue.remove(job.id)
        # Not job.delete(), which raises if a worker with a duplicate of the id came first.
        self.connection.delete(job.key)
        self.set_state(WorkerStatus.BUSY)
        self._runner.run_next()

    def heartbeat(self, *args: object, **kwargs: object) -> None:
        """RQ calls this on every turn of its loop, even while Redis is down."""
        if self._runner.heartbeat.leaving:
            raise StopRequested
        self._runner.housekeep()
        super().heartbeat()

    def subscribe(self) -> None:
        """No command thread: a process that forks is safest with none."""

    def _install_signal_handlers(self) -> None:
        """The runner's own handlers stay."""


def work(runner: Runner, redis_url: str) -> None:
    """RQ's loop ends on most Redis errors, so start it again until told to leave."""
    while not runner.heartbeat.leaving:
        try:
            PlacementWorker(runner, redis_url).work(logging_level="WARNING")
        except RedisError as error:
            log.warning("Redis is unavailable: %s", error)
        if not runner.heartbeat.leaving:
            runner.check_queue()
            runner.housekeep()
            time.sleep(1)
