"""The names that tables and graph files give to our fields."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from app.formats.draft import Part
from app.formats.quantities import DELAY, LENGTH, NUMBER, PROBABILITY, RATE, Dimension
from app.schema.faults import quote

Kind = Dimension | Literal["text", "flag", "chain", "names", "protection", "object"]
Renames = Mapping[str, str]
"""From a user's own headings to names that we know, as `--column` gives them."""
IGNORE = "ignore"
SIDE_FIELDS = frozenset(
    {"availability", "risks", "jitter_ms", "cost_per_route"}
    | {"protect", "min_availability", "max_jitter_ms", "max_hops"}
)
"""Inventories use such words in other senses too, so they say little of what a file holds."""


class Column(NamedTuple):
    path: tuple[str, ...]
    kind: Kind
    unit: str = ""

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
    ("availability", PROBABILITY, ""),
    ("risks", "names", "srlg srlgs sharedrisks riskgroup riskgroups"),
)
VOCABULARIES: dict[Part, dict[str, Column]] = {
    "nodes": _vocabulary(
        ("id", "text", "node nodeid"),
        ("position.lat", NUMBER, "latitude"),
        ("position.lon", NUMBER, "longitude lng long"),
        ("resources.cpu", NUMBER, "cpus cores vcpu vcpus nodecap cpucores"),
        ("resources.ram", NUMBER, "memory"),
        ("resources.disk", NUMBER, "storage"),
        ("resources.gpu", NUMBER, "gpus"),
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
        ("cost_per_mbps", NUMBER, ""),
        ("directed", "flag", ""),
        ("jitter_ms", DELAY, "jitter delayvariation"),
        ("cost_per_route", NUMBER, ""),
        *_FAILURES,
    )
    | {"linkspeedraw": Column(("capacity_mbps",), RATE, "bps")},
    "demands": _vocabulary(
        ("id", "text", "demandid name"),
        *_ENDS,
        ("bandwidth_mbps", RATE, "bandwidth bw rate traffic volume demand"),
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
    ),
}
_RANKS = {part: {name: at for at, name in enumerate(known)} for part, known in VOCABULARIES.items()}
_RANK_OF_RENAMED, _RANK_OF_LOOSE = -1, 10_000
_PREFIXES = {"nodes": "^(node|site)", "links": "^(link|edge|port|circuit)", "demands": "^demand"}
_QUANTITIES_NAMED_BY_UNIT = {"links": ("capacity", "length"), "demands": ("bandwidth",)}
_NESTED = re.compile(r"(label|resource)s?[.:_ ]+(.+)", re.IGNORECASE)
_PRICE = re.compile(r"(?:price ?:|(?:cost[._])?per_instance[.:_])\s*(.+)", re.IGNORECASE)
_WITH_UNIT = (
    re.compile(r"([^(\[]*)[(\[](?:in )?(.*)[)\]]"),
    re.compile(r"(.*?)(?:[_ ]in)?[_ ]([^_ ]+)"),
    re.compile(r"([^/,-]*)[/,-](.+)"),
    # igraph's GML and camel case join the unit to the name.
    re.compile(r"(.*?)([kmgt]?bps|[mun]s|km)", re.IGNORECASE),
)
_UNIT_OF = (
    re.compile(r"(.*?)[\W_]*(?:units?|uom)", re.IGNORECASE),
    re.compile(r"units?(?:[\W_]+of)?[\W_]*(.+)", re.IGNORECASE),
)
_MAX_HEADING_LENGTH = 300


def match_columns(headings: Iterable[str], part: Part, renames: Renames) -> dict[str, Column]:
    """The column of each heading that is read."""
    found = [
        (*match, each) for each in filter(None, headings) if (match := _find(each, part, renames))
    ]
    by_path: dict[tuple[str, ...], tuple[str, Column]] = {}
    for _, column, heading in sorted(found, key=lambda match: (match[0], match[1].path)):
        by_path.setdefault(column.path, (heading, column))
    return dict(by_path.values())


def heading_of(columns: Mapping[str, Column], *path: str) -> str | None:
    return next((heading for heading, column in columns.items() if column.path == path), None)


def renamed(heading: str, renames: Renames) -> str | None:
    """The name that the user gave for this heading, with or without its unit."""
    if not renames or len(heading) > _MAX_HEADING_LENGTH:
        return None
    for spelling in (heading, re.split(r"[(\[]", heading)[0]):
        for own, name in renames.items():
            if (squeeze(own) or own) == (squeeze(spelling) or spelling):
                return name
    return None


def parse_rename(text: str) -> tuple[str, str]:
    """Reads "Head end=source" as a heading and a name that we know. Raises ValueError."""
    heading, _, name = (each.strip() for each in text.rpartition("="))
    if not heading or not name:
        raise ValueError(f"{quote(text)} is not of the form HEADING=FIELD")
    stem = unit_stem(name, {})
    if name != IGNORE and stem != "" and not any(_by_name(stem or name, p) for p in VOCABULARIES):
        raise ValueError(
            f"{quote(name)} is no field. Write your own heading first, and then a field such as "
            f"id, source, target, capacity_gbps, latency_ms, bandwidth_mbps or cpu, or {IGNORE}"
        )
    return heading, name


def unit_stem(heading: str, renames: Renames) -> str | None:
    """What a heading such as `delayUnits` gives the unit of. It is empty for a bare `Unit`."""
    name = renamed(heading, renames) or heading
    if len(name) > _MAX_HEADING_LENGTH:
        return None
    return next((match[1] for pattern in _UNIT_OF if (match := pattern.fullmatch(name))), None)


def _find(heading: str, part: Part, renames: Renames) -> tuple[int, Column] | None:
    name = renamed(heading, renames)
    if name == IGNORE or (name and unit_stem(name, {}) is not None):
        return None
    match = _by_name(name, part) if name else None
    if name is None or match is None:
        return _by_name(heading, part)
    column = match[1]
    # `capacity_mbps` may be meant as the field alone, so a unit that the file gives comes first.
    if not column.unit or squeeze(name) == squeeze(column.path[-1]):
        units = (unit for _, unit in _splits(heading) if _takes_unit(column, unit))
        column = column._replace(unit=next(units, ""))
    return _RANK_OF_RENAMED, column


def _by_name(heading: str, part: Part) -> tuple[int, Column] | None:
    """The column that a heading such as "Capacity (Gbps)" names, and its rank among synonyms."""
    heading = heading.strip()
    if len(heading) > _MAX_HEADING_LENGTH or re.search(r"[kKMGT]Bps", heading):
        return None
    if match := _look_up(heading, part):
        in_percent = match[1].kind is PROBABILITY and "%" in heading
        return (match[0], match[1]._replace(unit="%")) if in_percent else match
    if part == "nodes" and (price := _PRICE.fullmatch(heading)):
        return len(VOCABULARIES[part]), Column(("cost", "per_instance", price[1]), NUMBER)
    if part == "nodes" and (nested := _NESTED.fullmatch(heading)):
        field = f"{nested[1].lower()}s"
        kind: Kind = "text" if field == "labels" else NUMBER
        return len(VOCABULARIES[part]), Column((field, nested[2].lower()), kind)
    for name, unit in _splits(heading):
        if (match := _look_up(name, part)) and _takes_unit(match[1], unit):
            return match[0], match[1]._replace(unit=unit)
    for name in _QUANTITIES_NAMED_BY_UNIT.get(part, ()):
        column = VOCABULARIES[part][name]
        if re.fullmatch(r"[kmgt](bps|bit/s)|km", heading.lower()) and _takes_unit(column, heading):
            return 2 * _RANK_OF_LOOSE, column._replace(unit=heading)
    return None


def _look_up(name: str, part: Part) -> tuple[int, Column] | None:
    vocabulary, name = VOCABULARIES[part], squeeze(name)
    if name in vocabulary:
        return _RANKS[part][name], vocabulary[name]
    name = re.sub(_PREFIXES[part], "", name)
    if name in vocabulary and isinstance(vocabulary[name].kind, Dimension):
        return _RANK_OF_LOOSE + _RANKS[part][name], vocabulary[name]
    return None


def _splits(heading: str) -> Iterator[tuple[str, str]]:
    """The ways to read a heading as a name and a unit."""
    for pattern in _WITH_UNIT:
        if split := pattern.fullmatch(heading):
            yield split[1], split[2].strip()


def _takes_unit(column: Column, unit: str) -> bool:
    if column.kind is NUMBER:  # resources are in the user's own units
        return unit.lower() in ("mb", "gb", "tb", "mib", "gib", "tib", "cores", "deg", "°")
    if unit.lower() == "min":  # in a heading this is the minimum
        return False
    return isinstance(column.kind, Dimension) and column.kind.factor(unit) is not None
