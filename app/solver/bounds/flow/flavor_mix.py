"""How many instances of each kind there are, wherever they run."""

import math

import numpy as np

from app.model.arrays import Floats
from app.solver.bounds.flow.graphs import if_of_use
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, Options, ProgramBuilder, branch_and_bound
from app.solver.subsolver import Task


def flavor_mix(task: Task, seconds: float) -> None:
    task.post(least_mix(task.counting, task.counting.prices(task.stage.objective), seconds))


def flavor_mix_estimate(task: Task) -> float:
    has_choice = any(len(kinds) > 1 for kinds in task.tables.kinds_of)
    return if_of_use(task) if has_choice else math.inf


def least_mix(counting: InstanceCounts, prices: Floats, seconds: float) -> float:
    """The least price of whole numbers of instances that meet all the rows."""
    builder = ProgramBuilder()
    rows = counting.mix_rows
    if not rows:
        return 0.0
    enough = np.max([least / np.where(each > 0, each, np.inf) for each, least in rows], axis=0)
    counts = builder.columns(
        np.where([bool(n) for n in counting.problem.hosts], np.ceil(enough), 0)
    )
    for weights, least in rows:
        builder.rows(-least, Entries(0, counts, -weights))
    program = builder.program(prices)
    return branch_and_bound(program, Options(seconds), counting.least_price(prices)).bound
