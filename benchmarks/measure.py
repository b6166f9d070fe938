"""One solve, in a fresh process, timed as its caller sees it."""

import threading
import time
from collections.abc import Iterable, Mapping
from functools import cache, partial

from pydantic import BaseModel, Field

from app.model.tolerance import within
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import (
    ObjectiveResult,
    Progress,
    ProgressPoint,
    Result,
    Status,
    SubsolverProgress,
)
from app.solver.solve import solve, warm_up
from benchmarks.command import note, seconds
from benchmarks.processes import Child, Send, family_memory_mb, forked, own_peak_memory_mb
from harness.wrong_answers import plan_of, wrong_figures


class Sighting(BaseModel):
    """A plan, when it was reported."""

    time_s: float
    metrics: dict[str, float]


class Outcome(ObjectiveResult):
    best_at_s: float | None
    proved_at_s: float | None


class Measurement(BaseModel):
    name: str
    limit_s: float
    wall_s: float
    status: Status
    outcomes: list[Outcome] = []
    plans: list[Sighting]
    history: list[ProgressPoint]
    subsolvers: list[SubsolverProgress] = []
    faults: list[str] = []
    memory_mb: float = 0
    result: Result | None = Field(default=None, exclude=True)

    @property
    def first_plan_s(self) -> float | None:
        return self.plans[0].time_s if self.plans else None

    @property
    def overrun_s(self) -> float:
        return max(0.0, self.wall_s - self.limit_s)

    @property
    def metrics(self) -> dict[str, float]:
        """Of the last plan; empty without one."""
        return self.plans[-1].metrics if self.plans else {}

    @property
    def plan(self) -> Plan | None:
        """The last plan, if there is one and the result was kept."""
        return plan_of(self.result) if self.result and self.plans else None

    def matched_at_s(self, values: Mapping[str, float]) -> float | None:
        """When a plan was first as good as these values, compared in their order of priority."""
        return next((plan.time_s for plan in self.plans if _as_good(plan.metrics, values)), None)


def _as_good(metrics: Mapping[str, float], values: Mapping[str, float]) -> bool:
    for name, value in values.items():
        if not within(metrics[name], value):
            return False
        if not within(value, metrics[name]):
            return True
    return True


def measure(
    name: str,
    request: Request,
    *,
    start: Plan | None = None,
    first_plan: bool = False,
    keep_result: bool = False,
) -> Measurement:
    """With `first_plan` the solve is stopped once it has one."""
    _warm_up_once()
    with forked(partial(_solve_and_check, name, request, start, first_plan, keep_result)) as child:
        memory_mb = _peak_memory_mb(child)
        measurement: Measurement = child.receive()
    measurement.memory_mb = memory_mb
    values = "".join(f", {each.name} {each.value:.7g}" for each in measurement.outcomes)
    note(f"{name}: {measurement.status} in {seconds(measurement.wall_s)}{values}")
    return measurement


def _peak_memory_mb(child: Child) -> float:
    """Until the solve ends. A sample takes some 20 ms of CPU from it, so they are few."""
    samples: list[float] = []
    while not child.has_message(within_s=1 if samples else 0.25):
        samples.append(family_memory_mb())
    own_peak: float = child.receive()
    return max([own_peak, *samples])


def faults_of(solves: Iterable[Measurement]) -> list[str]:
    return [fault for each in solves for fault in each.faults]


@cache
def _warm_up_once() -> None:
    warm_up()


class _Recorder:
    def __init__(self, first_plan: bool) -> None:
        self.stop = threading.Event()
        self.plans: list[Sighting] = []
        self.history: list[ProgressPoint] = []
        self.subsolvers: list[SubsolverProgress] = []
        self._first_plan = first_plan
        self._start = time.monotonic()

    def now(self) -> float:
        return time.monotonic() - self._start

    def __call__(self, progress: Progress, result: Result | None) -> None:
        figures = progress.model_dump(include={"objective", "value", "bound"})
        self.history.append(ProgressPoint(time_s=self.now(), **figures))
        self.subsolvers = progress.subsolvers
        if result is not None:
            self.see(result)

    def see(self, result: Result) -> None:
        if result.status in ("optimal", "feasible"):
            self.plans.append(Sighting(time_s=self.now(), metrics=result.metrics))
            if self._first_plan:
                self.stop.set()


def _solve_and_check(
    name: str, request: Request, start: Plan | None, first_plan: bool, keep_result: bool, send: Send
) -> None:
    recorder = _Recorder(first_plan)
    result = solve(request, on_progress=recorder, stop=recorder.stop, start=start)
    recorder.see(result)
    measurement = Measurement(
        name=name,
        limit_s=request.solver.time_limit_s,
        wall_s=recorder.now(),
        status=result.status,
        plans=recorder.plans,
        history=recorder.history,
        subsolvers=recorder.subsolvers,
        result=result if keep_result else None,
    )
    send(own_peak_memory_mb())
    if measurement.plans:
        measurement.outcomes = _outcomes(measurement, result)
        measurement.faults = [f"{name}: {fault}" for fault in wrong_figures(request, result)]
    send(measurement)


def _outcomes(measurement: Measurement, result: Result) -> list[Outcome]:
    outcomes = []
    values: dict[str, float] = {}
    for objective in result.objectives:
        values[objective.name] = objective.value
        best_at_s = measurement.matched_at_s(values)
        proofs = (
            point.time_s
            for point in measurement.history
            if point.objective == objective.name
            and point.value is not None
            and within(point.value, point.bound or 0)
        )
        proved_at_s = next(proofs, measurement.wall_s) if objective.optimal else None
        figures = objective.model_dump()
        outcomes.append(Outcome(**figures, best_at_s=best_at_s, proved_at_s=proved_at_s))
    return outcomes
