"""A scoreboard as a `Result`."""

import time
from typing import Any

from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.actions import plan_actions
from app.plan.bottlenecks import find_bottlenecks
from app.plan.evaluate import Evaluation
from app.plan.render import current_warnings, render_figures, rounded
from app.schema.result import ObjectiveResult, Result
from app.solver.explain import explain_unserved
from app.solver.scoreboard import Score, Scoreboard

_EXPLAINING_S = 0.3


def describe_plan(problem: Problem, plan: Evaluation) -> Result:
    """All of a result that depends on the plan alone."""
    fields = render_figures(problem, plan)
    fields["bottlenecks"] = find_bottlenecks(problem, plan)
    if plan.unserved:
        fields["unserved"] = explain_unserved(problem, plan.solution)
    if problem.has_current:
        fields["actions"], disruptions = plan_actions(problem, plan.solution)
        fields["warnings"] += disruptions
    return Result(status="feasible", **fields)


def with_scores(described: Result, scoreboard: Scoreboard, elapsed: float) -> Result:
    """Completes the description of the scoreboard's best plan."""
    results = {
        score.name: _objective(score, described.metrics[score.name]) for score in scoreboard.scores
    }
    update: dict[str, Any] = {
        "status": "optimal" if all(result.optimal for result in results.values()) else "feasible",
        "admission": results.pop(UNSERVED, None),
        "objectives": list(results.values()),
        "warnings": described.warnings + scoreboard.warnings,
        "solve_time_s": round(elapsed, 4),
    }
    return described.model_copy(update=update)


def without_plan(scoreboard: Scoreboard, partial: Solution | None, elapsed: float) -> Result:
    """`partial` is how far the search got, if it ran."""
    problem = scoreboard.problem
    result = Result(
        status="infeasible" if scoreboard.infeasible else "unknown",
        conflict=scoreboard.conflict,
        warnings=current_warnings(problem) + scoreboard.warnings,
        solve_time_s=round(elapsed, 4),
    )
    if not scoreboard.infeasible:
        if partial is not None:
            result.unserved = explain_unserved(problem, partial, time.monotonic() + _EXPLAINING_S)
        result.warnings.append(_advice(scoreboard, partial, bool(result.unserved)))
    return result


def _advice(scoreboard: Scoreboard, partial: Solution | None, names_demands: bool) -> str:
    method = scoreboard.problem.request.solver.method
    if method in ("exact", "staged"):
        return f"`{method}` found no plan in the time. It suits small requests; try `auto`."
    if partial is not None and not names_demands:
        return "Every demand was placed, but not within all of the rules, locks and limits."
    return "No plan was found in the time, and none was proved impossible."


def _objective(score: Score, value: float) -> ObjectiveResult:
    spent_slack = score.slack > 0 and not score.metric.within(value, score.value)
    best = rounded(score.value) if spent_slack else None
    reached = value if best is None else best
    return ObjectiveResult(
        name=score.name,
        value=value,
        bound=min(reached, rounded(score.value)) if score.optimal else rounded(score.bound),
        gap=rounded(score.gap),
        optimal=score.optimal,
        best=best,
    )
