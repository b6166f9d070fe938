"""Reading a row of a table, or the attributes of a node or an edge, into a request's fields."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from app.formats.columns import IGNORE, match_columns, renamed, unit_stem
from app.formats.draft import Draft, Fields, Part
from app.formats.quantities import LENGTH, PRICE, RATE, Dimension
from app.formats.syntax.documents import FLAG_WORDS
from app.formats.tables.amounts import AmountReader
from app.formats.tables.cells import Unreadable
from app.formats.tables.remarks import Remarks, is_blank, note_unread
from app.formats.tables.side_cells import (
    STATES,
    read_profile,
    read_protection,
    read_share,
    read_state,
    says_nothing,
    split_names,
    split_shares,
)
from app.formats.tables.stated_units import StatedUnits
from app.formats.vocabulary import Column, squeeze
from app.formats.wording import noun_of
from app.schema.faults import quote

_FLAGS = FLAG_WORDS | {"1": True, "0": False, "y": True, "n": False}
_AMOUNT = re.compile(r"[-+\d.,% ]+")
_DATE = re.compile(r"\d{1,4}([-/])\d\d?\1\d{1,4}|\d\d?\.\d\d?\.\d{2,4}")
_IN_USE = ("active", "enabled", "inservice", "up")
_OUT_OF_USE = {"down", "drained", "inactive", "disabled", "offline", "failed", "outofservice"}
_OUT_OF_USE |= {"maintenance", "planned", "decommissioned", "retired", "shutdown", "admindown"}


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
        renames = draft.options.columns
        self.units = StatedUnits(part, columns, headings, renames, shared or {}, captions)
        self.remarks = Remarks(draft)
        self.amounts = AmountReader(draft, part, self.units, self.remarks, plain_digits)
        self.states = {h: words for h in headings if h not in columns and (words := _states(h))}
        self.state_columns = {h for h, column in columns.items() if column.kind == "state"}
        self.states |= dict.fromkeys(self.state_columns, _OUT_OF_USE - STATES)
        self.examples: dict[str, Any] = {}
        self.passed_over: set[str] = set()
        self.understood: set[str] = set()
        self.empty_prices: dict[str, str] = {}
        self.doubts: dict[str, tuple[str, str]] = {}
        draft.headings.update(headings)

    def read(self, record: Mapping[str, Any], origin: str) -> Fields:
        fields: Fields = {}
        has_position = True
        for heading, value in record.items():
            if heading not in self.examples and not is_blank(value):
                self.examples[heading] = value
            if heading in self.states and squeeze(str(value)) in self.states[heading]:
                self._note_out_of_use(heading, value, origin)
        for heading in sorted(filter(self.order.__contains__, record), key=self.order.__getitem__):
            column, value = self.columns[heading], record[heading]
            if is_blank(value):
                if column.kind is PRICE:
                    self.empty_prices.setdefault(heading, origin)
                continue
            if column.kind == "object" and not isinstance(value, dict):
                self.passed_over.add(heading)
            elif isinstance(column.kind, Dimension) and is_nan(value):
                self._leave_out(heading, value, "is no number", origin)
                has_position &= column.path[0] != "position"
            elif (column.kind == "names" or column.path == ("reverse",)) and says_nothing(value):
                self._leave_out(heading, value, "names nothing", origin)
            else:
                self._read_value(fields, heading, record, origin)
        if not has_position:
            fields.pop("position", None)
        return fields

    def note_assumptions(self, name: str) -> None:
        """Tells which headings were not read, and then the remarks on those that were."""
        entries = f"{noun_of(self.part)}s"
        for heading, column in self.columns.items():
            is_bare = squeeze(heading).startswith(("jitter", "availability"))
            if is_bare and self.part == "demands" and heading in self.understood:
                self.remarks.add(heading, "bound", f"is read as `{column.path[0]}`, a hard bound")
        for heading, origin in self.empty_prices.items():
            if heading in self.understood:
                remark = f"is empty for some {entries}, which then charge nothing (first: {origin})"
                self.remarks.add(heading, "empty", remark, "A price that is left empty is 0.")
        for heading, (origin, cause) in self.doubts.items():
            if heading in self.understood:
                self.draft.refuse(origin, cause)
            else:
                self.draft.notes.append(f"{origin}: {cause}. No such value is read.")
        self.passed_over |= (self.state_columns & self.examples.keys()) - self.understood
        read = (self.columns.keys() - self.passed_over) | self.units.used
        unread = {each: self.examples.get(each) for each in self.headings if each not in read}
        self.draft.unread[name, self.part] = list(unread)
        self._follow_renames(read)
        note_unread(self.draft, name, f"its {entries}", unread, " To read one, use --column.")
        self.remarks.tell(name)

    def _follow_renames(self, read: set[str]) -> None:
        for own, field in self.draft.options.columns.items():
            if field == IGNORE or unit_stem(field, {}) is not None:
                continue
            for heading in (each for each in self.headings if renamed(each, {own: field})):
                if heading in read and match_columns([field], self.part, {}):
                    self.draft.renames[own] = None
                else:
                    self.draft.renames.setdefault(own, self.part)

    def _note_out_of_use(self, heading: str, value: Any, origin: str) -> None:
        noun = noun_of(self.part)
        fate = "takes only `up`, `drained` and `down`" if heading in self.columns else "is not read"
        self.remarks.add(
            heading,
            "state",
            f"{fate}, so a {noun} that is {quote(value)} there counts as in use (first: "
            f"{origin}); write `down` in a column `State` for those that are not",
            f"Every {noun} is taken to be in use, though some are marked otherwise.",
        )

    def _read_value(
        self, fields: Fields, heading: str, record: Mapping[str, Any], origin: str
    ) -> None:
        column, value = self.columns[heading], record[heading]
        try:
            if (converted := self._convert(heading, record, fields)) is not None:
                _put(fields, column, converted)
                self.understood.add(heading)
        except ValueError as error:
            cause = f"{quote(heading)} holds {quote(value)}, which {error}"
            if column.kind is LENGTH:  # it only stands in for a latency, whose gap is reported
                self._leave_out(heading, value, str(error), origin)
            elif column.kind == "state" and not renamed(heading, self.draft.options.columns):
                # In a list of addresses even `UP` may stand beside other states.
                self._leave_out(heading, value, str(error), origin)
            elif heading not in self.understood and self._may_mean_another_thing(heading, value):
                self.doubts.setdefault(heading, (origin, cause))
            else:
                self.draft.refuse(origin, cause)

    def _may_mean_another_thing(self, heading: str, value: Any) -> bool:
        """An inventory's "Availability" may be "24x7" throughout, and its "Protection" "1+1"."""
        column = self.columns[heading]
        if column.path == ("profile",) and not renamed(heading, self.draft.options.columns):
            shares = split_shares(str(value))
            return len(shares) < 2 or not all(map(_AMOUNT.fullmatch, shares))
        if column.path[0] == "profile":
            return False
        is_ours = squeeze(heading) == squeeze(column.path[0]) != "availability"
        is_chosen = is_ours or renamed(heading, self.draft.options.columns)
        is_amount = isinstance(value, Unreadable) or bool(_AMOUNT.fullmatch(str(value)))
        if column.kind is RATE:
            is_amount = (is_amount or str(value)[:1].isdigit()) and not _DATE.match(str(value))
        return column.is_side and not is_chosen and not (is_amount and column.kind != "protection")

    def _leave_out(self, heading: str, value: Any, cause: str, origin: str) -> None:
        remark = f"is left out where it holds the like of {quote(value)}, which {cause}"
        self.remarks.add(heading, "left out", f"{remark} (first: {origin})")

    def _convert(self, heading: str, record: Mapping[str, Any], fields: Fields) -> Any:
        column, value = self.columns[heading], record[heading]
        kind = column.kind
        if isinstance(value, Unreadable):
            raise ValueError(value.cause)
        if isinstance(kind, Dimension):
            return self.amounts.read(heading, column, record, fields)
        if kind == "names":
            return self._names(heading, value)
        text = str(value).strip()
        if kind == "protection":
            return read_protection(text)
        if kind == "state":
            return read_state(text)
        if kind == "profile":
            return read_profile(text) if len(column.path) == 1 else read_share(value, column.unit)
        if kind == "flag":
            if text.lower() not in _FLAGS:
                raise ValueError("is neither true nor false")
            return _FLAGS[text.lower()]
        if kind == "chain":
            return split_chain(text)
        return text if kind == "text" else value

    def _names(self, heading: str, value: Any) -> list[str] | None:
        names = split_names(value)
        if isinstance(value, str) and (spaced := [name for name in names if " " in name]):
            remark = f"is not split at spaces, so {quote(spaced[0])} is one name; `;` parts names"
            self.remarks.add(heading, "spaces", remark)
        return names or None


def _states(heading: str) -> set[str]:
    """The values with which this column would mark an entry as out of use."""
    if squeeze(heading) in _IN_USE:
        return {word for word, is_true in _FLAGS.items() if not is_true}
    return _OUT_OF_USE if squeeze(heading).endswith(("state", "status")) else set()


def is_nan(value: object) -> bool:
    """Tells whether this is what igraph and pandas write for a number that is missing."""
    return isinstance(value, str | float) and str(value).strip().lower() in ("nan", "-nan", "+nan")


def split_chain(text: str) -> list[str]:
    names = re.split("->|[,;|>\u2192]", text)
    return [name.strip() for name in (names if len(names) > 1 else text.split()) if name.strip()]


def _put(fields: Fields, column: Column, value: Any) -> None:
    *parents, key = column.path
    for parent in parents:
        fields = fields.setdefault(parent, {})
        if not isinstance(fields, dict):
            raise ValueError("clashes with another of its fields")
    if column.kind == "names":
        value = list(dict.fromkeys([*fields.get(key, ()), *value]))
    elif isinstance(value, dict) and key in fields:
        value = {**fields[key], **value}
    elif key in fields:
        raise ValueError("clashes with another of its fields")
    fields[key] = value
