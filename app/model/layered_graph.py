"""The layered graph: each route of a demand is a path through copies of the network."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from app.model.arrays import NONE, Floats, Ints, Mask
from app.model.distances import Digraph
from app.model.objectives import UNSERVED

ROUTE_METRICS = ("latency", "hops", "cost")
_INDICES = ("demand", "tail", "head", "node", "arc", "step", "kind", "stays_for", "layer")
_FIGURES = ("rate", "reply", "share", "most_latency", "jitter")
_EDGE = np.dtype(
    [(name, np.intp) for name in _INDICES]
    + [(name, np.float64) for name in (*_FIGURES, *ROUTE_METRICS, UNSERVED)]
)

Edges = NDArray[Any]
"""An edge leads from state `tail` to state `head`, which is at `node`, and adds to each metric.

It crosses an `arc`, whose opposite carries its `reply`; or passes a `step` (an index into the
tables) on an instance of a `kind`, of which it takes a `share` for at most `most_latency`; or
stands for a whole path; or leads from the start to a source, or from an open target to the end; or
leaves its demand out, at the priority in `unserved_priority`, whatever its rank.
A path that only stays on a node between two steps has the second in `stays_for`.
"""


def make_edges(count: int, **fields: ArrayLike) -> Edges:
    edges = np.zeros(count, dtype=_EDGE)
    for name, values in (dict.fromkeys(_INDICES, NONE) | fields).items():
        edges[name] = values
    return edges


@dataclass(frozen=True)
class LayeredGraph:
    """Each of `demands` takes a path from its state in `starts` to its state in `ends`."""

    demands: Ints
    starts: Ints
    ends: Ints
    edges: Edges
    has_steps: bool = True
    """False once the steps have been merged into longer edges."""

    @property
    def size(self) -> int:
        """The number of states, once they are `compact`."""
        states = (self.starts, self.ends, self.edges["tail"], self.edges["head"])
        return 1 + max(int(part.max(initial=0)) for part in states)

    def compact(self, kept: Mask | slice = slice(None)) -> "LayeredGraph":
        """The graph with only these edges, and its states numbered from 0 without gaps."""
        edges = self.edges[kept].copy()
        parts = [self.starts, self.ends, edges["tail"], edges["head"]]
        _, numbers = np.unique(np.concatenate(parts), return_inverse=True)
        cuts = np.cumsum([len(part) for part in parts[:-1]])
        starts, ends, edges["tail"], edges["head"] = np.split(numbers, cuts)
        return replace(self, starts=starts, ends=ends, edges=edges)

    def digraph(self, edges: Ints | slice, lengths: Floats) -> Digraph:
        return Digraph(self.size, self.edges["tail"][edges], self.edges["head"][edges], lengths)

    def shortest(self, lengths: Floats) -> tuple[Floats, Floats]:
        """The length of the shortest path: of each demand, and of those through each edge."""
        tails, heads = self.edges["tail"], self.edges["head"]
        graph = self.digraph(slice(None), lengths)
        before, after = (
            graph.outward(self.starts, nearest=True),
            graph.inward(self.ends, nearest=True),
        )
        return before[self.ends], before[tails] + lengths + after[heads]

    @cached_property
    def position(self) -> Ints:
        """By edge: the position of its demand in `demands`, which are sorted."""
        return np.searchsorted(self.demands, self.edges["demand"])
