"""Claiming jobs and housekeeping, which the RQ worker and the embedded runner share."""

import logging
import os
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager

from app.logs import log_context
from app.settings import Settings
from app.store import jobs, plan_rows, reconciler, schema, tradeoffs
from app.store.database import UNAVAILABLE, Database
from app.store.queue import JobQueue
from workers.attempt import Attempt
from workers.heartbeat import Heartbeat
from workers.kernels import Kernels
from workers.task import Series

log = logging.getLogger(__name__)


class Runner:
    def __init__(self, settings: Settings) -> None:
        self.database = Database(settings.database_url)
        self.heartbeat = Heartbeat(self.database, settings.lease_s)
        self._settings = settings
        self._queue = JobQueue(settings.redis_url) if settings.redis_url else None
        self._housekeep_at = 0.0
        self._series = Series()
        self._kernels = Kernels()

    @contextmanager
    def at_work(self) -> Iterator[None]:
        """Get ready before any job is claimed."""
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        self.check_queue()
        self._await_database()
        self._kernels.prepare()
        self.heartbeat.leave_on_signals()
        log.info("worker ready", extra={"pid": os.getpid()})
        try:
            yield
        finally:
            self.heartbeat.withdraw()
            log.info("worker stopped")

    def check_queue(self) -> None:
        """Raise SettingError if Redis answers, but could never hand this worker a job."""
        if self._queue is not None:
            self._queue.check()

    def run(self, placement_id: str) -> None:
        """Solve the placement, unless another worker has it or it has ended."""
        self._kernels.load_if_compiled()
        with log_context(placement_id=placement_id), surviving_errors():
            lease = jobs.claim(self.database, placement_id, self._settings.lease_s)
            if lease is not None:
                with log_context(request_id=lease.request_id):
                    attempt = Attempt(self._settings, self.database, lease, self.heartbeat)
                    attempt.run(self._series, self._kernels.most_wait_s)
                self._housekeep_at = 0
        if self.heartbeat.leaving:
            self.housekeep()

    def housekeep(self) -> None:
        """Between jobs: plan trade-offs, recover what was dropped, and store plans as rows."""
        if time.monotonic() < self._housekeep_at:
            return
        self._housekeep_at = time.monotonic() + reconciler.interval_s(self._settings)
        with surviving_errors():
            self.heartbeat.announce()
            tradeoffs.advance(self.database)
            reconciler.reconcile(self._settings, self.database, self._queue)
            plan_rows.store_pending(self.database)

    def _await_database(self) -> None:
        while True:
            try:
                return schema.require_current(self.database)
            except UNAVAILABLE as error:
                log.warning("waiting for the database: %s", error)
                time.sleep(2)


@contextmanager
def surviving_errors() -> Iterator[None]:
    """A job that is dropped here keeps its row, and comes back when its lease runs out."""
    try:
        yield
    except jobs.LeaseLost:
        log.info("solve abandoned: the placement was deleted, ended or retried elsewhere")
    except UNAVAILABLE as error:
        log.warning("the database is unavailable: %s", error)
        time.sleep(0.5)
    except Exception:
        log.exception("unexpected error")
