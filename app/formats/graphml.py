"""GraphML. It is read here and not by networkx, which merges parallel edges that share a key."""

from xml.etree.ElementTree import Element

from app.formats.draft import Draft, Source
from app.formats.expansion import Allowance, weight
from app.formats.graphs import Attributes, Edge, add_graph
from app.formats.xml_text import load_xml
from app.schema.faults import InvalidInput


def read_graphml(source: Source, draft: Draft) -> None:
    name, root = source.name, load_xml(source, draft.limits)
    graphs = root.findall("graph")
    if len(graphs) != 1:
        raise InvalidInput.because(f"{name} holds {len(graphs)} graphs; give one.")
    if root.find(".//hyperedge") is not None:
        raise InvalidInput.because(f"{name} has hyperedges; a link joins two nodes.")
    node_keys, edge_keys = _Keys(root, "node"), _Keys(root, "edge")
    copied = node_keys.default_bytes + edge_keys.default_bytes
    Allowance(len(source.text), draft.limits).spend(copied, name, "the defaults of its keys expand")
    by_default = "true" if graphs[0].get("edgedefault") == "directed" else "false"
    nodes = [(node.get("id", ""), node_keys.read(node)) for node in graphs[0].iter("node")]
    edges = [
        Edge(
            edge.get("source", ""),
            edge.get("target", ""),
            edge.get("directed", by_default) in ("true", "1"),
            edge_keys.read(edge),
        )
        for edge in graphs[0].iter("edge")
    ]
    add_graph(draft, name, nodes, edges)


class _Keys:
    """The attributes that a file declares for its nodes, or for its edges."""

    def __init__(self, root: Element, domain: str) -> None:
        keys = [key for key in root.findall("key") if key.get("for", "all") in (domain, "all")]
        self.names = {key.get("id"): key.get("attr.name") for key in keys}
        self.defaults = {
            name: default
            for key in keys
            if (name := key.get("attr.name")) and (default := key.findtext("default"))
        }
        each = sum(weight(name) + weight(default) for name, default in self.defaults.items())
        self.default_bytes = each * sum(1 for _ in root.iter(domain))

    def read(self, element: Element) -> Attributes:
        attributes = dict(self.defaults)
        for data in element.findall("data"):
            if drawn_label := data.findtext(".//NodeLabel"):  # as yEd saves it
                attributes.setdefault("label", drawn_label)
            elif data.text and (name := self.names.get(data.get("key")) or data.get("key")):
                attributes[name] = data.text
        return attributes
