"""Branch and bound on which hosts are open."""

import heapq
import math
import time
from itertools import count

import numpy as np

from app.model.arrays import Ints
from app.solver.bounds.flow.graphs import Graphs
from app.solver.bounds.sites.dual import LagrangianDual
from app.solver.counting.instances import InstanceCounts
from app.solver.parameters import Flows, SiteBound
from app.solver.subsolver import Task, seconds_for


class SiteChoice:
    """What the subsolvers on sites hand on to each other."""

    def __init__(self, task: Task) -> None:
        self.dual: LagrangianDual | None = None
        self.open_sets: list[Ints] = []
        """Sets of nodes to open, the most promising first."""


def relaxed_demands(counting: InstanceCounts) -> Ints:
    """The required demands with a chain in one order, whose types each have one flavor."""
    tables, problem = counting.tables, counting.problem
    plain = {
        chain
        for chain in problem.chains
        if chain.vnfs and chain.ordered and all(len(tables.kinds_of[v]) == 1 for v in chain.vnfs)
    }
    is_plain = np.array([demand.chain in plain for demand in problem.demands], dtype=np.bool_)
    return np.flatnonzero(counting.requirements.required & is_plain)


def site_dual(task: Task, seconds: float) -> None:
    """Posts the bounds of ever better multipliers."""
    end = time.monotonic() + seconds
    dual = LagrangianDual(task.counting, relaxed_demands(task.counting))
    while not (dual.has_settled or task.over) and time.monotonic() < end:
        _improve(task, dual, SiteBound.root_steps, end)
        task.post(dual.bound())
    task.shared(SiteChoice).dual = dual


def site_dual_estimate(task: Task) -> float:
    """It is for hosts that cost something to open, unless the flow relaxation would do better."""
    tables, demands, graphs = task.tables, relaxed_demands(task.counting), task.shared(Graphs)
    has_prices = any(task.problem.active_price(node) for node in tables.hosts.tolist())
    if not (len(demands) and has_prices and graphs.are_of_use):
        return math.inf
    first, is_affordable = graphs.first, graphs.estimate(graphs.first) < task.stage.time_left()
    if is_affordable and first.size <= Flows.most_edges / 2 and graphs.sites.parts_steps:
        return math.inf
    if first.size <= 2 * Flows.small_edges:
        edges = first.graph(np.arange(tables.demand_count)).edges
        if len(edges) <= SiteBound.least_edges:
            return math.inf
    steps, hosts = int(tables.chain_length[demands].sum()), len(tables.hosts)
    work = hosts * (hosts * (steps - len(demands)) + 20 * steps + 1000 * sum(task.counting.counts))
    return seconds_for(work, SiteBound.work_per_second, SiteBound.most_work)


def site_branching_estimate(task: Task) -> float:
    """What little gap a strong dual leaves, the flow relaxation closes sooner."""
    is_open = task.board.bound() <= SiteBound.nearly_proved * task.value
    return 0.0 if task.shared(SiteChoice).dual and is_open else math.inf


def site_branching(task: Task, seconds: float) -> None:
    """Follows the cheaper branch until every host is decided, and goes on from the lowest bound."""
    choice = task.shared(SiteChoice)
    dual = choice.dual
    assert dual is not None
    end, numbers = time.monotonic() + seconds, count()
    waiting: list[tuple[float, int, LagrangianDual]] = []
    leaves: dict[tuple[int, ...], float] = {}
    bound, least_leaf = dual.bound(), math.inf
    room = SiteBound.most_multipliers_held / (len(task.tables.step_vnf) * len(task.tables.hosts))
    while not task.over:
        doubt = np.where(dual.forced, 0.0, np.minimum(dual.openness, 1 - dual.openness))
        is_over, best = time.monotonic() >= end or len(waiting) > room, task.value
        if doubt.max() < SiteBound.decided or is_over or bound >= best:
            least_leaf = min(least_leaf, bound)
            if bound < best and not (is_over and leaves):
                leaves.setdefault(tuple(dual.open_hosts().tolist()), bound)
            task.post(min([least_leaf, best, *(each[0] for each in waiting[:1])]))
            if is_over or not waiting:
                break
            bound, _, dual = heapq.heappop(waiting)
            continue
        branches = []
        for opens in (True, False):
            branch = dual.branch(int(doubt.argmax()), opens)
            _improve(task, branch, SiteBound.branch_steps, end)
            branches.append((max(bound, branch.bound()), next(numbers), branch))
        (bound, _, dual), dearer = sorted(branches)
        heapq.heappush(waiting, dearer)
    ranked = sorted(leaves, key=leaves.__getitem__)
    choice.open_sets = [task.tables.hosts[list(each)] for each in ranked]
    task.shared(Graphs).are_of_use = not leaves  # trying these sets is the better use of the time


def _improve(task: Task, dual: LagrangianDual, steps: int, end: float) -> None:
    best = task.value
    for _ in range(steps):
        if dual.has_settled or time.monotonic() >= end:
            return
        dual.step(min(1.02 * best, 1.3 * abs(dual.value)))
