"""The Internet2 snapshots of Bari, Chowdhury, Ahmed and Boutaba (2015), as requests."""

import argparse
from pathlib import Path

from app.formats import ImportOptions, SourceFile, import_files
from benchmarks.command import Document

_SOURCE = "github.com/srcvirus/middlebox-placement"
_TRAFFIC = "traffic-request.i2"
_FILES = ("topology", "middlebox-spec", _TRAFFIC)


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data",
        type=_data_folder,
        required=True,
        default=argparse.SUPPRESS,
        metavar="FOLDER",
        help=f"with {', '.join(_FILES)} from {_SOURCE}",
    )


def _data_folder(text: str) -> Path:
    if missing := [name for name in _FILES if not Path(text, name).is_file()]:
        raise argparse.ArgumentTypeError(f"{text} lacks {', '.join(missing)}; see {_SOURCE}")
    return Path(text)


class Snapshots:
    def __init__(self, folder: Path) -> None:
        self._files = [SourceFile(name, (folder / name).read_bytes()) for name in _FILES]
        rows = (folder / _TRAFFIC).read_text(encoding="utf-8").split()
        self.count = len({row.partition(",")[0] for row in rows})

    def document(self, index: int) -> Document:
        """Demands are named by their ends, which is what lasts from one snapshot to the next."""
        request: Document = import_files(self._files, ImportOptions(snapshot=index)).document
        for demand in request["demands"]:
            demand["id"] = f"{demand['source']}-{demand['target']}"
        return request

    def as_periods(self, fixed_chains: bool) -> Document:
        """The data draws each pair's order of VNFs anew in every snapshot, unless that is fixed."""
        *network, traffic = self._files
        if fixed_chains:
            rows = [row.split(b",") for row in traffic.data.split()]
            first = {(row[1], row[2]): row[6:] for row in reversed(rows)}
            lines = (b",".join(row[:6] + first[row[1], row[2]]) for row in rows)
            traffic = traffic._replace(data=b"\n".join(lines))
        return import_files([*network, traffic], ImportOptions(periods=True)).document
