"""The Internet2 snapshots of Bari, Chowdhury, Ahmed and Boutaba (2015), as requests."""

import argparse
from pathlib import Path

from app.formats import ImportOptions, SourceFile, import_files
from benchmarks.command import SHARED, Document, existing

_TRAFFIC = "traffic-request.i2"


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data", type=existing, default=f"{SHARED}/data/bari", metavar="FOLDER", help="their files"
    )


class Snapshots:
    def __init__(self, folder: Path) -> None:
        names = ("topology", "middlebox-spec", _TRAFFIC)
        self._files = [SourceFile(name, (folder / name).read_bytes()) for name in names]
        rows = (folder / _TRAFFIC).read_text(encoding="utf-8").split()
        self.count = len({row.partition(",")[0] for row in rows})

    def document(self, index: int) -> Document:
        """Demands are named by their ends, which is what lasts from one snapshot to the next."""
        request: Document = import_files(self._files, ImportOptions(snapshot=index)).document
        for demand in request["demands"]:
            demand["id"] = f"{demand['source']}-{demand['target']}"
        return request
