"""The descriptors in a CSAR or in an OSM package. Nothing is written to disk, or fetched."""

import posixpath
import re
from collections.abc import Iterable

from app.formats.descriptors.files import is_descriptor, is_package_index, is_sol001, load
from app.formats.descriptors.tosca_templates import imported_paths
from app.formats.draft import Draft, Source
from app.formats.syntax.text import decode_text, tidy_text
from app.formats.wording import counted
from app.schema.faults import InvalidInput, listing, printable, quote

_INDEX = "TOSCA-Metadata/TOSCA.meta"
_ENTRIES = re.compile(r"^(Entry|Other)-Definitions[ \t]*:(.*(?:\n[ \t]+\S.*)*)", re.MULTILINE)
_SUFFIXES = (".yaml", ".yml", ".json")


def open_package(name: str, members: Iterable[tuple[str, bytes]], draft: Draft) -> list[Source]:
    """The descriptors among an archive's files, if it has any. Raises InvalidInput."""
    files: dict[str, bytes] = {}
    for written, data in members:
        path = posixpath.normpath(written.replace("\\", "/")).lstrip("/")
        if posixpath.basename(path).startswith("._"):  # what macOS adds to each file
            continue
        if files.setdefault(path, data) != data:
            raise InvalidInput.because(f"{name} holds two files named {quote(path)}.")

    def opened(path: str) -> Source:
        shown = f"{name}/{printable(path)}"
        text = tidy_text(decode_text(files[path], shown, draft.options.encoding))
        return Source(shown, text, package=name)

    indexes = [path for path in files if path.endswith(_INDEX) and path.count("/") <= 2]
    if indexes:
        waiting = [path for index in indexes for path in _entries(index, opened(index), files)]
    else:
        tops = (path for path in files if path.count("/") <= 1 and path.lower().endswith(_SUFFIXES))
        waiting = [path for path in tops if files[path].strip() and is_descriptor(opened(path))]
    sources: dict[str, Source] = {}
    for path in waiting:  # it grows as imports are found
        if path in files and path not in sources:
            sources[path] = opened(path)
            if is_sol001(sources[path]):
                waiting += imported_paths(load(sources[path], draft), path)
    others = [quote(path) for path in files if path not in sources and path not in indexes]
    if sources and others:
        draft.notes.append(f"{name}: {counted(len(others), 'file')} not read: {listing(others)}.")
    return list(sources.values())


def _entries(path: str, index: Source, files: dict[str, bytes]) -> list[str]:
    paths = [posixpath.normpath(path.removesuffix(_INDEX) + each) for each in _named_in(index)]
    for entry in paths:
        if entry not in files:
            raise InvalidInput.because(f"{index.name} names {quote(entry)}, which is missing.")
    return paths


def _named_in(index: Source) -> list[str]:
    fields = dict(_ENTRIES.findall(index.text))
    if not fields.get("Entry", "").strip():
        raise InvalidInput.because(f"{index.name} has no `Entry-Definitions`.")
    return [fields["Entry"].strip(), *fields.get("Other", "").replace(",", " ").split()]


def without_indexes(sources: list[Source], draft: Draft) -> list[Source]:
    """The TOSCA.meta of an unpacked CSAR only names a file, which must be given too."""
    given = {posixpath.basename(source.name.replace("\\", "/")) for source in sources}
    indexes = [source for source in sources if is_package_index(source)]
    for index in indexes:
        for entry in _named_in(index):
            if posixpath.basename(entry) not in given:
                raise InvalidInput.because(
                    f"{index.name} names {quote(entry)}, which is missing. Give it and the files "
                    "that it imports, or the whole package."
                )
        draft.notes.append(f"{index.name}: left out, as it only names other files.")
    return [source for source in sources if source not in indexes]
