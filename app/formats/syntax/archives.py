"""Unpacking gzip files, workbooks and packages in memory, within an allowance."""

import gzip
import io
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from operator import itemgetter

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


def is_tar(data: bytes) -> bool:
    return data.startswith((b"ustar\0", b"ustar  \0"), 257)


def without_gzip(data: bytes, name: str, limits: Limits) -> bytes:
    """The same as `gunzipped`, where only one file will do."""
    if is_tar(content := gunzipped(data, name, limits)):
        raise InvalidInput.because(f"{name} is a tar archive; unpack it, and give its files.")
    return content


def gunzipped(data: bytes, name: str, limits: Limits) -> bytes:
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
    if is_packed(content):
        raise InvalidInput.because(f"{name} is an archive within an archive; unpack it first.")
    return content


def tar_files(data: bytes, name: str) -> Iterator[tuple[str, bytes]]:
    """The path and content of each plain file. Links are not followed."""
    try:
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            spent = 0
            for count, member in enumerate(archive, start=1):
                if count > _MAX_MEMBERS:
                    raise _too_many_files(name)
                # A sparse or overlapping file would unpack to more than the archive holds.
                spent += member.size
                if member.size < 0 or spent > len(data):
                    raise tarfile.ReadError("its files are larger than itself")
                if member.isfile() and (file := archive.extractfile(member)):
                    yield member.name, file.read()
    except (tarfile.TarError, ValueError, IndexError, OverflowError, RecursionError) as error:
        raise InvalidInput.because(f"{name} is a damaged tar archive: {quote(error)}.") from None


def zip_paths(data: bytes, name: str) -> list[str]:
    with _opened_zip(data, name) as archive:
        return archive.namelist()


def zip_files(data: bytes, name: str, limits: Limits) -> Iterator[tuple[str, bytes]]:
    """The path and content of each file that is not empty."""
    for path, chunks in groupby(zip_chunks(data, name, limits), key=itemgetter(0)):
        yield path, b"".join(chunk for _, chunk in chunks)


def zip_chunks(data: bytes, name: str, limits: Limits) -> Iterator[tuple[str, bytes]]:
    """The content of a zip archive in pieces, each with the path of its file."""
    with _opened_zip(data, name) as archive:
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


@contextmanager
def _opened_zip(data: bytes, name: str) -> Iterator[zipfile.ZipFile]:
    if data.count(b"PK\x01\x02") > _MAX_MEMBERS:
        raise _too_many_files(name)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError) as error:
        raise InvalidInput.because(f"{name} is a damaged zip archive: {quote(error)}.") from None


def _too_many_files(name: str) -> InvalidInput:
    return InvalidInput.because(f"{name} is an archive of over {_MAX_MEMBERS:,} files.")
