"""What must hold for each rule on its own."""

from dataclasses import dataclass
from functools import cached_property

from app.schema.base import Document
from app.schema.checks.contradictions import check_contradictions
from app.schema.checks.names import Names
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, or_unreadable, readable
from app.schema.checks.selectors import SelectorChecks
from app.schema.request import Demand
from app.schema.rules import (
    Isolation,
    NeverOn,
    OnlyOn,
    Require,
    Rule,
)


@dataclass
class RuleChecks:
    faults: Faults
    selectors: SelectorChecks
    vnfs: Names
    demands: Names
    stated_demands: list[Demand]

    def run(self, rules: list[Rule], pointer: str) -> None:
        listed = list(readable(rules, pointer))
        if not listed:
            return
        sets, labels = self.selectors.sets, self.selectors.labels
        sound = []
        for rule, place in listed:
            before = len(self.faults.found)
            if isinstance(rule, Isolation):
                self._check_isolation(rule, place)
            else:
                self._check_names(rule, place, labels)
            if isinstance(rule, Require | OnlyOn | NeverOn):
                self._check_selector(rule, place)
            if len(self.faults.found) == before and _is_whole(rule):
                sound.append((rule, place))
        if sets is not UNREADABLE:
            check_contradictions(self.faults, sound, sets)

    def _check_names(self, rule: Rule, pointer: str, labels: Names) -> None:
        """Goes by the names of fields, so that a new type of rule needs nothing here."""
        fields = type(rule).model_fields
        for field, names in (("vnfs", self.vnfs), ("demands", self.demands)):
            if field in fields and getattr(rule, field) is not None:
                names.check_list(getattr(rule, field), f"{pointer}/{field}")
        for field, names in (("vnf", self.vnfs), ("scope", labels)):
            if field in fields and getattr(rule, field) is not None:
                names.check(getattr(rule, field), f"{pointer}/{field}")

    def _check_isolation(self, rule: Isolation, pointer: str) -> None:
        either = "Give either `demands` or `scope`"
        if rule.scope is None and rule.demands is None:
            self.faults.add(f"{pointer}/demands", f"{either}.")
        elif rule.demands is not None:
            self.demands.check_list(rule.demands, f"{pointer}/demands")
            if rule.scope is not None:
                self.faults.add(f"{pointer}/scope", f"{either}, not both.")
        elif rule.scope is not None:
            self._demand_labels.check(rule.scope, f"{pointer}/scope")

    @cached_property
    def _demand_labels(self) -> Names:
        labels = or_unreadable(
            lambda: [label for demand in self.stated_demands for label in demand.labels or ()]
        )
        return Names(
            self.faults, "No demand has the label", None if labels is UNREADABLE else labels
        )

    @if_readable
    def _check_selector(self, rule: Require | OnlyOn | NeverOn, pointer: str) -> None:
        selected = self.selectors.count(rule.nodes, f"{pointer}/nodes", "rule")
        if isinstance(rule, Require) and 0 < selected < (rule.count or 0):
            detail = f"The rule asks for {rule.count} of its nodes, but selects only {selected}."
            self.faults.add(f"{pointer}/count", detail)


def _is_whole(value: object) -> bool:
    """Whether nothing in a rule is unreadable."""
    if isinstance(value, Document):
        value = vars(value)
    if isinstance(value, dict):
        value = list(value.values())
    return all(map(_is_whole, value)) if isinstance(value, list) else value is not UNREADABLE
