"""Where `within` and `avoid` let a demand go, worked out on a request's plain lists."""

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from app.schema.revising.cables import mates_of
from app.schema.revising.lists import Lists, Selection, Values


class Region(NamedTuple):
    within: frozenset[str]
    avoided_nodes: frozenset[str]
    avoided_links: frozenset[str]

    def admits(self, node: str) -> bool:
        return node in self.within and node not in self.avoided_nodes


class Reach:
    """Demands share few regions, so each is worked out once."""

    def __init__(self, lists: Lists) -> None:
        self.nodes, self.links = lists["nodes"], lists["links"]
        self.mates = mates_of(self.links)
        self._selected: dict[str, frozenset[str]] = {}
        self._regions: dict[tuple[str, frozenset[str]], Region] = {}

    @cached_property
    def risks(self) -> dict[str, tuple[list[str], list[str]]]:
        """By risk: its nodes, and its links."""
        risks: dict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for side, parts in enumerate((self.nodes, self.links)):
            for id, part in parts.items():
                for risk in part.get("risks", ()):
                    risks[risk][side].append(id)
        return dict(risks)

    def select(self, selection: Selection) -> frozenset[str]:
        """The nodes that exist of those that it names; all nodes for None."""
        if (key := repr(selection)) not in self._selected:
            if isinstance(selection, str | list):
                named = [selection] if isinstance(selection, str) else selection
                found = [id for id in named if id in self.nodes]
            else:
                labels = (selection["labels"] if selection else {}).items()
                found = [id for id, node in self.nodes.items() if node["labels"].items() >= labels]
            self._selected[key] = frozenset(found)
        return self._selected[key]

    def fixed_end(self, end: Selection) -> str | None:
        nodes = self.select(end)
        return next(iter(nodes)) if end and len(nodes) == 1 else None

    def region(self, demand: Values) -> Region:
        within, avoid = demand.get("within"), demand.get("avoid", {})
        ends = filter(None, (self.fixed_end(demand.get(side)) for side in ("source", "target")))
        exempt = (self.nodes[end].get("risks", ()) for end in ends)
        risks = frozenset(avoid.get("risks", ())).difference(*exempt)
        if (key := (repr((within, avoid)), risks)) not in self._regions:
            hit = [self.risks[risk] for risk in risks if risk in self.risks]
            nodes = frozenset(avoid.get("nodes", ())).union(*(each for each, _ in hit))
            links = frozenset(avoid.get("links", ())).union(*(each for _, each in hit))
            cables = links.union(self.mates[id] for id in links if id in self.mates)
            self._regions[key] = Region(self.select(within), nodes, cables)
        return self._regions[key]
