"""Finding a table's header row, its delimiter, and whether it lists nodes, links or demands."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from app.formats.columns import Column, match_columns, squeeze
from app.formats.draft import Part, Source

_DELIMITERS = ",;\t|"
_HEADER_WITHIN_ROWS = 30
_HEADER_WITHIN_CHARACTERS = 20_000


class Row(NamedTuple):
    line: int
    cells: list[str]


class Header(NamedTuple):
    row: Row
    delimiter: str
    part: Part
    columns: dict[str, Column]
    is_guess: bool = False


def read_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows that hold anything."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    for cells in reader:
        cells = [cell.strip() for cell in cells]
        if any(cells):
            yield Row(line, cells)
        line = reader.line_num + 1


def find_header(source: Source) -> Header | None:
    """The row, among the first ones and under any delimiter, that names the most of our fields."""
    start = source.text[:_HEADER_WITHIN_CHARACTERS]
    headers = [
        header
        for delimiter in _DELIMITERS
        for row in islice(read_rows(start, delimiter), _HEADER_WITHIN_ROWS)
        if (header := _as_header(row, delimiter, source.name))
    ]
    return max(headers, key=_fit, default=None)


def _fit(header: Header) -> tuple[int, bool, int]:
    # A caption such as "Name, my export" must lose to a header of one column.
    has_id = any(squeeze(heading) != "name" for heading in header.columns)
    return len(header.columns), has_id, len(header.row.cells)


def _as_header(row: Row, delimiter: str, file_name: str) -> Header | None:
    if re.search(r":(\s|$)", row.cells[0]):  # a caption, such as "Name:"
        return None
    links, demands = (match_columns(row.cells, part) for part in ("links", "demands"))
    ends = {("source",), ("target",)} & {column.path for column in links.values()}
    if len(ends) == 2:
        part = _part_by_columns(links, demands) or _part_by_name(file_name)
        is_guess = part is None
        if part == "links" or (is_guess and _heading_of(demands, "max_latency_ms")):
            return Header(row, delimiter, "links", links)
        if is_guess and not _heading_of(demands, "bandwidth_mbps"):
            return Header(row, delimiter, "links", links)
        spare = (cell for cell in row.cells if squeeze(cell) == "demand" and cell not in demands)
        return Header(row, delimiter, "demands", _with_id(demands, next(spare, None)), is_guess)
    nodes = match_columns(row.cells, "nodes")
    nodes = _with_id(nodes, _heading_of(nodes, "labels", "name"))
    return Header(row, delimiter, "nodes", nodes) if _heading_of(nodes, "id") and not ends else None


def _heading_of(columns: dict[str, Column], *path: str) -> str | None:
    return next((heading for heading, column in columns.items() if column.path == path), None)


def _with_id(columns: dict[str, Column], stand_in: str | None) -> dict[str, Column]:
    if stand_in is None or _heading_of(columns, "id"):
        return columns
    others = {heading: column for heading, column in columns.items() if heading != stand_in}
    return {stand_in: Column(("id",), "text"), **others}


def _part_by_columns(links: dict[str, Column], demands: dict[str, Column]) -> Part | None:
    only_links = len(links.keys() - demands.keys())
    only_demands = sum(squeeze(heading) != "name" for heading in demands.keys() - links.keys())
    if only_links == only_demands:
        return None
    return "links" if only_links > only_demands else "demands"


def _part_by_name(file_name: str) -> Part | None:
    hint = re.search(r"(demand|traffic|flow)|link|edge", file_name.lower().rpartition("/")[2])
    return hint and ("demands" if hint[1] else "links")
