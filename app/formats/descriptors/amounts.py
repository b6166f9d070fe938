"""Amounts that descriptors and price lists leave open: what sites hold, and what links carry."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from app.formats.draft import Draft, Fields
from app.formats.wording import counted
from app.schema.base import MAX_NUMBER
from app.schema.faults import quote


def lift_site_limits(draft: Draft) -> None:
    """Gives each site what all VNFs take together: a huge number would hurt the solver's scale."""
    steps = Counter(vnf for demand in draft.fields("demands") for vnf in _chain(demand))
    total = {"cpu": 0.0}
    for vnf in draft.fields("vnfs"):
        copies = 2 * steps[str(vnf.get("id"))]  # one for each route, and one for its backup
        copies = int(_number(vnf.get("max_instances"), max(copies, 1)))
        for resources in resources_of(vnf):
            for name, amount in resources.items():
                total[name] = total.get(name, 0) + copies * _number(amount, 0)
    amounts = {name: max(math.ceil(amount), 1) for name, amount in total.items()}
    for node in draft.fields("nodes"):
        if not draft.catalogue.sites or str(node.get("id")) in draft.catalogue.sites:
            node["resources"] = dict(amounts)
    shown = ", ".join(f"{amount:,} {quote(name)}" for name, amount in amounts.items())
    draft.assume(f"Each site holds all VNFs together ({shown}); --host-resources sets limits.")


def lift_link_limits(draft: Draft, links: list[Fields]) -> None:
    """Gives each link what all demands could send over it."""
    factors = {str(v.get("id")): _number(v.get("rate_factor"), 1) for v in draft.fields("vnfs")}
    total = 0.0
    for demand in draft.fields("demands"):
        chain = _chain(demand)[: draft.limits.max_chain_steps]
        legs = len(chain) - 1 + sum(end in demand for end in ("source", "target"))
        growth = math.prod(max(factors.get(vnf, 1), 1) for vnf in chain)
        rate = max(_number(demand.get(name), 0) for name in ("bandwidth_mbps", "return_mbps"))
        total += rate * growth * legs
    capacity = max(math.ceil(min(total, MAX_NUMBER)), 1)
    for link in links:
        link["capacity_mbps"] = capacity
    draft.assume(
        f"Each of {counted(len(links), 'priced link')} carries all demands together "
        f"({capacity:,} Mbit/s); --default-capacity sets a limit."
    )


def drop_unstated_resources(draft: Draft) -> None:
    """A table of sites often has cores alone, while every descriptor asks for memory and disk."""
    stated = {
        name for node in draft.fields("nodes") for each in resources_of(node) for name in each
    }
    dropped: dict[str, str] = {}
    for vnf in draft.fields("vnfs"):
        if stated and str(vnf.get("id")) in draft.catalogue.described:
            for resources in resources_of(vnf):
                for name in sorted((resources.keys() & {"cpu", "ram", "disk"}) - stated):
                    dropped.setdefault(name, f"{quote(vnf['id'])} takes {resources.pop(name)}")
    for name, example in dropped.items():
        draft.notes.append(f"Left out the VNFs' {quote(name)}, as no node states any ({example}).")


def resources_of(entry: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
    """These fields are the user's and not yet checked, so each may have any type."""
    flavors = entry["flavors"] if isinstance(entry.get("flavors"), list) else []
    for holder in (entry, *flavors):
        if isinstance(holder, dict) and isinstance(holder.get("resources"), dict):
            yield holder["resources"]


def _chain(demand: Fields) -> list[str]:
    return list(map(str, demand["chain"])) if isinstance(demand.get("chain"), list) else []


def _number(value: object, default: float) -> float:
    return value if isinstance(value, int | float) and 0 <= value <= MAX_NUMBER else default
