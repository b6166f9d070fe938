"""A bound on utilization from a price on each arc, for more demands than a layered graph holds.

At any prices, the traffic's cheapest routes cost no more than the capacity that it takes up. Good
prices come from a linear program in which all demands with one source share a flow.
"""

import time

import numpy as np

from app.model.arrays import Floats
from app.model.tolerance import ROUNDING
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.task import BoundingTask
from app.solver.engines import DualPrices, Entries, Program, ProgramBuilder

_MOST_COLUMNS = 300_000
_FIRST_SLICE_S = 0.2


def post_priced_bounds(task: BoundingTask, seconds: float) -> None:
    tables, end = task.tables, time.monotonic() + seconds
    if len(np.unique(tables.source)) * len(tables.tail) > _MOST_COLUMNS:
        return
    program = _flows_by_source(task.requirements)
    solver, turn = DualPrices(program), _FIRST_SLICE_S
    while not (task.over or solver.finished) and (left := end - time.monotonic()) > 0:
        prices = solver.refine(min(turn, left))[~program.equal]
        if len(prices) == len(tables.tail):
            task.post(priced_bound(task.requirements, prices / tables.capacity))
        turn *= 1.5


def priced_bound(requirements: Requirements, prices: Floats) -> float:
    """`prices` are for one Mbit/s on each arc."""
    tables = requirements.tables
    routes = requirements.least_total(tables.shortest_routes(prices, by_rate=True))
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
