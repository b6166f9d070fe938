"""Graphs in JSON: the node-link and adjacency forms of networkx, and those of D3 and TopoHub."""

from collections import Counter
from difflib import get_close_matches
from typing import Any

from app.formats.assembly.directions import are_one_way
from app.formats.columns import heading_of, match_columns
from app.formats.draft import Draft, Fields
from app.formats.graphs.edges import Edge, add_graph
from app.formats.graphs.nodes import Attributes, Node, headings_of
from app.formats.tables.records import RecordReader
from app.formats.vocabulary import SIDE_FIELDS
from app.schema import topology
from app.schema.faults import InvalidInput, child, quote
from app.schema.request import Request

_EDGE_LISTS = ("edges", "links", "adjacency")
_GRAPH_KEYS = {"directed", "multigraph", "graph", "edges", "adjacency"}
_OWN_FIELDS = {*topology.Node.model_fields, *topology.Link.model_fields} - SIDE_FIELDS
_MOST_KEYS_COMPARED = 100


def is_node_link(document: Fields) -> bool:
    """Our own topologies have `nodes` and `links` too, and a slip must not make one a graph."""
    if "nodes" not in document:
        return False
    if _GRAPH_KEYS & document.keys():
        return True
    nodes, links = document["nodes"], document.get("links")
    if not (nodes and links and isinstance(nodes, list) and isinstance(links, list)):
        return False
    if document.keys() & (Request.model_fields.keys() - {"name"}):
        return False
    keys = headings_of(record for record in (*nodes, *links) if isinstance(record, dict))
    if "capacity_mbps" in keys:
        return False
    foreign = [key for key in keys if key not in _OWN_FIELDS][:_MOST_KEYS_COMPARED]
    unknown = set(foreign) - match_columns(foreign, "links", {}).keys()
    return bool(foreign) and not any(
        get_close_matches(key[:100], _OWN_FIELDS, cutoff=0.85) for key in unknown
    )


def read_node_link(name: str, document: Fields, draft: Draft) -> None:
    declared = document.get("directed")
    if not isinstance(declared, bool | None):
        raise InvalidInput.because(f"{name}: must be true or false.", "/directed")
    lists = [key for key in _EDGE_LISTS if key in document] or ["links"]
    if len(lists) > 1:
        raise InvalidInput.because(f"{name} has both `{lists[0]}` and `{lists[1]}`; give one.")
    nodes = _nodes(name, document)
    if lists == ["adjacency"]:
        edges = _adjacent_edges(name, document["adjacency"], nodes, bool(declared))
    else:
        edges = _listed_edges(draft, name, document, lists[0], nodes)
    # An edge's own `directed` is read with its other attributes.
    unstated = [at for at, edge in enumerate(edges) if edge.attributes.get("directed") is None]
    if are_one_way(
        draft, name, ((edges[at].source, edges[at].target) for at in unstated), declared
    ):
        for at in unstated:
            edges[at] = edges[at]._replace(directed=True)
    attributes = _graph_attributes(document, lists[0])
    demands = attributes.pop("demands") if _is_matrix(attributes.get("demands")) else {}
    ids = add_graph(draft, name, nodes, edges, attributes)
    if demands:
        _add_demands(draft, name, demands, ids, attributes)


def _nodes(name: str, document: Fields) -> list[Node]:
    records = _objects(name, document["nodes"], "/nodes")
    if document.get("links") and not any("id" in node for node in records):
        return [(str(index), node) for index, node in enumerate(records)]  # as D3 has them
    _require(name, records, "/nodes", "id")
    return [(str(node["id"]), node) for node in records]


def _listed_edges(
    draft: Draft, name: str, document: Fields, key: str, nodes: list[Node]
) -> list[Edge]:
    records = _objects(name, document.get(key, []), f"/{key}")
    headings = headings_of(records)
    draft.headings.update(headings)
    columns = match_columns(headings, "links", draft.options.columns)
    fields = [heading_of(columns, end) or end for end in ("source", "target")]
    _require(name, records, f"/{key}", *fields)
    ends = [record[field] for record in records for field in fields]
    keys = [key for key, _ in nodes]
    are_indices = all(type(end) is int and 0 <= end < len(keys) for end in ends)
    if ends and are_indices and set(keys).isdisjoint(map(str, ends)):
        ends = [keys[end] for end in ends]
        draft.notes.append(
            f"{name}: links name nodes by their place in the list, where 0 is {quote(keys[0])}."
        )
    return [
        Edge(str(tail), str(head), False, {k: v for k, v in record.items() if k not in fields})
        for tail, head, record in zip(ends[::2], ends[1::2], records, strict=True)
    ]


def _adjacent_edges(name: str, lists: object, nodes: list[Node], directed: bool) -> list[Edge]:
    """An undirected graph lists each edge at both of its ends."""
    if not isinstance(lists, list) or len(lists) != len(nodes):
        raise InvalidInput.because(f"{name}: must hold one list for each node.", "/adjacency")
    edges = []
    awaited: Counter[tuple[str, str]] = Counter()
    for index, ((tail, _), neighbours) in enumerate(zip(nodes, lists, strict=True)):
        records = _objects(name, neighbours, f"/adjacency/{index}")
        _require(name, records, f"/adjacency/{index}", "id")
        for record in records:
            head = str(record["id"])
            if not directed and awaited[tail, head]:
                awaited[tail, head] -= 1
            else:
                awaited[head, tail] += 1
                attributes = {key: value for key, value in record.items() if key != "id"}
                edges.append(Edge(tail, head, False, attributes))
    return edges


def _graph_attributes(document: Fields, edge_list: str) -> Attributes:
    graph = document.get("graph") or {}
    if isinstance(graph, list) and all(isinstance(p, list) and len(p) == 2 for p in graph):
        graph = {str(key): value for key, value in graph}  # as the adjacency form has them
    structure = ("directed", "multigraph", "graph", "nodes", edge_list)
    others = {key: value for key, value in document.items() if key not in structure}
    return others | (graph if isinstance(graph, dict) else {"graph": graph})


def _is_matrix(demands: object) -> bool:
    return isinstance(demands, dict) and all(isinstance(row, dict) for row in demands.values())


def _add_demands(
    draft: Draft, name: str, demands: dict[str, Fields], ids: dict[str, str], graph: Attributes
) -> None:
    columns = match_columns(["demand"], "demands", {})
    # A graph's `bandwidth_unit` is that of its edges, but its bare `unit` holds for everything.
    shared = {
        key.replace("demands", "demand"): value
        for key, value in graph.items()
        if key.lower().startswith(("demand", "traffic", "unit"))
    }
    reader = RecordReader(draft, "demands", ["demand"], columns, shared=shared)
    for tail, row in demands.items():
        for head, amount in row.items():
            source, target = ids.get(tail, tail), ids.get(head, head)
            origin = f"{name}, the demand from {quote(source)} to {quote(target)}"
            fields = reader.read({"demand": amount}, origin)
            if fields.get("bandwidth_mbps"):
                draft.add("demands", {"source": source, "target": target, **fields}, origin)
    reader.note_assumptions(name)
    draft.traffic[name] = "sample"


def _objects(name: str, records: object, pointer: str) -> list[Any]:
    if not isinstance(records, list):
        raise InvalidInput.because(f"{name}: must be a list.", pointer)
    for index, record in enumerate(records):
        if not isinstance(record, dict):
            raise InvalidInput.because(f"{name}: must be an object.", child(pointer, index))
    return records


def _require(name: str, records: list[Fields], pointer: str, *fields: str) -> None:
    for index, record in enumerate(records):
        if any(record.get(field) is None for field in fields):
            needed = " and ".join(f"`{field}`" for field in fields)
            raise InvalidInput.because(
                f"{name}: must be an object with {needed}.", child(pointer, index)
            )
