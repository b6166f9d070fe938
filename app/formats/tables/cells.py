"""The rows of a table, whether it is CSV text or a sheet of a workbook."""

import csv
import io
from collections.abc import Iterator

from app.formats.draft import Row, Source
from app.formats.vocabulary import squeeze
from app.schema.faults import InvalidInput

_DELIMITERS = (",", ";", "\t", "|")


class Exact(str):
    """A number that a workbook stores as one, so that its point is the decimal mark."""

    __slots__ = ()


class Percentage(Exact):
    """A share that a workbook shows in percent: 0.999 for 99.9%."""

    __slots__ = ()


class Unreadable(str):
    """A cell that has no value. It is refused only if its column is read."""

    cause = "is a spreadsheet's error"


class Uncomputed(Unreadable):
    cause = "is a formula with no stored result; open the workbook in a spreadsheet and save it"


def delimiters(source: Source) -> tuple[str, ...]:
    """The delimiters to try. A sheet needs none."""
    return _DELIMITERS if source.rows is None else ("",)


def read_rows(source: Source, delimiter: str) -> Iterator[Row]:
    """The rows that hold anything. Raises InvalidInput."""
    if source.rows is not None:
        yield from source.rows
        return
    reader = csv.reader(io.StringIO(source.text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            if any(cells):
                yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InvalidInput.because(f"{source.name}: {error}; is a quote left open?") from None


def is_total(name: str) -> bool:
    return squeeze(name) in ("total", "totals", "grandtotal", "sum")


def own_name(source: Source) -> str:
    """The name of a sheet, or of a file without its folder."""
    return source.title or source.name.rpartition("/")[2]


def captions_above(source: Source, delimiter: str, header: Row) -> list[str]:
    """The file's own name, its sheet's, and the cells above its header."""
    captions = [source.name.rpartition("/")[2]]
    for row in read_rows(source, delimiter):
        if row.line >= header.line:
            break
        captions += filter(None, row.cells)
    return captions
