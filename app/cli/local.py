"""Solving in this process."""

from typing import Any

from app.cli.backend import Solved, Traded
from app.cli.errors import CommandError
from app.cli.progress import Watch, watching
from app.cli.terminal import tell
from app.plan.frontier import check_tradeoff
from app.plan.given_plans import evaluate_plan
from app.schema.plan import status_without_plan
from app.schema.request import Request
from app.schema.result import EvaluationReport, Result
from app.schema.revising import revise
from app.schema.validation import parse_evaluation, parse_request
from vnfpr.inputs import read_limits
from vnfpr.local import sweep


class LocalBackend:
    def solve(self, document: Any, quiet: bool) -> Solved:
        request = parse_request(document, read_limits())
        with watching(quiet) as watch:
            return _solve(request, watch)

    def revise(self, parent: Any, revision: Any, exclusive: bool, quiet: bool) -> Solved:
        limits = read_limits()
        if status := status_without_plan(parent["plan"]):
            raise CommandError(f"that result is `{status}`, so it holds no plan to revise.")
        earlier, plan = parse_evaluation(parent, limits)
        revised = revise(earlier.model_dump(exclude_none=True), revision, limits)
        solved = self.solve(revised.request | {"current": plan.model_dump()}, quiet)
        solved.result.warnings[:0] = revised.warnings
        return solved

    def tradeoff(self, document: Any, max_points: int, quiet: bool) -> Traded:
        request = parse_request(document, read_limits())
        check_tradeoff(request)
        with watching(quiet) as watch:

            def solve_one(variant: Request, number: int) -> Result:
                return _solve(variant, watch, f"solve {number}").result

            solves = sweep(request, max_points, solve_one, watch.stop)
        return Traded(request, solves)

    def evaluate(self, document: Any) -> EvaluationReport:
        return evaluate_plan(*parse_evaluation(document, read_limits()))


def _solve(request: Request, watch: Watch, heading: str = "") -> Solved:
    # The solver takes seconds to load, which a refusal or an evaluation should not wait for.
    from app.solver.solve import solve

    watch.progress = None
    result = solve(
        request, lambda progress, _: watch.update(progress, heading), watch.stop, notify=tell
    )
    return Solved(request, result, watch.progress)
