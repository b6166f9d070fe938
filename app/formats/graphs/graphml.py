"""GraphML. It is read here and not by networkx, which merges parallel edges that share a key."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from app.formats.draft import Draft, Source
from app.formats.expansion import Allowance, weight
from app.formats.graphs.drawings import as_drawn, without_groups
from app.formats.graphs.edges import Edge, add_graph, directed_as_chosen
from app.formats.graphs.networks import choose_network
from app.formats.graphs.nodes import Attributes, Node
from app.formats.quantities import DELAY, LENGTH, RATE
from app.formats.syntax.xml_text import load_xml
from app.formats.tables.stated_units import units_in
from app.schema.faults import InvalidInput

_ENDS = ("source", "target")


def read_graphml(source: Source, draft: Draft) -> None:
    name, root = source.name, load_xml(source, draft.limits)
    graphs = root.findall("graph")
    graph = graphs[choose_network(draft, name, [each.get("id", "") for each in graphs])]
    if graph.find(".//hyperedge") is not None:
        raise InvalidInput.because(f"{name} has hyperedges; a link joins two nodes.")
    node_keys, edge_keys = _Keys(root, "node"), _Keys(root, "edge")
    copied = node_keys.default_bytes + edge_keys.default_bytes
    Allowance(len(source.text), draft.limits).spend(copied, name, "the defaults of its keys expand")
    edges = directed_as_chosen(draft, name, list(_edges(graph, edge_keys)), declared=False)
    attributes = {**edge_keys.described_units(), **_Keys(root, "graph").read(graph)}
    if description := graph.findtext("desc") or root.findtext("desc"):
        attributes["desc"] = description
    add_graph(draft, name, _nodes(draft, name, graph, node_keys, edges), edges, attributes)


class _Keys:
    """The attributes that a file declares for its nodes, its edges or its graphs."""

    def __init__(self, root: Element, domain: str) -> None:
        self.keys = [key for key in root.findall("key") if key.get("for", "all") in (domain, "all")]
        self.names = {key.get("id"): key.get("attr.name") for key in self.keys}
        self.defaults = {
            name: default
            for key in self.keys
            if (name := key.get("attr.name")) and (default := key.findtext("default"))
        }
        each = sum(weight(name) + weight(default) for name, default in self.defaults.items())
        self.default_bytes = each * sum(1 for _ in root.iter(domain))

    def read(self, element: Element) -> Attributes:
        attributes = dict(self.defaults)
        for data in element.findall("data"):
            if drawn_label := _drawn_label(data):
                attributes.setdefault("label", drawn_label)
            elif len(data) and not (data.text or "").strip():
                continue
            elif data.text and (name := self.names.get(data.get("key")) or data.get("key")):
                attributes[name] = data.text
        return attributes

    def described_units(self) -> Attributes:
        """The units that the descriptions of keys name, as attributes of the graph."""
        return {
            f"{key.get('attr.name')} unit": units[0]
            for key in self.keys
            if (description := key.findtext("desc"))
            for dimension in (RATE, DELAY, LENGTH)
            if len(units := units_in([description], dimension)) == 1
        }


def _drawn_label(data: Element) -> str:
    """The text that yEd shows: the first label of a node, or all labels of an edge."""
    if not len(data):
        return ""
    texts = {
        tag: [text for label in data.iter(tag) if (text := (label.text or "").strip())]
        for tag in ("NodeLabel", "Label.Text", "EdgeLabel")
    }
    return next(iter(texts["NodeLabel"] + texts["Label.Text"]), " ".join(texts["EdgeLabel"]))


def _edges(graph: Element, keys: _Keys) -> Iterator[Edge]:
    """In the file's order. A nested graph has its own default direction, or else its parent's."""
    pending = [(graph, False)]
    while pending:
        element, directed = pending.pop()
        if element.tag == "graph" and (default := element.get("edgedefault")):
            directed = default == "directed"
        if element.tag == "edge":
            own = element.get("directed")
            ends = element.get("source", ""), element.get("target", "")
            edge = Edge(
                *ends, directed if own is None else own in ("true", "1"), keys.read(element)
            )
            arrows = element.find("data//Arrows")
            if arrows is not None:
                edge = as_drawn(edge, *(arrows.get(end, "none") != "none" for end in _ENDS))
            yield edge
        pending += ((child, directed) for child in reversed(element) if child.tag != "data")


def _nodes(draft: Draft, name: str, graph: Element, keys: _Keys, edges: list[Edge]) -> list[Node]:
    elements = list(graph.iter("node"))
    groups = {node.get("id", "") for node in elements if _is_group(node)}
    nodes = [(node.get("id", ""), keys.read(node)) for node in elements]
    return without_groups(draft, name, nodes, groups, edges)


def _is_group(node: Element) -> bool:
    return "yfiles.foldertype" in node.attrib or node.find("data//GroupNode") is not None
