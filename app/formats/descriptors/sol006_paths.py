"""Forwarding paths in SOL006. OSM and the standard give the same keys opposite meanings.

In the standard, each position is a hop, and its profiles are alternatives. In OSM, one position
holds the whole path: each of its profiles is the next hop, whose elements share the load.
"""

from collections.abc import Collection

from app.formats.descriptors.model import ForwardingPath
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.schema.faults import quote

_OWNER = "constituent-base-element-id"
_OWNERS = (_OWNER, "vnf-profile-id", "pnf-profile-id", "ns-profile-id", "sapd-id")
_ELEMENTS = "constituent-profile-elements"

Hop = tuple[Item, list[list[Item]]]
"""Where a hop stands, and its alternatives, each with the owners of its connection points."""


def read_paths(
    nsd: Item, members: Collection[str], draft: Draft, is_osm: bool
) -> list[ForwardingPath]:
    paths = []
    for graph_id, graph in nsd["vnffgd"].by_id().items():
        graph.dismiss("vnf-profile-id")
        for name, path in graph["nfpd"].by_id().items():
            positions = path.either("position-desc", "position-desc-id").each()
            if positions and (is_osm or len(positions) == 1) and _has_osm_form(positions[0]):
                hops = _osm_hops(positions, draft)
            else:
                hops = [(each, _alternatives(graph, each, members)) for each in positions]
            if blind := [place for place, options in hops if not any(options)]:
                draft.notes.append(
                    f"{blind[0].place}: it names no member, so the path {quote(name)} is left out."
                )
            else:
                passed = _passed(hops, members, draft)
                paths.append(ForwardingPath(f"{graph_id}/{name}", path.place, passed))
    return paths


def _has_osm_form(position: Item) -> bool:
    profiles = position["cp-profile-id"].each()
    return any(element[_OWNER] for each in profiles for element in each[_ELEMENTS].each())


def _osm_hops(positions: list[Item], draft: Draft) -> list[Hop]:
    if len(positions) > 1:
        draft.notes.append(f"{positions[1].place}: not read, as OSM reads only the first position.")
    positions[0].dismiss("nfp-position-element-id")
    return [
        (profile, [[each[_OWNER]] for each in _in_order(profile) if each[_OWNER]])
        for profile in positions[0]["cp-profile-id"].each()
    ]


def _in_order(profile: Item) -> list[Item]:
    return sorted(profile[_ELEMENTS].each(), key=lambda element: element["order"].count(0))


def _alternatives(graph: Item, position: Item, members: Collection[str]) -> list[list[Item]]:
    if profiles := position["cp-profile-id"].each():
        position.dismiss("nfp-position-element-id")
        return [
            [owner for each in _in_order(profile) for owner in _in_pool(graph, each, members)]
            for profile in profiles
        ]
    elements = graph["nfp-position-element"].by_id()
    named = position["nfp-position-element-id"].each()
    return [_owners(elements[each.one_of(elements, "position element")]) for each in named]


def _in_pool(graph: Item, element: Item, members: Collection[str]) -> list[Item]:
    """An element of v2.6.1 has only an id and a connection point, whose owner the pool tells."""
    if owners := _owners(element):
        return owners
    name, point = element["id"].text(""), element["cpd-id"].text("")
    if name in members:
        return [element["id"]]
    pool = graph["cpd-pool"].each()
    entries = [each for each in pool if each["id"].text("") in {name, point} - {""}] or [
        each for each in pool if point and point in _points(each)
    ]
    return _owners(entries[0]) if len(entries) == 1 else []


def _points(entry: Item) -> list[str]:
    holders = (entry, *(entry[kind] for kind in ("vnf", "pnf", "ns")))
    return [each.either("cpd-id", "pnf-cpd-id", "ext-cpd-id").text("") for each in holders]


def _owners(element: Item) -> list[Item]:
    """The connection points of an element name their owners, at a depth that varies by edition."""
    if isinstance(element.value, list):
        return [owner for each in element.each() for owner in _owners(each)]
    if not element.is_object:
        return []
    owner = element.either(*_OWNERS)
    if owner and not owner.is_object:
        return [owner]
    return [owner for _, inner in element.named() for owner in _owners(inner)]


def _passed(hops: list[Hop], members: Collection[str], draft: Draft) -> list[str]:
    passed = []
    for place, options in hops:
        if len(options) > 1:
            draft.notes.append(f"{place.place}: took the first of its alternatives.")
        for owner in next(filter(None, options)):
            if owner.text() in members:
                passed.append(owner.text())
            else:
                skipped = f"the path skips {quote(owner.value)}, which is no member"
                draft.notes.append(f"{owner.place}: {skipped}.")
    return passed
