"""Serving the demands and excused backups that still fit a plan, with nothing else moved."""

from dataclasses import replace

import numpy as np

from app.solver.parameters import Filling
from app.solver.posts import Note
from app.solver.search.kernels.records import NONE
from app.solver.search.run import SearchRun
from app.solver.search.tuning import ADMITTING
from app.solver.subsolver import Steps, Task

# The frugal way goes first. The others find the routes that only just keep to some limit.
_THOROUGH = replace(ADMITTING, noise=0.0, greed=0.0, max_labels=12)
_WAYS = (
    replace(ADMITTING, noise=0.0),
    replace(_THOROUGH, latency_bias=100.0, opening=0.0, fit=0.0, congestion=0.0),
    replace(_THOROUGH, guide=0.01, horizon=0.0),
)
_NOISY = replace(_THOROUGH, noise=2.0, opening=1.0)


def _count_missing(run: SearchRun) -> int:
    """A missing route counts twice, as its demand may then still lack a backup."""
    demands = run.state.demands
    return int(
        np.where(demands["is_backup"], demands["is_short"], 2 * (demands["route"] == NONE)).sum()
    )


def filling(task: Task, seconds: float) -> Steps:
    best = task.board.best()
    assert best is not None
    run = SearchRun(task.problem, task.stage, best.solution)
    unserved = _count_missing(run)
    noisy = [_NOISY] * min(Filling.most_noisy_passes, 2 * Filling.noisy_tries // max(1, unserved))
    try:
        yield from (True for way in (*_WAYS, *noisy) for _ in run.construct(way))
    except GeneratorExit:
        task.board.post(Note("The time ran out before every unserved demand had a last try."))
    if _count_missing(run) < unserved:
        task.board.offer_plan(run.workspace.export(best=False))
