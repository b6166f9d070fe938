"""Telling a traffic matrix, and finding where its names stand."""

import re
from itertools import islice
from typing import NamedTuple

from app.formats.columns import heading_of, match_columns
from app.formats.draft import Row, Source
from app.formats.quantities import DELAY, LENGTH, RATE, is_number
from app.formats.tables.cells import captions_above, delimiters, is_total, own_name, read_rows
from app.formats.tables.header import HEADER_WITHIN_ROWS
from app.formats.tables.stated_units import units_in

_NAMES_WITHIN_COLUMNS = 3
_TRAFFIC = re.compile("traffic|demand|flow", re.IGNORECASE)
_OF_TRAFFIC = re.compile(r"matri|peak|busy|load|bandwidth|volume|\btm\b", re.IGNORECASE)
_NOT_TRAFFIC = re.compile(
    r"(?<![a-z])(?:distance|length|latenc|delay|rtt|jitter|loss|cost|price|metric|weight|hop"
    r"|capacit|adjacenc|availabilit|utili[sz]ation)(?:y|ies|s)?(?![a-z])",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"(.{1,300}?) ?[(\[]([^()\[\]]*)[)\]]")


class Layout(NamedTuple):
    delimiter: str
    header: Row
    names_at: int
    """The column that holds the names of the rows."""
    moved_from: int = 0
    """Where names that follow their rows' cells stand in the file. They are moved to the front."""


def find_layout(source: Source) -> Layout | None:
    """A matrix is told by rows that have the names of its columns, whatever its corner says."""
    start = source._replace(text=source.text[:100_000])
    for delimiter in delimiters(source):
        rows = list(islice(read_rows(start, delimiter), 2 * HEADER_WITHIN_ROWS))
        for at, row in enumerate(rows[:HEADER_WITHIN_ROWS]):
            if len(row.cells) < 2:
                continue
            below = rows[at + 1 :]
            if below and _lacks_corner(row, below):
                row = row._replace(cells=["", *row.cells])
            for names_at in range(min(_NAMES_WITHIN_COLUMNS, len(row.cells) - 2)):
                if _heads_matrix(row, below, names_at, is_first=at == 0):
                    return Layout(delimiter, row, names_at)
            if last := _last_filled(below[0]) if below else 0:
                turned = [names_first(each, last) for each in (row, *below)]
                if _heads_matrix(turned[0], turned[1:], 0, is_first=at == 0):
                    return Layout(delimiter, turned[0], 0, last)
            if _heads_pairs(row):
                return None
    return None


def _heads_pairs(row: Row) -> bool:
    """Tells the header of a table of links or demands, in whose rows no matrix is looked for."""
    cells = list(filter(None, row.cells))
    columns = match_columns(cells[:100], "links", {})
    return len(cells) > 2 and all(heading_of(columns, end) for end in ("source", "target"))


def _last_filled(row: Row) -> int:
    return max(at for at, cell in enumerate(row.cells) if cell)


def names_first(row: Row, at: int) -> Row:
    name = row.cells[at : at + 1] or [""]
    return Row(row.line, name + row.cells[:at] + row.cells[at + 1 :])


def _lacks_corner(header: Row, below: list[Row]) -> bool:
    """R writes no cell above the names of the rows."""
    is_short = len(header.cells) + 1 == len(below[0].cells)
    return is_short and bool(header.cells[0]) and header.cells[0] == below[0].cells[0]


def _heads_matrix(header: Row, below: list[Row], names_at: int, is_first: bool) -> bool:
    columns = {name_and_unit(cell)[0].casefold() for cell in header.cells[names_at + 1 :]} - {""}
    body = [row.cells[names_at:] for row in below if any(row.cells[names_at + 1 :])]
    names = [cells[0].casefold() for cells in body if cells[0] and not is_total(cells[0])]
    shared = columns.intersection(names)
    if is_number(header.cells[names_at]):  # as likely a row of data, of a table without a header
        is_whole = len(names) == len(columns) or len(names) > HEADER_WITHIN_ROWS
        return is_first and is_whole and len(shared) == len(names) > 1
    if any(map(is_number, columns - shared)) and not any(map(is_number, shared)):
        return False  # names beside amounts: a row of data
    if len(shared) < 2 or 2 * len(shared) <= min(len(names), len(columns)):
        return False
    values = [cell for cells in body for cell in cells[1:100] if cell not in ("", "-")]
    return 2 * sum(cell[0].isdigit() or cell[0] in ".-" for cell in values) >= len(values)


def name_and_unit(heading: str) -> tuple[str, str]:
    split = _BRACKETED.fullmatch(heading)
    return (split[1], split[2]) if split and units_in([split[2]], RATE) else (heading, "")


def other_subject(source: Source, layout: Layout) -> str | None:
    """The word which says that a matrix holds something else than traffic, such as distances."""
    for captions in _captions(source, layout):
        if any(map(_TRAFFIC.search, captions)):
            return None
        words = [match[0] for each in captions if (match := _NOT_TRAFFIC.search(each))]
        if words := words + units_in(captions, DELAY) + units_in(captions, LENGTH):
            return words[0]
    return None


def shows_traffic(source: Source, layout: Layout) -> bool:
    """Tells whether a name, a caption or a unit says that a matrix holds traffic."""
    start = islice(read_rows(source, layout.delimiter), 2 * HEADER_WITHIN_ROWS)
    texts = [own_name(source), *(cell for row in start for cell in row.cells[:100])]
    texts += source.rows[-1].cells if source.rows else ()
    has_rates = any(
        cell[:1].isdigit() and RATE.factor(cell.lstrip("0123456789., ")) for cell in texts
    )
    has_words = any(_TRAFFIC.search(each) or _OF_TRAFFIC.search(each) for each in texts)
    return has_rates or has_words or bool(units_in(texts, RATE))


def _captions(source: Source, layout: Layout) -> tuple[list[str], ...]:
    """What may tell the subject of a matrix, the nearest first."""
    corner = layout.header.cells[: layout.names_at + 1]
    return corner, captions_above(source, layout.delimiter, layout.header)[1:], [own_name(source)]
