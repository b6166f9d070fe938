"""What goes with the things that a revision removes."""

from collections.abc import Iterable

from app.schema.checks.partial import Faults
from app.schema.faults import quote
from app.schema.revising.lists import NOUNS, Lists, Selection, Values, named, warning
from app.schema.revising.tenants import first_tenant, scope_of
from app.schema.revision import Removals


class Removal:
    """Edits `lists` but none of their entries, which the parent's request still holds."""

    def __init__(self, lists: Lists, put: Lists, removals: Removals) -> None:
        self.warnings: list[str] = []
        self._lists, self._put = lists, put
        self._nodes = {id: lists["nodes"][id] for id in removals.nodes}
        self._demands = set(removals.demands)
        self._by_labels: dict[frozenset[tuple[str, str]], list[str]] = {}
        for name in NOUNS:
            for id in getattr(removals, name):
                del lists[name][id]
        if self._nodes:
            self._drop_links()
            self._narrow_demands()
        if removals.vnfs:
            self._forget_vnfs(set(removals.vnfs))

    def remaining_rules(self, faults: Faults, rules: list[Values]) -> list[Values]:
        """The parent's rules, without the nodes and the demands that are gone."""
        remaining = []
        for at, rule in enumerate(rules):
            title = f"The parent's rule /rules/{at} ({rule['type']})"
            if (scope := scope_of(rule)) and first_tenant(self._lists["demands"], scope) is None:
                self.warnings.append(
                    f"{title} is dropped, as no demand has the label {quote(scope)} any more. "
                    "Send it again in `rules` with the next that does."
                )
                continue
            field = "demands" if "demands" in rule else "nodes"
            if field == "demands":
                gone = [id for id in rule["demands"] if id in self._demands]
                is_empty = len(rule["demands"]) - len(gone) < 2
            else:
                gone, is_empty = self._loss(rule.get("nodes"))
            if not gone:
                remaining.append(rule)
            elif not is_empty:
                self.warnings.append(f"{title} no longer covers {named(gone)}.")
                remaining.append(rule | {field: _without(rule[field], gone)})
            elif rule["type"] in ("isolation", "never_on"):
                self.warnings.append(f"{title} is dropped: it says nothing without {named(gone)}.")
            else:
                # To drop it would lift a restriction, which is for the user to decide.
                detail = f"{title} has no node left without {quote(gone[0])}. Send new `rules`."
                faults.add(f"/remove/nodes/{list(self._nodes).index(gone[0])}", detail)
        return remaining

    def _inherited(self, name: str) -> list[tuple[str, Values]]:
        """What the revision puts stays as written, and is refused if it names what is gone."""
        return [(id, entry) for id, entry in self._lists[name].items() if id not in self._put[name]]

    def _drop_links(self) -> None:
        dropped = [
            id
            for id, link in self._inherited("links")
            if link["source"] in self._nodes or link["target"] in self._nodes
        ]
        for id in dropped:
            del self._lists["links"][id]
        self._warn("Links removed with their nodes", dropped)

    def _narrow_demands(self) -> None:
        demands, dropped, narrowed = self._lists["demands"], [], []
        for id, demand in self._inherited("demands"):
            losses = {side: self._loss(demand.get(side)) for side in ("source", "target")}
            if any(is_empty for _, is_empty in losses.values()):
                dropped.append(id)
                del demands[id]
            elif sides := [side for side, (gone, _) in losses.items() if gone]:
                narrowed.append(id)
                demands[id] = demand | {s: _without(demand[s], self._nodes) for s in sides}
        self._demands.update(dropped)
        self._warn("Demands removed with the nodes where they start or end", dropped)
        self._warn("Demands left with fewer nodes to start or end at", narrowed)

    def _forget_vnfs(self, vnfs: set[str]) -> None:
        """A node's limit or price for a type that is gone means nothing."""

        def cleared(owner: Values, field: str) -> Values:
            stated = owner.get(field, {})
            kept = {vnf: value for vnf, value in stated.items() if vnf not in vnfs}
            return owner if kept == stated else owner | {field: kept}

        for id, node in self._inherited("nodes"):
            prices = {"cost": cleared(node["cost"], "per_instance")} if "cost" in node else {}
            self._lists["nodes"][id] = cleared(node, "max_instances") | prices

    def _loss(self, selection: Selection) -> tuple[list[str], bool]:
        """The removed nodes that it selected, and whether they leave it none."""
        if selection is None or not self._nodes:
            return [], False
        nodes = [selection] if isinstance(selection, str) else selection
        if isinstance(nodes, dict):
            nodes = self._labelled(frozenset(nodes["labels"].items()))
        gone = [id for id in nodes if id in self._nodes]
        return gone, bool(gone) and len(gone) == len(nodes)

    def _labelled(self, labels: frozenset[tuple[str, str]]) -> list[str]:
        if labels not in self._by_labels:
            nodes = (self._lists["nodes"] | self._nodes).items()
            self._by_labels[labels] = [id for id, n in nodes if n["labels"].items() >= labels]
        return self._by_labels[labels]

    def _warn(self, lead: str, ids: list[str]) -> None:
        self.warnings += warning(lead, ids)


def _without(selection: Selection, gone: Iterable[str]) -> Selection:
    if not isinstance(selection, list):
        return selection
    ids = set(gone)
    return [id for id in selection if id not in ids]
