"""The lists of a request that a revision edits, with their entries by id."""

from typing import Any

from app.schema.checks.names import Names, first_places
from app.schema.checks.partial import Faults
from app.schema.faults import listing, quote
from app.schema.revision import Revision
from app.schema.topology import name_links

Values = dict[str, Any]
Lists = dict[str, dict[str, Values]]
Selection = str | list[str] | Values | None

NOUNS = {"nodes": "node", "links": "link", "vnfs": "VNF", "demands": "demand"}
_MOST_NAMED = 20


def named(ids: list[str]) -> str:
    return listing(ids, most=_MOST_NAMED)


def warning(lead: str, ids: list[str]) -> list[str]:
    """One sentence on these entries, or none if there are none."""
    return [f"{lead}: {named(ids)}."] if ids else []


def ids_of(name: str, entries: list[Values]) -> list[str]:
    if name == "links":
        return name_links((link.get("id"), link["source"], link["target"]) for link in entries)
    return [entry["id"] for entry in entries]


def lists_of(holder: Values) -> Lists:
    """The nodes, links, VNFs and demands of a request, or of a revision's `put`, by id."""
    holder = holder | holder.get("topology", {})
    return {
        name: dict(zip(ids_of(name, holder[name]), holder[name], strict=True)) for name in NOUNS
    }


def with_lists(request: Values, lists: Lists) -> Values:
    # An id like `a~b#2` counts the links before it, so it is written down to stay what it is.
    links = [
        link if "id" in link or id == f"{link['source']}~{link['target']}" else link | {"id": id}
        for id, link in lists["links"].items()
    ]
    return request | {
        "topology": {"nodes": list(lists["nodes"].values()), "links": links},
        "vnfs": list(lists["vnfs"].values()),
        "demands": list(lists["demands"].values()),
    }


def check_ids(faults: Faults, lists: Lists, revision: Revision) -> None:
    """What is removed must exist, and no id may stand twice in the revision."""
    put = revision.put.model_dump(exclude_none=True)
    for name, noun in NOUNS.items():
        ids = enumerate(ids_of(name, put[name]))
        places = first_places(
            faults, f"{noun} id", ((id, f"/put/{name}/{at}/id") for at, id in ids)
        )
        removed = getattr(revision.remove, name)
        if removed:
            Names(faults, f"There is no {noun}", lists[name]).check_list(removed, f"/remove/{name}")
        for at, id in enumerate(removed):
            if id in places:
                detail = f"The {noun} {quote(id)} is both put and removed; `put` alone replaces it."
                faults.add(f"/remove/{name}/{at}", detail)
