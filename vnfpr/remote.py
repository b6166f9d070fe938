"""The remote front end: submit, wait, and fetch what a local solve would give."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from pydantic import BaseModel, ValidationError

from app.schema.faults import InvalidInput
from app.schema.limits import NO_LIMITS
from app.schema.network import Move, Network, checked_name
from app.schema.request import Objective, Request
from app.schema.result import EvaluationReport, Failure, Progress, Result
from app.schema.topology import Topology
from app.schema.validation import parse_request
from vnfpr.errors import NotFound, ServiceError
from vnfpr.following import Follower, JobError, Solved, Traded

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
    def error(self) -> JobError | None:
        error = self.fields.get("error")
        return JobError(error["code"], error["detail"]) if error else None


class RemoteService:
    """Takes documents as plain values. The limits on their content are the service's own."""

    def __init__(self, url: str, api_key: str | None) -> None:
        # httpx is slow to import, and local work does without it.
        from vnfpr.connection import Connection

        self._connection = Connection(url, api_key)
        self.address = self._connection.address

    def close(self) -> None:
        self._connection.close()

    def solve(self, document: Any, follower: Follower) -> Solved:
        job = self._start("/placements", "/placements", document)
        return self._solved(job, follower, lambda: self._parse(document))

    def revise(self, parent_id: str, revision: Any, exclusive: bool, follower: Follower) -> Solved:
        return self._revise(_path_of(parent_id), revision, exclusive, follower)

    def revise_network(
        self, name: str, etag: str | None, revision: Any, exclusive: bool, follower: Follower
    ) -> Solved:
        return self._revise(_path_of_network(name), revision, exclusive, follower, etag)

    def networks(self) -> list[Network]:
        entries = self._connection.pages("/networks", {"limit": _LARGEST_PAGE})
        return [_read(Network, entry) for entry in entries]

    def network(self, name: str) -> Network:
        return _read(Network, self._connection.call("GET", _path_of_network(name)))

    def history(self, name: str) -> list[Move]:
        path = f"{_path_of_network(name)}/history"
        return [
            _read(Move, each) for each in self._connection.pages(path, {"limit": _LARGEST_PAGE})
        ]

    def deploy(self, name: str, etag: str | None, placement_id: str) -> Network:
        """Without an ETag, a network that exists is moved only from the placement's parent."""
        if etag is None:
            placement = self._connection.call("GET", f"{_path_of(placement_id)}?{_BRIEF}")
            with suppress(NotFound):
                network = self.network(name)
                etag = network.etag if placement.get("parent_id") == network.placement_id else None
        body = {"placement_id": placement_id}
        return _read(Network, self._connection.call("PUT", _path_of_network(name), body, etag))

    def delete_network(self, name: str, etag: str | None) -> None:
        self._connection.call("DELETE", _path_of_network(name), etag=etag)

    def tradeoff(self, document: Any, max_points: int, follower: Follower) -> Traded:
        """Its solves run side by side."""
        request = self._parse(document)
        target = f"/tradeoffs?{urlencode({'max_points': max_points})}"
        job = self._wait(self._start("/tradeoffs", target, document), follower, _tell_of_tradeoff)
        solves = []
        for summary in job.fields["placements"]:
            path = _path_of(summary["id"])
            asked = self._connection.call_patiently("GET", f"{path}/request")
            variant = request.model_copy(update={"objective": _read(Objective, asked["objective"])})
            solves.append((variant, self._fetch(path).result))
        return Traded(request, solves, job.error)

    def evaluate(self, document: Any) -> EvaluationReport:
        return _read(EvaluationReport, self._connection.call("POST", "/evaluations", document))

    def failures(self, placement_id: str, **filters: str | None) -> list[Failure]:
        query: dict[str, str | int] = {"limit": _LARGEST_PAGE}
        query |= {name: value for name, value in filters.items() if value is not None}
        entries = self._connection.pages(f"{_path_of(placement_id)}/failures", query)
        return [_read(Failure, entry) for entry in entries]

    def _revise(
        self, path: str, revision: Any, exclusive: bool, follower: Follower, etag: str | None = None
    ) -> Solved:
        target = f"{path}/revisions{'?exclusive=true' if exclusive else ''}"
        job = self._start("/placements", target, revision, etag)

        def read_request() -> Request:
            return _read(Request, self._connection.call_patiently("GET", f"{job.path}/request"))

        return self._solved(job, follower, read_request)

    def _parse(self, document: Any) -> Request:
        """Checks a request here, with its stored topology fetched from the service."""
        return parse_request(document, NO_LIMITS, self._find_topology)

    def _solved(self, job: Job, follower: Follower, read_request: Callable[[], Request]) -> Solved:
        job = self._fetch(self._wait(job, follower, _tell_of_placement).path)
        id, parent_id = job.fields["id"], job.fields.get("parent_id")
        return Solved(cache(read_request), job.result, job.progress, id, parent_id, job.error)

    def _wait(self, job: Job, follower: Follower, tell: Callable[[Follower, Job], None]) -> Job:
        """Returns the job once it has ended, without its plan."""
        call = self._connection.call_patiently
        follower.on_submitted(f"{self.address}{job.path}")
        with follower.running():
            while job.fields["state"] in UNFINISHED:
                tell(follower, job)
                if follower.stopped:
                    job = Job(job.path, call("POST", f"{job.path}/stop?{_BRIEF}"))
                else:
                    job = Job(job.path, call("GET", f"{job.path}?wait={_POLL_S}&{_BRIEF}"))
        return job

    def _fetch(self, path: str) -> Job:
        """Returns the placement at this path, with its plan."""
        return Job(path, self._connection.call_patiently("GET", path))

    def _start(self, collection: str, target: str, document: Any, etag: str | None = None) -> Job:
        fields = self._connection.call("POST", target, document, etag)
        if not {"id", "state"} <= fields.keys():
            raise ServiceError(f"{self.address} does not answer as a vnfpr service.")
        return Job(f"{collection}/{fields['id']}", fields)

    def _find_topology(self, name: str) -> Topology | None:
        try:
            stored = self._connection.call("GET", f"/topologies/{quote(name, safe='')}")
        except NotFound:
            return None
        return _read(Topology, stored)


def _tell_of_placement(follower: Follower, placement: Job) -> None:
    progress = placement.progress
    follower.on_phase("" if progress else placement.fields["state"])
    if progress and follower.on_progress:
        follower.on_progress(progress, None)


def _tell_of_tradeoff(follower: Follower, tradeoff: Job) -> None:
    ended = sum(solve["state"] not in UNFINISHED for solve in tradeoff.fields["placements"])
    follower.on_phase(f"solves ended: {ended}  points: {len(tradeoff.fields['points'])}")


def _path_of(placement_id: str) -> str:
    return f"/placements/{quote(placement_id, safe='')}"


def _path_of_network(name: str) -> str:
    """Checked here too, as a name such as ".." would lead to another route."""
    try:
        return f"/networks/{quote(checked_name(name), safe='')}"
    except ValueError as error:
        raise InvalidInput.because(f"{error}.", "name") from None


def _read(model: type[Model], data: object) -> Model:
    try:
        # A newer service may have added fields.
        return model.model_validate(data, extra="ignore")
    except ValidationError:
        raise ServiceError(f"the service's answer is not a valid {model.__name__}.") from None
