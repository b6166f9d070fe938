"""The steps that every strategy is made of: construct, repair, anneal, and go back.

Each is a generator that pauses after a few milliseconds in the kernels.
"""

import math
from collections.abc import Generator, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from app.model.objectives import RANKS
from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.changes import unmoved_demands
from app.solver.parameters import Searching
from app.solver.search import tuning as tunings
from app.solver.search.kernels import commands, records
from app.solver.search.kernels.parameters import Tuning
from app.solver.search.kernels.records import NONE
from app.solver.search.workspace import Workspace
from app.solver.stage import Stage

Task = Generator[None, None, bool]
"""Ends by telling whether it reached a valid plan."""


class SearchRun:
    """One stage's plans. `value` is that of the best valid one, infinite until there is one."""

    def __init__(
        self, problem: Problem, stage: Stage, start: Solution | None, conserving: bool = False
    ) -> None:
        self.problem, self.stage = problem, stage
        pinned = unmoved_demands(problem, start) if start and conserving else []
        self.workspace = Workspace(problem, stage.seed, pinned)
        self.state = state = self.workspace.state
        self.random = np.random.default_rng(stage.seed)
        self.metric = tunings.METRICS.get(stage.objective, NONE)
        self.value = state.tally["best_value"] = math.inf
        self.constructed = start is not None
        """Whether it is past its first attempt at a plan."""
        arcs = [problem.arcs[index] for index in self.workspace.order]
        self._capacity = np.array([arc.capacity for arc in arcs])
        self._reserved = np.array([arc.reserved for arc in arcs])
        self.least_utilization = float((self._reserved / self._capacity).max(initial=0.0))
        self._seen_best = 0
        self._outcomes = np.ones((2, 2))
        """For plain and for precise routing: the repairs that succeeded, and those that failed."""
        state.setting["objective"] = self.metric
        state.setting["changes_matter"] = "changes" in (stage.objective, *stage.caps)
        tunings.tune(state, tunings.PACKING)
        tunings.set_scales(state, problem)
        # Ranks come before `changes`, which could not undo all the moves of a search that is free.
        self.stays_near = stage.objective in RANKS and any(
            g.name == "changes" for g in problem.goals
        )
        if self.stays_near:
            state.setting["changes_matter"] = True
            state.setting["change_price"] = (
                Searching.change_price * state.metrics["scale"][self.metric]
            )
        tunings.set_floors(state, problem)
        self._caps = tunings.caps_of(stage)
        self._reset_caps()
        if problem.excuses:  # a rank that is capped at 0 excuses nobody
            self.workspace.mandatory |= (
                self._caps[state.demands["rank"]] < state.demands["priority"]
            )
            self.workspace.require(self.workspace.mandatory)
        if start is not None:
            self.workspace.load(start)
            if conserving:
                self.workspace.mandatory |= state.demands["route"] != NONE
            # A valid plan may use more of a cap's tolerance than the search does.
            self._caps = np.maximum(self._caps, state.metrics["total"] * (1 + 1e-14))
            self._reset_caps()
            self._note_best()

    def construct(self, tuning: Tuning) -> Iterator[None]:
        """Places unserved demands one by one: required ones first; among equals, the largest.

        With `tuning.annealing`, a demand is placed only if the plan stays valid.
        """
        demands = self.state.demands
        tunings.tune(self.state, tuning)
        sizes = demands["size"] * self.random.uniform(1, 1 + tuning.noise, len(demands))
        worth = np.where(demands["required"], sizes, demands["priority"] / sizes)
        pending = np.lexsort((-worth, ~demands["required"]))
        pending = pending[demands["route"][pending] == NONE]
        while len(pending):
            done = self.workspace.construct(pending[:4096], 4 * Searching.work_per_step)
            pending = pending[done:]
            if len(pending):
                yield

    def repair(self, tuning: Tuning, patience: float) -> Task:
        """Moves until the plan is valid, or `patience` steps have brought it no closer.

        Under a cap on routes, precise and plain routing take turns by how often each succeeds.
        """
        if np.isinf(self._caps[[records.COST, records.LATENCY, records.HOPS]]).all():
            return (yield from self._repair(tuning, patience))
        is_precise = int(np.argmax(self.random.beta(*self._outcomes.T)))
        valid = yield from self._repair(tunings.precise(tuning) if is_precise else tuning, patience)
        self._outcomes[is_precise, int(not valid)] += 1
        return valid

    def _repair(self, tuning: Tuning, patience: float) -> Task:
        state = self.state
        tunings.tune(state, tuning)
        self.workspace.require(state.demands["wanted"] | state.demands["insisted"])
        work = Searching.repair_work_per_demand * (10 + len(state.demands))
        fewest, idle = math.inf, 0
        while idle < patience:
            self._improve(min(work, Searching.work_per_step))
            self.constructed = True
            if state.tally["valid"]:
                return True
            state.arcs["pressure"] *= Searching.pressure_decay
            state.sites["pressure"] *= Searching.pressure_decay
            faults = state.waiting_count[records.REQUIRED] + state.tally["overrun_count"]
            fewest, idle = (faults, 0) if faults < fewest else (fewest, idle + 1)
            yield
        return False

    def anneal(self, tuning: Tuning, steps: int) -> Iterator[None]:
        """Runs simulated annealing from a random temperature, as no single one suits all moves."""
        state = self.state
        self.workspace.require(self.workspace.mandatory)
        state.arcs["pressure"], state.sites["pressure"] = 0.0, 0.0
        if self.metric == records.CHANGES:
            heat = self.random.uniform(0.05, 0.4)
        elif self.stays_near:
            heat = self.random.uniform(0.05, 0.4) * float(state.setting["change_price"])
        elif self.metric >= records.UNROUTED:
            heat = self.random.uniform(0.05, 0.4) * state.metrics["scale"][self.metric]
        else:
            heat = self.value / len(state.demands) * 10 ** self.random.uniform(-2.5, 1.0)
        tunings.tune(state, replace(tuning, temperature=heat))
        for _ in range(steps):
            self._improve(Searching.work_per_step)
            state.tuning["temperature"] *= Searching.cooling ** (1 / steps)
            yield

    def go_back(self, keep_served: bool = False) -> None:
        """Returns to the best plan. With `keep_served`, a repair must serve the same demands."""
        self.workspace.command(commands.GO_BACK)
        self._reset_caps()
        served = self.state.demands["route"] != NONE
        self.workspace.require(served if keep_served else self.workspace.mandatory)

    def limit_arcs(self, utilization: float) -> None:
        self.state.arcs["limit"] = (utilization + 1e-9) * self._capacity - self._reserved

    def open_slots(self) -> NDArray[np.int32]:
        return np.array(self.state.slots[: self.state.tally["open_count"]])

    def _reset_caps(self) -> None:
        self.state.metrics["cap"] = self._caps
        self.limit_arcs(self.stage.utilization_cap)

    def _improve(self, work: int) -> None:
        tally = self.state.tally
        self.workspace.improve(work)
        if tally["best_number"] != self._seen_best:
            self._seen_best = int(tally["best_number"])
            if self.metric == NONE:
                self._note_best()
            else:
                self.value = float(tally["best_value"])

    def _note_best(self) -> None:
        """Takes the value of the plan in hand, which must be the best one."""
        state = self.state
        if self.metric == NONE:
            loads = state.arcs["load"] + self._reserved
            self.value = float((loads / self._capacity).max(initial=0.0))
        else:
            self.value = state.tally["best_value"] = float(state.metrics["total"][self.metric])
