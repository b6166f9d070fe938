"""The demands that a service gives: its virtual links and its forwarding paths."""

import math
from collections import defaultdict
from itertools import combinations, groupby

from app.formats.descriptors.model import Service, VirtualLink
from app.formats.draft import Draft, Fields
from app.schema.faults import listing, quote

_DEFAULT_MBPS = 1
_MANAGEMENT = "Left out as management networks: {}."
_LONE = "Left out, as they join fewer than two members: {}."
_SHARED = "A link among more than two members is a demand for each pair{}: {{}}."
_NO_MEMBER = "Left out, as they pass no member: {}."
_PATH = "A forwarding path is a demand from its first member to its last: {}."


def add_demands(draft: Draft) -> None:
    told: dict[str, list[str]] = defaultdict(list)
    is_two_way = _do_rates_matter(draft)
    for service in draft.catalogue.services:
        draft.reading = service.origin
        for link in service.links:
            _add_link(draft, service, link, is_two_way, told)
        for path in service.paths:
            # A path names a member once where it enters, and again where it leaves.
            chain = [member for member, _ in groupby(path.members)]
            told[_PATH if chain else _NO_MEMBER].append(path.id)
            if chain:
                fields = {"bandwidth_mbps": _default_rate(draft, path.id, told)}
                _add(draft, service, path.id, chain, fields, path.origin)
    for sentence, names in told.items():
        is_fact = sentence in (_MANAGEMENT, _LONE, _NO_MEMBER, _PATH)
        tell = draft.notes.append if is_fact else draft.assume
        tell(sentence.format(listing([quote(name) for name in names])))


def _do_rates_matter(draft: Draft) -> bool:
    """They do not where none is given, or where every link carries all demands together."""
    links = (link for service in draft.catalogue.services for link in service.links)
    has_rates = draft.options.default_bandwidth or any(e.root_mbps or e.leaf_mbps for e in links)
    return bool(has_rates) and len(draft.catalogue.unlimited_links) < len(draft.entries["links"])


def _add_link(
    draft: Draft, service: Service, link: VirtualLink, is_two_way: bool, told: dict[str, list[str]]
) -> None:
    members = list(dict.fromkeys(link.members))
    if link.is_management or len(members) < 2:
        told[_MANAGEMENT if link.is_management else _LONE].append(link.id)
        return
    is_shared = len(members) > 2
    stated, how = _rate_of_pair(link, len(members))
    rate = stated or _default_rate(draft, link.id, told)
    if is_shared:
        told[_SHARED.format(how)].append(link.id)
    fields = {"bandwidth_mbps": rate, **link.bounds} | ({"return_mbps": rate} if is_two_way else {})
    for pair in combinations(members, 2):
        name = f"{link.id}:{'~'.join(pair)}" if is_shared else link.id
        _add(draft, service, name, list(pair), fields, link.origin)


def _rate_of_pair(link: VirtualLink, members: int) -> tuple[float | None, str]:
    """In each direction. A line carries `root` both ways, while for a LAN it is the total."""
    if members == 2:
        return link.root_mbps or link.leaf_mbps, ""
    if link.root_mbps:
        share = _rounded_down(link.root_mbps / (members * (members - 1)))
        return share, ", and its `root` rate is shared evenly among all pairs and directions"
    if link.leaf_mbps:
        share = _rounded_down(link.leaf_mbps / (members - 1))
        return share, ", and each member's `leaf` rate is shared evenly among the others"
    return None, ""


def _rounded_down(mbps: float) -> float:
    """To a bit per second, so that shares never add up to more than their total."""
    return math.floor(mbps * 1e6) / 1e6 or mbps


def _default_rate(draft: Draft, name: str, told: dict[str, list[str]]) -> float:
    given = draft.options.default_bandwidth
    rate = _DEFAULT_MBPS if given is None else given
    sentence = f"Took {rate:g} Mbit/s (--default-bandwidth) where no bitrate is given: {{}}."
    told[sentence].append(name)
    return rate


def _add(
    draft: Draft, service: Service, name: str, chain: list[str], fields: Fields, origin: str
) -> None:
    scoped = draft.catalogue.scoped
    demand = {"id": scoped(service, name), "chain": [scoped(service, each) for each in chain]}
    if draft.catalogue.site_links:  # OSM joins two sites by their own link, never through a third
        fields = {**fields, "max_hops": len(chain) - 1}
    draft.add("demands", demand | fields, origin)
