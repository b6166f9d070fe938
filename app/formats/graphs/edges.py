"""What GraphML, GML and node-link JSON have in common: nodes and edges with attributes."""

from collections.abc import Iterable
from itertools import chain
from typing import Any, NamedTuple

from app.formats.assembly.directions import are_one_way
from app.formats.columns import match_columns, renamed, unit_stem
from app.formats.draft import Draft, Fields
from app.formats.graphs.nodes import Attributes, Node, add_nodes, headings_of
from app.formats.quantities import is_number
from app.formats.tables import link_speeds
from app.formats.tables.records import RecordReader
from app.formats.tables.remarks import note_unread
from app.formats.wording import Tally, as_sentence
from app.schema.faults import quote

_LABEL_ATTRIBUTES = ("LinkLabel", "LinkType", "LinkNote", "label")
_STRUCTURE = ("key", "source", "target")
# In the Topology Zoo these only spell out LinkSpeedRaw.
_SPELT_OUT = ("LinkSpeed", "LinkSpeedUnits")
_CAPTION_ATTRIBUTES = ("comment", "desc", "description", "note")
_FROM_LABEL = "the capacity of {} is from a label"
_MULTIPLIED = "the speed of {} is multiplied by the count in a label"
_NO_SPEED = "the label of {} is not read, as it is not one plain speed"
_OVERRULED = "the label of {} is not read, as the capacity is given too"


class Edge(NamedTuple):
    source: str
    target: str
    directed: bool
    attributes: Attributes


def directed_as_chosen(
    draft: Draft, name: str, edges: list[Edge], declared: bool | None
) -> list[Edge]:
    """The edges with the direction that the user chose, or that their mirrors show."""
    two_way = [(edge.source, edge.target) for edge in edges if not edge.directed]
    one_way = are_one_way(draft, name, two_way, declared)
    if one_way or draft.options.link_direction:
        return [edge._replace(directed=one_way) for edge in edges]
    return edges


def add_graph(
    draft: Draft, name: str, nodes: list[Node], edges: list[Edge], attributes: Attributes
) -> dict[str, str]:
    """Adds the nodes and links. Returns the id that each of the file's own keys of nodes got."""
    ids = add_nodes(draft, name, nodes)
    reader = _link_reader(draft, edges, attributes)
    labels_told = Tally()
    label_keys = [key for key in _LABEL_ATTRIBUTES if not renamed(key, draft.options.columns)]
    for edge in edges:
        source, target = (ids.get(end, end) for end in (edge.source, edge.target))
        origin = f"{name}, the edge from {quote(source)} to {quote(target)}"
        link: Fields = {"source": source, "target": target, **reader.read(edge.attributes, origin)}
        if told := _read_labels(link, edge.attributes, label_keys):
            labels_told.add(told[0], "link", quote(told[1]))
        if edge.directed:
            link["directed"] = True
        draft.add("links", link, origin)
    reader.note_assumptions(name)
    for kind, clause, label in labels_told:
        draft.notes.append(f"{name}: {clause} (first: {label}).")
        if kind in (_FROM_LABEL, _MULTIPLIED):
            draft.assumptions.append(as_sentence(clause))
    unread = {key: value for key, value in attributes.items() if not _states_unit(draft, key)}
    note_unread(draft, name, "the graph itself", unread)
    return ids


def _states_unit(draft: Draft, key: str) -> bool:
    return unit_stem(key, draft.options.columns) is not None


def _link_reader(draft: Draft, edges: list[Edge], graph: Attributes) -> RecordReader:
    renames = draft.options.columns
    present = headings_of(edge.attributes for edge in edges)
    handled = {*_STRUCTURE, *_LABEL_ATTRIBUTES}
    if "LinkSpeedRaw" in present or not _are_numbers(e.attributes.get("LinkSpeed") for e in edges):
        handled.update(_SPELT_OUT)
    headings = [key for key in present if key not in handled or renamed(key, renames)]
    columns = {
        key: column
        for key, column in match_columns(headings, "links", renames).items()
        if column.path[0] not in _STRUCTURE and (column.path != ("id",) or renamed(key, renames))
    }
    shared = dict(graph)
    if isinstance(graph.get("units"), dict):
        shared |= {f"{key} unit": unit for key, unit in shared.pop("units").items()}
    captions = [str(value) for key, value in graph.items() if key.lower() in _CAPTION_ATTRIBUTES]
    return RecordReader(draft, "links", headings, columns, shared=shared, captions=captions)


def _are_numbers(values: Iterable[Any]) -> bool:
    return all(is_number(str(value)) for value in values if value is not None)


def _read_labels(link: Fields, attributes: Attributes, keys: list[str]) -> tuple[str, str] | None:
    """Takes what an edge's labels say of its capacity. Returns what to tell, and of which label."""
    labels = {key: text for key in keys if (text := str(attributes.get(key) or "").strip())}
    if not labels:
        return None
    with_speed = (key for key in labels if link_speeds.mentions_speed(labels[key]))
    key = next(chain(with_speed, labels))
    label = labels[key]
    count, speed = link_speeds.count_and_speed(label, labels.values())
    if "capacity_mbps" in link:
        if speed != link["capacity_mbps"] or (count > 1 and "LinkSpeedRaw" not in attributes):
            return _OVERRULED, label
        link["capacity_mbps"] *= count
        return (_MULTIPLIED, label) if count > 1 else None
    is_name = key == "label" and link_speeds.may_be_name(label)
    if not speed or is_name or count > 1:
        return _NO_SPEED, label
    link["capacity_mbps"] = speed
    return _FROM_LABEL, label
