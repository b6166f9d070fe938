"""Tries choices of sites: a search for each, of which the better half goes on in each round."""

import math
import time

from app.model.arrays import Ints
from app.model.problem import Problem
from app.plan.evaluate import assess
from app.solver.search.strategy import Search
from app.solver.stage import Board, Stage

# A search shows what its sites are worth after about this long for each step of a demand.
_SECONDS_PER_STEP = 1.2e-3
_TIME_SHARE = 0.8
_OFFER_INTERVAL_S = 1.0


def try_sites(problem: Problem, stage: Stage, board: Board, choices: list[Ints]) -> None:
    seconds = _TIME_SHARE * stage.time_left()
    needed = _SECONDS_PER_STEP * sum(len(demand.chain.vnfs) for demand in problem.demands)
    searches = [Search(problem, stage) for _ in choices[: max(1, int(seconds / needed / 3))]]
    for search, nodes in zip(searches, choices, strict=False):
        search.favour(nodes)
    rounds = 1 + math.ceil(math.log2(len(searches)))
    for _ in range(rounds):
        costs = [_run(problem, board, each, seconds / rounds / len(searches)) for each in searches]
        ranked = sorted(range(len(searches)), key=costs.__getitem__)
        searches = [searches[index] for index in ranked[: math.ceil(len(searches) / 2)]]


def _run(problem: Problem, board: Board, search: Search, seconds: float) -> float:
    """Returns the true cost of the search's best plan."""
    offered_at = started = time.monotonic()
    is_over = False
    while not is_over:
        is_over = not search.step() or time.monotonic() >= started + seconds
        if search.has_news and (is_over or time.monotonic() > offered_at + _OFFER_INTERVAL_S):
            board.offer_plan(search.best())
            offered_at = time.monotonic()
    return assess(problem, search.best()).metrics["cost"] if search.value < math.inf else math.inf
