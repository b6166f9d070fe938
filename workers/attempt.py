"""One attempt at one placement: watch the solve, store its plans, and record how it ended."""

import logging
import math
import time
from collections.abc import Callable
from functools import partial

from app.schema.gc_pause import gc_paused
from app.settings import Settings
from app.store import jobs
from app.store.database import UNAVAILABLE, Database
from app.store.records import Failure, Snapshot
from workers.heartbeat import Heartbeat
from workers.solve_process import SolveProcess
from workers.task import RevisionCache, Task

_TICK_S = 0.1
_MEMORY_CHECK_S = 0.5
_STOP_GRACE_S = 1.0
_SHUTDOWN_GRACE_S = 4.0
_DEADLINE_FACTOR = 1.1
# After a save, rest this many times as long as it took: large plans are stored less often.
_SAVE_REST_FACTOR = 9
_SETTLED = ("optimal", "infeasible")

log = logging.getLogger(__name__)


class Attempt:
    def __init__(
        self, settings: Settings, database: Database, lease: jobs.Lease, heartbeat: Heartbeat
    ) -> None:
        self._settings = settings
        self._database = database
        self._lease = lease
        self._heartbeat = heartbeat
        self._memory_cap = settings.solve_memory_cap()
        self._unsaved = Snapshot()
        self._has_saved_a_plan = False
        self._stopped = False
        self._kill_at = math.inf
        self._renew_at = self._save_at = self._measure_at = 0.0
        self._database_is_down = False

    def run(self, cache: RevisionCache, most_wait_s: float = 0.0) -> None:
        """Raises LeaseLost if the placement was taken away; its solve is killed either way."""
        assignment = jobs.load(self._database, self._lease, cache.bases)
        with gc_paused():  # a collection can wait until the solve is under way
            solve = SolveProcess(Task(assignment, cache))
        log.info("solve started", extra={"attempt": self._lease.attempt, "pid": solve.pid})
        try:
            conclude = self._watch(solve, most_wait_s)
        finally:
            solve.kill()
        self._persist(partial(conclude, self._database, self._lease, self._unsaved))

    def _watch(self, solve: SolveProcess, most_wait_s: float) -> Callable[..., None]:
        """Follow the solve until it is over, and return the store's function that says how."""
        allowed_s = self._lease.time_limit_s * _DEADLINE_FACTOR + self._settings.deadline_grace_s
        allowed_s += most_wait_s
        deadline = time.monotonic() + allowed_s
        while True:
            # Read first, so that whatever the process sent before it ended is still received.
            exit_code = solve.exit_code
            for message in solve.receive(_TICK_S):
                self._unsaved = self._unsaved.updated(message.snapshot)
                if message.error is not None:
                    return _death(f"the solver raised {message.error}")
                if message.last:
                    return self._ordinary_end()
            if exit_code is not None:
                return _death(_describe_exit(exit_code))
            if time.monotonic() > self._kill_at:
                return self._ordinary_end()
            if time.monotonic() > deadline:
                detail = f"The solve was killed after {allowed_s:g} s, far past its time limit."
                return partial(jobs.finish, failure=Failure("deadline_exceeded", detail))
            if failure := self._check_memory(solve):
                return partial(jobs.finish, failure=failure)
            if self._heartbeat.leaving:
                self._wind_down(solve, _SHUTDOWN_GRACE_S)
            self._tolerate_outage(partial(self._keep_in_touch, solve))

    def _ordinary_end(self) -> Callable[..., None]:
        cut_short = self._kill_at < math.inf and self._unsaved.status not in _SETTLED
        return jobs.hand_back if cut_short and not self._stopped else jobs.finish

    def _check_memory(self, solve: SolveProcess) -> Failure | None:
        if time.monotonic() < self._measure_at:
            return None
        self._measure_at = time.monotonic() + _MEMORY_CHECK_S
        if not solve.uses_more_than(self._memory_cap.bytes):
            return None
        return Failure("memory_exceeded", f"The solve was killed as it passed {self._memory_cap}.")

    def _wind_down(self, solve: SolveProcess, grace_s: float) -> None:
        if self._kill_at == math.inf:
            solve.ask_to_stop()
        self._kill_at = min(self._kill_at, time.monotonic() + grace_s)

    def _keep_in_touch(self, solve: SolveProcess) -> None:
        if jobs.stop_is_requested(self._database, self._lease) and not self._stopped:
            self._stopped = True
            self._wind_down(solve, _STOP_GRACE_S)
            self._renew_at = 0
        if time.monotonic() >= self._renew_at:
            jobs.renew(self._database, self._lease, self._settings.lease_s)
            self._heartbeat.announce()
            self._renew_at = time.monotonic() + self._settings.lease_s / 5
        if self._unsaved.result and not self._has_saved_a_plan:
            self._has_saved_a_plan, self._save_at = True, 0
        if self._unsaved != Snapshot() and (began := time.monotonic()) >= self._save_at:
            jobs.save(self._database, self._lease, self._unsaved)
            self._unsaved = Snapshot()
            took_s = time.monotonic() - began
            self._save_at = time.monotonic() + min(took_s * _SAVE_REST_FACTOR, 30)

    def _persist(self, write: Callable[[], None]) -> None:
        """Retry a write until the database is back. At shutdown, leave it to the next attempt."""
        while not self._tolerate_outage(write) and not self._heartbeat.leaving:
            time.sleep(5 * _TICK_S)

    def _tolerate_outage(self, action: Callable[[], None]) -> bool:
        try:
            action()
        except UNAVAILABLE as error:
            if not self._database_is_down:
                log.warning("the database is unavailable; the solve is kept: %s", error)
            self._database_is_down = True
        else:
            self._database_is_down = False
        return not self._database_is_down


def _death(detail: str) -> Callable[..., None]:
    return partial(jobs.record_death, cause=Failure("solver_crashed", detail))


def _describe_exit(code: int) -> str:
    how = f"was killed by signal {-code}" if code < 0 else f"exited with status {code}"
    return f"its process {how}"
