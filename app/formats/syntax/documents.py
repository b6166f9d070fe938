"""Our own documents (requests, topologies, plans), written as JSON or YAML."""

import math
import re
from typing import Any

from app.formats.expansion import too_deep
from app.formats.quantities import DELAY, PROBABILITY, RATE, SECONDS, Dimension, is_number
from app.formats.syntax.archives import without_gzip
from app.formats.syntax.json_text import RepeatedKeys, load_json
from app.formats.syntax.text import decode_text, tidy_text
from app.formats.syntax.yaml_text import Unquoted, load_yaml
from app.schema.faults import Fault, InvalidInput, child, quote
from app.schema.gc_pause import gc_paused
from app.schema.limits import DEFAULT_LIMITS, Limits

_TEXT_FIELDS = frozenset(
    {"id", "name", "topology_id", "source", "target", "chain", "order", "labels", "label", "scope"}
    | {"vnf", "vnfs", "flavor", "node", "nodes", "demand", "demands", "instance", "path", "links"}
    | {"risks", "reverse", "within", "periods", "period", "failure"}
)
_FLAG_FIELDS = frozenset({"directed", "optional", "balance_instances", "locked", "tidy"})
# Objects whose keys are the user's, and so say nothing about their values.
_USER_KEYED_FIELDS = frozenset(
    {"labels", "resources", "per_unit", "per_instance", "max_instances", "routing_load"}
)
_DIMENSIONS = {
    **dict.fromkeys(("capacity_mbps", "reserved_mbps", "bandwidth_mbps", "max_load_mbps"), RATE),
    "return_mbps": RATE,
    **dict.fromkeys(("latency_ms", "max_latency_ms", "jitter_ms", "max_jitter_ms"), DELAY),
    **dict.fromkeys(("availability", "min_availability", "profile"), PROBABILITY),
    "time_limit_s": SECONDS,
}
_NULLS = ("", "~", "null")
_CONSTANTS = {
    **dict.fromkeys(_NULLS),
    "true": True,
    "false": False,
    ".nan": math.nan,
    ".inf": math.inf,
    "-.inf": -math.inf,
}
FLAG_WORDS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_MAX_REPEATS_LISTED = 100


def read_document(data: bytes, name: str = "the body", limits: Limits = DEFAULT_LIMITS) -> Any:
    """The values of a JSON or YAML document, with units converted. Raises InvalidInput."""
    return parse_document(decode_text(data, name), name, limits)


def read_saved_document(data: bytes, name: str, limits: Limits, encoding: str | None) -> Any:
    """The same for a file, whose text an editor may have changed in ways that do not show."""
    data = without_gzip(data, name, limits)
    return parse_document(tidy_text(decode_text(data, name, encoding)), name, limits)


@gc_paused()
def parse_document(text: str, name: str, limits: Limits) -> Any:
    settler = _Settler(name, limits)
    try:
        document = load_values(text, name, limits)
        if isinstance(document, dict | list):
            document = settler.settle(document, "")
    except RecursionError:
        raise too_deep(name, limits) from None
    if settler.faults:
        raise InvalidInput(settler.faults)
    return str(document) if isinstance(document, Unquoted) else document


def load_values(text: str, name: str, limits: Limits) -> Any:
    """The values as written: YAML's unquoted scalars are still text."""
    load = load_json if _is_json(text, name.lower().removesuffix(".gz")) else load_yaml
    try:
        return load(text, name, limits)
    except RecursionError:
        raise too_deep(name, limits) from None


def is_null(value: object) -> bool:
    return value is None or (isinstance(value, Unquoted) and value.lower() in _NULLS)


def local_name(name: str) -> str:
    """A YANG name without its module, which a file may give or leave out."""
    return name.rpartition(":")[2]


def _is_json(text: str, name: str) -> bool:
    if name.endswith((".yaml", ".yml")):
        return False
    return name.endswith(".json") or re.match(r"\s*(\[|\{|//|/\*)", text) is not None


class _Settler:
    """Copies a document, giving each scalar the type and the unit that its field calls for."""

    def __init__(self, name: str, limits: Limits) -> None:
        self.name = name
        self.limits = limits
        self.path: list[object] = []
        self.faults: list[Fault] = []

    def settle(self, container: dict[str, Any] | list[Any], field: str) -> Any:
        if len(self.path) >= self.limits.max_nesting:
            raise too_deep(self.name, self.limits)
        if isinstance(container, RepeatedKeys):
            self._report_repeats(container)
        settled: Any = container.copy()
        is_object = isinstance(container, dict)
        keys_are_fields = is_object and field not in _USER_KEYED_FIELDS
        for key, value in settled.items() if is_object else enumerate(settled):
            inner_field: Any = key if keys_are_fields else field
            kind = type(value)
            if kind is Unquoted:
                value = settled[key] = _typed(value, inner_field)
                kind = type(value)
            if kind is str:
                if inner_field in _DIMENSIONS:
                    settled[key] = _without_unit(value, _DIMENSIONS[inner_field])
                elif inner_field == "points":
                    settled[key] = _without_unit(value, DELAY if key else RATE)
            elif isinstance(value, (dict, list)):
                self.path.append(key)
                settled[key] = self.settle(value, inner_field)
                self.path.pop()
        return settled

    def _report_repeats(self, members: RepeatedKeys) -> None:
        for key in members.repeated[: _MAX_REPEATS_LISTED - len(self.faults)]:
            detail = f"The key {quote(key)} stands twice in one object."
            self.faults.append(Fault(child("", *self.path, key), detail))


def _typed(scalar: Unquoted, field: str) -> object:
    text = str(scalar)
    if field in _TEXT_FIELDS:
        return None if text in _NULLS else text
    if is_number(digits := text.replace("_", "")):
        return int(digits) if digits.lstrip("+-").isdecimal() else float(digits)
    if field in _FLAG_FIELDS and text.lower() in FLAG_WORDS:
        return FLAG_WORDS[text.lower()]
    return _CONSTANTS.get(text.lower(), text)


def _without_unit(text: str, dimension: Dimension) -> float | str:
    """Text that is no quantity stays, for validation to report beside the other faults."""
    try:
        return text if is_number(text.strip()) else dimension.parse(text)
    except ValueError:
        return text
