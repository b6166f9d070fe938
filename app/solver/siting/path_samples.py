"""A sample of each demand's paths through an acyclic layered graph."""

import numpy as np

from app.model.arrays import NONE, Floats, Ints
from app.model.layered_graph import LayeredGraph
from app.solver.parameters import Pooling


def sample_paths(graph: LayeredGraph, weights: Floats, random: np.random.Generator) -> Ints:
    """The distinct paths of many random walks for each demand, which take edges by weight.

    It has a row of edges for each path, filled up with NONE. A demand's rows are together.
    """
    order = np.argsort(graph.edges["tail"], kind="stable")
    firsts = graph.edges["tail"][order].searchsorted(np.arange(graph.size + 1))
    sums = np.append(0.0, np.cumsum(weights[order]))
    states, walks = np.repeat(graph.starts, Pooling.walks), []
    while (goes_on := firsts[states + 1] > firsts[states]).any():
        first, end = firsts[states], firsts[states + 1]
        drawn = sums.searchsorted(random.uniform(sums[first], sums[end]), side="right") - 1
        edges = np.where(goes_on, order[np.minimum(drawn, end - 1)], NONE)
        states = np.where(goes_on, graph.edges["head"][edges], states)
        walks.append(edges)
    paths = np.column_stack(walks)
    fingerprints = random.integers(2**62, size=len(weights))[paths].sum(axis=1)
    return paths[np.sort(np.unique(fingerprints, return_index=True)[1])]
