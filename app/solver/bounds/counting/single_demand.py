"""Lower bounds on one demand's latency, over the links that have room for it."""

import heapq
import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from app.model.chains import Chain
from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.tolerance import TOLERANCE, allowance

Vector = NDArray[np.float64]
Delays = Callable[[int, float], Vector]
"""From a VNF and the rate that enters it, to its least delay on each node; infinite if none."""

# The shares of a demand's routes, and of a step's instances, may each fall short by the tolerance.
LEAST_SHARE = 1 - 3 * TOLERANCE
MAX_WIDTHS = 12
# Arcs looked at, in all, by the compiled shortest paths and by the layered search. Past
# either budget the bounds get weaker, and stay valid.
PATH_BUDGET = 20_000_000
SEARCH_BUDGET = 300_000


def route_rate(demand: Commodity) -> float:
    """What the largest of the demand's routes carries from its source, at least."""
    return demand.bandwidth * LEAST_SHARE / demand.max_paths


@lru_cache(maxsize=4096)
def least_factors(chain: Chain) -> list[float]:
    """By step: the lowest rate that can enter it, over the demand's bandwidth."""
    factors = [math.inf] * len(chain.vnfs)
    for move in chain.step_edges:
        factors[move.step] = min(factors[move.step], chain.factors[move.before])
    return factors


def arc_rooms(problem: Problem) -> Vector:
    """The most that a plan may put on each arc."""
    share = allowance(min(1.0, problem.limits.get(UTILIZATION, 1.0)))
    return np.array([arc.capacity * share - arc.reserved for arc in problem.arcs], dtype=float)


class Reach:
    """Serves `demands` best: it keeps one graph for each of a few of their rates."""

    def __init__(self, problem: Problem, rooms: Vector, demands: Sequence[Commodity]) -> None:
        self.rooms = np.maximum(rooms, 0)
        self._problem = problem
        self._ends = np.array([(a.tail, a.head) for a in problem.arcs], np.int32).reshape(-1, 2)
        self._narrowest = float(self.rooms.min(initial=math.inf))
        self._widths = self._choose_widths([_lowest_rate(demand) for demand in demands])
        self._graphs: dict[tuple[float, bool], csr_array] = {}
        self._rows: dict[tuple[float, bool, int], Vector] = {}
        self._search_budget = SEARCH_BUDGET
        self._arcs_from: list[list[tuple[int, float, float]]] = [[] for _ in problem.nodes]
        for arc, room in zip(problem.arcs, self.rooms.tolist(), strict=True):
            self._arcs_from[arc.tail].append((arc.head, arc.latency, room))

    def least_latency(self, demand: Commodity, delays: Delays, enough: float = 0) -> float:
        """A lower bound on the latency of the demand's largest route; infinite if it has none.

        It is the fastest walk's, unless the budget is spent or one within `enough` is seen.
        """
        chain, rate, width = demand.chain, route_rate(demand), self._width(demand)
        to_target = self._distances(demand.target, width, inward=True)
        via = self._distances(demand.source, width, inward=False) + to_target
        steps = [
            delays(vnf, rate * factor)
            for vnf, factor in zip(chain.vnfs, least_factors(chain), strict=True)
        ]
        on_one_node = float(sum(steps, via).min())
        fits_anywhere = rate * max(chain.factors) <= self._narrowest
        if fits_anywhere and on_one_node <= enough and on_one_node < math.inf:
            return 0.0
        bound = _by_worst_detour(via, steps)
        if bound == math.inf or (fits_anywhere and chain.ordered and on_one_node <= bound):
            return bound
        return max(bound, self._search(demand, delays, to_target.tolist()))

    def widest_way_out(self, demand: Commodity) -> int | None:
        """If narrow arcs cut the demand's source off from its target, the widest of them."""
        inside = np.isfinite(self._distances(demand.source, self._width(demand), inward=False))
        leaving = np.flatnonzero(inside[self._ends[:, 0]] & ~inside[self._ends[:, 1]])
        if inside[demand.target] or not len(leaving):
            return None
        return int(leaving[self.rooms[leaving].argmax()])

    def _choose_widths(self, rates: list[float]) -> list[float]:
        """Rates to build graphs for. Rates that rule out the same arcs share the lowest one."""
        blocked = np.sort([rate for rate in rates if rate > self._narrowest])
        ranks = np.searchsorted(np.sort(self.rooms), blocked)
        widths = blocked[np.unique(ranks, return_index=True)[1]]
        return [0.0, *widths[:: math.ceil(len(widths) / MAX_WIDTHS) or 1].tolist()]

    def _width(self, demand: Commodity) -> float:
        return self._widths[bisect_right(self._widths, _lowest_rate(demand)) - 1]

    def _distances(self, node: int, width: float, *, inward: bool) -> Vector:
        key = (width, inward, node)
        if key not in self._rows:
            count = len(self._problem.nodes)
            if len(self._rows) * (count + len(self.rooms)) > PATH_BUDGET:
                return np.zeros(count)
            self._rows[key] = dijkstra(self._graph(width, inward), indices=node)
        return self._rows[key]

    def _graph(self, width: float, inward: bool) -> csr_array:
        if (width, inward) not in self._graphs:
            fastest: dict[tuple[int, int], float] = {}
            for tail, arcs in enumerate(self._arcs_from):
                for head, latency, room in arcs:
                    ends = (head, tail) if inward else (tail, head)
                    if room >= width:
                        fastest[ends] = min(latency, fastest.get(ends, math.inf))
            places = np.array(list(fastest), np.int32).reshape(-1, 2).T
            shape = (len(self._arcs_from),) * 2
            self._graphs[width, inward] = csr_array((list(fastest.values()), places), shape, float)
        return self._graphs[width, inward]

    def _search(self, demand: Commodity, delays: Delays, to_target: list[float]) -> float:
        """A* over the layers. Cut short, it returns the least estimate of what is still open."""
        chain, rate = demand.chain, route_rate(demand)
        moves: dict[int, list[tuple[int, Vector]]] = {}
        heap = [(to_target[demand.source], 0.0, 0, demand.source)]
        closed: set[tuple[int, int]] = set()
        while heap:
            estimate, spent, layer, node = heapq.heappop(heap)
            arrived = (layer, node) == (len(chain.factors) - 1, demand.target)
            if arrived or estimate == math.inf or self._search_budget <= 0:
                return estimate
            if (layer, node) in closed:
                continue
            closed.add((layer, node))
            here = rate * chain.factors[layer]
            if layer not in moves:
                onward = [move for move in chain.step_edges if move.before == layer]
                moves[layer] = [(move.after, delays(move.vnf, here)) for move in onward]
                self._search_budget -= len(chain.step_edges)
            options = [(after, node, float(delay[node])) for after, delay in moves[layer]]
            options += [(layer, to, ms) for to, ms, room in self._arcs_from[node] if room >= here]
            self._search_budget -= 1 + len(self._arcs_from[node])
            for next_layer, to, delay in options:
                heapq.heappush(heap, (spent + delay + to_target[to], spent + delay, next_layer, to))
        return math.inf


def _lowest_rate(demand: Commodity) -> float:
    return route_rate(demand) * min(demand.chain.factors)


def _by_worst_detour(via: Vector, steps: list[Vector]) -> float:
    """The route must visit a host of each step, and takes at least every step's least delay."""
    least = [float(step.min()) for step in steps]
    if math.inf in least:
        return math.inf
    detours = [float((via + step).min()) - own for step, own in zip(steps, least, strict=True)]
    return max([float(via.min()), *detours]) + sum(least)
