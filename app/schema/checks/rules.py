"""What must hold for each rule on its own."""

from dataclasses import dataclass

from app.schema.base import Document
from app.schema.checks.contradictions import check_contradictions
from app.schema.checks.names import Names
from app.schema.checks.node_sets import NodeSets
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, or_unreadable, readable
from app.schema.faults import child, listing, quote
from app.schema.rules import (
    NeverOn,
    OnlyOn,
    Require,
    Rule,
)
from app.schema.topology import Node


@dataclass
class RuleChecks:
    faults: Faults
    nodes: Names
    vnfs: Names
    demands: Names

    def run(self, rules: list[Rule], nodes: list[Node], pointer: str) -> None:
        listed = list(readable(rules, pointer))
        if not listed:
            return
        sets = or_unreadable(lambda: NodeSets(nodes))
        labels = Names(
            self.faults, "No node has the label", None if sets is UNREADABLE else sets.by_label
        )
        sound = []
        for rule, place in listed:
            before = len(self.faults.found)
            self._check_names(rule, place, labels)
            if isinstance(rule, Require | OnlyOn | NeverOn):
                self._check_selector(rule, place, labels, sets)
            if len(self.faults.found) == before and _is_whole(rule):
                sound.append((rule, place))
        if sets is not UNREADABLE:
            check_contradictions(self.faults, sound, sets)

    def _check_names(self, rule: Rule, pointer: str, labels: Names) -> None:
        """Goes by the names of fields, so that a new type of rule needs nothing here."""
        fields = type(rule).model_fields
        for field, names in (("vnfs", self.vnfs), ("demands", self.demands)):
            if field in fields:
                names.check_list(getattr(rule, field), f"{pointer}/{field}")
        for field, names in (("vnf", self.vnfs), ("scope", labels)):
            if field in fields and getattr(rule, field) is not None:
                names.check(getattr(rule, field), f"{pointer}/{field}")

    @if_readable
    def _check_selector(
        self, rule: Require | OnlyOn | NeverOn, pointer: str, labels: Names, sets: NodeSets
    ) -> None:
        before, place = len(self.faults.found), f"{pointer}/nodes"
        if isinstance(rule.nodes, list):
            self.nodes.check_list(rule.nodes, place)
            nothing = "The rule lists no node."
        else:
            for label in rule.nodes.labels:
                labels.check(label, child(place, "labels", label))
            wanted = [quote(f"{key}={value}") for key, value in rule.nodes.labels.items()]
            nothing = f"No node is labelled {listing(wanted)}."
        if len(self.faults.found) > before:
            return
        selected = sets.select(rule.nodes).bit_count()
        if not selected:
            self.faults.add(place, nothing)
        elif isinstance(rule, Require) and (rule.count or 0) > selected:
            detail = f"The rule asks for {rule.count} of its nodes, but selects only {selected}."
            self.faults.add(f"{pointer}/count", detail)


def _is_whole(value: object) -> bool:
    """Whether nothing in a rule is unreadable."""
    if isinstance(value, Document):
        value = vars(value)
    if isinstance(value, dict):
        value = list(value.values())
    return all(map(_is_whole, value)) if isinstance(value, list) else value is not UNREADABLE
