"""Weights on the failures of nodes and links, and the weight that each route is sure to meet.

Spare capacity must cover the worst failure, and so the weighted mean of all. A route joins its two
ends and a host, so it meets at least the weight of the lightest tree on those three. Multiplicative
updates move weight to the failures that those trees pass most.
"""

import time

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from app.model.arrays import Floats, Ints, sum_by
from app.model.problem import Problem
from app.model.tolerance import ROUNDING
from app.solver.counting.scenarios import cores_by_demand
from app.solver.parameters import FailureWeights


def switched_parts(problem: Problem, seconds: float) -> dict[int, float]:
    """By shared backup: the least weight of the failures that switch to it. Some may be missing."""
    tables, end = problem.quick_tables, time.monotonic() + seconds
    routes = np.array(
        [i for i, backup in problem.pairs if problem.demands[backup].is_shared], np.intp
    )
    routes = routes[np.maximum(tables.source, tables.target)[routes] < tables.node_count]
    size = (len(routes) * (1 + len(tables.hosts)) + len(tables.tail)) * tables.node_count
    if not len(routes) or not len(tables.tail) or size > FailureWeights.most_entries:
        return {}
    by_node = np.array([problem.demands[index].avoids_nodes for index in routes.tolist()])
    groups = [
        _Trees(problem, routes[by_node == each], each) for each in np.unique(by_node).tolist()
    ]
    sizes = cores_by_demand(problem) + ROUNDING * tables.bandwidth
    weights = np.full(problem.hazards.first_risk, 1 / problem.hazards.first_risk)
    highest, best = 0.0, {}
    for turn in range(min(FailureWeights.least_turns + len(routes), FailureWeights.most_turns)):
        parts, switched = np.zeros(tables.demand_count), np.zeros(len(weights))
        for trees in groups:
            parts[trees.routes], users, hazards = trees.lightest(weights)
            switched += sum_by(hazards, sizes[users], len(weights))
        if parts @ sizes > highest:
            highest = float(parts @ sizes)
            best = {problem.demands[i].partner: float(parts[i]) for i in routes.tolist()}
        if time.monotonic() > end or not switched.any():
            break
        weights *= np.exp(FailureWeights.step / (1 + turn) ** 0.5 * switched / switched.max())
        weights /= weights.sum()
    return best


class _Trees:
    """For routes with fixed ends. A link-disjoint backup may fail with its route's nodes."""

    def __init__(self, problem: Problem, routes: Ints, counts_nodes: bool) -> None:
        self.routes, self._counts_nodes = routes, counts_nodes
        self._tables = tables = problem.quick_tables
        self._source, self._target = tables.source[routes], tables.target[routes]
        self._hazard = problem.hazards.first_link + np.array(problem.cables)[tables.link]
        graph = tables.digraph(tables.arc_latency)
        hosts = np.append(tables.hosts, 0)
        detours = graph.between(self._source, hosts) + graph.between(hosts, self._target).T
        in_vnfs = tables.by_demand(tables.step_latency)[routes, None]
        # The last column stands for the source, which is all that a route without steps needs.
        self._hosts = np.tile(hosts, (len(routes), 1))
        self._hosts[:, -1] = self._source
        self._in_reach = detours + in_vnfs <= tables.latency_limit[routes, None]
        self._in_reach[:, -1] = tables.chain_length[routes] == 0

    def lightest(self, weights: Floats) -> tuple[Floats, Ints, Ints]:
        """The weight of each route's lightest tree, and the routes and hazards of all its parts."""
        tables, rows = self._tables, np.arange(len(self.routes))
        on_node = weights[: tables.node_count] * self._counts_nodes
        distances, previous, hazard_between = self._paths(weights, on_node)
        source, target, hosts = self._source, self._target, self._hosts
        # A distance includes the node that it leads to, and ends are exempt.
        centres = distances[source] + distances[target] - on_node
        centres[rows, source] = distances[target, source] - on_node[source] * (source != target)
        centres[rows, target] = distances[source, target] - on_node[target] * (source != target)
        is_end = (hosts == source[:, None]) | (hosts == target[:, None])
        branches = distances[hosts] + on_node[hosts][:, :, None] * ~is_end[:, :, None] - on_node
        branches[rows[:, None], np.arange(hosts.shape[1]), hosts] = 0.0
        trees = np.where(self._in_reach[:, :, None], branches + centres[:, None, :], np.inf)
        host, centre = np.divmod(trees.reshape(len(rows), -1).argmin(axis=1), tables.node_count)
        least = trees[rows, host, centre]
        met = np.zeros((len(rows), len(weights)), np.bool_)
        for leaf in (source, target, hosts[rows, host]):
            here = centre
            met[rows, leaf] = met[rows, here] = self._counts_nodes
            while len(going := np.flatnonzero(previous[leaf, here] >= 0)):
                here, before = here.copy(), previous[leaf[going], here[going]]
                met[going, hazard_between[before, here[going]]] = True
                met[going, before], here[going] = self._counts_nodes, before
        met[rows, source] = met[rows, target] = False
        users, hazards = np.nonzero(met)
        parts = np.where(np.isfinite(least), least - ROUNDING, 0.0).clip(0.0, 1.0)
        return parts, self.routes[users], hazards

    def _paths(self, weights: Floats, on_node: Floats) -> tuple[Floats, Ints, Ints]:
        """Between all nodes, over links in either direction."""
        tables, count = self._tables, self._tables.node_count
        tails, heads = np.append(tables.tail, tables.head), np.append(tables.head, tables.tail)
        hazards = np.tile(self._hazard, 2)
        order = np.argsort(weights[hazards])
        kept = order[np.unique((tails * count + heads)[order], return_index=True)[1]]
        tails, heads, hazards = tails[kept], heads[kept], hazards[kept]
        between = np.zeros((count, count), np.intp)
        between[tails, heads] = hazards
        graph = csr_array((weights[hazards] + on_node[heads], (tails, heads)), (count, count))
        distances, previous = dijkstra(graph, return_predecessors=True)
        return distances, previous, between
