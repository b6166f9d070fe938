"""Which engine does what, and which of its answers are believed.

| engine | believed | since |
| --- | --- | --- |
| CP-SAT | bounds | it computes in integers, on rows that are rounded to admit more |
| SCIP; HiGHS without presolve | bounds, less a margin | they compute in floating point |
| HiGHS with presolve | only its solutions | it has called feasible programs infeasible |

"No solution at all" is asked again in another way, if there is time. Whatever an engine returns
as a solution becomes a plan only through the evaluator.
"""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from app.solver.engines import cp_sat, mip
from app.solver.engines.program import Options, Outcome, Program

Engine = Callable[[Options], Outcome]

# A second opinion may take this long, plus this many times what the first one took.
_SECOND_OPINION_S = 1.0
_SECOND_OPINION_FACTOR = 3
# SCIP and HiGHS look only for solutions that beat the cutoff by this part of it.
_LEAST_GAIN = 3e-7


def optimize(program: Program, options: Options, *, in_reals: bool = False) -> Outcome:
    """Solves an exact model: on CP-SAT, or on SCIP if it has shares or `in_reals` is set."""
    if program.has_shares or in_reals:
        engine, options = mip.scip, _with_least_gain(options)
    else:
        engine = cp_sat.minimize
    first, second = (partial(engine, program, presolve=presolve) for presolve in (True, False))
    return first(options) if options.fixed else _with_second_opinion(first, second, options)


def find_solution(program: Program, options: Options) -> Outcome:
    """Finds solutions with shares far sooner than SCIP. It takes no products and gives no bound."""
    return mip.highs_with_presolve(program, _with_least_gain(options))._replace(bound=-math.inf)


def branch_and_bound(program: Program, options: Options, magnitude: float) -> Outcome:
    """Bounds a linear relaxation with integer columns. `magnitude` is about its optimum."""
    first = partial(mip.highs, program, magnitude=magnitude)
    return _with_second_opinion(first, partial(mip.scip, program, presolve=True), options)


def satisfy(program: Program, options: Options) -> Outcome:
    """Looks for any solution of a program without an objective.

    With a finite `options.cutoff` a plan is known, so a refusal only bounds it and is asked once.
    """
    first, second = (partial(cp_sat.satisfy, program, presolve=each) for each in (True, False))
    if options.cutoff < math.inf:
        return first(options)
    return _with_second_opinion(first, second, options)


def _with_second_opinion(first: Engine, second: Engine, options: Options) -> Outcome:
    """The first engine's refusal stands unless the second one finds a solution in the time."""
    started = time.monotonic()
    outcome = first(options)
    taken = time.monotonic() - started
    seconds = min(options.seconds - taken, _SECOND_OPINION_S + _SECOND_OPINION_FACTOR * taken)
    if outcome.bound < math.inf or seconds <= 0:
        return outcome
    opinion = second(replace(options, seconds=seconds))
    return outcome if opinion.values is None else opinion


def _with_least_gain(options: Options) -> Options:
    if options.cutoff == math.inf:
        return options
    return replace(options, cutoff=options.cutoff - _LEAST_GAIN * max(1.0, options.cutoff))
