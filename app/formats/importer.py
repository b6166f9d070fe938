"""From files in any known format to a valid request or topology."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from app.formats.assembly.cables import join_cables
from app.formats.assembly.network_gaps import complete_network
from app.formats.assembly.reading import read_sources
from app.formats.assembly.sources import open_file
from app.formats.assembly.traffic_gaps import complete_traffic
from app.formats.descriptors.files import is_descriptor, is_link_prices
from app.formats.draft import Draft, Fields, Source
from app.formats.options import ImportOptions
from app.formats.readers import DETECTED_WITHIN, DOCUMENT, foreign_reader
from app.formats.syntax.archives import is_zip, without_gzip
from app.formats.syntax.documents import parse_document
from app.formats.syntax.text import decode_text, tidy_text
from app.formats.wording import counted, in_file
from app.schema.base import MAX_TEXT_LENGTH
from app.schema.faults import Fault, InvalidInput, child, listing, printable, quote
from app.schema.limits import DEFAULT_LIMITS, Limits
from app.schema.request import MAX_ASSUMPTIONS, Request
from app.schema.topology import Topology
from app.schema.validation import parse_request, parse_topology

_NO_OPTIONS = ImportOptions()
_GAP_FIELDS = ("/capacity_mbps", "/bandwidth_mbps")
_UNDEFINED = ("There is no ", "No node is labelled")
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
    opened = (open_file(printable(file.name), file.data, draft) for file in files)
    read_sources(draft, [source for sources in opened for source in sources])
    complete_network(draft)
    complete_traffic(draft)
    if not draft.is_request:
        _check_topology(draft)
        return Imported({"topology": _topology(draft)}, draft.notes)
    document = {
        **{key: value for key, value in draft.settings.items() if key == "name"},
        "topology": _topology(draft),
        "vnfs": draft.fields("vnfs"),
        "demands": draft.fields("demands"),
        **draft.settings,
    }
    _add_assumptions(draft, document)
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
    name, draft = "the body", Draft(options, limits)
    if is_zip(data):
        sources = open_file(name, data, draft)
    else:
        text = decode_text(without_gzip(data, name, limits), name, options.encoding)
        is_own = (
            options == _NO_OPTIONS
            and DOCUMENT.recognizes(Source(name, text))
            and not is_descriptor(Source(name, text[:DETECTED_WITHIN]))
        )
        if is_own and (own := _own_topology(parse_document(text, name, limits), limits)):
            return ImportedTopology(own, [])
        sources = [Source(name, tidy_text(text))]
    for source in sources:
        start = source._replace(text=source.text[:DETECTED_WITHIN])
        if source.package or (is_descriptor(start) and not is_link_prices(start)):
            raise InvalidInput.because(f"{name} describes services or their prices, not a network.")
    read_sources(draft, sources)
    complete_network(draft)
    join_cables(draft)
    return ImportedTopology(_check_topology(draft), draft.notes)


def _own_topology(document: object, limits: Limits) -> Topology | None:
    """A topology in our own format is taken strictly as it is, like one inside a request."""
    if isinstance(document, dict):
        if document.keys() == {"topology"}:
            return parse_topology(document["topology"], limits, "/topology")
        if "topology" in document or foreign_reader(document):
            return None
    return parse_topology(document, limits)


def _add_assumptions(draft: Draft, document: Fields) -> None:
    """Those of a request that is imported again come first."""
    earlier = document.get("assumptions", [])
    if not draft.assumptions or not isinstance(earlier, list):
        return
    own = dict.fromkeys(each[:MAX_TEXT_LENGTH] for each in draft.assumptions)
    sentences = earlier + [each for each in own if each not in earlier]
    if len(sentences) > MAX_ASSUMPTIONS:
        more = len(sentences) - MAX_ASSUMPTIONS + 1
        sentences[MAX_ASSUMPTIONS - 1 :] = [f"There are {more:,} more assumptions."]
    document["assumptions"] = sentences


def _topology(draft: Draft) -> Fields:
    return {"nodes": draft.fields("nodes"), "links": draft.fields("links")}


def _check_topology(draft: Draft) -> Topology:
    """For an import that yields a topology alone."""
    for key in draft.settings.keys() - Request.model_fields.keys():
        fault = Fault(child("", key), f"There is no field {quote(key)}.")
        draft.faults.add(fault.pointer, in_file(fault, draft.setting_files[key]).detail)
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

    files = {child("", key): file for key, file in draft.setting_files.items()}
    told: set[str] = set()
    uses = _uses_of_undefined(draft, refusal.faults)
    for fault in refusal.faults:
        is_gap = fault.pointer.endswith(_GAP_FIELDS) and fault.detail.endswith("is required.")
        if is_gap or fault.detail in told:  # a gap is reported with the flag that fills it
            continue
        if count := len(uses.get(fault.detail, ())):
            told.add(fault.detail)
            more = f" It is named in {counted(count - 1, 'more place')}." if count > 1 else ""
            is_vnf = fault.detail.startswith("There is no VNF")
            advice = " Define it with --vnf, or in a table of VNFs." if is_vnf else ""
            fault = Fault(fault.pointer, fault.detail + more + advice)
        if _ENTRY_POINTER.match(fault.pointer):
            fault = Fault("", _ENTRY_POINTER.sub(place, str(fault)))
        elif file := files.get("/".join(fault.pointer.split("/")[:2])):
            fault = in_file(fault, file)
        draft.faults.add(fault.pointer, fault.detail)


def _uses_of_undefined(draft: Draft, faults: list[Fault]) -> dict[str, set[str]]:
    """A name that nothing defines is one slip, however many rows use it. These are its places."""
    entries = {str(part): listed for part, listed in draft.entries.items()}
    uses: dict[str, set[str]] = defaultdict(set)
    for fault in faults:
        if fault.detail.startswith(_UNDEFINED) and (at := _ENTRY_POINTER.match(fault.pointer)):
            uses[fault.detail].add(entries[at[1]][int(at[2])].origin)
    return uses
