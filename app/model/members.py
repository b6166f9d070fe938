"""The parts of a request that a conflict can name, each as a finding that states its figures."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator

from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.rules import describe_nodes
from app.schema.faults import listing
from app.schema.result import Finding

# More members of one kind than these are reported as one finding, whose subject is EVERY.
MAX_LISTED_DEMANDS = 40
MAX_LISTED = 12
EVERY = "*"
OF_A_DEMAND = (
    *("latency", "jitter", "hops", "protection", "availability", "locked_route"),
    *("within", "avoid"),
)
PLURALS = {
    "demand": "demands",
    "latency": "latency bounds",
    "jitter": "jitter bounds",
    "hops": "hop bounds",
    "protection": "demands' `protect`",
    "availability": "availability targets",
    "within": "demands' `within`",
    "avoid": "demands' `avoid`",
    "link_capacity": "link capacities",
    "node_resources": "nodes' resources",
    "instance_load": "VNFs' load limits",
    "max_instances": "VNFs' `max_instances`",
    "node_max_instances": "nodes' `max_instances`",
    "locked_route": "locked routes",
    "locked_instance": "locked instances",
}


def condensed(members: list[Finding]) -> list[Finding]:
    """The members, with any kind that has too many to read put as one finding."""
    counts = Counter(member.kind for member in members)
    crowds = {
        kind: count
        for kind, count in counts.items()
        if count > (MAX_LISTED_DEMANDS if kind == "demand" else MAX_LISTED)
    }
    listed = [member for member in members if member.kind not in crowds]
    return [*listed, *(_crowd(kind, count) for kind, count in crowds.items())]


def _crowd(kind: str, count: int) -> Finding:
    detail = f"{count:,} {PLURALS.get(kind, f'`{kind}` rules')}, too many to list"
    return Finding(kind=kind, subject=EVERY, detail=detail)


def requested(problem: Problem) -> list[Finding]:
    """What the request asks for: its demands, locks, rules and limits."""
    return [
        *(demand_member(problem, demand) for demand in problem.demands if not demand.is_backup),
        *lock_members(problem, problem.current.locked_demands, problem.current.locked_instances),
        *(rule.finding() for rule in problem.rules.all),
        *(limit_member(problem, name) for name in problem.limits),
    ]


def capacities(problem: Problem) -> Iterator[Finding]:
    """What restricts the ways of meeting the requirements."""
    yield from (link_member(problem, link) for link in range(len(problem.link_ids)))
    for node in problem.nodes:
        if node.resources:
            detail = f"{node.id} has {amounts(node.resources)}"
            yield Finding(kind="node_resources", subject=node.id, detail=detail)
        if node.max_instances:
            detail = f"{node.id} may run at most {amounts(node.max_instances)}"
            yield Finding(kind="node_max_instances", subject=node.id, detail=detail)
    for vnf, kinds in zip(problem.vnfs, problem.kinds_of_vnf, strict=True):
        if vnf.max_instances is not None:
            detail = f"{vnf.id} has a `max_instances` of {vnf.max_instances}"
            yield Finding(kind="max_instances", subject=vnf.id, detail=detail)
        loads = sorted({problem.kinds[kind].max_load for kind in kinds} - {math.inf})
        if loads:
            most = listing([f"{load:g}" for load in loads], "or")
            detail = f"an instance of {vnf.id} takes at most {most} Mbit/s"
            yield Finding(kind="instance_load", subject=vnf.id, detail=detail)
    for demand in problem.demands:
        if not demand.is_backup:
            yield from bound_members(demand)
            yield from region_members(problem, demand)
    if problem.simple:
        detail = "`simple` routing lets no route pass a node twice"
        yield Finding(kind="simple_routing", subject="/routing", detail=detail)


def bound_members(demand: Commodity) -> Iterator[Finding]:
    """`protect` is no member beside a target, where dropping it could make a backup harder."""
    stated = {
        "latency": demand.hard_latency < math.inf and f"allows {demand.max_latency:g} ms",
        "jitter": demand.max_jitter < math.inf and f"allows {demand.max_jitter:g} ms of jitter",
        "hops": demand.max_hops < math.inf and f"may cross at most {demand.max_hops:g} links",
        "protection": not demand.min_availability
        and demand.protect
        and f"needs a backup that shares no {demand.protect}, risk or instance with its route",
        "availability": demand.min_availability
        and f"needs an availability of {demand.min_availability:.12g}",
    }
    for kind, predicate in stated.items():
        if predicate:
            yield Finding(kind=kind, subject=demand.id, detail=f"{demand.id} {predicate}")


def region_members(problem: Problem, demand: Commodity) -> Iterator[Finding]:
    stated = problem.request.demands[problem.demand_index[demand.id]]
    if stated.within:
        detail = f"{demand.id} must stay `within` {describe_nodes(stated.within)}"
        yield Finding(kind="within", subject=demand.id, detail=detail)
    if stated.avoid and (names := [*stated.avoid.nodes, *stated.avoid.links, *stated.avoid.risks]):
        detail = f"{demand.id} must `avoid` {listing(names)}"
        yield Finding(kind="avoid", subject=demand.id, detail=detail)


def sends(demand: Commodity) -> str:
    """The start of a sentence on a demand's rates, at its peak."""
    rate = f"{'up to ' * bool(demand.profile)}{demand.bandwidth * demand.peak:g}"
    words = f"{demand.id} sends {rate} Mbit/s"
    if demand.returning:
        words += f" (and gets {demand.returning * demand.peak:g} back)"
    return words


def amounts(named: dict[str, float] | dict[str, int]) -> str:
    return listing([f"{amount:g} {name}" for name, amount in named.items()])


def through(problem: Problem, demand: Commodity) -> str:
    """The chain as the end of a sentence; nothing if it is empty."""
    names = [problem.vnfs[vnf].id for vnf in demand.chain.vnfs]
    return f" through {listing(names)}" if names else ""


def journey(problem: Problem, demand: Commodity) -> str:
    return f"{problem.span(demand)}{through(problem, demand)}"


def demand_member(problem: Problem, demand: Commodity) -> Finding:
    detail = f"{sends(demand)} {journey(problem, demand)}"
    if demand.protect:
        detail += ", and again on a backup"
    return Finding(kind="demand", subject=demand.id, detail=detail)


def link_member(problem: Problem, index: int) -> Finding:
    assert problem.request.topology is not None
    link, name = problem.request.topology.links[index], problem.link_ids[index]
    reserved = f", of which {link.reserved_mbps:g} are reserved" if link.reserved_mbps else ""
    detail = f"{name} has a capacity of {link.capacity_mbps:g} Mbit/s{reserved}"
    return Finding(kind="link_capacity", subject=name, detail=detail)


def limit_member(problem: Problem, name: str) -> Finding:
    detail = f"{name} is limited to {problem.limits[name]:g}"
    return Finding(kind="limit", subject=name, detail=detail)


def utilization_limit(problem: Problem) -> list[Finding]:
    """The request's limit on utilization, if it is below the full capacity."""
    return [limit_member(problem, UTILIZATION)] if problem.limits.get(UTILIZATION, 1) < 1 else []


def bans_on(problem: Problem, vnfs: Iterable[int]) -> list[Finding]:
    """The `only_on` and `never_on` rules that keep one of these types off a hosting node."""
    wanted = set(vnfs)
    return [
        ban.finding()
        for ban in problem.rules.bans
        if ban.vnf in wanted and any(problem.nodes[node].resources for node in ban.banned)
    ]


def lock_members(
    problem: Problem, demands: Iterable[int], instances: Iterable[int]
) -> Iterator[Finding]:
    for index in sorted({problem.owner(index) for index in demands}):
        name, flows = problem.demands[index].id, problem.running_flows[index]
        paths = [", ".join(problem.nodes[node].id for node in problem.path(flow)) for flow in flows]
        detail = f"{name} is locked to its route over {' and over '.join(paths)}"
        yield Finding(kind="locked_route", subject=name, detail=detail)
    for index in sorted(instances):
        name, node = problem.current.instance_ids[index], problem.current.instances[index].node
        detail = f"{name} is locked, so it must keep running on {problem.nodes[node].id}"
        yield Finding(kind="locked_instance", subject=name, detail=detail)
