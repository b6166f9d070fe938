"""GML, as the Topology Zoo, networkx, igraph and yEd write it."""

import re
from typing import Any

from app.formats.draft import Draft, Source
from app.formats.graphs.drawings import as_drawn, without_groups
from app.formats.graphs.edges import Edge, add_graph, directed_as_chosen
from app.formats.graphs.networks import choose_network
from app.formats.graphs.nodes import Attributes
from app.formats.syntax.gml_text import Block, load_gml
from app.schema.faults import InvalidInput, quote

_GRAPH = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)
_STRUCTURE = ("node", "edge", "directed", "multigraph")


def is_gml(source: Source) -> bool:
    return _GRAPH.search(source.text, 0, 10_000) is not None


def read_gml(source: Source, draft: Draft) -> None:
    name, document = source.name, load_gml(source, draft.limits)
    graphs = _blocks(name, document, "graph")
    graph = graphs[choose_network(draft, name, [str(each.get("name", [""])[0]) for each in graphs])]
    directed = _declared_direction(graph)
    nodes = [(_take(name, node, "node", "id"), node) for node in _records(name, graph, "node")]
    edges = [_edge(name, edge, bool(directed)) for edge in _records(name, graph, "edge")]
    if "yFiles" in document.get("Creator", []):
        edges = [as_drawn(edge, *_arrowheads(edge.attributes.get("graphics"))) for edge in edges]
    edges = directed_as_chosen(draft, name, edges, None if directed is None else False)
    edges = _by_node(name, edges, [key for key, _ in nodes])
    groups = {key for key, node in nodes if node.pop("isGroup", None)}
    attributes = _plain({key: graph[key] for key in graph if key not in _STRUCTURE})
    add_graph(draft, name, without_groups(draft, name, nodes, groups, edges), edges, attributes)


def _declared_direction(graph: Block) -> bool | None:
    if "directed" not in graph:
        return None
    return str(graph["directed"][0]).lower() not in ("0", "0.0", "false", "no", "")


def _edge(name: str, record: Attributes, directed: bool) -> Edge:
    source, target = (_take(name, record, "edge", end) for end in ("source", "target"))
    return Edge(source, target, directed, record)


def _arrowheads(graphics: object) -> tuple[bool, bool]:
    """Whether yEd draws an arrowhead at an edge's source, and at its target."""
    drawn = graphics if isinstance(graphics, dict) else {}
    both = drawn.get("arrow") == "both"
    return (
        both or drawn.get("arrow") == "first" or drawn.get("sourceArrow", "none") != "none",
        both or drawn.get("arrow") == "last" or drawn.get("targetArrow", "none") != "none",
    )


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
