"""Numbers as spreadsheets write them: 1,234.5 or 1.234,5 or 1 234,5."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from app.formats.options import DecimalMark
from app.formats.tables.cells import Exact

_DIGITS = re.compile(r"[-+]?(?:[\d.,]|[ '\u2019](?=\d{3}))*")
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_EXPONENT = re.compile(r"[eE][-+]?\d")
_MARKS = {"point": ".", "comma": ","}


class NumberStyle:
    """A file's decimal mark: as stated, or as its own numbers show. It is never guessed."""

    def __init__(self, stated: DecimalMark | None, delimiter: str, cells: Iterable[str]) -> None:
        self.stated = _MARKS[stated] if stated else None
        self.shown = {mark for cell in _typed(cells) if (mark := _own_mark(*_split(cell)))}
        self.delimiter = delimiter

    def learn(self, coordinates: Iterable[str]) -> None:
        """Coordinates have no thousands, so any mark in them is the decimal one."""
        self.shown.update(mark for cell in _typed(coordinates) for mark in ".," if mark in cell)

    def plain_digits(self, cell: str) -> str:
        digits, rest = _split(cell)
        mark = self.stated or _own_mark(digits, rest) or self._file_mark(digits)
        whole, found, fraction = digits.partition(mark)
        if re.fullmatch(r"[-+]?[1-9]\d{0,2}(\D)\d{3}(\1\d{3})*", whole):
            whole = whole[0] + re.sub(r"\D", "", whole[1:])
        elif "." in whole:
            raise ValueError("has a point that is neither the decimal mark nor between thousands")
        return f"{whole}{'.' if found else ''}{fraction}{rest}"

    def _file_mark(self, digits: str) -> str:
        if not _EITHER_WAY.fullmatch(digits):
            return "."
        if len(self.shown) == 1:
            return next(iter(self.shown))
        if not self.shown and self.delimiter == "," and "." in digits:
            return "."
        raise ValueError(
            "may have decimals or thousands; say which mark is for decimals "
            "with --decimal point or --decimal comma"
        )


def _typed(cells: Iterable[str]) -> Iterator[str]:
    """The numbers that a workbook stores say nothing of how its user types them."""
    return (cell for cell in cells if not isinstance(cell, Exact))


def _split(cell: str) -> tuple[str, str]:
    """A cell's digits with their marks, and what follows them."""
    cell = cell if cell.isascii() else unicodedata.normalize("NFKC", cell).replace("\u2212", "-")
    digits = _DIGITS.match(cell)
    end = digits.end() if digits else 0
    return cell[:end], cell[end:]


def _own_mark(digits: str, rest: str) -> str | None:
    """The decimal mark, where the number itself leaves no doubt."""
    marks = [char for char in digits if char in ".,"]
    if not marks or (_EITHER_WAY.fullmatch(digits) and not _EXPONENT.match(rest)):
        return None
    if marks.count(marks[-1]) > 1:
        return "." if marks[-1] == "," else ","
    return marks[-1]
