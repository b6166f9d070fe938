"""Why a demand could not be served even if it had the network to itself."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from app.model.arrays import NONE, Floats
from app.model.layering import RouteLimits
from app.model.loads import largest_share, least_step_rates
from app.model.members import amounts, bound_members, journey, region_members, sends, through
from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.regions import EVERYWHERE
from app.model.tolerance import ROUNDING, TOLERANCE, allowance, within
from app.schema.faults import listing
from app.solver.counting.single_demand import Delays, Reach

_CUTTING = {"link": "bridge", "node": "cut node", "risk": "risk"}


class Cause(NamedTuple):
    code: str
    detail: str


def too_slow(latency: float, demand: Commodity) -> bool:
    return not within(latency * (1 - ROUNDING), demand.hard_latency)


def keeping_to(problem: Problem, demand: Commodity) -> str:
    """The end of a sentence on a route of a demand that may not go everywhere."""
    fields = [f"`{member.kind}`" for member in region_members(problem, demand)]
    conditions = [f"keeps to its {listing(fields)}"] if fields else []
    if demand.region != NONE and problem.regions.all[demand.region].needs_reverse:
        conditions.append("has a `reverse` for its replies on each one-way link")
    if states := sorted({*problem.states.nodes.values(), *problem.states.links.values()}):
        conditions.append(f"does without what is {listing(states, 'or')}")
    return f" that {', and '.join(conditions)}" if conditions else ""


def narrow_link(problem: Problem, reach: Reach, demand: Commodity) -> str:
    """The end of a sentence on a demand that lacks a wide enough route."""
    arc = reach.widest_way_out(demand)
    if arc is None:
        return ""
    room = max(0.0, reach.rooms[arc] - (TOLERANCE + ROUNDING) * problem.arcs[arc].capacity)
    return f"; the widest link in its way, {problem.arc_name(arc)}, has room for {round(room, 6):g}"


class Alone:
    def __init__(self, problem: Problem, demands: Sequence[Commodity]) -> None:
        self._problem = problem
        self.tables = problem.quick_tables
        utilization = allowance(min(1.0, problem.limits.get(UTILIZATION, 1.0)))
        self.arc_room = RouteLimits(self.tables, utilization).arc_room
        self._reach = Reach(self.tables, self.arc_room, demands)
        # By kind: 0 on the nodes that can host it, and infinite on the others.
        self._barriers = np.full((len(problem.kinds), len(problem.nodes)), math.inf)
        for kind, nodes in enumerate(problem.hosts):
            self._barriers[kind, list(nodes)] = 0
        self._nowhere = np.full(len(problem.nodes), math.inf)
        self._varies = [
            any(problem.kinds[kind].load_dependent for kind in kinds)
            for kinds in problem.kinds_of_vnf
        ]
        self._smallest = [
            min(problem.kinds[kind].max_load for kind in kinds) for kinds in problem.kinds_of_vnf
        ]
        self._idle = [self._delays_at(vnf, 0) for vnf in range(len(problem.vnfs))]

    def delays(self, demand: Commodity) -> Delays:
        """The least delays of a demand's steps. A balanced step may find its instances idle."""

        def at_own_load(vnf: int, rate: float) -> Floats:
            if demand.balance or (not self._varies[vnf] and rate <= self._smallest[vnf]):
                return self._idle[vnf]
            return self._delays_at(vnf, rate)

        return at_own_load

    def cause(self, demand: Commodity) -> Cause | None:
        """A proved reason why the demand cannot be served; None if none is found."""
        problem = self._problem
        if not (problem.ends[demand.source] and problem.ends[demand.target]):
            end = "target" if problem.ends[demand.source] else "source"
            return Cause("down", f"{demand.id} goes {problem.span(demand)}, and its {end} is down")
        latency = self._reach.least_latency(demand, self.delays(demand), demand.hard_latency)
        if latency == math.inf:
            return (
                self._vnf_cause(demand) or self._region_cause(demand) or self._route_cause(demand)
            )
        if not too_slow(latency, demand):
            index = problem.demand_index[demand.id]
            return self._budget_cause(index) or self.protection_cause(index)
        way = through(problem, demand) + keeping_to(problem, demand)
        fastest = f"its fastest route{way} takes at least {latency:g} ms"
        return Cause("latency", f"{demand.id} allows {demand.max_latency:g} ms; {fastest}")

    def _region_cause(self, demand: Commodity) -> Cause | None:
        """Names the field that leaves no way: one alone if it can, or else the last of them."""
        if demand.region == NONE:
            return None
        problem, region = self._problem, self._problem.regions.all[demand.region]
        tried = {
            "no_path": EVERYWHERE,
            "reverse": EVERYWHERE._replace(needs_reverse=region.needs_reverse),
            "within": region._replace(avoided_nodes=frozenset(), avoided_links=frozenset()),
            "avoid": region,
        }
        for code, part in tried.items():
            if not self.any_width.has_way(demand, problem.regions.barriers_of(part)):
                way = journey(problem, demand)
                if code == "reverse":
                    way += " for replies, which cross no one-way link without a `reverse`"
                elif code != "no_path":
                    way += keeping_to(problem, demand)
                return Cause(code, f"{demand.id} has no path {way}")
        return None

    def _budget_cause(self, index: int) -> Cause | None:
        demand = self._problem.demands[index]
        for name, budgets in self.tables.budgets.items():
            if (least := self.tables.least_spent[name][index]) > budgets[index]:
                [bound] = [each for each in bound_members(demand) if each.kind == name]
                way = journey(self._problem, demand)
                return Cause(name, f"{bound.detail}; every route {way} takes at least {least:g}")
        return None

    def protection_cause(self, index: int, *, is_served: bool = False) -> Cause | None:
        """An excused demand is kept out by no such cause, but may be served without a backup."""
        problem, tables, demand = self._problem, self.tables, self._problem.demands[index]
        if not (tables.paired[index] or (is_served and index in tables.excused_pairs[0])):
            return None
        if point := tables.single_points.get(index):
            kind, name = problem.hazards.name(point.hazard)
            what = f"{kind if point.by_latency else _CUTTING[kind]} {name}"
            on_the_way = self.any_width.nodes_on_the_way(demand)
            for vnf in demand.chain.vnfs:
                if np.flatnonzero(tables.can_host[vnf] & on_the_way).tolist() == [point.hazard]:
                    what = f"node {name}, the only host of {problem.vnfs[vnf].id} in its reach"
            within = f" within {demand.max_latency:g} ms" * point.by_latency
            return Cause(
                "unprotectable",
                f"{demand.id} needs a backup, but every route {journey(problem, demand)}{within}"
                f" depends on the {what}",
            )
        least = (
            tables.least_unavailability[index] ** 2
            if demand.min_availability and (is_served or not demand.excused)
            else 0.0
        )
        if least > demand.max_unavailability:
            return Cause(
                "availability",
                f"{demand.id} needs an availability of {demand.min_availability:.12g};"
                f" no route and backup together exceed {1 - least:.12g}",
            )
        return None

    def _delays_at(self, vnf: int, load: float) -> Floats:
        delays = self._nowhere
        for index in self._problem.kinds_of_vnf[vnf]:
            kind = self._problem.kinds[index]
            if load <= kind.load_limit:
                delays = np.minimum(delays, self._barriers[index] + kind.latency(load))
        return delays

    def _vnf_cause(self, demand: Commodity) -> Cause | None:
        problem = self._problem
        for vnf, rate in least_step_rates(problem, demand):
            name, kinds = problem.vnfs[vnf].id, problem.kinds_of_vnf[vnf]
            loads = [problem.kinds[kind].max_load for kind in kinds if problem.hosts[kind]]
            if not loads:
                needs = listing([amounts(problem.kinds[k].resources) for k in kinds], "or")
                size = f" with {needs}" if needs else ""
                return Cause("no_host", f"{demand.id} needs {name}; no node{size} may run it")
            if not demand.balance and not within(rate * largest_share(demand), max(loads)):
                rate /= demand.max_paths
                return Cause(
                    "too_large_for_instance",
                    f"{demand.id} sends at least {rate:g} Mbit/s into one instance of {name},"
                    f" which takes at most {max(loads):g}",
                )
        return None

    def _route_cause(self, demand: Commodity) -> Cause:
        way = journey(self._problem, demand) + keeping_to(self._problem, demand)
        if not self.any_width.has_route(demand, lambda vnf, _: self._idle[vnf]):
            return Cause("no_path", f"{demand.id} has no path {way}")
        if not self.any_width.has_route(demand, self.delays(demand)):
            return Cause(
                "too_large_for_instance",
                f"{sends(demand)}, and every route {way} puts more"
                " than its load limit on some instance",
            )
        paths = f" on {demand.max_paths} paths" if demand.max_paths > 1 else ""
        return Cause(
            "too_large_for_links",
            f"{sends(demand)}{paths}, and no route {way} is wide"
            f" enough{narrow_link(self._problem, self._reach, demand)}",
        )

    @cached_property
    def any_width(self) -> Reach:
        """With every link as wide as it needs to be."""
        return Reach(self.tables, np.full(len(self.arc_room), math.inf), [])
