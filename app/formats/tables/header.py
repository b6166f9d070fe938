"""Finding a table's header row, its delimiter, and whether it lists nodes, links or demands."""

import re
from itertools import islice
from typing import NamedTuple

from app.formats.columns import Renames, heading_of, match_columns, renamed
from app.formats.draft import Part, Row, Source
from app.formats.quantities import LENGTH, Dimension, is_number
from app.formats.tables.cells import delimiters, own_name, read_rows
from app.formats.vocabulary import VNF_NAMES, Column, squeeze

HEADER_WITHIN_ROWS = 30
_HEADER_WITHIN_CHARACTERS = 20_000
_ENDS = ("source", "target")
# Headings that name the nodes of a table that has no `id`, the best first.
_STAND_INS = ["name", "nodename", "site", "siteid", "sitecode", "sitename", "hostname", "router"]
_STAND_INS += ["device", "pop", "location", "label", "city"]
_PLAIN_NAMES = {"id", "name", "source", "target", "from", "to", "src", "dst"}
_AMOUNT = re.compile(r"\d[\d.,]* ?[A-Za-z/]{0,6}")
_YEAR = re.compile(r"20[1-9]\d")
_OF_NETWORK = re.compile("link|edge|fib(?:er|re)|span|trunk|cable|topolog|backbone", re.I)
_OF_TRAFFIC = re.compile(r"(?<![a-z])(?:service|order|lsp|tunnel|customer|request)", re.I)
_OF_CIRCUITS = re.compile("speed|rate|bandwidth", re.I)
_OF_VNFS = re.compile("vnf|function|catalog", re.I)
_OF_PLACES = re.compile(r"node|site|host|router|device|pop|location|(?<![a-z])(?:port|end)", re.I)
_OPPOSITES = (
    *(("from", "to"), ("source", "target"), ("source", "destination"), ("source", "dest")),
    *(("src", "dst"), ("src", "dest"), ("origin", "destination"), ("a", "z"), ("a", "b")),
    *(("local", "remote"), ("near", "far"), ("head", "tail"), ("start", "end")),
)
_OF_ANYTHING = ("capacity", "latency", "delay", "cost", "price")
_UPSTREAM = ("upstream", "uplink", "upload")
_PART_OF_SIDE_COLUMN: dict[str, Part] = {
    **dict.fromkeys(("risks", "costperroute", "reverse"), "links"),
    **dict.fromkeys(("protect", "minavailability", "maxjitterms", "maxhops", "within"), "demands"),
}


class Header(NamedTuple):
    row: Row
    delimiter: str
    part: Part
    columns: dict[str, Column]
    is_guess: bool = False
    missing: tuple[str, ...] = ()
    """The columns without which the table cannot be read."""
    doubt: int = 0
    """For links: 0 if a column or the name says so, 1 if amounts fit, and 2 if only ends do."""


def find_header(source: Source, renames: Renames) -> Header | None:
    """The row, among the first ones and under any delimiter, that names the most of our fields."""
    start = source._replace(text=source.text[:_HEADER_WITHIN_CHARACTERS])
    headers = []
    for delimiter in delimiters(source):
        rows = list(islice(read_rows(start, delimiter), HEADER_WITHIN_ROWS))
        for at, row in enumerate(rows):
            header = as_header(row, delimiter, source, renames)
            if header and not _is_data(header, rows[:at], rows[at + 1 :], renames):
                headers.append(header)
    named = [header.row.line for header in headers if not _is_faint(header)]
    start_line = min(named, default=0)
    # A title such as "Site, Oslo" has one of our names too, but stands above a better header.
    headers = [each for each in headers if each.row.line >= start_line or len(each.columns) > 1]
    return max(headers, key=_fit, default=None)


def is_unmistakable(header: Header, renames: Renames) -> bool:
    """False where the cells that look like our names may be names of sites, such as "Site A"."""
    return any(
        squeeze(heading) in _PLAIN_NAMES
        or renamed(heading, renames)
        or (isinstance(column.kind, Dimension) and heading != column.unit)
        for heading, column in header.columns.items()
    )


def _is_data(header: Header, above: list[Row], below: list[Row], renames: Renames) -> bool:
    if is_unmistakable(header, renames):
        return False
    cells = header.row.cells
    others = (row.cells for row in below if row.cells != cells and len(row.cells) == len(cells))
    # Under a row that could be its header, "Router 1" is a name if "Router 3" follows it.
    has_rival = len(cells) > 1 and any(
        len(row.cells) == len(cells) and all(row.cells) for row in above
    )
    stem = slice(-1 if has_rival else None)
    names = {heading[stem] for heading in header.columns}
    recurs = any(cell[stem] in names for row in others for cell in row)
    return recurs or any(_AMOUNT.fullmatch(cell) and not _YEAR.fullmatch(cell) for cell in cells)


def _is_faint(header: Header) -> bool:
    return bool(header.missing) or all(squeeze(each) in _STAND_INS[1:] for each in header.columns)


def _fit(header: Header) -> tuple[int, bool, bool, int]:
    # A caption such as "Name, my export" must lose to a header of one column.
    has_id = any(squeeze(heading) not in _STAND_INS for heading in header.columns)
    is_sure = has_id and not header.missing
    return len(header.columns), is_sure, has_id, len(header.row.cells)


def as_header(row: Row, delimiter: str, source: Source, renames: Renames) -> Header | None:
    if re.search(r":(\s|$)", row.cells[0]):  # a caption, such as "Name:"
        return None
    links, demands = (match_columns(row.cells, part, renames) for part in ("links", "demands"))
    by_columns = _part_by_columns(_main(links), _main(demands), renames)
    by_side_columns = _part_by_side_columns(row, renames)
    part = by_columns or _part_by_name(source) or by_side_columns
    is_links = part == "links" or (
        part is None
        and bool(heading_of(demands, "max_latency_ms") or not heading_of(demands, "bandwidth_mbps"))
    )
    if is_links:
        has_own_column = "links" in (by_columns, by_side_columns) or heading_of(links, "risks")
        doubt = _doubt(source, links, bool(has_own_column))
        pairs = Header(row, delimiter, "links", links, doubt=doubt)
    else:
        spare = (cell for cell in row.cells if squeeze(cell) == "demand" and cell not in demands)
        pairs = Header(row, delimiter, "demands", _with_id(demands, next(spare, None)), not part)
    missing = tuple(end for end in _ENDS if heading_of(links, end) is None)
    if not missing:
        return pairs
    vnfs = match_columns(row.cells, "vnfs", renames)
    nodes = match_columns(row.cells, "nodes", renames)
    if len(missing) == 2 and _lists_vnfs(source, row, vnfs, nodes, renames):
        return Header(row, delimiter, "vnfs", vnfs)
    nodes = _with_id(nodes, _stand_in(row, renames))
    return _without_ends(pairs._replace(missing=missing), nodes)


def _doubt(source: Source, links: dict[str, Column], has_own_column: bool) -> int:
    if _OF_NETWORK.search(own_name(source)):
        return 0
    if source.rows is not None and _OF_TRAFFIC.search(source.title):
        return 2
    return 0 if has_own_column else 1 if any(c.is_main_amount for c in links.values()) else 2


def _lists_vnfs(
    source: Source, row: Row, vnfs: dict[str, Column], nodes: dict[str, Column], renames: Renames
) -> bool:
    """Nodes have cores too, and may have a column that says which VNF they run."""
    key = heading_of(vnfs, "id")
    if key is None or len(vnfs) < 2:
        return False
    if squeeze(renamed(key, renames) or "") in VNF_NAMES:
        return True
    names = {squeeze(cell) for cell in row.cells}
    if names & {"node", "nodeid", *_STAND_INS[1:]} or heading_of(nodes, "position", "lat"):
        return False
    name, is_named = own_name(source), squeeze(key) in VNF_NAMES
    if _OF_VNFS.search(name) and not re.search("node|site|host|pop|server", name, re.I):
        return True
    own = [heading for heading in vnfs.keys() - {key} if heading not in nodes]
    if is_named:
        return bool(own) or names.isdisjoint(("id", "name"))
    return len(own) > 1 and not all(squeeze(each).startswith(_OF_ANYTHING) for each in own)


def _has_opposites(row: Row, must_name_places: bool) -> bool:
    """Tells whether two headings differ as "From port" and "To port" do."""
    cells = [cell for cell in row.cells[:100] if not must_name_places or _OF_PLACES.search(cell)]
    spaced = (re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell[:100]).lower() for cell in cells)
    headings = {tuple(re.findall(r"[^\W_]+", each)) for each in spaced}
    return any(
        tuple(far if word == near else word for word in words) in headings
        for words in headings
        for near, far in _OPPOSITES
        if near in words and (must_name_places or len(words) == 1)
    )


def _without_ends(pairs: Header, nodes: dict[str, Column]) -> Header | None:
    """Tells a table of nodes from one of links or demands whose ends have unknown names."""
    row, has_id = pairs.row, heading_of(nodes, "id") is not None
    amounts = sum(column.is_main_amount for column in pairs.columns.values())
    unknown = sum(bool(cell) and cell not in pairs.columns | nodes for cell in row.cells[:100])
    describes_nodes = any(column.is_main_amount for column in nodes.values())
    if describes_nodes:
        is_pairs = False
    elif _has_opposites(row, must_name_places=True) or (amounts and _has_opposites(row, False)):
        is_pairs = True
    elif len(pairs.missing) == 1:
        # A table of nodes may have a "Source ID", but not a bare "Source".
        end = heading_of(pairs.columns, "source") or heading_of(pairs.columns, "target") or ""
        is_pairs = amounts > 0 or not has_id or (len(_main(nodes)) < 2 and end.isalpha())
    else:
        # A site may have a capacity too, but hardly a speed and nothing that is known of sites.
        has_speed = any(_OF_CIRCUITS.search(heading) for heading in pairs.columns)
        is_circuit = has_speed and all(squeeze(each) in ("id", "name", "type") for each in nodes)
        signs = (amounts > 1 or is_circuit) + (unknown > 1) + (not has_id)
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
    # A demand may have a distance and a port speed too, and a link a name and an upstream rate.
    only_links = sum(
        links[heading].kind is not LENGTH and not squeeze(heading).startswith("port")
        for heading in links.keys() - demands.keys()
    )
    only_demands = sum(
        squeeze(heading) != "name"
        and not squeeze(heading).startswith(_UPSTREAM)
        and demands[heading].path[0] != "labels"
        for heading in demands.keys() - links.keys()
    )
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
