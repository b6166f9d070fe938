"""Which types can run together on a node that is too small for one of each.

Counts alone let a linear program put a fraction of every type on such a node. Here the node takes
a mix of the patterns that really fit, and a demand passes several steps on it only to the extent
that its patterns hold all their types.
"""

from functools import cache

import numpy as np

from app.model.arrays import NONE, Floats, Ints, number_pairs
from app.model.layered_graph import Edges
from app.solver.bounds.flow.pools import Pools
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, ProgramBuilder
from app.solver.parameters import Flows


class Patterns:
    def __init__(self, builder: ProgramBuilder, counting: InstanceCounts, pools: Pools) -> None:
        self._builder, self._counting, self._pools = builder, counting, pools
        self._enumerate = cache(self._fitting)
        self._types = np.array([kind.vnf for kind in counting.problem.kinds], dtype=np.intp)
        self._mixes: dict[int, tuple[Ints, Ints]] = {}
        """By node: a column for each pattern, and the pattern's count of each kind."""
        for position, node in enumerate(counting.tables.hosts.tolist()):
            supply = tuple(each[position] for each in counting.supplies.values())
            self._mix(node, supply)

    def _mix(self, node: int, supply: tuple[float, ...]) -> None:
        pools = np.flatnonzero(self._pools.node == node)
        kinds = self._pools.kind[pools]
        counts = self._enumerate(tuple(np.unique(kinds).tolist()), supply)
        if counts is None:
            return
        mix = self._builder.columns(np.ones(len(counts)), integer=False)
        self._builder.rows(1.0, Entries(0, mix))
        allowed = Entries(np.arange(counts.shape[1]), mix[:, None], -counts)
        self._builder.rows(
            np.zeros(counts.shape[1]), Entries(kinds, self._pools.columns[pools]), allowed
        )
        self._mixes[node] = mix, counts

    def _fitting(self, kinds: tuple[int, ...], supply: tuple[float, ...]) -> Ints | None:
        """The fullest mixes of kinds that fit; None if they are too many or would tell nothing."""
        needs = np.array([self._counting.amounts(name) for name in self._counting.supplies]).T
        if not supply or (needs[list(kinds)].sum(axis=0) <= supply).all():
            return None
        counts = np.zeros((1, len(needs)), dtype=np.intp)
        *others, smallest = sorted(kinds, key=lambda kind: -(needs[kind] / supply).max())
        for kind in others:
            choices = _most(np.array(supply) - counts @ needs, needs[kind]) + 1
            if choices.sum() > Flows.most_patterns:
                return None
            counts = np.repeat(counts, choices, axis=0)
            counts[:, kind] = np.concatenate([np.arange(choice) for choice in choices])
        counts[:, smallest] = _most(np.array(supply) - counts @ needs, needs[smallest])
        return counts if 1 < counts.sum(axis=1).max() < Flows.most_patterns else None

    def limit_runs(self, edges: Edges) -> None:
        """Lets successive steps of a demand stay on a node only as far as its patterns allow."""
        patterned = np.isin(edges["node"], list(self._mixes))
        visits = np.flatnonzero(patterned & (edges["step"] != NONE))
        stays = np.flatnonzero(patterned & (edges["stays_for"] != NONE))
        rows, steps, nodes = number_pairs(edges["step"][visits], edges["node"][visits])
        self._limit(steps, nodes, 1, Entries(rows, visits))
        steps, nodes = edges["stays_for"][stays], edges["node"][stays]
        self._limit(steps - 1, nodes, 2, Entries(np.arange(len(stays)), stays))
        # A demand stays on both sides of a step at least as much as the two stays exceed the step.
        width = self._counting.tables.node_count
        keys = steps * width + nodes
        middles, first, second = np.intersect1d(keys, keys - width, return_indices=True)
        visit_keys = edges["step"][visits] * width + edges["node"][visits]
        inner = np.isin(visit_keys, middles)
        self._limit(
            steps[first] - 1,
            nodes[first],
            3,
            Entries(np.arange(len(middles)), np.stack([stays[first], stays[second]])),
            Entries(middles.searchsorted(visit_keys[inner]), visits[inner], -1.0),
        )

    def _limit(self, first_steps: Ints, nodes: Ints, length: int, *use: Entries) -> None:
        vnfs = self._counting.tables.step_vnf[first_steps[:, None] + np.arange(length)]
        runs = np.column_stack([nodes, np.sort(vnfs)])
        distinct, which = np.unique(runs, axis=0, return_inverse=True)
        together = self._builder.columns(np.ones(len(distinct)), integer=False)
        for column, (node, *types) in zip(together, distinct.tolist(), strict=True):
            mix, counts = self._mixes[node]
            holds = np.all([counts[:, self._types == vnf].any(axis=1) for vnf in types], axis=0)
            self._builder.rows(0.0, Entries(0, column), Entries(0, mix[holds], -1.0))
        available = Entries(np.arange(len(nodes)), together[which], -1.0)
        self._builder.rows(np.zeros(len(nodes)), *use, available)


def _most(left: Floats, needs: Floats) -> Ints:
    """By row of resources left: how many instances with these needs fit, up to a limit."""
    fits: Floats = (left[:, needs > 0] / needs[needs > 0]).min(axis=1, initial=Flows.most_patterns)
    return np.maximum(0, fits).astype(np.intp)
