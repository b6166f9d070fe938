"""Pydantic's errors as plain sentences."""

from pydantic_core import ErrorDetails

from app.schema.faults import quote

_DEMANDS = {
    "string_type": "text",
    "float_type": "a number",
    "int_type": "a whole number",
    "bool_type": "true or false",
    "list_type": "a list",
    "tuple_type": "a pair, as a list of two",
    "dict_type": "an object",
    "model_type": "an object",
    "finite_number": "a finite number",
    "greater_than": "above {gt:g}",
    "greater_than_equal": "at least {ge:g}",
    "less_than_equal": "at most {le:g}",
    "literal_error": "{expected}",
}
_SENTENCES = {
    "string_too_short": "Must not be empty.",
    "string_too_long": "Must have at most {max_length:,} characters.",
    "string_unicode": "Must be valid Unicode, but holds half of a surrogate pair.",
    "too_short": "Has {actual_length:,} entries, and needs at least {min_length}.",
    "too_long": "Has too many entries; the limit is {max_length}.",
}
_UNIT_EXAMPLES = {"_mbps": "10 Gbps", "_ms": "250 us"}


def explain(error: ErrorDetails, pointer: str) -> str:
    kind, context, value = error["type"], error.get("ctx", {}), error["input"]
    if kind == "float_type" and type(value) is int:  # too large for a float
        kind = "finite_number"
    if kind in _SENTENCES:
        return _SENTENCES[kind].format(**context)
    if kind in _DEMANDS:
        return must_be(_DEMANDS[kind].format(**context), value) + _advice(kind, value, pointer)
    message = str(context.get("error", error["msg"]))
    return f"{message[0].upper()}{message[1:]}."


def must_be(expected: str, value: object) -> str:
    return f"Must be {expected}, not {_describe(value)}."


def _advice(kind: str, value: object, pointer: str) -> str:
    if kind == "string_type" and isinstance(value, float | bool):
        return " Put it in quotes."
    if kind == "float_type" and isinstance(value, str):
        for suffix, example in _UNIT_EXAMPLES.items():
            if pointer.endswith(suffix) and not pointer.endswith(f"_per{suffix}"):
                return f" Write digits without quotes or commas, or add a unit, as in {example}."
    return ""


def _describe(value: object) -> str:
    match value:
        case None:
            return "null"
        case bool():
            return str(value).lower()
        case int():
            return str(value) if abs(value) < 1e30 else "one of over 30 digits"
        case float():
            return repr(value).removesuffix(".0") if abs(value) > 1e6 else repr(value)
        case str():
            return f"the text {quote(value)}"
        case list() | tuple():
            return "a list"
    return "an object"
