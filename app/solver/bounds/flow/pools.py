"""The instances of a relaxation: a count for each kind and node, in place of single instances."""

from collections import Counter

import numpy as np

from app.model.arrays import NONE, Floats, Ints
from app.model.rules import PlaceRule
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.flow.flavor_mix import mix_rows
from app.solver.engines import Entries, ProgramBuilder

MOST_ON_A_NODE = 10**6
"""Stands in for no limit, where a kind uses no resources."""


class Pools:
    """A site, which is a kind on a node, has a pool of new instances and may have one of kept."""

    def __init__(self, builder: ProgramBuilder, counting: InstanceCounts) -> None:
        self._builder, self._counting = builder, counting
        self._problem = problem = counting.problem
        sites = [(kind, node) for kind, nodes in enumerate(problem.hosts) for node in nodes]
        self._sites, self.site_count = sites, len(sites)
        running = Counter((placed.kind, placed.node) for placed in problem.current.instances)
        kept = [site for site in sites if site in running]
        self.kind, self.node = np.array(sites + kept, dtype=np.intp).reshape(-1, 2).T
        self.vnf = np.array([kind.vnf for kind in problem.kinds], dtype=np.intp)[self.kind]
        self._site_keys = (self.kind * len(problem.nodes) + self.node)[: len(sites)]
        self._site = self.site_of(self.kind, self.node)
        self.new = np.arange(len(self.kind)) < len(sites)
        self._kept_pool = np.full(len(sites), -1)
        self._kept_pool[self._site[~self.new]] = np.flatnonzero(~self.new)
        most = [min(MOST_ON_A_NODE, problem.hosts[kind][node]) for kind, node in sites]
        most += [running[site] for site in kept]
        self._most = np.array(most, dtype=np.float64)
        self.columns = builder.columns(self._most)
        self._limit_counts()
        self._keep_locked()
        for rule in problem.rules.on_places:
            self._follow(rule)

    def site_of(self, kinds: Ints, nodes: Ints) -> Ints:
        return np.searchsorted(self._site_keys, kinds * len(self._problem.nodes) + nodes)

    def counted(self, sites: Ints, weight: float = -1.0) -> Entries:
        """Entries that put the count of one site into each row."""
        with_kept = np.flatnonzero(self._kept_pool[sites] >= 0)
        rows = np.concatenate([np.arange(len(sites)), with_kept])
        pools = np.concatenate([sites, self._kept_pool[sites[with_kept]]])
        return Entries(rows, self.columns[pools], weight)

    def counts_in(self, values: Floats) -> dict[tuple[int, int], int]:
        """The number of instances in a solution, by kind and node."""
        counts = np.bincount(self._site, values[self.columns].round(), self.site_count)
        return dict(zip(self._sites, counts.astype(int).tolist(), strict=True))

    def _limit_counts(self) -> None:
        problem, builder = self._problem, self._builder
        for prices, least in mix_rows(self._counting):
            builder.rows(-least, Entries(0, self.columns, -prices[self.kind]))
        for (vnf, node), most in problem.count_limits.items():
            limited = (self.vnf == vnf) & (node is None or self.node == node)
            builder.rows(most, Entries(0, self.columns[limited]))

    def _keep_locked(self) -> None:
        current = self._problem.current
        locked = Counter(current.instances[index][:2] for index in current.locked_instances)
        kept = np.flatnonzero(~self.new)
        least = [-locked[self.kind[pool], self.node[pool]] for pool in kept]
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
        """A column for each group of pools, which is 1 if it has instances. NONE is no group."""
        present = self._builder.columns(np.ones(size))
        pools = np.flatnonzero(groups >= 0)
        rows, counts = np.arange(len(pools)), self.columns[pools]
        bounding = Entries(rows, present[groups[pools]], -self._most[pools])
        self._builder.rows(np.zeros(len(pools)), Entries(rows, counts), bounding)
        filling = Entries(groups[pools], counts, -1.0)
        self._builder.rows(np.zeros(size), Entries(np.arange(size), present), filling)
        return present

    def weights(self, metric: str) -> Floats:
        """By pool: what one instance adds to a metric."""
        pools = zip(self.kind.tolist(), self.node.tolist(), self.new.tolist(), strict=True)
        return np.array([self._problem.instance_value(metric, *pool) for pool in pools])
