import math

from app.model.problem import Problem
from app.plan.evaluate import evaluate
from app.solver.board import Board
from app.solver.engines import Options, optimize
from app.solver.exact import solve_exact
from app.solver.exact.model import Model
from app.solver.exact.plans import as_hint, read_plan
from app.solver.exact.scope import Scope
from app.solver.exact.slots import SlotWidth
from app.solver.stage import Stage
from tests.oracle import BASE, REFINEMENTS, random_request


def test_a_hint_is_a_solution_of_the_model_and_reads_back_as_the_same_routes():
    plans = 0
    for seed in range(15):
        problem = Problem(random_request(seed, BASE | REFINEMENTS))
        stage = Stage("latency", problem.limits, 1e12)
        board = Board.aside(problem, stage)
        solve_exact(board)
        if board.bound() == math.inf:
            continue
        plans += 1
        model = Model(problem, Scope(stage), SlotWidth())
        options = Options(60, fixed=as_hint(model, board.best().solution))
        again = read_plan(model, optimize(model.program, options, in_reals=True).values)
        assert [flow.arcs for flow in again.flows] == [
            flow.arcs for flow in board.best().solution.flows
        ]
        assert evaluate(problem, again).metrics["latency"] == board.best().value
    assert plans >= 8
