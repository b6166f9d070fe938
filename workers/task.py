"""What a solve starts from, and how its results are written for the store."""

import gc
import logging
import time

from app.caps import CapExceeded, TimeCap, capped
from app.memory import MemoryCap, release_free_memory, resident_bytes
from app.model.problem import Problem
from app.plan.running import prepare_problem
from app.schema.plan import Plan, Route
from app.schema.request import Demand, Request
from app.schema.result import Result
from app.store import codec
from app.store.deltas import Base
from app.store.jobs import Assignment
from app.store.records import Snapshot
from workers.entry_cache import EntryCache

# At most. Parsers cannot be interrupted, so a text that would pass the cap is not even read.
_PARSED_BYTES_PER_CHARACTER = 32

log = logging.getLogger(__name__)


class RevisionCache:
    """The last revision that a worker solved, parsed and compiled. The next is much the same.

    It lives in the worker itself, so that each solve inherits it. A revision that passes one of
    its caps is not cached: the solve's own process reads it, under the caps of a solve.
    """

    def __init__(self, memory: MemoryCap, seconds: float) -> None:
        self._memory = memory
        self._time = TimeCap(seconds, "a third of VNFPR_LEASE_S", time.monotonic)
        self._empty_bytes: int | None = None
        self.clear()

    def clear(self) -> None:
        self.bases: dict[str, Base] = {}
        self.problem: Problem | None = None
        self.demands = EntryCache(Demand, "demands")
        self.routes = EntryCache(Route, "routes", "backups")

    def prepare(self, assignment: Assignment) -> Problem | None:
        """The compiled revision, or None if it is not cached."""
        running, longest = assignment.running, self._memory.bytes / _PARSED_BYTES_PER_CHARACTER
        if running is None or len(assignment.request) + len(running) > longest:
            return None
        if self.problem is None:
            self._empty_bytes = resident_bytes()
        try:
            with capped(self._memory, self._time, self._empty_bytes):
                self.problem = prepare_problem(self.read(assignment), self.problem)
                if assignment.result_base:
                    assignment.result_base.index()
        except CapExceeded as cap:
            log.info("revision not cached: it takes more than %s", cap)
        except Exception:
            # The solve will meet the same error, and there it counts as a death of the job.
            log.exception("revision not cached")
        else:
            self.bases = assignment.bases
            return self.problem
        self.clear()
        gc.collect()
        release_free_memory()
        return None

    def read(self, assignment: Assignment) -> Request:
        if assignment.running is None:
            return Request.model_validate_json(assignment.request)
        current = self.routes.read(assignment.running, only=Plan.model_fields)
        return Request.model_validate(self.demands.read(assignment.request) | {"current": current})


class Task:
    """Made in the worker, and used in the solve's process, which has a copy of the cache."""

    def __init__(self, assignment: Assignment, cache: RevisionCache) -> None:
        self._assignment = assignment
        self._cache = cache
        self._prepared = cache.prepare(assignment)

    def request(self) -> Request | Problem:
        return self._prepared or self._cache.read(self._assignment)

    def start(self) -> Plan | None:
        earlier = self._assignment.earlier
        return Plan.model_validate_json(earlier) if earlier else None

    def snapshot(self, progress: str | None, result: Result) -> Snapshot:
        """A revision's result is a delta, if it is close enough to its base."""
        objectives = [objective.model_dump(exclude_none=True) for objective in result.objectives]
        if self._assignment.running is None:
            text = result.model_dump_json(exclude_none=True)
            return Snapshot(progress, text, result.status, objectives)
        warnings = [*self._assignment.warnings, *result.warnings]
        outline = self._cache.routes.write(result.model_copy(update={"warnings": warnings}))
        base = self._assignment.result_base
        if base and (delta := base.delta_to(outline)):
            return Snapshot(progress, delta, result.status, objectives, base.id)
        return Snapshot(progress, codec.join(outline), result.status, objectives)
