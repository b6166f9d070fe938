"""Solving and evaluating on a vnfpr service."""

from typing import NamedTuple, Self

from app.plan.frontier import DEFAULT_MAX_POINTS
from app.schema.faults import InvalidInput
from app.schema.result import EvaluationReport, Failure, FailureKind, Result
from vnfpr.errors import JobFailed
from vnfpr.following import OnProgress, Stop
from vnfpr.inputs import PlanLike, RequestLike, RevisionLike, document_of, plan_of, with_fields
from vnfpr.local import frontier_of
from vnfpr.remote import Job, RemoteService


class Placement(NamedTuple):
    """A solve that has ended on a service."""

    id: str
    parent_id: str | None
    result: Result


class Client:
    """A vnfpr service, whose `solve`, `evaluate` and `tradeoff` work like the functions.

    Its methods raise InvalidInput for faults in a document, and ServiceError for all else.
    """

    def __init__(self, url: str, api_key: str | None = None) -> None:
        self._service = RemoteService(url, api_key)

    def solve(
        self,
        request: RequestLike,
        *,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Result:
        """Submits a request and waits for its result.

        `on_progress` is called about once a second while the solve runs, and gets no plans.
        """
        return self.place(request, on_progress=on_progress, stop=stop, **options).result

    def place(
        self,
        request: RequestLike,
        *,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Placement:
        """Works like `solve`, and also returns the id that `revise` and `failures` take."""
        document = with_fields(document_of(request), "solver", options)
        return self._outcome(self._service.submit("/placements", document), on_progress, stop)

    def revise(
        self,
        parent: Placement | str,
        revision: RevisionLike,
        *,
        exclusive: bool = False,
        on_progress: OnProgress | None = None,
        stop: Stop | None = None,
        **options: object,
    ) -> Placement:
        """Edits a placement's request, and solves it with that placement's plan as `current`.

        If `exclusive`, a parent that is revised already raises ServiceError (`already_revised`).
        """
        document = with_fields(document_of(revision), "solver", options)
        job = self._service.revise(_id_of(parent), document, exclusive)
        return self._outcome(job, on_progress, stop)

    def failures(
        self,
        placement: Placement | str,
        *,
        kind: FailureKind | None = None,
        subject: str | None = None,
    ) -> list[Failure]:
        """Lists the single failures that touch a placement's plan, the worst first."""
        return self._service.failures(_id_of(placement), kind=kind, subject=subject)

    def evaluate(self, request: RequestLike, plan: PlanLike) -> EvaluationReport:
        """Has the service measure a plan against a request and list its violations."""
        return self._service.evaluate({"request": document_of(request), "plan": plan_of(plan)})

    def tradeoff(
        self,
        request: RequestLike,
        *,
        max_points: int = DEFAULT_MAX_POINTS,
        stop: Stop | None = None,
        **options: object,
    ) -> list[Result]:
        """Submits a trade-off, whose solves run side by side, and waits for its frontier."""
        document = with_fields(document_of(request), "solver", options)
        checked = self._service.parse(document)
        job = self._service.submit("/tradeoffs", document, max_points=max_points)
        job = self._service.wait(job, lambda _: None, stop)
        points = frontier_of(checked, self._service.solves_of(job, checked))
        _raise_if_failed(job, points)
        return points

    def close(self) -> None:
        """Closes the connections that are kept open between calls."""
        self._service.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _outcome(self, job: Job, on_progress: OnProgress | None, stop: Stop | None) -> Placement:
        def report(placement: Job) -> None:
            if on_progress and (progress := placement.progress):
                on_progress(progress, None)

        job = self._service.wait(job, report, stop)
        result = self._service.fetch(job.path).result
        _raise_if_failed(job, [result] if result.metrics else [])
        return Placement(job.fields["id"], job.fields.get("parent_id"), result)


def _id_of(placement: object) -> str:
    id = placement.id if isinstance(placement, Placement) else placement
    if not isinstance(id, str):
        raise InvalidInput.because("Give a Placement, as `place` returns it, or its id.")
    return id


def _raise_if_failed(job: Job, results: list[Result]) -> None:
    if job.failure:
        raise JobFailed(job.failure, job.fields["error"]["code"], *results)
