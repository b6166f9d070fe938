"""GML, as the Topology Zoo and networkx write it."""

import re

from app.formats.draft import Draft, Source
from app.formats.graphs import Edge, add_graph
from app.formats.json_text import too_many_values
from app.schema.faults import InvalidInput, quote

_GRAPH = re.compile(r"^[ \t]*graph\s*\[", re.MULTILINE)
# networkx takes as long over a block as the JSON parser over this many values.
_VALUES_PER_BLOCK = 32


def is_gml(source: Source) -> bool:
    return _GRAPH.search(source.text, 0, 10_000) is not None


def read_gml(source: Source, draft: Draft) -> None:
    import networkx  # slow to load, and only this format needs it

    if source.text.count("[") * _VALUES_PER_BLOCK > draft.limits.max_values:
        raise too_many_values(source.name, draft.limits)
    # Files with parallel links seldom declare them, and networkx refuses those that do not.
    text = _GRAPH.sub(r"\g<0> multigraph 1 ", source.text, count=1)
    try:
        graph = networkx.parse_gml(text, label=None)
    except networkx.NetworkXError as error:
        raise InvalidInput.because(f"{source.name} is not valid GML: {quote(error)}.") from None
    except (AttributeError, IndexError, RecursionError, TypeError, ValueError):
        raise InvalidInput.because(
            f"{source.name} is not a GML graph of nodes and edges."
        ) from None
    nodes = [(str(key), attributes) for key, attributes in graph.nodes(data=True)]
    edges = [
        Edge(str(tail), str(head), graph.is_directed(), attributes)
        for tail, head, attributes in graph.edges(data=True)
    ]
    add_graph(draft, source.name, nodes, edges)
