"""Branch and bound on which hosts are open."""

import heapq
import math
import time
from itertools import count
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.sites.market import Market
from app.solver.bounds.task import BoundingTask

# In numbers that one step of the prices computes; about this many take a second.
_WORK_PER_SECOND = 3e8
_LEAST_STEPS = 300
_ROOT_STEPS, _BRANCH_STEPS = 50, 40
_DECIDED = 0.1
_MOST_PRICES_HELD = 2e7


class SiteLeads(NamedTuple):
    """What the prices say about the sites of a cheap plan."""

    task: BoundingTask
    choices: list[Ints]
    """Sets of nodes to open, the most promising first."""
    balances: Floats
    """By host: its opening price, less what it earns."""


def buying_demands(counting: InstanceCounts) -> Ints:
    """The required demands with a chain in one order, whose types each have one flavor."""
    tables, problem = counting.tables, counting.problem
    plain = {
        chain
        for chain in problem.chains
        if chain.vnfs and chain.ordered and all(len(tables.kinds_of[v]) == 1 for v in chain.vnfs)
    }
    is_plain = np.array([demand.chain in plain for demand in problem.demands], dtype=np.bool_)
    return np.flatnonzero(counting.requirements.required & is_plain)


def sites_matter(task: BoundingTask, seconds: float) -> bool:
    """Whether hosts cost something to open, and the prices can settle in the time."""
    tables, problem, demands = task.tables, task.tables.problem, buying_demands(task.counting)
    steps, hosts = int(tables.chain_length[demands].sum()), len(tables.hosts)
    work = hosts * (hosts * (steps - len(demands)) + 20 * steps + 1000 * sum(task.counting.counts))
    return (
        len(demands) > 0
        and any(problem.active_price(node) for node in tables.hosts.tolist())
        and _LEAST_STEPS * work <= _WORK_PER_SECOND * min(seconds, 60)
    )


def settled_market(task: BoundingTask, seconds: float) -> Market:
    """Posts the bounds of ever better prices."""
    end, market = time.monotonic() + seconds, Market(task.counting, buying_demands(task.counting))
    while not (market.has_settled or task.over) and time.monotonic() < end:
        _improve(task, market, _ROOT_STEPS, end)
        task.post(market.bound())
    return market


def choose_sites(task: BoundingTask, market: Market, seconds: float) -> list[Ints]:
    """Posts bounds, and returns sets of nodes to open, the most promising first.

    It follows the cheaper branch until every host is decided, and goes on from the lowest bound.
    """
    end, numbers = time.monotonic() + seconds, count()
    waiting: list[tuple[float, int, Market]] = []
    leaves: dict[tuple[int, ...], float] = {}
    bound, least_leaf = market.bound(), math.inf
    room = _MOST_PRICES_HELD / (len(task.tables.step_vnf) * len(task.tables.hosts))
    while not task.over:
        doubt = np.where(market.forced, 0.0, np.minimum(market.openness, 1 - market.openness))
        is_over, best = time.monotonic() >= end or len(waiting) > room, task.value
        if doubt.max() < _DECIDED or is_over or bound >= best:
            least_leaf = min(least_leaf, bound)
            if bound < best and not (is_over and leaves):
                leaves.setdefault(tuple(market.open_hosts().tolist()), bound)
            task.post(min([least_leaf, best, *(each[0] for each in waiting[:1])]))
            if is_over or not waiting:
                break
            bound, _, market = heapq.heappop(waiting)
            continue
        branches = []
        for opens in (True, False):
            branch = market.branch(int(doubt.argmax()), opens)
            _improve(task, branch, _BRANCH_STEPS, end)
            branches.append((max(bound, branch.bound()), next(numbers), branch))
        (bound, _, market), dearer = sorted(branches)
        heapq.heappush(waiting, dearer)
    return [task.tables.hosts[list(each)] for each in sorted(leaves, key=leaves.__getitem__)]


def _improve(task: BoundingTask, market: Market, steps: int, end: float) -> None:
    best = task.value
    for _ in range(steps):
        if market.has_settled or time.monotonic() >= end:
            return
        market.step(min(1.02 * best, 1.3 * abs(market.value)))
