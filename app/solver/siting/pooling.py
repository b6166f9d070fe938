"""Chooses the hosts of balanced demands so that little of any site's last instance is wasted.

Their steps may be shared among a site's instances, so only its total load counts. That makes a
move far cheaper than one of the search, which follows every instance.
"""

from collections.abc import Callable, Iterator

import numpy as np

from app.model.arrays import NONE, Floats, Ints, number_pairs, sum_by
from app.model.layered_graph import LayeredGraph
from app.model.problem import Problem
from app.model.solution import Solution
from app.model.tolerance import TOLERANCE
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.flow.plans import FULL, plan_of_paths
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.search.kernels.pooling import try_paths
from app.solver.siting.path_samples import sample_paths
from app.solver.stage import Incumbent, Stage

# The graph is built in one piece, during which the solve cannot stop.
_EDGES_PER_SECOND, _MOST_EDGES, _MOST_DEMANDS = 50_000, 600_000, 500
# Sampling a demand's paths takes as long as building so many edges.
_EDGES_PER_DEMAND = 1000
# These are in the mean price of an instance.
_WALK_TEMPERATURE, _TEMPERATURES, _FINE = 1.0, (0.045, 0.075), 5.0
# In each cycle a part of an instance first costs little more than its share, and in the end all.
_STEEPNESS = np.geomspace(2, 100, 30)
_TRIALS_PER_DEMAND = 250
# A cycle takes about as long as ten steps of the search. It waits for so many steps, and for more
# after each cycle that gains nothing: few if an earlier one has gained, or else many.
_FIRST_WAIT, _FEW_MORE, _MANY_MORE = 20.0, 0.03, 5.0


class PoolingTurns:
    """Shares the search's core with the cycles of `pooled_plans`, the more so while they gain."""

    def __init__(
        self, plans: Iterator[Solution | None], improves: Callable[[Solution], bool]
    ) -> None:
        self._gains = (plan is not None and improves(plan) for plan in plans)
        self._wait, self._pause, self._growth = _FIRST_WAIT, 1.0, _MANY_MORE

    def take_if_due(self) -> bool:
        """Tells whether a cycle ran in place of this step of the search."""
        self._wait -= 1
        if self._wait > 0 or (gained := next(self._gains, None)) is None:
            return False
        self._pause += self._growth
        if gained:
            self._pause, self._growth = 1.0, _FEW_MORE
        self._wait = 1 + self._pause
        return True


def pooled_plans(
    problem: Problem, stage: Stage, incumbent: Callable[[], Incumbent | None]
) -> Iterator[Solution | None]:
    """Anneals on the incumbent's nodes. Each cycle gives a plan that seems cheaper, or None.

    It knows nothing of links' capacities or of rules, so a plan may be invalid.
    """
    if stage.objective != "cost" or not _suits(problem):
        return
    counting = InstanceCounts(Requirements(problem.tables, stage))
    layering = SiteLayering(counting.requirements)
    work = (layering.sizes() + _EDGES_PER_DEMAND).sum()
    if work > min(_MOST_EDGES, _EDGES_PER_SECOND * stage.time_left()):
        return
    graph = layering.graph(np.arange(len(problem.demands)))
    if len(graph.demands) < len(problem.demands) or not graph.edges["share"].any():
        return
    annealing = _Annealing(counting, graph)
    while (best := incumbent()) and annealing.keep_to(best.solution):
        chosen = annealing.cycle()
        is_cheaper = annealing.cost_of(chosen) < best.value * (1 - TOLERANCE)
        yield annealing.plan_of(chosen) if is_cheaper else None


def _suits(problem: Problem) -> bool:
    return (
        len(problem.demands) <= _MOST_DEMANDS
        and all(
            (each.balance or not each.chain.vnfs) and not each.optional for each in problem.demands
        )
        and not any(kind.load_dependent for kind in problem.kinds)
        and not (problem.pairs or problem.has_current)
    )


class _Annealing:
    """A pool is a kind on a node. A choice has, for each demand, the number of a sampled path."""

    def __init__(self, counting: InstanceCounts, graph: LayeredGraph) -> None:
        self._tables, self._edges, problem = counting.tables, graph.edges, counting.problem
        self._stage = counting.requirements.stage
        self._random = np.random.default_rng(self._stage.seed)
        visits = np.flatnonzero(graph.edges["step"] != NONE)
        edges = graph.edges[visits]
        numbers, kinds, self._nodes = number_pairs(edges["kind"], edges["node"])
        sites = zip(kinds.tolist(), self._nodes.tolist(), strict=True)
        self._prices = np.array(
            [problem.instance_value("cost", *site, True) for site in sites], float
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
        scale = _FINE * self._unit / amounts[name].max()
        room[self._tables.hosts] = counting.supplies[name] * scale
        return amounts[name][kinds] * scale, room

    def _sample(self, graph: LayeredGraph, lengths: Floats) -> Ints:
        """Paths within their demands' bounds, most of them cheap."""
        through, least = graph.shortest(lengths)[1], np.full(graph.size, np.inf)
        np.minimum.at(least, graph.edges["tail"], through)
        weights = np.exp((least[graph.edges["tail"]] - through) / (_WALK_TEMPERATURE * self._unit))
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
        """Goes on from where the last cycle ended, and returns its cheapest choice."""
        random, allowed = self._random, self._allowed
        counts = np.bincount(self._owners[allowed])
        firsts = np.cumsum(counts) - counts
        self._in_hand = np.where(np.isin(self._in_hand, allowed), self._in_hand, allowed[firsts])
        loads, best, excess = self._loads(self._in_hand), self._in_hand.copy(), 0.0
        room = self._room - sum_by(self._nodes, np.ceil(loads) * self._needs, len(self._room))
        paths = self._owners, self._costs, self._pools.ravel(), self._shares.ravel()
        arrays = *paths, self._prices, self._nodes, self._needs, room, loads, self._in_hand, best
        temperature = random.uniform(*_TEMPERATURES) * self._unit
        for steepness in _STEEPNESS:
            draws = random.random((_TRIALS_PER_DEMAND, len(counts))) * counts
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
