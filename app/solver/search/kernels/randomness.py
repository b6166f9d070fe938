"""Random numbers from the state's own generator (SplitMix64), so that a seed repeats a run."""

import math

import numpy as np

from .compiler import kernel
from .state import SearchState

_GOLDEN_GAMMA = np.uint64(0x9E3779B97F4A7C15)
_FIRST_MIX = np.uint64(0xBF58476D1CE4E5B9)
_SECOND_MIX = np.uint64(0x94D049BB133111EB)


@kernel
def uniform(state: SearchState) -> float:
    """A random number from 0 up to, but not including, 1."""
    state.tally.random += _GOLDEN_GAMMA
    bits = state.tally.random
    bits = (bits ^ (bits >> np.uint64(30))) * _FIRST_MIX
    bits = (bits ^ (bits >> np.uint64(27))) * _SECOND_MIX
    return float(bits >> np.uint64(11)) * 2.0**-53


@kernel
def below(state: SearchState, end: int) -> int:
    return int(uniform(state) * end)


@kernel
def happens(state: SearchState, probability: float) -> bool:
    return uniform(state) < probability


@kernel
def log_uniform(state: SearchState, low: float, high: float) -> float:
    return low * math.exp(uniform(state) * math.log(high / low))


@kernel
def noise_factor(state: SearchState, subject: int) -> float:
    """A factor of at least 1 on a cost, the same for one subject throughout a query."""
    bits = (state.query.salt + np.uint64(subject)) * _GOLDEN_GAMMA
    bits = (bits ^ (bits >> np.uint64(32))) * _FIRST_MIX
    return 1.0 + float(state.move.noise) * float(np.int64(bits >> np.uint64(40))) * 2.0**-24
