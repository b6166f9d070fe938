"""What must hold for two one-way links that `reverse` makes one cable."""

from app.schema.checks.names import Names
from app.schema.checks.partial import Faults, if_readable
from app.schema.faults import quote
from app.schema.topology import Link


class CableChecks:
    def __init__(self, faults: Faults, links: dict[str, Link], ids: Names) -> None:
        self._faults, self._links, self._ids = faults, links, ids
        self._mates: dict[str, str] = {}

    @if_readable
    def check(self, name: str, link: Link, pointer: str) -> None:
        """`pointer` is that of the link's `reverse`."""
        other = link.reverse
        if other is None:
            return
        self._ids.check(other, pointer)
        if other not in self._links:
            return
        if cause := self._why_not(name, link, other, self._links[other]):
            self._faults.add(pointer, cause)
        else:
            self._mates |= {name: other, other: name}

    def _why_not(self, name: str, link: Link, other: str, opposite: Link) -> str | None:
        if other == name:
            return "A link cannot be its own `reverse`."
        if not link.directed:
            return "`reverse` is for a one-way link, so `directed` must be true."
        if not opposite.directed:
            return f"The link {quote(other)} runs both ways, but a `reverse` must be `directed`."
        if (opposite.source, opposite.target) != (link.target, link.source):
            return (
                f"The link {quote(other)} leads from {quote(opposite.source)} to "
                f"{quote(opposite.target)}, but this one's `reverse` must lead from "
                f"{quote(link.target)} to {quote(link.source)}."
            )
        for one, wanted in ((name, other), (other, name)):
            if (mate := self._mates.get(one, wanted)) != wanted:
                return f"The link {quote(one)} is one cable with {quote(mate)} already."
        return None
