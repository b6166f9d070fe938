import itertools
import math
import random

import numpy as np
import pytest

from app.solver.counting.packing import least_bins, least_weight, most_value


def fewest_bins(sizes, room):
    """By the set of items packed: the least (bins, fill of the last one)."""
    best = {0: (1, 0)}
    for packed in range(1, 1 << len(sizes)):
        options = []
        for item, size in enumerate(sizes):
            if packed >> item & 1:
                bins, fill = best[packed ^ 1 << item]
                options.append((bins, fill + size) if fill + size <= room else (bins + 1, size))
        best[packed] = min(options)
    return best[(1 << len(sizes)) - 1][0]


@pytest.mark.parametrize(
    ("sizes", "bins"),
    [
        ([], 0),
        ([0.0], 1),
        ([0.1] * 30, 3),
        ([0.34] * 7, 4),
        ([0.6, 0.6, 0.6, 0.45], 4),
        ([0.2, 0.27, 0.27, 0.27, 0.3, 0.3, 0.3], 3),
    ],
)
def test_bins_by_hand(sizes, bins):
    assert least_bins(np.array(sizes)) == bins


def test_bins_never_exceed_the_optimum_and_mostly_meet_it():
    rng, met = random.Random(0), 0
    for _ in range(300):
        low = rng.randint(0, 20)
        sizes = [rng.randint(low, min(30, low + rng.choice([2, 8, 30]))) for _ in range(8)]
        bound, optimum = least_bins(np.array(sizes) * 0.1 / 3), fewest_bins(sizes, 30)
        assert bound <= optimum, sizes
        met += bound == optimum
    assert met > 270


def test_knapsack_bounds_enclose_every_choice():
    rng = np.random.default_rng(0)
    for _ in range(30):
        values, weights = rng.integers(0, 9, 5) * 1.0, rng.integers(1, 9, 5) * 1.0
        for chosen in map(np.array, itertools.product([0, 1], repeat=5)):
            assert most_value(values, weights, weights @ chosen) >= values @ chosen - 1e-9
            assert least_weight(values, weights, values @ chosen) <= weights @ chosen + 1e-9
        assert least_weight(values, weights, values.sum() + 1) == math.inf
