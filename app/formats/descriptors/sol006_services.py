"""Network service descriptors in ETSI SOL006, as the standard and as OSM write them."""

from collections import defaultdict

from app.formats.descriptors.choices import choose_flavour, choose_level, first_bitrates
from app.formats.descriptors.model import Group, Member, Service, VirtualLink
from app.formats.descriptors.osm_old import link_bounds
from app.formats.descriptors.sol006_paths import read_paths
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import DELAY
from app.formats.syntax.documents import local_name

_QOS = {"latency": "max_latency_ms", "packet-delay-variation": "max_jitter_ms"}
_GROUPS = "affinity-or-anti-affinity-group"


def read_service(nsd: Item, draft: Draft, is_osm: bool) -> Service:
    flavours = nsd["df"].by_id()
    if not flavours:
        raise nsd["df"].refusal("is missing, and with it the members of the service")
    for each in flavours.values():
        each.forget()
    df = flavours[choose_flavour(draft, nsd.place, flavours)]
    nsd.dismiss("vnfd-id")
    profiles = df["vnf-profile"].by_id()
    level = _level(df, draft)
    counts = {
        each["vnf-profile-id"].one_of(profiles, "member"): each["number-of-instances"].count(1)
        for each in level["vnf-to-level-mapping"].each()
    }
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
    paths = read_paths(nsd, profiles, draft, is_osm)
    links = _links(nsd, df, level, profiles)
    return Service(nsd["id"].text(), nsd.place, members, links, paths, _groups(df, profiles))


def _level(df: Item, draft: Draft) -> Item:
    levels = df["ns-instantiation-level"].by_id()
    if not levels:
        return Item(None, df.file)
    for each in levels.values():
        each.forget()
    stated = df["default-instantiation-level"]
    default = stated.one_of(levels, "instantiation level") if stated else ""
    return levels[choose_level(draft, df.place, levels, default)]


def _links(nsd: Item, df: Item, level: Item, members: dict[str, Item]) -> list[VirtualLink]:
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

    def named_by(reference: Item) -> str:
        name = reference["virtual-link-profile-id"].one_of(known, "virtual link")
        return (
            profiles_of[name][0] if name not in profiles and len(profiles_of[name]) == 1 else name
        )

    for member, profile in members.items():
        for connection in profile["virtual-link-connectivity"].each():
            connection.dismiss("constituent-cpd-id")
            joined.setdefault(named_by(connection), []).append(member)
    needed = {
        named_by(each): each.either("bitrate-requirements", "bit-rate-requirements") or each
        for each in level["virtual-link-to-level-mapping"].each()
    }
    absent = Item(None, df.file)
    return [
        _link(
            name,
            described[describing.get(name, name)],
            profiles.get(name, absent),
            needed.get(name, absent),
            ends,
        )
        for name, ends in joined.items()
    ]


def _link(name: str, link: Item, profile: Item, needed: Item, members: list[str]) -> VirtualLink:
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
    stated = [needed, *(profile[f"{end}-bitrate-requirements"] for end in ("min", "max"))]
    root, leaf = first_bitrates(stated, Item.__getitem__)
    return VirtualLink(name, link.place, members, bounds, root, leaf, link["mgmt-network"].flag())


def _groups(df: Item, members: dict[str, Item]) -> list[Group]:
    groups = {
        name: Group(
            name,
            group.place,
            group.either("type", "affinityorAntiaffinity").word(("affinity", "anti-affinity"))
            != "affinity",
            local_name(group["scope"].text()).replace("-", "_").lower(),
            [],
        )
        for name, group in df[_GROUPS].by_id().items()
    }
    for member, profile in members.items():
        for entry in (*profile[_GROUPS].each(), *profile[f"{_GROUPS}-id"].each()):
            reference = entry["id"] if entry.is_object else entry
            groups[reference.one_of(groups, "affinity group")].members.append(member)
    return list(groups.values())
