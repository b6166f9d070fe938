"""What must hold among a topology's nodes and links."""

from typing import NamedTuple

from app.schema.checks.cables import CableChecks
from app.schema.checks.names import Names, declared_ids, first_places
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, readable
from app.schema.faults import child, quote
from app.schema.topology import Link, Node, Topology, name_links


class TopologyIds(NamedTuple):
    nodes: Names
    links: Names


def check_topology(faults: Faults, topology: Topology, pointer: str) -> TopologyIds:
    if topology is UNREADABLE:
        return TopologyIds(Names(faults, "", None), Names(faults, "", None))
    nodes = declared_ids(faults, "node", topology.nodes, f"{pointer}/nodes")
    for node, place in readable(topology.nodes, f"{pointer}/nodes"):
        _check_own_resources(faults, node, node.routing_load, f"{place}/routing_load")
        if node.cost is not None and node.cost is not UNREADABLE:
            _check_own_resources(faults, node, node.cost.per_unit, f"{place}/cost/per_unit")
    links = list(readable(topology.links, f"{pointer}/links"))
    for link, place in links:
        nodes.check(link.source, f"{place}/source")
        nodes.check(link.target, f"{place}/target")
        _check_no_loop(faults, link, place)
        _check_reserved(faults, link, place)
    named = _named_links(faults, links)
    by_id = {name: link for name, link, _ in reversed(named)}
    are_all_named = topology.links is not UNREADABLE and len(named) == len(topology.links)
    link_ids = Names(faults, "There is no link", by_id if are_all_named else None)
    cables = CableChecks(faults, by_id, link_ids)
    for name, link, place in named:
        if link.reverse is not None:
            cables.check(name, link, f"{place}/reverse")
    return TopologyIds(nodes, link_ids)


@if_readable
def _check_own_resources(
    faults: Faults, node: Node, per_resource: dict[str, float], pointer: str
) -> None:
    for name in per_resource:
        if name not in node.resources:
            faults.add(child(pointer, name), f"This node has no resource {quote(name)}.")


@if_readable
def _check_no_loop(faults: Faults, link: Link, pointer: str) -> None:
    if link.source == link.target:
        faults.add(f"{pointer}/target", f"The link leads from {quote(link.source)} to itself.")


@if_readable
def _check_reserved(faults: Faults, link: Link, pointer: str) -> None:
    if link.reserved_mbps > link.capacity_mbps:
        faults.add(
            f"{pointer}/reserved_mbps",
            f"{link.reserved_mbps:.12g} Mbit/s are reserved, "
            f"of a capacity of {link.capacity_mbps:.12g}.",
        )


def _named_links(faults: Faults, links: list[tuple[Link, str]]) -> list[tuple[str, Link, str]]:
    """A link without an id gets one made from its ends, which may clash too."""
    nameable = [
        (link, place)
        for link, place in links
        if isinstance(link.id, str)
        or (link.id is None and isinstance(link.source, str) and isinstance(link.target, str))
    ]
    ids = name_links((link.id, link.source, link.target) for link, _ in nameable)
    places = [place if link.id is None else f"{place}/id" for link, place in nameable]
    first_places(faults, "link id", zip(ids, places, strict=True))
    return [(name, link, place) for name, (link, place) in zip(ids, nameable, strict=True)]
