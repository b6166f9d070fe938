import math
import random
from fractions import Fraction

from app.solver.engines import ProgramBuilder
from app.solver.engines.rounding import Grid


def grid_of(builder, terms, limit):
    builder.at_most(terms, limit)
    return Grid(builder.program(builder.dense([])))


def holds(grid, counts):
    matrix, limits = grid.rows()
    return all(
        sum(weight * count for weight, count in zip(row, counts, strict=True)) <= limit
        for row, limit in zip(matrix.toarray().tolist(), limits.tolist(), strict=True)
    )


def test_a_point_on_the_edge_of_a_real_row_meets_the_integer_row():
    rng = random.Random(0)
    for _ in range(2000):
        builder, point = ProgramBuilder(), []
        for _ in range(rng.randint(1, 6)):
            if rng.random() < 0.7:
                builder.binary()
                point.append(rng.randint(0, 1))
            else:
                builder.real(10 ** rng.uniform(-4, 6))
                point.append(rng.uniform(0, builder.upper[-1]))
        terms = [(v, rng.choice((1, 1, -1)) * 10 ** rng.uniform(-8, 8)) for v in range(len(point))]
        edge = float(sum(Fraction(weight) * Fraction(point[v]) for v, weight in terms))
        grid = grid_of(builder, terms, edge)
        counts = [math.floor(value / unit) for value, unit in zip(point, grid.units, strict=True)]
        assert holds(grid, counts), (terms, point)


def test_round_decimals_become_small_integers():
    builder = ProgramBuilder()
    terms = [(builder.binary(), 0.1 * 3), (builder.binary(), 110 * 0.9 * 1.1)]
    matrix, limits = grid_of(builder, terms, 109).rows()
    assert (matrix.data.tolist(), limits.tolist()) == ([3, 1089], [1090])


def test_an_excess_far_below_the_tolerance_still_breaks_the_row():
    builder = ProgramBuilder()
    terms = [(builder.binary(), 1 / 3), (builder.binary(), 2 / 3 + 1e-9)]
    assert not holds(grid_of(builder, terms, 1), [1, 1])
