"""One flavour of a network service descriptor in ETSI SOL001."""

from collections.abc import Collection

from app.formats.descriptors.choices import choose_level, first_bitrates
from app.formats.descriptors.model import ForwardingPath, Group, Member, Service, VirtualLink
from app.formats.descriptors.sol001_functions import note_other_types, with_unit
from app.formats.descriptors.tosca_templates import Entity, Template
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import DELAY
from app.schema.faults import quote

_QOS = {"latency": "max_latency_ms", "packet_delay_variation": "max_jitter_ms"}
_READ = ("VNF", "NsVirtualLink", "Forwarding", "NFP", "NfpPosition", "NfpPositionElement")
_APART = ("NsAntiAffinityRule", "AntiAffinityRule")
_RULES = ("NsAffinityRule", "AffinityRule", *_APART)
_LEVELS, _LINK_LEVELS = "NsInstantiationLevels", "VirtualLinkToInstantiationLevelMapping"
_GROUPS = ("NsPlacementGroup", "PlacementGroup", "VNFFG")


def read_service(name: str, template: Template, draft: Draft) -> Service:
    functions = template.of_kind("VNF")
    joined: dict[str, list[str]] = {link: [] for link in template.of_kind("NsVirtualLink")}
    # A `Forwarding` node stands between a member and a link, for one of its connection points.
    owners = {member: member for member in functions}
    for member, node in functions.items():
        for target in _required(template, node):
            links = [target]
            if target.is_a("Forwarding"):
                owners[target.name] = member
                links = _required(template, target)
            for link in links:
                joined.get(link.name, []).append(member)
    paths = [
        ForwardingPath(path.name, path.item.place, _passed(template, path, owners, draft))
        for path in template.of_kind("NFP").values()
    ]
    rules = [policy for policy in template.policies if policy.is_a(*_RULES)]
    own = next((each.name for each in template.selves("NS")), None)
    others = [
        each for each in template.nodes.values() if not each.is_a(*_READ) and each.name != own
    ]
    others += [group for group in template.groups.values() if not group.is_a(*_GROUPS)]
    others += [
        policy for policy in template.policies if not policy.is_a(*_RULES, _LEVELS, _LINK_LEVELS)
    ]
    needed = _rates_at_level(template, joined, draft)
    note_other_types(template, others, draft)
    return Service(
        name,
        template.root.file,
        [_member(template, node) for node in functions.values()],
        [_link(template, template.nodes[link], ends, needed) for link, ends in joined.items()],
        paths,
        [_group(template, rule, draft) for rule in rules],
    )


def _required(template: Template, node: Entity, *requirements: str) -> list[Entity]:
    nodes = template.nodes
    return [nodes[target.one_of(nodes, "node")] for target in node.targets(*requirements)]


def _member(template: Template, node: Entity) -> Member:
    flavour = template.property(node, "flavour_id")
    # A type of its own tells the VNFD too.
    own_type = None if node.types[0].endswith(".nfv.VNF") else node.types[0]
    return Member(
        node.name,
        template.property(node, "descriptor_id").text(own_type),
        node.item.place,
        "" if flavour.is_object else flavour.text(""),
        template.property(node, "vnf_profile", "instantiation_level").text(""),
        template.property(node, "vnf_profile", "min_number_of_instances").count(1),
    )


def _rates_at_level(template: Template, links: Collection[str], draft: Draft) -> dict[str, Item]:
    """By virtual link, the bitrates that the service's instantiation level asks for."""
    levels: dict[str, dict[str, Item]] = {}
    default = ""
    for policy in template.policies:
        if policy.is_a(_LEVELS):
            levels = {name: {} for name, _ in template.property(policy, "ns_levels").named()}
            stated = template.property(policy, "default_level")
            default = stated.one_of(levels, "instantiation level") if stated else ""
    for policy in template.policies:
        for target in policy.item["targets"].each() if policy.is_a(_LINK_LEVELS) else ():
            for name, rates in template.property(policy, "bit_rate_requirements").named():
                levels.setdefault(name, {})[target.one_of(links, "virtual link")] = rates
    return levels.get(choose_level(draft, template.root.file, levels, default), {})


def _link(
    template: Template, link: Entity, members: list[str], needed: dict[str, Item]
) -> VirtualLink:
    profile = template.property(link, "vl_profile")
    limits = {field: template.get(profile, "qos", key) for key, field in _QOS.items()}
    bounds = {field: with_unit(limit, DELAY) for field, limit in limits.items() if limit}
    stated = [needed[link.name]] if link.name in needed else []
    stated += [template.get(profile, f"{end}_bitrate_requirements") for end in ("min", "max")]
    root, leaf = first_bitrates(stated, template.get, "bps")
    return VirtualLink(link.name, link.item.place, members, bounds, root, leaf)


def _passed(template: Template, path: Entity, owners: dict[str, str], draft: Draft) -> list[str]:
    members = []
    for position in _required(template, path, "nfp_position"):
        elements = _required(template, position, "element")
        points = _required(template, elements[0], "profile_element") if elements else []
        if not points:
            raise position.item.refusal("it names no member, so the path is unknown")
        if len(elements) > 1:
            draft.notes.append(f"{position.item.place}: took the first of its alternatives.")
        for point in points:
            if point.name in owners:
                members.append(owners[point.name])
            else:
                skipped = f"the path skips {quote(point.name)}, which is no member"
                draft.notes.append(f"{position.item.place}: {skipped}.")
    return members


def _group(template: Template, rule: Entity, draft: Draft) -> Group:
    targets: list[Item] = []
    for target in rule.item["targets"].each():
        group = template.groups.get(target.text())
        targets += group.item["members"].each() if group else [target]
    members = []
    for target in targets:
        node = template.nodes[target.one_of(template.nodes, "node")]
        if node.is_a("VNF"):
            members.append(node.name)
        else:
            draft.notes.append(f"{target.place}: left out, as {quote(node.name)} is no member.")
    scope = template.property(rule, "scope").text().lower()
    return Group(rule.name, rule.item.place, rule.is_a(*_APART), scope, members)
