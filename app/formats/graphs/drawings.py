"""What a diagram from yEd means as a network, whether it is saved as GraphML or as GML."""

from app.formats.draft import Draft
from app.formats.graphs.edges import Edge
from app.formats.graphs.nodes import Node
from app.formats.wording import counted
from app.schema.faults import quote


def as_drawn(edge: Edge, arrow_at_source: bool, arrow_at_target: bool) -> Edge:
    """yEd saves every edge as directed, so only its arrowheads tell which way it runs."""
    if arrow_at_source == arrow_at_target or not edge.directed:
        return edge._replace(directed=False)
    return edge if arrow_at_target else edge._replace(source=edge.target, target=edge.source)


def without_groups(
    draft: Draft, name: str, nodes: list[Node], groups: set[str], edges: list[Edge]
) -> list[Node]:
    """A box around nodes is no node itself, unless an edge ends at it."""
    boxes = groups - {end for edge in edges for end in (edge.source, edge.target)}
    if labels := [attributes.get("label", key) for key, attributes in nodes if key in boxes]:
        left_out = counted(len(labels), "group")
        draft.notes.append(f"{name}: left out the box of {left_out} (first: {quote(labels[0])}).")
    return [node for node in nodes if node[0] not in boxes]
