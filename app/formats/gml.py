"""GML, as the Topology Zoo, networkx, igraph and yEd write it."""

import re
from typing import Any

from app.formats.draft import Draft, Source
from app.formats.gml_text import Block, load_gml
from app.formats.graphs import Attributes, Edge, add_graph
from app.schema.faults import InvalidInput, quote

_GRAPH = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)


def is_gml(source: Source) -> bool:
    return _GRAPH.search(source.text, 0, 10_000) is not None


def read_gml(source: Source, draft: Draft) -> None:
    name = source.name
    graphs = _blocks(name, load_gml(source, draft.limits), "graph")
    if len(graphs) != 1:
        raise InvalidInput.because(f"{name} holds {len(graphs)} graphs; give one.")
    graph = graphs[0]
    directed = graph.get("directed") == [1]
    nodes = [(_take(name, node, "node", "id"), node) for node in _records(name, graph, "node")]
    edges = [
        Edge(
            _take(name, edge, "edge", "source"), _take(name, edge, "edge", "target"), directed, edge
        )
        for edge in _records(name, graph, "edge")
    ]
    add_graph(draft, name, nodes, _by_node(name, edges, [key for key, _ in nodes]))


def _blocks(name: str, parent: Block, key: str) -> list[Block]:
    blocks = parent.get(key, [])
    if not all(isinstance(block, dict) for block in blocks):
        raise InvalidInput.because(f"{name} is not a GML graph: a `{key}` lacks its [ ].")
    return blocks


def _records(name: str, graph: Block, key: str) -> list[Attributes]:
    return [_plain(block) for block in _blocks(name, graph, key)]


def _plain(value: Any) -> Any:
    """Turns a block into a dictionary, in which only a repeated key has a list."""
    if not isinstance(value, dict):
        return value
    return {
        key: _plain(values[0]) if len(values) == 1 else [_plain(each) for each in values]
        for key, values in value.items()
    }


def _take(name: str, record: Attributes, kind: str, key: str) -> str:
    if not isinstance(record.get(key), str | int | float):
        raise InvalidInput.because(
            f"{name} is not valid GML: the {kind} {quote(record)} needs one `{key}`."
        )
    return str(record.pop(key))


def _by_node(name: str, edges: list[Edge], keys: list[str]) -> list[Edge]:
    """Orders edges, and the ends of two-way ones, as networkx does. Links' ids depend on it."""
    rank = {key: at for at, key in enumerate(keys)}
    by_ends: dict[tuple[str, str], list[Edge]] = {}
    for edge in edges:
        if unknown := [end for end in (edge.source, edge.target) if end not in rank]:
            raise InvalidInput.because(
                f"{name} is not valid GML: an edge ends at {quote(unknown[0])}, "
                "which is the id of no node."
            )
        if not edge.directed and rank[edge.source] > rank[edge.target]:
            edge = edge._replace(source=edge.target, target=edge.source)
        by_ends.setdefault((edge.source, edge.target), []).append(edge)
    in_order = sorted(by_ends, key=lambda ends: rank[ends[0]])
    return [edge for ends in in_order for edge in by_ends[ends]]
