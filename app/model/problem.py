"""A whole request by index: the network, its rules, its running plan and its limits."""

from functools import cached_property
from itertools import compress, count
from operator import is_

from app.model.capacity import most_instances
from app.model.hazards import Hazards
from app.model.objectives import Objectives
from app.model.resolve import ResolvedPlan, resolve_running
from app.model.rules import Rules
from app.model.solution import Flow, Solution
from app.schema.request import Request

# What, beside its own demand and instances, decides what a route means and whether it is sound.
_SETTING = ("topology", "vnfs", "max_latency_ms", "routing", "rules")


class Problem(Objectives):
    def __init__(self, request: Request, earlier: "Problem | None" = None) -> None:
        """It takes over from an `earlier` problem the demands and running flows that both have."""
        if earlier and any(getattr(earlier.request, n) != getattr(request, n) for n in _SETTING):
            earlier = None
        super().__init__(request, earlier)
        self.rules = Rules(self)
        self.current = ResolvedPlan()
        if request.current:
            known = earlier._flows_that_hold_for(request) if earlier else {}
            self.current = resolve_running(self, request.current, known)

    def _flows_that_hold_for(self, other: Request) -> dict[int, Flow]:
        """By the `id` of their entries: those whose demand and every index mean the same there."""
        own = self.request
        mine, theirs = _running_instances(own), _running_instances(other)
        if theirs[: len(mine)] != mine:
            return {}
        same = set(compress(count(), map(is_, own.demands, other.demands)))
        entries = zip(self.current.stated, self.current.flows, strict=True)
        return {id(route): flow for route, flow in entries if flow.demand in same}

    @cached_property
    def hazards(self) -> Hazards:
        return Hazards(self)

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
    def hosts(self) -> list[dict[int, float]]:
        """By kind: the nodes on which it may run, in order, each with the most that fit there."""
        allowed = [{i for i, node in enumerate(self.nodes) if node.resources} for _ in self.vnfs]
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


def _running_instances(request: Request) -> list[tuple[str | None, ...]]:
    instances = request.current.instances if request.current else []
    return [(each.id, each.vnf, each.node, each.flavor) for each in instances]
