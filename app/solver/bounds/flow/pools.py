"""The instances of a relaxation: a count for each kind and node, in place of single instances."""

from collections import Counter

import numpy as np

from app.model.arrays import NONE, Floats, Ints
from app.model.rules import PlaceRule
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, ProgramBuilder

MOST_ON_A_NODE = 10**6
"""Stands in for no limit, where a kind uses no resources."""


class Pools:
    """A pool is a kind on a node. It has a column for new instances, and may have one for kept."""

    def __init__(self, builder: ProgramBuilder, counting: InstanceCounts) -> None:
        self._builder, self._counting = builder, counting
        self._problem = problem = counting.problem
        pools = [(kind, node) for kind, nodes in enumerate(problem.hosts) for node in nodes]
        self._pools, self.pool_count = pools, len(pools)
        running = Counter((placed.kind, placed.node) for placed in problem.current.instances)
        kept = [pool for pool in pools if pool in running]
        self.kind, self.node = np.array(pools + kept, dtype=np.intp).reshape(-1, 2).T
        self.vnf = np.array([kind.vnf for kind in problem.kinds], dtype=np.intp)[self.kind]
        self._pool_keys = (self.kind * len(problem.nodes) + self.node)[: len(pools)]
        self._pool = self.pool_of(self.kind, self.node)
        self.new = np.arange(len(self.kind)) < len(pools)
        self._kept_column = np.full(len(pools), -1)
        self._kept_column[self._pool[~self.new]] = np.flatnonzero(~self.new)
        most = [min(MOST_ON_A_NODE, problem.hosts[kind][node]) for kind, node in pools]
        most += [running[pool] for pool in kept]
        self._most = np.array(most, dtype=np.float64)
        self.columns = builder.columns(self._most)
        self._limit_counts()
        self._keep_locked()
        for rule in problem.rules.on_places:
            self._follow(rule)

    def pool_of(self, kinds: Ints, nodes: Ints) -> Ints:
        return np.searchsorted(self._pool_keys, kinds * len(self._problem.nodes) + nodes)

    def counted(self, pools: Ints, weight: float = -1.0) -> Entries:
        """Entries that put the count of one pool into each row."""
        with_kept = np.flatnonzero(self._kept_column[pools] >= 0)
        rows = np.concatenate([np.arange(len(pools)), with_kept])
        columns = np.concatenate([pools, self._kept_column[pools[with_kept]]])
        return Entries(rows, self.columns[columns], weight)

    def counts_in(self, values: Floats) -> dict[tuple[int, int], int]:
        """The number of instances in a solution, by kind and node."""
        counts = np.bincount(self._pool, values[self.columns].round(), self.pool_count)
        return dict(zip(self._pools, counts.astype(int).tolist(), strict=True))

    def _limit_counts(self) -> None:
        problem, builder = self._problem, self._builder
        for prices, least in self._counting.mix_rows:
            builder.rows(-least, Entries(0, self.columns, -prices[self.kind]))
        for (vnf, node), most in problem.count_limits.items():
            limited = (self.vnf == vnf) & (node is None or self.node == node)
            builder.rows(most, Entries(0, self.columns[limited]))

    def _keep_locked(self) -> None:
        current = self._problem.current
        locked = Counter(current.instances[index][:2] for index in current.locked_instances)
        kept = np.flatnonzero(~self.new)
        least = [-locked[self.kind[at], self.node[at]] for at in kept]
        self._builder.rows(least, Entries(np.arange(len(kept)), self.columns[kept], -1.0))

    def _follow(self, rule: PlaceRule) -> None:
        place_of = np.full(len(self._problem.nodes), NONE)
        for place, nodes in enumerate(rule.places.values()):
            place_of[nodes] = place
        groups = [np.where(self.vnf == vnf, place_of[self.node], NONE) for vnf in rule.vnfs]
        presence = np.column_stack([self.presence(group, len(rule.places)) for group in groups])
        for row in rule.rows(presence.tolist()):
            self._builder.between(*row)

    def presence(self, groups: Ints, size: int) -> Ints:
        """A column for each group of counts, which is 1 if it has instances. NONE is no group."""
        present = self._builder.columns(np.ones(size))
        own = np.flatnonzero(groups >= 0)
        rows, counts = np.arange(len(own)), self.columns[own]
        bounding = Entries(rows, present[groups[own]], -self._most[own])
        self._builder.rows(np.zeros(len(own)), Entries(rows, counts), bounding)
        filling = Entries(groups[own], counts, -1.0)
        self._builder.rows(np.zeros(size), Entries(np.arange(size), present), filling)
        return present

    def weights(self, metric: str) -> Floats:
        """By column: what one instance adds to a metric."""
        columns = zip(self.kind.tolist(), self.node.tolist(), self.new.tolist(), strict=True)
        return np.array([self._problem.instance_value(metric, *each) for each in columns])
