"""A whole request by index: the network, its rules, its running plan and its limits."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property
from itertools import compress, count
from operator import is_

from app.model.arrays import NONE
from app.model.capacity import most_instances
from app.model.goals import Goal, goals_of
from app.model.network import Commodity
from app.model.objectives import Objectives
from app.model.resolve import ResolvedPlan, resolve_running
from app.model.routes import RunningRoute
from app.model.rules import Rules
from app.model.solution import Flow, Solution
from app.model.states import Excuse
from app.model.subproblems import restricted
from app.model.tables import Tables
from app.schema.coverage import SCENARIOS, Feature, features_of
from app.schema.request import Request
from app.schema.result import Finding

# What, beside its own demand and instances, decides what a route means and whether it is sound.
_SETTING = (
    "topology",
    "vnfs",
    "max_latency_ms",
    "routing",
    "rules",
    "periods",
    "backup_capacity",
    "traffic_factor",
)


class Problem(Objectives):
    def __init__(
        self,
        request: Request,
        earlier: "Problem | None" = None,
        excuses: Mapping[str, Excuse] | None = None,
    ) -> None:
        """It takes over from an `earlier` problem the demands and running flows that both have."""
        if earlier and any(getattr(earlier.request, n) != getattr(request, n) for n in _SETTING):
            earlier = None
        super().__init__(request, earlier, excuses)
        self.rules = Rules(self)
        self.instance_floors: dict[int, int] = {}
        """By VNF: instances that every plan needs, for reasons that a relaxation does not show."""
        self.current = ResolvedPlan()
        self._taken_over = earlier._routes_that_hold_for(request) if earlier else {}
        if request.current:
            self.current = resolve_running(self, request.current, self._taken_over)

    def _routes_that_hold_for(self, other: Request) -> dict[str, RunningRoute]:
        """By demand id: those whose demand and every index mean the same in the other request."""
        own = self.request
        mine, theirs = _running_instances(own), _running_instances(other)
        if theirs[: len(mine)] != mine:
            return {}
        same = set(compress(count(), map(is_, own.demands, other.demands)))
        routes = self.running_routes.items()
        return {route.stated.demand: route for index, route in routes if index in same}

    @cached_property
    def running_routes(self) -> dict[int, RunningRoute]:
        """By demand or backup, for those that run on one flow."""
        routes = {}
        for flow, stated in zip(self.current.flows, self.current.stated, strict=True):
            if len(self.running_flows[flow.demand]) == 1:
                known = self._taken_over.get(stated.demand)
                if known is None or known.flow is not flow:
                    known = RunningRoute.of(self, flow, stated)
                routes[flow.demand] = known
        return routes

    def as_running(self, flows: list[Flow]) -> list[RunningRoute | None]:
        """By flow: the running route that it equals, index for index."""
        find = self.running_routes.get
        return [own if (own := find(f.demand)) and own.flow == f else None for f in flows]

    @cached_property
    def goals(self) -> list[Goal]:
        return goals_of(self)

    @cached_property
    def features(self) -> Feature:
        return features_of(self.request)

    def restricted(self, members: Iterable[Finding]) -> "Problem":
        """The problem that is left when only these members of a conflict are kept."""
        return Problem(restricted(self.request, members), excuses=self.excuses)

    def in_period(self, period: int, switched: Mapping[int, float]) -> "Problem":
        """A relaxation with one scenario, in which every index keeps its meaning.

        Rates are those of the period. A shared backup has the part of them that `switched` gives.
        """
        plain = copy(self)
        for name in ("running_routes", "tables", "quick_tables"):
            vars(plain).pop(name, None)
        plain.periods, plain.shares_backups, plain._taken_over = [], False, {}
        plain.features = self.features & ~SCENARIOS
        plain.demands = [
            demand._replace(
                profile=None,
                is_shared=False,
                bandwidth=demand.bandwidth * part,
                returning=demand.returning * part,
                peak=1.0,
            )
            for index, demand in enumerate(self.demands)
            for part in [_part(demand, period, switched.get(index, 0.0))]
        ]
        return plain

    @cached_property
    def tables(self) -> Tables:
        return Tables(self)

    @cached_property
    def quick_tables(self) -> Tables:
        return self.tables.in_a_hurry()

    @cached_property
    def states_availability(self) -> bool:
        has_target = any(demand.min_availability is not None for demand in self.demands)
        return has_target or any(self.hazards.outages) or any(self.hazards.vnf_outages)

    @cached_property
    def running(self) -> Solution:
        """The running plan as a solution. It may well be invalid."""
        instances = [
            placed._replace(kept=index) for index, placed in enumerate(self.current.instances)
        ]
        return Solution(instances, self.current.flows)

    @cached_property
    def running_flows(self) -> dict[int, list[Flow]]:
        """By demand. Their visits index `current.instances`."""
        return self.running.flows_by_demand()

    @cached_property
    def cut_demands(self) -> set[int]:
        """Those whose route is down, but that still run on a shared backup or on other routes.

        To withdraw one is no change.
        """
        current, cut = self.request.current, set[int]()
        for route in current.routes if current and not self.states.are_all_up else ():
            index = self.demand_index.get(route.demand, NONE)
            if index in self.running_flows and self.states.is_down(route):
                backup = self.demands[index].partner
                if backup == NONE or self.demands[backup].is_shared:
                    cut.add(index)
        return cut

    @cached_property
    def hosts(self) -> list[dict[int, float]]:
        """By kind: the nodes on which it may run, in order, each with the most that fit there."""
        hosting = {i for i, node in enumerate(self.nodes) if node.resources and node.state == "up"}
        allowed = [hosting.copy() for _ in self.vnfs]
        for ban in self.rules.bans:
            allowed[ban.vnf] -= ban.banned
        return [
            {
                node: most
                for node in sorted(allowed[kind.vnf])
                if (most := most_instances(self, kind.vnf, kind.resources, node))
            }
            for kind in self.kinds
        ]


def _part(demand: Commodity, period: int, switched: float) -> float:
    return (demand.profile[period] if demand.profile else 1.0) * (
        switched if demand.is_shared else 1.0
    )


def _running_instances(request: Request) -> list[tuple[str | None, ...]]:
    instances = request.current.instances if request.current else []
    return [(each.id, each.vnf, each.node, each.flavor) for each in instances]
