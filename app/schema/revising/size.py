"""The limits on a body's bytes and values, applied to a revised request.

Without them, a series of small revisions could build a request that could never be sent.
"""

from typing import NamedTuple

from pydantic_core import to_json

from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from app.schema.request import Request
from app.schema.revising.lists import Values

# Every revision sets these anew, and they are small.
_UNCOUNTED = ("name", "objective", "solver", "current")


class _Size(NamedTuple):
    bytes: int
    values: int


def check_growth(parent: Values, request: Values, limits: Limits) -> None:
    """A parent may be past a limit, as with a stored topology. Then the revision may not add."""
    most = _Size(limits.max_body_bytes, limits.max_values)
    # Both are dumped with their defaults, which a user need not send. To drop those is slow.
    if all(found <= limit for found, limit in zip(_size(request), most, strict=True)):
        return
    before, after = (_size(_without_defaults(each)) for each in (parent, request))
    for unit, earlier, found, limit in zip(_Size._fields, before, after, most, strict=True):
        if found > max(limit, earlier):
            detail = f"The request has {found:,} {unit}; the limit is {limit:,}"
            raise InvalidInput.because(f"After the edits: {detail} (VNFPR_MAX_BODY_BYTES).")


def _size(request: Values) -> _Size:
    """Values are counted as the JSON reader counts them."""
    text = to_json({name: value for name, value in request.items() if name not in _UNCOUNTED})
    return _Size(len(text), sum(map(text.count, b",[{")))


def _without_defaults(request: Values) -> Values:
    return Request.model_validate(request).model_dump(exclude_defaults=True)
