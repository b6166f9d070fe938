"""The subsolvers that are made of the search, and the one loop that drives it for them all."""

import math
import time
from contextlib import closing, suppress
from dataclasses import replace
from itertools import islice

from app.cgroups import has_one_core
from app.solver.board import Board
from app.solver.budget import Pace
from app.solver.counting.bound import counting_bound
from app.solver.parameters import Explaining, Searching, Tidying, Ties
from app.solver.posts import Attempt
from app.solver.search.kernels.compiler import load_kernels
from app.solver.search.strategy import Search
from app.solver.stage import Stage
from app.solver.subsolver import Steps, Task


def drive(board: Board, search: Search, pace: Pace, *, follows: bool = False) -> Steps:
    """Steps a search, and posts its better plans at a pace and once more when it is closed.

    If it `follows`, it starts again, with a new seed, from any better plan that others post.
    """
    stage, metric = search.stage, board.problem.metric(board.stage.objective)

    def post() -> bool:
        if is_ahead := search.is_ahead_of(board.best()):
            with pace:
                board.offer_plan(search.best(), vouched=True)
        return is_ahead

    with suppress(GeneratorExit):
        while True:
            is_busy = search.step()
            is_due = pace.due or not is_busy or metric.within(search.value, board.bound())
            if is_due and not post() and follows and search.is_behind(best := board.best()):
                with pace:
                    stage = replace(stage, seed=stage.seed + 1)
                    search = Search(board.problem, stage, best and best.solution)
            elif not is_busy:
                break
            yield search.constructed
    if not post() and board.best() is None and follows:
        board.post(Attempt(search.partial()))


def _from_the_best(board: Board, pace: Pace, seed_offset: int = 0) -> Steps:
    best, stage = board.best(), replace(board.stage, seed=board.stage.seed + seed_offset)
    return drive(board, Search(board.problem, stage, best and best.solution), pace, follows=True)


def search(task: Task, seconds: float) -> Steps:
    load_kernels()
    return _from_the_best(task.board, task.posting)


def second_search(task: Task, seconds: float) -> Steps:
    """Gives an idle core to a search with another seed."""
    return _from_the_best(task.board, Pace(Searching.second_interval_s), 1_000_003)


def if_a_core_is_idle(task: Task) -> float:
    too_many = len(task.problem.demands) > Searching.most_demands_for_two
    return math.inf if too_many or has_one_core() else 0.0


def second_look(task: Task, seconds: float) -> Steps:
    """Tries to refute a proof of infeasibility with a plan. Nothing need wait for it."""
    with closing(search(task, seconds)) as steps:
        for has_tried in steps:
            if has_tried:
                break
            yield True
        yield from islice(steps, Explaining.second_look_steps)


def lookahead(task: Task, seconds: float) -> Steps:
    """Searches on the next objective while this one stalls, so that a plan is good in both."""
    started, board = time.monotonic(), task.board
    while True:
        cap, improved_at = task.value, time.monotonic()
        patience = Searching.least_stall_s + (improved_at - started) / 2
        patience += Searching.stall_postings * task.posting.duration
        while task.value == cap and time.monotonic() < improved_at + patience:
            yield True
        if task.value == cap:
            stage = task.stage.then(_next_objectives(task)[0], task.metric, cap)
            ahead = Board(board.ledger, stage, board.subsolver)
            with closing(_from_the_best(ahead, task.posting)) as steps:
                while task.value == cap:
                    yield next(steps, True)


def lookahead_estimate(task: Task) -> float:
    return 0.0 if _next_objectives(task) else math.inf


def _next_objectives(task: Task) -> list[str]:
    names = [goal.name for goal in task.problem.goals if goal.role.is_proved]
    return names[names.index(task.stage.objective) + 1 :]


def ties(task: Task, seconds: float) -> Steps:
    """Its patience grows with the demands that the caps leave free to move."""
    problem, best = task.problem, task.board.best()
    assert best is not None
    new = len({flow.demand for flow in best.solution.flows}.difference(problem.running_flows))
    if movable := min(len(problem.demands) + 1, new + task.stage.caps.get("changes", math.inf)):
        patience = min(Ties.least_patience + movable, Ties.most_patience)
        yield from _until_it_stalls(task, patience, task.posting, conserving=False)


def tidying(task: Task, seconds: float) -> Steps:
    """It posts one plan, at the end."""
    name, count = task.stage.objective, len(task.problem.demands)
    patience = 1 + Tidying.patience_per_demand[name] * count
    if name == "latency":  # among more demands, shorter routes take rarer moves of instances
        patience *= min(6.0, max(1.0, count / 6))
    return _until_it_stalls(task, patience, Pace(math.inf), conserving=True)


def _until_it_stalls(task: Task, patience: float, pace: Pace, *, conserving: bool) -> Steps:
    """Searches from the best plan, and ends sooner if it meets the counting bound."""
    problem, name, best = task.problem, task.stage.objective, task.board.best()
    floor = counting_bound(problem, Stage(name, problem.limits, task.stage.deadline))
    if best is None or task.metric.within(best.value, floor):
        return
    with (loading := Pace()):
        search = Search(problem, task.stage, best.solution, conserving)
    level, gained_at = math.inf, 0
    with closing(drive(task.board, search, pace)) as steps:
        for step, _ in enumerate(steps, 1):
            if search.value < level * (1 - Tidying.notable_gain):
                level, gained_at = search.value, step
            has_stalled = step - gained_at >= max(patience, gained_at / 2)
            # Reading a plan out and evaluating it takes about twice as long as loading it.
            is_late = task.stage.time_left() <= 2 * loading.duration
            if has_stalled or is_late or task.metric.within(search.value, floor):
                return
            yield True
