"""Network service descriptors in ETSI SOL006, as the standard and as OSM write them."""

from collections import defaultdict
from collections.abc import Collection

from app.formats.descriptors.choices import choose_flavour, choose_level
from app.formats.descriptors.model import ForwardingPath, Group, Member, Service, VirtualLink
from app.formats.descriptors.osm_old import link_bounds
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import DELAY, RATE
from app.schema.faults import quote

_QOS = {"latency": "max_latency_ms", "packet-delay-variation": "max_jitter_ms"}
_GROUPS = "affinity-or-anti-affinity-group"


def read_service(nsd: Item, draft: Draft) -> Service:
    flavours = nsd["df"].by_id()
    if not flavours:
        raise nsd["df"].refusal("is missing, and with it the members of the service")
    for each in flavours.values():
        each.forget()
    df = flavours[choose_flavour(draft, nsd.place, flavours)]
    nsd.dismiss("vnfd-id")
    profiles = df["vnf-profile"].by_id()
    counts = _counts(df, profiles, draft)
    members = [
        Member(
            name,
            profile["vnfd-id"].text(),
            profile.place,
            profile["flavour-id"].text(""),
            profile["instantiation-level"].text(""),
            counts.get(name, profile["min-number-of-instances"].count(1)),
        )
        for name, profile in profiles.items()
    ]
    paths = [
        ForwardingPath(f"{graph_id}/{name}", path.place, _passed(graph, path, profiles, draft))
        for graph_id, graph in nsd["vnffgd"].by_id().items()
        for name, path in graph["nfpd"].by_id().items()
    ]
    links = _links(nsd, df, profiles)
    return Service(nsd["id"].text(), nsd.place, members, links, paths, _groups(df, profiles))


def _counts(df: Item, members: Collection[str], draft: Draft) -> dict[str, int]:
    levels = df["ns-instantiation-level"].by_id()
    if not levels:
        return {}
    for each in levels.values():
        each.forget()
    stated = df["default-instantiation-level"]
    default = stated.one_of(levels, "instantiation level") if stated else ""
    level = levels[choose_level(draft, df.place, levels, default)]
    return {
        each["vnf-profile-id"].one_of(members, "member"): each["number-of-instances"].count(1)
        for each in level["vnf-to-level-mapping"].each()
    }


def _links(nsd: Item, df: Item, members: dict[str, Item]) -> list[VirtualLink]:
    described = nsd["virtual-link-desc"].by_id()
    profiles = df["virtual-link-profile"].by_id()
    describing = {
        name: profile.either("virtual-link-desc-id", "id").one_of(described, "virtual link")
        for name, profile in profiles.items()
    }
    # OSM's members name the link itself, even where it has a profile of another name.
    profiles_of = defaultdict(list)
    for name, link in describing.items():
        profiles_of[link].append(name)
    known = described | profiles
    joined: dict[str, list[str]] = {name: [] for name in profiles}
    joined |= {name: [] for name in described if name not in profiles_of}
    for member, profile in members.items():
        for connection in profile["virtual-link-connectivity"].each():
            connection.dismiss("constituent-cpd-id")
            name = connection["virtual-link-profile-id"].one_of(known, "virtual link")
            if name not in profiles and len(profiles_of[name]) == 1:
                name = profiles_of[name][0]
            joined.setdefault(name, []).append(member)
    absent = Item(None, df.file)
    return [
        _link(name, described[describing.get(name, name)], profiles.get(name, absent), ends)
        for name, ends in joined.items()
    ]


def _link(name: str, link: Item, profile: Item, members: list[str]) -> VirtualLink:
    bounds = link_bounds(link)
    flavours = link["df"].by_id()
    if flavours:
        wanted = profile["flavour-id"]
        if not wanted and len(flavours) > 1:
            raise link["df"].refusal("there are several, and no profile has a `flavour-id` for one")
        flavour = flavours[wanted.one_of(flavours, "flavour") if wanted else next(iter(flavours))]
        for key, field in _QOS.items():
            if (value := flavour["qos"][key].amount_if_any(DELAY)) is not None:
                bounds[field] = min(value, bounds.get(field, value))
    rates = profile.either("min-bitrate-requirements", "max-bitrate-requirements")
    root, leaf = (rates[key].amount_if_any(RATE) for key in ("root", "leaf"))
    return VirtualLink(name, link.place, members, bounds, root, leaf, link["mgmt-network"].flag())


def _groups(df: Item, members: dict[str, Item]) -> list[Group]:
    groups = {
        name: Group(
            name,
            group.place,
            group.either("type", "affinityorAntiaffinity").word(("affinity", "anti-affinity"))
            != "affinity",
            group["scope"].text().rpartition(":")[2].replace("-", "_").lower(),
            [],
        )
        for name, group in df[_GROUPS].by_id().items()
    }
    for member, profile in members.items():
        for entry in (*profile[_GROUPS].each(), *profile[f"{_GROUPS}-id"].each()):
            reference = entry["id"] if entry.is_object else entry
            groups[reference.one_of(groups, "affinity group")].members.append(member)
    return list(groups.values())


def _passed(graph: Item, path: Item, members: Collection[str], draft: Draft) -> list[str]:
    """The members along a forwarding path."""
    graph.dismiss("vnf-profile-id")
    elements = graph["nfp-position-element"].by_id()
    hops = []
    for position in path.either("position-desc", "position-desc-id").each():
        options = [_osm_hops(each) for each in position["cp-profile-id"].each()]
        if options:
            position.dismiss("nfp-position-element-id")
        else:
            named = position["nfp-position-element-id"].each()
            options = [_hops(elements[each.one_of(elements, "position element")]) for each in named]
        if not any(options):
            raise position.refusal("it names no member, so the path is unknown")
        if len(options) > 1:
            draft.notes.append(f"{position.place}: took the first of its alternatives.")
        hops += options[0]
    for hop in hops:
        if hop.text() not in members:
            draft.notes.append(
                f"{hop.place}: the path skips {quote(hop.value)}, which is no member."
            )
    return [hop.text() for hop in hops if hop.text() in members]


def _osm_hops(profile: Item) -> list[Item]:
    elements = profile["constituent-profile-elements"].each()
    elements.sort(key=lambda element: element["order"].count(0))
    return [element["constituent-base-element-id"] for element in elements]


def _hops(element: Item) -> list[Item]:
    """The connection points of an element name their owners, at a depth that varies by edition."""
    if isinstance(element.value, list):
        return [hop for each in element.each() for hop in _hops(each)]
    if not element.is_object:
        return []
    owner = element.either("constituent-base-element-id", "vnf-profile-id")
    if owner and not owner.is_object:
        return [owner]
    return [hop for _, inner in element.named() for hop in _hops(inner)]
