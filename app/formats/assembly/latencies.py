"""Latencies for links that state none: from their lengths, or from their ends' coordinates."""

import math
from collections import defaultdict
from statistics import median
from typing import NamedTuple

from pydantic import ValidationError

from app.formats.draft import Draft, Entry, Fields
from app.formats.wording import counted
from app.schema.topology import Position

_EARTH_RADIUS_KM = 6371.0088
_FIBRE_KM_PER_MS = 200
# A route is longer than the great circle, but not by as much as another unit would make it.
_LEAST_DETOUR, _MOST_DETOUR = 1.02, 5


class Length(NamedTuple):
    """What a link holds as `length_km`, until it gives way to a latency."""

    km: float
    is_guess: bool
    """The file gave no unit."""


class _Span(NamedTuple):
    link: Entry
    length: Length | None
    great_circle_km: float | None


def measure_latencies(draft: Draft) -> None:
    spans = _spans_without_latency(draft)
    doubted = _files_with_doubtful_lengths(spans)
    measured: dict[str, list[Entry]] = defaultdict(list)
    for link, length, km in spans:
        basis = "coordinates (great circle, "
        if length and not (length.is_guess and link.file in doubted and km is not None):
            basis, km = "lengths (", length.km
        if km is not None:
            link.fields["latency_ms"] = round(km / _FIBRE_KM_PER_MS, 6)
            measured[basis].append(link)
    for file, detour in doubted.items():
        draft.notes.append(
            f"{file}: coordinates come before its lengths, which state no unit and as km are "
            f"{detour:.0%} of the great circle. To use them, give their unit with --column."
        )
    for basis, links in measured.items():
        taken = (
            f"Took the latency of {counted(len(links), 'link')} from {basis}{_FIBRE_KM_PER_MS} "
            "km/ms)."
        )
        first = f"The first is {links[0].fields['latency_ms']:g} ms: {links[0].origin}."
        draft.assume(taken, f"{taken} {first}")


def _spans_without_latency(draft: Draft) -> list[_Span]:
    """Takes the lengths out of all links, as a request has no such field."""
    positions = {str(node.get("id")): _position(node) for node in draft.fields("nodes")}
    spans = []
    for link in draft.entries["links"]:
        fields = link.fields
        length = fields.pop("length_km") if isinstance(fields.get("length_km"), Length) else None
        if "latency_ms" not in fields:
            here, there = (positions.get(str(fields.get(end))) for end in ("source", "target"))
            km = _great_circle_km(here, there) if here and there else None
            spans.append(_Span(link, length, km))
    return spans


def _files_with_doubtful_lengths(spans: list[_Span]) -> dict[str, float]:
    detours = defaultdict(list)
    for link, length, km in spans:
        if length and length.is_guess and km:
            detours[link.file].append(length.km / km)
    usual = {file: median(ratios) for file, ratios in detours.items()}
    return {file: each for file, each in usual.items() if not _LEAST_DETOUR < each < _MOST_DETOUR}


def is_on_globe(lat: float, lon: float) -> bool:
    return abs(lat) <= 90 and abs(lon) <= 180


def _position(node: Fields) -> Position | None:
    """A faulty one is reported when the whole document is checked."""
    try:
        return Position.model_validate(node.get("position"))
    except ValidationError:
        return None


def _great_circle_km(here: Position, there: Position) -> float:
    lat, other_lat, span = map(math.radians, (here.lat, there.lat, there.lon - here.lon))
    haversine = (
        math.sin((other_lat - lat) / 2) ** 2
        + math.cos(lat) * math.cos(other_lat) * math.sin(span / 2) ** 2
    )
    return 2 * _EARTH_RADIUS_KM * math.asin(min(1.0, math.sqrt(haversine)))
