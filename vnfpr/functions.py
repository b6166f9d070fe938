"""The public functions. They read their arguments, and let the local front end do the work."""

from typing import NamedTuple

from app.plan.failures import list_failures
from app.plan.frontier import DEFAULT_MAX_POINTS
from app.schema.request import Request
from app.schema.result import EvaluationReport, Failure, Result
from vnfpr.following import Follower, OnProgress, Stop
from vnfpr.inputs import PlanLike, RequestLike, RevisionLike, document_of, plan_of, with_fields
from vnfpr.local import LocalService, request_with_plan


class Revised(NamedTuple):
    """The revised request and its result, from which the next revision starts."""

    request: Request
    result: Result


def solve(
    request: RequestLike,
    *,
    on_progress: OnProgress | None = None,
    stop: Stop | None = None,
    start: PlanLike | None = None,
    **options: object,
) -> Result:
    """Finds the best plan for a request. A request without one gives a result that says so.

    `options` replace the fields of the request's SolverOptions, as in `time_limit_s=10`.
    `on_progress` gets each new best plan. Once `stop` is set, the best plan so far is returned.
    `start` is a valid plan to go on from. Raises InvalidInput.
    """
    document = with_fields(document_of(request), "solver", options)
    plan = None if start is None else plan_of(start)
    return LocalService().solve(document, Follower(on_progress, stop), plan).result


def revise(
    request: RequestLike,
    plan: PlanLike,
    revision: RevisionLike,
    *,
    on_progress: OnProgress | None = None,
    stop: Stop | None = None,
    **options: object,
) -> Revised:
    """Edits a request, and solves it with `plan` as `current`. The keywords are those of `solve`.

    Raises InvalidInput.
    """
    edits = with_fields(document_of(revision), "solver", options)
    follower = Follower(on_progress, stop)
    solved = LocalService().revise(document_of(request), plan_of(plan), edits, follower)
    return Revised(solved.read_request(), solved.result)


def evaluate(request: RequestLike, plan: PlanLike) -> EvaluationReport:
    """Measures a plan against a request and lists its violations. Raises InvalidInput."""
    return LocalService().evaluate({"request": document_of(request), "plan": plan_of(plan)})


def failures(request: RequestLike, plan: PlanLike) -> list[Failure]:
    """Lists the single failures that touch a plan, the worst first. Raises InvalidInput."""
    return list_failures(*request_with_plan(document_of(request), plan_of(plan)))


def tradeoff(
    request: RequestLike,
    *,
    max_points: int = DEFAULT_MAX_POINTS,
    stop: Stop | None = None,
    **options: object,
) -> list[Result]:
    """Finds the plans that no other beats in both of a request's two objectives.

    It makes at most `max_points` solves, each with `options`. Raises InvalidInput.
    """
    document = with_fields(document_of(request), "solver", options)
    return LocalService().tradeoff(document, max_points, Follower(stop=stop)).frontier


def warm_up() -> None:
    """Loads the solver, and compiles it if that was never done, so that a solve starts at once."""
    from app.solver import solve as solver

    solver.warm_up(notify=Follower().on_notice)
