"""Letting a service solve: submit, wait, and fetch what a local solve would have given."""

from collections.abc import Callable
from typing import Any, TypeVar
from urllib.parse import quote

from pydantic import BaseModel, ValidationError

from app.cli.client import Client, NotFound
from app.cli.engine import Solved, Traded
from app.cli.errors import CommandError
from app.cli.progress import Watch, watching
from app.cli.terminal import tell
from app.schema.limits import NO_LIMITS
from app.schema.request import Objective, Request
from app.schema.result import EvaluationReport, Progress, Result
from app.schema.topology import Topology
from app.schema.validation import parse_request

Model = TypeVar("Model", bound=BaseModel)
Job = dict[str, Any]

_UNFINISHED = ("queued", "running")
_POLL_S = 1
# A large plan is fetched once, at the end.
_BRIEF = "result=false"


class RemoteEngine:
    """The limits that count are the service's own, so none is applied here."""

    def __init__(self, server: str, key: str) -> None:
        self._client = Client(server, key)

    def solve(self, document: Any, quiet: bool) -> Solved:
        request = parse_request(document, NO_LIMITS, self._find_topology)
        job = self._run("/placements", "", document, quiet, _show_placement)
        return _solved(request, self._client.call_patiently("GET", f"/placements/{job['id']}"))

    def tradeoff(self, document: Any, max_points: int, quiet: bool) -> Traded:
        request = parse_request(document, NO_LIMITS, self._find_topology)
        job = self._run("/tradeoffs", f"?max_points={max_points}", document, quiet, _show_tradeoff)
        solves = []
        for summary in job["placements"]:
            path = f"/placements/{summary['id']}"
            asked = self._client.call_patiently("GET", f"{path}/request")
            variant = request.model_copy(update={"objective": _read(Objective, asked["objective"])})
            solves.append(_solved(variant, self._client.call_patiently("GET", path)))
        return Traded(request, solves)

    def evaluate(self, document: Any) -> EvaluationReport:
        return _read(EvaluationReport, self._client.call("POST", "/evaluations", document))

    def _find_topology(self, name: str) -> Topology | None:
        try:
            return _read(Topology, self._client.call("GET", f"/topologies/{quote(name, safe='')}"))
        except NotFound:
            return None

    def _run(
        self, route: str, query: str, document: Any, quiet: bool, show: Callable[[Watch, Job], None]
    ) -> Job:
        job: Job = self._client.call("POST", route + query, document)
        if not {"id", "state"} <= job.keys():
            raise CommandError(f"{self._client.address} does not answer as a vnfpr service.")
        path = f"{route}/{job['id']}"
        if not quiet:
            tell(f"Submitted as {self._client.address}{path}")
        with watching(quiet) as watch:
            while job["state"] in _UNFINISHED:
                show(watch, job)
                if watch.stop.is_set():
                    job = self._client.call_patiently("POST", f"{path}/stop?{_BRIEF}")
                else:
                    job = self._client.call_patiently("GET", f"{path}?wait={_POLL_S}&{_BRIEF}")
        if error := job.get("error"):
            tell(f"The service failed ({error['code']}): {error['detail']}")
        return job


def _show_placement(watch: Watch, placement: Job) -> None:
    progress = _progress(placement)
    watch.update(progress, "" if progress else placement["state"])


def _show_tradeoff(watch: Watch, tradeoff: Job) -> None:
    ended = sum(solve["state"] not in _UNFINISHED for solve in tradeoff["placements"])
    watch.update(None, f"solves ended: {ended}  points: {len(tradeoff['points'])}")


def _solved(request: Request, placement: Job) -> Solved:
    result = _read(Result, placement.get("result") or {"status": "unknown"})
    return Solved(request, result, _progress(placement))


def _progress(placement: Job) -> Progress | None:
    return _read(Progress, placement["progress"]) if placement.get("progress") else None


def _read(model: type[Model], data: object) -> Model:
    """A newer service may have added fields."""
    try:
        return model.model_validate(data, extra="ignore")
    except ValidationError:
        raise CommandError(f"the service's answer is not a valid {model.__name__}.") from None
