"""CSV tables of nodes, links or demands, as spreadsheets and people save them."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from app.formats.columns import Column, RecordReader, match_columns, squeeze
from app.formats.draft import Draft, Part, Source
from app.formats.quantities import Dimension
from app.formats.table_numbers import NumberStyle
from app.schema.faults import InvalidInput, quote

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_ROWS = 30
_HEADER_WITHIN_CHARACTERS = 20_000
_NAME_LABEL = ("labels", "name")


class _Row(NamedTuple):
    line: int
    cells: list[str]


class _Header(NamedTuple):
    row: _Row
    delimiter: str
    part: Part
    columns: dict[str, Column]


def is_table(source: Source) -> bool:
    return _find_header(source) is not None


def read_table(source: Source, draft: Draft) -> None:
    header = _find_header(source)
    assert header is not None
    headings = header.row.cells
    for heading, count in Counter(heading.lower() for heading in headings if heading).items():
        if count > 1:
            draft.refuse(source.place(header.row.line), f"two columns are named {quote(heading)}")
    rows = _data_rows(source, header, draft)
    records = [dict(zip(headings, row.cells, strict=False)) for row in rows]
    columns = header.columns
    if records and (with_units := _apply_units(columns, records[0])):
        columns, rows, records = with_units, rows[1:], records[1:]
    style = _number_style(draft, header.delimiter, columns, records)
    reader = RecordReader(draft, columns, style.plain_digits)
    for row, record in zip(rows, records, strict=True):
        origin = source.place(row.line)
        draft.add(header.part, reader.read(record, origin), origin)
    if not rows:
        draft.refuse(source.name, f"the table of {header.part} has a header but no rows")
    reader.note_assumptions(source.name, header.part, filter(None, headings))


def _rows(text: str, delimiter: str) -> Iterator[_Row]:
    """The rows that hold anything."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    for cells in reader:
        cells = [cell.strip() for cell in cells]
        if any(cells):
            yield _Row(line, cells)
        line = reader.line_num + 1


def _find_header(source: Source) -> _Header | None:
    """The row, among the first ones and under any delimiter, that names the most of our fields."""
    start = source.text[:_HEADER_WITHIN_CHARACTERS]
    headers = [
        header
        for delimiter in _DELIMITERS
        for row in islice(_rows(start, delimiter), _HEADER_WITHIN_ROWS)
        if (header := _as_header(row, delimiter, source.name))
    ]
    return max(headers, key=_fit, default=None)


def _fit(header: _Header) -> tuple[int, bool, int]:
    has_id = any(squeeze(heading) != "name" for heading in header.columns)
    return len(header.columns), has_id, len(header.row.cells)


def _as_header(row: _Row, delimiter: str, file_name: str) -> _Header | None:
    if any(re.search(r":(\s|$)", cell) for cell in row.cells):  # a caption, or YAML
        return None
    links, demands = (match_columns(row.cells, part) for part in ("links", "demands"))
    ends = {("source",), ("target",)} & {column.path for column in links.values()}
    if len(ends) == 2:
        if _holds_demands(links, demands, file_name):
            return _Header(row, delimiter, "demands", demands)
        return _Header(row, delimiter, "links", links)
    nodes = match_columns(row.cells, "nodes")
    headings = {column.path: heading for heading, column in nodes.items()}
    id_heading = headings.get(("id",)) or headings.get(_NAME_LABEL)
    if id_heading is None or ends:
        return None
    return _Header(row, delimiter, "nodes", nodes | {id_heading: Column(("id",), "text")})


def _holds_demands(links: dict[str, Column], demands: dict[str, Column], file_name: str) -> bool:
    """By the columns that only one kind has; failing those, by the file's name."""
    only_links = links.keys() - demands.keys()
    only_demands = {
        heading for heading in demands.keys() - links.keys() if squeeze(heading) != "name"
    }
    if only_links or only_demands:
        return len(only_demands) > len(only_links)
    if hint := re.search(r"(demand|traffic|flow)|link|edge", file_name.lower().rpartition("/")[2]):
        return bool(hint[1])
    fields = {column.path[0] for column in demands.values()}
    return "bandwidth_mbps" in fields and "max_latency_ms" not in fields


def _data_rows(source: Source, header: _Header, draft: Draft) -> list[_Row]:
    # Past the limit, `Draft.add` refuses; two more rows may be those of units and totals.
    most = getattr(draft.limits, f"max_{header.part}") + 3
    below = (row for row in _rows(source.text, header.delimiter) if row.line > header.row.line)
    try:
        rows = list(islice(below, most))
    except csv.Error as error:
        raise InvalidInput.because(f"{source.name}: {error}; is a quote left open?") from None
    if rows and _is_total(rows[-1], header):
        draft.notes.append(f"{source.place(rows.pop().line)}: left out as a row of totals.")
    headings = header.row.cells
    width = max(len(headings), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        # The first column may be a nameless row number, as pandas writes.
        nameless = (at for at, cell in enumerate(row.cells) if at and cell)
        if len(row.cells) > width or any(not "".join(headings[at : at + 1]) for at in nameless):
            draft.refuse(
                source.place(row.line),
                "the row has more cells than the header has names; "
                f"put quotes around a value that holds {quote(header.delimiter)}",
            )
        elif any(
            "\n" in cell
            for cell, name in zip(row.cells, headings, strict=False)
            if name in header.columns
        ):
            draft.refuse(source.place(row.line), "a cell holds a line break; is a quote left open?")
    return rows


def _is_total(row: _Row, header: _Header) -> bool:
    names = [
        cell
        for heading, cell in zip(header.row.cells, row.cells, strict=False)
        if cell and (heading not in header.columns or header.columns[heading].kind == "text")
    ]
    return len(names) == 1 and squeeze(names[0]) in ("total", "totals", "grandtotal", "sum")


def _apply_units(columns: dict[str, Column], record: dict[str, str]) -> dict[str, Column] | None:
    """The columns with the units of this row, if it is a row of units and not of data."""
    cells = {heading: record.get(heading, "").strip("()[] -") for heading in columns}
    if not any(cells.values()) or any(char.isdigit() for char in "".join(cells.values())):
        return None
    changed = dict(columns)
    for heading, column in columns.items():
        unit = cells[heading]
        if unit and not isinstance(column.kind, Dimension):
            return None
        if unit and isinstance(column.kind, Dimension) and column.kind.unit:
            factor = column.kind.factor(unit)
            if factor is None or (column.unit and factor != column.kind.factor(column.unit)):
                return None
            changed[heading] = column._replace(unit=unit)
    return changed


def _number_style(
    draft: Draft, delimiter: str, columns: dict[str, Column], records: list[dict[str, str]]
) -> NumberStyle:
    def cells(headings: list[str]) -> Iterator[str]:
        return (record.get(heading, "") for record in records for heading in headings)

    numeric = [name for name, column in columns.items() if isinstance(column.kind, Dimension)]
    style = NumberStyle(draft.options.decimal, delimiter, cells(numeric))
    style.learn(cells([name for name in numeric if columns[name].path[0] == "position"]))
    return style
