"""Running one relaxation on its own."""

import math
import time

from app.plan.evaluate import evaluate
from app.plan.problem import Problem
from app.solver.relax.counting import Census
from app.solver.relax.proof import Proof
from app.solver.relax.tables import Tables
from app.solver.relax.workload import Workload
from app.solver.stage import Incumbent, Stage


class Notepad:
    """A board on which a plan of some value is said to be known."""

    def __init__(self, problem, stage, known=math.inf):
        self.problem, self.stage = problem, stage
        self.incumbent = Incumbent(None, known) if known < math.inf else None
        self.highest = 0.0

    def best(self):
        return self.incumbent

    def bound(self):
        return self.highest

    def offer_plan(self, solution):
        figures = evaluate(self.problem, solution)
        valid = not figures.violations and self.stage.admits(figures.metrics)
        value = figures.metrics.get(self.stage.objective, 0.0)
        if valid and (self.incumbent is None or value < self.incumbent.value):
            self.incumbent = Incumbent(solution, value)
        return valid

    def offer_bound(self, bound):
        assert not math.isnan(bound)
        self.highest = max(self.highest, bound)

    def enter_phase(self, name):
        pass


def proof_for(request, objective, caps=None, known=math.inf, seconds=120):
    problem = Problem(request)
    stage = Stage(objective, caps or {}, time.monotonic() + seconds)
    return Proof(Census(Workload(Tables(problem), stage)), Notepad(problem, stage, known))
