"""YAML text to values, built from the parser's events so that depth and aliases stay bounded.

No tag constructs anything, and unquoted scalars stay text: only their place in the document tells
whether `1.10` is a number or the name of a node.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from app.formats.expansion import Allowance, too_deep, too_many_values, weight
from app.formats.syntax.json_text import to_object
from app.schema.faults import InvalidInput, quote
from app.schema.limits import Limits

_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_STANDARD_TAG = "tag:yaml.org,2002:"
_UNTYPED_TAGS = {_STANDARD_TAG + kind for kind in ("int", "float", "bool", "null", "map", "seq")}
_TEXT_TAGS = {"!", _STANDARD_TAG + "str"}


class Unquoted(str):
    """A scalar whose type is not settled yet."""

    __slots__ = ()


def load_yaml(text: str, name: str, limits: Limits) -> Any:
    try:
        return _Builder(text, name, limits).document()
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in str(error.problem):  # the parser looks ahead, and has its own limit
            raise too_deep(name, limits) from None
        line = error.problem_mark.line if error.problem_mark else 0
        cause = _odd_spacing(text, line) or error.problem
        raise InvalidInput.because(f"{name}, line {line + 1}: not valid YAML: {cause}.") from None
    except (yaml.YAMLError, UnicodeError):
        raise InvalidInput.because(f"{name} holds a control character: it is not text.") from None


def _odd_spacing(text: str, line: int) -> str | None:
    content = "".join(text.split("\n", line + 1)[line : line + 1])
    if re.match(r" *\t", content):
        return "the line is indented with a tab; use spaces"
    if "\u00a0" in content:
        return "the line holds a no-break space; use ordinary spaces"
    return None


class _Builder:
    def __init__(self, text: str, name: str, limits: Limits) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_Parser)
        self.name = name
        self.limits = limits
        self.anchors: dict[str, tuple[Any, int]] = {}  # the value, and the bytes that it holds
        self.values = 0
        self.bytes = 0
        self.repeats = Allowance(len(text), limits)

    def document(self) -> Any:
        document = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, depth=1)
                if value == "":  # what a closing "---" leaves
                    continue
                if document is not None:
                    raise self._refusal(event, "a second YAML document begins; give only one")
                document = value
        return document

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if event.tag and event.tag not in _UNTYPED_TAGS and event.tag not in _TEXT_TAGS:
            raise self._refusal(event, f"the YAML tag {quote(event.tag)} is not supported")
        before = self.bytes
        self.values += 1
        if self.values > self.limits.max_values:
            raise too_many_values(self.name, self.limits)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            self.bytes += weight(event.value)
            is_text = event.style or event.tag in _TEXT_TAGS
            value = event.value if is_text else Unquoted(event.value)
        else:
            self.bytes += weight("")
            items = self._items(depth)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            value = items if is_list else self._mapping(event, items)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.bytes - before)
        return value

    def _items(self, depth: int) -> list[Any]:
        if depth > self.limits.max_nesting:
            raise too_deep(self.name, self.limits)
        items = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            items.append(self._value(event, depth + 1))
        return items

    def _mapping(self, start: Any, items: list[Any]) -> dict[str, Any]:
        pairs, merged = [], []
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, str):
                raise self._refusal(start, "a key must be text, not a list or a mapping")
            if key == "<<" and isinstance(key, Unquoted):
                merged += value if isinstance(value, list) else [value]
            else:
                pairs.append((str(key), value))
        mapping = to_object(pairs)
        for defaults in merged:
            if not isinstance(defaults, dict):
                raise self._refusal(start, "<< can only merge a mapping")
            if type(defaults) is not dict:
                raise self._refusal(start, "a mapping merged with << repeats a key")
            for key, value in defaults.items():
                mapping.setdefault(key, value)
        return mapping

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self._refusal(event, f"the alias {quote(event.anchor)} has no anchor before it")
        value, size = self.anchors[event.anchor]
        self.bytes += size
        self.repeats.spend(size, self._place(event), "aliases expand")
        return value

    def _refusal(self, event: Any, cause: str) -> InvalidInput:
        return InvalidInput.because(f"{self._place(event)}: {cause}.")

    def _place(self, event: Any) -> str:
        return f"{self.name}, line {event.start_mark.line + 1}"
