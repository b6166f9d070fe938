"""Fewer instances for shared backups, by annealing on candidate pairs of routes.

It follows only the loads of instances, which makes a move hundreds of times cheaper than one of the
search. It knows nothing of links' capacities, so the evaluator may reject its plans.
"""

import math
import time
from collections.abc import Generator
from contextlib import closing

import numpy as np

from app.model.problem import Problem
from app.model.tolerance import TOLERANCE
from app.solver.budget import Pace
from app.solver.parameters import SpareAllocation as Tuned
from app.solver.siting.pair_choice import PairChoice, Saved
from app.solver.siting.route_pairs import RoutePairs
from app.solver.subsolver import Steps, Task, seconds_for


def spare_allocation(task: Task, seconds: float) -> Steps:
    """Its steps are longer than the search's, so that it gets most of the core that they share."""
    with closing(_allocate(task)) as steps:
        resumed = time.monotonic()
        for _ in steps:
            if time.monotonic() - resumed >= Tuned.step_s:
                yield True
                resumed = time.monotonic()


def _allocate(task: Task) -> Steps:
    """Closes instances until the plan is cheaper than the best, and anneals its overloads away.

    If that stalls, it opens an instance where the overload lasted, and closes others for it.
    """
    problem, random = task.problem, np.random.default_rng(task.stage.seed)
    finder, candidates = RoutePairs(problem, random), []
    yield from finder.find_legs()
    for index in problem.demand_index.values():
        candidates.append(finder.of(problem.demands[index]))
        yield True
    best = task.board.best()
    assert best is not None
    choice = PairChoice(problem, candidates, best.solution, random)
    layout, value, rejected = _Layout(problem, task.stage.objective, choice, random), best.value, 0
    pace, unposted = Pace(), list[Saved]()

    def post() -> bool:
        with pace:
            return not unposted or task.board.offer_plan(choice.plan(unposted.pop()))

    try:
        while rejected < Tuned.most_rejected and layout.close_below(min(value, task.value)):
            is_valid = yield from layout.settle()
            if is_valid:
                value, unposted[:] = layout.value, [choice.saved()]
            else:
                layout.relieve()
            if unposted and (pace.due or not is_valid):
                rejected += not post()
    finally:
        post()


def spare_allocation_estimate(task: Task) -> float:
    problem = task.problem
    suits = problem.shares_backups and all(
        max(each.source, each.target) < len(problem.nodes) and each.min_availability is None
        for each in problem.demands
    )
    if not suits or not len(task.tables.step_vnf) or not problem.arcs:
        return math.inf
    size = len(problem.demand_index) * len(task.tables.hosts) ** 2
    size += len(problem.nodes) ** 2 * len(task.tables.hosts)
    return seconds_for(size, Tuned.size_per_second, Tuned.most_size)


class _Layout:
    """Decides which instances are open. It relies on each VNF having one kind."""

    def __init__(
        self, problem: Problem, metric: str, choice: PairChoice, random: np.random.Generator
    ) -> None:
        self._problem, self._choice, self._random = problem, choice, random
        prices = [problem.instance_value(metric, kind, 0) for kind in range(len(problem.kinds))]
        self._prices = np.repeat(prices, len(problem.nodes))
        self._tabu_until = np.zeros(len(self._prices))
        self._round, self._stalls, self._patience = 0, 0, Tuned.patience
        self._valid = choice.saved()

    @property
    def value(self) -> float:
        return float(self._prices @ self._choice.counts())

    def close_below(self, value: float) -> bool:
        """Closes instances in the pools that would be least overloaded. False if none can go."""
        choice = self._choice
        self._round += 1
        while self.value >= value * (1 - TOLERANCE):
            counts = choice.counts()
            rank = choice.pooled_peaks() - counts + (self._tabu_until > self._round)
            rank += self._random.exponential(Tuned.noise, len(counts))
            pools = np.flatnonzero((counts > 0) & (self._prices > 0))
            pool = next(filter(choice.can_lose, pools[np.argsort(rank[pools])].tolist()), None)
            if pool is None:
                return False
            choice.close_in(pool)
            self._tabu_until[pool] = self._round + Tuned.tenure
        return True

    def settle(self) -> Generator[bool, None, bool]:
        """Anneals until nothing is overloaded, or the overload has not fallen for a while."""
        least, idle = math.inf, 0
        while idle < self._patience:
            yield True
            if not (overload := self._choice.anneal(self._prices)):
                self._valid, self._stalls = self._choice.saved(), 0
                return True
            least, idle = (overload, 0) if overload < Tuned.gain * least else (least, idle + 1)
        return False

    def relieve(self) -> None:
        """Opens an instance where the overload lasted, or else goes back to the last valid plan."""
        self._patience *= Tuned.patience_growth
        self._stalls += 1
        strain = self._choice.strain() / np.sqrt(self._prices + TOLERANCE)
        strained = np.argsort(-strain)[: np.count_nonzero(strain)].tolist()
        pool = next(filter(self._fits, strained), None)
        if pool is None or self._stalls > Tuned.most_stalls:
            self._stalls = 0
            self._choice.restore(self._valid)
        else:
            self._choice.open_in(pool)
            self._tabu_until[pool] = self._round + Tuned.tenure

    def _fits(self, pool: int) -> bool:
        problem = self._problem
        kind, node = divmod(pool, len(problem.nodes))
        counts = self._choice.counts().reshape(len(problem.kinds), -1)
        counts[kind, node] += 1
        within_counts = counts[kind, node] <= problem.hosts[kind].get(node, 0)
        within_counts &= counts[kind].sum() <= problem.count_limits.get((kind, None), math.inf)
        return bool(within_counts) and all(
            counts[:, node] @ [each.resources.get(name, 0.0) for each in problem.kinds] <= amount
            for name, amount in problem.nodes[node].resources.items()
        )
