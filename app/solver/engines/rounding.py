"""Integer forms of real-valued rows, always rounded so that no solution is cut off."""

import numpy as np
from scipy.sparse import csr_array

from app.model.arrays import Floats, Ints, max_by, sum_by
from app.solver.engines.program import Program

_DIGITS_OF_A_REAL_COLUMN = 9
# A row is scaled until rounding moves it by less than this part of its size.
_PRECISION = 1e-10
# What floating point does to 0.1 * 3. A weight this close to an integer is taken as one.
_NOISE = 1e-14
# CP-SAT refuses a row whose terms could overflow 62 bits.
_LARGEST_ACTIVITY = 1e18


class Grid:
    """Counts each real column in whole units, rounded down: `count <= value / unit < count + 1`."""

    def __init__(self, program: Program) -> None:
        self._program = program
        magnitudes = np.ceil(np.log10(np.maximum(program.upper, 1e-6)))
        self.units = np.where(program.integer, 1.0, 10.0 ** (magnitudes - _DIGITS_OF_A_REAL_COLUMN))
        self.counts = np.floor(program.upper / self.units * (1 + _NOISE))

    def rows(self) -> tuple[csr_array, Ints]:
        """Integer weights and limits that every solution of the program meets."""
        program = self._program
        negative = program.matrix.minimum(0)
        limits = program.limits - negative @ np.where(program.integer, 0.0, self.units)
        room = limits - negative @ program.upper
        sizes = np.maximum(np.abs(limits), room)
        noise = np.where(program.equal, 0.0, 100 * _NOISE * sizes)
        room = np.where(program.equal, np.inf, room + noise)
        matrix, scales = self._rounded(program.matrix, np.maximum(room, 0.0), sizes, program.equal)
        limits = np.floor((limits + noise) * scales).clip(-_LARGEST_ACTIVITY, _LARGEST_ACTIVITY)
        # A row that nothing meets keeps saying so, however small its limit.
        return matrix, np.where(room < 0, -2 * _LARGEST_ACTIVITY, limits).astype(np.int64)

    def objective(self, highest: float) -> tuple[csr_array, float]:
        """Integer costs and their scale. Totals above `highest` need not be told apart."""
        highest = max(0.0, min(highest, float(self._program.costs @ self._program.upper)))
        costs = csr_array(self._program.costs[None, :])
        room, size = np.array([highest]), np.array([max(highest, 1.0)])
        matrix, scales = self._rounded(costs, room, size, np.array([False]))
        return matrix, float(scales[0])

    def _rounded(
        self, matrix: csr_array, room: Floats, sizes: Floats, unscaled: np.ndarray
    ) -> tuple[csr_array, Floats]:
        """Scales each row by the least power of ten that is precise enough, if that fits."""
        height = len(room)
        rows = np.repeat(np.arange(height), np.diff(matrix.indptr))
        counts = self.counts[matrix.indices]
        # A term that breaks its row on its own need not be larger than that.
        weights = np.minimum(matrix.data * self.units[matrix.indices], 2 * room[rows] + 1e-9)
        weights[counts == 0] = 0.0
        activity = sum_by(rows, np.abs(weights) * counts, height)
        fixed = unscaled | (activity == 0)
        last = np.floor(np.log10(_LARGEST_ACTIVITY / np.maximum(activity, sizes).clip(1e-280)))
        first = -np.ceil(np.log10(max_by(rows, np.abs(weights), height).clip(1e-280)))
        exponents = np.where(fixed, 0.0, np.minimum(first, last))
        open_rows, entries = ~fixed & (exponents < last), np.arange(len(rows))
        while open_rows.any():
            entries = entries[open_rows[rows[entries]]]
            scales = 10.0**exponents
            stretched = weights[entries] * scales[rows[entries]]
            lost = sum_by(rows[entries], (stretched - _down(stretched)) * counts[entries], height)
            open_rows &= lost > _PRECISION * sizes * scales
            exponents += open_rows
            open_rows &= exponents < last
        scales = 10.0**exponents
        integers = _down(weights * scales[rows]).astype(np.int64)
        return csr_array((integers, matrix.indices, matrix.indptr), shape=matrix.shape), scales


def _down(values: Floats) -> Floats:
    nearest = values.round()
    return np.where(np.abs(values - nearest) <= _NOISE * np.abs(values), nearest, np.floor(values))
