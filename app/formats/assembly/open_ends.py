"""The ends of a table's demands that are not one node: a list, labels, or an empty cell."""

import re

from app.formats.draft import Draft, Fields
from app.formats.tables.side_cells import split_names
from app.formats.wording import Tally
from app.schema.faults import quote

_LABEL = re.compile(r"(?:labels?[.:]\s*)?([^=]+)=(.+)", re.IGNORECASE)
_WHEN_EMPTY = {
    "source": "starts where its first VNF runs",
    "target": "ends where its last VNF runs",
}


def read_open_ends(draft: Draft) -> None:
    """Runs once all nodes are known, as "Washington, DC" may be one node or two."""
    nodes = {str(node.get("id")) for node in draft.fields("nodes")}
    labels = node_labels(draft)
    told = Tally()
    for demand, origin, file in draft.entries["demands"]:
        if file not in draft.demand_tables:
            continue
        if draft.options.chain and not demand.keys() & {"source", "target", "chain"}:
            # With the chain of --chain, a row of totals would pass for a demand.
            draft.refuse(origin, "the row has no source, no target and no chain of its own")
        for side, meaning in _WHEN_EMPTY.items():
            cell = demand.get(side)
            if cell is None and (demand.get("chain") or draft.options.chain):
                told.add(f"The {side} of {{}} is empty, so each {meaning}", "demand", origin)
            elif cell is not None and cell not in nodes and (end := open_end(cell, nodes, labels)):
                demand[side] = end
                kind = "the listed nodes" if isinstance(end, list) else "the nodes with its labels"
                sentence = f"The {side} of {{}} is read as any of {kind}"
                told.add(sentence, "demand", f"{quote(cell)} in {origin}")
    draft.notes += (f"{clause} (first: {place})." for _, clause, place in told)


def node_labels(draft: Draft) -> set[str]:
    return {
        name
        for node in draft.fields("nodes")
        if isinstance(node.get("labels"), dict)
        for name in node["labels"]
    }


def open_end(cell: str, nodes: set[str], known_labels: set[str]) -> list[str] | Fields | None:
    """None for the name of an unknown node, which validation reports."""
    names = split_names(cell)
    pairs = [match for name in names if name not in nodes and (match := _LABEL.fullmatch(name))]
    if pairs and len(pairs) == len(names):
        # Tables give their labels in lower case.
        keys = [pair[1].strip() for pair in pairs]
        keys = [key if key in known_labels else key.lower() for key in keys]
        labels = {key: pair[2].strip() for key, pair in zip(keys, pairs, strict=True)}
        return {"labels": labels} if len(labels) == len(pairs) else None
    if names == [cell]:
        names = list(dict.fromkeys(cell.split()))
        return names if nodes.issuperset(names) else None
    return names if nodes.intersection(names) else None
