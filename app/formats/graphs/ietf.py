"""Controllers' topologies: RFC 8345 in JSON or XML, with the bandwidth and delay of RFC 8795."""

from collections import defaultdict
from contextlib import suppress
from decimal import Decimal
from typing import Any
from xml.etree.ElementTree import Element

from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.expansion import too_deep
from app.formats.graphs.networks import choose_network
from app.formats.quantities import DELAY, RATE, Dimension
from app.formats.syntax.xml_text import load_xml
from app.formats.tables.records import note_unread
from app.formats.wording import counted
from app.schema.faults import InvalidInput, quote

_NAMESPACE = "urn:ietf:params:xml:ns:yang:ietf-network"
_WRAPPERS = ("rpc-reply", "data", "config", "networks")
_BANDWIDTHS = ("max-link-bandwidth", "max-resv-link-bandwidth")
_ATTRIBUTES_READ = {*_BANDWIDTHS, "unreserved-bandwidth", "te-delay-metric", "admin-status"}
_OUT_OF_SERVICE = ("down", "maintenance")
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
        self.is_up: dict[str, bool] = {}
        self.told: dict[tuple[str, str], list[str]] = defaultdict(list)
        self.unread: Fields = {}

    def add_node(self, node: object, index: int) -> None:
        node_id, te = _text(node, "node-id"), _get(node, "te")
        if not node_id:
            raise InvalidInput.because(f"{self.name}: node number {index + 1} has no `node-id`.")
        origin = f"{self.name}, node {quote(node_id)}"
        self.is_up[node_id] = _is_up(te, "te-node-attributes")
        if not self.is_up[node_id]:
            self.told["left out {} out of service", "node"].append(quote(node_id))
            return
        fields: Fields = {"id": node_id}
        label = _text(te, "te-node-attributes", "name") or _text(node, "l3-node-attributes", "name")
        if label:
            fields["labels"] = {"name": label}
        lat, lon = (_text(te, "geolocation", axis) for axis in ("latitude", "longitude"))
        if lat and lon:
            fields["position"] = {"lat": read_number(origin, lat), "lon": read_number(origin, lon)}
        self.draft.add("nodes", fields, origin)

    def add_link(self, link: object, index: int) -> None:
        link_id, te = _text(link, "link-id"), _get(link, "te")
        which = quote(link_id) if link_id else f"number {index + 1}"
        ends = _text(link, "source", "source-node"), _text(link, "destination", "dest-node")
        if not all(end in self.is_up for end in ends):
            self.told["left out {} with an end outside the network", "link"].append(which)
            return
        if not _is_up(te, "te-link-attributes") or not all(self.is_up[end] for end in ends):
            self.told["left out {} out of service", "link"].append(which)
            return
        origin, attributes = f"{self.name}, link {which}", _get(te, "te-link-attributes")
        fields: Fields = {"id": link_id} if link_id else {}
        fields |= {"source": ends[0], "target": ends[1], "directed": True}
        fields |= self._bandwidths(attributes, origin, which)
        if delay := _text(attributes, "te-delay-metric"):
            fields["latency_ms"] = read_number(origin, delay, DELAY, "us")
            told = "the `te-delay-metric` of {} is read as microseconds"
            self.told[told, "link"].append(quote(delay))
        for members, read in (
            (link, {"link-id", "source", "destination", "te"}),
            (attributes, _ATTRIBUTES_READ),
        ):
            for key, value in members.items() if isinstance(members, dict) else ():
                if _local(key) not in read:
                    self.unread.setdefault(_local(key), value)
        self.draft.add("links", fields, origin)

    def note_assumptions(self) -> None:
        for (sentence, noun), examples in self.told.items():
            what = sentence.format(counted(len(examples), noun))
            self.draft.notes.append(f"{self.name}: {what} (first: {examples[0]}).")
        note_unread(self.draft, self.name, "its links", self.unread)

    def _bandwidths(self, attributes: object, origin: str, which: str) -> Fields:
        stated = [each for key in _BANDWIDTHS if (each := _get(attributes, key)) is not None]
        rates = (_mbps(origin, each) for each in _list(attributes, "unreserved-bandwidth"))
        free = min((rate for rate in rates if rate is not None), default=None)
        capacity = next(filter(None, (_mbps(origin, each) for each in stated)), None)
        if not capacity and free:
            self.told["the capacity of {} is the unreserved bandwidth", "link"].append(which)
            capacity = free
        if not capacity:
            if stated:
                told = "the bandwidth of {} is not read, as it is zero or is not one rate"
                self.told[told, "link"].append(quote(_get(stated[0], "te-bandwidth")))
            return {}
        if free is None or free >= capacity:
            return {"capacity_mbps": capacity}
        self.told["what is not unreserved on {} becomes `reserved_mbps`", "link"].append(which)
        return {"capacity_mbps": capacity, "reserved_mbps": round(capacity - free, 9)}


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


def _is_up(te: object, attributes: str) -> bool:
    states = _text(te, "oper-status"), _text(te, attributes, "admin-status")
    return not any(_local(state) in _OUT_OF_SERVICE for state in states)


def _networks(document: object) -> list[Any]:
    for wrapper in _WRAPPERS:
        document = _get(document, wrapper) or document
    return _list(document, "network")


def _local(name: str) -> str:
    """A name without its module, which a file may give or leave out."""
    return name.rpartition(":")[2]


def _get(value: Any, *path: str) -> Any:
    for name in path:
        members = value.items() if isinstance(value, dict) else ()
        value = next((member for key, member in members if _local(key) == name), None)
    return value


def _text(value: object, *path: str) -> str:
    found = _get(value, *path)
    return "" if found is None else str(found)


def _list(value: object, name: str) -> list[Any]:
    """XML does not tell a list of one entry from that entry."""
    found = _get(value, name)
    return found if isinstance(found, list) else [found] if found else []
