"""Solving and evaluating on a vnfpr service."""

from typing import Self

from app.plan.frontier import DEFAULT_MAX_POINTS
from app.schema.result import EvaluationReport, Result
from vnfpr.errors import JobFailed
from vnfpr.following import OnProgress, Stop
from vnfpr.inputs import PlanLike, RequestLike, document_of, plan_of, with_fields
from vnfpr.local import frontier_of
from vnfpr.remote import Job, RemoteService


class Client:
    """A vnfpr service, whose methods work like the functions of the same names.

    They raise InvalidInput for faults in a document, and ServiceError for all else.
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

        def report(placement: Job) -> None:
            if on_progress and (progress := placement.progress):
                on_progress(progress, None)

        document = with_fields(document_of(request), "solver", options)
        job = self._service.wait(self._service.submit("/placements", document), report, stop)
        result = self._service.fetch(job.path).result
        _raise_if_failed(job, [result] if result.metrics else [])
        return result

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


def _raise_if_failed(job: Job, results: list[Result]) -> None:
    if job.failure:
        raise JobFailed(job.failure, job.fields["error"]["code"], *results)
