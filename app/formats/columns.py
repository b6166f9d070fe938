"""The names that tables and graph files give to our fields, and reading a record by them."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, NamedTuple

from app.formats.documents import FLAG_WORDS
from app.formats.draft import Draft, Fields, Part
from app.formats.quantities import DELAY, NUMBER, RATE, Dimension
from app.schema.faults import listing, quote

Kind = Dimension | Literal["text", "flag", "chain", "object"]


class Column(NamedTuple):
    path: tuple[str, ...]
    kind: Kind
    unit: str = ""


def _vocabulary(*fields: tuple[str, Kind, str]) -> dict[str, Column]:
    """From (path, kind, other names). Where a file has two names for a field, the first wins."""
    columns = {}
    for path, kind, others in fields:
        own = Column(tuple(path.split(".")), kind)
        unit = kind.unit if isinstance(kind, Dimension) else ""
        columns[squeeze(own.path[-1])] = own._replace(unit=unit)
        columns.update(dict.fromkeys(others.split(), own))
    return columns


def squeeze(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


_LABELS = ("name", "country", "city", "region", "site", "zone", "rack", "tier", "role", "type")
_ENDS: tuple[tuple[str, Kind, str], ...] = (
    ("source", "text", "src from origin ingress sourcenode nodea node1"),
    ("target", "text", "dst to destination dest egress targetnode nodeb node2"),
)
VOCABULARIES: dict[Part, dict[str, Column]] = {
    "nodes": _vocabulary(
        ("id", "text", "node nodeid"),
        ("position.lat", NUMBER, "latitude"),
        ("position.lon", NUMBER, "longitude lng long"),
        ("resources.cpu", NUMBER, "cpus cores vcpu vcpus"),
        ("resources.ram", NUMBER, "memory"),
        ("resources.disk", NUMBER, "storage"),
        ("resources.gpu", NUMBER, "gpus"),
        *((f"labels.{label}", "text", "") for label in _LABELS),
        *((name, "object", "") for name in ("resources", "labels", "position", "cost")),
        *((name, "object", "") for name in ("max_instances", "routing_load")),
    ),
    "links": _vocabulary(
        ("id", "text", "link linkid"),
        *_ENDS,
        ("capacity_mbps", RATE, "capacity speed bandwidth bw"),
        ("latency_ms", DELAY, "latency delay"),
        ("reserved_mbps", RATE, "reserved"),
        ("cost_per_mbps", NUMBER, ""),
        ("directed", "flag", ""),
    )
    | {"linkspeedraw": Column(("capacity_mbps",), RATE, "bps")},
    "demands": _vocabulary(
        ("id", "text", "demandid name"),
        *_ENDS,
        ("bandwidth_mbps", RATE, "bandwidth bw rate traffic volume demand"),
        ("chain", "chain", "vnfs servicechain sfc"),
        ("max_latency_ms", DELAY, "maxlatency maxdelay latency delay"),
        ("latency_penalty_per_ms", NUMBER, ""),
        ("priority", NUMBER, ""),
        ("max_paths", NUMBER, ""),
        ("optional", "flag", ""),
        ("balance_instances", "flag", ""),
    ),
}
_NESTED = re.compile(r"(label|resource)s?[.:_ ]+(.+)", re.IGNORECASE)
_WITH_UNIT = (re.compile(r"([^(\[]*)[(\[](.*)[)\]]"), re.compile(r"(.*)[_ ](.+)"))
_MAX_HEADING_LENGTH = 300
_FLAGS = FLAG_WORDS | {"1": True, "0": False, "y": True, "n": False}


def find_column(heading: str, part: Part) -> tuple[int, Column] | None:
    """The column that a heading such as "Capacity (Gbps)" names, and its rank among synonyms."""
    vocabulary, heading = VOCABULARIES[part], heading.strip()
    if len(heading) > _MAX_HEADING_LENGTH:
        return None
    if squeeze(heading) in vocabulary:
        return list(vocabulary).index(squeeze(heading)), vocabulary[squeeze(heading)]
    if part == "nodes" and (nested := _NESTED.fullmatch(heading)):
        field = f"{nested[1].lower()}s"
        return len(vocabulary), Column(
            (field, nested[2].lower()), "text" if field == "labels" else NUMBER
        )
    for pattern in _WITH_UNIT:
        split = pattern.fullmatch(heading)
        column = vocabulary.get(squeeze(split[1])) if split else None
        if split and column and _takes_unit(column, split[2].strip()):
            unit = split[2].strip()
            return list(vocabulary).index(squeeze(split[1])), column._replace(unit=unit)
    return None


def _takes_unit(column: Column, unit: str) -> bool:
    if column.kind is NUMBER:  # resources are in the user's own units
        return unit.lower() in ("mb", "gb", "tb", "mib", "gib", "tib", "cores", "deg", "°")
    return isinstance(column.kind, Dimension) and column.kind.factor(unit) is not None


def match_columns(headings: Iterable[str], part: Part) -> dict[str, Column]:
    """The column of each heading that is read."""
    found = [(*match, heading) for heading in headings if (match := find_column(heading, part))]
    by_path: dict[tuple[str, ...], tuple[str, Column]] = {}
    for _, column, heading in sorted(found, key=lambda match: (match[0], match[1].path)):
        by_path.setdefault(column.path, (heading, column))
    return dict(by_path.values())


class RecordReader:
    """Adds records to a draft. `plain_digits` rewrites the numbers of a spreadsheet."""

    def __init__(
        self,
        draft: Draft,
        columns: dict[str, Column],
        plain_digits: Callable[[str], str] = str,
    ) -> None:
        self.draft = draft
        self.columns = columns
        self.order = {heading: at for at, heading in enumerate(columns)}
        self.plain_digits = plain_digits
        self.unitless: dict[str, str] = {}
        self.passed_over: set[str] = set()

    def read(self, record: Mapping[str, Any], origin: str) -> Fields:
        fields: Fields = {}
        for heading in sorted(filter(self.order.__contains__, record), key=self.order.__getitem__):
            column, value = self.columns[heading], record[heading]
            if value is None or (isinstance(value, str) and not value.strip()):
                continue
            if column.kind == "object" and not isinstance(value, dict):
                self.passed_over.add(heading)
                continue
            try:
                _put(fields, column.path, self._convert(heading, column, value))
            except ValueError as error:
                self.draft.refuse(origin, f"{quote(heading)} holds {quote(value)}, which {error}")
        return fields

    def note_assumptions(self, name: str, part: Part, headings: Iterable[str]) -> None:
        """Tells which of the headings were not read, and which units were taken for granted."""
        read = self.columns.keys() - self.passed_over
        if unread := [quote(heading) for heading in headings if heading not in read]:
            self.draft.notes.append(f"{name}: not read from its {part}: {listing(unread, most=9)}.")
        for heading, unit in self.unitless.items():
            self.draft.notes.append(f"{name}: {quote(heading)} states no unit; read as {unit}.")

    def _convert(self, heading: str, column: Column, value: Any) -> Any:
        text = str(value).strip()
        if isinstance(column.kind, Dimension):
            if column.kind.unit and not column.unit and text[-1].isdigit():
                self.unitless[heading] = column.kind.unit
            digits = self.plain_digits(text)
            if column.kind is NUMBER:  # a cell may repeat the unit of its heading
                return NUMBER.parse(digits.lower().removesuffix(column.unit.lower()))
            return column.kind.parse(digits, column.unit)
        if column.kind == "flag":
            if text.lower() not in _FLAGS:
                raise ValueError("is neither true nor false")
            return _FLAGS[text.lower()]
        if column.kind == "chain":
            return split_chain(text)
        return text if column.kind == "text" else value


def split_chain(text: str) -> list[str]:
    names = re.split("->|[,;|>\u2192]", text)
    return [name.strip() for name in (names if len(names) > 1 else text.split()) if name.strip()]


def _put(fields: Fields, path: tuple[str, ...], value: Any) -> None:
    *parents, key = path
    for parent in parents:
        fields = fields.setdefault(parent, {})
    if isinstance(value, dict) and key in fields:
        value = {**fields[key], **value}
    elif not isinstance(fields, dict) or key in fields:
        raise ValueError("clashes with another of its fields")
    fields[key] = value
