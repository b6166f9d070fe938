"""Checking a document of which some values could not be read.

One refusal lists faults of shape and of reference together, so the checks across fields also run on
faulty documents. There, UNREADABLE stands for each value that is already reported, and a check ends
as soon as it uses one: it neither fails on it nor reports a fault that is only a consequence.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import Any, NoReturn, ParamSpec, TypeVar

from app.schema.faults import Fault, InvalidInput

MAX_FAULTS = 10_000

Arguments = ParamSpec("Arguments")
Item = TypeVar("Item")


class _UnreadableUsed(Exception):
    pass


class _Unreadable:
    def _use(self, *_: object) -> NoReturn:
        raise _UnreadableUsed

    __getattr__ = __getitem__ = __iter__ = __len__ = __contains__ = __bool__ = _use
    __eq__ = __hash__ = __lt__ = __le__ = __gt__ = __ge__ = __str__ = __format__ = _use
    __add__ = __radd__ = __sub__ = __rsub__ = _use


UNREADABLE: Any = _Unreadable()


def if_readable(check: Callable[Arguments, None]) -> Callable[Arguments, None]:
    """Ends the check quietly where it meets an unreadable value."""

    @wraps(check)
    def guarded(*args: Arguments.args, **kwargs: Arguments.kwargs) -> None:
        try:  # noqa: SIM105 (suppress() is several times slower, and this runs for each demand)
            check(*args, **kwargs)
        except _UnreadableUsed:
            pass

    return guarded


def or_unreadable(compute: Callable[[], Item]) -> Item:
    """A value derived from the document, itself unreadable if it depends on such a one."""
    try:
        return compute()
    except _UnreadableUsed:
        unreadable: Item = UNREADABLE
        return unreadable


def readable(items: Iterable[Item], pointer: str) -> Iterator[tuple[Item, str]]:
    """The readable items of a list, each with its pointer."""
    if items is not UNREADABLE:
        for index, item in enumerate(items):
            if item is not UNREADABLE:
                yield item, f"{pointer}/{index}"


class Faults:
    """The faults found so far."""

    def __init__(self) -> None:
        self.found: list[Fault] = []

    def add(self, pointer: str, detail: str) -> None:
        if len(self.found) == MAX_FAULTS:
            last = Fault("", f"There are more faults; only the first {MAX_FAULTS:,} are listed.")
            raise InvalidInput([*self.found, last])
        self.found.append(Fault(pointer, detail))

    def raise_any(self) -> None:
        if self.found:
            raise InvalidInput(self.found)
