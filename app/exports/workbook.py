"""A report's tables, as the sheets of one workbook.

openpyxl makes the workbook, with its styles and header rows. The other rows are written here: that
is several times as fast, and text that is stored inline can never be taken for a formula.
"""

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from app.report import Report
from app.report.tables import Cell, Column, Table, all_tables, flat
from app.schema.faults import InvalidInput
from app.schema.gc_pause import gc_paused

# Excel's own limits.
_MOST_ROWS = 1_048_576
_MOST_CHARACTERS = 32_767
_CUT_MARK = " ... (cut: the CSV file has all of it)"
# XML cannot hold these characters, so Excel writes them as in _x001B_. That takes an escape too.
_TO_ESCAPE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ROWS_TO_MEASURE = 200
_NUMBER_WIDTH, _WIDEST = 11, 70
_END_OF_ROWS = b"</sheetData>"


class _Filled(NamedTuple):
    column: Column
    cells: Sequence[Cell]


def files(report: Report) -> dict[str, bytes]:
    return {"report.xlsx": workbook_of(report)}


@gc_paused()
def workbook_of(report: Report) -> bytes:
    """Tables without rows and columns without values are left out."""
    tables = [table for table in all_tables(report) if table.rows]
    if long := next((table for table in tables if len(table.rows) >= _MOST_ROWS), None):
        raise InvalidInput.because(f"{long.title} has more rows than a sheet holds; export CSV.")
    book, rows_of = Workbook(write_only=True), {}
    book.properties.creator = "vnfpr"
    for table in tables:
        sheet, columns = book.create_sheet(table.title), _filled_columns(table)
        _write_header(sheet, columns)
        rows_of[sheet] = "".join(_rows(sheet, columns)).encode()
    headers = io.BytesIO()
    book.save(headers)
    return _with_rows(headers, {sheet.path.lstrip("/"): rows for sheet, rows in rows_of.items()})


def _filled_columns(table: Table) -> list[_Filled]:
    columns = map(_Filled, table.columns, zip(*table.rows, strict=True))
    return [each for each in columns if each.cells.count(None) < len(each.cells)]


def _write_header(sheet: Any, columns: list[_Filled]) -> None:
    headings = []
    for place, (column, cells) in enumerate(columns, start=1):
        sample = map(flat, cells[:_ROWS_TO_MEASURE])
        longest = max(len(cell) if isinstance(cell, str) else _NUMBER_WIDTH for cell in sample)
        width = min(max(longest, len(column.title) + 2), _WIDEST) + 2
        sheet.column_dimensions[get_column_letter(place)].width = width
        heading = WriteOnlyCell(sheet, column.title)
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="DFE4EB")
        headings.append(heading)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(columns[0].cells) + 1}"
    sheet.append(headings)


def _rows(sheet: Any, columns: list[_Filled]) -> Iterator[str]:
    written = [
        _cells(each.cells, get_column_letter(place), _text_style(sheet, each.column))
        for place, each in enumerate(columns, start=1)
    ]
    for number, cells in enumerate(zip(*written, strict=True), start=2):
        yield f'<row r="{number}">{"".join(cells)}</row>'


def _text_style(sheet: Any, column: Column) -> int:
    """With `quotePrefix`, text such as =1+1 or 007 stays text even when its cell is edited."""
    sample = WriteOnlyCell(sheet)
    sample.quotePrefix = True
    if column.kind == "prose":
        sample.alignment = Alignment(wrap_text=True)
    return sample.style_id


def _cells(cells: Sequence[Cell], letter: str, text_style: int) -> Iterator[str]:
    for number, value in enumerate(map(flat, cells), start=2):
        if value is None:
            yield ""
        elif isinstance(value, str):
            text = f'<is><t xml:space="preserve">{_as_xml(value)}</t></is>'
            yield f'<c r="{letter}{number}" s="{text_style}" t="inlineStr">{text}</c>'
        else:
            yield f'<c r="{letter}{number}"><v>{value}</v></c>'


def _as_xml(text: str) -> str:
    # Excel counts in UTF-16, where a character may take two places.
    if len(wide := text.encode("utf-16-le")) > 2 * _MOST_CHARACTERS:
        room = 2 * (_MOST_CHARACTERS - len(_CUT_MARK))
        text = wide[:room].decode("utf-16-le", "ignore") + _CUT_MARK
    return escape(_TO_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def _with_rows(headers: io.BytesIO, rows_by_path: dict[str, bytes]) -> bytes:
    whole = io.BytesIO()
    with ZipFile(headers) as source, ZipFile(whole, "w", ZIP_DEFLATED, compresslevel=3) as target:
        for path in source.namelist():
            part = source.read(path)
            if path in rows_by_path:
                head, tail = part.split(_END_OF_ROWS)
                part = b"".join([head, rows_by_path[path], _END_OF_ROWS, tail])
            target.writestr(path, part)
    return whole.getvalue()
