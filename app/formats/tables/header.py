"""Finding a table's header row, its delimiter, and whether it lists nodes, links or demands."""

import re
from itertools import islice
from typing import NamedTuple

from app.formats.columns import Column, Renames, heading_of, match_columns, renamed, squeeze
from app.formats.draft import Part, Row, Source
from app.formats.quantities import LENGTH, is_number
from app.formats.tables.cells import delimiters, read_rows

HEADER_WITHIN_ROWS = 30
_HEADER_WITHIN_CHARACTERS = 20_000
_ENDS = ("source", "target")
# Headings that name the nodes of a table that has no `id`, the best first.
_STAND_INS = ["name", "nodename", "site", "siteid", "sitecode", "sitename", "hostname", "router"]
_STAND_INS += ["device", "pop", "location", "label", "city"]
_PART_OF_SIDE_COLUMN: dict[str, Part] = {
    **dict.fromkeys(("risks", "costperroute"), "links"),
    **dict.fromkeys(("protect", "minavailability", "maxjitterms", "maxhops"), "demands"),
}


class Header(NamedTuple):
    row: Row
    delimiter: str
    part: Part
    columns: dict[str, Column]
    is_guess: bool = False
    missing: tuple[str, ...] = ()
    """The columns without which the table cannot be read."""


def find_header(source: Source, renames: Renames) -> Header | None:
    """The row, among the first ones and under any delimiter, that names the most of our fields."""
    start = source._replace(text=source.text[:_HEADER_WITHIN_CHARACTERS])
    headers = [
        header
        for delimiter in delimiters(source)
        for row in islice(read_rows(start, delimiter), HEADER_WITHIN_ROWS)
        if (header := _as_header(row, delimiter, source, renames))
    ]
    named = [header.row.line for header in headers if not _is_faint(header)]
    start_line = min(named, default=0)
    # A title such as "Site, Oslo" has one of our names too, but stands above a better header.
    headers = [each for each in headers if each.row.line >= start_line or len(each.columns) > 1]
    return max(headers, key=_fit, default=None)


def _is_faint(header: Header) -> bool:
    return bool(header.missing) or all(squeeze(each) in _STAND_INS[1:] for each in header.columns)


def _fit(header: Header) -> tuple[int, bool, bool, int]:
    # A caption such as "Name, my export" must lose to a header of one column.
    has_id = any(squeeze(heading) not in _STAND_INS for heading in header.columns)
    is_sure = has_id and not header.missing
    return len(header.columns), is_sure, has_id, len(header.row.cells)


def _as_header(row: Row, delimiter: str, source: Source, renames: Renames) -> Header | None:
    if re.search(r":(\s|$)", row.cells[0]):  # a caption, such as "Name:"
        return None
    links, demands = (match_columns(row.cells, part, renames) for part in ("links", "demands"))
    part = (
        _part_by_columns(_main(links), _main(demands), renames)
        or _part_by_name(source)
        or _part_by_side_columns(row, renames)
    )
    is_links = part == "links" or (
        part is None
        and bool(heading_of(demands, "max_latency_ms") or not heading_of(demands, "bandwidth_mbps"))
    )
    if is_links:
        pairs = Header(row, delimiter, "links", links)
    else:
        spare = (cell for cell in row.cells if squeeze(cell) == "demand" and cell not in demands)
        pairs = Header(row, delimiter, "demands", _with_id(demands, next(spare, None)), not part)
    missing = tuple(end for end in _ENDS if heading_of(links, end) is None)
    if not missing:
        return pairs
    nodes = match_columns(row.cells, "nodes", renames)
    nodes = _with_id(nodes, _stand_in(row, renames))
    return _without_ends(pairs._replace(missing=missing), nodes)


def _without_ends(pairs: Header, nodes: dict[str, Column]) -> Header | None:
    """Tells a table of nodes from one of links or demands whose ends have unknown names."""
    row, has_id = pairs.row, heading_of(nodes, "id") is not None
    amounts = sum(column.is_main_amount for column in pairs.columns.values())
    unknown = sum(bool(cell) and cell not in pairs.columns | nodes for cell in row.cells[:100])
    describes_nodes = any(column.is_main_amount for column in nodes.values())
    if describes_nodes:
        is_pairs = False
    elif len(pairs.missing) == 1:
        # A table of nodes may have a "Source ID", but not a bare "Source".
        end = heading_of(pairs.columns, "source") or heading_of(pairs.columns, "target") or ""
        is_pairs = amounts > 0 or not has_id or (len(_main(nodes)) < 2 and end.isalpha())
    else:
        signs = (amounts > 1) + (unknown > 1) + (not has_id)
        is_pairs = amounts > 0 and signs > 1
    as_nodes = Header(row, pairs.delimiter, "nodes", nodes, missing=() if has_id else ("id",))
    if has_id and not is_pairs:
        return as_nodes
    # Other formats have comments and rows of data in which one of our names may turn up.
    if len(row.cells) < 2 or row.cells[0].startswith("#") or any(map(is_number, row.cells)):
        return None
    return pairs if is_pairs else as_nodes if describes_nodes else None


def _stand_in(row: Row, renames: Renames) -> str | None:
    cells = {squeeze(cell): cell for cell in reversed(row.cells) if not renamed(cell, renames)}
    named = heading_of(match_columns(row.cells, "nodes", {}), "labels", "name")
    return named or next((cells[name] for name in _STAND_INS if name in cells), None)


def _with_id(columns: dict[str, Column], stand_in: str | None) -> dict[str, Column]:
    if stand_in is None or heading_of(columns, "id"):
        return columns
    others = {heading: column for heading, column in columns.items() if heading != stand_in}
    return {stand_in: Column(("id",), "text"), **others}


def _main(columns: dict[str, Column]) -> dict[str, Column]:
    return {heading: column for heading, column in columns.items() if not column.is_side}


def _part_by_side_columns(row: Row, renames: Renames) -> Part | None:
    names = (squeeze(renamed(cell, renames) or cell) for cell in row.cells)
    parts = {_PART_OF_SIDE_COLUMN[name] for name in names if name in _PART_OF_SIDE_COLUMN}
    return parts.pop() if len(parts) == 1 else None


def _part_by_columns(
    links: dict[str, Column], demands: dict[str, Column], renames: Renames
) -> Part | None:
    # A demand may have a distance and a port speed too, and a link a name.
    only_links = sum(
        links[heading].kind is not LENGTH and not squeeze(heading).startswith("port")
        for heading in links.keys() - demands.keys()
    )
    only_demands = sum(squeeze(heading) != "name" for heading in demands.keys() - links.keys())
    for heading in links.keys() & demands.keys():
        if name := renamed(heading, renames):
            only_links += bool(match_columns([name], "links", {}))
            only_demands += bool(match_columns([name], "demands", {}))
    if only_links == only_demands:
        return None
    return "links" if only_links > only_demands else "demands"


def _part_by_name(source: Source) -> Part | None:
    names = f"{source.title} {source.name.rpartition('/')[2]}"
    hint = re.search(r"(demand|traffic|flow)|link|edge", names.lower())
    return hint and ("demands" if hint[1] else "links")
