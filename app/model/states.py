"""What is down or drained, and what that excuses the running demands from."""

from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property
from itertools import pairwise, repeat
from typing import NamedTuple

from app.schema.plan import Plan, Route
from app.schema.request import Demand, Request
from app.schema.topology import State, Topology

_BY_SEVERITY: tuple[State, ...] = ("up", "drained", "down")


class Excused(IntEnum):
    """What a demand may go without. Each level includes those below it."""

    NOTHING = 0
    AVAILABILITY = 1
    BACKUP = 2
    ROUTE = 3


class Excuse(NamedTuple):
    level: Excused
    reason: str
    words: str
    """The end of a sentence that says why."""


class States:
    """By id: the nodes and links that are not up. Both links of a cable have the worse state."""

    def __init__(self, topology: Topology, link_ids: list[str], cables: list[int]) -> None:
        self._topology, self._link_ids = topology, link_ids
        self.nodes = {node.id: node.state for node in topology.nodes if node.state != "up"}
        by_cable: dict[int, State] = {}
        for link, cable in zip(topology.links, cables, strict=True):
            if link.state != "up":
                by_cable[cable] = max(link.state, by_cable.get(cable, "up"), key=_BY_SEVERITY.index)
        self.links = {
            name: by_cable[cable]
            for name, cable in zip(link_ids if by_cable else (), cables, strict=False)
            if cable in by_cable
        }

    @property
    def are_all_up(self) -> bool:
        return not (self.nodes or self.links)

    def is_down(self, route: Route) -> bool:
        return self.under(route)[0] == "down"

    def is_gone(self, link_id: str, source: str, target: str) -> bool:
        return "down" in (self.links.get(link_id), self.nodes.get(source), self.nodes.get(target))

    def under(self, route: Route) -> tuple[State, str]:
        """The worst state of what a route depends on, and the node or link that has it.

        A drained node counts only if the route passes a VNF there.
        """
        hosts = _hosts_of(route)
        found: list[tuple[State, str]] = [
            (state, node)
            for node in route.path
            if (state := self.nodes.get(node)) == "down" or (state and node in hosts)
        ]
        found += [(self.links[name], name) for name in self._links_of(route) if name in self.links]
        return max(found, key=lambda each: _BY_SEVERITY.index(each[0]), default=("up", ""))

    def is_intact(self, route: Route) -> bool:
        """Whether the topology still has all that the route crosses, and the sites of its VNFs."""
        crossed = zip(pairwise(route.path), route.links or repeat(None), strict=False)
        return _hosts_of(route) <= self._sites and all(
            hop in self._between and link in (None, *self._between[hop]) for hop, link in crossed
        )

    @cached_property
    def _sites(self) -> set[str]:
        return {node.id for node in self._topology.nodes if node.resources}

    def _links_of(self, route: Route) -> Iterator[str]:
        if route.links is not None or not self.links:
            yield from route.links or ()
            return
        for hop in pairwise(route.path):
            yield from self._only_link.get(hop, ())

    @cached_property
    def _between(self) -> dict[tuple[str, str], list[str]]:
        """The links that lead from one node to another."""
        between: dict[tuple[str, str], list[str]] = {}
        for link, name in zip(self._topology.links, self._link_ids, strict=True):
            for ends in [(link.source, link.target), (link.target, link.source)][
                : 2 - link.directed
            ]:
                between.setdefault(ends, []).append(name)
        return between

    @cached_property
    def _only_link(self) -> dict[tuple[str, str], list[str]]:
        """Between two nodes. Of parallel links it is the one in the best state."""
        return {
            ends: [min(names, key=lambda name: _BY_SEVERITY.index(self.links.get(name, "up")))]
            for ends, names in self._between.items()
        }


def _hosts_of(route: Route) -> set[str]:
    return {route.path[each.hop] for each in route.functions if each.hop < len(route.path)}


def excuses_of(request: Request, states: States) -> dict[str, Excuse]:
    """By demand id, from the request's `current`."""
    current = request.current
    if current is None or (states.are_all_up and not current.degraded):
        return {}
    demands = {demand.id: demand for demand in request.demands}
    excuses: dict[str, Excuse] = {}
    for name, excuse in _claims(request, current, states, demands):
        if name in demands:
            level = _of_use(demands[name], excuse.level)
            if level > (excuses[name].level if name in excuses else Excused.NOTHING):
                excuses[name] = excuse._replace(level=level)
    return excuses


def _of_use(demand: Demand, level: Excused) -> Excused:
    """No demand is excused from what it does not ask for."""
    if level is Excused.ROUTE and not demand.optional:
        return level
    has_target = bool(demand.min_availability)
    if level >= Excused.BACKUP and (demand.protect or has_target):
        return Excused.BACKUP
    return Excused.AVAILABILITY if has_target else Excused.NOTHING


def _claims(
    request: Request, current: Plan, states: States, demands: dict[str, Demand]
) -> Iterator[tuple[str, Excuse]]:
    routes = [
        (each.demand, *states.under(each)) for each in current.routes if each.demand in demands
    ]
    backups = [
        (each.demand, *states.under(each)) for each in current.backups if each.demand in demands
    ]
    cut = {name for name, state, _ in routes if state == "down"}
    instances = {each.id for each in current.instances}
    surviving = {
        each.demand
        for each in current.backups
        if each.demand in cut
        and (request.backup_capacity != "shared" or demands[each.demand].min_availability)
        and not states.is_down(each)
        and states.is_intact(each)
        and all(function.instance in instances for function in each.functions)
    }
    for role, entries in (("route", routes), ("backup", backups)):
        for name, state, part in entries:
            if state != "up":
                is_lost = (role, state) == ("route", "down") and name not in surviving
                level = Excused.ROUTE if is_lost else Excused.BACKUP
                yield name, Excuse(level, state, f"its {role} was on {part}, which is {state}")
    for entry in current.degraded:
        yield (
            entry.demand,
            Excuse(Excused[entry.lacks.upper()], "degraded", "it is `degraded` today"),
        )
    if part := next((part for _, state, part in routes if state == "down"), ""):
        giving_way = Excuse(
            Excused.BACKUP, "gives_way", f"traffic from {part}, which is down, goes first"
        )
        yield from ((name, giving_way) for name, _, _ in routes + backups)
