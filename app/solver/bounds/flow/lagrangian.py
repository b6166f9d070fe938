"""The Lagrangian bound of the flow relaxation, which holds for any prices of its rows."""

import math

import numpy as np

from app.model.arrays import NONE, Floats, max_by, sum_by
from app.model.layered_graph import LayeredGraph
from app.model.objectives import UNSERVED
from app.model.tolerance import ROUNDING
from app.solver.bounds.flow.model import FlowModel
from app.solver.engines import Program

_PRODUCT_NOISE = 1e-14


def lagrangian_bound(model: FlowModel, prices: Floats) -> tuple[float, Floats]:
    """Returns the bound, and for each column a bound on the solutions that use it.

    With all rows but flow conservation priced, each demand takes its cheapest path.
    """
    program, graph = model.program, model.graph
    prices = np.where(program.equal, 0.0, np.minimum(prices, _highest_prices(program)))
    costs = program.costs + prices @ program.matrix
    count = len(graph.edges)
    lengths, added = _without_rebates(graph, costs[:count])
    routes, through = graph.shortest(lengths)
    if np.isinf(routes).any():
        return math.inf, np.full(len(costs), math.inf)
    gains = np.minimum(costs[count:], 0.0) * program.upper[count:]
    terms = np.concatenate([routes, gains, -prices * program.limits, [program.offset, -added]])
    noise = _PRODUCT_NOISE * (prices @ abs(program.matrix)) @ program.upper
    bound = float(terms.sum() - ROUNDING * np.abs(terms).sum() - noise)
    extra = np.concatenate([through - routes[graph.position], np.maximum(costs[count:], 0.0)])
    # A column that is not an integer may be used just a little.
    return bound, bound + np.where(program.integer, extra * (1 - ROUNDING), 0.0)


def _highest_prices(program: Program) -> Floats:
    """By row: what it costs to loosen it with a real column that is in no other row."""
    entries = program.matrix.tocoo()
    alone = np.bincount(entries.col, minlength=len(program.costs)) == 1
    slack = (alone & ~program.integer)[entries.col] & (entries.data < 0)
    prices = np.full(len(program.limits), np.inf)
    prices[entries.row[slack]] = program.costs[entries.col[slack]] / -entries.data[slack]
    return prices


def _without_rebates(graph: LayeredGraph, costs: Floats) -> tuple[Floats, float]:
    """Raises the costs of each step and start until none is negative, and tells what that adds."""
    edges, position = graph.edges, graph.position
    visits = np.flatnonzero(edges["step"] != NONE)
    _, first, steps = np.unique(edges["step"][visits], return_index=True, return_inverse=True)
    raised = max_by(steps, -costs[visits], len(first))
    by_demand = sum_by(position[visits[first]], raised, len(graph.demands))
    lengths = costs + np.where(edges[UNSERVED] > 0, by_demand[position], 0.0)
    lengths[visits] += raised[steps]
    first = np.flatnonzero(edges["tail"] == graph.starts[position])
    at_start = max_by(position[first], -lengths[first], len(graph.demands))
    lengths[first] += at_start[position[first]]
    return lengths, float(raised.sum() + at_start.sum())
