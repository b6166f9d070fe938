"""Whether the links of a file run one way or both."""

from collections import Counter
from collections.abc import Iterable

from app.formats.draft import Draft, Fields, link_ids
from app.formats.wording import counted
from app.schema.faults import quote


def are_one_way(
    draft: Draft, name: str, ends: Iterable[tuple[str, str]], declared: bool | None = None
) -> bool:
    """Decides for links with these ends. `declared` is the file's own word, if it has one.

    A list that has each link once for each direction would get twice its capacity if its rows
    were taken as two-way links.
    """
    if draft.options.link_direction:
        return draft.options.link_direction == "one-way"
    if declared:
        return True
    listed = Counter(pair for pair in ends if pair[0] != pair[1])
    mirrored = [pair for pair in listed if pair[::-1] in listed]
    if not mirrored:
        return False
    source, target = map(quote, mirrored[0])
    example = f"such as {source} to {target} and back"
    if declared is None and all(count == listed[pair[::-1]] for pair, count in listed.items()):
        draft.assume(
            "Links that are listed both ways are taken as one direction each.",
            f"{name}: every link has its mirror, {example}, so each is read as one direction. "
            "If they are parallel two-way links, give --link-direction two-way.",
        )
        return True
    draft.assume(
        "Links that are listed both ways are taken as parallel two-way links.",
        f"{name}: links are listed both ways for {counted(len(mirrored) // 2, 'pair')} of nodes, "
        f"{example}. They are read as parallel two-way links, whose capacities add up, and of "
        "which one may be the other's backup. If each is one direction, "
        "give --link-direction one-way.",
    )
    return False


def direct_links(draft: Draft, name: str, links: list[Fields]) -> None:
    """Settles the direction of the links of a list, where they do not state their own."""
    unstated = [link for link in links if "directed" not in link]
    declared = None if len(unstated) == len(links) else False
    if any("reverse" in link for link in links):
        _direct_cables(links)
        unstated = [link for link in unstated if "directed" not in link]
    ends = ((str(link.get("source")), str(link.get("target"))) for link in unstated)
    if are_one_way(draft, name, ends, declared):
        for link in unstated:
            link["directed"] = True


def _direct_cables(links: list[Fields]) -> None:
    """A link and its `reverse` are one direction each."""
    by_id = dict(zip(link_ids(links), links, strict=True))
    for link in links:
        if other := by_id.get(link.get("reverse", "")):
            link.setdefault("directed", True)
            other.setdefault("directed", True)
