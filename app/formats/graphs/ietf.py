"""Controllers' topologies: RFC 8345 in JSON or XML, with the bandwidth and delay of RFC 8795."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any
from xml.etree.ElementTree import Element

from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.expansion import too_deep
from app.formats.graphs.networks import choose_network
from app.formats.quantities import DELAY, RATE, Dimension
from app.formats.syntax.documents import local_name
from app.formats.syntax.xml_text import load_xml
from app.formats.tables.remarks import note_unread
from app.formats.wording import Tally, as_sentence
from app.schema.faults import InvalidInput, quote
from app.schema.topology import MIN_CAPACITY_MBPS

_NAMESPACE = "urn:ietf:params:xml:ns:yang:ietf-network"
_WRAPPERS = ("rpc-reply", "data", "config", "networks")
_MOST, _RESERVABLE = "max-link-bandwidth", "max-resv-link-bandwidth"
# The last two are OpenROADM's, as are `lifecycle-state`, `opposite-link` and `*-bandwidth`.
_STATES = ("oper-status", "admin-status", "operational-state", "administrative-state")
_STATES_READ = {*_STATES, "lifecycle-state"}
_READ = {
    "link": {"link-id", "source", "destination", "te", "te-link-attributes", "te-delay-metric"}
    | {_MOST, _RESERVABLE, "unreserved-bandwidth", "available-bandwidth", "used-bandwidth"}
    | {"opposite-link"},
    "node": {"node-id", "te", "te-node-attributes", "l3-node-attributes", "name", "geolocation"}
    | {"termination-point"},
}
_OUT_OF_USE = {"down", "testing", "maintenance", "preparing-maintenance"}
_OUT_OF_USE |= {"outofservice", "planned", "deploy-failed", "undeployed"}
_DOWN = "gave `state: down` to {} out of service"
_IN_MICROSECONDS = "the `te-delay-metric` of {} is read as microseconds"
_ONLY_UNRESERVED = "the capacity of {} is the unreserved bandwidth"
_UNUSED_CLASSES = "on {}, a priority with nothing unreserved is taken as an unused class"
_BYTE_RATE = Dimension("a number", RATE.unit, {"bytes": Decimal("8e-6")})


def is_ietf_xml(source: Source) -> bool:
    return source.text.lstrip().startswith("<") and _NAMESPACE in source.text


def is_ietf(document: Fields) -> bool:
    return any(_get(network, "network-id") is not None for network in _networks(document))


def read_ietf_xml(source: Source, draft: Draft) -> None:
    def to_value(element: Element, depth: int) -> Any:
        if depth > draft.limits.max_nesting:
            raise too_deep(source.name, draft.limits)
        members = defaultdict(list)
        for child in element:
            members[child.tag].append(to_value(child, depth + 1))
        values = {tag: each[0] if len(each) == 1 else each for tag, each in members.items()}
        return values or (element.text or "").strip()

    root = load_xml(source, draft.limits)
    read_ietf(source.name, {root.tag: to_value(root, 1)}, draft)


def read_ietf(name: str, document: Fields, draft: Draft) -> None:
    networks = _networks(document)
    ids = [_text(network, "network-id") for network in networks]
    network = networks[choose_network(draft, name, ids)]
    reader = _Reader(draft, name)
    for index, node in enumerate(_list(network, "node")):
        reader.add_node(node, index)
    for index, link in enumerate(_list(network, "link")):
        reader.add_link(link, index)
    reader.note_assumptions()


class _Reader:
    def __init__(self, draft: Draft, name: str) -> None:
        self.draft = draft
        self.name = name
        self.nodes: set[str] = set()
        self.ports_down: set[tuple[str, str]] = set()
        self.by_ports: dict[tuple[tuple[str, str], ...], str] = {}
        self.told = Tally()
        self.unread: dict[str, Fields] = {"node": {}, "link": {}}

    def add_node(self, node: object, index: int) -> None:
        node_id, te = _text(node, "node-id"), _get(node, "te")
        if not node_id:
            raise InvalidInput.because(f"{self.name}: node number {index + 1} has no `node-id`.")
        origin = f"{self.name}, node {quote(node_id)}"
        self.nodes.add(node_id)
        for port in _list(node, "termination-point"):
            if not _is_up(port):
                self.ports_down.add((node_id, _text(port, "tp-id")))
        fields: Fields = {"id": node_id}
        if not _is_up(node, "te-node-attributes"):
            self.told.add(_DOWN, "node", quote(node_id))
            fields["state"] = "down"
        label = _text(te, "te-node-attributes", "name") or _text(node, "l3-node-attributes", "name")
        if label:
            fields["labels"] = {"name": label}
        lat, lon = (_text(te, "geolocation", axis) for axis in ("latitude", "longitude"))
        if lat and lon:
            fields["position"] = {"lat": read_number(origin, lat), "lon": read_number(origin, lon)}
        self._keep_unread("node", node)
        self.draft.add("nodes", fields, origin)

    def add_link(self, link: object, index: int) -> None:
        link_id, te = _text(link, "link-id"), _get(link, "te")
        which = quote(link_id) if link_id else f"number {index + 1}"
        ends = _text(link, "source", "source-node"), _text(link, "destination", "dest-node")
        if not self.nodes.issuperset(ends):
            self.told.add("left out {} with an end outside the network", "link", which)
            return
        names = _text(link, "source", "source-tp"), _text(link, "destination", "dest-tp")
        ports = tuple(zip(ends, names, strict=True))
        origin, attributes = f"{self.name}, link {which}", _get(te, "te-link-attributes")
        fields: Fields = {"id": link_id} if link_id else {}
        fields |= {"source": ends[0], "target": ends[1], "directed": True}
        if not (self.ports_down.isdisjoint(ports) and _is_up(link, "te-link-attributes")):
            self.told.add(_DOWN, "link", which)
            fields["state"] = "down"
        fields |= self._bandwidths(link, attributes, origin, which)
        if delay := _text(attributes, "te-delay-metric"):
            fields["latency_ms"] = read_number(origin, delay, DELAY, "us")
            self.told.add(_IN_MICROSECONDS, "link", quote(delay))
        if risks := list(dict.fromkeys(_risks(link))):
            fields["risks"] = risks
        self.by_ports[ports] = link_id
        mirror = self.by_ports.get(ports[::-1]) if all(names) else None
        if link_id and (opposite := _text(link, "opposite-link") or mirror):
            self.draft.opposites[link_id] = opposite
        self._keep_unread("link", link)
        self.draft.add("links", fields, origin)

    def note_assumptions(self) -> None:
        for kind, clause, example in self.told:
            self.draft.notes.append(f"{self.name}: {clause} (first: {example}).")
            if kind in (_IN_MICROSECONDS, _ONLY_UNRESERVED, _UNUSED_CLASSES):
                self.draft.assumptions.append(as_sentence(clause))
        for noun, unread in self.unread.items():
            note_unread(self.draft, self.name, f"its {noun}s", unread)

    def _keep_unread(self, noun: str, entry: object) -> None:
        for members in _levels(entry, f"te-{noun}-attributes"):
            for key, value in members.items() if isinstance(members, dict) else ():
                name = local_name(key)
                is_read = name in _READ[noun] or name in _STATES_READ
                if not is_read and not (noun == "link" and _lists_risks(name)):
                    self.unread[noun].setdefault(name, value)

    def _bandwidths(self, link: object, attributes: object, origin: str, which: str) -> Fields:
        stated = [each for key in (_MOST, _RESERVABLE) if (each := _get(attributes, key))]
        limits = [_mbps(origin, each) for each in stated]
        capacity = min(filter(None, limits), default=None)
        free = self._unreserved(attributes, origin, which)
        if free is None and (available := _text(link, "available-bandwidth")):
            free = read_number(origin, available)
            used = read_number(origin, _text(link, "used-bandwidth") or "0")
            capacity = capacity or free + used
            if not capacity:
                self.told.add("{} has no bandwidth available", "link", which)
                capacity = MIN_CAPACITY_MBPS
        if not capacity and free:
            self.told.add(_ONLY_UNRESERVED, "link", which)
            capacity = free
        for holder in [each for each, limit in zip(stated, limits, strict=True) if not limit][:1]:
            told = "the bandwidth of {} is not read, as it is zero or is not one rate"
            self.told.add(told, "link", quote(_get(holder, "te-bandwidth")))
        if not capacity:
            return {}
        if free is None or free >= capacity:
            return {"capacity_mbps": capacity}
        self.told.add("what is not unreserved on {} becomes `reserved_mbps`", "link", which)
        return {"capacity_mbps": capacity, "reserved_mbps": round(capacity - free, 9)}

    def _unreserved(self, attributes: object, origin: str, which: str) -> float | None:
        """The least over all priorities.

        A lower priority never has more left than a higher one. So where a rate follows a 0, the
        entries are classes of DS-TE, in which 0 marks one that is not in use.
        """
        entries = _list(attributes, "unreserved-bandwidth")
        entries = sorted(entries, key=lambda each: _text(each, "priority"))
        rates = [rate for each in entries if (rate := _mbps(origin, each)) is not None]
        if 0 in rates and any(rates[rates.index(0) :]):
            self.told.add(_UNUSED_CLASSES, "link", which)
            return min(filter(None, rates))
        return min(rates, default=None)


def _mbps(origin: str, holder: object) -> float | None:
    """The rate in a `te-bandwidth`. Optical slots, and lists of them, give none."""
    if kbps := _text(holder, "te-bandwidth", "eth-bandwidth"):
        return read_number(origin, kbps, RATE, "kbps")
    text = _text(holder, "te-bandwidth", "generic")
    if not text or "," in text:
        return None
    if text.lower().startswith("0x"):
        with suppress(ValueError, OverflowError):  # what is left is refused as no number
            text = repr(float.fromhex(text))
    return read_number(origin, text, _BYTE_RATE, "bytes")


def _levels(entry: object, attributes: str) -> tuple[object, ...]:
    """Where a node, a link or a port keeps its facts."""
    return entry, _get(entry, "te"), _get(entry, "te", attributes)


def _is_up(entry: object, attributes: str = "") -> bool:
    states = (_text(level, key) for level in _levels(entry, attributes) for key in _STATES_READ)
    return not any(local_name(state).lower() in _OUT_OF_USE for state in states)


def _lists_risks(name: str) -> bool:
    return name.lower() in ("te-srlgs", "srlg", "srlgs", "srlg-values", "srlg-id")


def _risks(value: object, is_listed: bool = False) -> Iterator[str]:
    """The shared-risk groups anywhere in a link: each model keeps them at a depth of its own."""
    if isinstance(value, dict):
        for key, member in value.items():
            name = local_name(key)
            yield from _risks(member, _lists_risks(name) or (is_listed and name == "value"))
    elif isinstance(value, list):
        for each in value:
            yield from _risks(each, is_listed)
    elif is_listed and value not in (None, ""):
        yield str(value)


def _networks(document: object) -> list[Any]:
    for wrapper in _WRAPPERS:
        document = _get(document, wrapper) or document
    return _list(document, "network")


def _get(value: Any, *path: str) -> Any:
    for name in path:
        members = value.items() if isinstance(value, dict) else ()
        value = next((member for key, member in members if local_name(key) == name), None)
    return value


def _text(value: object, *path: str) -> str:
    found = _get(value, *path)
    return "" if found is None else str(found)


def _list(value: object, name: str) -> list[Any]:
    """XML does not tell a list of one entry from that entry."""
    found = _get(value, name)
    return found if isinstance(found, list) else [found] if found else []
