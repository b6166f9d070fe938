"""A request in the making: what the files of an import have given so far."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from app.formats.descriptors.model import Catalogue
from app.formats.options import ImportOptions
from app.formats.quantities import NUMBER, Dimension
from app.schema.checks.partial import Faults
from app.schema.faults import InvalidInput, quote
from app.schema.limits import Limits
from app.schema.request import MAX_PERIODS
from app.schema.topology import name_links

Part = Literal["nodes", "links", "vnfs", "demands"]
PARTS: tuple[Part, ...] = ("nodes", "links", "vnfs", "demands")
Fields = dict[str, Any]


class Row(NamedTuple):
    line: int
    cells: list[str]


class Source(NamedTuple):
    """A decoded file, or a sheet of a workbook, which has rows in place of text."""

    name: str
    text: str
    title: str = ""
    """A word on what it holds, besides its name."""
    rows: list[Row] | None = None
    package: str = ""
    """The archive that it came from, if that is a package of descriptors."""

    def lines(self) -> Iterator[tuple[str, str]]:
        """The place and text of each line that holds more than a `#` comment."""
        start, number = 0, 0
        while start < len(self.text):
            end = self.text.find("\n", start)
            end = len(self.text) if end < 0 else end
            number += 1
            if content := self.text[start:end].partition("#")[0].strip():
                yield self.place(number), content
            start = end + 1

    def place(self, line: int) -> str:
        return f"{self.name}, {'line' if self.rows is None else 'row'} {line}"


class Entry(NamedTuple):
    """A node, link, VNF or demand with a request's field names, and where the user wrote it."""

    fields: Fields
    origin: str
    file: str


@dataclass
class Draft:
    options: ImportOptions
    limits: Limits
    entries: dict[Part, list[Entry]] = field(default_factory=lambda: {part: [] for part in PARTS})
    settings: Fields = field(default_factory=dict)
    """The request's other fields."""
    default_objective: list[str] | None = None
    """What a benchmark's authors minimize."""
    sub_chains: dict[str, list[str]] = field(default_factory=dict)
    """Abbreviations that one file defines for the chains of another."""
    catalogue: Catalogue = field(default_factory=Catalogue)
    notes: list[str] = field(default_factory=list)
    """What the user should know: each value that was filled in, assumed or left out."""
    assumptions: list[str] = field(default_factory=list)
    advice: dict[str, str] = field(default_factory=dict)
    """By field: a further way to fill its gaps, as a sentence after a space."""
    traffic: dict[str, Literal["sample", "benchmark", "matrix"]] = field(default_factory=dict)
    """By file: the kind of its demands, where they replace others or give way to them."""
    demand_tables: set[str] = field(default_factory=set)
    """The files in which the end of a demand is a cell, which may name several nodes."""
    periods: list[str] = field(default_factory=list)
    """Those that the traffic or the headings of tables name, in their order."""
    titles: dict[str, str] = field(default_factory=dict)
    """By file: its title, if it is a sheet."""
    link_tables: set[str] = field(default_factory=set)
    own_files: set[str] = field(default_factory=set)
    """Those in our own format, whose entries are taken as they are written."""
    setting_files: dict[str, str] = field(default_factory=dict)
    """By setting: the file that gave it."""
    opposites: dict[str, str] = field(default_factory=dict)
    """By id, for one-way links: the other direction, where a file tells it."""
    unread: dict[tuple[str, Part], list[str]] = field(default_factory=dict)
    """By file and part: the headings that were not read."""
    renames: dict[str, Part | None] = field(default_factory=dict)
    """By heading that `--column` names: None if it was read, else the part that lacks its field."""
    price_units: set[str] = field(default_factory=set)
    from_megabytes: list[tuple[Fields, str]] = field(default_factory=list)
    """Each node, with its resource, that a file gave in MB and that is now in GB."""
    headings: set[str] = field(default_factory=set)
    networks: list[str] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    """These three hold what the files offer, so that a flag which names nothing is refused."""
    reading: str = ""
    """The name of the file in hand."""
    faults: Faults = field(default_factory=Faults)

    def add(self, part: Part, fields: Fields, origin: str) -> None:
        # The file of each period lists the same demands, and often the nodes, again.
        copies = MAX_PERIODS if self.options.periods and part in ("nodes", "demands") else 1
        if len(self.entries[part]) == copies * getattr(self.limits, f"max_{part}"):
            limit = self.limits.describe(f"max_{part}")
            raise InvalidInput.because(f"{origin}: there are too many {part}; {limit}.")
        self.entries[part].append(Entry(fields, origin, self.reading))

    def assume(self, sentence: str, note: str = "") -> None:
        """Records a value that no file gave, and tells of it in `note` or else in the same words.

        The sentence stays with the request. It names no file, line or heading, so that the same
        data gives the same request however it was saved.
        """
        self.assumptions.append(sentence)
        self.notes.append(note or sentence)

    def refuse(self, origin: str, cause: str) -> None:
        self.faults.add("", f"{origin}: {cause}.")

    @property
    def is_request(self) -> bool:
        """Without demands, and without members to place, an import yields a topology alone."""
        return bool(self.entries["demands"] or self.catalogue.members)

    def fields(self, part: Part) -> list[Fields]:
        return [entry.fields for entry in self.entries[part]]


def link_ids(links: list[Fields]) -> list[str]:
    """As the request will have them. The fields are not yet checked, so they may be anything."""
    return name_links(
        (
            None if each.get("id") is None else str(each["id"]),
            str(each.get("source")),
            str(each.get("target")),
        )
        for each in links
    )


def read_number(origin: str, text: str, dimension: Dimension = NUMBER, unit: str = "") -> float:
    """A number that a format requires here, in `unit`, converted to ours."""
    try:
        return dimension.parse(text, unit)
    except ValueError:
        raise InvalidInput.because(f"{origin}: {quote(text)} is not a number.") from None
