"""Shortest distances over the arcs of a network."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from app.model.arrays import Floats, Ints

CHUNK = 1 << 18
"""The entries of a temporary table."""


class Digraph:
    """A directed graph, whose arcs may be parallel and of length 0."""

    def __init__(self, size: int, tails: Ints, heads: Ints, lengths: Floats) -> None:
        order = np.argsort(lengths, kind="stable")
        _, first = np.unique((tails * size + heads)[order], return_index=True)
        kept = order[first]
        self._matrix = csr_array((lengths[kept], (tails[kept], heads[kept])), shape=(size, size))

    @cached_property
    def _reversed(self) -> csr_array:
        return self._matrix.T.tocsr()

    def outward(self, origins: Ints | int, nearest: bool = False) -> Floats:
        """The distance to every node: by origin, or else from the nearest of them."""
        return np.asarray(dijkstra(self._matrix, indices=origins, min_only=nearest))

    def inward(self, destinations: Ints | int, nearest: bool = False) -> Floats:
        """The distance from every node: by destination, or else to the nearest of them."""
        return np.asarray(dijkstra(self._reversed, indices=destinations, min_only=nearest))

    def paths(self, origins: Ints, destinations: Ints) -> Iterator[list[int]]:
        """The nodes on the way to each destination, from the nearest origin."""
        _, previous, _ = dijkstra(
            self._matrix, indices=origins, min_only=True, return_predecessors=True
        )
        for destination in destinations.tolist():
            nodes = [destination]
            while previous[nodes[-1]] >= 0:
                nodes.append(int(previous[nodes[-1]]))
            yield nodes[::-1]

    def between(self, origins: Ints, destinations: Ints) -> Floats:
        """The distances by origin and destination, searched from whichever are fewer."""
        if len(origins) <= len(destinations):
            return self._in_chunks(self.outward, origins, destinations)
        return np.ascontiguousarray(self._in_chunks(self.inward, destinations, origins).T)

    def _in_chunks(self, search: Callable[[Ints], Floats], starts: Ints, kept: Ints) -> Floats:
        """A search gives the distance to every vertex, which may be far more than are wanted."""
        distances, rows = np.empty((len(starts), len(kept))), 1 + CHUNK // self._matrix.shape[0]
        for first in range(0, len(starts), rows):
            distances[first : first + rows] = search(starts[first : first + rows])[:, kept]
        return distances
