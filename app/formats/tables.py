"""CSV tables of nodes, links or demands, as spreadsheets and people save them."""

import csv
from collections import Counter
from collections.abc import Iterator
from itertools import islice, zip_longest

from app.formats.columns import Column, RecordReader, squeeze
from app.formats.draft import Draft, Source
from app.formats.quantities import Dimension
from app.formats.table_header import Header, Row, find_header, read_rows
from app.formats.table_numbers import NumberStyle
from app.schema.faults import InvalidInput, quote


def is_table(source: Source) -> bool:
    return find_header(source) is not None


def read_table(source: Source, draft: Draft) -> None:
    header = find_header(source)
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
    if header.is_guess:
        draft.notes.append(f"{source.name}: if these are links, name the column `capacity`.")
    if not rows:
        draft.refuse(source.name, f"the table of {header.part} has a header but no rows")
    reader.note_assumptions(source.name, header.part, filter(None, headings))


def _data_rows(source: Source, header: Header, draft: Draft) -> list[Row]:
    # Past the limit, `Draft.add` refuses; two more rows may be those of units and totals.
    most = getattr(draft.limits, f"max_{header.part}") + 3
    below = (row for row in read_rows(source.text, header.delimiter) if row.line > header.row.line)
    try:
        rows = list(islice(below, most))
    except csv.Error as error:
        raise InvalidInput.because(f"{source.name}: {error}; is a quote left open?") from None
    if rows and _is_total(rows[-1], header):
        draft.notes.append(f"{source.place(rows.pop().line)}: left out as a row of totals.")
    # Every row may end in a delimiter; one row that is longer than the others has a cell split.
    width = max(len(header.row.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        if cause := _misfit(row, header, width):
            draft.refuse(source.place(row.line), cause)
    return rows


def _misfit(row: Row, header: Header, width: int) -> str | None:
    cells = list(zip_longest(header.row.cells, row.cells, fillvalue=""))
    # The first column may be a nameless row number, as pandas writes.
    if len(row.cells) > width or any(cell and not heading for heading, cell in cells[1:]):
        return (
            "the row has more cells than the header has names; "
            f"put quotes around a value that holds {quote(header.delimiter)}"
        )
    if any("\n" in cell and heading in header.columns for heading, cell in cells):
        return "a cell holds a line break, or a quote is left open"
    return None


def _is_total(row: Row, header: Header) -> bool:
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
