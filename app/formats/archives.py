"""Unpacking gzip files and the zip archives of workbooks, within an allowance."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Iterator

from app.formats.expansion import ARCHIVE_GROWTH, Allowance
from app.schema.faults import InvalidInput, quote
from app.schema.limits import Limits

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_CHUNK_BYTES = 1 << 20
_MAX_MEMBERS = 2_000
# Every cell of a workbook has an address of its own, so it packs less well than a log or a table.
_ZIP_GROWTH = 50


def is_zip(data: bytes) -> bool:
    return data.startswith(_ZIP)


def is_packed(data: bytes) -> bool:
    return data.startswith((_GZIP, _ZIP))


def without_gzip(data: bytes, name: str, limits: Limits) -> bytes:
    """What a gzip file holds. Any other file is returned as it is."""
    if not data.startswith(_GZIP):
        return data
    allowance = Allowance(len(data), limits, ARCHIVE_GROWTH)
    try:
        with gzip.open(io.BytesIO(data)) as file:
            # Measured before it is kept, so that a refusal takes no memory.
            while chunk := file.read(_CHUNK_BYTES):
                allowance.spend(len(chunk), name, "it unpacks")
            file.seek(0)
            content = file.read()
    except (OSError, EOFError, zlib.error) as error:
        raise InvalidInput.because(f"{name} is a damaged gzip file: {quote(error)}.") from None
    if content.startswith(b"ustar", 257):
        raise InvalidInput.because(f"{name} is a tar archive; unpack it, and give its files.")
    if is_packed(content):
        raise InvalidInput.because(f"{name} is an archive within an archive; unpack it first.")
    return content


def zip_chunks(data: bytes, name: str, limits: Limits) -> Iterator[tuple[str, bytes]]:
    """The content of a zip archive in pieces, each with the path of its file."""
    if data.count(b"PK\x01\x02") > _MAX_MEMBERS:
        raise InvalidInput.because(f"{name} is an archive of over {_MAX_MEMBERS:,} files.")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = {member.filename: member for member in archive.infolist()}
            size = sum(member.file_size for member in members.values())
            Allowance(len(data), limits, _ZIP_GROWTH).spend(size, name, "it unpacks")
            for path, member in members.items():
                # The other methods unpack without bound, as does a read that names no size.
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile("unusual compression")
                with archive.open(member) as file:
                    while chunk := file.read(_CHUNK_BYTES):
                        yield path, chunk
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise InvalidInput.because(f"{name} is a damaged zip archive: {quote(error)}.") from None
