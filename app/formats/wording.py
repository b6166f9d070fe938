"""Parts of the sentences in which an import tells what it did."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from app.schema.base import MAX_ID_LENGTH
from app.schema.faults import Fault, listing, printable

_CHOICES_LISTED = 20
_WEIGHTY_LISTED = 100
_WEIGHTY = re.compile(
    "risk|srlg|duct|conduit|cable|divers|protect|avail|stat[eu]|admin|oper|active|enabled|service"
    "|capac|bandw|speed|rate|bps|throughput|stream|reserv|util|load|cpu|core|mem|storage"
    "|cost|price|fee|charge|licen|[co]a?pex",
    re.IGNORECASE,
)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def noun_of(part: str) -> str:
    """One entry of `nodes`, `links`, `vnfs` or `demands`."""
    return "VNF" if part == "vnfs" else part.removesuffix("s")


def unread_listing(items: Mapping[str, str], most: int) -> str:
    """Lists what stands for each name. None that may bear on a plan is lost among "7 more"."""
    if len(items) <= most:
        return listing(list(items.values()), most=most)
    weighty = {name: item for name, item in items.items() if _WEIGHTY.search(name)}
    most = max(most, min(len(weighty), _WEIGHTY_LISTED) + 1)
    return listing(list((weighty | dict(items)).values()), most=most)


def choices(names: list[str]) -> str:
    """Lists names in full, as the user has to type one."""
    return listing(
        [f"'{printable(each[:MAX_ID_LENGTH])}'" for each in names], "or", _CHOICES_LISTED
    )


class Tally:
    """Counts the things to which each sentence applies, so that it is told once."""

    def __init__(self) -> None:
        self._examples: dict[tuple[str, str], list[str]] = defaultdict(list)

    def add(self, sentence: str, noun: str, example: str) -> None:
        """`sentence` has {} where the count and the noun will stand."""
        self._examples[sentence, noun].append(example)

    def __iter__(self) -> Iterator[tuple[str, str, str]]:
        """Each sentence as it was given, then with its count, and its first example."""
        for (sentence, noun), examples in self._examples.items():
            yield sentence, sentence.format(counted(len(examples), noun)), examples[0]


def in_file(fault: Fault, name: str) -> Fault:
    """Among several files, a pointer alone does not say where to look."""
    return Fault(fault.pointer, f"{fault.detail} It is in {name}.")


def as_sentence(clause: str) -> str:
    return f"{clause[:1].upper()}{clause[1:]}."
