"""The limits on a document's lists, checked on plain data before any slow work."""

from app.schema.checks.partial import Faults
from app.schema.limits import Limits


def check_topology_size(faults: Faults, limits: Limits, data: object, pointer: str) -> None:
    _check_lists(faults, limits, data, pointer, ("nodes", "links"))


def check_request_size(faults: Faults, limits: Limits, data: object, pointer: str) -> None:
    if isinstance(data, dict):
        check_topology_size(faults, limits, data.get("topology"), f"{pointer}/topology")
    _check_lists(faults, limits, data, pointer, ("vnfs", "demands", "rules"))


def _check_lists(
    faults: Faults, limits: Limits, data: object, pointer: str, fields: tuple[str, ...]
) -> None:
    for field in fields:
        entries = data.get(field) if isinstance(data, dict) else None
        limit = f"max_{field}"
        if isinstance(entries, list) and len(entries) > getattr(limits, limit):
            detail = f"There are {len(entries):,} {field}; {limits.describe(limit)}."
            faults.add(f"{pointer}/{field}", detail)
