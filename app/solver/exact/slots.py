"""The instances that a plan may run: today's, and enough new ones for any optimum."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from app.model.arrays import NONE
from app.model.capacity import how_many
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.solution import NEW, Placed
from app.solver.engines import ProgramBuilder, Variable
from app.solver.exact.layered import DemandGraph, Edge
from app.solver.exact.scope import Scope


class SlotWidth(NamedTuple):
    """How many new instances of one kind, on one node, a balanced step gets slots for.

    Where more could help, the model lacks plans, so it proves nothing. With `pooled` the last
    slot then stands for all further instances, which gives a relaxation.
    """

    slots: int = 8
    pooled: bool = False


class Slot(NamedTuple):
    placed: Placed
    runs: Variable
    pooled: bool = False


@dataclass
class _Need:
    """The new instances of one kind on one node, if each step that can pass there had its own."""

    enough: float = 0
    granted: int = 0
    balanced: bool = False
    load: float = 0
    can_merge: bool = True
    """Whether only `max_load` keeps the users of two instances from sharing one."""


class Slots:
    def __init__(
        self,
        problem: Problem,
        scope: Scope,
        builder: ProgramBuilder,
        graphs: dict[int, DemandGraph],
        width: SlotWidth,
    ) -> None:
        self._problem, self._scope, self._builder = problem, scope, builder
        self.complete = True
        self.kept: dict[int, Slot] = {}
        self.new: dict[Placed, list[Slot]] = {}
        self._kept_at: dict[Placed, list[Slot]] = defaultdict(list)
        self._seen: dict[Placed, int] = defaultdict(int)
        self._add_kept()
        self._needs = self._count_needs(graphs, width.slots)
        for site, need in self._needs.items():
            self._add_new(site, need, width.pooled)
        self.all = [*self.kept.values(), *(slot for new in self.new.values() for slot in new)]

    def for_next_step(self, vnf: int, node: int) -> list[Slot]:
        """The slots open to one more step at this node.

        New slots are alike, so they can be numbered by first use: the n-th step needs only the
        first n. That fails where one step may spread over several.
        """
        slots = []
        for kind in self._problem.kinds_of_vnf[vnf]:
            site = Placed(kind, node)
            slots += self._kept_at[site]
            if site in self.new:
                self._seen[site] += 1
                slots += self.new[site][: None if self._needs[site].balanced else self._seen[site]]
        return slots

    def _add_kept(self) -> None:
        for placed in self._problem.running.instances:
            if placed.node in self._problem.hosts[placed.kind]:
                self.kept[placed.kept] = slot = Slot(placed, self._builder.binary())
                self._kept_at[placed._replace(kept=NEW)].append(slot)

    def _count_needs(self, graphs: dict[int, DemandGraph], width: int) -> dict[Placed, _Need]:
        problem = self._problem
        needs = {
            Placed(kind, node): _Need()
            for kind, nodes in enumerate(problem.hosts)
            for node in nodes
        }
        isolated = {index for group in problem.rules.isolation for index in group.tenants}
        isolated.update(*problem.pairs)
        for index, graph in graphs.items():
            demand = problem.demands[index]
            for (step, node), rate in _highest_rates(graph.edges).items():
                for kind in problem.kinds_of_vnf[demand.chain.vnfs[step]]:
                    if need := needs.get(Placed(kind, node)):
                        alone = self._needed_alone(demand, kind, rate)
                        need.enough += alone * demand.max_paths
                        need.granted += int(min(alone, width)) * demand.max_paths
                        need.balanced |= demand.balance
                        need.load += rate
                        need.can_merge &= index not in isolated and not self._feels(demand, kind)
        ruled = {vnf for rule in problem.rules.on_places for vnf in rule.vnfs}
        for site, need in needs.items():
            if problem.kinds[site.kind].vnf in ruled and not need.enough:
                need.enough = need.granted = 1
        return needs

    def _feels(self, demand: Commodity, kind: int) -> bool:
        """Whether an instance's load matters to the demand through its latency."""
        return self._problem.kinds[kind].load_dependent and self._scope.times(demand)

    def _needed_alone(self, demand: Commodity, kind: int, rate: float) -> float:
        if not demand.balance:
            return 1
        if self._feels(demand, kind):
            return math.inf
        return max(1, math.ceil(rate / self._problem.kinds[kind].max_load))

    def _add_new(self, site: Placed, need: _Need, pooled: bool) -> None:
        fit = self._problem.hosts[site.kind][site.node]
        enough = min(need.enough, fit, self._most_affordable(site))
        if need.can_merge:  # then at most one instance is half empty
            half = self._problem.kinds[site.kind].max_load / 2
            enough = min(enough, how_many((need.load, half)) + 1)
        count = int(min(enough, need.granted))
        if not count:
            return
        slots = [Slot(site, self._builder.binary()) for _ in range(count)]
        if count < enough:
            self.complete = False
            slots[-1] = slots[-1]._replace(pooled=pooled)
        for earlier, later in pairwise(slots):
            self._builder.implies(later.runs, earlier.runs)
        # Stopping an instance to start its twin never helps.
        for kept in self._kept_at[site]:
            self._builder.implies(slots[0].runs, kept.runs)
        self.new[site] = slots

    def _most_affordable(self, site: Placed) -> float:
        value, ceiling = self._problem.instance_value, self._scope.ceiling
        metrics = ("instances", "cpu", "cost", "changes")
        return how_many(*((ceiling(name), value(name, site.kind, site.node)) for name in metrics))


def _highest_rates(edges: list[Edge]) -> dict[tuple[int, int], float]:
    """By step and node: the highest rate with which a partial order lets it be passed."""
    rates: dict[tuple[int, int], float] = defaultdict(float)
    for edge in edges:
        if edge.step != NONE:
            rates[edge.step, edge.node] = max(rates[edge.step, edge.node], edge.rate)
    return rates
