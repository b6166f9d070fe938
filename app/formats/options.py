"""What the user adds to the files of an import. Each field is a flag of `vnfpr import`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from app.formats.quantities import DELAY, NUMBER, RATE, SIZE, Dimension
from app.schema.faults import quote

DecimalMark = Literal["point", "comma"]
LinkDirection = Literal["one-way", "two-way"]


@dataclass(frozen=True)
class ImportOptions:
    """Rates are in Mbit/s and delays in ms."""

    default_capacity: float | None = None
    default_latency: float | None = None
    module_capacity: bool = False
    host_resources: Mapping[str, float] = field(default_factory=dict)
    hosts: Sequence[str] = ()
    vnfs: Sequence[Mapping[str, Any]] = ()
    chain: Sequence[str] = ()
    random_demands: int = 0
    seed: int = 0
    default_bandwidth: float | None = None
    max_latency: float | None = None
    minimize: Sequence[str] = ()
    name: str | None = None
    snapshot: int | None = None
    snapshot_seconds: float | None = None
    encoding: str | None = None
    decimal: DecimalMark | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    link_direction: LinkDirection | None = None
    network: str | None = None
    sheets: Sequence[str] = ()
    default_jitter: float | None = None
    flavour: str | None = None
    project: str | None = None
    no_map_demands: bool = False
    periods: bool = False
    isolate: Sequence[str] = ()


def parse_amounts(text: str) -> dict[str, float]:
    """Reads "cpu=16,ram=64". Raises ValueError."""
    return {name: _amount(name, amount) for name, amount in _assignments(text)}


def parse_vnf(text: str) -> dict[str, Any]:
    """Reads "firewall:cpu=2,latency=1ms,max_load=2Gbps" as a VNF. Raises ValueError."""
    name, _, settings = text.partition(":")
    given = dict(_assignments(settings)) if settings else {}
    vnf: dict[str, Any] = {"id": name.strip()}
    delay, load = (
        parse_quantity(given.pop(key), dimension) if key in given else None
        for key, dimension in (("latency", DELAY), ("max_load", RATE))
    )
    vnf |= latency_profile(delay, load)
    for key, amount in given.items():
        is_field = key in ("rate_factor", "deployment_cost", "max_instances")
        (vnf if is_field else vnf.setdefault("resources", {}))[key] = _amount(key, amount)
    return vnf


def latency_profile(delay_ms: float | None, max_load_mbps: float | None) -> dict[str, Any]:
    """The `latency` field of a VNF with a constant delay, or nothing if neither is given."""
    if max_load_mbps is not None:
        profile = {"model": "fastpath", "latency_ms": delay_ms or 0, "max_load_mbps": max_load_mbps}
        return {"latency": profile}
    if delay_ms is None:
        return {}
    return {"latency": {"model": "standard", "points": [[0, delay_ms], [1, delay_ms]]}}


def _amount(name: str, text: str) -> float:
    return parse_quantity(text, SIZE if name in ("ram", "disk") else NUMBER)


def parse_quantity(text: str, dimension: Dimension) -> float:
    try:
        return dimension.parse(text)
    except ValueError as error:
        raise ValueError(f"{quote(text)} {error}") from None


def _assignments(text: str) -> Iterator[tuple[str, str]]:
    seen = set()
    for assignment in text.split(","):
        name, equals, value = (part.strip() for part in assignment.partition("="))
        if not name or not equals:
            raise ValueError(f"{quote(assignment)} is not of the form name=amount")
        if name in seen:
            raise ValueError(f"{quote(name)} is given twice")
        seen.add(name)
        yield name, value
