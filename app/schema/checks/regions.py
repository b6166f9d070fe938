"""What must hold for a demand's `within` and `avoid`."""

from dataclasses import dataclass
from functools import cached_property

from app.schema.checks.names import Names
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, or_unreadable
from app.schema.checks.selectors import SelectorChecks
from app.schema.limits import Limits
from app.schema.request import Avoid
from app.schema.rules import NodeSelector
from app.schema.topology import Link, Node, Topology


@dataclass
class RegionChecks:
    faults: Faults
    limits: Limits
    topology: Topology
    selectors: SelectorChecks
    links: Names

    @if_readable
    def check_within(self, within: NodeSelector, pointer: str) -> None:
        if not isinstance(within, list) or self._fits(within, "max_nodes", pointer):
            self.selectors.count(within, pointer, "region")

    @if_readable
    def check_avoid(self, avoid: Avoid, pointer: str) -> None:
        for field, known, limit in (
            ("nodes", self.selectors.ids, "max_nodes"),
            ("links", self.links, "max_links"),
            ("risks", self._risks, "max_links"),
        ):
            names, place = getattr(avoid, field), f"{pointer}/{field}"
            if names is not UNREADABLE and self._fits(names, limit, place):
                known.check_list(names, place)

    def _fits(self, names: list[str], limit: str, pointer: str) -> bool:
        if len(names) <= getattr(self.limits, limit):
            return True
        self.faults.add(pointer, f"There are {len(names):,} names; {self.limits.describe(limit)}.")
        return False

    @cached_property
    def _risks(self) -> Names:
        def stated() -> set[str]:
            parts: list[Node | Link] = [*self.topology.nodes, *self.topology.links]
            return {risk for part in parts for risk in part.risks}

        risks = or_unreadable(stated)
        known = None if risks is UNREADABLE else sorted(risks)
        return Names(self.faults, "No node or link has the risk", known)
