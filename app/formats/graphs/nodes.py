"""The nodes of a graph file: their names, their places and their other attributes."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from app.formats.assembly.latencies import is_on_globe
from app.formats.columns import heading_of, match_columns, renamed
from app.formats.draft import Draft, Fields
from app.formats.quantities import is_number
from app.formats.tables.records import RecordReader
from app.formats.tables.remarks import is_blank
from app.formats.wording import counted
from app.schema.faults import quote

Attributes = dict[str, Any]
Node = tuple[str, Attributes]
"""The file's own key of a node, and its attributes."""

# igraph keeps the names of a graph from networkx in the last two.
_NAME_ATTRIBUTES = ("label", "name", "_nx_name", "igraphnxname")
_NUMBER_KEY = re.compile(r"n?\d+(::n?\d+)*|\d+\.0|-\d+")  # Cytoscape counts down from -1
_WORD_AND_NUMBER_KEY = re.compile(r"(?:n|v|node|vertex|_)[_ -]?(\d+)", re.IGNORECASE)
# The layouts of networkx keep within this distance of the origin.
_LAYOUT_REACH = 1.5


def headings_of(records: Iterable[Attributes]) -> list[str]:
    return list(dict.fromkeys(key for record in records for key in record))


def add_nodes(draft: Draft, name: str, nodes: list[Node]) -> dict[str, str]:
    """Returns the id that each key got."""
    renames = draft.options.columns
    present = headings_of(attributes for _, attributes in nodes)
    chosen = heading_of(match_columns(present, "nodes", renames), "id")
    chosen = chosen if chosen and renamed(chosen, renames) else None
    named_by = [key for key in _NAME_ATTRIBUTES if key in present and not renamed(key, renames)]
    ids = _node_ids(draft, name, nodes, [chosen] if chosen else named_by, bool(chosen))
    headings = [key for key in present if not _only_repeats_ids(key, nodes, ids)]
    columns = match_columns([*headings, *named_by], "nodes", renames)
    columns = {key: column for key, column in columns.items() if column.path != ("id",)}
    places = {} if heading_of(columns, "position", "lat") else _read_pos(draft, name, nodes)
    headings = [key for key in headings if key != chosen and not (places and key == "pos")]
    draft.headings.update(present)
    reader = RecordReader(draft, "nodes", headings, columns)
    added = []
    for key, attributes in nodes:
        origin = f"{name}, node {quote(key)}"
        added.append({"id": ids[key], **places.get(key, {}), **reader.read(attributes, origin)})
        draft.add("nodes", added[-1], origin)
    reader.note_assumptions(name)
    _drop_false_places(draft, name, added)
    return ids


def _only_repeats_ids(heading: str, nodes: list[Node], ids: dict[str, str]) -> bool:
    """Tells whether an attribute holds nothing but the nodes' keys, or the names in their ids."""
    if heading != "id" and heading not in _NAME_ATTRIBUTES:
        return False
    texts = ((key, _label(attributes, [heading])) for key, attributes in nodes)
    return all(text in ("", key) or ids[key] in (text, f"{text}-{key}") for key, text in texts)


def _node_ids(
    draft: Draft, name: str, nodes: list[Node], named_by: list[str], is_chosen: bool
) -> dict[str, str]:
    """Where a file only numbers its nodes, their labels make better ids."""
    keys = {key: key for key, _ in nodes}
    if not is_chosen and not _are_numbered(keys):
        return keys
    labels = {key: _label(attributes, named_by) or key for key, attributes in nodes}
    uses = Counter(labels.values())
    ids = {key: label if uses[label] == 1 else f"{label}-{key}" for key, label in labels.items()}
    repeats = [key for key, label in labels.items() if uses[label] > 1]
    if len(set(ids.values())) < len(ids):
        example = quote(labels[repeats[0]])
        draft.notes.append(f"{name}: labels such as {example} clash, so nodes keep their numbers.")
        return keys
    if repeats:
        draft.notes.append(
            f"{name}: {counted(len(repeats), 'node')} share a label with another, "
            f"and have their number added, as in {quote(ids[repeats[0]])}."
        )
    if key := next((key for key in ids if ids[key] != key), None):
        draft.notes.append(f"{name}: nodes go by their names: {quote(key)} is {quote(ids[key])}.")
    return ids


def _are_numbered(keys: Iterable[str]) -> bool:
    """A person who names nodes `v1` and `v2` means these names. Only a tool begins at `v0`."""
    worded = [_WORD_AND_NUMBER_KEY.fullmatch(key) for key in keys]
    from_zero = all(worded) and any(match and match[1] == "0" for match in worded)
    return from_zero or all(map(_NUMBER_KEY.fullmatch, keys))


def _label(attributes: Attributes, named_by: list[str]) -> str:
    labels = (attributes.get(key) for key in named_by)
    return next((str(label).strip() for label in labels if not is_blank(label)), "")


def _read_pos(draft: Draft, name: str, nodes: list[Node]) -> dict[str, Fields]:
    """The positions that `pos` gives as [longitude, latitude], unless it holds a drawing."""
    pairs = {key: each["pos"] for key, each in nodes if _is_pair(each.get("pos"))}
    if not pairs or renamed("pos", draft.options.columns):
        return {}
    axes = [axis for pair in pairs.values() for axis in pair]
    example = quote(next(iter(pairs.values())))
    is_grid = all(isinstance(axis, int) for axis in axes)
    if is_grid or max(map(abs, axes)) <= _LAYOUT_REACH:
        return {}
    if not all(is_on_globe(lat, lon) for lon, lat in pairs.values()):
        return {}
    draft.assume(
        "The nodes' `pos` is taken as longitude and latitude.",
        f"{name}: 'pos' is read as longitude and latitude (first: {example}).",
    )
    return {key: {"position": {"lat": lat, "lon": lon}} for key, (lon, lat) in pairs.items()}


def _is_pair(value: object) -> bool:
    return (
        isinstance(value, list)
        and len(value) == 2
        and all(type(axis) in (int, float) and is_number(str(axis)) for axis in value)
    )


def _drop_false_places(draft: Draft, name: str, nodes: list[Fields]) -> None:
    placed = [node for node in nodes if "position" in node]
    pairs = [(node, [node["position"].get(axis) for axis in ("lat", "lon")]) for node in placed]
    if stray := next((node for node, at in pairs if _is_pair(at) and not is_on_globe(*at)), None):
        draft.notes.append(
            f"{name}: its coordinates are left out, as they are not places on the globe "
            f"(node {quote(stray['id'])} is at {quote(stray['position'])})."
        )
    elif placed := [node for node, at in pairs if None in at]:
        draft.notes.append(
            f"{name}: the position of {counted(len(placed), 'node')} is left out, as it lacks a "
            f"latitude or a longitude (first: {quote(placed[0]['id'])})."
        )
    for node in placed:
        del node["position"]
