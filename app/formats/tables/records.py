"""Reading a row of a table, or the attributes of a node or an edge, into a request's fields."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from app.formats.assembly.latencies import Length
from app.formats.columns import Column, renamed, squeeze
from app.formats.draft import Draft, Fields, Part
from app.formats.quantities import LENGTH, NUMBER, PROBABILITY, RATE, Dimension
from app.formats.syntax.documents import FLAG_WORDS
from app.formats.tables.cells import Exact, Unreadable
from app.formats.tables.link_speeds import circuits_mbps
from app.formats.tables.side_cells import (
    read_probability,
    read_protection,
    says_nothing,
    split_names,
)
from app.formats.tables.stated_units import StatedUnits
from app.schema.faults import listing, quote

_FLAGS = FLAG_WORDS | {"1": True, "0": False, "y": True, "n": False}
_UNREAD_LISTED = 9
_AMOUNT = re.compile(r"[-+\d.,% ]+")


class RecordReader:
    """Reads the records of one file, and keeps track of what it assumes and leaves out.

    `plain_digits` rewrites the numbers of a spreadsheet. `shared` and `captions` are where the
    file may state units for all of its records.
    """

    def __init__(
        self,
        draft: Draft,
        part: Part,
        headings: Sequence[str],
        columns: dict[str, Column],
        plain_digits: Callable[[str], str] = str,
        shared: Mapping[str, Any] | None = None,
        captions: Sequence[str] = (),
    ) -> None:
        self.draft = draft
        self.part = part
        self.headings = headings
        self.columns = columns
        self.order = {heading: at for at, heading in enumerate(columns)}
        self.plain_digits = plain_digits
        renames = draft.options.columns
        self.units = StatedUnits(part, columns, headings, renames, shared or {}, captions)
        self.remarks: dict[tuple[str, str], str] = {}
        self.examples: dict[str, Any] = {}
        self.passed_over: set[str] = set()
        self.understood: set[str] = set()
        self.doubts: dict[str, tuple[str, str]] = {}
        draft.headings.update(headings)

    def read(self, record: Mapping[str, Any], origin: str) -> Fields:
        fields: Fields = {}
        has_position = True
        for heading, value in record.items():
            if heading not in self.examples and not is_blank(value):
                self.examples[heading] = value
        for heading in sorted(filter(self.order.__contains__, record), key=self.order.__getitem__):
            column, value = self.columns[heading], record[heading]
            if is_blank(value):
                if "per_instance" in column.path:
                    remark = f"is empty for some sites, which then charge nothing (first: {origin})"
                    if self.remarks.setdefault((heading, "empty"), remark) is remark:
                        self.draft.assumptions.append("A price that is left empty is taken as 0.")
                continue
            if column.kind == "object" and not isinstance(value, dict):
                self.passed_over.add(heading)
            elif isinstance(column.kind, Dimension) and is_nan(value):
                self._leave_out(heading, value, "is no number", origin)
                has_position &= column.path[0] != "position"
            elif column.kind == "names" and says_nothing(value):
                self._leave_out(heading, value, "names nothing", origin)
            else:
                self._read_value(fields, heading, record, origin)
        if not has_position:
            fields.pop("position", None)
        return fields

    def note_assumptions(self, name: str) -> None:
        """Tells which headings were not read, and then the remarks on those that were."""
        for heading, column in self.columns.items():
            is_bare = squeeze(heading).startswith(("jitter", "availability"))
            if is_bare and self.part == "demands" and heading in self.understood:
                self.remarks[heading, "bound"] = f"is read as `{column.path[0]}`, a hard bound"
        for heading, (origin, cause) in self.doubts.items():
            if heading in self.understood:
                self.draft.refuse(origin, cause)
            else:
                self.draft.notes.append(f"{origin}: {cause}. No such value is read.")
        read = (self.columns.keys() - self.passed_over) | self.units.used
        unread = {each: self.examples.get(each) for each in self.headings if each not in read}
        note_unread(self.draft, name, f"its {self.part}", unread, " To read one, use --column.")
        self.note_remarks(name)

    def note_remarks(self, name: str) -> None:
        """Tells which units were taken for granted, and which values were left out."""
        for (heading, _), remark in self.remarks.items():
            self.draft.notes.append(f"{name}: {quote(heading)} {remark}.")

    def _read_value(
        self, fields: Fields, heading: str, record: Mapping[str, Any], origin: str
    ) -> None:
        column, value = self.columns[heading], record[heading]
        try:
            if (converted := self._convert(heading, record)) is not None:
                _put(fields, column.path, converted)
                self.understood.add(heading)
        except ValueError as error:
            cause = f"{quote(heading)} holds {quote(value)}, which {error}"
            if column.kind is LENGTH:  # it only stands in for a latency, whose gap is reported
                self._leave_out(heading, value, str(error), origin)
            elif heading not in self.understood and self._may_mean_another_thing(heading, value):
                self.doubts.setdefault(heading, (origin, cause))
            else:
                self.draft.refuse(origin, cause)

    def _may_mean_another_thing(self, heading: str, value: Any) -> bool:
        """An inventory's "Availability" may be "24x7" throughout, and its "Protection" "1+1"."""
        column = self.columns[heading]
        is_ours = squeeze(heading) == squeeze(column.path[0]) != "availability"
        is_chosen = is_ours or renamed(heading, self.draft.options.columns)
        is_amount = isinstance(value, Unreadable) or _AMOUNT.fullmatch(str(value))
        return column.is_side and not is_chosen and not (is_amount and column.kind != "protection")

    def _leave_out(self, heading: str, value: Any, cause: str, origin: str) -> None:
        remark = f"is left out where it holds the like of {quote(value)}, which {cause}"
        self.remarks.setdefault((heading, "left out"), f"{remark} (first: {origin})")

    def _convert(self, heading: str, record: Mapping[str, Any]) -> Any:
        kind, value = self.columns[heading].kind, record[heading]
        if isinstance(value, Unreadable):
            raise ValueError(value.cause)
        if kind is PROBABILITY:
            return self._probability(heading, value)
        if isinstance(kind, Dimension):
            return self._quantity(heading, kind, record)
        if kind == "names":
            return self._names(heading, value)
        text = str(value).strip()
        if kind == "protection":
            return read_protection(text)
        if kind == "flag":
            if text.lower() not in _FLAGS:
                raise ValueError("is neither true nor false")
            return _FLAGS[text.lower()]
        if kind == "chain":
            return split_chain(text)
        return text if kind == "text" else value

    def _probability(self, heading: str, value: Any) -> float:
        amount, is_guess = read_probability(value, self.columns[heading].unit)
        if is_guess:
            remark = f"is read as percent where it is above 1 (first: {quote(value)})"
            if self.remarks.setdefault((heading, "unit"), remark) is remark:
                self.draft.assumptions.append("An availability above 1 is taken to be in percent.")
        return amount

    def _names(self, heading: str, value: Any) -> list[str] | None:
        names = split_names(value)
        if isinstance(value, str) and (spaced := [name for name in names if " " in name]):
            remark = f"is not split at spaces, so {quote(spaced[0])} is one name; `;` parts names"
            self.remarks.setdefault((heading, "spaces"), remark)
        return names or None

    def _quantity(
        self, heading: str, dimension: Dimension, record: Mapping[str, Any]
    ) -> float | Length:
        column, value = self.columns[heading], record[heading]
        if isinstance(value, dict) and value.keys() in ({"value", "unit"}, {"value", "units"}):
            value = f"{value['value']} {value.get('unit') or value.get('units') or ''}"
        text = str(value).strip()
        if dimension is RATE and (speed := circuits_mbps(text, self.plain_digits)):
            return speed
        digits = text if isinstance(value, Exact) else self.plain_digits(text)
        if dimension is NUMBER:  # a cell may repeat the unit of its heading
            return NUMBER.parse(digits.lower().removesuffix(column.unit.lower()))
        is_bare = digits.rstrip(".")[-1:].isdigit()
        unit = self._unit(heading, dimension, record) if is_bare else ""
        amount = dimension.parse(digits, unit)
        return Length(amount, is_guess=is_bare and not unit) if dimension is LENGTH else amount

    def _unit(self, heading: str, dimension: Dimension, record: Mapping[str, Any]) -> str:
        if unit := self.units.find(heading, self.columns[heading], dimension, record):
            return unit
        unit = self.units.from_captions(heading, dimension)
        if (heading, "unit") not in self.remarks:
            reading = f"{unit}, as the text around it says" if unit else dimension.unit
            example = quote(record[heading])
            if not unit:
                what = self.columns[heading].path[0].rpartition("_")[0].replace("_", " ")
                self.draft.assumptions.append(
                    f"The {what} of {self.part} is taken to be in {reading} where it has no unit."
                )
            self.remarks[heading, "unit"] = f"states no unit; read as {reading} (first: {example})"
        return unit


def note_unread(
    draft: Draft, name: str, where: str, examples: Mapping[str, Any], advice: str = ""
) -> None:
    """Lists the headings that were not read, each with a value that the file gives it."""
    items = [
        quote(heading) + ("" if is_blank(value) else f" (such as {quote(value)})")
        for heading, value in examples.items()
    ]
    if items:
        unread = listing(items, most=_UNREAD_LISTED)
        draft.notes.append(f"{name}: not read from {where}: {unread}.{advice}")


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def is_nan(value: object) -> bool:
    """Tells whether this is what igraph and pandas write for a number that is missing."""
    return isinstance(value, str | float) and str(value).strip().lower() in ("nan", "-nan", "+nan")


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
