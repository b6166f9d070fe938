import math
import random
from fractions import Fraction

from app.solver.exact.program import Program
from app.solver.exact.rounding import Grid


def holds(rounded, counts):
    if rounded is None:
        return True
    total, limit = rounded
    return sum(w * counts[v] for v, w in zip(total.variables, total.weights, strict=True)) <= limit


def test_a_point_on_the_edge_of_a_real_row_meets_the_integer_row():
    rng = random.Random(0)
    for _ in range(2000):
        program = Program()
        for _ in range(rng.randint(1, 6)):
            program.binary() if rng.random() < 0.7 else program.gauge(10 ** rng.uniform(-4, 6))
        point = [
            rng.randint(0, 1) if is_binary else rng.uniform(0, upper)
            for upper, is_binary in zip(program.upper, program.is_binary, strict=True)
        ]
        terms = [(v, rng.choice((1, 1, -1)) * 10 ** rng.uniform(-8, 8)) for v in range(len(point))]
        edge = float(sum(Fraction(weight) * Fraction(point[v]) for v, weight in terms))
        grid = Grid(program)
        counts = [math.floor(value / unit) for value, unit in zip(point, grid.units, strict=True)]
        assert holds(grid.row(terms, edge), counts), (terms, point)


def test_round_decimals_become_small_integers():
    program = Program()
    terms = [(program.binary(), 0.1 * 3), (program.binary(), 110 * 0.9 * 1.1)]
    total, limit = Grid(program).row(terms, 109)
    assert (total.weights, limit) == ([3, 1089], 1090)


def test_an_excess_far_below_the_tolerance_still_breaks_the_row():
    program = Program()
    terms = [(program.binary(), 1 / 3), (program.binary(), 2 / 3 + 1e-9)]
    assert not holds(Grid(program).row(terms, 1), [1, 1])
