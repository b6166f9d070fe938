"""Bounds from cuts: the traffic that must cross a set of arcs, over their capacity."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from app.model.arrays import Floats, Ints, Mask, members
from app.model.chains import Chain
from app.model.loads import layer_rate
from app.model.tables import Tables
from app.plan.figures import measure
from app.solver.counting.requirements import Requirements
from app.solver.parameters import Counting

# The flow algorithm counts in 32 bits. Its cuts are only candidates, so rounding does no harm.
_FLOW_UNITS = 1e9


class Cut(NamedTuple):
    """Arcs, and the demands that must cross one of them at no less than these rates."""

    arcs: Ints
    demands: Ints
    rates: Floats


def node_cuts(tables: Tables, outward: bool) -> Iterator[Cut]:
    """The arcs out of each node, or those into it. No demand is in two of these cuts."""
    ends, arc_ends = (tables.source, tables.tail) if outward else (tables.target, tables.head)
    offered = [frozenset(np.flatnonzero(column).tolist()) for column in tables.can_host.T]
    layer_at = cache(_layer_of_least_rate)
    least = [
        layer_rate(demand, layer_at(demand.chain, offered[node], outward))
        if node < len(offered)
        else 0.0
        for demand, node in zip(tables.problem.demands, ends.tolist(), strict=True)
    ]
    rates = np.where(tables.must_travel, least, 0.0)
    nodes = tables.node_count
    for arcs, demands in zip(members(arc_ends, nodes), members(ends, nodes), strict=True):
        if len(arcs) and len(demands):
            yield Cut(arcs, demands, rates[demands])


def _layer_of_least_rate(chain: Chain, offered: frozenset[int], outward: bool) -> int:
    """Of the layers in which a demand can leave its source, or reach its target."""
    elsewhere = sum(1 << step for step, vnf in enumerate(chain.vnfs) if vnf not in offered)
    passed = 0 if outward else elsewhere
    layers = [layer for layer, done in enumerate(chain.done) if done & elsewhere == passed]
    return min(layers, key=chain.factors.__getitem__)


def least_utilization(requirements: Requirements) -> float:
    tables = requirements.tables
    least = float(((tables.reserved + _locked_loads(tables)) / tables.capacity).max(initial=0.0))
    for outward in (True, False):
        for cut in node_cuts(tables, outward):
            least = max(least, cut_utilization(requirements, cut))
    return least


def _locked_loads(tables: Tables) -> Floats:
    problem = tables.problem
    flows = [
        flow for flow in problem.current.flows if flow.demand in problem.current.locked_demands
    ]
    if not flows:
        return np.zeros(len(problem.arcs))
    return np.array(measure(problem, problem.running._replace(flows=flows)).arc_loads)


def cut_utilization(requirements: Requirements, cut: Cut) -> float:
    tables = requirements.tables
    capacity, reserved = tables.capacity[cut.arcs], tables.reserved[cut.arcs]
    spread = (requirements.least_total(cut.rates, cut.demands) + reserved.sum()) / capacity.sum()
    whole = cut.rates[requirements.required[cut.demands] & ~tables.multipath[cut.demands]]
    # Of the j * arcs + 1 largest demands, j + 1 share an arc.
    sums = np.concatenate([[0.0], np.cumsum(np.sort(whole)[::-1])])
    ends = np.arange(1, len(sums), len(cut.arcs))
    together = (sums[ends] - sums[ends - 1 - np.arange(len(ends))]).max(initial=0.0)
    return float(max(spread, ((together + reserved) / capacity).min()))


def overloaded_cut(requirements: Requirements) -> tuple[Mask, Cut] | None:
    """A set of nodes, and the fewest demands that cannot all leave it, if one is found."""
    for side, cut in _candidate_cuts(requirements):
        rates = np.where(requirements.required[cut.demands], cut.rates, 0.0)
        order = np.argsort(-rates, kind="stable")
        fitting = (np.cumsum(rates[order]) <= requirements.arc_room[cut.arcs].sum()).sum()
        if fitting < len(order):
            enough = order[: fitting + 1]
            return side, Cut(cut.arcs, cut.demands[enough], rates[enough])
    return None


def _candidate_cuts(requirements: Requirements) -> Iterator[tuple[Mask, Cut]]:
    """Every single node; then the minimum cuts nearest to either end of the largest demands."""
    tables, nodes = requirements.tables, np.arange(requirements.tables.node_count)
    for cut in node_cuts(tables, outward=True):
        yield nodes == tables.tail[cut.arcs[0]], cut
    for cut in node_cuts(tables, outward=False):
        yield nodes != tables.head[cut.arcs[0]], cut
    has_fixed_ends = np.maximum(tables.source, tables.target) < len(nodes)
    demands = np.flatnonzero(requirements.required & tables.must_travel & has_fixed_ends)
    if not (len(demands) and len(tables.tail)):
        return
    # A few immense links must not round all the others down to nothing.
    widths = np.minimum(requirements.arc_room, 1e4 * np.median(requirements.arc_room))
    units = (widths * (_FLOW_UNITS / (widths.sum() or 1))).astype(np.int32)
    ends = tables.tail.astype(np.int32), tables.head.astype(np.int32)
    graph = csr_array((units, ends), (len(nodes), len(nodes)))
    largest = demands[np.argsort(-tables.bandwidth[demands], kind="stable")]
    pairs = zip(tables.source[largest].tolist(), tables.target[largest].tolist(), strict=True)
    for source, target in list(dict.fromkeys(pairs))[: Counting.minimum_cuts]:
        residual = graph - maximum_flow(graph, source, target).flow > 0
        near_source = np.isin(nodes, breadth_first_order(residual, source)[0])
        near_target = np.isin(nodes, breadth_first_order(residual.T, target)[0])
        for side in (near_source, ~near_target):
            inside, outside = tables.ends_within(side), tables.ends_within(~side)
            across = np.flatnonzero(inside[tables.source] & outside[tables.target])
            yield side, Cut(tables.arcs_leaving(side), across, tables.least_rate[across])
