"""JSON text to values."""

import json
from collections import Counter
from typing import Any

from app.formats.expansion import too_many_values
from app.schema.faults import InvalidInput
from app.schema.limits import Limits


class RepeatedKeys(dict[str, Any]):
    """An object that had a key twice. It is refused later, where its pointer is known."""

    repeated: list[str]


def to_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) == len(pairs):
        return members
    faulty = RepeatedKeys(members)
    faulty.repeated = [key for key, count in Counter(key for key, _ in pairs).items() if count > 1]
    return faulty


def load_json(text: str, name: str, limits: Limits) -> Any:
    if sum(map(text.count, ",[{")) > limits.max_values:
        raise too_many_values(name, limits)
    try:
        return json.loads(text, object_pairs_hook=to_object)
    except json.JSONDecodeError as error:
        place = f"{name}, line {error.lineno}, column {error.colno}"
        raise InvalidInput.because(f"{place}: not valid JSON: {_cause(error)}.") from None
    except ValueError:
        raise InvalidInput.because(f"{name} holds a number with thousands of digits.") from None


def _cause(error: json.JSONDecodeError) -> str:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :].lstrip(" \t\r\n")
    if not after:
        return "the text ends too early"
    if after.startswith(("//", "/*", "#")):
        return "JSON has no comments; remove it, or write the file as YAML"
    if before.endswith(",") and after[0] in "]}":
        return "a trailing comma stands after the last item"
    if after[0] in "'\u2018\u2019\u201c\u201d":
        return 'text must be in straight double quotes (")'
    return error.msg.removesuffix(" at").removesuffix(" starting").lower()
