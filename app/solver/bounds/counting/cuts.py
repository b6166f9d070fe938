"""Commodity over capacity, on the arcs out of and into each node."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from app.model.arrays import Floats, Ints, members
from app.model.chains import Chain
from app.model.tables import Tables
from app.plan.figures import measure
from app.solver.bounds.counting.requirements import Requirements


class Cut(NamedTuple):
    """Arcs, and the demands that must cross one of them at no less than these rates."""

    arcs: Ints
    demands: Ints
    rates: Floats


def node_cuts(tables: Tables, outward: bool) -> Iterator[Cut]:
    """No demand is in two of them."""
    ends, arc_ends = (tables.source, tables.tail) if outward else (tables.target, tables.head)
    offered = [frozenset(np.flatnonzero(column).tolist()) for column in tables.can_host.T]
    least_factor = cache(_least_factor)
    factors = [
        least_factor(demand.chain, offered[node], outward)
        for demand, node in zip(tables.problem.demands, ends.tolist(), strict=True)
    ]
    rates = np.where(tables.source != tables.target, tables.bandwidth * factors, 0.0)
    nodes = tables.node_count
    for arcs, demands in zip(members(arc_ends, nodes), members(ends, nodes), strict=True):
        if len(arcs) and len(demands):
            yield Cut(arcs, demands, rates[demands])


def _least_factor(chain: Chain, offered: frozenset[int], outward: bool) -> float:
    """Over the layers in which a demand can leave its source, or reach its target."""
    elsewhere = sum(1 << step for step, vnf in enumerate(chain.vnfs) if vnf not in offered)
    return min(
        factor
        for factor, done in zip(chain.factors, chain.done, strict=True)
        if done & elsewhere == (0 if outward else elsewhere)
    )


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
