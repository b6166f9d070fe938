import pytest

from app.model.problem import Problem
from app.scenarios import carrier, paper_case
from app.solver.board import Board
from app.solver.exact import model_size, solve_exact
from app.solver.exact.model import Model
from app.solver.exact.scope import Scope
from app.solver.exact.slots import SlotWidth
from app.solver.stage import Stage

STAGE = Stage("cpu", {}, deadline=1e12)


@pytest.mark.parametrize(
    "fields", [{}, {"max_paths": 2}, {"order": []}, {"balance_instances": True}]
)
def test_the_estimate_is_near_the_model_and_not_below_it(fields):
    request = paper_case("vpn", "fastpath", 20, 0)
    demands = [demand.model_copy(update=fields) for demand in request.demands[:8]]
    problem = Problem(request.model_copy(update={"demands": demands}))
    built = len(Model(problem, Scope(STAGE), SlotWidth()).program.upper)
    assert built <= model_size(problem) <= 4 * built


def test_a_model_that_would_not_fit_in_memory_is_not_built():
    problem = Problem(carrier(200, 2000, 0))
    board = Board.aside(problem, STAGE)
    solve_exact(board)
    assert (board.best(), board.bound()) == (None, 0)
