"""Tables of nodes, links, VNFs or demands, as spreadsheets and people save them."""

from collections.abc import Iterator

from app.formats.assembly.directions import direct_links
from app.formats.columns import Renames
from app.formats.draft import Draft, Source
from app.formats.quantities import PRICE, PROBABILITY, SIZE, Dimension
from app.formats.tables.cells import Exact, captions_above
from app.formats.tables.header import Header, find_header
from app.formats.tables.numbers import NumberStyle
from app.formats.tables.prices import is_price_unit, price_unit, without_currency
from app.formats.tables.records import RecordReader
from app.formats.tables.rows import as_records, data_rows
from app.formats.tables.vnfs import as_vnfs
from app.formats.vocabulary import Column
from app.schema.faults import InvalidInput, listing, quote

_UNKNOWN_LISTED = 20


def is_table(renames: Renames, source: Source) -> bool:
    return find_header(source, renames) is not None


def read_table(source: Source, draft: Draft) -> None:
    header = find_header(source, draft.options.columns)
    assert header is not None
    if header.missing:
        raise _incomplete(source, header)
    rows = data_rows(source, header, draft)
    headings, records = as_records(source, header, rows, draft)
    columns = header.columns
    if records and (with_units := _apply_units(columns, records[0])):
        columns, rows, records = with_units, rows[1:], records[1:]
    style = _number_style(draft, header.delimiter, columns, records)
    captions = captions_above(source, header.delimiter, header.row)
    reader = RecordReader(draft, header.part, headings, columns, style.plain_digits, None, captions)
    origins = [source.place(row.line) for row in rows]
    added = [
        (reader.read(each, origin), origin) for each, origin in zip(records, origins, strict=True)
    ]
    for fields, origin in as_vnfs(added, draft) if header.part == "vnfs" else added:
        draft.add(header.part, fields, origin)
    if header.part == "links":
        direct_links(draft, source.name, [fields for fields, _ in added])
        draft.link_tables.add(source.name)
    if header.part == "demands":
        draft.demand_tables.add(source.name)
        paths = (columns[each].path for each in headings if each in reader.understood)
        draft.periods += (name for field, *names in paths if field == "profile" for name in names)
    if header.is_guess:
        draft.notes.append(f"{source.name}: if these are links, name the column `capacity`.")
    if not rows:
        draft.refuse(source.name, f"the table of {header.part} has a header but no rows")
    reader.note_assumptions(source.name)


def _incomplete(source: Source, header: Header) -> InvalidInput:
    missing = listing([f"`{name}`" for name in header.missing])
    unknown = [quote(cell) for cell in header.row.cells if cell and cell not in header.columns]
    candidates = f" Not known: {listing(unknown, most=_UNKNOWN_LISTED)}." if unknown else ""
    kind = "nodes" if header.part == "nodes" else "links or demands"
    return InvalidInput.because(
        f"{source.place(header.row.line)}: this looks like a table of {kind}, but it has no "
        f"column for {missing}.{candidates} If it has another name, give "
        f"--column 'NAME={header.missing[0]}' (over HTTP, ?column=)."
        + ("" if source.rows is None else " To leave the sheet out, name the others with --sheet.")
    )


def _apply_units(columns: dict[str, Column], record: dict[str, str]) -> dict[str, Column] | None:
    """The columns with the units of this row, if it is a row of units and not of data."""
    # A heading may be merged down into this row.
    below = {heading: cell for heading, cell in record.items() if cell != heading}
    cells = {heading: below.get(heading, "").strip("()[] -") for heading in columns}
    is_filled = any(below.get(heading) for heading in columns)
    if not is_filled or any(char.isdigit() for char in "".join(cells.values())):
        return None
    changed = dict(columns)
    for heading, column in columns.items():
        unit = cells[heading]
        if unit and not isinstance(column.kind, Dimension):
            return None
        if unit == "%" and column.kind is PROBABILITY:
            changed[heading] = column._replace(unit=unit)
        elif unit and column.kind is PRICE:
            if not is_price_unit(unit):
                return None
            changed[heading] = column._replace(unit=price_unit(unit))
        elif (
            unit
            and isinstance(column.kind, Dimension)
            and (column.kind.unit or column.kind is SIZE)
        ):
            factor = column.kind.factor(unit)
            if factor is None or (column.unit and factor != column.kind.factor(column.unit)):
                return None
            changed[heading] = column._replace(unit=unit)
    return changed


def _number_style(
    draft: Draft, delimiter: str, columns: dict[str, Column], records: list[dict[str, str]]
) -> NumberStyle:
    def cells(headings: list[str]) -> Iterator[str]:
        for heading in headings:
            is_price = columns[heading].kind is PRICE
            for cell in (record.get(heading, "") for record in records):
                yield without_currency(cell) if is_price and not isinstance(cell, Exact) else cell

    numeric = [
        name
        for name, column in columns.items()
        if isinstance(column.kind, Dimension) and column.kind is not PROBABILITY
    ]
    style = NumberStyle(draft.options.decimal, delimiter, cells(numeric))
    style.learn(cells([name for name in numeric if columns[name].path[0] == "position"]))
    return style
