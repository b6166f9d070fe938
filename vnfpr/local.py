"""The local front end: solving and evaluating in this process."""

from typing import Any

from app.plan.frontier import check_tradeoff, next_requests
from app.plan.given_plans import evaluate_plan
from app.schema.faults import InvalidInput
from app.schema.plan import Plan, status_without_plan
from app.schema.request import Request
from app.schema.result import EvaluationReport, Progress, Result
from app.schema.revising import revise
from app.schema.validation import parse_evaluation, parse_plan, parse_request
from vnfpr.following import Follower, Solved, Traded
from vnfpr.inputs import read_limits


class LocalService:
    """Takes documents as plain values, as RemoteService does. Raises InvalidInput."""

    def solve(self, document: Any, follower: Follower, start: Any = None) -> Solved:
        request = parse_request(document, read_limits())
        plan = None if start is None else parse_plan(start)
        with follower.running():
            return _solve(request, follower, plan)

    def revise(self, request: Any, plan: Any, revision: Any, follower: Follower) -> Solved:
        earlier, running = request_with_plan(request, plan)
        revised = revise(earlier.model_dump(exclude_none=True), revision, read_limits())
        solved = self.solve(revised.request | {"current": running.model_dump()}, follower)
        solved.result.warnings[:0] = revised.warnings
        return solved

    def tradeoff(self, document: Any, max_points: int, follower: Follower) -> Traded:
        """Its solves run in turn."""
        request = parse_request(document, read_limits())
        check_tradeoff(request)
        if not isinstance(max_points, int) or max_points < 2:
            raise InvalidInput.because("Must be a whole number, from 2.", "max_points")
        solves: list[tuple[Request, Result]] = []
        pending: list[Request] = []
        with follower.running():
            while not follower.stopped:
                pending = pending or next_requests(request, solves, max_points)
                if not pending:
                    break
                variant = pending.pop(0)
                follower.on_phase(f"solve {len(solves) + 1}")
                solves.append((variant, _solve(variant, follower).result))
        return Traded(request, solves)

    def evaluate(self, document: Any) -> EvaluationReport:
        return evaluate_plan(*parse_evaluation(document, read_limits()))


def request_with_plan(request: Any, plan: Any) -> tuple[Request, Plan]:
    """Refuses a result without a plan, which would read as a network that runs nothing."""
    if status := status_without_plan(plan):
        raise InvalidInput.because(f"This result is `{status}`, so it holds no plan.", "/plan")
    return parse_evaluation({"request": request, "plan": plan}, read_limits())


def _solve(request: Request, follower: Follower, start: Plan | None = None) -> Solved:
    # The solver takes seconds to load, which an import or a refusal should not wait for.
    from app.solver.solve import solve

    latest: Progress | None = None
    listener = follower.on_progress

    def relay(progress: Progress, best: Result | None) -> None:
        nonlocal latest
        latest = progress
        if listener:
            listener(progress, best)

    # Without a listener, the solver need not write out each plan that it finds.
    result = solve(request, relay if listener else None, follower.stop, start, follower.on_notice)
    return Solved(lambda: request, result, latest)
