"""Serving the optional demands that still fit a plan, with nothing else moved."""

from collections.abc import Callable
from dataclasses import replace

from app.model.problem import Problem
from app.model.solution import Solution
from app.solver.search.kernels.records import NONE
from app.solver.search.run import SearchRun
from app.solver.search.tuning import ADMITTING
from app.solver.stage import Stage

# The frugal way goes first. The others find the routes that only just keep to some limit.
_THOROUGH = replace(ADMITTING, noise=0.0, greed=0.0, max_labels=12)
_WAYS = (
    replace(ADMITTING, noise=0.0),
    replace(_THOROUGH, latency_bias=100.0, opening=0.0, fit=0.0, congestion=0.0),
    replace(_THOROUGH, guide=0.01, horizon=0.0),
)
_NOISY = replace(_THOROUGH, noise=2.0, opening=1.0)
# Further tries with noise, each of one demand, that are made in all.
_NOISY_TRIES = 400
_MOST_NOISY_PASSES = 20


def filled(
    problem: Problem, stage: Stage, solution: Solution, is_over: Callable[[], bool]
) -> tuple[Solution | None, bool]:
    """The plan with more demands if any fits, and whether all were tried in time."""
    run = SearchRun(problem, stage, solution)
    routes = run.state.demands["route"][: len(problem.demand_index)]
    unserved = int((routes == NONE).sum())
    noisy = [_NOISY] * min(_MOST_NOISY_PASSES, _NOISY_TRIES // max(1, unserved))
    steps = (step for way in (*_WAYS, *noisy) for step in run.construct(way))
    finished = not any(is_over() for _ in steps)
    gained = (routes == NONE).sum() < unserved
    return run.workspace.export(best=False) if gained else None, finished
