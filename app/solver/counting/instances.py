"""How many instances of each type every plan needs, and what they use and cost."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints, Mask, sum_by
from app.model.capacity import most_instances, supply
from app.model.rules import Rule
from app.model.tolerance import ROUNDING, round_up
from app.solver.counting.latency_budgets import budgeted_prices
from app.solver.counting.packing import least_bins
from app.solver.counting.requirements import Requirements
from app.solver.parameters import Cover


class Need(NamedTuple):
    """The fewest instances of a type, and what asks for more of them than the traffic does."""

    instances: int
    rule: Rule | None = None
    locked: Sequence[int] = ()


class Shortage(NamedTuple):
    """The witness that the instances of some types cannot all run."""

    kind: Literal["total_instances", "total_resources", "over_limit"]
    subject: str
    """The type, resource or objective of which more is needed than is available."""
    vnfs: list[int]
    needed: float
    available: float


class InstanceCounts:
    """Lower bounds on weighted sums of instances. Each array of `prices` is by kind."""

    def __init__(self, requirements: Requirements) -> None:
        self.requirements = requirements
        self.tables = requirements.tables
        self.problem = requirements.problem
        self.ones = np.ones(len(self.problem.kinds))
        self._shares = {
            kind: self.tables.shares(
                kind, steps, requirements.step_time[steps], self.tables.step_rate[steps]
            )
            for steps, kinds in zip(self.tables.steps_of, self.tables.kinds_of, strict=True)
            for kind in kinds
        }

    def amounts(self, resource: str) -> Floats:
        return np.array([kind.resources.get(resource, 0.0) for kind in self.problem.kinds])

    def prices(self, metric: str) -> Floats:
        """What one instance adds to `cpu` or `instances`; 0 for any other metric."""
        return self.amounts("cpu") if metric == "cpu" else self.ones * (metric == "instances")

    @cached_property
    def supplies(self) -> dict[str, Floats]:
        """For each resource that a kind uses, what each host has, with the tolerance."""
        names = sorted({name for kind in self.problem.kinds for name in kind.resources})
        hosts = self.tables.hosts.tolist()
        return {name: np.array([supply(self.problem, n, name) for n in hosts]) for name in names}

    @cached_property
    def needs(self) -> list[Need]:
        """By type: the fewest instances that its traffic, the rules and the locks allow."""
        problem, required = self.problem, self.requirements.required.tolist()
        options = [[Need(self._count_for_traffic(vnf))] for vnf in range(len(problem.vnfs))]
        for rule in problem.rules.all:
            for vnf, count in rule.least_instances(required).items():
                options[vnf].append(Need(count, rule))
        locked: list[list[int]] = [[] for _ in problem.vnfs]
        for index in problem.current.locked_instances:
            locked[problem.kinds[problem.current.instances[index].kind].vnf].append(index)
        return [
            max([*needs, Need(len(held), locked=held)], key=lambda need: need.instances)
            for needs, held in zip(options, locked, strict=True)
        ]

    @cached_property
    def counts(self) -> list[int]:
        return [need.instances for need in self.needs]

    def _count_for_traffic(self, vnf: int) -> int:
        demands = self.tables.step_demand[self.tables.steps_of[vnf]]
        sizes = self.step_prices(vnf, self.ones)
        whole = self.requirements.required[demands] & ~self.tables.divisible[demands]
        users, _ = self._by_user(vnf, sizes)
        used = self.requirements.least_total(np.ones(len(users)), users) > ROUNDING
        apart = 2 * (self.requirements.required & self.tables.paired)[demands].any()
        least = max(int(used), int(apart), self.problem.instance_floors.get(vnf, 0))
        return max(least, least_bins(sizes[whole]), round_up(self._volume(vnf, self.ones)))

    def step_prices(self, vnf: int, prices: Floats) -> Floats:
        """By step of a type: the least price of the part of an instance that it takes up."""
        least = np.full(len(self.tables.steps_of[vnf]), np.inf)
        for kind in self.tables.kinds_of[vnf]:
            fits = np.isfinite(self._shares[kind])
            least[fits] = np.minimum(least[fits], prices[kind] * self._shares[kind][fits])
        return np.where(np.isfinite(least), least, 0.0)

    def demand_prices(self, prices: Floats) -> Floats:
        """By demand: the least price of the parts of instances that it takes up."""
        by_step = np.zeros(len(self.tables.step_vnf))
        for vnf, steps in enumerate(self.tables.steps_of):
            by_step[steps] = self.step_prices(vnf, prices)
        return self.tables.by_demand(by_step)

    def _by_user(self, vnf: int, step_values: Floats) -> tuple[Ints, Floats]:
        demands = self.tables.step_demand[self.tables.steps_of[vnf]]
        users, positions = np.unique(demands, return_inverse=True)
        return users, sum_by(positions, step_values, len(users))

    def _volume(self, vnf: int, prices: Floats) -> float:
        users, values = self._by_user(vnf, self.step_prices(vnf, prices))
        return self.requirements.least_total(values, users)

    def least_price(self, prices: Floats) -> float:
        """The least price of all instances together, found type by type."""
        total = 0.0
        for vnf, kinds in enumerate(self.tables.kinds_of):
            if self.counts[vnf]:
                cheapest = min(prices[kinds], default=math.inf)
                total += max(self.counts[vnf] * cheapest, self._volume(vnf, prices))
        return total

    def least_joint_price(self, prices: Floats) -> float:
        """The higher of `least_price` and a bound that takes each demand's chain as a whole."""
        by_demand = self.demand_prices(prices)
        if any(kind.load_dependent for kind in self.problem.kinds):
            by_demand = np.maximum(by_demand, budgeted_prices(self.requirements, prices))
        return max(self.least_price(prices), self.requirements.least_total(by_demand))

    @cached_property
    def mix_rows(self) -> list[tuple[Floats, float]]:
        """Weights by kind, each with the least weighted sum of instances.

        They count a type or its capacity, or all types where those share a latency budget.
        """
        kinds, rows = self.problem.kinds, []
        types = np.array([kind.vnf for kind in kinds])
        loads = np.array([kind.max_load for kind in kinds])
        for vnf in np.flatnonzero(self.counts):
            rows.append((types == vnf) * 1.0)
            if len(self.tables.kinds_of[vnf]) > 1 and np.isfinite(loads[types == vnf]).all():
                rows.append(np.where(types == vnf, loads / loads[types == vnf].max(), 0.0))
        if any(kind.load_dependent for kind in kinds):
            rows += [self.ones, self.prices("cpu")]
        return [(each, self.least_joint_price(each) * (1 - ROUNDING)) for each in rows]

    @cached_property
    def tightest_demands(self) -> tuple[Ints, Mask]:
        """Required demands with the hosts that each can pass in time, those with fewest first."""
        tables = self.tables
        bounded = np.isfinite(tables.latency_limit) & (tables.chain_length > 0)
        demands = np.flatnonzero(bounded & self.requirements.required)
        slack = tables.latency_limit[demands] - tables.fastest[demands]
        demands = demands[np.argsort(slack, kind="stable")[: Cover.most_demands]]
        graph = tables.digraph(tables.arc_latency)
        detours = graph.between(tables.source[demands], tables.hosts)
        detours += graph.between(tables.hosts, tables.target[demands]).T
        in_steps = tables.by_demand(tables.step_latency)[demands, None]
        hosts = detours + in_steps <= tables.latency_limit[demands, None]
        order = np.argsort(hosts.sum(axis=1), kind="stable")
        return demands[order], hosts[order]

    def shortage(self) -> Shortage | None:
        """The first limit on a type, resource or objective that the instances would exceed."""
        problem, tables = self.problem, self.tables
        for vnf, count in enumerate(self.counts):
            if count and count > (most := self._most_instances(vnf)):
                return Shortage("total_instances", problem.vnfs[vnf].id, [vnf], count, most)
        for name, supplies in self.supplies.items():
            needed, users = self._use(self.amounts(name))
            hosts = np.flatnonzero(tables.can_host[users][:, tables.hosts].any(axis=0))
            if needed > supplies[hosts].sum():
                has = sum(problem.nodes[n].resources.get(name, 0.0) for n in tables.hosts[hosts])
                return Shortage("total_resources", name, users, needed, has)
        for name in ("cpu", "instances"):
            needed, users = self._use(self.prices(name))
            if needed > (cap := self.requirements.caps.get(name, math.inf)):
                return Shortage("over_limit", name, users, needed, cap)
        return None

    def _use(self, prices: Floats) -> tuple[float, list[int]]:
        """The least price of all instances, and the types that add to it."""
        types = enumerate(self.tables.kinds_of)
        users = [vnf for vnf, kinds in types if self.counts[vnf] and prices[kinds].any()]
        return self.least_price(prices) * (1 - ROUNDING), users

    def _most_instances(self, vnf: int) -> float:
        """How many instances of a type could run, if each took the least of any flavor."""
        kinds = self.tables.kinds_of[vnf]
        least = {name: self.amounts(name)[kinds].min(initial=np.inf) for name in self.supplies}
        hosts = np.flatnonzero(self.tables.can_host[vnf]).tolist()
        most = sum(most_instances(self.problem, vnf, least, node) for node in hosts)
        return min(most, self.problem.count_limits.get((vnf, None), math.inf))

    def least_nodes(self) -> int:
        least = int(any(self.counts))
        for name, supplies in self.supplies.items():
            if (needed := self._use(self.amounts(name))[0]) > 0:
                least = max(least, 1 + int((np.cumsum(np.sort(supplies)[::-1]) < needed).sum()))
        return least

    def least_cost(self) -> float:
        """The least cost of resources, deployments and active nodes."""
        problem = self.problem
        hosting = np.array(
            [
                min((problem.hosting_price(kind, node) for node in nodes), default=0.0)
                for kind, nodes in enumerate(problem.hosts)
            ]
        )
        deployment = np.array([kind.deployment_cost for kind in problem.kinds])
        saved = sum(deployment[placed.kind] for placed in problem.current.instances)
        instances = self.least_joint_price(hosting + deployment) * (1 - ROUNDING) - saved
        if saved:
            running = Counter(
                problem.kinds[placed.kind].vnf for placed in problem.current.instances
            )
            started = sum(
                max(0, self.counts[vnf] - running[vnf]) * deployment[kinds].min()
                for vnf, kinds in enumerate(problem.kinds_of_vnf)
            )
            instances = max(instances, self.least_joint_price(hosting) + started)
        active = sorted(problem.active_price(host) for host in self.tables.hosts.tolist())
        return float(instances + sum(active[: self.least_nodes()]))
