"""A random carrier map: a meshed backbone of hosting sites, with access routers around them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]

_SOUTH_WEST, _NORTH_EAST = (30.0, -120.0), (48.0, -75.0)
_KM_PER_DEGREE = (111.0, 86.0)  # of latitude and of longitude, in the middle of that box
_KM_PER_MS = 200
_NODES_PER_SITE = 5
_ZONES = ("west", "mountain", "central", "east")


@dataclass(frozen=True)
class CarrierMap:
    """Nodes are numbered from 0, the sites first."""

    sites: int
    positions: Floats  # a row (latitude, longitude) per node
    ends: Indices  # a row per link
    latencies_ms: Floats

    def zone(self, node: int) -> str:
        """One of four bands of longitude, which hold equally many sites."""
        sites_to_the_west = np.sum(self.positions[: self.sites, 1] < self.positions[node, 1])
        return _ZONES[min(int(sites_to_the_west), self.sites - 1) * len(_ZONES) // self.sites]

    @cached_property
    def trees(self) -> tuple[Floats, Indices]:
        """By site and node: the least latency between them, and the node's next hop to the site."""
        # Imported here to keep scipy out of the start-up of the API and the command line.
        from scipy.sparse import coo_array, csgraph

        size = len(self.positions)
        graph = coo_array((self.latencies_ms, tuple(self.ends.T)), shape=(size, size))
        latency, next_hop = csgraph.dijkstra(
            graph.tocsr(), directed=False, indices=np.arange(self.sites), return_predecessors=True
        )
        return latency, next_hop


def random_map(nodes: int, rng: np.random.Generator, least_uplinks: int = 1) -> CarrierMap:
    """A connected map with about three links per node, on which one node in five is a site."""
    sites = max(1, nodes // _NODES_PER_SITE)
    backbone = rng.uniform(_SOUTH_WEST, _NORTH_EAST, size=(sites, 2))
    homes = backbone[rng.integers(sites, size=nodes - sites)]
    positions = np.vstack([backbone, homes + rng.normal(scale=0.8, size=homes.shape)]).round(3)
    points_km = positions * _KM_PER_DEGREE
    pairs = [*_backbone_links(points_km[:sites], rng)]
    pairs += _access_links(points_km, sites, least_uplinks, rng)
    ends = np.array(sorted({(min(pair), max(pair)) for pair in pairs}))
    lengths_km = np.linalg.norm(points_km[ends[:, 0]] - points_km[ends[:, 1]], axis=1)
    return CarrierMap(sites, positions, ends, (0.5 + lengths_km / _KM_PER_MS).round(1))


def _backbone_links(points_km: Floats, rng: np.random.Generator) -> Iterator[tuple[int, int]]:
    """Each site joins its nearest earlier ones, and two random ones: early sites become hubs."""
    for site in range(1, len(points_km)):
        others = (*_nearest(points_km[:site], points_km[site], 3), *rng.integers(site, size=2))
        yield from ((site, int(other)) for other in others)


def _access_links(
    points_km: Floats, sites: int, least_uplinks: int, rng: np.random.Generator
) -> Iterator[tuple[int, int]]:
    for node in range(sites, len(points_km)):
        uplinks = int(rng.choice([1, 2, 3, 4], p=[0.12, 0.38, 0.3, 0.2]))
        for site in _nearest(points_km[:sites], points_km[node], max(uplinks, least_uplinks)):
            yield node, int(site)


def _nearest(points: Floats, origin: Floats, count: int) -> Indices:
    return np.argsort(np.linalg.norm(points - origin, axis=1), kind="stable")[:count]
