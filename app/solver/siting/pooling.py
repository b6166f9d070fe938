"""Chooses the hosts of balanced demands so that little of any site's last instance is wasted.

Their steps may be shared among a site's instances, so only its total load counts. That makes a
move far cheaper than one of the search, which follows every instance.
"""

import math
from itertools import repeat

import numpy as np

from app.model.arrays import NONE, Floats, Ints, number_pairs, sum_by
from app.model.layered_graph import LayeredGraph
from app.model.solution import Solution
from app.model.tolerance import TOLERANCE
from app.solver.bounds.flow.plans import FULL, plan_of_paths
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.counting.instances import InstanceCounts
from app.solver.parameters import Pooling
from app.solver.search.kernels.pooling import try_paths
from app.solver.siting.path_samples import sample_paths
from app.solver.subsolver import Steps, Task, seconds_for


def pooling(task: Task, seconds: float) -> Steps:
    """Anneals on the best plan's nodes, in cycles that take more turns for as long as they gain.

    It knows nothing of links' capacities or of rules, so the evaluator may reject its plans.
    """
    yield from repeat(True, Pooling.first_wait)
    graph = SiteLayering(task.requirements).graph(np.arange(len(task.problem.demands)))
    if len(graph.demands) < len(task.problem.demands) or not graph.edges["share"].any():
        return
    annealing, pause, growth = _Annealing(task.counting, graph), 1.0, Pooling.pause_growth
    while (best := task.board.best()) and annealing.keep_to(best.solution):
        chosen = annealing.cycle()
        if annealing.cost_of(chosen) < best.value * (1 - TOLERANCE):
            task.board.offer_plan(annealing.plan_of(chosen))
        pause += growth
        if task.value < best.value:
            pause, growth = 1.0, Pooling.pause_growth_after_a_gain
        yield from repeat(True, math.ceil(pause))


def pooling_estimate(task: Task) -> float:
    demands = task.problem.demands
    if len(demands) > Pooling.most_demands or any(d.chain.vnfs and not d.balance for d in demands):
        return math.inf
    edges = SiteLayering(task.requirements).size + Pooling.edges_per_demand * len(demands)
    return seconds_for(edges, Pooling.edges_per_second, Pooling.most_edges)


class _Annealing:
    """A pool is a kind on a node. A choice has, for each demand, the number of a sampled path."""

    def __init__(self, counting: InstanceCounts, graph: LayeredGraph) -> None:
        self._tables, self._edges, problem = counting.tables, graph.edges, counting.problem
        self._stage = counting.requirements.stage
        self._random = np.random.default_rng(self._stage.seed)
        visits = np.flatnonzero(graph.edges["step"] != NONE)
        edges = graph.edges[visits]
        numbers, kinds, self._nodes = number_pairs(edges["kind"], edges["node"])
        pairs = zip(kinds.tolist(), self._nodes.tolist(), strict=True)
        self._prices = np.array(
            [problem.instance_value("cost", *pair, True) for pair in pairs], float
        )
        self._unit = float(self._prices[numbers[edges["share"] > 0]].mean()) or 1.0
        self._needs, self._room = self._commonest_resource(counting, kinds)
        # By edge, with a last entry for NONE. A step that takes no share still needs an instance.
        pools, shares = np.zeros(len(graph.edges) + 1, np.intp), np.zeros(len(graph.edges) + 1)
        pools[visits], shares[visits] = numbers, np.maximum(edges["share"] / FULL, TOLERANCE)
        self._paths = self._sample(graph, graph.edges["cost"] + (shares * self._prices[pools])[:-1])
        self._owners, self._costs = (
            graph.position[self._paths[:, 0]],
            self._along(self._paths, "cost"),
        )
        steps = np.argsort(shares[self._paths] == 0, axis=1, kind="stable")
        steps = np.take_along_axis(self._paths, steps[:, : self._tables.chain_length.max()], 1)
        self._pools, self._shares = pools[steps], shares[steps]
        self._allowed, self._in_hand = np.arange(0), np.full(len(graph.demands), NONE)

    def _commonest_resource(self, counting: InstanceCounts, kinds: Ints) -> tuple[Floats, Floats]:
        """Each pool's need of it and each node's supply, in the fine for going beyond that."""
        amounts = {name: counting.amounts(name) for name in counting.supplies}
        room = np.zeros(self._tables.node_count)
        if not amounts:
            return np.zeros(len(kinds)), room
        name = max(amounts, key=lambda name: counting.least_price(np.sign(amounts[name])))
        scale = Pooling.fine * self._unit / amounts[name].max()
        room[self._tables.hosts] = counting.supplies[name] * scale
        return amounts[name][kinds] * scale, room

    def _sample(self, graph: LayeredGraph, lengths: Floats) -> Ints:
        """Paths within their demands' bounds, most of them cheap."""
        through, least = graph.shortest(lengths)[1], np.full(graph.size, np.inf)
        np.minimum.at(least, graph.edges["tail"], through)
        weights = np.exp(
            (least[graph.edges["tail"]] - through) / (Pooling.walk_temperature * self._unit)
        )
        paths = sample_paths(graph, weights, self._random)
        for name, limits in (
            {"latency": self._tables.latency_limit} | self._tables.budgets
        ).items():
            paths = paths[self._along(paths, name) <= limits[graph.edges["demand"][paths[:, 0]]]]
        return paths

    def _along(self, paths: Ints, metric: str) -> Floats:
        return np.asarray(np.append(self._edges[metric], 0.0)[paths].sum(axis=1))

    def keep_to(self, plan: Solution) -> bool:
        """Allows only the paths on a plan's nodes. Tells whether each demand has one."""
        is_open = np.isin(self._nodes, [placed.node for placed in plan.instances])
        self._allowed = np.flatnonzero((is_open[self._pools] | (self._shares == 0)).all(axis=1))
        return len(np.unique(self._owners[self._allowed])) == len(self._in_hand)

    def cycle(self) -> Ints:
        """Goes on from where the last cycle ended, and returns its cheapest choice.

        Whole instances make the cost a staircase, on which moves see no slope. So a cycle starts
        with smooth steps, and makes them ever steeper.
        """
        random, allowed = self._random, self._allowed
        counts = np.bincount(self._owners[allowed])
        firsts = np.cumsum(counts) - counts
        self._in_hand = np.where(np.isin(self._in_hand, allowed), self._in_hand, allowed[firsts])
        loads, best, excess = self._loads(self._in_hand), self._in_hand.copy(), 0.0
        room = self._room - sum_by(self._nodes, np.ceil(loads) * self._needs, len(self._room))
        paths = self._owners, self._costs, self._pools.ravel(), self._shares.ravel()
        arrays = *paths, self._prices, self._nodes, self._needs, room, loads, self._in_hand, best
        temperature = random.uniform(*Pooling.temperatures) * self._unit
        for steepness in np.geomspace(*Pooling.steepness):
            draws = random.random((Pooling.trials_per_demand, len(counts))) * counts
            trials = allowed[firsts + draws.astype(np.intp)].ravel()
            thresholds = random.exponential(temperature, len(trials))
            excess = try_paths(trials, thresholds, steepness, *arrays, excess)
            if not self._stage.time_left():
                break
        return best

    def cost_of(self, chosen: Ints) -> float:
        counts = np.ceil(self._loads(chosen))
        active = map(self._tables.problem.active_price, set(self._nodes[counts > 0].tolist()))
        return float(self._costs[chosen].sum() + self._prices @ counts + sum(active))

    def plan_of(self, chosen: Ints) -> Solution:
        paths = [self._edges[path[path != NONE]] for path in self._paths[chosen]]
        return plan_of_paths(self._tables, paths, {}, "cost")

    def _loads(self, chosen: Ints) -> Floats:
        return sum_by(self._pools[chosen].ravel(), self._shares[chosen].ravel(), len(self._prices))
