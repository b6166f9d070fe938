"""Array types, and small operations on arrays."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Int32s = NDArray[np.int32]
Mask = NDArray[np.bool_]

NONE = -1
"""In place of an index."""


def sum_by(groups: Ints, values: Floats, size: int) -> Floats:
    return np.bincount(groups, values, size).astype(np.float64)


def max_by(groups: Ints, values: Floats, size: int) -> Floats:
    """0 for an empty group."""
    largest = np.zeros(size)
    np.maximum.at(largest, groups, values)
    return largest


def members(groups: Ints, size: int) -> list[Ints]:
    """By group: the positions at which it occurs, in order."""
    ends = np.cumsum(np.bincount(groups, minlength=size))
    return np.split(np.argsort(groups, kind="stable"), ends)[:size]


def number_pairs(first: Ints, second: Ints) -> tuple[Ints, Ints, Ints]:
    """Numbers the distinct pairs: each entry's number, and by number the two halves."""
    width = int(second.max(initial=0)) + 1
    pairs, numbers = np.unique(first * width + second, return_inverse=True)
    return numbers, pairs // width, pairs % width


def times(factor: Floats | float, values: Floats) -> Floats:
    """A product in which an infinite value stays infinite, even if its factor is 0."""
    finite = np.isfinite(values)
    return np.where(finite, factor * np.where(finite, values, 0.0), np.inf)
