"""A mixed-integer program, the options for solving it, and what an engine answers."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, diags_array

from app.model.arrays import Floats, Ints, Mask, max_by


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
    tolerances: Floats
    """By row: the part of its limit that is the evaluator's tolerance."""
    equal: Mask
    only_if: Ints
    """By row: a binary column that switches it on, or NONE if it always holds."""
    products: list[tuple[int, int, int]]
    """Columns for which `first * second <= third`. Nothing else is nonlinear."""
    has_shares: bool
    """Whether some real column is a decision, and does not just follow from the integer ones."""

    def without(self, columns: Mask) -> "Program":
        """The same program with these columns held at 0."""
        return replace(self, upper=np.where(columns, 0.0, self.upper))

    def tightened(self, tolerance_share: float) -> "Program":
        """Keeps only this share of each tolerance. Bounds on the result are not valid."""
        return replace(self, limits=self.limits - (1 - tolerance_share) * self.tolerances)

    def normalized(self) -> tuple["Program", Floats]:
        """The program with 1 as each row's largest weight, and what each row was multiplied by."""
        entries = self.matrix.tocoo()
        largest = max_by(entries.row, np.abs(entries.data), len(self.limits))
        factors = 1 / np.where(largest > 0, largest, 1.0)
        matrix = csr_array(diags_array(factors) @ self.matrix)
        return replace(self, matrix=matrix, limits=self.limits * factors), factors


@dataclass(frozen=True)
class Options:
    seconds: float
    seed: int = 0
    cutoff: float = math.inf
    """Solutions above this value are of no interest. It is finite once a plan is known."""
    hint: Mapping[int, float] = field(default_factory=dict)
    """Values by column, for CP-SAT to start from."""
    fixed: Mapping[int, float] = field(default_factory=dict)
    """Values by column, which HiGHS and SCIP may not change."""
    on_solution: Callable[[Floats], None] = lambda values: None
    on_bound: Callable[[float], None] = lambda bound: None
    """Only CP-SAT calls these two while it runs."""
    is_outdated: Callable[[], bool] = lambda: False
    """CP-SAT stops once this says that its answer is no longer needed."""


class Outcome(NamedTuple):
    values: Floats | None
    """The best solution, if one was found."""
    bound: float
    """No solution is below this. Infinity says that there is none."""
    finished: bool


UNDECIDED = Outcome(None, -math.inf, finished=False)
