"""A bound on utilization from a price on each arc, for more demands than a layered graph holds.

At any prices, the traffic's cheapest routes cost no more than the capacity that it takes up. Good
prices come from a linear program in which all demands with one source share a flow.
"""

import math

import numpy as np

from app.model.arrays import Floats
from app.model.tolerance import ROUNDING
from app.solver.bounds.flow.graphs import if_large
from app.solver.bounds.flow.solving import raise_prices
from app.solver.counting.requirements import Requirements
from app.solver.engines import Entries, Program, ProgramBuilder
from app.solver.parameters import Flows
from app.solver.subsolver import Task


def arc_prices(task: Task, seconds: float) -> None:
    program = _flows_by_source(task.requirements)

    def bound_at(prices: Floats) -> float:
        on_arcs, capacity = prices[~program.equal], task.tables.capacity
        is_whole = len(on_arcs) == len(capacity)
        return priced_bound(task.requirements, on_arcs / capacity) if is_whole else 0.0

    raise_prices(task, program, bound_at, Flows.first_slice_s, seconds)


def arc_prices_estimate(task: Task) -> float:
    tables = task.tables
    fits = len(np.unique(tables.source)) * len(tables.tail) <= Flows.most_source_columns
    suits = fits and not np.isfinite(tables.latency_limit).all()
    return if_large(task) if suits else math.inf


def priced_bound(requirements: Requirements, prices: Floats) -> float:
    """`prices` are for one Mbit/s on each arc."""
    tables = requirements.tables
    routes = requirements.least_total(tables.shortest_routes(prices, tables.bandwidth))
    capacity = float(prices @ tables.capacity)
    return (routes + float(prices @ tables.reserved)) / capacity * (1 - ROUNDING) if capacity else 0


def _flows_by_source(requirements: Requirements) -> Program:
    """Leaves out chains and open ends. Its inequalities are the arcs, in order."""
    tables, builder = requirements.tables, ProgramBuilder()
    has_fixed_ends = np.maximum(tables.source, tables.target) < tables.node_count
    demands = np.flatnonzero(requirements.required & has_fixed_ends)
    sources, flow_of = np.unique(tables.source[demands], return_inverse=True)
    unit = float(np.median(tables.capacity))
    supply = np.zeros((len(sources), tables.node_count))
    np.add.at(supply, (flow_of, tables.source[demands]), tables.least_rate[demands] / unit)
    np.add.at(supply, (flow_of, tables.target[demands]), -tables.least_rate[demands] / unit)
    arcs = np.arange(len(tables.tail))
    most = np.repeat(supply.max(axis=1, initial=0.0), len(arcs))
    flows = builder.columns(most, integer=False).reshape(len(sources), len(arcs))
    [peak] = builder.columns([2.0], integer=False)
    rows = tables.node_count * np.arange(len(sources))[:, None]
    leaving, entering = Entries(rows + tables.tail, flows), Entries(rows + tables.head, flows, -1.0)
    builder.rows(supply.ravel(), leaving, entering, equal=True)
    # The builder drops a row that cannot bind, and this column lets each of them.
    [spare] = builder.columns([2.0], integer=False)
    loads = (
        Entries(arcs, flows, unit / tables.capacity),
        Entries(arcs, spare),
        Entries(arcs, peak, -1.0),
    )
    builder.rows(-tables.reserved / tables.capacity, *loads)
    return builder.program(builder.dense([(int(peak), 1.0)]))
