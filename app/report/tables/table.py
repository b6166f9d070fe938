"""A table, apart from the form that it is written in."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from app.plan.render import rounded

Cell = str | float | list[str] | None
Row = Sequence[Cell]
Kind = Literal["text", "prose", "names", "number", "percent", "utilization", "availability"]
"""`names` are lists of text. The last three are numbers from 0 to 100."""


class Column(NamedTuple):
    title: str
    """With its unit."""
    kind: Kind = "text"


PEAK = (Column("Peaks in period"), Column("Peaks if this fails"))


class Table(NamedTuple):
    name: str
    """Of its CSV file."""
    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    picks: str | Sequence[tuple[str, str] | None] = ()
    """What each row refers to on the map, as in ("link", "L7"); or the kind of its first cell."""


def number(title: str) -> Column:
    return Column(title, "number")


def percent(share: float) -> float:
    return rounded(100 * share)


def availability(share: float | None) -> float | None:
    """Every digit is kept, since those that matter come last."""
    return None if share is None or share == 1 else round(100 * share, 13)


def flat(cell: Cell) -> str | float | None:
    return (", ".join(cell) or None) if isinstance(cell, list) else cell
