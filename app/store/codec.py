"""The one place where stored JSON is taken apart and put together.

A large document is mostly long lists, of which a revision changes a few entries. An outline keeps
each entry as its own text, so that it can be compared, shared and reused without being parsed
into a model. It follows JSON's syntax alone, and knows neither the fields nor their order.
"""

import json
import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, TypeAlias

from pydantic_core import to_json

Outline: TypeAlias = dict[str, "Member"]
"""A JSON object, by the names of its members."""
Member: TypeAlias = str | list[str] | Outline
"""The JSON text of a value, the texts of a list's entries, or the outline of an object."""

_PUNCTUATION = re.compile(r"[\s,:]*")
# Only the end of each value is of interest, so no time is spent on converting numbers.
_scan = json.JSONDecoder(parse_float=bool, parse_int=bool).raw_decode


def split(text: str, like: Outline | None = None) -> Outline:
    """The outline of a valid JSON object. That of a similar one, `like`, only makes it quicker."""
    return _split_object(text, _skip(text, 0), like)[0]


def join(member: Member) -> str:
    return "".join(pieces(member))


def pieces(member: Member) -> Iterator[str]:
    """The JSON text in parts, of which each entry of a list is one."""
    if isinstance(member, str):
        yield member
    elif isinstance(member, list):
        yield "["
        for position, entry in enumerate(member):
            if position:
                yield ","
            yield entry
        yield "]"
    else:
        yield "{"
        for position, (name, value) in enumerate(member.items()):
            yield f"{',' if position else ''}{to_json(name).decode()}:"
            yield from pieces(value)
        yield "}"


def _split_object(text: str, at: int, like: Member | None) -> tuple[Outline, int]:
    outline: dict[str, Any] = {}
    at = _skip(text, at + 1)
    while text[at] != "}":
        name, at = _scan(text, at)
        start, similar = _skip(text, at), like.get(name) if isinstance(like, dict) else None
        if text[start] == "{":
            outline[name], at = _split_object(text, start, similar)
        elif text[start] == "[":
            outline[name], at = _split_list(text, start, similar)
        else:
            at = _scan(text, start)[1]
            outline[name] = text[start:at]
        at = _skip(text, at)
    return outline, at + 1


def _split_list(text: str, at: int, like: Member | None) -> tuple[list[str], int]:
    """An entry is mostly followed by the same one as in `like`, which then need not be scanned."""
    # Only objects, as the text of a number may be the beginning of another's.
    objects = [entry for entry in like if entry[0] == "{"] if isinstance(like, list) else []
    successors = dict(pairwise(objects))
    entries: list[str] = []
    at, expected = _skip(text, at + 1), None
    while text[at] != "]":
        if expected is None or not text.startswith(expected, at):
            expected = text[at : _scan(text, at)[1]]
        entries.append(expected)
        at, expected = _skip(text, at + len(expected)), successors.get(expected)
    return entries, at + 1


def _skip(text: str, at: int) -> int:
    punctuation = _PUNCTUATION.match(text, at)
    assert punctuation is not None
    return punctuation.end()
