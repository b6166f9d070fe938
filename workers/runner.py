"""Claiming jobs and housekeeping, which the RQ worker and the embedded runner share."""

import logging
import os
import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager

from app.caps import capped
from app.logs import log_context
from app.memory import MemoryCap, release_free_memory
from app.settings import Settings
from app.store import jobs, plan_rows, reconciler, schema, tradeoffs
from app.store.database import UNAVAILABLE, Database
from app.store.queue import JobQueue
from workers.attempt import Attempt
from workers.heartbeat import Heartbeat
from workers.kernels import Kernels
from workers.task import RevisionCache

_MOST_CACHED_MB = 512

log = logging.getLogger(__name__)


class Runner:
    def __init__(self, settings: Settings) -> None:
        self.database = Database(settings.database_url)
        self.heartbeat = Heartbeat(self.database, settings.lease_s)
        self._settings = settings
        self._queue = JobQueue(settings.redis_url) if settings.redis_url else None
        self._housekeep_at = 0.0
        self._cache = _cache_for(settings)
        self._mismatch: schema.SchemaMismatch | None = None
        self._kernels = Kernels()

    @contextmanager
    def at_work(self) -> Iterator[None]:
        """Get ready for jobs. Raises SchemaMismatch, also at the end if a migration was why."""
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
        if self._mismatch is not None:
            raise self._mismatch

    def check_queue(self) -> None:
        """Raise SettingError if Redis answers, but could never hand this worker a job."""
        if self._queue is not None:
            self._queue.check()

    def run_next(self) -> None:
        """Solve the placement whose turn it is, if any is waiting."""
        self._kernels.load_if_compiled()
        with self._surviving_errors():
            if lease := jobs.claim_next(self.database, self._settings.lease_s):
                self._run(lease)
        if self.heartbeat.leaving:
            self.housekeep()

    def _run(self, lease: jobs.Lease) -> None:
        context = log_context(placement_id=lease.placement_id, request_id=lease.request_id)
        with context, self._surviving_errors():
            attempt = Attempt(self._settings, self.database, lease, self.heartbeat)
            attempt.run(self._cache, self._kernels.most_wait_s)
        self._housekeep_at = 0

    def housekeep(self) -> None:
        """Between jobs: plan trade-offs, recover what was dropped, and store plans as rows."""
        if time.monotonic() < self._housekeep_at:
            return
        self._housekeep_at = time.monotonic() + reconciler.interval_s(self._settings)
        with self._surviving_errors():
            self.heartbeat.announce()
            tradeoffs.advance(self.database, lambda: capped(*self._settings.parse_caps()))
            reconciler.reconcile(self._settings, self.database, self._queue)
            plan_rows.store_pending(self.database)
        release_free_memory()

    def _await_database(self) -> None:
        while True:
            try:
                return schema.require_current(self.database)
            except UNAVAILABLE as error:
                log.warning("waiting for the database: %s", error)
                time.sleep(2)

    @contextmanager
    def _surviving_errors(self) -> Iterator[None]:
        """A job that is dropped here keeps its row, and comes back when its lease runs out."""
        try:
            yield
        except jobs.LeaseLost:
            log.info("solve abandoned: the placement was deleted, ended or retried elsewhere")
        except schema.SchemaMismatch as error:
            self._mismatch, self.heartbeat.leaving = error, True
        except UNAVAILABLE as error:
            log.warning("the database is unavailable: %s", error)
            time.sleep(0.5)
        except Exception:
            log.exception("unexpected error")


def _cache_for(settings: Settings) -> RevisionCache:
    """The worker renews no lease while it fills the cache, so that may take a part of one."""
    megabytes = min(settings.solve_memory_cap().megabytes / 8, _MOST_CACHED_MB)
    return RevisionCache(MemoryCap(megabytes, "the worker's cache"), settings.lease_s / 3)
