"""The files of Grigorjew, Lange, Zinner and Tran-Gia (MMB 2018): topology, vnfLib, requests."""

from app.formats.draft import Draft, Fields, Source, read_number
from app.formats.quantities import DELAY, is_number
from app.formats.research import benchmark_text as text
from app.schema.faults import listing, quote

_RESOURCES = ("cpu", "ram", "hdd")
_UNLIMITED = -1


def is_topology(source: Source) -> bool:
    return text.node_columns(source) == 1 + len(_RESOURCES)


def is_library(source: Source) -> bool:
    return text.first_cells(source) in (["[vnfs]"], ["[abbrev]"], ["[pairs]"], ["[resources]"])


def is_requests(source: Source) -> bool:
    numeric = [is_number(cell) for cell in text.first_cells(source)]
    return numeric[2:4] == [True, True] and not any(numeric[4:])


def read_topology(source: Source, draft: Draft) -> None:
    text.read_topology(source, draft, _RESOURCES, "us")


def read_library(source: Source, draft: Draft) -> None:
    section = ""
    for origin, values in text.rows(source, 1):
        if values[0].startswith("["):
            section = values[0]
        elif section == "[vnfs]":
            draft.add("vnfs", _vnf(origin, text.at_least(7, values, origin)), origin)
        elif section == "[abbrev]":
            draft.sub_chains[values[0]] = values[1:]
        else:
            draft.refuse(origin, f"a request cannot express the entries of {quote(section)}")
    _drop_implied_resources(source, draft)


def _vnf(origin: str, values: list[str]) -> Fields:
    name, *amounts, delay, kbps, max_instances = values[:7]
    vnf = {"id": name, **text.amounts(origin, _RESOURCES, amounts)}
    vnf["latency"] = text.fastpath(origin, delay, "us", kbps)
    if (count := read_number(origin, max_instances)) != _UNLIMITED:
        vnf["max_instances"] = count
    return vnf


def read_requests(source: Source, draft: Draft) -> None:
    for origin, (tail, head, kbps, bound, *names) in text.traffic_rows(source, draft, 4):
        demand: Fields = {
            "source": tail,
            "target": head,
            "bandwidth_mbps": text.from_kbps(origin, kbps),
            "chain": [vnf for name in names for vnf in draft.sub_chains.get(name, [name])],
        }
        if read_number(origin, bound) != _UNLIMITED:
            demand["max_latency_ms"] = read_number(origin, bound, DELAY, "us")
        draft.add("demands", demand, origin)
    draft.default_objective = ["cpu", "hops"]


def _drop_implied_resources(source: Source, draft: Draft) -> None:
    """A resource that no node can run out of before its cores changes nothing in the problem."""
    offers, needs = (
        [fields["resources"] for fields in draft.fields(part) if "resources" in fields]
        for part in ("nodes", "vnfs")
    )
    if not offers or not all(map(_has_cores, offers + needs)):
        return
    implied = []
    for name in _RESOURCES[1:]:
        per_core = max((need.get(name, 0) / need["cpu"] for need in needs), default=0)
        if all(per_core * offer["cpu"] <= offer.get(name, 0) for offer in offers):
            implied.append(name)
            for resources in offers + needs:
                resources.pop(name, None)
    if implied:
        draft.notes.append(f"{source.name}: left out {listing(implied)}; cores run out first.")


def _has_cores(resources: object) -> bool:
    return (
        isinstance(resources, dict)
        and all(isinstance(amount, int | float) and amount > 0 for amount in resources.values())
        and "cpu" in resources
    )
