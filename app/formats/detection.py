"""Telling a file's format by its content."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from app.formats import bari, wuerzburg
from app.formats.documents import parse_document
from app.formats.draft import Draft, Source
from app.formats.gml import is_gml, read_gml
from app.formats.graphml import read_graphml
from app.formats.native import read_native
from app.formats.node_link import is_node_link, read_node_link
from app.formats.sndlib import is_sndlib, read_sndlib, read_sndlib_xml
from app.formats.tables import is_table, read_table
from app.formats.xml_text import has_root
from app.schema.faults import InvalidInput

_DOCUMENT_START = re.compile(
    r"""[{\[]|//|/\*|---|%YAML|["']?(name|topology|nodes|links|edges|vnfs|demands|rules|routing"""
    r"""|objective|solver|current|max_latency_ms|directed|multigraph|graph)["']?\s*:(\s|$)"""
)


class Format(NamedTuple):
    name: str
    recognizes: Callable[[Source], bool]
    read: Callable[[Source, Draft], None]
    turn: int = 0
    """Files are read by turn: some build on what the others gave."""


def is_document(source: Source) -> bool:
    first_line = next((line for _, line in source.lines()), "")
    return _DOCUMENT_START.match(first_line) is not None


def _read_document(source: Source, draft: Draft) -> None:
    document = parse_document(source.text, source.name, draft.limits)
    if not isinstance(document, dict):
        raise InvalidInput.because(f"{source.name} must hold an object, such as a topology.")
    (read_node_link if is_node_link(document) else read_native)(source.name, document, draft)


DOCUMENT = Format("JSON or YAML", is_document, _read_document)
BARI_TRAFFIC = Format("Bari traffic", bari.is_traffic, bari.read_traffic, turn=2)
# The first that recognizes a file reads it, so the more particular ones come first.
_FORMATS = (
    Format("GraphML", partial(has_root, "graphml"), read_graphml),
    Format("SNDlib XML", partial(has_root, "network"), read_sndlib_xml),
    Format("a Würzburg VNF library", wuerzburg.is_library, wuerzburg.read_library, turn=1),
    DOCUMENT,
    Format("GML", is_gml, read_gml),
    Format("SNDlib native", is_sndlib, read_sndlib),
    Format("a Bari topology", bari.is_topology, bari.read_topology),
    Format("a Würzburg topology", wuerzburg.is_topology, wuerzburg.read_topology),
    Format("a CSV table", is_table, read_table),
    Format("a Bari middlebox spec", bari.is_middlebox_spec, bari.read_middlebox_spec),
    BARI_TRAFFIC,
    Format("Würzburg requests", wuerzburg.is_requests, wuerzburg.read_requests, turn=2),
)


def detect(source: Source) -> Format:
    start = source._replace(text=source.text[:100_000])
    for candidate in _FORMATS:
        if candidate.recognizes(start):
            return candidate
    if source.name.lower().endswith((".json", ".yaml", ".yml")):
        return DOCUMENT
    raise InvalidInput.because(
        f"{source.name} is in no known format: GraphML, GML, SNDlib, node-link JSON, our own JSON "
        "or YAML, Bari, Würzburg, or CSV. A CSV table needs a header row with a column `id` "
        "(nodes), or with the columns `source` and `target` (links and demands)."
    )
