"""What a solve starts from, and how its results are written for the store."""

from dataclasses import dataclass, field

from app.model.problem import Problem
from app.plan.running import prepare_problem
from app.schema.plan import Plan, Route
from app.schema.request import Demand, Request
from app.schema.result import Result
from app.store.deltas import Base
from app.store.jobs import Assignment
from app.store.records import Snapshot
from workers.known_entries import KnownEntries

# The worker's memory has no cap, and it renews no lease while it reads. About 20,000 demands.
_MOST_READ_BY_THE_WORKER = 16 * 2**20
_NO_ROUTES = '"routes":[],"backups":[]'


@dataclass
class Series:
    """What a worker keeps of the last revision that it solved, since the next is much the same."""

    bases: dict[str, Base] = field(default_factory=dict)
    demands: KnownEntries[Demand] = field(default_factory=lambda: KnownEntries(Demand))
    routes: KnownEntries[Route] = field(default_factory=lambda: KnownEntries(Route))
    problem: Problem | None = None


class Task:
    """Made in the worker, and used in the solve's process. Only the worker can add to `series`."""

    def __init__(self, assignment: Assignment, series: Series) -> None:
        self._assignment = assignment
        self._series = Series()
        self._prepared: Problem | None = None
        running = assignment.running
        if running and len(assignment.request) + len(running) <= _MOST_READ_BY_THE_WORKER:
            self._series = series
            self._prepared = series.problem = prepare_problem(self._read(), series.problem)
            series.bases = assignment.bases
            if assignment.result_base:
                assignment.result_base.index()

    def request(self) -> Request | Problem:
        return self._prepared or self._read()

    def _read(self) -> Request:
        assignment, series = self._assignment, self._series
        if assignment.running is None:
            return Request.model_validate_json(assignment.request)
        current = series.routes.read(assignment.running, "routes", "backups")
        request = series.demands.read(assignment.request, "demands")
        return Request.model_validate(request | {"current": current})

    def start(self) -> Plan | None:
        earlier = self._assignment.earlier
        return Plan.model_validate_json(earlier) if earlier else None

    def snapshot(self, progress: str | None, result: Result) -> Snapshot:
        """A revision's result is a delta, if it is close enough to its base."""
        objectives = [objective.model_dump(exclude_none=True) for objective in result.objectives]
        text, base = self._json(result), self._assignment.result_base
        if base and (delta := base.delta_to(text)):
            return Snapshot(progress, delta, result.status, objectives, base.id)
        return Snapshot(progress, text, result.status, objectives)

    def _json(self, result: Result) -> str:
        if self._assignment.running is None:
            return result.model_dump_json(exclude_none=True)
        warnings = [*self._assignment.warnings, *result.warnings]
        rest = result.model_copy(update={"routes": [], "backups": [], "warnings": warnings})
        before, _, after = rest.model_dump_json(exclude_none=True).partition(_NO_ROUTES)
        routes, backups = map(self._series.routes.write, (result.routes, result.backups))
        return f'{before}"routes":[{routes}],"backups":[{backups}]{after}'
