"""GML text to nested blocks.

networkx's parser is not used: it reads `1e+05` as 1, and refuses much that other tools write.
"""

import re
import sys
from html.entities import name2codepoint
from typing import Any

from app.formats.draft import Source
from app.formats.expansion import too_deep, too_many_values
from app.formats.quantities import is_number
from app.schema.faults import InvalidInput, quote
from app.schema.limits import Limits

Block = dict[str, list[Any]]
"""The values of each key, as a key may stand many times."""

_GAP = r"(?:\s++|\#[^\n]*+)*+"
_ITEM = re.compile(
    rf"""{_GAP}(?: (?P<key>[^\W\d][\w.-]*+) {_GAP}
                   (?: (?P<open>\[) | "(?P<text>[^"]*+)" | (?P<word>[^\s\[\]"\#]++) )
                 | (?P<close>\]) | (?P<end>\Z) | (?P<stray>[^\n]{{1,80}}) )""",
    re.VERBOSE,
)
_ENTITY = re.compile(r"&(?:([0-9A-Za-z]{1,32})|#([0-9]{1,7})|#x([0-9A-Fa-f]{1,6}));")
_NAME_KEYS = ("label", "name")
_MAX_ATTRIBUTES = 10_000
# An item takes as long to read as this many JSON values.
_VALUES_PER_ITEM = 4


def load_gml(source: Source, limits: Limits) -> Block:
    """The outermost block. Raises InvalidInput."""
    blocks: list[Block] = [{}]
    attributes = 0  # since the last node or edge began
    for count, item in enumerate(_ITEM.finditer(source.text)):
        if count * _VALUES_PER_ITEM > limits.max_values:
            raise too_many_values(source.name, limits)
        key, kind = item["key"], item.lastgroup
        if key:
            value: Block | str | float = {} if kind == "open" else _scalar(item)
            blocks[-1].setdefault(key, []).append(value)
            attributes = 0 if kind == "open" and key in ("node", "edge") else attributes + 1
            if attributes > _MAX_ATTRIBUTES:
                raise _refusal(source, item, f"over {_MAX_ATTRIBUTES:,} attributes stand in a row")
            if isinstance(value, dict):
                if len(blocks) > limits.max_nesting:
                    raise too_deep(f"{source.name}, a GML file,", limits)
                blocks.append(value)
        elif kind == "close" and len(blocks) > 1:
            blocks.pop()
        elif kind != "end":
            raise _refusal(source, item, f"a key and its value are due at {quote(item[kind or 0])}")
        elif len(blocks) > 1:
            raise _refusal(source, item, "the text ends before its last ]")
    return blocks[0]


def _scalar(item: re.Match[str]) -> str | float:
    word = item["word"]
    if word is None:
        text = item["text"]
        if "\n" in text:
            text = " ".join(filter(None, map(str.strip, text.split("\n"))))
        return _ENTITY.sub(_character, text)
    if item["key"] in _NAME_KEYS or not is_number(word):
        return word
    return int(word) if word.lstrip("+-").isdecimal() else float(word)


def _character(entity: re.Match[str]) -> str:
    name, decimal, hexadecimal = entity.groups()
    code = name2codepoint.get(name) if name else int(decimal) if decimal else int(hexadecimal, 16)
    return entity[0] if code is None or code > sys.maxunicode else chr(code)


def _refusal(source: Source, item: re.Match[str], cause: str) -> InvalidInput:
    line = source.text.count("\n", 0, item.end()) + 1
    return InvalidInput.because(f"{source.place(line)}: not valid GML: {cause}.")
