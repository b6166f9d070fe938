"""Whether a request has any plan, asked of subsolvers in turn, the cheapest first."""

import math
import time
from typing import Literal, NamedTuple

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.model.solution import Solution
from app.solver.board import Board
from app.solver.exact import model_size
from app.solver.parameters import Exact
from app.solver.stage import Stage
from app.solver.subsolver import Lineup, Task, run_in_order


class Deciders(NamedTuple):
    checks: Lineup
    quick: Lineup
    relaxations: Lineup
    exact: Lineup

    def any_plan(self, problem: Problem, seconds: float) -> Solution | Literal[False] | None:
        """A plan; False if there is none, and None if that is not settled in the time."""
        deadline, limits = time.monotonic() + seconds, problem.limits
        # A relaxation is strongest on its own objective, so it gets one that is limited.
        limited = UTILIZATION if UTILIZATION in limits else next(iter(limits), UTILIZATION)
        # As a rule no demand is optional, so the first plan has the least unserved priority.
        questions = [(UNSERVED, self.checks), (UNSERVED, self.exact)]
        if model_size(problem) > Exact.small_model:
            questions[1:1] = [(UNSERVED, self.quick), (limited, self.relaxations)]
        for objective, lineup in questions:
            board = Board.aside(problem, Stage(objective, limits, deadline))
            run_in_order(lineup, Task(board))
            if best := board.best():
                return best.solution
            if board.bound() == math.inf:
                return False
        return None
