"""The rows of a table that hold its entries, as against titles, totals and remarks."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from itertools import islice, takewhile, zip_longest

from app.formats.columns import Renames, unit_stem
from app.formats.draft import Draft, Row, Source
from app.formats.quantities import LENGTH
from app.formats.tables.cells import is_total, read_rows
from app.formats.tables.header import Header, as_header, is_unmistakable
from app.formats.tables.side_cells import says_nothing
from app.formats.vocabulary import squeeze
from app.schema.faults import InvalidInput, quote

_KEYS = {"id", "name", "node", "site", "vnf", "source", "from", "src", "aend", "nodea", "sitea"}
_MOST_ROWS_TRIED_AS_HEADERS = 200


def as_records(
    source: Source, header: Header, rows: list[Row], draft: Draft
) -> tuple[list[str], list[dict[str, str]]]:
    """The distinct headings, and each row's cells by heading."""
    headings = _headings(header)
    spelt = {heading.lower(): heading for heading in header.columns}
    places: dict[str, list[int]] = defaultdict(list)
    for at, heading in enumerate(headings):
        if heading:
            places[spelt.get(heading.lower(), heading)].append(at)
    records = [dict(zip(headings, row.cells, strict=False)) for row in rows]
    for heading, repeats in places.items():
        is_read = heading in header.columns or unit_stem(heading, draft.options.columns) is not None
        if len(repeats) > 1 and is_read:
            _join_repeats(source, header, heading, repeats, zip(rows, records, strict=True), draft)
    return list(places), records


def _headings(header: Header) -> list[str]:
    """Where several columns are named `Unit`, each belongs to the one before it."""
    headings = list(header.row.cells)
    units = [at for at, heading in enumerate(headings) if at and unit_stem(heading, {}) == ""]
    for at in units if len(units) > 1 else ():
        headings[at] = f"{headings[at - 1]} unit"
    return headings


def _join_repeats(
    source: Source,
    header: Header,
    heading: str,
    places: list[int],
    rows: Iterable[tuple[Row, dict[str, str]]],
    draft: Draft,
) -> None:
    """Columns of one name, as for the two directions of a fibre, fill each other's gaps."""
    kind = header.columns[heading].kind if heading in header.columns else None
    clashes = []
    for row, record in rows:
        cells = [
            row.cells[at] for at in places[: bisect_left(places, len(row.cells))] if row.cells[at]
        ]
        record[heading] = cells[0] if cells else ""
        if len(set(cells)) > 1 and kind == "names":
            record[heading] = ";".join(cell for cell in cells if not says_nothing(cell))
        elif len(set(cells)) > 1:
            clashes.append(source.place(row.line))
    cause = f"two columns are named {quote(heading)}, and they differ"
    if clashes and kind is LENGTH:
        draft.notes.append(f"{clashes[0]}: {cause}; the first is read.")
    elif clashes:
        draft.refuse(clashes[0], cause)


def data_rows(source: Source, header: Header, draft: Draft) -> list[Row]:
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
    above = list(
        takewhile(lambda row: row.line < header.row.line, read_rows(source, header.delimiter))
    )
    # Another header has rows on both sides. The first row here may repeat headings beside units.
    _refuse_other_tables(source, header, above[:-1] + rows[1:-1], draft)
    _check_titles(source, header, above, draft)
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


def _refuse_other_tables(source: Source, header: Header, rows: list[Row], draft: Draft) -> None:
    """The rows of a second table would be read by the wrong header, or pass for a title."""
    renames = draft.options.columns
    keys = _KEYS | {squeeze(heading) for heading in (*header.columns, *renames)}
    worded = (row for row in rows if not any(cell[:1].isdigit() for cell in row.cells))
    likely = (row for row in worded if not keys.isdisjoint(map(squeeze, row.cells[:4])))
    for row in islice(likely, _MOST_ROWS_TRIED_AS_HEADERS):
        other = as_header(row, header.delimiter, source, renames)
        if other and not other.missing and _is_another(other, header, renames):
            first, second = sorted((row.line, header.row.line))
            raise InvalidInput.because(
                f"{source.place(second)}: a second table begins here, below the one at "
                f"{source.place(first).rpartition(', ')[2]}. Give each its own file or sheet."
            )


def _is_another(other: Header, header: Header, renames: Renames) -> bool:
    is_alike = len(other.columns.keys() & header.columns.keys()) > 1
    if len(other.columns) < 2 or not (is_alike or is_unmistakable(other, renames)):
        return False
    # A title such as "Name, Type" has no amounts, and "source, target" may be two nodes.
    has_amounts = any(column.is_main_amount for column in other.columns.values())
    is_above = other.row.line < header.row.line
    has_ends = other.part in ("links", "demands")
    return has_amounts or (has_ends and (is_above or len(other.columns) > 2))


def _check_titles(source: Source, header: Header, above: list[Row], draft: Draft) -> None:
    """Sorting a sheet together with its header leaves rows of data above that."""
    headings = header.row.cells
    width = sum(map(bool, headings))
    amounts = [
        at
        for at, h in enumerate(headings)
        if h in header.columns and header.columns[h].is_main_amount
    ]
    full = [row for row in above if sum(map(bool, row.cells)) >= max(width, 2)]
    for row in full if amounts and width > 2 else ():
        if all("".join(row.cells[at : at + 1])[:1].isdigit() for at in amounts):
            draft.refuse(source.place(row.line), "this row of data stands above the header")
    for row in full[:1]:
        draft.notes.append(f"{source.place(row.line)}: left out, as it stands above the header.")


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
