"""What the user adds to the files of an import. Each field is a flag of `vnfpr import`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from app.formats.quantities import DELAY, NUMBER, RATE, Dimension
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


def parse_amounts(text: str) -> dict[str, float]:
    """Reads "cpu=16,ram=64". Raises ValueError."""
    return {name: parse_quantity(amount, NUMBER) for name, amount in _assignments(text)}


def parse_vnf(text: str) -> dict[str, Any]:
    """Reads "firewall:cpu=2,latency=1ms,max_load=2Gbps" as a VNF. Raises ValueError."""
    name, _, settings = text.partition(":")
    given = dict(_assignments(settings)) if settings else {}
    vnf: dict[str, Any] = {"id": name.strip()}
    delay, load = (given.pop(key, None) for key in ("latency", "max_load"))
    if load is not None:
        vnf["latency"] = {
            "model": "fastpath",
            "latency_ms": parse_quantity(delay or "0", DELAY),
            "max_load_mbps": parse_quantity(load, RATE),
        }
    elif delay is not None:
        delay_ms = parse_quantity(delay, DELAY)
        vnf["latency"] = {"model": "standard", "points": [[0, delay_ms], [1, delay_ms]]}
    for key, amount in given.items():
        is_field = key in ("rate_factor", "deployment_cost", "max_instances")
        (vnf if is_field else vnf.setdefault("resources", {}))[key] = parse_quantity(amount, NUMBER)
    return vnf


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
