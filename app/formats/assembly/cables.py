"""Opposite one-way links as one cable: a cut takes both, and replies return over the other."""

from collections import defaultdict

from app.formats.assembly.other_meanings import drop_if_foreign
from app.formats.assembly.risks import risks_of
from app.formats.draft import Draft, Entry, Fields, link_ids
from app.formats.wording import counted

Ends = tuple[str, str]


def join_cables(draft: Draft) -> None:
    """Runs once the list of links is final, as a link's default id depends on those before it."""
    entries = draft.entries["links"]
    links = dict(zip(link_ids(draft.fields("links")), entries, strict=True))
    drop_if_foreign(draft, "links", "reverse", "link", links)
    stating = {name: link.fields["reverse"] for name, link in links.items() if _has_reverse(link)}
    paired = {*stating, *map(str, stating.values())}
    lone = {name: e for name, e in links.items() if e.fields.get("directed") and name not in paired}
    _note_own_opposites(draft, [each for each in lone.values() if each.file in draft.own_files])
    cables = _cables(draft, {n: e.fields for n, e in lone.items() if e.file not in draft.own_files})
    for there, back in cables:
        links[there].fields["reverse"], links[back].fields["reverse"] = back, there
    if cables:
        pairs = counted(len(cables), "pair")
        draft.assume(f"Opposite one-way links ({pairs}) are taken as one cable (`reverse`).")


def _has_reverse(link: Entry) -> bool:
    return link.fields.get("reverse") is not None


def _ends(link: Fields) -> Ends:
    return str(link.get("source")), str(link.get("target"))


def _note_own_opposites(draft: Draft, links: list[Entry]) -> None:
    """Our own files stay as they are written, though an earlier import may have made them."""
    demands = draft.fields("demands")
    has_replies = any(each.get("return_mbps") for each in demands)
    if not (has_replies or any(d.get("protect") or d.get("min_availability") for d in demands)):
        return
    risks: dict[Ends, set[str]] = defaultdict(set)
    for link in links:
        risks[_ends(link.fields)].update(risks_of(link))
    for link in links:
        ends = _ends(link.fields)
        if ends[::-1] in risks and (has_replies or risks[ends].isdisjoint(risks[ends[::-1]])):
            draft.assume(
                "Opposite one-way links with no `reverse` are taken as separate cables.",
                f"{link.origin}: this one-way link has an opposite but no `reverse`, so replies "
                "cannot cross it, and a backup may run back over its route. If the two are one "
                "cable, give one of them `reverse`.",
            )
            return


def _cables(draft: Draft, links: dict[str, Fields]) -> list[tuple[str, str]]:
    """The pairs that a file's ports tell, and then the others between two nodes in their order."""
    cables: list[tuple[str, str]] = []
    free = dict(links)
    for name, other in draft.opposites.items():
        if name in free and other in free and _ends(free[name]) == _ends(free[other])[::-1]:
            cables.append((other, name))
            del free[name], free[other]
    by_ends: dict[Ends, list[str]] = defaultdict(list)
    for name, link in free.items():
        by_ends[_ends(link)].append(name)
    for ends in list(by_ends):
        cables += zip(by_ends.pop(ends, []), by_ends.pop(ends[::-1], []), strict=False)
    return cables
