"""Splitting a seeded test between `make test` and `make test-slow`."""

import pytest


def quick_and_slow(values, quick):
    """The parameters of a test, of which all but the first few are marked slow."""
    return [
        pytest.param(value, marks=pytest.mark.slow) if position >= quick else value
        for position, value in enumerate(values)
    ]
