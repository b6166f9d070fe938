"""From the bytes of a file to what it holds: one text, descriptors, or a workbook's tables."""

import re

from app.formats.descriptors.packages import open_package
from app.formats.draft import Draft, Source
from app.formats.syntax.archives import gunzipped, is_tar, is_zip, tar_files, zip_files, zip_paths
from app.formats.syntax.text import decode_text, tidy_text
from app.formats.tables.header import Header, find_header
from app.formats.tables.matrix_layout import find_layout, other_subject, shows_traffic
from app.formats.tables.workbooks import Sheet, read_sheets
from app.formats.vocabulary import squeeze
from app.formats.wording import choices
from app.schema.faults import InvalidInput, quote

_TITLES = {
    "nodes": "node|site|router|host|pop",
    "links": "link|edge",
    "vnfs": "vnf|function",
    "demands": "demand|traffic|flow",
}


def open_file(name: str, data: bytes, draft: Draft) -> list[Source]:
    """Raises InvalidInput."""
    if is_zip(data):
        if any(path.endswith("workbook.xml") for path in zip_paths(data, name)):
            return _tables(name, data, draft)
        sources = open_package(name, zip_files(data, name, draft.limits), draft)
        kind = "a zip archive, but no .xlsx workbook"
    elif is_tar(data := gunzipped(data, name, draft.limits)):
        sources = open_package(name, tar_files(data, name), draft)
        kind = "a tar archive"
    else:
        return [Source(name, tidy_text(decode_text(data, name, draft.options.encoding)))]
    if not sources:
        raise InvalidInput.because(
            f"{name} is {kind}, and it has no TOSCA-Metadata/TOSCA.meta nor a descriptor at its "
            "top; unpack it, and give its files."
        )
    return sources


def _tables(name: str, data: bytes, draft: Draft) -> list[Source]:
    sheets = read_sheets(data, name, draft)
    draft.sheets += [sheet.source.title for sheet in sheets]
    tables = []
    is_alone = sum(bool(sheet.source.rows) and not sheet.is_hidden for sheet in sheets) == 1
    for sheet in sheets:
        if cause := _why_left_out(sheet, draft, is_alone):
            draft.notes.append(f"{sheet.source.name}: left out, as {cause}.")
        else:
            tables.append(sheet.source)
    if not tables:
        titles = choices([sheet.source.title for sheet in sheets])
        raise InvalidInput.because(
            f"{name}: no table is read from the sheet {titles}. A table needs a header row with "
            "a column `id`, or with `source` and `target`; --column maps other names to these, "
            "and --sheet chooses sheets."
        )
    return tables


def _why_left_out(sheet: Sheet, draft: Draft, is_alone: bool) -> str | None:
    source, chosen = sheet.source, draft.options.sheets
    if chosen:
        return None if source.title in chosen else "--sheet does not name it"
    if sheet.is_hidden:
        return "it is hidden (--sheet reads it)"
    if not source.rows:
        return "it is empty"
    if layout := find_layout(source):
        if subject := other_subject(source, layout):
            return f"its matrix says {quote(subject)}, and only traffic is read from one"
        if is_alone or shows_traffic(source, layout):
            return None
        return "nothing says that its matrix is traffic (a unit does, or --sheet)"
    header = find_header(source, draft.options.columns)
    if header and _is_meant(header, source.title):
        is_empty = header.row.line == source.rows[-1].line and not is_alone
        return "it has a header but no rows" if is_empty else None
    start = quote(", ".join(filter(None, source.rows[0].cells)))
    return f"it holds no table of nodes, links or traffic (it begins {start})"


def _is_meant(header: Header, title: str) -> bool:
    """Headings such as "Name", "State" and "Source" turn up on many a sheet of notes."""
    if re.search(_TITLES[header.part], title, re.IGNORECASE):
        return True
    has_id = any(squeeze(heading) in ("id", "node", "nodeid") for heading in header.columns)
    has_amounts = any(
        column.is_main_amount or (column.is_side and column.kind != "state" and has_id)
        for column in header.columns.values()
    )
    has_ends = header.part != "nodes" and not header.missing
    return has_ends or (has_amounts and len(header.columns) > 1)
