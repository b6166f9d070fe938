"""Readers of users' files: our own documents, and the formats that `vnfpr import` knows."""

from app.formats.importer import (
    Imported,
    ImportedTopology,
    SourceFile,
    import_files,
    import_topology,
)
from app.formats.options import ImportOptions
from app.formats.syntax.documents import read_document, read_saved_document

__all__ = [
    "ImportOptions",
    "Imported",
    "ImportedTopology",
    "SourceFile",
    "import_files",
    "import_topology",
    "read_document",
    "read_saved_document",
]
