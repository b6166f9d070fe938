"""Everything that is printed. Users' text is escaped here, so it cannot drive the terminal."""

import json
import sys
import unicodedata
from collections.abc import Callable, Iterator, Sequence

from app.schema.faults import printable

Cell = str | float | None


def show(line: str = "") -> None:
    """A line of the answer, on stdout."""
    print(printable(line))


def tell(line: str) -> None:
    """A line about the work, on stderr."""
    print(printable(line), file=sys.stderr, flush=True)


def show_json(document: object) -> None:
    """Each entry of a list of objects takes one line, which suits both people and `grep`."""
    sys.stdout.writelines(_json_pieces(document, "\n"))
    print()


def _json_pieces(value: object, newline: str) -> Iterator[str]:
    inner = newline + "  "
    if isinstance(value, dict) and any(isinstance(each, dict | list) for each in value.values()):
        for index, (key, member) in enumerate(value.items()):
            yield f"{',' if index else '{'}{inner}{json.dumps(key)}: "
            yield from _json_pieces(member, inner)
        yield newline + "}"
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        for index, entry in enumerate(value):
            yield f"{',' if index else '['}{inner}{json.dumps(entry)}"
        yield newline + "]"
    else:
        yield json.dumps(value)


def show_table(
    headings: Sequence[str], rows: Sequence[Sequence[Cell]], write: Callable[[str], None] = show
) -> None:
    """Numbers are set to the right. A column that is empty throughout is left out."""
    columns = []
    for heading, cells in zip(headings, zip(*rows, strict=True), strict=True):
        if any(cell is not None for cell in cells):
            numeric = any(isinstance(cell, int | float) for cell in cells)
            columns.append(_aligned([heading, *map(_text, cells)], numeric))
    for line in zip(*columns, strict=True):
        write("  ".join(line).rstrip())


def figure(number: float) -> str:
    """Six significant digits, and every digit before the point."""
    return f"{number:.0f}" if abs(number) >= 100_000 else f"{number:.6g}"


def percent(share: float) -> str:
    return f"{100 * share:.3g}%"


def _text(cell: Cell) -> str:
    if cell is None:
        return "-"
    return printable(cell) if isinstance(cell, str) else figure(cell)


def _aligned(texts: list[str], to_the_right: bool) -> list[str]:
    widths = [
        len(text) + sum(unicodedata.east_asian_width(char) in "WF" for char in text)
        for text in texts
    ]
    widest = max(widths)
    return [
        " " * (widest - width) + text if to_the_right else text + " " * (widest - width)
        for text, width in zip(texts, widths, strict=True)
    ]
