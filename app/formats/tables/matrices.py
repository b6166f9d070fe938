"""Traffic matrices: a row for each source, a column for each target."""

import re
from collections import Counter
from itertools import islice, pairwise, zip_longest
from typing import NamedTuple

from app.formats.draft import Draft, Row, Source
from app.formats.expansion import too_many_values
from app.formats.quantities import DELAY, LENGTH, RATE
from app.formats.tables.cells import captions_above, is_total, read_rows
from app.formats.tables.matrix_layout import (
    Layout,
    find_layout,
    name_and_unit,
    names_first,
    other_subject,
)
from app.formats.tables.numbers import NumberStyle
from app.formats.tables.records import RecordReader
from app.formats.tables.remarks import note_unread
from app.formats.tables.stated_units import units_in
from app.formats.vocabulary import Column
from app.formats.wording import counted
from app.schema.faults import InvalidInput, quote

_NO_TRAFFIC = re.compile(r"0*(?:[.,]0+)?|[-\u2013\u2014]+")
_TARGETS_FIRST = re.compile(r"(to|dst|dest|destination|target)\W+(from|src|source|origin)\b", re.I)
_HEADING = "traffic"
_ROWS_NOTED = 5
# A cell takes as long to read as this many JSON values.
_VALUES_PER_CELL = 2


class _Target(NamedTuple):
    at: int
    name: str
    unit: str


def is_matrix(source: Source) -> bool:
    return find_layout(source) is not None


def read_matrix(source: Source, draft: Draft) -> None:
    layout = find_layout(source)
    assert layout is not None
    if subject := other_subject(source, layout):
        raise InvalidInput.because(
            f"{source.name}: a matrix is read only as traffic, and this one says {quote(subject)}. "
            "If it is traffic, write `Traffic` in its corner; if not, leave it out."
        )
    captions = captions_above(source, layout.delimiter, layout.header)
    captions += layout.header.cells[: layout.names_at + 1]
    rows, units = _data_rows(source, draft, layout, captions)
    names = [row.cells[layout.names_at] for row in rows]
    targets = _targets(source, draft, layout, rows, units)
    for what, listed in (("rows", names), ("columns", [target.name for target in targets])):
        for name in [name for name, count in Counter(listed).items() if count > 1][:1]:
            draft.refuse(source.name, f"two {what} of the matrix are named {quote(name)}")
    before = len(draft.entries["demands"])
    _add_demands(source, draft, layout, rows, targets, captions)
    added = draft.fields("demands")[before:]
    if not added:
        draft.refuse(source.name, "the matrix holds no traffic between two nodes")
    _note_doubts(source, draft, names, targets, captions)
    if len(added) > 1 and not _has_reverse([(each["source"], each["target"]) for each in added]):
        draft.notes.append(f"{source.name}: no pair has traffic both ways, and none is added.")
    draft.traffic[source.name] = "matrix"


def _has_reverse(pairs: list[tuple[str, str]]) -> bool:
    return not set(pairs).isdisjoint(pair[::-1] for pair in pairs)


def _data_rows(
    source: Source, draft: Draft, layout: Layout, captions: list[str]
) -> tuple[list[Row], dict[int, str]]:
    """The rows of nodes, and the units that a row gives by column. Other text joins `captions`."""
    rows: list[Row] = []
    units: dict[int, str] = {}
    left_out: list[str] = []
    values, width = 0, len(layout.header.cells)
    for row in read_rows(source, layout.delimiter):
        values += _VALUES_PER_CELL * max(width, len(row.cells))
        if values > draft.limits.max_values:
            raise too_many_values(source.name, draft.limits)
        if row.line <= layout.header.line:
            continue
        row = names_first(row, layout.moved_from)
        cells = row.cells + [""] * (width - len(row.cells))
        name, amounts = cells[layout.names_at], cells[layout.names_at + 1 :]
        bare = [cell.strip("()[]") for cell in amounts if cell.strip("-")]
        if not rows and bare and all(units_in([cell], RATE) == [cell] for cell in bare):
            units = {at: cell.strip("()[]") for at, cell in enumerate(cells)}
        elif is_total(name):
            left_out.append(f"{source.place(row.line)}: left out as a row of totals.")
        elif not bare and not (name and name in layout.header.cells):
            captions += filter(None, cells)
            text = quote(max(cells, key=len))
            left_out.append(f"{source.place(row.line)}: {text} has no traffic; left out.")
        elif not name:
            draft.refuse(source.place(row.line), "the row names no node")
        else:
            captions += filter(None, cells[: layout.names_at])
            rows.append(row)
    draft.notes += left_out[:_ROWS_NOTED]
    if more := len(left_out[_ROWS_NOTED:]):
        draft.notes.append(f"{source.name}: left out {counted(more, 'more such row')}.")
    _check_widths(source, draft, layout, rows)
    return [Row(line, cells + [""] * (width - len(cells))) for line, cells in rows], units


def _check_widths(source: Source, draft: Draft, layout: Layout, rows: list[Row]) -> None:
    """In text, a lost cell or a decimal comma without quotes shifts every cell after it."""
    headings = layout.header.cells
    named = max(at for at, heading in enumerate(headings) if heading) + 1
    widths = [len(row.cells) for row in rows]
    is_triangle = all(below - above == 1 for above, below in pairwise(widths))
    is_ragged = source.rows is None and not is_triangle
    most = max(len(headings), min(widths, default=0))
    for row in rows:
        cells = islice(zip_longest(headings, row.cells), layout.names_at + 1, None)
        is_long = source.rows is None and len(row.cells) > most
        if is_long or any(cell and not heading for heading, cell in cells):
            draft.refuse(source.place(row.line), "the row has more cells than the header has names")
        elif is_ragged and len(row.cells) < named:
            draft.refuse(source.place(row.line), "the row has fewer cells than the header")


def _targets(
    source: Source, draft: Draft, layout: Layout, rows: list[Row], units: dict[int, str]
) -> list[_Target]:
    """The columns of nodes, spelt as the rows spell them."""
    names = [row.cells[layout.names_at] for row in rows]
    spelt = {name.casefold(): name for name in names} | {name: name for name in names}
    known = {str(node.get("id")) for node in draft.fields("nodes")}
    known |= {str(link.get(end)) for link in draft.fields("links") for end in ("source", "target")}
    targets = []
    for at, heading in islice(enumerate(layout.header.cells), layout.names_at + 1, None):
        name, unit = name_and_unit(heading)
        if name and name not in known:
            name = spelt.get(name) or spelt.get(name.casefold(), name)
        if name:
            targets.append(_Target(at, name, unit or units.get(at, "")))
    known.update(names)
    # Where a row has no column, a column that names no node may be its own, misspelt.
    is_square = {target.name for target in targets} >= set(names)
    others = [t for t in targets if t.name not in known and (is_square or is_total(t.name))]
    examples = {other.name: rows[0].cells[other.at] if rows else None for other in others}
    note_unread(draft, source.name, "the matrix, as they name no node", examples)
    return [target for target in targets if target.name not in examples]


def _add_demands(
    source: Source,
    draft: Draft,
    layout: Layout,
    rows: list[Row],
    targets: list[_Target],
    captions: list[str],
) -> None:
    cells = (row.cells[target.at] for row in rows for target in targets)
    style = NumberStyle(draft.options.decimal, layout.delimiter, filter(None, cells))
    columns = {_HEADING: Column(("bandwidth_mbps",), RATE)}
    headings = [_HEADING, f"{_HEADING} unit"]
    reader = RecordReader(draft, "demands", headings, columns, style.plain_digits, None, captions)
    is_turned = _TARGETS_FIRST.match(layout.header.cells[layout.names_at]) is not None
    first, diagonal = "", []
    for row in rows:
        name = row.cells[layout.names_at]
        for at, target, unit in targets:
            if _NO_TRAFFIC.fullmatch(cell := row.cells[at]):
                continue
            origin = f"{source.place(row.line)}, column {quote(target)}"
            if target == name:
                if re.search("[1-9]", cell):
                    diagonal.append(f"{quote(cell)} at {quote(name)}")
                continue
            fields = reader.read(dict(zip(headings, (cell, unit), strict=True)), origin)
            if fields.get("bandwidth_mbps"):
                tail, head = (target, name) if is_turned else (name, target)
                draft.add("demands", {"source": tail, "target": head, **fields}, origin)
                first = first or f"{quote(cell)} goes from {quote(tail)} to {quote(head)}"
    if first:
        sources = "columns" if is_turned else "rows"
        draft.notes.append(f"{source.name}: the {sources} are the sources, so {first}.")
    reader.remarks.tell(source.name)
    if diagonal:
        nodes = counted(len(diagonal), "node")
        draft.notes.append(
            f"{source.name}: left out the traffic within {nodes} (first: {diagonal[0]})."
        )


def _note_doubts(
    source: Source, draft: Draft, names: list[str], targets: list[_Target], captions: list[str]
) -> None:
    for name in sorted(set(names) ^ {target.name for target in targets})[:1]:
        lacking = "column" if name in names else "row"
        draft.notes.append(f"{source.name}: it is not square; {quote(name)} has no {lacking}.")
    for unit in (units_in(captions, DELAY) + units_in(captions, LENGTH))[:1]:
        draft.notes.append(f"{source.name}: it names {quote(unit)}, but is read as traffic.")
