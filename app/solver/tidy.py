"""Removes the waste that a request's objectives do not see: needless instances, then detours."""

import math
import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.plan.changes import unmoved_demands
from app.plan.evaluate import Evaluation, assess
from app.solver.bounds import counting_bound
from app.solver.child_process import RemoteBoard
from app.solver.exact import solve_exact
from app.solver.local_board import LocalBoard
from app.solver.search.strategy import Search
from app.solver.stage import Stage

_NEVER_RAISED = (UTILIZATION, "cpu", "instances", "cost")
# What each metric gets of the time that is left, in proportion.
_TIME_WEIGHTS = {"cpu": 1.0, "instances": 0.5, "latency": 3.0, "hops": 1.0}
# A search has stalled after this many steps for each demand without such a gain.
_PATIENCE_PER_DEMAND = {"cpu": 0.5, "instances": 0.25, "latency": 1.5, "hops": 0.5}
_NOTABLE_GAIN = 0.002


def metrics_to_tidy(problem: Problem) -> list[str]:
    """The metrics to lower, in order. An objective has had its time, unless it has slack."""
    objective = problem.request.objective
    sizes = {kind.cpu for kind in problem.kinds}
    has_latency = {arc.latency > 0 for arc in problem.arcs}
    useful = {
        "cpu": any(sizes),
        "instances": len(sizes) > 1 or 0 in sizes,
        "latency": True in has_latency,
        "hops": False in has_latency,
    }
    settled = {name for name in objective.minimize if not objective.slack.get(name)}
    return [name for name in _TIME_WEIGHTS if useful[name] and name not in settled]


def _stage(problem: Problem, name: str, plan: Evaluation, deadline: float) -> Stage:
    """Lowers a metric while the objectives and the earlier metrics keep their values."""
    names = metrics_to_tidy(problem)
    position, now = names.index(name), time.monotonic()
    held = {*_NEVER_RAISED, *problem.request.objective.minimize}
    held -= set() if problem.priced else {"cost"}
    caps = {metric: plan.metrics[metric] for metric in (*held, *names[: position + 1])}
    share = _TIME_WEIGHTS[name] / sum(_TIME_WEIGHTS[later] for later in names[position:])
    seed = problem.request.solver.seed
    return Stage(name, problem.limits | caps, now + share * (deadline - now), seed)


def tidier_plans(
    problem: Problem, plan: Evaluation, deadline: float, is_stopped: Callable[[], bool]
) -> Iterator[Evaluation]:
    """Lowers each metric in turn.

    The same demands stay served, and a running demand that is still in place stays there.
    """
    overhead = 0.0
    for name in metrics_to_tidy(problem):
        started = time.monotonic()
        if started + overhead >= deadline or is_stopped():
            return
        stage = _stage(problem, name, plan, deadline)
        floor = counting_bound(problem, Stage(name, problem.limits, stage.deadline))
        if problem.metric(name).within(plan.metrics[name], floor):
            continue
        loading = time.monotonic()
        search = Search(problem, stage, plan.solution, conserving=True)
        # Reading a plan out and evaluating it takes about twice as long as loading it.
        closing = 2 * (time.monotonic() - loading)
        overhead = time.monotonic() - started + closing
        for _ in _steps_until_stalled(problem, search, name):
            reached = problem.metric(name).within(search.value, floor)
            if reached or stage.time_left() <= closing or is_stopped():
                break
        if search.has_news:
            tidied = assess(problem, search.best())
            if _keeps_to(problem, stage, plan, tidied):
                plan = tidied
                yield plan


def tidy_exactly(problem: Problem, until: Stage, board: RemoteBoard) -> None:
    """The same on the exact model, for a small request that is solved without the kernels."""
    best = board.best()
    assert best is not None
    plan = assess(problem, best.solution)
    for name in metrics_to_tidy(problem):
        stage = _stage(problem, name, plan, until.deadline)
        held = {each: plan.metrics[each] for each in (UNSERVED, "changes") if each in plan.metrics}
        stage = replace(stage, caps={**stage.caps, **held})
        side = LocalBoard(problem, stage)
        side.offer_plan(plan.solution)
        solve_exact(problem, stage, side)
        tidied = assess(problem, (side.best() or best).solution)
        if tidied.unserved == plan.unserved and _keeps_to(problem, stage, plan, tidied):
            board.offer_tidier_plan(plan := tidied)


def _steps_until_stalled(problem: Problem, search: Search, name: str) -> Iterator[None]:
    demands = len(problem.demands)
    patience = 1 + _PATIENCE_PER_DEMAND[name] * demands
    if name == "latency":  # among more demands, shorter routes take rarer moves of instances
        patience *= min(6.0, max(1.0, demands / 6))
    level, gained_at, steps = math.inf, 0, 0
    while steps - gained_at < max(patience, gained_at / 2) and search.step():
        steps += 1
        if search.value < level * (1 - _NOTABLE_GAIN):
            level, gained_at = search.value, steps
        yield


def _keeps_to(problem: Problem, stage: Stage, before: Evaluation, after: Evaluation) -> bool:
    stayed = set(unmoved_demands(problem, before.solution))
    return (
        not after.violations
        and stage.admits(after.metrics)
        and stayed.issubset(unmoved_demands(problem, after.solution))
    )
