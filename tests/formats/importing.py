"""Importing text in tests."""

import io

import openpyxl
import pytest

from app.formats import ImportOptions, SourceFile, import_files
from app.schema.faults import InvalidInput
from app.schema.validation import parse_request


def imported(files, **options):
    """`files` maps names to text or bytes; one file's content may stand alone."""
    named = files if isinstance(files, dict) else {"file": files}
    sources = [
        SourceFile(name, data.encode() if isinstance(data, str) else data)
        for name, data in named.items()
    ]
    return import_files(sources, ImportOptions(**options))


def topology(files, **options):
    return imported(files, **options).document["topology"]


def refusal(files, **options):
    with pytest.raises(InvalidInput) as raised:
        imported(files, **options)
    return str(raised.value)


def told(files, **options):
    return "\n".join(imported(files, **options).notes)


def links_of(files, *fields, **options):
    """The ends of each link, and then these fields."""
    links = topology(files, **options)["links"]
    return [tuple(map(link.get, ("source", "target", *fields))) for link in links]


def demands_of(files, **options):
    demands = imported(files, **options).document["demands"]
    return {(each["source"], each["target"]): each["bandwidth_mbps"] for each in demands}


def workbook(sheets, change=lambda book: None):
    """The bytes of a workbook with these rows on each sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(book)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def solved(files, **options):
    from app.solver.solve import solve  # slow to load

    return solve(parse_request(imported(files, **options).document))
