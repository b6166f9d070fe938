"""Importing text in tests."""

import pytest

from app.formats import ImportOptions, SourceFile, import_files
from app.schema.faults import InvalidInput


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
