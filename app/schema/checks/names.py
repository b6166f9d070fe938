"""Ids: repeated ones, unknown ones, and the near name that was probably meant."""

import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property
from typing import Any

from app.schema.checks.partial import UNREADABLE, Faults, readable
from app.schema.faults import quote

# Looking for near names is slow, so each set of names may spend this many character comparisons.
_SUGGESTION_BUDGET = 10_000_000


def fold(name: str) -> str:
    """What is left of a name without its case, its outer spaces and its typographic forms."""
    return unicodedata.normalize("NFKC", name).strip().casefold()


class Suggester:
    def __init__(self, names: Iterable[str]) -> None:
        self._names = names
        self._hints: dict[str, str] = {}
        self._budget = _SUGGESTION_BUDGET

    @cached_property
    def _by_folded(self) -> dict[str, str]:
        return {fold(name): name for name in self._names}

    @cached_property
    def _characters(self) -> int:
        return sum(map(len, self._names))

    def hint(self, name: str) -> str:
        """A sentence, after a space, that offers the nearest name; or nothing."""
        if name not in self._hints:
            near = self._nearest(fold(name))
            self._hints[name] = "" if near is None else f" Did you mean {quote(near)}?"
        return self._hints[name]

    def _nearest(self, name: str) -> str | None:
        if name in self._by_folded:
            return self._by_folded[name]
        cost = self._characters * max(len(name), 10)
        if cost > self._budget:
            return None
        self._budget -= cost
        matches = get_close_matches(name, self._by_folded, n=1)
        return self._by_folded[matches[0]] if matches else None


class Names:
    """The names of one kind of thing. None stands for names that could not be read."""

    def __init__(self, faults: Faults, unknown: str, names: Iterable[str] | None) -> None:
        self._faults = faults
        self._unknown = unknown
        self._names = None if names is None else dict.fromkeys(names)
        self._suggester = Suggester(self._names or ())

    def knows(self, name: str) -> bool:
        return self._names is None or name in self._names

    def check(self, name: str, pointer: str) -> None:
        if name is not UNREADABLE and not self.knows(name):
            self._faults.add(pointer, f"{self._unknown} {quote(name)}.{self._suggester.hint(name)}")

    def check_list(self, names: list[str], pointer: str) -> None:
        """Each name must be known, and stand once."""
        listed = list(readable(names, pointer))
        for name, place in listed:
            self.check(name, place)
        first_places(self._faults, "name", listed)


def declared_ids(faults: Faults, what: str, items: list[Any], pointer: str) -> Names:
    """The ids of a list's items. Repeated ones are reported."""
    ids = [
        (item.id, f"{place}/id")
        for item, place in readable(items, pointer)
        if item.id is not UNREADABLE
    ]
    places = first_places(faults, f"{what} id", ids)
    none_readable = not ids and (items is UNREADABLE or bool(items))
    return Names(faults, f"There is no {what}", None if none_readable else places)


def first_places(faults: Faults, what: str, names: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Where each (name, pointer) first stands. Later ones are reported."""
    first: dict[str, str] = {}
    for name, pointer in names:
        if name in first:
            faults.add(pointer, f"The {what} {quote(name)} is repeated; see {first[name]}.")
        else:
            first[name] = pointer
    return first
