"""The subsolvers that post what counting gives."""

import math

from app.solver.counting.bound import bound_from, counting_bound
from app.solver.counting.changes import least_changes
from app.solver.subsolver import Task


def counting(task: Task, seconds: float) -> None:
    task.board.offer_bound(counting_bound(task.problem, task.stage))


def if_there_is_a_plan(task: Task) -> float:
    return 0.0 if task.board.best() else math.inf


def distances(task: Task, seconds: float) -> None:
    """Counts again, with the distances that were too slow to wait for."""
    task.board.offer_bound(bound_from(task.counting))


def distances_estimate(task: Task) -> float:
    return 0.0 if task.problem.quick_tables.hurried else math.inf


def removals(task: Task, seconds: float) -> None:
    task.post(least_changes(task.counting, seconds))
