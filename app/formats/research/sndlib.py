"""SNDlib networks with their demands, in the native and the XML form."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

from app.formats.assembly.directions import direct_links
from app.formats.assembly.latencies import is_on_globe
from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.quantities import RATE
from app.formats.syntax.xml_text import has_root, load_xml
from app.formats.wording import counted
from app.schema.faults import quote

_SECTION = re.compile(r"([A-Z_]+)\s*\(")


class _Node(NamedTuple):
    origin: str
    id: str
    coordinates: list[str]


class _Link(NamedTuple):
    origin: str
    id: str
    source: str
    target: str
    installed: str
    routing_cost: str
    modules: list[str]


class _Demand(NamedTuple):
    origin: str
    id: str
    source: str
    target: str
    value: str


@dataclass
class _Network:
    """Both forms, with numbers still as text."""

    name: str
    unit: str = ""
    in_pixels: bool = False
    restricts_paths: bool = False
    has_fixed_prices: bool = False
    nodes: list[_Node] = field(default_factory=list)
    links: list[_Link] = field(default_factory=list)
    demands: list[_Demand] = field(default_factory=list)


def is_sndlib(source: Source) -> bool:
    start = source.text[:10_000]
    return "?SNDlib native" in start or re.search(r"^NODES\s*\(", start, re.MULTILINE) is not None


def is_sndlib_xml(source: Source) -> bool:
    """Other tools name their root `network` too."""
    parts = ("networkStructure", "demandValue")
    return has_root("network", source) and (
        "sndlib" in source.text or any(has_root(part, source) for part in parts)
    )


def read_sndlib(source: Source, draft: Draft) -> None:
    network, section, depth = _Network(source.name), None, 0
    for origin, line in source.lines():
        if section is None:
            if opening := _SECTION.fullmatch(line):
                section, depth = opening[1], 1
            elif not line.startswith("?"):
                draft.refuse(origin, "a section such as NODES ( must begin here")
        elif line == ")" and depth == 1:
            section = None
        elif section == "ADMISSIBLE_PATHS":
            network.restricts_paths = True
            depth += line.count("(") - line.count(")")
        elif not _read_line(network, section, origin, line):
            draft.refuse(origin, f"{quote(line)} is not a line of the {section} section")
    if section is not None:
        draft.refuse(source.name, f"the file ends within its {section} section")
    _add_network(network, draft)


def _read_line(network: _Network, section: str, origin: str, line: str) -> bool:
    match section, re.findall(r"[()]|[^\s(),]+", line):
        case "META", ["unit", "=", *unit]:
            network.unit = " ".join(unit)
        case "META", _:
            pass
        case "NODES", [name]:
            network.nodes.append(_Node(origin, name, []))
        case "NODES", [name, "(", lon, lat, ")"]:
            network.nodes.append(_Node(origin, name, [lon, lat]))
        case "LINKS", [
            name,
            "(",
            tail,
            head,
            ")",
            installed,
            paid,
            cost,
            setup,
            "(",
            *modules,
            ")",
        ]:
            network.has_fixed_prices |= _any_price([paid, setup, *modules[1::2]])
            network.links.append(_Link(origin, name, tail, head, installed, cost, modules[::2]))
        case "DEMANDS", [name, "(", tail, head, ")", _, value, max_length]:
            network.demands.append(_Demand(origin, name, tail, head, value))
            network.restricts_paths |= max_length != "UNLIMITED"
        case _:
            return False
    return True


def read_sndlib_xml(source: Source, draft: Draft) -> None:
    name, root = source.name, load_xml(source, draft.limits)

    def text(element: Element, path: str) -> str:
        return element.findtext(path, "").strip()

    def head(element: Element) -> tuple[str, str, str, str]:
        own_id = element.get("id", "")
        origin = f"{name}, {element.tag} {quote(own_id)}"
        return origin, own_id, text(element, "source"), text(element, "target")

    network = _Network(name, unit=text(root, "meta/unit"))
    network.in_pixels = root.find(".//nodes[@coordinatesType='pixel']") is not None
    network.restricts_paths = any(
        root.find(f".//{tag}") is not None for tag in ("admissiblePath", "maxPathLength")
    )
    prices = (each.text or "" for tag in ("cost", "setupCost") for each in root.iter(tag))
    network.has_fixed_prices = _any_price(prices)
    for node in root.iterfind("networkStructure/nodes/node"):
        coordinates = [text(node, f"coordinates/{axis}") for axis in "xy"]
        network.nodes.append(_Node(*head(node)[:2], coordinates if any(coordinates) else []))
    for link in root.iterfind("networkStructure/links/link"):
        modules = [text(each, "capacity") for each in link.iterfind("additionalModules/addModule")]
        installed, cost = text(link, "preInstalledModule/capacity"), text(link, "routingCost")
        network.links.append(_Link(*head(link), installed or "0", cost or "0", modules))
    for demand in root.iterfind("demands/demand"):
        network.demands.append(_Demand(*head(demand), text(demand, "demandValue")))
    _add_network(network, draft)


def _any_price(texts: Iterable[str]) -> bool:
    return any(re.search("[1-9]", text) for text in texts)


def _add_network(network: _Network, draft: Draft) -> None:
    if RATE.factor(network.unit) is None:
        stated = f"its unit {quote(network.unit)} is no rate" if network.unit else "states no unit"
        draft.assume(
            "SNDlib's capacities and demands are taken to be in Mbit/s.",
            f"{network.name}: {stated}; capacities and demands are read as Mbit/s.",
        )
        network.unit = ""
    if network.restricts_paths:
        draft.notes.append(f"{network.name}: admissible paths and path lengths are not read.")
    if network.has_fixed_prices:
        draft.notes.append(f"{network.name}: the prices of modules and of setup are not read.")
    draft.traffic[network.name] = "benchmark" if network.links else "matrix"
    _add_nodes(network, draft)
    _add_links(network, draft)
    for demand in network.demands:
        fields = _ends(demand) | {"bandwidth_mbps": _rate(network, demand.origin, demand.value)}
        draft.add("demands", fields, demand.origin)


def _add_nodes(network: _Network, draft: Draft) -> None:
    places = [
        [read_number(node.origin, axis) for axis in node.coordinates] for node in network.nodes
    ]
    known = [place for place in places if place]
    on_globe = all(is_on_globe(lat, lon) for lon, lat in known)
    all_whole = all(isinstance(axis, int) for place in known for axis in place)
    if known and (network.in_pixels or all_whole or not on_globe):
        draft.notes.append(f"{network.name}: its coordinates are pixels, not places; left out.")
        places = [[] for _ in places]
    for node, place in zip(network.nodes, places, strict=True):
        position = {"position": {"lat": place[1], "lon": place[0]}} if place else {}
        draft.add("nodes", {"id": node.id, **position}, node.origin)


def _add_links(network: _Network, draft: Draft) -> None:
    with_modules, before = 0, len(draft.entries["links"])
    for link in network.links:
        fields = _ends(link)
        capacity = _rate(network, link.origin, link.installed)
        if not capacity and link.modules:
            with_modules += 1
            if draft.options.module_capacity:
                capacity = max(_rate(network, link.origin, module) for module in link.modules)
        if capacity:
            fields["capacity_mbps"] = capacity
        if cost := read_number(link.origin, link.routing_cost):
            fields["cost_per_mbps"] = cost / _rate(network, link.origin, "1")
        draft.add("links", fields, link.origin)
    direct_links(draft, network.name, draft.fields("links")[before:])
    if with_modules and draft.options.module_capacity:
        given = f"{counted(with_modules, 'link')} the capacity of the largest module"
        draft.assume(f"Gave {given}.", f"{network.name}: gave {given}.")
    elif with_modules:
        draft.advice["capacity_mbps"] = " Or take each link's largest module: --module-capacity."


def _ends(item: _Link | _Demand) -> Fields:
    return {"id": item.id, "source": item.source, "target": item.target}


def _rate(network: _Network, origin: str, text: str) -> float:
    return read_number(origin, text, RATE, network.unit)
