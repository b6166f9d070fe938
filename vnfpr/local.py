"""Solving and evaluating in this process."""

import logging
from collections.abc import Callable, Sequence

from app.plan.failures import list_failures
from app.plan.frontier import DEFAULT_MAX_POINTS, check_tradeoff, next_requests, non_dominated
from app.plan.given_plans import evaluate_plan
from app.schema.faults import InvalidInput
from app.schema.plan import status_without_plan
from app.schema.request import Request
from app.schema.result import EvaluationReport, Failure, Result
from app.schema.validation import parse_evaluation, parse_plan, parse_request
from vnfpr.following import OnProgress, Stop
from vnfpr.inputs import PlanLike, RequestLike, document_of, plan_of, read_limits, with_fields

Solves = list[tuple[Request, Result]]

log = logging.getLogger("vnfpr")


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
    checked = _checked(request, options)
    plan = None if start is None else parse_plan(plan_of(start))
    from app.solver import solve as solver

    return solver.solve(checked, on_progress, stop, plan, log.warning)


def evaluate(request: RequestLike, plan: PlanLike) -> EvaluationReport:
    """Measures a plan against a request and lists its violations. Raises InvalidInput."""
    document = {"request": document_of(request), "plan": plan_of(plan)}
    return evaluate_plan(*parse_evaluation(document, read_limits()))


def failures(request: RequestLike, plan: PlanLike) -> list[Failure]:
    """Lists the single failures that touch a plan, the worst first. Raises InvalidInput."""
    return failures_of(document_of(request), plan_of(plan))


def failures_of(request: object, plan: object) -> list[Failure]:
    """The same for documents that have been read."""
    if status := status_without_plan(plan):
        # An empty list would read as "no failure does harm".
        raise InvalidInput.because(f"This result is `{status}`, so it holds no plan.", "/plan")
    return list_failures(*parse_evaluation({"request": request, "plan": plan}, read_limits()))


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
    checked = _checked(request, options)
    check_tradeoff(checked)
    if not isinstance(max_points, int) or max_points < 2:
        raise InvalidInput.because("Must be a whole number, from 2.", "max_points")
    from app.solver import solve as solver

    def solve_one(variant: Request, number: int) -> Result:
        return solver.solve(variant, stop=stop, notify=log.warning)

    solves = sweep(checked, max_points, solve_one, stop)
    return frontier_of(checked, solves)


def warm_up() -> None:
    """Loads the solver, and compiles it if that was never done, so that a solve starts at once."""
    # The solver takes seconds to load, which an import or a refusal should not wait for.
    from app.solver import solve as solver

    solver.warm_up(notify=log.warning)


def sweep(
    request: Request,
    max_points: int,
    solve_one: Callable[[Request, int], Result],
    stop: Stop | None,
) -> Solves:
    """Runs a trade-off's solves in turn. `solve_one` gets each request and its number, from 1."""
    solves: Solves = []
    pending: list[Request] = []
    while not (stop and stop.is_set()):
        pending = pending or next_requests(request, solves, max_points)
        if not pending:
            break
        variant = pending.pop(0)
        solves.append((variant, solve_one(variant, len(solves) + 1)))
    return solves


def frontier_of(request: Request, solves: Sequence[tuple[Request, Result]]) -> list[Result]:
    results = [result for _, result in solves]
    return [results[index] for index in non_dominated(request, results)]


def _checked(request: RequestLike, options: dict[str, object]) -> Request:
    return parse_request(with_fields(document_of(request), "solver", options), read_limits())
