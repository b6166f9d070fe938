"""The node-link JSON of networkx."""

from typing import Any

from app.formats.draft import Draft, Fields
from app.formats.graphs import Edge, add_graph
from app.schema.faults import InvalidInput


def is_node_link(document: Fields) -> bool:
    """Our own topologies have `nodes` and `links` too, but none of these keys."""
    return "nodes" in document and bool(
        {"directed", "multigraph", "graph", "edges"} & set(document)
    )


def read_node_link(name: str, document: Fields, draft: Draft) -> None:
    directed = document.get("directed", False)
    if not isinstance(directed, bool):
        raise InvalidInput.because(f"{name}: must be true or false.", "/directed")
    if "edges" in document and "links" in document:
        raise InvalidInput.because(f"{name} has both `edges` and `links`; give one.")
    nodes = [(str(node["id"]), node) for node in _records(name, document, "nodes", ("id",))]
    key = "edges" if "edges" in document else "links"
    edges = [
        Edge(str(edge["source"]), str(edge["target"]), directed, edge)
        for edge in _records(name, document, key, ("source", "target"))
    ]
    add_graph(draft, name, nodes, edges)


def _records(name: str, document: Fields, key: str, required: tuple[str, ...]) -> list[Any]:
    records = document.get(key, [])
    if not isinstance(records, list):
        raise InvalidInput.because(f"{name}: must be a list.", f"/{key}")
    for index, record in enumerate(records):
        if not isinstance(record, dict) or any(record.get(field) is None for field in required):
            fields = " and ".join(f"`{field}`" for field in required)
            raise InvalidInput.because(
                f"{name}: must be an object with {fields}.", f"/{key}/{index}"
            )
    return records
