import itertools
import random

import pytest

from app.solver.counting.removals import Load, fewest_removals


def by_enumeration(loads):
    for count in range(7):
        for removed in itertools.combinations(range(6), count):
            if all(sum(x for u, x in on.items() if u not in removed) <= most for on, most in loads):
                return count
    raise AssertionError("removing everyone ends every overload")


@pytest.mark.parametrize("seed", range(25))
def test_counting_is_a_bound_and_solving_is_exact(seed):
    rng = random.Random(seed)
    loads = [
        Load({user: rng.randint(1, 9) for user in rng.sample(range(6), 3)}, rng.randint(5, 15))
        for _ in range(5)
    ]
    fewest = by_enumeration(loads)
    assert fewest_removals(loads) <= fewest
    assert fewest_removals(loads, seconds=60) == pytest.approx(fewest, abs=1e-4)
