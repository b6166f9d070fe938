"""The sheets of an Excel workbook, as rows of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from defusedxml.ElementTree import iterparse

from app.formats.draft import Draft, Row, Source
from app.formats.expansion import ARCHIVE_GROWTH, Allowance, too_many_values
from app.formats.syntax.archives import zip_chunks, zip_files
from app.formats.syntax.text import tidy_text
from app.formats.syntax.xml_text import check_namespaces
from app.formats.tables.cells import Uncomputed, Unreadable
from app.formats.tables.number_formats import shown_number
from app.schema.faults import InvalidInput, quote
from app.schema.limits import Limits

_MAX_SHEETS = 200
_MAX_ROWS = 1_048_576
# Real sheets pack to about one tag for a byte.
_FREE_TAGS, _TAGS_PER_BYTE = 100_000, 4
_BYTES_PER_SLOT = 8
# A stray format in the last of a sheet's million rows is common, and must pass.
_BYTES_PER_ROW = 4
_EXPAND = "its cells expand"
_FORMULA = re.compile(rb"<(?:\w+:)?f\b")
_FORMULA_WITHOUT_VALUE = re.compile(rb"(?:[/:]f>|<(?:\w+:)?f\b[^<>]*/>)(?!\s*<(?:\w+:)?v>[^<])")
_CALCULATE_ON_LOAD = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](?:1|true)""")
_ESCAPE = re.compile(r"_x(?![dD][89a-fA-F])([0-9a-fA-F]{4})_")
# Strict Open XML differs from the usual form, as far as cells go, only in these.
_STRICT_NAMESPACES = {
    b"http://purl.oclc.org/ooxml/%s/%s" % names: b"http://schemas.openxmlformats.org/%s/2006/%s"
    % names
    for names in ((b"spreadsheetml", b"main"), (b"officeDocument", b"relationships"))
}
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})""")


class Sheet(NamedTuple):
    source: Source
    is_hidden: bool


def read_sheets(data: bytes, name: str, draft: Draft) -> list[Sheet]:
    """Raises InvalidInput."""
    import openpyxl  # slow to load, and only workbooks need it

    package = _checked_package(data, name, draft.limits)
    allowance = Allowance(len(data), draft.limits, ARCHIVE_GROWTH)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(package, read_only=True, data_only=True, keep_links=False)
            is_stale = _asks_for_calculation(package)
            return [
                Sheet(_as_source(sheet, name, allowance, is_stale), sheet.sheet_state != "visible")
                for sheet in book.worksheets
            ]
    except (InvalidInput, MemoryError):
        raise
    except Exception as error:  # openpyxl has no class of its own for a damaged part
        raise InvalidInput.because(f"{name} is a damaged workbook: {quote(error)}.") from None


def _checked_package(data: bytes, name: str, limits: Limits) -> io.BytesIO:
    """A copy of the archive in which nothing is compressed, and no part can swell when parsed."""
    _count_tags(data, name, limits)
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as copy:
        for path, content in zip_files(data, name, limits):
            _check_part(f"{name}, part {quote(path)},", content)
            for strict, usual in _STRICT_NAMESPACES.items():
                content = content.replace(strict, usual)
            copy.writestr(path, content)
    return package


def _asks_for_calculation(package: io.BytesIO) -> bool:
    """A program that cannot work formulas out stores 0 for each, and sets this flag."""
    with zipfile.ZipFile(package) as archive:
        books = (path for path in archive.namelist() if path.endswith("workbook.xml"))
        return any(_CALCULATE_ON_LOAD.search(archive.read(path)) for path in books)


def _count_tags(data: bytes, name: str, limits: Limits) -> None:
    tags = 0
    for _, chunk in zip_chunks(data, name, limits):
        tags += chunk.count(b"<")
        if tags > limits.max_values:
            raise too_many_values(name, limits)
        if tags > _FREE_TAGS + _TAGS_PER_BYTE * len(data):
            raise InvalidInput.because(f"{name}: it unpacks to too many cells for its size.")


def _check_part(name: str, content: bytes) -> None:
    text = content.replace(b"\0", b"").decode("latin-1")  # which makes UTF-16 searchable too
    if "<!ATTLIST" in text or "<!ENTITY" in text:
        raise InvalidInput.because(f"{name} declares XML entities or defaults; remove them.")
    if len(re.findall(r"<(?:\w+:)?sheet\s", text)) > _MAX_SHEETS:
        raise InvalidInput.because(f"{name} lists over {_MAX_SHEETS} sheets.")
    check_namespaces(Source(name, text))


def _as_source(sheet: Any, file: str, allowance: Allowance, is_stale: bool) -> Source:
    name = f"{file}, sheet {quote(sheet.title)}"
    grid: dict[int, list[str]] = {}
    sheet.reset_dimensions()  # some writers state a wrong size, which would cut rows off
    line, rows = 0, sheet.iter_rows()
    for line, cells in enumerate(islice(rows, _MAX_ROWS), start=1):
        if not cells:
            continue
        texts = ["" if cell.value is None else _text(cell) for cell in cells]
        allowance.spend(sum(map(len, texts)) + _BYTES_PER_SLOT * len(texts), name, _EXPAND)
        if any(texts):
            grid[line] = texts
    allowance.spend(_BYTES_PER_ROW * line, name, _EXPAND)
    if next(rows, None) is not None:
        raise InvalidInput.because(f"{name}: {_EXPAND} to over {_MAX_ROWS:,} rows.")
    # Reading row by row, openpyxl tells neither of these two.
    with sheet._get_source() as part:
        xml = part.read()
    for line, at, text in chain(_uncomputed(xml, is_stale), _merged(xml, grid)):
        _put(grid, line, at, text, name, allowance)
    return Source(name, "", sheet.title, _without_left_margin(grid))


def _without_left_margin(grid: dict[int, list[str]]) -> list[Row]:
    starts = (next(at for at, text in enumerate(cells) if text) for cells in grid.values())
    margin = min(starts, default=0)
    return [Row(line, grid[line][margin:]) for line in sorted(grid)]


def _text(cell: Any) -> str:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(value)
    if type(value) in (int, float):
        return shown_number(value, cell.number_format)
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), str(value))
    return tidy_text(text).replace("\n", " ").strip()


def _put(
    grid: dict[int, list[str]], line: int, at: int, text: str, name: str, allowance: Allowance
) -> None:
    cells = grid.setdefault(line, [])
    added = max(at + 1 - len(cells), 0)
    allowance.spend(len(text) + _BYTES_PER_SLOT * (added + 1), name, _EXPAND)
    cells += [""] * added
    cells[at] = text


def _uncomputed(xml: bytes, is_stale: bool) -> Iterator[tuple[int, int, str]]:
    """The formulas that a program wrote, and that no spreadsheet has worked out yet."""
    from openpyxl.utils import coordinate_to_tuple

    if not (_FORMULA if is_stale else _FORMULA_WITHOUT_VALUE).search(xml):
        return
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}c"):
            formula, result = element.find("{*}f"), element.findtext("{*}v") or ""
            is_missing = (
                result in ("", "0") if is_stale else not result and element.get("t") != "str"
            )
            if formula is not None and is_missing:
                line, column = coordinate_to_tuple(element.get("r"))
                yield line, column - 1, Uncomputed(f"={formula.text or ''}")
        elif element.tag.endswith("}row"):
            element.clear()


def _merged(xml: bytes, grid: dict[int, list[str]]) -> Iterator[tuple[int, int, str]]:
    """A cell that is merged down a column holds for each of those rows that has other content."""
    from openpyxl.utils import range_boundaries

    for area in _MERGED.finditer(xml):
        left, top, _, bottom = (int(each or 0) for each in range_boundaries(area[1].decode()))
        for text in filter(None, grid.get(top, [])[left - 1 : left]):
            for line in range(top + 1, bottom + 1):
                if line not in grid:
                    break
                yield line, left - 1, text
