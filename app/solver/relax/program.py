"""A sparse mixed-integer program, built from whole arrays."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array, diags_array

from app.solver.relax.arrays import Floats, Ints, Mask, max_by


@dataclass(frozen=True)
class Program:
    """Minimize `costs @ x + offset` with `matrix @ x <= limits`, and equality where `equal`."""

    costs: Floats
    offset: float
    upper: Floats
    """Columns run from 0 to this, which is finite."""
    integer: Mask
    matrix: csr_array
    limits: Floats
    equal: Mask

    def without(self, columns: Mask) -> "Program":
        """With these columns held at 0."""
        return replace(self, upper=np.where(columns, 0.0, self.upper))

    @cached_property
    def highest_prices(self) -> Floats:
        """By row: what it costs to loosen it with a real column that is in no other row."""
        entries = self.matrix.tocoo()
        alone = np.bincount(entries.col, minlength=len(self.costs)) == 1
        slack = (alone & ~self.integer)[entries.col] & (entries.data < 0) & ~self.equal[entries.row]
        prices = np.full(len(self.limits), np.inf)
        prices[entries.row[slack]] = self.costs[entries.col[slack]] / -entries.data[slack]
        return prices

    def normalized(self) -> tuple["Program", Floats]:
        """With 1 as each row's largest weight, and what each row was multiplied by."""
        entries = self.matrix.tocoo()
        largest = max_by(entries.row, np.abs(entries.data), len(self.limits))
        factors = 1 / np.where(largest > 0, largest, 1.0)
        matrix = csr_array(diags_array(factors) @ self.matrix)
        return replace(self, matrix=matrix, limits=self.limits * factors), factors


class Terms(NamedTuple):
    """Entries of a block of rows. The three broadcast against each other."""

    rows: ArrayLike
    columns: ArrayLike
    weights: ArrayLike = 1.0


class Builder:
    def __init__(self) -> None:
        self.width = 0
        self._height = 0
        self._columns: list[tuple[Floats, Mask]] = []
        self._rows: list[tuple[Floats, Mask]] = []
        self._entries: list[tuple[Ints, Ints, Floats]] = []

    def columns(self, upper: ArrayLike, integer: ArrayLike = True) -> Ints:
        bounds = np.asarray(upper, dtype=np.float64)
        self._columns.append((bounds, np.broadcast_to(integer, bounds.shape)))
        self.width += len(bounds)
        return np.arange(self.width - len(bounds), self.width)

    def rows(self, limits: ArrayLike, *blocks: Terms, equal: bool = False) -> None:
        """Adds a row for each limit. Rows with an infinite limit are left out in the end."""
        bounds = np.atleast_1d(np.asarray(limits, dtype=np.float64))
        for block in blocks:
            rows, columns, weights = (part.ravel() for part in np.broadcast_arrays(*block))
            self._entries.append(
                (self._height + rows.astype(np.intp), columns.astype(np.intp), weights * 1.0)
            )
        self._rows.append((bounds, np.full(len(bounds), equal)))
        self._height += len(bounds)

    def program(self, costs: Floats, offset: float = 0.0) -> Program:
        """Leaves out the rows that cannot bind."""
        upper, integer = (np.concatenate(part) for part in zip(*self._columns, strict=True))
        limits, equal = (np.concatenate(part) for part in zip(*self._rows, strict=True))
        rows, columns, weights = (np.concatenate(part) for part in zip(*self._entries, strict=True))
        matrix = csr_array((weights, (rows, columns)), shape=(self._height, self.width))
        matrix.eliminate_zeros()
        kept = np.flatnonzero(equal | (matrix.maximum(0) @ upper > limits))
        return Program(costs, offset, upper, integer, matrix[kept], limits[kept], equal[kept])
