"""Where to draw each node: by coordinates, else by tier, else by distances in the graph."""

import math
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import shortest_path
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from app.schema.topology import Node, Topology

Points = NDArray[np.float64]

# From the top row to the bottom one. Other tiers follow, those with the most links first.
KNOWN_TIERS = ("core", "backbone", "spine", "aggregation", "agg", "metro", "leaf", "edge", "access")
PIVOTS = 40
MAX_NODES_TO_REFINE = 600
MAX_NODES_AS_THEY_LIE = 40
# A step that moves nodes by less than this part of the picture is under half a pixel.
SETTLED = 3e-4


class Layout(NamedTuple):
    """`points` lie in the unit square, in the order of the nodes, with y pointing down."""

    basis: Literal["coordinates", "tiers", "graph"]
    points: Points


def lay_out(topology: Topology) -> Layout:
    """Place the nodes; the same topology always gets the same picture."""
    nodes = topology.nodes
    if len(nodes) < 2:
        return Layout("graph", np.full((len(nodes), 2), 0.5))
    graph = _adjacency(topology)
    if 2 * sum(node.position is not None for node in nodes) > len(nodes):
        return Layout("coordinates", _spread(_by_coordinates(nodes, graph)))
    tiers = [node.labels.get("tier", "") for node in nodes]
    if all(tiers) and len(set(tiers)) > 1:
        return Layout("tiers", _by_tier(tiers, graph))
    return Layout("graph", _spread(_evened(_by_distance(graph))))


def _adjacency(topology: Topology) -> csr_array:
    """The symmetric matrix of drawn lengths: slow links are longer, but only mildly so."""
    index = {node.id: number for number, node in enumerate(topology.nodes)}
    typical_ms = float(np.median([link.latency_ms for link in topology.links] or [1])) or 1
    lengths = {}
    for link in topology.links:
        source, target = index[link.source], index[link.target]
        length = 0.5 + min(math.sqrt(link.latency_ms / typical_ms), 4)
        lengths[source, target] = lengths[target, source] = length
    ends = np.array(list(lengths), dtype=np.int32).reshape(-1, 2)
    return csr_array((list(lengths.values()), ends.T), shape=(len(index), len(index)), dtype=float)


def _by_coordinates(nodes: list[Node], graph: csr_array) -> Points:
    """An equirectangular map. A node without coordinates goes among its neighbours."""
    located = np.array([node.position is not None for node in nodes])
    known = np.array([(node.position.lon, -node.position.lat) for node in nodes if node.position])
    eastward = known[:, 0] % 360
    if np.ptp(eastward) < np.ptp(known[:, 0]) - 1:  # the network spans the date line
        known[:, 0] = eastward
    known[:, 0] *= max(math.cos(math.radians(known[:, 1].mean())), 0.2)
    points = np.tile(known.mean(axis=0), (len(nodes), 1))
    points[located] = known
    for _ in range(20):
        points[~located] = _neighbour_means(graph, points)[~located]
    return points


def _neighbour_means(graph: csr_array, points: Points) -> Points:
    """The mean position of each node and its neighbours."""
    joined = (graph > 0).astype(float)
    means: Points = (joined @ points + points) / (joined.sum(axis=1)[:, None] + 1)
    return means


def _by_tier(tiers: list[str], graph: csr_array) -> Points:
    """One row per tier, ordered by the neighbours' positions so that few links cross."""
    degrees = np.diff(graph.indptr)
    members = {tier: np.flatnonzero(np.array(tiers) == tier) for tier in dict.fromkeys(tiers)}

    def rank(tier: str) -> tuple[int, float]:
        known = tier.lower() in KNOWN_TIERS
        place = KNOWN_TIERS.index(tier.lower()) if known else len(KNOWN_TIERS)
        return place, -degrees[members[tier]].mean()

    rows = [members[tier] for tier in sorted(members, key=rank)]
    points = np.zeros((len(tiers), 2))
    for depth, row in enumerate(rows):
        points[row, 0] = (np.arange(len(row)) + 0.5) / len(row)
        points[row, 1] = depth / (len(rows) - 1)
    for row in (rows[::-1] + rows) * 2:
        order = np.argsort(_neighbour_means(graph, points)[row, 0], kind="stable")
        points[row[order], 0] = np.sort(points[row, 0])
    return points


def _by_distance(graph: csr_array) -> Points:
    """Scaling from a few pivots (linear time), refined by stress majorization when small."""
    count = graph.shape[0]
    pivots = np.unique(np.linspace(0, count - 1, PIVOTS).astype(int))
    squares = _distances(graph, pivots).T ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    axes, spans, _ = np.linalg.svd(centred, full_matrices=False)
    points: Points = axes[:, :2] * np.sqrt(spans[:2])
    if count > MAX_NODES_TO_REFINE:
        return points
    points += np.random.default_rng(0).normal(0, 1e-3, points.shape)
    return _reduce_stress(points, _distances(graph, np.arange(count)))


def _distances(graph: csr_array, sources: NDArray[np.int64]) -> Points:
    """Shortest distances; separate parts of the network count as a little further than any."""
    distances: Points = shortest_path(graph, method="D", indices=sources)
    apart = np.isinf(distances)
    distances[apart] = distances[~apart].max() + 1
    return distances


def _reduce_stress(points: Points, wanted: Points) -> Points:
    inverse = np.divide(1, wanted, out=np.zeros_like(wanted), where=wanted > 0)
    weights = inverse**2
    total_weights = weights.sum(axis=1)[:, None]
    push = np.empty_like(wanted)  # reused, as making a new one takes longer than filling it
    for _ in range(80):
        np.divide(inverse, np.maximum(cdist(points, points, out=push), 1e-9, out=push), out=push)
        pulled = weights @ points - push @ points
        before, points = points, (pulled + push.sum(axis=1)[:, None] * points) / total_weights
        if np.abs(points - before).mean() < SETTLED * np.ptp(points):
            break
    return points


def _evened(points: Points) -> Points:
    """Widens the dense middle at the cost of far outliers, and keeps the order along each axis."""
    ranks = points.argsort(axis=0).argsort(axis=0).astype(float)
    evened: Points = 0.35 * _fit(points) + 0.65 * _fit(ranks)
    return evened if len(points) > MAX_NODES_AS_THEY_LIE else points


def _spread(points: Points) -> Points:
    """Fit into the unit square, and push apart nodes that would hide each other."""
    room = min(0.06, 0.7 / math.sqrt(len(points)))
    points = _fit(points) + np.random.default_rng(0).normal(0, room / 100, points.shape)
    for _ in range(30):
        distances, nearest = KDTree(points).query(points, k=[2])
        away = (points - points[nearest[:, 0]]) / np.maximum(distances, 1e-12)
        points = points + away * np.maximum(room - distances, 0) / 2
    return _fit(points)


def _fit(points: Points) -> Points:
    fitted: Points = (points - points.min(axis=0)) / (np.ptp(points, axis=0).max() or 1)
    return fitted
