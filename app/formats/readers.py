"""The table of readers, and telling by a file's content which one is its own."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from app.formats.columns import Renames
from app.formats.descriptors import files
from app.formats.draft import Draft, Fields, Source
from app.formats.graphs.gml import is_gml, read_gml
from app.formats.graphs.graphml import read_graphml
from app.formats.graphs.ietf import is_ietf, is_ietf_xml, read_ietf, read_ietf_xml
from app.formats.graphs.node_link import is_node_link, read_node_link
from app.formats.native import read_native
from app.formats.research import bari, wuerzburg
from app.formats.research.sndlib import is_sndlib, is_sndlib_xml, read_sndlib, read_sndlib_xml
from app.formats.syntax.documents import parse_document
from app.formats.syntax.xml_text import has_root, is_xml, load_xml
from app.formats.tables.lists import is_table, read_table
from app.formats.tables.matrices import is_matrix, read_matrix
from app.formats.wording import in_file
from app.schema.faults import InvalidInput, quote

DETECTED_WITHIN = 100_000
"""The characters of a file by which its format is told."""
_DOCUMENT_START = re.compile(
    r"""[{\[]|//|/\*|---|%YAML|["']?(name|topology|nodes|links|edges|vnfs|demands|rules|routing"""
    r"""|objective|solver|current|max_latency_ms|directed|multigraph|graph|adjacency"""
    r"""|(ietf-network:)?networks)["']?\s*:(\s|$)"""
)


class Format(NamedTuple):
    name: str
    recognizes: Callable[[Source], bool]
    read: Callable[[Source, Draft], None]
    turn: int = 0
    """Files are read by turn: some build on what the others gave."""
    adds_entries: bool = True
    """False where a file tells its entries only together with the others."""


def is_document(source: Source) -> bool:
    first_line = next((line for _, line in source.lines()), "")
    return _DOCUMENT_START.match(first_line) is not None


def _read_document(source: Source, draft: Draft) -> None:
    try:
        document = parse_document(source.text, source.name, draft.limits)
    except InvalidInput as refusal:
        faults = refusal.faults
        raise InvalidInput(in_file(f, source.name) if f.pointer else f for f in faults) from None
    if not isinstance(document, dict):
        raise InvalidInput.because(f"{source.name} must hold an object, such as a topology.")
    (foreign_reader(document) or read_native)(source.name, document, draft)


def _refuse_xml(source: Source, draft: Draft) -> None:
    raise InvalidInput.because(
        f"{source.name} is XML with the root {quote(load_xml(source, draft.limits).tag)}, but in "
        "no known format: GraphML, SNDlib or RFC 8345."
    )


def foreign_reader(document: Fields) -> Callable[[str, Fields, Draft], None] | None:
    """The reader of a JSON or YAML document that is not in our own format."""
    if is_node_link(document):
        return read_node_link
    return read_ietf if is_ietf(document) else None


DOCUMENT = Format("JSON or YAML", is_document, _read_document)
BARI_TRAFFIC = Format("Bari traffic", bari.is_traffic, bari.read_traffic, turn=2)
_MATRIX = Format("a traffic matrix", is_matrix, read_matrix, turn=2)
_descriptor = partial(Format, adds_entries=False)


def _formats(source: Source, renames: Renames) -> tuple[Format, ...]:
    """The first that recognizes a file reads it, so the more particular ones come first."""
    table = Format("a CSV table", partial(is_table, renames), read_table)
    if source.rows is not None:
        return _MATRIX, table._replace(name="a table")
    return (
        Format("GraphML", partial(has_root, "graphml"), read_graphml),
        Format("RFC 8345 XML", is_ietf_xml, read_ietf_xml),
        Format("SNDlib XML", is_sndlib_xml, read_sndlib_xml),
        Format("other XML", is_xml, _refuse_xml),
        Format("a Würzburg VNF library", wuerzburg.is_library, wuerzburg.read_library, turn=1),
        _descriptor("SOL001 (TOSCA)", files.is_sol001, files.read_sol001),
        _descriptor("OSM's older descriptors", files.is_old_osm, files.read_old_osm),
        _descriptor("SOL006", files.is_sol006, files.read_sol006),
        _descriptor("OSM's prices of links", files.is_link_prices, files.read_link_prices),
        _descriptor("OSM's prices of VNFs", files.is_vnf_prices, files.read_vnf_prices),
        DOCUMENT,
        Format("GML", is_gml, read_gml),
        Format("SNDlib native", is_sndlib, read_sndlib),
        Format("a Bari topology", bari.is_topology, bari.read_topology),
        Format("a Würzburg topology", wuerzburg.is_topology, wuerzburg.read_topology),
        _MATRIX,
        table,
        Format("a Bari middlebox spec", bari.is_middlebox_spec, bari.read_middlebox_spec),
        BARI_TRAFFIC,
        Format("Würzburg requests", wuerzburg.is_requests, wuerzburg.read_requests, turn=2),
    )


def detect(source: Source, renames: Renames) -> Format:
    start = source._replace(text=source.text[:DETECTED_WITHIN])
    for candidate in _formats(source, renames):
        if candidate.recognizes(start):
            return candidate
    if source.name.lower().removesuffix(".gz").endswith((".json", ".yaml", ".yml")):
        return DOCUMENT
    raise InvalidInput.because(
        f"{source.name} is in no known format: GraphML, GML, SNDlib, node-link JSON, RFC 8345, "
        "our own JSON or YAML, a descriptor or price list, Bari, Würzburg, a traffic matrix, or a "
        "table. A table needs a header row with a column `id` (nodes), or with the columns "
        "`source` and `target` (links and demands); --column maps other names to these. A matrix "
        "needs the same names above its columns and before its rows."
    )
