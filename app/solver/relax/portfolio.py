"""Chooses the relaxations that suit a stage, and runs them cheapest first."""

from app.plan.problem import Problem
from app.solver.relax.counting import Census
from app.solver.relax.quick import counting_bound
from app.solver.relax.tables import Tables
from app.solver.relax.workload import Workload
from app.solver.stage import Board, Stage


def prove(problem: Problem, stage: Stage, board: Board) -> None:
    """Posts ever better bounds, and returns when it has nothing more to gain."""
    board.offer_bound(counting_bound(Census(Workload(Tables(problem), stage))))
