"""How a result differs from the running plan, which may name things that are gone."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise, product
from typing import Literal, NamedTuple

from app.model.arrays import NONE
from app.model.network import Network
from app.model.problem import Problem
from app.schema.plan import Plan, Route
from app.schema.result import Action, Result

Reference = int | str
"""The index of something that still exists, or else its name."""
BackupVerb = Literal["backup added", "backup changed", "backup removed"]
DemandVerb = Literal[
    "added", "restored", "rerouted", "switched", "withdrawn", "removed", BackupVerb
]
InstanceVerb = Literal["started", "stopped", "gone"]
Cause = Literal["forced", "asked", "chosen"]
_Down = dict[tuple[str, str, str | None], list[int]]
"""The links that are down, by the tail, the head and any name that a route gives them."""


class Outline(NamedTuple):
    """A route, as `readFormerRoute` in changes.js unpacks it."""

    path: list[Reference]
    links: list[Reference]
    steps: list[tuple[int, Reference]]
    """The hop and the instance of each."""


class DemandChange(NamedTuple):
    id: str
    verb: DemandVerb
    former_routes: list[Outline]
    former_backups: list[Outline]
    """Both hold only what the demand has left."""


class InstanceChange(NamedTuple):
    id: str
    verb: InstanceVerb
    vnf: str
    node: str


class Changes(NamedTuple):
    demands: list[DemandChange]
    instances: list[InstanceChange]


def find_changes(network: Network, result: Result) -> Changes | None:
    """None unless the result is a plan that replaces a running one."""
    current, actions = network.request.current, result.actions
    if current is None or actions is None:
        return None
    return Changes(
        list(_demand_changes(network, current, result, actions)),
        list(_instance_changes(current, result, actions)),
    )


def causes_of_actions(problem: Problem, actions: Sequence[Action]) -> list[Cause]:
    """A move is forced if its route or backup used something that is gone, down or drained, as
    is a stop on a drained node. It is asked for if the request adds or removes its demand or its
    backup. The solver has chosen all else.
    """
    current = problem.request.current or Plan()
    stated = Counter(route.demand for route in (*current.routes, *current.backups))
    intact = Counter(route.demand for route in problem.current.stated)
    had_backup = {route.demand for route in current.backups}
    states = problem.states
    intact -= Counter(
        route.demand
        for route in (problem.current.stated if states.nodes or states.links else ())
        if states.under(route)[0] != "up"
    )

    def cause(action: Action) -> Cause:
        name = action.demand
        if name is None:
            return "forced" if action.node in states.nodes else "chosen"
        if name not in stated or name not in problem.demand_index:
            return "asked"
        may_have_backup = problem.demands[problem.demand_index[name]].partner != NONE
        if action.backup_only and may_have_backup != (name in had_backup):
            return "asked"
        return "forced" if intact[name] < stated[name] else "chosen"

    return list(map(cause, actions))


def routes_by_demand(routes: Iterable[Route]) -> dict[str, list[Route]]:
    grouped: dict[str, list[Route]] = {}
    for route in routes:
        grouped.setdefault(route.demand, []).append(route)
    return grouped


def _demand_changes(
    network: Network, current: Plan, result: Result, actions: list[Action]
) -> Iterator[DemandChange]:
    """A route or backup that is broken and not replaced has no action, but it is a change too."""
    lists = (current.routes, current.backups, result.routes, result.backups)
    plans = was_routed, had_backup, is_routed, has_backup = [*map(routes_by_demand, lists)]
    reroutes = {action.demand: action for action in actions if action.demand}
    instances = {instance.id: index for index, instance in enumerate(result.instances)}
    down = _links_down(network)
    unrouted = {each.demand for each in current.degraded if each.lacks == "route"}
    for name in dict.fromkeys([*reroutes, *was_routed, *had_backup]):
        action = reroutes.get(name)
        if not action and name in is_routed and (name in had_backup) == (name in has_backup):
            continue
        old_routes, old_backups, routes, backups = (
            [_outline(network, down, instances, route) for route in plan.get(name, [])]
            for plan in plans
        )
        verb: DemandVerb
        if not routes:
            verb = "withdrawn" if name in network.demand_index else "removed"
        elif not (old_routes or old_backups):
            verb = "restored" if name in unrouted else "added"
        elif routes == old_backups != old_routes:
            verb = "switched"
        elif action and not action.backup_only:
            verb = "rerouted"
        else:
            verb, old_routes = _backup_verb(old_backups, backups), []
        left_backups = [] if old_backups in (backups, routes) else old_backups
        yield DemandChange(name, verb, old_routes, left_backups)


def _backup_verb(before: list[Outline], after: list[Outline]) -> BackupVerb:
    if before and after:
        return "backup changed"
    return "backup added" if after else "backup removed"


def _instance_changes(
    current: Plan, result: Result, actions: list[Action]
) -> Iterator[InstanceChange]:
    """An instance whose node, VNF or flavor is gone, or whose node is down, needs no stop."""
    acted_on = {action.instance for action in actions}
    kept = {instance.id for instance in result.instances}
    for instance in result.instances:
        if instance.id in acted_on:
            yield InstanceChange(instance.id, "started", instance.vnf, instance.node)
    for instance in current.instances:
        if instance.id not in kept:
            verb: InstanceVerb = "stopped" if instance.id in acted_on else "gone"
            yield InstanceChange(instance.id, verb, instance.vnf, instance.node)


def _outline(network: Network, down: _Down, instances: dict[str, int], route: Route) -> Outline:
    names: Sequence[str | None] = route.links or [None] * (len(route.path) - 1)
    return Outline(
        [network.node_index.get(node, node) for node in route.path],
        [
            _link(network, down, *ends, name)
            for ends, name in zip(pairwise(route.path), names, strict=True)
        ],
        [(each.hop, instances.get(each.instance, each.instance)) for each in route.functions],
    )


def _link(network: Network, down: _Down, tail: str, head: str, name: str | None) -> Reference:
    """A link is gone also if its id now joins other nodes. One that is down has no arcs."""
    ends = network.node_index.get(tail, -1), network.node_index.get(head, -1)
    links = (network.arcs[arc].link for arc in network.arcs_between.get(ends, []))
    found = (link for link in links if name in (None, network.link_ids[link]))
    return next(chain(found, down.get((tail, head, name), ())), name or f"{tail}~{head}")


def _links_down(network: Network) -> _Down:
    assert network.request.topology is not None
    down: _Down = {}
    for index, link in enumerate(network.request.topology.links):
        name, ends = network.link_ids[index], (link.source, link.target)
        if network.states.is_gone(name, *ends):
            for (tail, head), key in product([ends, ends[::-1]][: 2 - link.directed], (name, None)):
                down.setdefault((tail, head, key), []).append(index)
    return down
