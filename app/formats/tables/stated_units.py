"""Units that a file states apart from its numbers: in a field of their own, or in a caption."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from app.formats.columns import Renames, match_columns, unit_stem
from app.formats.draft import Part
from app.formats.quantities import DELAY, LENGTH, RATE, Dimension
from app.formats.vocabulary import Column, squeeze
from app.schema.faults import listing, quote

_BYTE_RATE = r"[kKMGT]?(?:Bps|B/s(?:ec)?|(?i:bytes?/s(?:ec)?))"
# Words such as "us" and "Gbit" are units only alone, in brackets, or after "in".
_AS_UNIT = r"(?:^(?=\w+$)|(?<=[(\[])|(?<=in ))"
_IN_PROSE = {
    RATE.unit: rf"{_BYTE_RATE}|(?i:[kmgt]?(?:bps|b(?:its?)?/s(?:ec)?)"
    rf"|(?:kilo|mega|giga|tera)?bits? per second|{_AS_UNIT}[kmgt]bits?)",
    DELAY.unit: r"[mn\u00b5\u03bc]s|[mu]sec|(?i:(?:milli|micro|nano)seconds)"
    rf"|{_AS_UNIT}(?:us|seconds)",
    LENGTH.unit: r"km|miles|(?:kilo)?met(?:er|re)s",
}
_AFTER_AMOUNT = re.compile(r"\d[ -]?$")
_AFTER_YEAR = re.compile(r"(?<!\d)20[1-9]\d[ -]$")
_MAX_CAPTION_LENGTH = 1_000


def units_in(captions: Iterable[str], dimension: Dimension) -> list[str]:
    """The distinct units that captions name. The one in "100 Gbps backbone" does not count."""
    pattern = re.compile(rf"(?<![^\W\d_])(?:{_IN_PROSE[dimension.unit]})(?![^\W_])")
    by_size: dict[object, str] = {}
    for caption in captions:
        for unit in pattern.finditer(caption, 0, _MAX_CAPTION_LENGTH):
            before = caption[: unit.start()]
            if not _AFTER_AMOUNT.search(before) or _AFTER_YEAR.search(before):
                by_size.setdefault(dimension.factor(unit[0]), unit[0])
    return list(by_size.values())


class StatedUnits:
    """Finds the unit of a bare number.

    `shared` holds attributes of the whole file, which count for each record that lacks them.
    """

    def __init__(
        self,
        part: Part,
        columns: Mapping[str, Column],
        headings: Sequence[str],
        renames: Renames,
        shared: Mapping[str, Any],
        captions: Sequence[str],
    ) -> None:
        self.shared = shared
        self.used: set[str] = set()
        self.own_fields: dict[str, str] = {}
        self.common_field: str | None = None
        self.captioned = {
            heading: units_in(captions, column.kind)
            for heading, column in columns.items()
            if isinstance(column.kind, Dimension) and column.kind.unit
        }
        unread = {squeeze(heading) for heading in headings if heading not in columns}
        by_path = {column.path: heading for heading, column in columns.items()}
        for field in (*headings, *shared):
            stem = unit_stem(field, renames)
            if stem == "":
                self.common_field = self.common_field or field
            elif stem and squeeze(stem) not in unread:
                for column in match_columns([stem], part, renames).values():
                    self.own_fields.setdefault(by_path.get(column.path, ""), field)

    def find(
        self, heading: str, column: Column, dimension: Dimension, record: Mapping[str, Any]
    ) -> str:
        """The unit that the heading or a field gives, if any. Raises ValueError."""
        field = self.own_fields.get(heading)
        if field and (unit := self._value(field, record)):
            size = dimension.factor(unit)
            if size is None:
                raise ValueError(f"has the unknown unit {quote(unit)} in {quote(field)}")
            if column.unit and size != dimension.factor(column.unit):
                raise ValueError(f"is in {column.unit}, but in {quote(unit)} by {quote(field)}")
            self.used.add(field)
            return unit
        if column.unit or not self.common_field:
            return column.unit
        unit = self._value(self.common_field, record)
        if dimension is RATE and re.fullmatch(_BYTE_RATE, unit):
            raise ValueError(f"is in {quote(unit)}; give bits, not bytes")
        # One field serves every column, and M is a rate where m is a length.
        if dimension.factor(unit) is None or unit == ("m" if dimension is RATE else "M"):
            return ""
        self.used.add(self.common_field)
        return unit

    def from_captions(self, heading: str, dimension: Dimension) -> str:
        """The one unit that the text around a table gives, if any. Raises ValueError."""
        units = self.captioned[heading]
        if len(units) > 1:
            named = listing([quote(unit) for unit in units])
            raise ValueError(f"has no unit, and the file names {named}; put one in its heading")
        if units and dimension.factor(units[0]) is None:
            raise ValueError(f"is in {quote(units[0])} by the text around it; give bits, not bytes")
        return units[0] if units else ""

    def _value(self, field: str, record: Mapping[str, Any]) -> str:
        unit = str(record.get(field) or self.shared.get(field) or "")
        return unicodedata.normalize("NFKC", unit).strip().removesuffix(".")
