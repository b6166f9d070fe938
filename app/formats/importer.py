"""From files in any known format to a valid request or topology."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from app.formats.archives import without_gzip
from app.formats.detection import BARI_TRAFFIC, DOCUMENT, detect
from app.formats.documents import parse_document
from app.formats.draft import PARTS, Draft, Fields, Source, counted
from app.formats.network_gaps import complete_network
from app.formats.node_link import is_node_link
from app.formats.options import ImportOptions
from app.formats.text import decode_text, tidy_text
from app.formats.traffic_gaps import complete_traffic
from app.schema.faults import Fault, InvalidInput, child, listing, printable, quote
from app.schema.limits import DEFAULT_LIMITS, Limits
from app.schema.request import Request
from app.schema.topology import Topology
from app.schema.validation import parse_request, parse_topology

_NO_OPTIONS = ImportOptions()
_GAP_FIELDS = ("/capacity_mbps", "/bandwidth_mbps")
_ENTRY_POINTER = re.compile(r"(?<![\w/])(?:/topology)?/(nodes|links|vnfs|demands)/(\d+)([\w/]*)")


class SourceFile(NamedTuple):
    name: str
    data: bytes


class Imported(NamedTuple):
    document: Fields
    """A valid request; or, with no demands, `{"topology": ...}`."""
    notes: list[str]


class ImportedTopology(NamedTuple):
    topology: Topology
    notes: list[str]


def import_files(
    files: Sequence[SourceFile],
    options: ImportOptions = _NO_OPTIONS,
    limits: Limits = DEFAULT_LIMITS,
    notes: list[str] | None = None,
) -> Imported:
    """Raises InvalidInput. A list given as `notes` then holds what was noted until the refusal."""
    draft = Draft(options, limits, notes=[] if notes is None else notes)
    _read_files(draft, [_decoded(file, options, limits) for file in files])
    complete_network(draft)
    complete_traffic(draft)
    if not draft.entries["demands"]:
        _check_topology(draft)
        return Imported({"topology": _topology(draft)}, draft.notes)
    document = {
        **{key: value for key, value in draft.settings.items() if key == "name"},
        "topology": _topology(draft),
        "vnfs": draft.fields("vnfs"),
        "demands": draft.fields("demands"),
        **draft.settings,
    }
    try:
        parse_request(document, limits)
    except InvalidInput as refusal:
        _report(draft, refusal)
    draft.faults.raise_any()
    return Imported(document, draft.notes)


def import_topology(
    data: bytes, options: ImportOptions = _NO_OPTIONS, limits: Limits = DEFAULT_LIMITS
) -> ImportedTopology:
    """The network in one file. Raises InvalidInput."""
    data = without_gzip(data, "the body", limits)
    source = Source("the body", decode_text(data, "the body", options.encoding))
    if options == _NO_OPTIONS and DOCUMENT.recognizes(source):
        document = parse_document(source.text, source.name, limits)
        if (own := _own_topology(document, limits)) is not None:
            return ImportedTopology(own, [])
    draft = Draft(options, limits)
    _read_files(draft, [source._replace(text=tidy_text(source.text))])
    complete_network(draft)
    return ImportedTopology(_check_topology(draft), draft.notes)


def _own_topology(document: object, limits: Limits) -> Topology | None:
    """A topology in our own format is taken strictly as it is, like one inside a request."""
    if isinstance(document, dict):
        if document.keys() == {"topology"}:
            return parse_topology(document["topology"], limits, "/topology")
        if "topology" in document or is_node_link(document):
            return None
    return parse_topology(document, limits)


def _decoded(file: SourceFile, options: ImportOptions, limits: Limits) -> Source:
    name = printable(file.name)
    data = without_gzip(file.data, name, limits)
    return Source(name, tidy_text(decode_text(data, name, options.encoding)))


def _read_files(draft: Draft, sources: list[Source]) -> None:
    formats = [detect(source) for source in sources]
    for source, form in sorted(zip(sources, formats, strict=True), key=lambda pair: pair[1].turn):
        draft.reading, first_note = source.name, len(draft.notes)
        before = {part: len(draft.entries[part]) for part in PARTS}
        form.read(source, draft)
        gains = [
            counted(gain, "VNF" if part == "vnfs" else part.removesuffix("s"))
            for part in PARTS
            if (gain := len(draft.entries[part]) - before[part])
        ]
        summary = f"{source.name}: read as {form.name}; {listing(gains) or 'no entries'}."
        draft.notes.insert(first_note, summary)
    options = draft.options
    if BARI_TRAFFIC not in formats and (options.snapshot is not None or options.snapshot_seconds):
        draft.refuse("--snapshot and --snapshot-seconds", "none of the files is Bari traffic")
    if not draft.entries["nodes"] and not draft.entries["links"]:
        draft.faults.add("", "There is no network: give a topology, or a table of links, too.")
    draft.faults.raise_any()


def _topology(draft: Draft) -> Fields:
    return {"nodes": draft.fields("nodes"), "links": draft.fields("links")}


def _check_topology(draft: Draft) -> Topology:
    """For an import that yields a topology alone."""
    for key in draft.settings.keys() - Request.model_fields.keys():
        draft.faults.add(child("", key), f"There is no field {quote(key)}.")
    others = [part for part in ("vnfs", "demands") if draft.entries[part]] + list(draft.settings)
    if others:
        draft.notes.append(f"This is a topology alone; left out: {listing(others)}.")
    try:
        topology = parse_topology(_topology(draft), draft.limits, "/topology")
    except InvalidInput as refusal:
        _report(draft, refusal)
    draft.faults.raise_any()
    return topology


def _report(draft: Draft, refusal: InvalidInput) -> None:
    """Adds the faults of the assembled document, at the places where the user wrote them."""
    entries = {str(part): listed for part, listed in draft.entries.items()}

    def place(pointer: re.Match[str]) -> str:
        listed, index, field = entries[pointer[1]], int(pointer[2]), pointer[3].lstrip("/")
        if index >= len(listed):
            return pointer[0]
        return listed[index].origin + (f", {field}" if field else "")

    for fault in refusal.faults:
        is_gap = fault.pointer.endswith(_GAP_FIELDS) and fault.detail.endswith("is required.")
        if _ENTRY_POINTER.match(fault.pointer):
            fault = Fault("", _ENTRY_POINTER.sub(place, str(fault)))
        if not is_gap:  # already reported, with the flag that fills it
            draft.faults.add(fault.pointer, fault.detail)
