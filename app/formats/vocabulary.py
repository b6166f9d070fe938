"""The names that tables and graph files give to our fields."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from app.formats.draft import Part
from app.formats.quantities import DELAY, LENGTH, NUMBER, PRICE, PROBABILITY, RATE, SIZE, Dimension

Kind = (
    Dimension
    | Literal["text", "flag", "chain", "names", "protection", "profile", "state", "object"]
)
SIDE_FIELDS = frozenset(
    {"availability", "risks", "jitter_ms", "cost_per_route"}
    | {"protect", "min_availability", "max_jitter_ms", "max_hops", "return_mbps"}
    | {"reverse", "within", "avoid", "profile", "period", "state"}
)
"""Inventories use such words in other senses too, so they say little of what a file holds."""


class Column(NamedTuple):
    path: tuple[str, ...]
    kind: Kind
    unit: str = ""
    scale: Decimal = Decimal(1)
    """What a price is multiplied by, as when it is per Gbit/s."""

    @property
    def is_side(self) -> bool:
        return self.path[0] in SIDE_FIELDS

    @property
    def is_main_amount(self) -> bool:
        return isinstance(self.kind, Dimension) and not self.is_side


def _vocabulary(*fields: tuple[str, Kind, str]) -> dict[str, Column]:
    """From (path, kind, other names). Where a file has two names for a field, the first wins."""
    columns = {}
    for path, kind, others in fields:
        own = Column(tuple(path.split(".")), kind)
        unit = kind.unit if isinstance(kind, Dimension) else ""
        if own.path[0] != "cost" or len(own.path) == 1:  # "Active" and "CPU" are no prices
            columns[squeeze(own.path[-1])] = own._replace(unit=unit)
        columns.update(dict.fromkeys(others.split(), own))
    return columns


def squeeze(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.lower())


def _names_of_end(words: str, letters: str) -> str:
    """Spells out names such as `fromsite`, `aend` and `endpoint1`."""
    places = ["node", "site", "end", "endpoint", "location", "loc", "pop", "city", "router"]
    places += ["device", "side"]
    sides = f"{words} {letters}".split()
    names = [name for side in sides for place in places for name in (side + place, place + side)]
    names += [word + suffix for word in words.split() for suffix in ("id", "name")]
    return " ".join([*names, *(f"{side}endsite" for side in letters.split())])


_LABELS = ("name", "country", "city", "region", "site", "zone", "rack", "tier", "role", "type")
_ENDS: tuple[tuple[str, Kind, str], ...] = (
    ("source", "text", "src from origin ingress sourcenode nodea node1"),
    ("target", "text", "dst to destination dest egress targetnode nodeb node2"),
    ("source", "text", _names_of_end("source src from origin", "a 1")),
    ("target", "text", _names_of_end("target dst to destination dest", "z b 2")),
)
_FAILURES: tuple[tuple[str, Kind, str], ...] = (
    ("state", "state", ""),
    ("availability", PROBABILITY, ""),
    ("risks", "names", "srlg srlgs srlgid srlgids sharedrisk sharedrisks riskgroup riskgroups"),
    ("risks", "names", "sharedriskgroup sharedriskgroups sharedrisklinkgroup sharedrisklinkgroups"),
    ("risks", "names", " ".join(f"srlg{number}" for number in range(1, 10))),
)
_RESOURCES: tuple[tuple[str, Kind, str], ...] = (
    ("resources.cpu", NUMBER, "cpus cores vcpu vcpus nodecap cpucores"),
    ("resources.ram", SIZE, "memory"),
    ("resources.disk", SIZE, "storage"),
    ("resources.gpu", NUMBER, "gpus"),
)
VNF_NAMES = ("vnf", "vnfid", "vnfname", "vnftype", "networkfunction", "function")
VOCABULARIES: dict[Part, dict[str, Column]] = {
    "nodes": _vocabulary(
        ("id", "text", "node nodeid"),
        ("position.lat", NUMBER, "latitude"),
        ("position.lon", NUMBER, "longitude lng long"),
        *_RESOURCES,
        ("cost.active", PRICE, "costactive openingcost fixedcost sitecost setupcost costpersite"),
        ("cost.active", PRICE, "activationcost costtoopen"),
        ("cost.per_unit.cpu", PRICE, "costpercore costpercpu costpervcpu corecost"),
        ("cost.per_unit.ram", PRICE, "costpergbram costpergbmemory ramcostpergb memorycostpergb"),
        ("cost.per_unit.disk", PRICE, "costpergbdisk costpergbstorage"),
        ("cost.per_unit.disk", PRICE, "diskcostpergb storagecostpergb"),
        ("cost.per_unit.gpu", PRICE, "costpergpu"),
        *((f"labels.{label}", "text", "") for label in _LABELS),
        *((name, "object", "") for name in ("resources", "labels", "position", "cost")),
        *((name, "object", "") for name in ("max_instances", "routing_load")),
        *_FAILURES,
    ),
    "links": _vocabulary(
        ("id", "text", "link linkid"),
        *_ENDS,
        ("capacity_mbps", RATE, "capacity speed bandwidth bw linkfwdcap"),
        ("latency_ms", DELAY, "latency delay propagationdelay onewaydelay onewaylatency"),
        ("length_km", LENGTH, "length distance dist fibrelength fiberlength routelength"),
        ("reserved_mbps", RATE, "reserved"),
        ("cost_per_mbps", PRICE, ""),
        ("directed", "flag", ""),
        ("reverse", "text", "reverselink reverseid opposite oppositelink"),
        ("jitter_ms", DELAY, "jitter delayvariation"),
        ("cost_per_route", PRICE, ""),
        *_FAILURES,
    )
    | {"linkspeedraw": Column(("capacity_mbps",), RATE, "bps")}
    | {"costpergbps": Column(("cost_per_mbps",), PRICE, scale=Decimal("0.001"))},
    "vnfs": dict.fromkeys(VNF_NAMES, Column(("id",), "text"))
    | _vocabulary(
        ("id", "text", "name type"),
        ("flavor", "text", "flavour"),
        *_RESOURCES,
        ("max_load_mbps", RATE, "maxload throughput maxthroughput capacity"),
        ("latency_ms", DELAY, "latency delay processingdelay processinglatency"),
        ("deployment_cost", PRICE, "licence license licencecost licensecost costperinstance"),
        ("deployment_cost", PRICE, "instancecost cost"),
        ("rate_factor", NUMBER, ""),
        ("max_instances", NUMBER, ""),
        ("availability", PROBABILITY, ""),
    ),
    "demands": _vocabulary(
        ("id", "text", "demandid name"),
        *_ENDS,
        ("bandwidth_mbps", RATE, "bandwidth bw rate traffic volume demand"),
        ("bandwidth_mbps", RATE, "upstream upstreamrate upstreambandwidth uplink upload"),
        ("return_mbps", RATE, "return returnrate returnbandwidth downstream downstreamrate"),
        ("return_mbps", RATE, "downstreambandwidth downlink download"),
        ("chain", "chain", "vnfs servicechain sfc"),
        ("max_latency_ms", DELAY, "maxlatency maxdelay latency delay"),
        ("latency_penalty_per_ms", NUMBER, ""),
        ("priority", NUMBER, ""),
        ("max_paths", NUMBER, ""),
        ("optional", "flag", ""),
        ("balance_instances", "flag", ""),
        ("max_jitter_ms", DELAY, "maxjitter jitter"),
        ("max_hops", NUMBER, "hoplimit"),
        ("protect", "protection", "protection"),
        ("min_availability", PROBABILITY, "availabilitytarget targetavailability availability"),
        ("within", "text", ""),
        ("profile", "profile", ""),
        ("period", "text", "hour"),
        ("labels.tenant", "text", ""),
    )
    | {"avoid": Column(("avoid", "any"), "names")}
    | {
        f"avoid{name}": Column(("avoid", kind), "names")
        for kind, others in (
            ("nodes", "node sites"),
            ("links", "link"),
            ("risks", "risk srlg srlgs"),
        )
        for name in (kind, *others.split())
    },
}
