"""Where a table's demands may go, and which of them may share an instance."""

from app.formats.assembly.open_ends import node_labels, open_end
from app.formats.assembly.other_meanings import drop_if_foreign
from app.formats.assembly.risks import risk_key, risks_of
from app.formats.draft import Draft, Fields, link_ids
from app.formats.tables.side_cells import says_nothing, split_names
from app.schema.checks.names import Names, Suggester
from app.schema.faults import quote

_ANYWHERE = ("any", "all", "anywhere", "*")


def read_regions(draft: Draft) -> None:
    """Runs once the network is whole, as only its names tell what a cell means."""
    demands = [each for each in draft.entries["demands"] if each.file in draft.demand_tables]
    if any("within" in each.fields for each in demands):
        _read_within(draft, [each.fields for each in demands])
    if avoiding := [each for each in demands if "avoid" in each.fields]:
        names = _NetworkNames(draft)
        for demand, _, _ in avoiding:
            names.settle(demand)
        drop_if_foreign(draft, "demands", "avoid", "node, link or risk", names.all, _loose_names)
        for demand, origin, _ in avoiding:
            names.sort_loose(demand, origin)


def _read_within(draft: Draft, demands: list[Fields]) -> None:
    nodes, labels = {str(node.get("id")) for node in draft.fields("nodes")}, node_labels(draft)
    for demand in demands:
        cell = demand.get("within", "")
        if cell not in nodes and (says_nothing(cell) or cell.lower() in _ANYWHERE):
            del demand["within"]
    # `EU` is no node, but as the value of a label it was surely meant as a region.
    values = {
        str(value)
        for node in draft.fields("nodes")
        if isinstance(node.get("labels"), dict)
        for value in node["labels"].values()
    }
    drop_if_foreign(draft, "demands", "within", "node", nodes | values, _words)
    for demand in demands:
        if (cell := demand.get("within")) is not None:
            whole = [cell] if cell in nodes else open_end(cell, nodes, labels)
            demand["within"] = whole or split_names(cell)


def _words(cell: str) -> list[str] | None:
    return None if "=" in cell else [cell, *split_names(cell), *cell.split()]


def _loose_names(avoid: Fields) -> list[str] | None:
    return avoid["any"] if avoid.keys() == {"any"} else None


class _NetworkNames:
    def __init__(self, draft: Draft) -> None:
        self._nodes = {str(node.get("id")) for node in draft.fields("nodes")}
        self._links = set(link_ids(draft.fields("links")))
        parts = draft.entries["nodes"] + draft.entries["links"]
        self._risks = dict.fromkeys(risk for part in parts for risk in risks_of(part))
        self._spellings: dict[str, list[str]] = {}
        for risk in self._risks:
            self._spellings.setdefault(risk_key(risk), []).append(risk)
        self.all = dict.fromkeys(sorted({*self._nodes, *self._links, *self._risks}))
        self._draft, self._near = draft, Suggester(self.all)

    def settle(self, demand: Fields) -> None:
        """Spells the risks as the network does."""
        avoid = demand["avoid"]
        for kind in avoid.keys() & {"risks", "any"}:
            spelt = [each for name in avoid[kind] for each in self._spelt(name, kind)]
            avoid[kind] = list(dict.fromkeys(spelt))

    def _spelt(self, name: str, kind: str) -> list[str]:
        is_part = kind == "any" and (name in self._nodes or name in self._links)
        return [name] if is_part else self._spellings.get(risk_key(name), [name])

    def sort_loose(self, demand: Fields, origin: str) -> None:
        """A name in a bare `Avoid` is avoided as each kind of thing that has it."""
        avoid = demand.get("avoid", {})
        for name in avoid.pop("any", ()):
            known = {"nodes": self._nodes, "links": self._links, "risks": self._risks}
            kinds = [kind for kind, names in known.items() if name in names]
            for kind in kinds:
                avoid[kind] = list(dict.fromkeys([*avoid.get(kind, ()), name]))
            if not kinds:
                unknown = f"there is no node, link or risk {quote(name)} to avoid."
                self._draft.faults.add("", f"{origin}: {unknown}{self._near.hint(name)}")


def isolate_tenants(draft: Draft) -> None:
    labels = {
        label
        for demand in draft.fields("demands")
        if isinstance(demand.get("labels"), dict)
        for label in demand["labels"]
    }
    known = Names(draft.faults, "--isolate: no demand has the label", labels)
    for given in draft.options.isolate:
        scope = given if given in labels else given.lower()  # as tables give their labels
        known.check(scope, "")
        if scope in labels and isinstance(rules := draft.settings.setdefault("rules", []), list):
            rules.append({"type": "isolation", "scope": scope})
    if "tenant" in labels and "rules" not in draft.settings:
        draft.notes.append("Tenants may share instances; --isolate tenant keeps them apart.")
