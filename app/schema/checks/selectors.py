"""Nodes that a rule or a demand selects, by id or by label."""

from functools import cached_property

from app.schema.checks.names import Names
from app.schema.checks.node_sets import NodeSets
from app.schema.checks.partial import UNREADABLE, Faults, or_unreadable
from app.schema.faults import child, listing, quote
from app.schema.rules import NodeSelector
from app.schema.topology import Node


class SelectorChecks:
    def __init__(self, faults: Faults, nodes: list[Node], ids: Names) -> None:
        self._faults, self._nodes, self.ids = faults, nodes, ids

    @cached_property
    def sets(self) -> NodeSets:
        return or_unreadable(lambda: NodeSets(self._nodes))

    @cached_property
    def labels(self) -> Names:
        known = None if self.sets is UNREADABLE else self.sets.by_label
        return Names(self._faults, "No node has the label", known)

    def count(self, selector: NodeSelector, pointer: str, owner: str) -> int:
        """How many nodes it selects. It is 0 only after a fault."""
        before = len(self._faults.found)
        if isinstance(selector, list):
            self.ids.check_list(selector, pointer)
            nothing = f"The {owner} lists no node."
        else:
            for label in selector.labels:
                self.labels.check(label, child(pointer, "labels", label))
            wanted = [quote(f"{key}={value}") for key, value in selector.labels.items()]
            nothing = f"No node is labelled {listing(wanted)}."
        if len(self._faults.found) > before:
            return 0
        if not (selected := self.sets.select(selector).bit_count()):
            self._faults.add(pointer, nothing)
        return selected
