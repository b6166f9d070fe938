"""A pair of routes and their instances for each demand, in the arrays of the annealing kernel."""

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask, sum_by
from app.model.loads import least_step_rates
from app.model.problem import Problem
from app.model.solution import Placed, Solution
from app.model.tolerance import ROUNDING
from app.solver.parameters import SpareAllocation as Tuned
from app.solver.search.kernels import spare_allocation as kernels
from app.solver.search.kernels.spare_allocation import FEE, PRICE, SHARPNESS, STEADY, WEIGHT
from app.solver.siting.route_pairs import NO_BACKUP, Pair, walk_of

Saved = tuple[Ints, Ints, Ints]
"""Each instance's pool, and each demand's pair and instances."""


class PairChoice:
    """A pool is a VNF on a node. A closed instance pays a fee for each user that is still on it."""

    def __init__(
        self,
        problem: Problem,
        candidates: list[list[Pair]],
        plan: Solution,
        random: np.random.Generator,
    ) -> None:
        """It starts from a valid plan, whose pairs it adds to the candidates."""
        self._problem, self._random = problem, random
        self._pool_count = len(problem.vnfs) * len(problem.nodes)
        self._width = max(len(chain.vnfs) for chain in problem.chains)
        self._used = np.full((len(candidates), 2, self._width), NONE)
        self._rates = np.zeros(self._used.shape)
        flows = {flow.demand: flow for flow in plan.flows}
        for index, own in enumerate(candidates):
            demand, walks = problem.demands[index], [NO_BACKUP, NO_BACKUP]
            parts = [r / problem.kinds[v].max_load for v, r in least_step_rates(problem, demand)]
            for side, flow in enumerate(flows[i] for i in (index, demand.partner) if i != NONE):
                walks[side] = walk_of(problem, flow)
                self._used[index, side, : len(parts)] = [visit.instance for visit in flow.visits]
                self._rates[index, side, : len(parts)] = parts
            own.insert(0, (walks[0], walks[1]))
        self._pairs = [pair for own in candidates for pair in own]
        self._owners = np.repeat(np.arange(len(candidates)), list(map(len, candidates)))
        self._describe_pairs()
        pools = [placed.kind * len(problem.nodes) + placed.node for placed in plan.instances]
        self._pool_of = np.array(pools + [NONE] * Tuned.spare_slots)
        """By instance; NONE once it is closed."""
        self.restore(
            (self._pool_of, np.searchsorted(self._owners, np.arange(len(candidates))), self._used)
        )

    def _describe_pairs(self) -> None:
        problem, width = self._problem, self._width
        padding = [NONE] * width
        nodes = [
            ([n for _, n in walk.stops] + padding)[:width] for pair in self._pairs for walk in pair
        ]
        vnfs = np.array([(list(d.chain.vnfs) + padding)[:width] for d in problem.demands])
        hosts = np.array(nodes).reshape(-1, 2, width)
        self._pools = np.where(
            hosts == NONE, NONE, vnfs[self._owners, None] * len(problem.nodes) + hosts
        )
        size = problem.hazards.first_instance // 8 + 1
        packed = b"".join(
            (one.hazards & ~other.hazards).to_bytes(size, "little") for one, other in self._pairs
        )
        bits = np.unpackbits(
            np.frombuffer(packed, np.uint8).reshape(-1, size), axis=1, bitorder="little"
        )
        pairs, failures = np.nonzero(bits)
        self._failures = np.ascontiguousarray(failures)
        self._first_failure = np.searchsorted(pairs, np.arange(len(self._pairs) + 1))

    def saved(self) -> Saved:
        return self._pool_of.copy(), self._chosen.copy(), self._used.copy()

    def restore(self, saved: Saved) -> None:
        self._pool_of, chosen, self._used = (each.copy() for each in saved)
        count = len(self._pool_of)
        self._terms = np.ones((count, self._problem.hazards.first_instance + count))
        self._figures = np.zeros((count, kernels.FIGURE_COUNT))
        self._figures[:, kernels.TOTAL], self._figures[:, WEIGHT] = self._terms.shape[1], 1.0
        self._chosen = np.full(len(chosen), NONE)
        self._list_open()
        self._try(chosen, np.zeros(len(chosen)))

    def counts(self) -> Ints:
        """By pool: its open instances."""
        return np.bincount(self._pool_of[self._pool_of != NONE], minlength=self._pool_count)

    def _list_open(self) -> None:
        counts = self.counts()
        order = np.argsort(self._pool_of, kind="stable")[len(self._pool_of) - counts.sum() :]
        self._members = np.concatenate([len(counts) + 1 + np.append(0, np.cumsum(counts)), order])
        self._figures[:, FEE] = Tuned.fee * (self._pool_of == NONE)
        self._usable = np.flatnonzero(self._can_run(counts))
        self._usable_counts = np.bincount(self._owners[self._usable], minlength=len(self._used))

    def _can_run(self, counts: Ints) -> Mask:
        """By pair. A backup needs another instance than its route."""
        needed = 1 + (self._pools[:, 0] == self._pools[:, 1])
        return np.asarray((np.append(counts, 2)[self._pools] >= needed[:, None]).all(axis=(1, 2)))

    def can_lose(self, pool: int) -> bool:
        counts = self.counts()
        counts[pool] -= 1
        return counts[pool] > 1 or len(np.unique(self._owners[self._can_run(counts)])) == len(
            self._used
        )

    def close_in(self, pool: int) -> None:
        own = np.flatnonzero(self._pool_of == pool)
        self._pool_of[own[self._figures[own, STEADY].argmin()]] = NONE
        self._list_open()

    def open_in(self, pool: int) -> None:
        idle = np.setdiff1d(np.flatnonzero(self._pool_of == NONE), self._used)
        self._pool_of[idle[:1]] = pool
        self._figures[:, WEIGHT] = 1.0
        self._list_open()

    def pooled_peaks(self) -> Floats:
        """By pool: its highest load over all failures, were its instances one."""
        is_open = self._pool_of != NONE
        loads = np.zeros((self._pool_count, self._terms.shape[1]))
        own = self._figures[:, STEADY, None] + np.log(self._terms) / SHARPNESS
        np.add.at(loads, self._pool_of[is_open], own[is_open])
        return np.asarray(loads.max(axis=1))

    def strain(self) -> Floats:
        """By pool: how long its instances have been overloaded."""
        is_open = self._pool_of != NONE
        return sum_by(self._pool_of[is_open], self._figures[is_open, WEIGHT] - 1, self._pool_count)

    def anneal(self, prices: Floats) -> float:
        """Makes some moves, mostly of demands on overloaded instances. Returns the overload."""
        random, figures, count = self._random, self._figures, Tuned.trials
        figures[:, PRICE] = Tuned.price * (prices / prices.max())[self._pool_of]
        is_hot = np.append(self._overloads() > 0, False)
        hot = np.flatnonzero(is_hot[self._used].any(axis=(1, 2)))
        demands = random.integers(len(self._used), size=count)
        if len(hot):
            demands = np.where(
                random.random(count) < Tuned.focus, random.choice(hot, count), demands
            )
        counts = self._usable_counts
        offsets = (np.cumsum(counts) - counts)[demands] + (
            random.random(count) * counts[demands]
        ).astype(np.intp)
        trials = np.where(
            random.random(count) < Tuned.staying, self._chosen[demands], self._usable[offsets]
        )
        self._try(
            trials,
            random.exponential(Tuned.temperature, count) * self._rates[demands].max(axis=(1, 2)),
        )
        overloads = self._overloads()
        figures[:, WEIGHT] = (
            1 + (figures[:, WEIGHT] - 1) * Tuned.decay + Tuned.weight_step * (overloads > 0)
        )
        return float(overloads.sum())

    def _overloads(self) -> Floats:
        """By instance. One that is closed is overloaded by each of its users."""
        loads = self._figures[:, STEADY] + np.log(self._terms.max(axis=1)) / SHARPNESS
        users = np.bincount(self._used.ravel() + 1, minlength=len(loads) + 1)[1:]
        return np.where(self._pool_of == NONE, users, (loads - 1 - ROUNDING).clip(0))

    def _try(self, trials: Ints, thresholds: Floats) -> None:
        pairs = self._owners, self._pools.ravel(), self._first_failure, self._failures
        loads = self._rates.ravel(), self._members, self._figures.ravel(), self._terms.ravel()
        drafts = np.zeros(2 * self._width, np.intp)
        kernels.try_pairs(
            trials, thresholds, *pairs, *loads, self._chosen, self._used.ravel(), drafts
        )

    def plan(self, saved: Saved) -> Solution:
        (pool_of, chosen, used), demands = saved, self._problem.demands
        kept = np.unique(used[used != NONE])
        rows, flows = np.searchsorted(kept, used).tolist(), []
        for index, pair in enumerate(chosen.tolist()):
            route, backup = self._pairs[pair]
            flows.append(route.flow(index, rows[index][0]))
            if demands[index].partner != NONE:
                flows.append(backup.flow(demands[index].partner, rows[index][1]))
        pools = pool_of[kept].tolist()
        return Solution([Placed(*divmod(each, len(self._problem.nodes))) for each in pools], flows)
