"""From a plan's names to indices."""

from dataclasses import dataclass, field
from itertools import pairwise

from app.model.network import Network
from app.model.solution import Flow, Placed, Visit
from app.schema.plan import Instance, Plan, Route
from app.schema.result import Finding


class _Unresolved(Exception):
    def __init__(self, kind: str, reason: str) -> None:
        super().__init__(reason)
        self.kind = kind


@dataclass
class ResolvedPlan:
    """The entries of a plan that name only things that exist. They may still break any limit."""

    instances: list[Placed] = field(default_factory=list)
    instance_ids: list[str] = field(default_factory=list)
    flows: list[Flow] = field(default_factory=list)
    locked_instances: set[int] = field(default_factory=set)
    locked_demands: set[int] = field(default_factory=set)
    dropped: list[Finding] = field(default_factory=list)


def resolve_plan(network: Network, plan: Plan) -> ResolvedPlan:
    resolved = ResolvedPlan()
    positions: dict[str, int] = {}
    for instance in plan.instances:
        try:
            if instance.id in positions:
                raise _Unresolved("repeated_instance", "repeats an id")
            placed = _resolve_instance(network, instance)
        except _Unresolved as fault:
            detail = f"instance {instance.id} {fault}"
            resolved.dropped.append(Finding(kind=fault.kind, subject=instance.id, detail=detail))
            continue
        positions[instance.id] = len(resolved.instances)
        if instance.locked:
            resolved.locked_instances.add(len(resolved.instances))
        resolved.instances.append(placed)
        resolved.instance_ids.append(instance.id)
    for route in plan.routes:
        try:
            flow = _resolve_route(network, route, positions, resolved.instances)
        except _Unresolved as fault:
            detail = f"the route of {route.demand} {fault}"
            resolved.dropped.append(Finding(kind=fault.kind, subject=route.demand, detail=detail))
            continue
        resolved.flows.append(flow)
        if route.locked:
            resolved.locked_demands.add(flow.demand)
    return resolved


def _find(index: dict[str, int], what: str, name: str) -> int:
    if name not in index:
        raise _Unresolved(f"unknown_{what.lower()}", f"names the unknown {what} {name}")
    return index[name]


def _resolve_instance(network: Network, instance: Instance) -> Placed:
    node = _find(network.node_index, "node", instance.node)
    for kind in network.kinds_of_vnf[_find(network.vnf_index, "VNF", instance.vnf)]:
        if network.kinds[kind].flavor == instance.flavor:
            return Placed(kind, node)
    if instance.flavor is None:
        raise _Unresolved("unknown_flavor", f"names none of the flavors of {instance.vnf}")
    raise _Unresolved("unknown_flavor", f"names the unknown flavor {instance.flavor}")


def _resolve_route(
    network: Network, route: Route, positions: dict[str, int], instances: list[Placed]
) -> Flow:
    demand = _find(network.demand_index, "demand", route.demand)
    path = [_find(network.node_index, "node", node) for node in route.path]
    if route.links is not None and len(route.links) != len(path) - 1:
        raise _Unresolved("path", f"has {len(path)} nodes but {len(route.links)} links")
    if len(path) == 1 and path[0] != network.demands[demand].source:
        raise _Unresolved("path", f"stays at {route.path[0]}, which is not the demand's source")
    arcs = tuple(
        _resolve_arc(network, ends, None if route.links is None else route.links[hop])
        for hop, ends in enumerate(pairwise(path))
    )
    visits = []
    for function in route.functions:
        instance = _find(positions, "instance", function.instance)
        vnf = network.vnfs[network.kinds[instances[instance].kind].vnf].id
        if function.vnf not in (None, vnf):
            raise _Unresolved("chain", f"takes {function.instance}, a {vnf}, for {function.vnf}")
        visits.append(Visit(function.step, instance, function.hop, function.share))
    return Flow(demand, arcs, tuple(visits), route.share)


def _resolve_arc(network: Network, ends: tuple[int, int], link: str | None) -> int:
    arcs = network.arcs_between.get(ends, [])
    if link is not None:
        arcs = [arc for arc in arcs if network.link_ids[network.arcs[arc].link] == link]
    if len(arcs) == 1:
        return arcs[0]
    hop = f"from {network.nodes[ends[0]].id} to {network.nodes[ends[1]].id}"
    if arcs:
        raise _Unresolved("path", f"needs `links` to choose among the parallel links {hop}")
    named = "a link" if link is None else f"the link {link}"
    raise _Unresolved("unknown_link", f"takes {named} {hop}, which does not exist")
