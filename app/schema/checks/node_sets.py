"""Sets of nodes as bit masks, so that thousands of rules on thousands of nodes compare quickly."""

from collections import defaultdict
from functools import reduce
from operator import and_, or_

from app.schema.faults import listing, quote
from app.schema.rules import NodeSelector
from app.schema.topology import Node


class NodeSets:
    def __init__(self, nodes: list[Node]) -> None:
        self.ids = [node.id for node in nodes]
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
        if scope is None:
            return self.everywhere
        return reduce(or_, self.by_label.get(scope, {}).values(), 0)

    def count_places(self, nodes: int, scope: str | None) -> int:
        if scope is None:
            return nodes.bit_count()
        return sum(1 for place in self.by_label.get(scope, {}).values() if place & nodes)

    def widen(self, nodes: int, scope: str | None) -> int:
        """All the nodes of the places that these are in."""
        if scope is None or not nodes:
            return nodes
        return sum(place for place in self.by_label.get(scope, {}).values() if place & nodes)

    def describe(self, nodes: int) -> str:
        return listing([quote(name) for at, name in enumerate(self.ids) if nodes >> at & 1])
