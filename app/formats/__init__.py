"""Readers of users' files: our own documents, and the formats that `vnfpr import` knows."""

from app.formats.documents import read_document, read_saved_document
from app.formats.importer import (
    Imported,
    ImportedTopology,
    SourceFile,
    import_files,
    import_topology,
)
from app.formats.options import ImportOptions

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
