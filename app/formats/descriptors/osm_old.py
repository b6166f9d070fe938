"""The descriptors of OSM up to release 8: `nsd-catalog` and `vnfd-catalog`."""

from collections.abc import Collection

from app.formats.descriptors.model import (
    Flavour,
    ForwardingPath,
    Function,
    Group,
    Member,
    Service,
    Vdu,
    VirtualLink,
)
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import DELAY

_BOUNDS = {"LATENCY": "max_latency_ms", "JITTER": "max_jitter_ms"}
_IS_APART = {"COLOCATION": False, "ISOLATION": True}
# OSM's own conversion to SOL006 makes 1 GB of 1,024 MB.
_SIZES = (("cpu", "vcpu-count", 1), ("ram", "memory-mb", 1024), ("disk", "storage-gb", 1))


def read_catalog(root: Item, draft: Draft) -> None:
    functions, services = (root[f"{k}-catalog"][k].each() for k in ("vnfd", "nsd"))
    if not functions and not services:
        raise root.refusal("its catalog holds no `vnfd` and no `nsd`")
    draft.catalogue.functions += map(_function, functions)
    draft.catalogue.services += map(_service, services)


def link_bounds(link: Item) -> dict[str, float]:
    """The `link-constraint` list of OSM's placement module."""
    bounds: dict[str, float] = {}
    for constraint in link["link-constraint"].each():
        field = _BOUNDS[constraint["constraint-type"].word(_BOUNDS)]
        value = constraint["value"].amount(DELAY)
        bounds[field] = min(value, bounds.get(field, value))
    return bounds


def _function(vnfd: Item) -> Function:
    vdus = {name: _vdu(vdu) for name, vdu in vnfd["vdu"].by_id().items()}
    return Function(vnfd["id"].text(), vnfd.place, {"": Flavour(vdus)})


def _vdu(vdu: Item) -> Vdu:
    sizes = ((name, vdu["vm-flavor"][key], per_unit) for name, key, per_unit in _SIZES)
    resources = {name: size.amount() / per_unit for name, size, per_unit in sizes if size}
    cells = vdu["guest-epa"]["numa-node-policy"]["node"].each()
    pinned = {
        "cpu": sum(map(_pinned_threads, cells)),
        "ram": sum(cell["memory-mb"].amount_if_any() or 0 for cell in cells) / 1024,
    }
    resources |= {name: each for name, each in pinned.items() if each > resources.get(name, 0)}
    for volume in vdu["volumes"].each():
        resources["disk"] = resources.get("disk", 0) + (volume["size"].amount_if_any() or 0)
    return Vdu(resources, vdu["count"].count(1))


def _pinned_threads(cell: Item) -> int:
    """A VM that is pinned to a NUMA cell may state its CPUs there alone, in one of four ways."""
    return max(
        2 * cell["paired-threads"]["num-paired-threads"].count(0),
        cell["num-cores"].count(0),
        cell["num-threads"].count(0),
        len(cell["vcpu"].each()),
    )


def _service(nsd: Item) -> Service:
    listed = nsd["constituent-vnfd"].by_id("member-vnf-index")
    members = [
        Member(name, each["vnfd-id-ref"].text(), each.place) for name, each in listed.items()
    ]
    links = [
        VirtualLink(
            name,
            link.place,
            _members(link["vnfd-connection-point-ref"].each(), listed),
            link_bounds(link),
            is_management=link["mgmt-network"].flag(),
        )
        for name, link in nsd["vld"].by_id().items()
    ]
    paths = [
        ForwardingPath(f"{graph_id}/{name}", path.place, _members(_in_order(path), listed))
        for graph_id, graph in nsd["vnffgd"].by_id().items()
        for name, path in graph["rsp"].by_id().items()
    ]
    groups = [
        Group(
            name,
            group.place,
            _IS_APART[group["strategy"].word(_IS_APART, "COLOCATION")],
            "nfvi_node",
            _members(group["member-vnfd"].each(), listed),
        )
        for name, group in nsd["placement-groups"].by_id("name").items()
    ]
    return Service(nsd["id"].text(), nsd.place, members, links, paths, groups)


def _in_order(path: Item) -> list[Item]:
    return sorted(path["vnfd-connection-point-ref"].each(), key=lambda hop: hop["order"].count(0))


def _members(references: list[Item], known: Collection[str]) -> list[str]:
    for reference in references:
        reference.dismiss("vnfd-id-ref", "vnfd-connection-point-ref")
    return [each["member-vnf-index-ref"].one_of(known, "member") for each in references]
