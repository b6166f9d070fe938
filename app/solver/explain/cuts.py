"""Conflicts by a cut: more traffic must leave a set of nodes than its links can carry."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from app.model.network import Commodity
from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.schema.faults import listing
from app.schema.result import Finding
from app.solver.bounds.counting.single_demand import LEAST_SHARE, Vector, arc_rooms
from app.solver.explain.members import condensed, demand_member, link_member, utilization_limit

Side = NDArray[np.bool_]
"""By node: whether it is on the side that the traffic leaves."""

MAX_MINIMUM_CUTS = 16
# The flow algorithm counts in 32 bits. Its cuts are only candidates, so rounding does no harm.
FLOW_UNITS = 1e9


def cut_conflict(
    problem: Problem, demands: Sequence[Commodity], suspects: Sequence[Commodity]
) -> list[Finding]:
    """Tries every single node, and the narrowest cuts between the ends of some suspects."""
    rooms = arc_rooms(problem)
    if len(rooms) and rooms.min() < 0:
        link = problem.arcs[int(rooms.argmin())].link
        return [link_member(problem, link), *utilization_limit(problem)]
    demands = [demand for demand in demands if demand.source != demand.target]
    arcs = _Pairs([(arc.tail, arc.head) for arc in problem.arcs], rooms)
    rates = LEAST_SHARE * np.array([each.bandwidth * min(each.chain.factors) for each in demands])
    traffic = _Pairs([(demand.source, demand.target) for demand in demands], rates)
    count = len(problem.nodes)
    for side in (*_overloaded_nodes(count, arcs, traffic), *_minimum_cuts(count, arcs, suspects)):
        across = sorted(traffic.leaving(side), key=lambda index: -rates[index])
        sums = np.cumsum(rates[across])
        if across and sums[-1] > (room := rooms[arcs.leaving(side)].sum()):
            enough = across[: int(np.searchsorted(sums, room, side="right")) + 1]
            return _findings(problem, side, arcs.leaving(side), [demands[i] for i in enough])
    return []


class _Pairs:
    """Amounts between ordered pairs of nodes: the room on arcs, or the rates of demands."""

    def __init__(self, ends: list[tuple[int, int]], amounts: Vector) -> None:
        self.ends = np.array(ends, np.int32).reshape(-1, 2).T
        self.amounts = amounts

    def leaving(self, side: Side) -> list[int]:
        indices: list[int] = np.flatnonzero(side[self.ends[0]] & ~side[self.ends[1]]).tolist()
        return indices

    def by_node(self, end: int, count: int) -> NDArray[np.number]:
        return np.bincount(self.ends[end], self.amounts, count)


def _overloaded_nodes(count: int, arcs: _Pairs, traffic: _Pairs) -> Iterator[Side]:
    for end in (0, 1):
        excess = traffic.by_node(end, count) - arcs.by_node(end, count)
        if excess.max() > 0:
            alone = np.arange(count) == excess.argmax()
            yield ~alone if end else alone


def _minimum_cuts(count: int, arcs: _Pairs, suspects: Sequence[Commodity]) -> Iterator[Side]:
    """For each pair of ends, the minimum cuts nearest to the source and to the target."""
    largest = sorted(suspects, key=lambda demand: -demand.bandwidth)
    pairs = dict.fromkeys((d.source, d.target) for d in largest if d.source != d.target)
    # A few immense links must not round all the others down to nothing.
    widths = np.minimum(arcs.amounts, 1e4 * np.median(arcs.amounts) if len(arcs.amounts) else 0)
    units = (widths * (FLOW_UNITS / (widths.sum() or 1))).astype(np.int32)
    graph = csr_array((units, arcs.ends), (count, count))
    for source, target in list(pairs)[:MAX_MINIMUM_CUTS]:
        residual = graph - maximum_flow(graph, source, target).flow > 0
        yield _reachable(residual, source)
        yield ~_reachable(residual.T, target)


def _reachable(graph: csr_array, start: int) -> Side:
    side = np.zeros(graph.shape[0], bool)
    side[breadth_first_order(graph, start, return_predecessors=False)] = True
    return side


def _findings(
    problem: Problem, side: Side, arcs: list[int], demands: list[Commodity]
) -> list[Finding]:
    outward = 2 * side.sum() <= len(side)
    names = [problem.nodes[node].id for node in np.flatnonzero(side if outward else ~side)]
    share = min(1.0, problem.limits.get(UTILIZATION, 1.0))
    room = sum(problem.arcs[arc].capacity * share - problem.arcs[arc].reserved for arc in arcs)
    rate = sum(demand.bandwidth * min(demand.chain.factors) for demand in demands)
    detail = (
        f"at least {rate:g} Mbit/s must {'leave' if outward else 'reach'} {listing(names)},"
        f" over links that have room for {room:g}"
    )
    members = [demand_member(problem, demand) for demand in demands]
    members += [link_member(problem, problem.arcs[arc].link) for arc in arcs]
    cut = Finding(kind="cut", subject=names[0], detail=detail)
    return [cut, *condensed(members), *utilization_limit(problem)]
