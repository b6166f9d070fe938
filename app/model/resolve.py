"""From a plan's names to indices."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from app.model.arrays import NONE
from app.model.network import Network
from app.model.routes import RunningRoute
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
    promoted: set[int] = field(default_factory=set)
    """The demands whose route here was their backup."""
    voided: list[str] = field(default_factory=list)
    """A sentence for each lock on something that is down or drained."""
    stated: list[Route] = field(default_factory=list)
    """By flow: the entry that it was read from."""

    def drop(self, kind: str, subject: str, detail: str) -> None:
        self.dropped.append(Finding(kind=kind, subject=subject, detail=detail))


def resolve_plan(network: Network, plan: Plan) -> ResolvedPlan:
    resolved, routes, backups = _resolve(network, plan, None)
    _add_flows(network, resolved, routes, backups)
    return resolved


def resolve_running(
    network: Network, plan: Plan, known: Mapping[str, RunningRoute]
) -> ResolvedPlan:
    """Takes a backup that has survived its demand's route as the route, since traffic is on it.

    `known` are routes that need not be resolved again, by demand id.
    """
    resolved, routes, backups = _resolve(network, plan, known)
    if backups:

        def is_up(flow: Flow) -> bool:
            nodes = [resolved.instances[visit.instance].node for visit in flow.visits]
            return all(network.nodes[node].resources for node in nodes)

        resolved.promoted = {each.flow.demand for each in backups if is_up(each.flow)}
        resolved.promoted -= {each.flow.demand for each in routes if is_up(each.flow)}
        swapped = {each.flow.demand for each in backups} - {each.flow.demand for each in routes}
        swapped |= resolved.promoted
        routes, backups = (
            [each for each in own if each.flow.demand not in swapped]
            + [each for each in other if each.flow.demand in swapped]
            for own, other in ((routes, backups), (backups, routes))
        )
    _add_flows(network, resolved, routes, backups)
    if not network.states.are_all_up:
        _void_locks(network, plan, resolved)
    return resolved


def _void_locks(network: Network, plan: Plan, resolved: ResolvedPlan) -> None:
    """A lock on a pair still holds the one of the two that may stay."""
    states, locked = network.states, {e.demand for e in (*plan.routes, *plan.backups) if e.locked}
    for instance in plan.instances:
        if instance.locked and (state := states.nodes.get(instance.node)):
            resolved.voided.append(f"{instance.id}, as {instance.node} is {state}")
    resolved.locked_instances = {
        index
        for index in resolved.locked_instances
        if network.nodes[resolved.instances[index].node].state == "up"
    }
    for role, entries in (("route", plan.routes), ("backup", plan.backups)):
        for entry in entries:
            if entry.demand in locked and (under := states.under(entry))[0] != "up":
                resolved.voided.append(f"the {role} of {entry.demand}, as {under[1]} is {under[0]}")
    for flow, entry in zip(resolved.flows, resolved.stated, strict=True):
        if entry.demand in locked and states.under(entry)[0] != "up":
            resolved.locked_demands.discard(flow.demand)
    # A demand that has lost a part of its traffic cannot stay as it is.
    for entry in plan.routes:
        if entry.demand in locked and entry.share < 1 and states.is_down(entry):
            resolved.locked_demands.discard(network.demand_index.get(entry.demand, NONE))


class _Entry(NamedTuple):
    """A route or a backup. The flow of either is still that of the request's demand."""

    flow: Flow
    route: Route


def _resolve(
    network: Network, plan: Plan, known: Mapping[str, RunningRoute] | None
) -> tuple[ResolvedPlan, list[_Entry], list[_Entry]]:
    """The plan with its instances alone, its routes and its backups.

    `known` is None unless it is the running plan, whose routes stay even if they misname a VNF.
    """
    resolved = ResolvedPlan()
    positions: dict[str, int] = {}
    for instance in plan.instances:
        try:
            if instance.id in positions:
                raise _Unresolved("repeated_instance", "repeats an id")
            placed = _resolve_instance(network, instance)
        except _Unresolved as fault:
            resolved.drop(fault.kind, instance.id, f"instance {instance.id} {fault}")
            continue
        positions[instance.id] = len(resolved.instances)
        if instance.locked:
            resolved.locked_instances.add(len(resolved.instances))
        resolved.instances.append(placed)
        resolved.instance_ids.append(instance.id)

    vnfs = [network.vnfs[network.kinds[placed.kind].vnf].id for placed in resolved.instances]

    @cache  # many routes pass an instance in the same way
    def visit(step: int, name: str, hop: int, share: float, stated: str | None) -> Visit:
        instance = _find(positions, "instance", name)
        if known is None and stated not in (None, vnfs[instance]):
            raise _Unresolved("chain", f"takes {name}, a {vnfs[instance]}, for {stated}")
        return Visit(step, instance, hop, share)

    def entries(role: str, routes: list[Route]) -> Iterator[_Entry]:
        for route in routes:
            if known and (own := known.get(route.demand)) and own.stated is route:
                yield _Entry(own.flow, route)
                continue
            try:
                yield _Entry(_resolve_route(network, route, visit), route)
            except _Unresolved as fault:
                resolved.drop(fault.kind, route.demand, f"the {role} of {route.demand} {fault}")

    return resolved, list(entries("route", plan.routes)), list(entries("backup", plan.backups))


def _add_flows(
    network: Network, resolved: ResolvedPlan, routes: list[_Entry], backups: list[_Entry]
) -> None:
    """A lock on either a route or a backup holds both."""
    locked = {each.flow.demand for each in (*routes, *backups) if each.route.locked}
    resolved.flows = [each.flow for each in routes]
    resolved.stated = [each.route for each in routes]
    resolved.locked_demands = locked.intersection(flow.demand for flow in resolved.flows)
    for flow, route in backups:
        demand = network.demands[flow.demand]
        if demand.partner == NONE:
            detail = f"{demand.id} has a backup, but neither `protect` nor `min_availability`"
            resolved.drop("protection", demand.id, detail)
            continue
        resolved.flows.append(flow._replace(demand=demand.partner))
        resolved.stated.append(route)
        if flow.demand in locked:
            resolved.locked_demands.add(demand.partner)


def _find(index: dict[str, int], what: str, name: str) -> int:
    if name not in index:
        raise _Unresolved(f"unknown_{what.lower()}", f"names the unknown {what} {name}")
    return index[name]


def _resolve_instance(network: Network, instance: Instance) -> Placed:
    node = _find(network.node_index, "node", instance.node)
    if network.nodes[node].state == "down":
        raise _Unresolved("down", f"is on {instance.node}, which is down")
    for kind in network.kinds_of_vnf[_find(network.vnf_index, "VNF", instance.vnf)]:
        if network.kinds[kind].flavor == instance.flavor:
            return Placed(kind, node)
    if instance.flavor is None:
        raise _Unresolved("unknown_flavor", f"names none of the flavors of {instance.vnf}")
    raise _Unresolved("unknown_flavor", f"names the unknown flavor {instance.flavor}")


def _resolve_route(network: Network, route: Route, visit: Callable[..., Visit]) -> Flow:
    demand = _find(network.demand_index, "demand", route.demand)
    if not network.states.are_all_up:
        state, part = network.states.under(route)
        if state == "down":
            raise _Unresolved("down", f"is on {part}, which is down")
    arcs = _stated_arcs(network, route) or _resolve_path(network, route)
    visits = [visit(f.step, f.instance, f.hop, f.share, f.vnf) for f in route.functions]
    first = network.node_index[route.path[0]]
    stays_elsewhere = not arcs and first != network.demands[demand].source
    origin = first if stays_elsewhere else network.origin(demand, first)
    return Flow(demand, arcs, tuple(visits), route.share, origin)


def _stated_arcs(network: Network, route: Route) -> tuple[int, ...]:
    """The quick way for a route from a result. It is empty unless every link is named and found."""
    path, links, arcs = route.path, route.links, network.arcs_by_names
    if links is None or len(links) != len(path) - 1:
        return ()
    try:
        return tuple(map(arcs.__getitem__, zip(path, path[1:], links, strict=False)))
    except KeyError:
        return ()


def _resolve_path(network: Network, route: Route) -> tuple[int, ...]:
    path = [_find(network.node_index, "node", node) for node in route.path]
    if route.links is not None and len(route.links) != len(path) - 1:
        raise _Unresolved("path", f"has {len(path)} nodes but {len(route.links)} links")
    return tuple(
        _resolve_arc(network, ends, None if route.links is None else route.links[hop])
        for hop, ends in enumerate(pairwise(path))
    )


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
