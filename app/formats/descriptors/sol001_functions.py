"""One flavour of a VNF descriptor in ETSI SOL001."""

from collections import defaultdict
from decimal import Decimal

from app.formats.descriptors.model import Flavour, Vdu
from app.formats.descriptors.tosca_templates import Entity, Template
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import Dimension, is_number
from app.schema.faults import listing, quote

_GIGABYTES = {"b": Decimal("1e-9")} | {
    prefix + suffix: Decimal(base) ** power / 10**9
    for power, prefix in enumerate("kmgt", start=1)
    for suffix, base in (("b", 1000), ("ib", 1024))
}
_SIZE = Dimension("a size, such as 512 MB or 4 GiB", "GB", _GIGABYTES)
_READ = ("VNF", "Vdu.Compute", "Vdu.VirtualBlockStorage")
_POLICIES_READ = ("InstantiationLevels", "VduInstantiationLevels", "VduInitialDelta")


def read_flavour(template: Template, draft: Draft) -> Flavour:
    computes = template.of_kind("Vdu.Compute")
    flavour = Flavour({name: _vdu(template, node) for name, node in computes.items()})
    for policy in template.policies:
        if policy.is_a(*_POLICIES_READ):
            _apply(template, policy, flavour)
    if flavour.default_level and flavour.default_level not in flavour.levels:
        raise template.topology["policies"].refusal(
            f"there is no instantiation level {quote(flavour.default_level)}"
        )
    others = [node for node in template.nodes.values() if not node.is_a(*_READ)]
    others += template.groups.values()
    others += [policy for policy in template.policies if not policy.is_a(*_POLICIES_READ)]
    note_other_types(template, others, draft)
    return flavour


def note_other_types(template: Template, entities: list[Entity], draft: Draft) -> None:
    names = defaultdict(list)
    for entity in entities:
        entity.item.dismiss()
        names[entity.types[0].rpartition(".nfv.")[2]].append(entity.name)
    if names:
        kinds = [f"{quote(kind)} (such as {quote(each[0])})" for kind, each in names.items()]
        draft.notes.append(f"{template.root.file}: types not read: {listing(kinds, most=20)}.")


def with_unit(value: Item, dimension: Dimension) -> float:
    """TOSCA has no default unit for a size or a time."""
    if is_number(value.text()) and value.amount():
        raise value.refusal(f"{quote(value.value)} lacks a unit; write {dimension.expected}")
    return value.amount(dimension)


def _vdu(template: Template, node: Entity) -> Vdu:
    compute = template.get(node.item, "capabilities", "virtual_compute", "properties")
    local = template.get(compute, "virtual_local_storage").each()
    disks = [template.get(each, "size_of_storage") for each in local]
    for target in node.targets("virtual_storage"):
        volume = template.nodes[target.one_of(template.nodes, "node")]
        if volume.is_a("Vdu.VirtualBlockStorage"):
            disks.append(template.property(volume, "virtual_block_storage_data", "size_of_storage"))
    # A VDU that runs on Kubernetes has its size in a manifest, and none here.
    resources: dict[str, float] = {}
    if cpu := template.get(compute, "virtual_cpu"):
        resources["cpu"] = template.get(cpu, "num_virtual_cpu").count()
    if memory := template.get(compute, "virtual_memory"):
        resources["ram"] = with_unit(template.get(memory, "virtual_mem_size"), _SIZE)
    if disks:
        resources["disk"] = sum(with_unit(disk, _SIZE) for disk in disks)
    least = template.property(node, "vdu_profile", "min_number_of_instances")
    return Vdu(resources, least.count(1))


def _apply(template: Template, policy: Entity, flavour: Flavour) -> None:
    if policy.is_a("InstantiationLevels"):
        # The order of this list, not that of the VDUs' own, tells which level is the first.
        names = [name for name, _ in template.property(policy, "levels").named()]
        flavour.levels = {name: flavour.levels.get(name, {}) for name in [*names, *flavour.levels]}
        flavour.default_level = template.property(policy, "default_level").text("")
        return
    for target in policy.item["targets"].each():
        vdu = target.one_of(flavour.vdus, "VDU")
        if policy.is_a("VduInitialDelta"):
            count = template.property(policy, "initial_delta", "number_of_instances").count()
            flavour.vdus[vdu] = flavour.vdus[vdu]._replace(instances=count)
            continue
        for name, level in template.property(policy, "levels").named():
            count = template.get(level, "number_of_instances").count()
            flavour.levels.setdefault(name, {})[vdu] = count
