"""Letting a service do a command's work, with progress and refusals in the command's words."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from app.cli.backend import Solved, Traded
from app.cli.errors import CommandError
from app.cli.progress import Watch, watching
from app.cli.terminal import tell
from app.schema.faults import InvalidInput
from app.schema.result import EvaluationReport
from vnfpr.errors import ServiceError, Unauthorized
from vnfpr.remote import UNFINISHED, Job, RemoteService

_ORIGINS = {"url": "--server", "api_key": "VNFPR_API_KEY"}


@contextmanager
def _as_command_errors() -> Iterator[None]:
    try:
        yield
    except Unauthorized as error:
        raise CommandError(f"{error} Put it in VNFPR_API_KEY.") from None
    except ServiceError as error:
        raise CommandError(str(error)) from None


class RemoteBackend:
    def __init__(self, server: str, key: str | None) -> None:
        try:
            self._service = RemoteService(server, key)
        except InvalidInput as refusal:
            [fault] = refusal.faults
            raise CommandError(f"{_ORIGINS[fault.pointer]}: {fault.detail}") from None

    @_as_command_errors()
    def solve(self, document: Any, quiet: bool) -> Solved:
        request = self._service.parse(document)
        job = self._follow(self._service.submit("/placements", document), quiet, _show_placement)
        placement = self._service.fetch(job.path)
        return Solved(request, placement.result, placement.progress)

    @_as_command_errors()
    def revise(self, parent: Any, revision: Any, exclusive: bool, quiet: bool) -> Solved:
        job = self._service.revise(parent, revision, exclusive)
        if quiet:  # the next revision needs its id
            self._tell_url(job)
        placement = self._service.fetch(self._follow(job, quiet, _show_placement).path)
        return Solved(self._service.request_of(job), placement.result, placement.progress)

    @_as_command_errors()
    def tradeoff(self, document: Any, max_points: int, quiet: bool) -> Traded:
        request = self._service.parse(document)
        job = self._service.submit("/tradeoffs", document, max_points=max_points)
        job = self._follow(job, quiet, _show_tradeoff)
        return Traded(request, self._service.solves_of(job, request))

    @_as_command_errors()
    def evaluate(self, document: Any) -> EvaluationReport:
        return self._service.evaluate(document)

    def _follow(self, job: Job, quiet: bool, show: Callable[[Watch, Job], None]) -> Job:
        if not quiet:
            self._tell_url(job)
        with watching(quiet) as watch:
            job = self._service.wait(job, partial(show, watch), watch.stop)
        if job.failure:
            tell(job.failure)
        return job

    def _tell_url(self, job: Job) -> None:
        tell(f"Submitted as {self._service.address}{job.path}")


def _show_placement(watch: Watch, placement: Job) -> None:
    progress = placement.progress
    watch.update(progress, "" if progress else placement.fields["state"])


def _show_tradeoff(watch: Watch, tradeoff: Job) -> None:
    ended = sum(solve["state"] not in UNFINISHED for solve in tradeoff.fields["placements"])
    watch.update(None, f"solves ended: {ended}  points: {len(tradeoff.fields['points'])}")
