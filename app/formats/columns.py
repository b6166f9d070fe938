"""Telling which field a heading names, and in which unit."""

import re
from collections.abc import Iterable, Iterator, Mapping

from app.formats.draft import Part
from app.formats.quantities import NUMBER, PRICE, PROBABILITY, Dimension
from app.formats.tables.prices import plain_price_name, price_unit
from app.formats.vocabulary import VOCABULARIES, Column, squeeze
from app.schema.faults import quote

Renames = Mapping[str, str]
"""From a user's own headings to names that we know, as `--column` gives them."""
IGNORE = "ignore"

_RANKS = {part: {name: at for at, name in enumerate(known)} for part, known in VOCABULARIES.items()}
_RANK_OF_RENAMED, _RANK_OF_LOOSE = -1, 10_000
_PREFIXES = {
    "nodes": "^(node|site)",
    "links": "^(link|edge|port|circuit)",
    "vnfs": "^vnf",
    "demands": "^demand",
}
_QUANTITIES_NAMED_BY_UNIT = {"links": ("capacity", "length"), "demands": ("bandwidth",)}
_NESTED = re.compile(r"(label|resource)s?[.:_ ]+(.+)", re.IGNORECASE)
_PRICE = re.compile(r"(?:price ?:|(?:cost[._])?per_instance[.:_])\s*(.+)", re.IGNORECASE)
_UNIT_PRICE = re.compile(r"(?:cost[._])?per_unit[.:_]\s*(.+)", re.IGNORECASE)
_SHARE = re.compile(r"profile ?[:.]\s*(.+?)(\s*[(\[]%[)\]])?", re.IGNORECASE)
_BRACKETS = re.compile(r"\s*[(\[][^()\[\]]*[)\]]$")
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
# East Asian keyboards type these marks in full width.
_NARROW = str.maketrans("\uff08\uff09\uff3b\uff3d\uff1a\uff0f", "()[]:/")


def match_columns(headings: Iterable[str], part: Part, renames: Renames) -> dict[str, Column]:
    """The column of each heading that is read."""
    found = [
        (*match, each) for each in filter(None, headings) if (match := _find(each, part, renames))
    ]
    by_path: dict[tuple[str, ...], tuple[str, Column]] = {}
    for _, column, heading in sorted(found, key=lambda match: (match[0], match[1].path)):
        # Risks add up over their columns. Any other field has one.
        by_path.setdefault((*column.path, heading * (column.kind == "names")), (heading, column))
    return dict(by_path.values())


def heading_of(columns: Mapping[str, Column], *path: str) -> str | None:
    return next((heading for heading, column in columns.items() if column.path == path), None)


def renamed(heading: str, renames: Renames) -> str | None:
    """The name that the user gave for this heading, with or without its unit."""
    if not renames or len(heading) > _MAX_HEADING_LENGTH:
        return None
    for spelling in (heading, re.split(r"[(\[]", heading.translate(_NARROW))[0]):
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
    heading = heading.strip().translate(_NARROW)
    if len(heading) > _MAX_HEADING_LENGTH or re.search(r"[kKMGT]Bps", heading):
        return None
    if match := _look_up(heading, part):
        in_percent = match[1].kind is PROBABILITY and "%" in heading
        return (match[0], match[1]._replace(unit="%")) if in_percent else match
    match = None if part == "demands" else _look_up(plain_price_name(heading), part)
    if match and match[1].kind is PRICE:
        return match[0], match[1]._replace(unit=price_unit(heading))
    if column := _named_by_user(heading, part):
        return len(VOCABULARIES[part]), column
    for name, unit in _splits(heading):
        if (match := _look_up(name, part)) and _takes_unit(match[1], unit):
            return match[0], match[1]._replace(unit=unit)
    for name in _QUANTITIES_NAMED_BY_UNIT.get(part, ()):
        column = VOCABULARIES[part][name]
        if re.fullmatch(r"[kmgt](bps|bit/s)|km", heading.lower()) and _takes_unit(column, heading):
            return 2 * _RANK_OF_LOOSE, column._replace(unit=heading)
    return None


def _named_by_user(heading: str, part: Part) -> Column | None:
    """A heading such as `price:fw` or `label:floor`, whose last word is the user's own."""
    if part == "nodes":
        unit = price_unit(heading) if _BRACKETS.search(heading) else ""
        bare = _BRACKETS.sub("", heading) if unit else heading
        if price := _PRICE.fullmatch(bare):
            return Column(("cost", "per_instance", price[1]), PRICE, unit)
        if price := _UNIT_PRICE.fullmatch(bare):
            return Column(("cost", "per_unit", price[1].lower()), PRICE, unit)
    if part == "demands" and (share := _SHARE.fullmatch(heading)):
        return Column(("profile", share[1].lower()), "profile", "%" if share[2] else "")
    nested = _NESTED.fullmatch(heading) if part != "links" else None
    if nested is None:
        return None
    name = nested[2].lower()
    if nested[1].lower() == "label":
        return Column(("labels", name), "text") if part != "vnfs" else None
    if part == "demands":
        return None
    is_size = re.match(r"(ram|disk)\b", name)
    if is_size and (match := _by_name(name, part)):
        return match[1]
    return Column(("resources", name), NUMBER)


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
        if split := pattern.fullmatch(heading.translate(_NARROW)):
            yield split[1], split[2].strip()


def _takes_unit(column: Column, unit: str) -> bool:
    if column.kind is NUMBER:  # other resources are in the user's own units
        return unit.lower() in ("mb", "gb", "tb", "mib", "gib", "tib", "cores", "deg", "°")
    if unit.lower() == "min":  # in a heading this is the minimum
        return False
    return isinstance(column.kind, Dimension) and column.kind.factor(unit) is not None
