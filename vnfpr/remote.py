"""The steps of letting a service solve: submit, wait, and fetch what a local solve would give."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from pydantic import BaseModel, ValidationError

from app.schema.limits import NO_LIMITS
from app.schema.request import Objective, Request
from app.schema.result import EvaluationReport, Failure, Progress, Result
from app.schema.topology import Topology
from app.schema.validation import parse_request
from vnfpr.errors import NotFound, ServiceError
from vnfpr.following import Stop

Model = TypeVar("Model", bound=BaseModel)

UNFINISHED = ("queued", "running")
_POLL_S = 1
_LARGEST_PAGE = 1000
# A large plan is fetched once, at the end.
_BRIEF = "result=false"


class Job(NamedTuple):
    """A placement or a trade-off: its path on the service, and its fields as last seen."""

    path: str
    fields: dict[str, Any]

    @property
    def progress(self) -> Progress | None:
        progress = self.fields.get("progress")
        return _read(Progress, progress) if progress else None

    @property
    def result(self) -> Result:
        return _read(Result, self.fields.get("result") or {"status": "unknown"})

    @property
    def failure(self) -> str | None:
        error = self.fields.get("error")
        return f"The service failed ({error['code']}): {error['detail']}" if error else None


class RemoteService:
    """Takes documents as plain values. The limits on their content are the service's own."""

    def __init__(self, url: str, api_key: str | None) -> None:
        # httpx is slow to import, and local work does without it.
        from vnfpr.connection import Connection

        self._connection = Connection(url, api_key)
        self.address = self._connection.address

    def close(self) -> None:
        self._connection.close()

    def parse(self, document: Any) -> Request:
        """Checks a request here, with its stored topology fetched from the service."""
        return parse_request(document, NO_LIMITS, self._find_topology)

    def evaluate(self, document: Any) -> EvaluationReport:
        return _read(EvaluationReport, self._connection.call("POST", "/evaluations", document))

    def submit(self, route: str, document: Any, **query: object) -> Job:
        return self._start(route, f"{route}?{urlencode(query)}" if query else route, document)

    def revise(self, parent_id: str, document: Any, exclusive: bool) -> Job:
        query = "?exclusive=true" if exclusive else ""
        return self._start("/placements", f"{_path_of(parent_id)}/revisions{query}", document)

    def failures(self, placement_id: str, **filters: str | None) -> list[Failure]:
        query: dict[str, str | int] = {"limit": _LARGEST_PAGE}
        query |= {name: value for name, value in filters.items() if value is not None}
        entries = self._connection.pages(f"{_path_of(placement_id)}/failures", query)
        return [_read(Failure, entry) for entry in entries]

    def request_of(self, placement: Job) -> Request:
        return _read(Request, self._connection.call_patiently("GET", f"{placement.path}/request"))

    def wait(self, job: Job, on_poll: Callable[[Job], None], stop: Stop | None) -> Job:
        """Returns the job once it has ended, without its plan. `stop` stops it on the service."""
        call = self._connection.call_patiently
        while job.fields["state"] in UNFINISHED:
            on_poll(job)
            if stop and stop.is_set():
                job = Job(job.path, call("POST", f"{job.path}/stop?{_BRIEF}"))
            else:
                job = Job(job.path, call("GET", f"{job.path}?wait={_POLL_S}&{_BRIEF}"))
        return job

    def fetch(self, path: str) -> Job:
        """Returns the placement at this path, with its plan."""
        return Job(path, self._connection.call_patiently("GET", path))

    def solves_of(self, tradeoff: Job, request: Request) -> list[tuple[Request, Result]]:
        """Returns the request and the result of each solve that a trade-off has made."""
        solves = []
        for summary in tradeoff.fields["placements"]:
            path = f"/placements/{summary['id']}"
            asked = self._connection.call_patiently("GET", f"{path}/request")
            variant = request.model_copy(update={"objective": _read(Objective, asked["objective"])})
            solves.append((variant, self.fetch(path).result))
        return solves

    def _start(self, collection: str, target: str, document: Any) -> Job:
        fields = self._connection.call("POST", target, document)
        if not {"id", "state"} <= fields.keys():
            raise ServiceError(f"{self.address} does not answer as a vnfpr service.")
        return Job(f"{collection}/{fields['id']}", fields)

    def _find_topology(self, name: str) -> Topology | None:
        try:
            stored = self._connection.call("GET", f"/topologies/{quote(name, safe='')}")
        except NotFound:
            return None
        return _read(Topology, stored)


def _path_of(placement_id: str) -> str:
    return f"/placements/{quote(placement_id, safe='')}"


def _read(model: type[Model], data: object) -> Model:
    try:
        # A newer service may have added fields.
        return model.model_validate(data, extra="ignore")
    except ValidationError:
        raise ServiceError(f"the service's answer is not a valid {model.__name__}.") from None
