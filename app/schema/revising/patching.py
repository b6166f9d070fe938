"""`patch`: each entry is merged into the parent's, and is then put like any other."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from app.schema.checks.names import Names, first_places
from app.schema.checks.partial import Faults
from app.schema.faults import Fault, InvalidInput, quote
from app.schema.revising.lists import NOUNS, Lists, Values, ids_of, warning
from app.schema.revision import Revision

_PUT = re.compile(r"/put/(?P<list>nodes|links|vnfs|demands)/(?P<at>\d+)")
# What a `put` that was meant as a small change is likely to drop by mistake.
_EASILY_DROPPED = (
    *("chain", "max_latency_ms", "max_jitter_ms", "max_hops"),
    *("protect", "min_availability"),
)


def merged(target: Any, patch: Any) -> Any:
    """RFC 7386."""
    if not isinstance(patch, dict):
        return patch
    result = dict(target) if isinstance(target, dict) else {}
    for name, value in patch.items():
        if value is None:
            result.pop(name, None)
        else:
            result[name] = merged(result.get(name), value)
    return result


def with_patches_put(before: Lists, revision: Revision, data: Values) -> Values:
    """The revision's data, in which the patched entries follow those of `put`."""
    faults, put = Faults(), revision.put.model_dump(exclude_none=True)
    for name, noun in NOUNS.items():
        known, ids = Names(faults, f"There is no {noun}", before[name]), []
        elsewhere = dict.fromkeys(getattr(revision.remove, name), "removed")
        elsewhere |= dict.fromkeys(ids_of(name, put[name]), "put")
        for at, entry in enumerate(getattr(revision.patch, name)):
            id, place = entry.get("id"), f"/patch/{name}/{at}/id"
            id = str(id) if type(id) is int else id
            if not isinstance(id, str):
                faults.add(place, f"A patch needs the `id` of the {noun} that it changes.")
            elif id in elsewhere:
                faults.add(place, f"The {noun} {quote(id)} is both patched and {elsewhere[id]}.")
            elif known.knows(id):
                ids.append((id, place))
                put[name].append(merged(before[name][id], entry))
            else:
                known.check(id, place)
        first_places(faults, f"{noun} id", ids)
    faults.raise_any()
    return {name: value for name, value in data.items() if name != "patch"} | {"put": put}


@contextmanager
def pointing_to_patches(revision: Revision) -> Iterator[None]:
    """Moves the faults of patched entries from `put` back to where the user wrote them."""

    def place(found: re.Match[str]) -> str:
        at = int(found["at"]) - len(getattr(revision.put, found["list"]))
        return found[0] if at < 0 else f"/patch/{found['list']}/{at}"

    try:
        yield
    except InvalidInput as refusal:
        raise InvalidInput(
            Fault(_PUT.sub(place, each.pointer, count=1), each.detail) for each in refusal.faults
        ) from None


def dropped_by_puts(before: Lists, revision: Revision) -> list[str]:
    warnings = []
    for field in _EASILY_DROPPED:
        ids = [
            demand.id
            for demand in revision.put.demands
            if before["demands"].get(demand.id, {}).get(field) not in (None, [])
            and getattr(demand, field) in (None, [])
        ]
        warnings += warning(f"`put` drops the `{field}` that `patch` would have kept, of", ids)
    return warnings
