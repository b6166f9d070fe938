"""Sets of nodes as bit masks, so that thousands of rules on thousands of nodes compare quickly."""

from collections import defaultdict
from functools import reduce
from operator import and_, or_

from app.schema.faults import listing, quote
from app.schema.rules import NodeSelector
from app.schema.topology import Node


class NodeSets:
    def __init__(self, nodes: list[Node]) -> None:
        self._quoted = [quote(node.id) for node in nodes]
        self._known_places: dict[tuple[int, str], tuple[int, int]] = {}
        self.everywhere = (1 << len(nodes)) - 1
        self._by_id = {node.id: 1 << index for index, node in enumerate(nodes)}
        self.by_label: dict[str, dict[str, int]] = {}
        for index, node in enumerate(nodes):
            for label, value in node.labels.items():
                self.by_label.setdefault(label, defaultdict(int))[value] |= 1 << index

    def select(self, selector: NodeSelector) -> int:
        if isinstance(selector, list):
            return reduce(or_, (self._by_id.get(node, 0) for node in selector), 0)
        masks = (self.by_label.get(key, {}).get(value, 0) for key, value in selector.labels.items())
        return reduce(and_, masks, self.everywhere)

    def in_scope(self, scope: str | None) -> int:
        """The nodes that are in any place of the scope."""
        return self.widen(self.everywhere, scope)

    def count_places(self, nodes: int, scope: str | None) -> int:
        return nodes.bit_count() if scope is None else self._places(nodes, scope)[0]

    def widen(self, nodes: int, scope: str | None) -> int:
        """All the nodes of the places that these are in."""
        return nodes if scope is None else self._places(nodes, scope)[1]

    def describe(self, nodes: int) -> str:
        bits = reversed(f"{nodes:b}")
        return listing([name for name, bit in zip(self._quoted, bits, strict=False) if bit == "1"])

    def _places(self, nodes: int, scope: str) -> tuple[int, int]:
        """How many places these nodes are in, and all the nodes there."""
        if (nodes, scope) not in self._known_places:
            places = [place for place in self.by_label.get(scope, {}).values() if place & nodes]
            self._known_places[nodes, scope] = len(places), sum(places)
        return self._known_places[nodes, scope]
