"""The failures of stored plans: listed by a pool process, and kept for the pages that follow."""

import hashlib
from collections import OrderedDict
from dataclasses import dataclass
from typing import NamedTuple

from app.api.process_pool import ProcessPool, TaskContext, under_caps
from app.plan.failures import list_failures
from app.schema.plan import Plan
from app.schema.request import Request
from app.store import placements
from app.store.records import PlacementRecord

_MOST_BYTES_KEPT = 64 * 2**20
_OVERHEAD_BYTES = 300


class Entry(NamedTuple):
    kind: str
    subject: str
    json: bytes


@dataclass(frozen=True)
class FailureList:
    entries: list[Entry]
    version: int
    """The placement's version. Progress raises it too, so only `digest` tells a new plan."""
    digest: str
    size: int


class FailureLists:
    """A cache of each placement's latest list, which drops the least recently used."""

    def __init__(self, pool: ProcessPool) -> None:
        self._pool = pool
        self._kept: OrderedDict[str, FailureList] = OrderedDict()
        self._size = 0

    async def get(self, owner: str, placement: PlacementRecord, digest: str | None) -> FailureList:
        """The list with this digest if it is at hand, and otherwise that of the best plan."""
        found = self._kept.get(placement.id)
        if found is None or (found.digest != digest and found.version != placement.version):
            found = await self._pool.run(_list, owner, placement.id)
        self._keep(placement.id, found)
        return found

    def _keep(self, id: str, failures: FailureList) -> None:
        if replaced := self._kept.pop(id, None):
            self._size -= replaced.size
        self._size += failures.size
        while self._kept and self._size > _MOST_BYTES_KEPT:
            self._size -= self._kept.popitem(last=False)[1].size
        self._kept[id] = failures


@under_caps
def _list(context: TaskContext, owner: str, id: str) -> FailureList:
    placement, stored = placements.read(context.database, owner, id)
    placement.require_plan()
    request = placements.read_request(context.database, owner, id, with_running=False)
    plan = Plan.model_validate_json(stored.result or "")
    entries = [
        Entry(failure.kind, failure.subject, failure.model_dump_json().encode())
        for failure in list_failures(Request.model_validate_json(request), plan)
    ]
    whole = b"".join(entry.json for entry in entries)
    size = len(whole) + _OVERHEAD_BYTES * (1 + len(entries))
    return FailureList(entries, placement.version, hashlib.sha256(whole).hexdigest()[:16], size)
