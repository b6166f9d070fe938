"""A whole request by index: the network, its rules, its running plan and its limits."""

from functools import cached_property

from app.model.network import Network
from app.model.objectives import Metric, metric_of
from app.model.resolve import ResolvedPlan, resolve_plan
from app.model.rules import index_rules
from app.model.solution import Flow, Solution
from app.model.tolerance import within
from app.schema.request import Request


class Problem(Network):
    def __init__(self, request: Request) -> None:
        super().__init__(request)
        self.rules = index_rules(request.rules, self.nodes, self.vnf_index, self.demand_index)
        self.has_current = request.current is not None
        self.current = resolve_plan(self, request.current) if request.current else ResolvedPlan()
        self.has_optional = any(demand.optional for demand in self.demands)
        self.limits: dict[str, float] = dict(request.objective.limits.items())
        self._metrics: dict[str, Metric] = {}

    def metric(self, name: str) -> Metric:
        if name not in self._metrics:
            self._metrics[name] = metric_of(self.request, name)
        return self._metrics[name]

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
    def hosts(self) -> list[list[int]]:
        """By kind: the nodes on which one instance, alone, fits and is allowed."""
        banned: list[set[int]] = [set() for _ in self.vnfs]
        for ban in self.rules.bans:
            banned[ban.vnf] |= ban.nodes
        return [
            [
                index
                for index, node in enumerate(self.nodes)
                if node.resources
                and index not in banned[kind.vnf]
                and node.max_instances.get(self.vnfs[kind.vnf].id) != 0
                and self.vnfs[kind.vnf].max_instances != 0
                and all(
                    within(amount, node.resources.get(name, 0.0))
                    for name, amount in kind.resources.items()
                )
            ]
            for kind in self.kinds
        ]

    @cached_property
    def priced(self) -> bool:
        return (
            "cost" in self.request.objective.minimize
            or any(kind.deployment_cost for kind in self.kinds)
            or any(node.cost is not None for node in self.nodes)
            or any(arc.cost for arc in self.arcs)
            or any(demand.penalty is not None for demand in self.demands)
        )

    def unit_price(self, node: int, resource: str) -> float:
        cost = self.nodes[node].cost
        return cost.per_unit.get(resource, 0.0) if cost else 0.0

    def active_price(self, node: int) -> float:
        cost = self.nodes[node].cost
        return cost.active if cost else 0.0

    def hosting_price(self, kind: int, node: int) -> float:
        """What the resources of one instance cost on a node."""
        resources = self.kinds[kind].resources
        return sum(amount * self.unit_price(node, name) for name, amount in resources.items())

    @cached_property
    def carrying_prices(self) -> list[float]:
        """By arc: the price of one Mbit/s, with the routing load that it puts on both ends."""
        routing = [
            sum(load * self.unit_price(index, name) for name, load in node.routing_load.items())
            for index, node in enumerate(self.nodes)
        ]
        return [arc.cost + routing[arc.tail] + routing[arc.head] for arc in self.arcs]
