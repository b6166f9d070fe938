"""How many instances of each type every plan needs, and what they use and cost."""

import math
from collections import Counter
from functools import cached_property

import numpy as np

from app.model.arrays import Floats, Ints, sum_by
from app.model.tolerance import ROUNDING, allowance, round_up
from app.solver.bounds.counting.latency_budgets import budgeted_prices
from app.solver.bounds.counting.packing import least_bins
from app.solver.bounds.counting.requirements import Requirements


class InstanceCounts:
    """Prices are by kind."""

    def __init__(self, requirements: Requirements) -> None:
        self.requirements = requirements
        self.tables = requirements.tables
        self.problem = requirements.problem
        self.ones = np.ones(len(self.problem.kinds))
        self._shares = {
            kind: requirements.shares(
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
        nodes = [self.problem.nodes[host] for host in self.tables.hosts]
        names = sorted({name for kind in self.problem.kinds for name in kind.resources})
        return {
            name: np.array([allowance(node.resources.get(name, 0.0)) for node in nodes])
            for name in names
        }

    @cached_property
    def counts(self) -> list[int]:
        """By type: the fewest instances."""
        counts = [self._count_for_traffic(vnf) for vnf in range(len(self.problem.vnfs))]
        current = self.problem.current
        locked = (current.instances[index].kind for index in current.locked_instances)
        floors = list(Counter(self.problem.kinds[kind].vnf for kind in locked).items())
        floors += [(rule.vnfs[0], rule.count) for rule in self.problem.rules.places]
        for group in self.problem.rules.isolation:
            served = [
                self.problem.demands[d] for d in group.demands if self.requirements.required[d]
            ]
            floors += Counter(vnf for demand in served for vnf in set(demand.chain.vnfs)).items()
        for vnf, floor in floors:
            counts[vnf] = max(counts[vnf], floor)
        return counts

    def _count_for_traffic(self, vnf: int) -> int:
        demands = self.tables.step_demand[self.tables.steps_of[vnf]]
        sizes = self.step_prices(vnf, self.ones)
        whole = self.requirements.required[demands] & ~self.tables.divisible[demands]
        users, _ = self._by_user(vnf, sizes)
        used = self.requirements.least_total(np.ones(len(users)), users) > ROUNDING
        return max(int(used), least_bins(sizes[whole]), round_up(self._volume(vnf, self.ones)))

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
        """Of all instances together, type by type."""
        total = 0.0
        for vnf, kinds in enumerate(self.tables.kinds_of):
            if self.counts[vnf]:
                cheapest = min(prices[kinds], default=math.inf)
                total += max(self.counts[vnf] * cheapest, self._volume(vnf, prices))
        return total

    def least_joint_price(self, prices: Floats) -> float:
        """As `least_price`, but also demand by demand, over whole chains."""
        by_demand = self.demand_prices(prices)
        if any(kind.load_dependent for kind in self.problem.kinds):
            by_demand = np.maximum(by_demand, budgeted_prices(self.requirements, prices))
        return max(self.least_price(prices), self.requirements.least_total(by_demand))

    def least_nodes(self) -> float:
        """The fewest nodes that hold the instances; infinite if all do not."""
        least = float(any(self.counts))
        for name, supply in self.supplies.items():
            need = self.least_price(self.amounts(name)) * (1 - ROUNDING)
            if need > supply.sum():
                return math.inf
            if need > 0:
                least = max(least, float((np.cumsum(np.sort(supply)[::-1]) < need).sum() + 1))
        return least

    def overfull(self) -> bool:
        """Whether the instances exceed a type's limit, or the resources of the whole network."""
        limits = [vnf.max_instances for vnf in self.problem.vnfs]
        return math.isinf(self.least_nodes()) or any(
            count and (not kinds or (limit is not None and count > limit))
            for count, kinds, limit in zip(self.counts, self.tables.kinds_of, limits, strict=True)
        )

    def least_cost(self) -> float:
        """Of resources, deployments and active nodes."""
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
        return float(instances + sum(active[: int(self.least_nodes())]))
