"""The files of Bari, Chowdhury, Ahmed and Boutaba (CNSM 2015): topology, middleboxes, traffic."""

from collections import defaultdict

from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.quantities import is_number
from app.formats.research import benchmark_text as text
from app.schema.faults import InvalidInput

# The authors' prices: a link by the second, and a core by its share of a 16-core server's power.
_LINK_PRICE_PER_MBIT = 3.626543209876543e-7
_CORE_KILOWATTS = (2.735 - 0.0805) / 16
_PRICE_PER_KILOWATT_HOUR = 0.10


def is_topology(source: Source) -> bool:
    return text.node_columns(source) == 2


def is_middlebox_spec(source: Source) -> bool:
    return [is_number(cell) for cell in text.first_cells(source)] == [False, *[True] * 4]


def is_traffic(source: Source) -> bool:
    return [is_number(cell) for cell in text.first_cells(source)[:6]] == [True] * 6


def read_topology(source: Source, draft: Draft) -> None:
    text.read_topology(source, draft, ["cpu"], "ms")


def read_middlebox_spec(source: Source, draft: Draft) -> None:
    for origin, (name, cores, delay, kbps, price, *_) in text.rows(source, 5):
        vnf = {"id": name, **text.amounts(origin, ["cpu"], [cores])}
        vnf["latency"] = text.fastpath(origin, delay, "ms", kbps)
        if cost := read_number(origin, price):
            vnf["deployment_cost"] = cost
        draft.add("vnfs", vnf, origin)


def read_traffic(source: Source, draft: Draft) -> None:
    """Adds the demands of one snapshot or of all. Prices are for as long as one lasts."""
    snapshots = defaultdict(list)
    for origin, (minute, *values) in text.traffic_rows(source, draft, 6):
        snapshots[read_number(origin, minute)].append((origin, values))
    minutes = sorted(snapshots)
    index = draft.options.snapshot or 0
    if not 0 <= index < len(minutes):
        last = len(minutes) - 1
        raise InvalidInput.because(f"{source.name} has no snapshot {index}, only 0 to {last}.")
    are_periods = draft.options.periods
    for start in minutes if are_periods else [minutes[index]]:
        period = {"period": f"minute {start}"} if are_periods else {}
        for origin, values in snapshots[start]:
            draft.add("demands", _demand(origin, values) | period, origin)
    seconds = draft.options.snapshot_seconds or _duration(source, minutes, index)
    _set_prices(draft, seconds)
    draft.default_objective = ["cost"]
    taken = f"snapshot {index} (minute {minutes[index]}) of 0 to {len(minutes) - 1} (--snapshot)"
    draft.assume(
        f"Links and cores have the prices of Bari et al. for {seconds:g} s.",
        f"{source.name}: took {'all snapshots' if are_periods else taken}, "
        f"at the authors' prices for {seconds:g} s.",
    )


def _demand(origin: str, values: list[str]) -> Fields:
    tail, head, kbps, bound, penalty, *chain = values
    return {
        "source": tail,
        "target": head,
        "bandwidth_mbps": text.from_kbps(origin, kbps),
        "chain": chain,
        "max_latency_ms": read_number(origin, bound),
        "latency_penalty_per_ms": read_number(origin, penalty),
    }


def _duration(source: Source, minutes: list[float], index: int) -> float:
    """In seconds: until the next snapshot. The last one lasts as long as the one before it."""
    if len(minutes) == 1:
        raise InvalidInput.because(
            f"{source.name} has one snapshot, so it does not tell how long that lasts, "
            "which the prices depend on. Give --snapshot-seconds."
        )
    start = min(index, len(minutes) - 2)
    return (minutes[start + 1] - minutes[start]) * 60


def _set_prices(draft: Draft, seconds: float) -> None:
    core_price = _CORE_KILOWATTS * _PRICE_PER_KILOWATT_HOUR * seconds / 3600
    for node in draft.fields("nodes"):
        if isinstance(node.get("resources"), dict) and "cpu" in node["resources"]:
            node.setdefault("cost", {"per_unit": {"cpu": core_price}})
    for link in draft.fields("links"):
        link.setdefault("cost_per_mbps", _LINK_PRICE_PER_MBIT * seconds)
