"""How the search spends its time: a first plan, and then ever better ones."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import count

import numpy as np

from app.model.arrays import Ints
from app.model.objectives import RANKS, UTILIZATION
from app.model.problem import Problem
from app.model.solution import Placed, Solution
from app.solver.board import Incumbent
from app.solver.parameters import Searching
from app.solver.search.closing import close_instances
from app.solver.search.construction import first_plan, rebuild, running_plan_pinned, tear_down
from app.solver.search.kernels import commands
from app.solver.search.kernels.records import NONE
from app.solver.search.run import SearchRun
from app.solver.search.tuning import ADMITTING, ANNEALING, PACKING, ROUTING
from app.solver.stage import Stage

_LEAST_UTILIZATION_STEP = 2e-6


class Search:
    """One stage's search, which works only inside `step`."""

    def __init__(
        self,
        problem: Problem,
        stage: Stage,
        start: Solution | None = None,
        conserving: bool = False,
    ) -> None:
        """If `conserving`, it drops no demand of `start`, nor moves one that is still in place."""
        self.stage = stage
        self._run = SearchRun(problem, stage, start, conserving)
        self._metric = problem.metric(stage.objective)
        self._handed_value = self._run.value
        self._steps = _search(self._run)

    def confine(self, nodes: Ints, layout: list[Placed]) -> None:
        """Before the first step: allows instances only on these nodes, and opens the layout's.

        The nodes count as paid for, so that its `value` is no longer a plan's cost.
        """
        state = self._run.state
        state.nodes["active_price"] = 0.0
        state.hosting_price[:, np.setdiff1d(np.arange(len(state.nodes)), nodes)] = math.inf
        self._run.workspace.try_to_open(layout)

    @property
    def value(self) -> float:
        """The value of its best valid plan; infinite until it has one."""
        return self._run.value

    @property
    def constructed(self) -> bool:
        return self._run.constructed

    @property
    def has_news(self) -> bool:
        """Whether its best plan is one that it found itself, and has not handed over."""
        return self.value < self._handed_value

    def is_ahead_of(self, other: Incumbent | None) -> bool:
        return self.has_news and (
            other is None
            or (self.value < other.value and self._metric.differ(self.value, other.value))
        )

    def is_behind(self, other: Incumbent | None) -> bool:
        return other is not None and not self._metric.within(self.value, other.value)

    def step(self) -> bool:
        """Works for a few milliseconds. False once there is nothing more that it can do."""
        return next(self._steps, False) is None

    def best(self) -> Solution:
        self._handed_value = self.value
        return self._run.workspace.export(best=True)

    def partial(self) -> Solution:
        """The plan in hand, which may leave demands out."""
        return self._run.workspace.export(best=False)


def _search(run: SearchRun) -> Iterator[None]:
    if not run.constructed and not (yield from first_plan(run)):
        return
    yield
    if run.problem.demands:
        yield from _STRATEGIES.get(run.stage.objective, _lower_sum)(run)


def _lower_utilization(run: SearchRun) -> Iterator[None]:
    """Caps the arcs below the best plan's, by a share that grows while that succeeds."""
    share, patience, arcs = 0.1, 2, run.state.arcs
    while run.value - _LEAST_UTILIZATION_STEP >= run.least_utilization:
        run.go_back(keep_served=True)
        step = max(share * run.value, _LEAST_UTILIZATION_STEP)
        run.limit_arcs(max(run.least_utilization, run.value - step))
        run.workspace.command(commands.RELIEVE, np.flatnonzero(arcs["load"] > arcs["limit"]))
        relieved = (arcs["load"] <= arcs["limit"]).all()
        if relieved and (yield from run.repair(ROUTING, patience)):
            share = min(0.2, max(2 * share, 1e-3))
        elif step > _LEAST_UTILIZATION_STEP:
            share = share / 4 if share > 1e-3 or not relieved else 0.0
        elif relieved:
            patience = min(2 * patience, Searching.max_patience)
        else:
            return  # locked routes hold it where it is
        yield


def _lower_sum(run: SearchRun) -> Iterator[None]:
    """Anneals again and again, from the best plan or from one that is partly rebuilt."""
    for cycle in count():
        run.go_back()
        if cycle and run.random.uniform() < Searching.kick_share:
            slots = run.random.permutation(run.open_slots())[: Searching.most_kicked]
            kicked = slots[: math.ceil(len(slots) * run.random.uniform())]
            run.workspace.command(commands.SHUT_DOWN, kicked)
            if not (yield from rebuild(run, run.random.uniform(), patience=4)):
                continue
        yield from _anneal(run, cycle)


def _lower_changes(run: SearchRun) -> Iterator[None]:
    """Tries first without moving more of the running plan, so that a tie goes to such a plan."""
    for cycle in count():
        run.go_back()
        with running_plan_pinned(run):
            yield from _anneal(run, min(cycle, 1))
        run.go_back()
        if cycle % 4 == 1:  # earlier objectives may have led far from the running plan
            tear_down(run)
            if not (yield from rebuild(run, run.random.uniform(), patience=4 + cycle)):
                continue
        yield from _anneal(run, cycle)


def _anneal(run: SearchRun, cycle: int) -> Iterator[None]:
    layout_share = ANNEALING.layout_share ** run.random.uniform(0.3, 1.7)
    steps = (4 + len(run.state.demands) / 50) * 2 ** run.random.uniform(0, min(cycle, 5))
    yield from run.anneal(replace(ANNEALING, layout_share=layout_share), int(steps))


def _admit(run: SearchRun) -> Iterator[None]:
    """Anneals on a rank's priorities, and in between insists on one more of its demands."""
    demands = run.state.demands
    run.go_back()
    yield from run.construct(replace(ADMITTING, noise=0.0))
    yield from run.anneal(ADMITTING, 1)
    for cycle in count():
        run.go_back()
        yield from run.anneal(ADMITTING, 2 << min(cycle, 6))
        admitted = True
        while admitted and run.value > 0:
            run.go_back()
            # Those of later ranks may give way.
            required = (demands["route"] != NONE) & (demands["rank"] <= run.metric)
            required |= run.workspace.mandatory
            missing = np.where(demands["is_backup"], demands["is_short"], demands["route"] == NONE)
            missing &= (demands["rank"] == run.metric) & ~required
            if not missing.any():
                break
            effort = demands["size"] * run.random.exponential(1.0, len(demands))
            required[np.argmin(np.where(missing, effort, math.inf))] = True
            run.workspace.require(required)
            admitted = yield from run.repair(PACKING, 1 << min(cycle, 5))
            yield


_STRATEGIES = {
    UTILIZATION: _lower_utilization,
    "cpu": close_instances,
    "instances": close_instances,
    "changes": _lower_changes,
    **dict.fromkeys(RANKS, _admit),
}
