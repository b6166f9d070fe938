"""What the Bari and the Würzburg files share: the layout of a topology, and rows of cells."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.quantities import DELAY, RATE
from app.schema.faults import InvalidInput


def first_cells(source: Source) -> list[str]:
    return next((cells(line) for _, line in source.lines()), [])


def cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.rstrip(", \t").split(",")]


def rows(source: Source, least: int) -> Iterator[tuple[str, list[str]]]:
    for origin, line in source.lines():
        yield origin, at_least(least, cells(line), origin)


def traffic_rows(source: Source, draft: Draft, least: int) -> Iterator[tuple[str, list[str]]]:
    """A table that lost its header looks like traffic too, but comes with no catalogue."""
    if not draft.entries["vnfs"] and not draft.options.vnfs:
        raise InvalidInput.because(
            f"{source.name} has no header row. A CSV table needs one; Bari traffic needs its "
            "middlebox spec too, and Würzburg requests their VNF library."
        )
    return rows(source, least)


def at_least(count: int, values: list[str], origin: str) -> list[str]:
    if len(values) < count:
        raise InvalidInput.because(f"{origin}: {count} values are due, not {len(values)}.")
    return values


def node_columns(source: Source) -> int | None:
    """How many values a node's line has, if this is a topology: `nodes links`, then the nodes."""
    lines = [line for _, line in islice(source.lines(), 2)]
    if len(lines) == 2 and re.fullmatch(r"\d{1,9}\s+\d{1,9}", lines[0]):
        return len(lines[1].split())
    return None


def read_topology(source: Source, draft: Draft, resources: Sequence[str], delay_unit: str) -> None:
    lines = source.lines()
    nodes, links = map(int, next(lines)[1].split())
    count = 0
    for count, (origin, line) in enumerate(lines, start=1):
        values = line.split()
        what, due = ("node", 1 + len(resources)) if count <= nodes else ("link", 4)
        if len(values) != due:
            raise InvalidInput.because(f"{origin}: a {what} has {due} values, not {len(values)}.")
        if what == "node":
            draft.add("nodes", {"id": values[0], **amounts(origin, resources, values[1:])}, origin)
        else:
            link = {
                "source": values[0],
                "target": values[1],
                "capacity_mbps": from_kbps(origin, values[2]),
                "latency_ms": read_number(origin, values[3], DELAY, delay_unit),
            }
            draft.add("links", link, origin)
    if count != nodes + links:
        draft.refuse(source.name, f"it announces {nodes} nodes and {links} links, in {count} lines")


def amounts(origin: str, resources: Sequence[str], values: list[str]) -> Fields:
    """A `resources` field without its zeros, or nothing if all are zero."""
    numbers = [read_number(origin, value) for value in values]
    given = {name: number for name, number in zip(resources, numbers, strict=True) if number}
    return {"resources": given} if given else {}


def from_kbps(origin: str, text: str) -> float:
    return read_number(origin, text, RATE, "kbps")


def fastpath(origin: str, delay: str, delay_unit: str, kbps: str) -> Fields:
    return {
        "model": "fastpath",
        "latency_ms": read_number(origin, delay, DELAY, delay_unit),
        "max_load_mbps": from_kbps(origin, kbps),
    }
