"""What must hold within the running plan itself.

It may name things that are gone and break any limit: that is why it is being re-planned.
"""

from collections import Counter, defaultdict
from itertools import pairwise

from app.schema.checks.names import Names, declared_ids
from app.schema.checks.partial import Faults, if_readable, readable
from app.schema.faults import quote
from app.schema.plan import Plan, Route
from app.schema.topology import Topology

# Shares that were rounded by hand, such as three of 0.334, are no repeated route.
_MAX_SHARES = 1.01


@if_readable
def check_current(faults: Faults, current: Plan, pointer: str) -> None:
    declared_ids(faults, "instance", current.instances, f"{pointer}/instances")
    for name, routes in (("routes", current.routes), ("backups", current.backups)):
        shares: dict[str, float] = defaultdict(float)
        for route, place in readable(routes, f"{pointer}/{name}"):
            _add_share(faults, shares, route, place)
            _check_links(faults, route, place)
            _check_hops(faults, route, place)


@if_readable
def check_locks(
    faults: Faults, current: Plan, topology: Topology, demands: Names, pointer: str
) -> None:
    """A route that does not say which links it takes is planned anew, which a lock forbids."""
    entries = [
        entry
        for name in ("routes", "backups")
        for entry in readable(getattr(current, name), f"{pointer}/{name}")
    ]
    locked = {route.demand for route, _ in entries if route.locked}
    vague = [(each, at) for each, at in entries if each.links is None and each.demand in locked]
    if not vague:
        return
    ways = Counter((link.source, link.target) for link in topology.links)
    ways.update((link.target, link.source) for link in topology.links if not link.directed)
    for route, place in vague:
        hops = list(pairwise(route.path))
        parallel = [hop for hop in hops if ways[hop] > 1]
        if parallel and demands.knows(route.demand) and all(ways[hop] for hop in hops):
            tail, head = map(quote, parallel[0])
            faults.add(
                f"{place}/links",
                f"The demand {quote(route.demand)} is locked, so give `links` to say which of the "
                f"parallel links from {tail} to {head} it takes.",
            )


@if_readable
def _add_share(faults: Faults, shares: dict[str, float], route: Route, pointer: str) -> None:
    shares[route.demand] += route.share
    if shares[route.demand] > _MAX_SHARES:
        faults.add(
            f"{pointer}/demand",
            f"The demand {quote(route.demand)} is repeated: "
            f"the shares of its routes add up to {shares[route.demand]:g}, not 1.",
        )


@if_readable
def _check_links(faults: Faults, route: Route, pointer: str) -> None:
    if route.links is not None and len(route.links) != len(route.path) - 1:
        nodes = len(route.path)
        detail = f"A path of {nodes} nodes has {nodes - 1} links, not {len(route.links)}."
        faults.add(f"{pointer}/links", detail)


@if_readable
def _check_hops(faults: Faults, route: Route, pointer: str) -> None:
    last_hop = len(route.path) - 1
    for index, function in enumerate(route.functions):
        if function.hop > last_hop:
            detail = f"Hop {function.hop} is past the end of the path, whose last is {last_hop}."
            faults.add(f"{pointer}/functions/{index}/hop", detail)
