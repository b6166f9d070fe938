"""The demands that a service gives: its virtual links and its forwarding paths."""

from collections import defaultdict
from itertools import combinations, groupby

from app.formats.descriptors.model import Service, VirtualLink
from app.formats.draft import Draft, Fields
from app.schema.faults import listing, quote

_DEFAULT_MBPS = 1
_MANAGEMENT = "Left out as management networks: {}."
_LONE = "Left out, as they join fewer than two members: {}."
_SHARED = "A link among more than two members is a demand for each pair, each at {rate}: {{}}."
_NO_MEMBER = "Left out, as they pass no member: {}."
_PATH = "A forwarding path is a demand from its first member to its last: {}."


def add_demands(draft: Draft) -> None:
    told: dict[str, list[str]] = defaultdict(list)
    for service in draft.catalogue.services:
        draft.reading = service.origin
        for link in service.links:
            _add_link(draft, service, link, told)
        for path in service.paths:
            # A path names a member once where it enters, and again where it leaves.
            chain = [member for member, _ in groupby(path.members)]
            told[_PATH if chain else _NO_MEMBER].append(path.id)
            if chain:
                fields = {"bandwidth_mbps": _rate(draft, None, path.id, told)}
                _add(draft, service, path.id, chain, fields, path.origin)
    for sentence, names in told.items():
        tell = draft.notes.append if sentence.startswith(("Left", "A forw")) else draft.assume
        tell(sentence.format(listing([quote(name) for name in names])))


def _add_link(
    draft: Draft, service: Service, link: VirtualLink, told: dict[str, list[str]]
) -> None:
    members = list(dict.fromkeys(link.members))
    if link.is_management or len(members) < 2:
        told[_MANAGEMENT if link.is_management else _LONE].append(link.id)
        return
    is_shared = len(members) > 2
    by_leaf = link.leaf_mbps is not None and (is_shared or link.root_mbps is None)
    rate = _rate(draft, link.leaf_mbps if by_leaf else link.root_mbps, link.id, told)
    if is_shared:
        told[_SHARED.format(rate="its `leaf` rate" if by_leaf else "its whole rate")].append(
            link.id
        )
    for pair in combinations(members, 2):
        name = f"{link.id}:{'~'.join(pair)}" if is_shared else link.id
        _add(draft, service, name, list(pair), {"bandwidth_mbps": rate, **link.bounds}, link.origin)


def _rate(draft: Draft, stated: float | None, name: str, told: dict[str, list[str]]) -> float:
    if stated is not None:
        return stated
    given = draft.options.default_bandwidth
    rate = _DEFAULT_MBPS if given is None else given
    told[f"Took {rate:g} Mbit/s (--default-bandwidth) where no bitrate is given: {{}}."].append(
        name
    )
    return rate


def _add(
    draft: Draft, service: Service, name: str, chain: list[str], fields: Fields, origin: str
) -> None:
    scoped = draft.catalogue.scoped
    demand = {"id": scoped(service, name), "chain": [scoped(service, each) for each in chain]}
    if draft.catalogue.site_links:  # OSM joins two sites by their own link, never through a third
        fields = {**fields, "max_hops": len(chain) - 1}
    draft.add("demands", demand | fields, origin)
