"""What is wrong with an input, and where."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

MAX_QUOTED_LENGTH = 60


@dataclass(frozen=True)
class Fault:
    """One mistake: a JSON pointer to its place ("" is the whole document) and a sentence."""

    pointer: str
    detail: str

    def __str__(self) -> str:
        return f"{self.pointer}: {self.detail}" if self.pointer else self.detail


class InvalidInput(Exception):
    """An input was refused; `faults` says why."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = list(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))

    @classmethod
    def because(cls, detail: str, pointer: str = "") -> Self:
        return cls([Fault(pointer, detail)])


def child(pointer: str, *keys: object) -> str:
    """The JSON pointer (RFC 6901) of a value inside the one at `pointer`."""
    for key in keys:
        pointer += "/" + printable(str(key)).replace("~", "~0").replace("/", "~1")
    return pointer


def printable(text: str) -> str:
    """`text` with control characters and lone surrogates written as escapes."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def quote(value: object) -> str:
    """A user's text, short and safe to put in a sentence."""
    text = str(value)
    if len(text) > MAX_QUOTED_LENGTH:
        text = text[:MAX_QUOTED_LENGTH] + "..."
    return f"'{printable(text)}'"


def listing(items: Sequence[str], conjunction: str = "and", most: int = 5) -> str:
    """The items as words: "a, b and c", or "a, b and 7 more"."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    return f" {conjunction} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
