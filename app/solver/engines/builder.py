"""Writes a program: one row at a time, or whole blocks of rows from arrays."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array

from app.model.arrays import NONE, Floats, Ints, sum_by
from app.model.tolerance import allowance
from app.solver.engines.program import Program

Variable = int
Terms = list[tuple[Variable, float]]


class Entries(NamedTuple):
    """Entries of a block of rows. The three broadcast against each other."""

    rows: ArrayLike
    columns: ArrayLike
    weights: ArrayLike = 1.0


class ProgramBuilder:
    def __init__(self) -> None:
        self.upper: list[float] = []
        self.has_shares = False
        self._integer: list[bool] = []
        self._products: list[tuple[Variable, Variable, Variable]] = []
        self._limits: list[float] = []
        self._equal: list[bool] = []
        self._tolerances: dict[int, float] = {}
        self._only_if: dict[int, Variable] = {}
        self._terms: Terms = []
        self._term_rows: list[int] = []
        self._blocks: list[tuple[Ints, Ints, Floats]] = []

    def columns(self, upper: ArrayLike, integer: ArrayLike = True) -> Ints:
        bounds = np.asarray(upper, dtype=np.float64)
        self.upper += bounds.tolist()
        self._integer += np.broadcast_to(integer, bounds.shape).tolist()
        return np.arange(len(self.upper) - len(bounds), len(self.upper))

    def binary(self) -> Variable:
        return self._column(1, integer=True)

    def real(self, upper: float) -> Variable:
        """A figure that follows from the decisions, such as a latency."""
        return self._column(max(upper, 0.0), integer=False)

    def share(self) -> Variable:
        """A real decision: the part of a demand that takes some way."""
        self.has_shares = True
        return self._column(1, integer=False)

    def product(self, first: Variable, second: Variable) -> Variable:
        """A real variable that is at least `first * second`."""
        result = self.real(self.upper[first] * self.upper[second])
        self._products.append((first, second, result))
        return result

    def rows(self, limits: ArrayLike, *blocks: Entries, equal: bool = False) -> None:
        """Adds a row for each limit. A limit may be infinite."""
        bounds = np.atleast_1d(np.asarray(limits, dtype=np.float64))
        for block in blocks:
            rows, columns, weights = (part.ravel() for part in np.broadcast_arrays(*block))
            self._blocks.append(
                (len(self._limits) + rows.astype(np.intp), columns.astype(np.intp), weights * 1.0)
            )
        self._limits += bounds.tolist()
        self._equal += [equal] * len(bounds)

    def at_most(self, terms: Terms, limit: float, only_if: Variable | None = None) -> None:
        if only_if is not None:
            self._only_if[len(self._limits)] = only_if
        self._row(terms, limit, equal=False)

    def within(
        self, terms: Terms, limit: float, *, moved: float = 0.0, ceiling: float | None = None
    ) -> None:
        """Adds a limit of the request, which holds up to its tolerance, or else up to `ceiling`.

        `moved` is the part of the limit that the terms already hold.
        """
        ceiling = allowance(limit) if ceiling is None else ceiling
        self._tolerances[len(self._limits)] = ceiling - limit
        self._row(terms, ceiling - moved, equal=False)

    def equal(self, terms: Terms, value: int = 0) -> None:
        self._row(terms, value, equal=True)

    def between(self, least: float, terms: Terms, most: float) -> None:
        if least == most:
            self._row(terms, most, equal=True)
        else:
            self.at_most(terms, most)
            self.at_most(scaled(terms, -1), -least)

    def implies(self, cause: Variable, effect: Variable) -> None:
        self.at_most([(cause, 1), (effect, -1)], 0)

    def any_of(self, options: Sequence[Variable]) -> Variable:
        """A binary that is 1 exactly when one of the options is."""
        if len(options) == 1:
            return options[0]
        result = self.binary()
        for option in options:
            self.implies(option, result)
        self.at_most([(result, 1), *weighted(options, -1)], 0)
        return result

    def none_of(self, options: Sequence[Variable]) -> Variable:
        """A binary that is 1 exactly when none of the options is. At most one of them may be."""
        result = self.binary()
        self.equal(weighted([result, *options]), 1)
        return result

    def largest(self, terms: Terms) -> float:
        return sum(weight * self.upper[variable] for variable, weight in terms if weight > 0)

    def dense(self, terms: Terms) -> Floats:
        """The terms' weights by column."""
        return sum_by(*_unzipped(terms), len(self.upper))

    def program(self, costs: Floats, offset: float = 0.0) -> Program:
        """Leaves out the rows that cannot bind."""
        upper, limits = np.array(self.upper, np.float64), np.array(self._limits, np.float64)
        equal = np.array(self._equal, np.bool_)
        tolerances, only_if = np.zeros(len(limits)), np.full(len(limits), NONE)
        tolerances[list(self._tolerances)] = list(self._tolerances.values())
        only_if[list(self._only_if)] = list(self._only_if.values())
        blocks = [(np.array(self._term_rows, np.intp), *_unzipped(self._terms)), *self._blocks]
        rows, columns, weights = (np.concatenate(part) for part in zip(*blocks, strict=True))
        matrix = csr_array((weights, (rows, columns)), shape=(len(limits), len(upper)))
        matrix.eliminate_zeros()
        kept = np.flatnonzero(equal | (matrix.maximum(0) @ upper > limits - tolerances))
        by_row = matrix[kept], limits[kept], tolerances[kept], equal[kept], only_if[kept]
        integer = np.array(self._integer, np.bool_)
        return Program(costs, offset, upper, integer, *by_row, self._products, self.has_shares)

    def _column(self, upper: float, *, integer: bool) -> Variable:
        self.upper.append(upper)
        self._integer.append(integer)
        return len(self.upper) - 1

    def _row(self, terms: Terms, limit: float, *, equal: bool) -> None:
        self._terms += terms
        self._term_rows += [len(self._limits)] * len(terms)
        self._limits.append(limit)
        self._equal.append(equal)


def weighted(variables: Iterable[Variable], weight: float = 1) -> Terms:
    return [(variable, weight) for variable in variables]


def scaled(terms: Terms, factor: float) -> Terms:
    return [(variable, weight * factor) for variable, weight in terms]


def _unzipped(terms: Terms) -> tuple[Ints, Floats]:
    pairs = np.array(terms, np.float64).reshape(-1, 2)
    return pairs[:, 0].astype(np.intp), pairs[:, 1]
