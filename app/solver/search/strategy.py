"""How the search spends its time: a first plan, and then ever better ones.

Each strategy is a generator that pauses after a few milliseconds in the kernels.
"""

import math
from collections.abc import Generator, Iterator
from dataclasses import replace
from itertools import count

import numpy as np
from numpy.typing import NDArray

from app.plan.problem import UNSERVED, UTILIZATION, Problem
from app.plan.solution import Solution
from app.plan.tolerance import within
from app.solver.search import goals
from app.solver.search.goals import ADMITTING, ANNEALING, CROWDING, PACKING, ROUTING, Tuning
from app.solver.search.kernels import commands, records
from app.solver.search.kernels.records import NONE
from app.solver.search.workspace import Workspace
from app.solver.stage import Incumbent, Stage

_WORK_PER_STEP = 300_000
_REPAIR_WORK = 1500
_PRESSURE_DECAY = 0.7
_LEAST_UTILIZATION_STEP = 2e-6
_MAX_PATIENCE = 400
_SIGNIFICANT = 1e-9

PAT = 2.0
GROW = 1.15
KICK = 0.15
LAYOUT = 0.15
LEN = 5
HEAT = (-2.5, 1)
COOL = 0.02
Task = Generator[None, None, bool]


class Search:
    """One stage's search. `value` is that of its best valid plan, infinite until it has one."""

    def __init__(self, problem: Problem, stage: Stage, start: Solution | None = None) -> None:
        self.value = self._handed_value = math.inf
        self._problem, self._stage = problem, stage
        self._workspace = Workspace(problem, stage.seed)
        self._state = state = self._workspace.state
        self._random = np.random.default_rng(stage.seed)
        self._metric = goals.METRICS.get(stage.objective, NONE)
        arcs = [problem.arcs[index] for index in self._workspace.order]
        self._capacity = np.array([arc.capacity for arc in arcs])
        self._reserved = np.array([arc.reserved for arc in arcs])
        self._caps = dict(stage.caps)
        self._seen_best = 0
        self.constructed = start is not None
        state.goal["objective"] = self._metric
        state.goal["changes_matter"] = "changes" in (stage.objective, *stage.caps)
        goals.set_scales(state, problem)
        goals.set_floors(state, problem)
        state.tally["best_value"] = math.inf
        self._reset_caps()
        if start is not None:
            self._workspace.load(start)
            self._note_best()
            self._handed_value = self.value
        self._steps = self._run()

    def step(self) -> bool:
        """Works for a moment. False once there is nothing more that it can do."""
        return next(self._steps, False) is None

    @property
    def has_news(self) -> bool:
        """Whether its best plan is one that it found itself, and has not handed over."""
        return self.value < self._handed_value

    def is_ahead_of(self, other: Incumbent | None) -> bool:
        return self.has_news and (other is None or self.value < other.value * (1 - _SIGNIFICANT))

    def is_behind(self, other: Incumbent | None) -> bool:
        return other is not None and not within(self.value, other.value)

    def best(self) -> Solution:
        self._handed_value = self.value
        return self._workspace.export(best=True)

    def partial(self) -> Solution:
        """The plan in hand, which may leave demands out."""
        return self._workspace.export(best=False)

    def _run(self) -> Iterator[None]:
        if not self.constructed and not (yield from self._first_plan()):
            return
        yield
        if not self._problem.demands:
            return
        if self._stage.objective == UTILIZATION:
            yield from self._lower_utilization()
        elif self._stage.objective in ("cpu", "instances"):
            yield from self._close_instances()
        elif self._stage.objective == UNSERVED:
            yield from self._admit()
        else:
            yield from self._anneal_repeatedly()

    def _first_plan(self) -> Task:
        state, workspace = self._state, self._workspace
        running = state.instances[: len(self._problem.current.instances)]
        locked = np.flatnonzero(running["locked"])
        workspace.command(commands.TRY_TO_OPEN, locked)
        yield from self._construct(state.demands["locked"], noise=0.0)
        demands = state.demands[state.demands["locked"]]
        if (
            ((demands["route"] != demands["home"]) | (demands["home"] == NONE)).any()
            or not state.instances["open"][locked].all()
            or (state.arcs["limit"] < 0).any()
        ):
            self.constructed = True
            return False
        noise, patience = 0.0, 2 + len(state.demands) // 4
        while not (yield from self._rebuild(noise, patience)):
            if not len(state.demands):
                return False
            noise, patience = self._random.uniform(0, 3), math.ceil(1.2 * patience)
            self._tear_down()
        return True

    def _tear_down(self) -> None:
        self._workspace.command(commands.EVICT, range(len(self._state.demands)))
        self._workspace.command(commands.SHUT_DOWN, self._open_slots())

    def _rebuild(self, noise: float, patience: int) -> Task:
        """Places every unserved demand, starting from the running plan, and repairs the rest."""
        self._workspace.command(commands.TRY_TO_OPEN, range(len(self._problem.current.instances)))
        self._workspace.command(commands.MEET_RULES)
        yield from self._construct(self._state.demands["route"] == NONE, noise)
        self._workspace.command(commands.TIDY_UP)
        return (yield from self._repair(self._repair_tuning(), patience))

    def _construct(self, chosen: NDArray[np.bool_], noise: float) -> Iterator[None]:
        """Running and required demands go first; among equals, the largest."""
        demands = self._state.demands
        greedy = self._metric in (records.COST, records.LATENCY, records.HOPS)
        tuning = replace(ANNEALING, annealing=False) if greedy else self._repair_tuning()
        discount = self._random.uniform() if noise else 0.0
        goals.tune(self._state, replace(tuning, noise=noise, discount=discount))
        sizes = demands["size"] * self._random.uniform(1, 1 + noise, len(demands))
        worth = np.where(demands["required"], sizes, demands["priority"] / sizes)
        pending = np.lexsort((-worth, demands["home"] == NONE, ~demands["required"]))
        pending = pending[chosen[pending]]
        while len(pending):
            pending = pending[self._workspace.construct(pending[:4096], 4 * _WORK_PER_STEP) :]
            if len(pending):
                yield

    def _open_slots(self) -> NDArray[np.int32]:
        return np.array(self._state.slots[: self._state.tally["open_count"]])

    def _packing(self) -> Tuning:
        return CROWDING if self._state.kinds["load_dependent"].any() else PACKING

    def _repair_tuning(self) -> Tuning:
        tuning = ROUTING if self._stage.objective == UTILIZATION else PACKING
        if self._stage.objective == "changes":
            return replace(tuning, objective_weight=0.1)
        return tuning

    def _repair(self, tuning: Tuning, patience: int) -> Task:
        """Moves until the plan is valid, or `patience` steps have brought it no closer."""
        state = self._state
        goals.tune(state, tuning)
        self._workspace.require(state.demands["required"].copy())
        state.metrics["excess_weight"], state.tally["deficit_weight"] = 1.0, 1.0
        fewest, idle = math.inf, 0
        while idle < patience:
            self._workspace.improve(min(_WORK_PER_STEP, _REPAIR_WORK * (10 + len(state.demands))))
            self.constructed = True
            self._note_if_better()
            if state.tally["valid"]:
                return True
            state.arcs["pressure"] *= _PRESSURE_DECAY
            state.sites["pressure"] *= _PRESSURE_DECAY
            waiting = state.waiting_count[records.REQUIRED] + state.tally["late_count"]
            fewest, idle = (waiting, 0) if waiting < fewest else (fewest, idle + 1)
            yield
        return False

    def _anneal_repeatedly(self) -> Iterator[None]:
        """Runs of random length, from the best plan or from one that is partly rebuilt."""
        state, random = self._state, self._random
        for cycle in count():
            self._back_to_best()
            self._workspace.require(self._workspace.mandatory)
            if self._metric == records.CHANGES and cycle % 4 == 1:
                self._tear_down()
                if not (yield from self._rebuild(random.uniform(), 4 + cycle)):
                    continue
            elif cycle and random.uniform() < KICK:
                slots = random.permutation(self._open_slots())
                kicked = math.ceil(min(len(slots), 40) * random.uniform())
                self._workspace.command(commands.SHUT_DOWN, slots[:kicked])
                if not (yield from self._rebuild(random.uniform(), 4)):
                    continue
            tuning = replace(ANNEALING, layout_share=LAYOUT ** random.uniform(0.3, 1.7))
            length = (4 + len(state.demands) / 50) * 2 ** random.uniform(0, min(cycle, LEN))
            yield from self._anneal(tuning, int(length))

    def _anneal(self, tuning: Tuning, steps: int) -> Iterator[None]:
        """Cools from a random heat."""
        state = self._state
        self._workspace.require(self._workspace.mandatory)
        goals.tune(state, tuning)
        state.arcs["pressure"], state.sites["pressure"] = 0.0, 0.0
        state.metrics["excess_weight"], state.tally["deficit_weight"] = 1.0, 1.0
        unit = self.value / len(state.demands)
        if self._metric in (records.CHANGES, records.UNSERVED):
            unit = 0.3 * (
                1.0 if self._metric == records.CHANGES else state.metrics["scale"][self._metric]
            )
        hot = unit * 10 ** self._random.uniform(*HEAT)
        for step in range(steps):
            state.goal["temperature"] = hot * COOL ** (step / steps)
            self._workspace.improve(_WORK_PER_STEP)
            self._note_if_better()
            yield

    def _lower_utilization(self) -> Iterator[None]:
        """Caps the arcs below the best plan's, by a share that grows while that succeeds."""
        share, patience = 0.1, 2
        least = (self._reserved / self._capacity).max(initial=0.0)
        while self.value - _LEAST_UTILIZATION_STEP >= least:
            self._back_to_best()
            self._keep_served()
            step = max(share * self.value, _LEAST_UTILIZATION_STEP)
            self._limit_arcs(max(least, self.value - step))
            arcs = self._state.arcs
            self._workspace.command(commands.RELIEVE, np.flatnonzero(arcs["load"] > arcs["limit"]))
            relieved = (arcs["load"] <= arcs["limit"]).all()
            if relieved and (yield from self._repair(ROUTING, patience)):
                share = min(0.2, max(2 * share, 1e-3))
            elif step > _LEAST_UTILIZATION_STEP:
                share = share / 4 if share > 1e-3 or not relieved else 0.0
            elif relieved:
                patience = min(2 * patience, _MAX_PATIENCE)
            else:
                return
            yield

    def _close_instances(self) -> Iterator[None]:
        """Closes a few instances, and repairs the plan within a cap that keeps it better."""
        state, batch, patience = self._state, 1, PAT
        while state.tally["open_count"]:
            self._back_to_best()
            self._keep_served()
            state.metrics["cap"][self._metric] = self.value - 2e-6 * max(1.0, self.value)
            victims = self._victims(batch)
            self._workspace.command(commands.SHUT_DOWN, victims)
            if batch > 1:
                total = state.metrics["total"][self._metric]
                state.metrics["cap"][self._metric] = (self.value + total) / 2
            if (yield from self._repair(self._packing(), int(patience))):
                batch = min(2 * batch, 1 + int(state.tally["open_count"]) // 20)
            elif batch > 1:
                batch //= 2
            else:
                patience = min(GROW * patience, _MAX_PATIENCE)
            yield

    def _victims(self, count: int) -> np.ndarray:
        """Lightly loaded instances, of types that have more than their volume needs."""
        state = self._state
        slots = state.slots[: state.tally["open_count"]]
        instances = state.instances[slots]
        kinds = state.kinds[instances["kind"]]
        surplus = (state.vnfs["count"] - state.vnfs["floor"])[kinds["vnf"]]
        loads = np.bincount(kinds["vnf"], instances["load"]) / np.maximum(
            1, np.bincount(kinds["vnf"])
        )
        fill = instances["load"] / (loads[kinds["vnf"]] + 1e-12)
        luck = self._random.exponential(0.5, len(state.vnfs))[kinds["vnf"]]
        rank = fill + luck + self._random.exponential(0.15, len(slots))
        rank += 10 * (surplus <= 0) + 100 * instances["locked"]
        if self._metric == records.CPU:
            rank += 100 * (kinds["cpu"] == 0)
        return slots[np.argsort(rank)[:count]]

    def _admit(self) -> Iterator[None]:
        """Anneals on the unserved priorities, and in between insists on one more demand."""
        for cycle in count():
            self._back_to_best()
            yield from self._anneal(ADMITTING, 2 << min(cycle, 6))
            admitted = True
            while admitted and self.value > 0:
                self._back_to_best()
                demands = self._state.demands
                required = demands["route"] != NONE
                luck = self._random.exponential(1.0, len(demands))
                required[np.argmin(np.where(required, math.inf, luck * demands["size"]))] = True
                self._workspace.require(required)
                admitted = yield from self._repair(PACKING, 1 << min(cycle, 5))
                yield

    def _keep_served(self) -> None:
        """Repair knows only required demands, so for it the served optional ones become such."""
        self._workspace.require(self._state.demands["route"] != NONE)

    def _back_to_best(self) -> None:
        self._workspace.command(commands.GO_BACK)
        self._reset_caps()

    def _reset_caps(self) -> None:
        goals.set_caps(self._state, self._caps)
        self._limit_arcs(self._stage.utilization_cap)

    def _limit_arcs(self, utilization: float) -> None:
        self._state.arcs["limit"] = (utilization + 1e-9) * self._capacity - self._reserved

    def _note_if_better(self) -> bool:
        if self._state.tally["best_number"] == self._seen_best:
            return False
        self._seen_best = int(self._state.tally["best_number"])
        if self._state.goal["annealing"]:
            self.value = float(self._state.tally["best_value"])
        else:
            self._note_best()
        return True

    def _note_best(self) -> None:
        """The plan in hand is the best one."""
        state = self._state
        if self._metric == NONE:
            loads = state.arcs["load"] + self._reserved
            self.value = float((loads / self._capacity).max(initial=0.0))
        else:
            self.value = state.tally["best_value"] = float(state.metrics["total"][self._metric])
