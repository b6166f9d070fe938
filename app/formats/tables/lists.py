"""Tables of nodes, links or demands, as spreadsheets and people save them."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, zip_longest

from app.formats.assembly.directions import direct_links
from app.formats.columns import Column, Renames, unit_stem
from app.formats.draft import Draft, Row, Source
from app.formats.quantities import PROBABILITY, Dimension
from app.formats.tables.cells import captions_above, is_total, read_rows
from app.formats.tables.header import Header, find_header
from app.formats.tables.numbers import NumberStyle
from app.formats.tables.records import RecordReader
from app.schema.faults import InvalidInput, listing, quote


def is_table(renames: Renames, source: Source) -> bool:
    return find_header(source, renames) is not None


def read_table(source: Source, draft: Draft) -> None:
    header = find_header(source, draft.options.columns)
    assert header is not None
    if header.missing:
        raise _incomplete(source, header)
    headings = _headings(source, header, draft)
    rows = _data_rows(source, header, draft)
    records = [dict(zip(headings, row.cells, strict=False)) for row in rows]
    columns = header.columns
    if records and (with_units := _apply_units(columns, records[0])):
        columns, rows, records = with_units, rows[1:], records[1:]
    style = _number_style(draft, header.delimiter, columns, records)
    captions = captions_above(source, header.delimiter, header.row)
    named = list(filter(None, headings))
    reader = RecordReader(draft, header.part, named, columns, style.plain_digits, None, captions)
    added = []
    for row, record in zip(rows, records, strict=True):
        origin = source.place(row.line)
        added.append(reader.read(record, origin))
        draft.add(header.part, added[-1], origin)
    if header.part == "links":
        direct_links(draft, source.name, added)
    if header.part == "demands":
        draft.demand_tables.add(source.name)
    if header.is_guess:
        draft.notes.append(f"{source.name}: if these are links, name the column `capacity`.")
    if not rows:
        draft.refuse(source.name, f"the table of {header.part} has a header but no rows")
    reader.note_assumptions(source.name)


def _incomplete(source: Source, header: Header) -> InvalidInput:
    missing = listing([f"`{name}`" for name in header.missing])
    unknown = [quote(cell) for cell in header.row.cells if cell and cell not in header.columns]
    candidates = f" Not known: {listing(unknown)}." if unknown else ""
    return InvalidInput.because(
        f"{source.place(header.row.line)}: this looks like a table of {header.part}, but it has no "
        f"column for {missing}.{candidates} If it has another name, give "
        f"--column 'NAME={header.missing[0]}' (over HTTP, ?column=)."
        + ("" if source.rows is None else " To leave the sheet out, name the others with --sheet.")
    )


def _headings(source: Source, header: Header, draft: Draft) -> list[str]:
    """Where several columns are named `Unit`, each belongs to the one before it."""
    headings = list(header.row.cells)
    units = [at for at, heading in enumerate(headings) if at and unit_stem(heading, {}) == ""]
    for at in units if len(units) > 1 else ():
        headings[at] = f"{headings[at - 1]} unit"
    for heading, count in Counter(heading.lower() for heading in headings if heading).items():
        if count > 1:
            draft.refuse(source.place(header.row.line), f"two columns are named {quote(heading)}")
    return headings


def _data_rows(source: Source, header: Header, draft: Draft) -> list[Row]:
    # Past the limit, `Draft.add` refuses; two more rows may be those of units and totals.
    most = getattr(draft.limits, f"max_{header.part}") + 3
    below = (row for row in read_rows(source, header.delimiter) if row.line > header.row.line)
    rows = list(islice(below, most))
    if next(below, None):
        limit = draft.limits.describe(f"max_{header.part}")
        raise InvalidInput.because(f"{source.name}: there are too many {header.part}; {limit}.")
    if repeats := [row.line for row in rows if row.cells == header.row.cells]:
        draft.notes.append(f"{source.place(repeats[0])}: left out, as it repeats the header.")
        rows = [row for row in rows if row.cells != header.row.cells]
    if rows and _is_total(rows[-1], header):
        draft.notes.append(f"{source.place(rows.pop().line)}: left out as a row of totals.")
    if source.rows is not None:
        return _without_margins(source, header, rows, draft)
    # Every row may end in a delimiter; one row that is longer than the others has a cell split.
    width = max(len(header.row.cells), min((len(row.cells) for row in rows), default=0))
    for row in rows:
        if cause := _misfit(row, header, width):
            draft.refuse(source.place(row.line), cause)
    return rows


def _without_margins(source: Source, header: Header, rows: list[Row], draft: Draft) -> list[Row]:
    """A sheet's cells cannot split, so one under no heading is a remark beside the table."""
    named = {at for at, heading in enumerate(header.row.cells) if heading}
    remarks = (
        f"{source.place(row.line)}: cells under no heading are not read, such as {quote(cell)}."
        for row in rows
        for at, cell in enumerate(row.cells)
        if cell and at not in named
    )
    draft.notes += islice(remarks, 1)
    return [row for row in rows if any(cell and at in named for at, cell in enumerate(row.cells))]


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
    return len(names) == 1 and is_total(names[0])


def _apply_units(columns: dict[str, Column], record: dict[str, str]) -> dict[str, Column] | None:
    """The columns with the units of this row, if it is a row of units and not of data."""
    # A heading may be merged down into this row.
    below = {heading: cell for heading, cell in record.items() if cell != heading}
    cells = {heading: below.get(heading, "").strip("()[] -") for heading in columns}
    if not any(cells.values()) or any(char.isdigit() for char in "".join(cells.values())):
        return None
    changed = dict(columns)
    for heading, column in columns.items():
        unit = cells[heading]
        if unit and not isinstance(column.kind, Dimension):
            return None
        if unit == "%" and column.kind is PROBABILITY:
            changed[heading] = column._replace(unit=unit)
        elif unit and isinstance(column.kind, Dimension) and column.kind.unit:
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

    numeric = [
        name
        for name, column in columns.items()
        if isinstance(column.kind, Dimension) and column.kind is not PROBABILITY
    ]
    style = NumberStyle(draft.options.decimal, delimiter, cells(numeric))
    style.learn(cells([name for name in numeric if columns[name].path[0] == "position"]))
    return style
