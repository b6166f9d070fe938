"""What GraphML, GML and node-link JSON have in common: nodes and edges with attributes."""

import re
from collections import Counter
from typing import Any, NamedTuple

from app.formats.columns import RecordReader, match_columns
from app.formats.draft import Draft, Fields, Part, counted
from app.formats.link_speeds import speed_in_words
from app.schema.faults import quote

Attributes = dict[str, Any]
_NAME_ATTRIBUTES = ("label", "name")
_SPEED_ATTRIBUTES = ("LinkLabel", "LinkType", "LinkNote", "label")
_STRUCTURE = {"id", "key", "source", "target", "LinkSpeed", "LinkSpeedUnits"}


class Edge(NamedTuple):
    source: str
    target: str
    directed: bool
    attributes: Attributes


def add_graph(
    draft: Draft, name: str, nodes: list[tuple[str, Attributes]], edges: list[Edge]
) -> None:
    ids = _node_ids(draft, name, nodes)
    headings = _headings([attributes for _, attributes in nodes])
    reader = _reader(draft, "nodes", headings)
    for key, attributes in nodes:
        origin = f"{name}, node {quote(key)}"
        draft.add("nodes", {"id": ids[key], **reader.read(attributes, origin)}, origin)
    reader.note_assumptions(name, "nodes", headings)
    _add_links(draft, name, ids, edges)


def _headings(records: list[Attributes]) -> list[str]:
    headings = dict.fromkeys(key for record in records for key in record)
    return [key for key in headings if key not in _STRUCTURE and key not in _SPEED_ATTRIBUTES]


def _reader(draft: Draft, part: Part, headings: list[str]) -> RecordReader:
    columns = match_columns(headings, part).items()
    return RecordReader(draft, {key: col for key, col in columns if col.path[0] not in _STRUCTURE})


def _node_ids(draft: Draft, name: str, nodes: list[tuple[str, Attributes]]) -> dict[str, str]:
    """Where a file only numbers its nodes, their labels make better ids."""
    if not all(re.fullmatch(r"n?\d+", key) for key, _ in nodes):
        return {key: key for key, _ in nodes}
    labels = {key: _label(attributes) or key for key, attributes in nodes}
    uses = Counter(labels.values())
    ids = {key: label if uses[label] == 1 else f"{label}-{key}" for key, label in labels.items()}
    if len(set(ids.values())) < len(ids):
        return {key: key for key in ids}
    if repeats := [ids[key] for key, label in labels.items() if uses[label] > 1]:
        draft.notes.append(
            f"{name}: {counted(len(repeats), 'node')} share a label with another, "
            f"and have their number added, as in {quote(repeats[0])}."
        )
    return ids


def _label(attributes: Attributes) -> str:
    labels = (attributes.get(key) for key in _NAME_ATTRIBUTES)
    return next((str(label).strip() for label in labels if label is not None), "")


def _add_links(draft: Draft, name: str, ids: dict[str, str], edges: list[Edge]) -> None:
    headings = _headings([edge.attributes for edge in edges])
    reader = _reader(draft, "links", headings)
    from_words = 0
    for edge in edges:
        source, target = (ids.get(end, end) for end in (edge.source, edge.target))
        origin = f"{name}, the edge from {quote(source)} to {quote(target)}"
        link: Fields = {"source": source, "target": target, **reader.read(edge.attributes, origin)}
        if "capacity_mbps" not in link and (speed := _stated_speed(edge.attributes)):
            link["capacity_mbps"] = speed
            from_words += 1
        if edge.directed:
            link["directed"] = True
        draft.add("links", link, origin)
    reader.note_assumptions(name, "links", headings)
    if from_words:
        draft.notes.append(
            f"{name}: the capacity of {counted(from_words, 'link')} is from a label."
        )


def _stated_speed(attributes: Attributes) -> float | None:
    texts = (attributes.get(key) for key in _SPEED_ATTRIBUTES)
    speeds = (speed_in_words(text) for text in texts if isinstance(text, str))
    return next(filter(None, speeds), None)
