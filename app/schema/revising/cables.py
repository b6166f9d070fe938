"""What a revision does to two one-way links that are one cable."""

from app.schema.revising.lists import Lists, Values, warning


def mates_of(links: dict[str, Values]) -> dict[str, str]:
    """By link id: the other link of its cable, whichever of the two states it."""
    stated = {id: link["reverse"] for id, link in links.items() if "reverse" in link}
    return stated | {other: id for id, other in stated.items()}


def mend_cables(before: Lists, lists: Lists, put: Lists) -> list[str]:
    """A link whose opposite is removed still fails as the cable did. Returns the warnings."""
    links = lists["links"]
    alone, parted = [], []
    mates = mates_of(links)
    for id, other in mates_of(before["links"]).items():
        if id in links and other not in links:
            alone.append(id)
            if id not in put["links"]:
                links[id] = _without_opposite(links[id], before["links"][other])
        elif id in links and id < other and mates.get(id) != other:
            parted.append(f"{id} with {other}")
    return [
        *warning("Links left with no `reverse`, which replies cannot cross", alone),
        *warning("Links that are no longer one cable, as `put` does not state `reverse`", parted),
    ]


def _without_opposite(link: Values, opposite: Values) -> Values:
    return {name: value for name, value in link.items() if name != "reverse"} | {
        "risks": list(dict.fromkeys([*link["risks"], *opposite["risks"]])),
        "availability": min(link["availability"], opposite["availability"]),
    }
