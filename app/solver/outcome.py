"""A scoreboard as a `Result`."""

import time
from typing import Any

from app.model.goals import Role
from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.actions import plan_actions
from app.plan.bottlenecks import find_bottlenecks
from app.plan.evaluate import Evaluation
from app.plan.render import current_warnings, render_figures, rounded
from app.schema.result import Finding, ObjectiveResult, Result
from app.solver.explain import conflict_among, explain_unserved
from app.solver.parameters import Explaining
from app.solver.schedule import CHECKS
from app.solver.scoreboard import Score, Scoreboard


def describe_plan(problem: Problem, plan: Evaluation) -> Result:
    """All of a result that depends on the plan alone."""
    fields = render_figures(problem, plan)
    fields["bottlenecks"] = find_bottlenecks(problem, plan)
    if plan.unserved or plan.degraded:
        reasons = {
            each.demand: each
            for each in explain_unserved(problem, plan.solution, _has_reasons(problem))
        }
        for entry in fields["degraded"]:
            cause = reasons.pop(entry["demand"], None)
            if cause and cause.reason != "not_placed":
                entry["reason"], entry["detail"] = (
                    cause.reason,
                    f"{entry['detail']}; {cause.detail}",
                )
        fields["unserved"] = list(reasons.values())
    if problem.has_current:
        fields["actions"], disruptions = plan_actions(problem, plan.solution)
        fields["warnings"] += disruptions
    return Result(status="feasible", **fields)


def with_scores(described: Result, scoreboard: Scoreboard, elapsed: float) -> Result:
    """Completes the description of the scoreboard's best plan."""
    results = {role: list[ObjectiveResult]() for role in Role}
    for score in scoreboard.scores:
        results[score.goal.role].append(_objective(score, described.metrics[score.goal.name]))
    update: dict[str, Any] = {
        "status": "optimal" if all(score.optimal for score in scoreboard.scores) else "feasible",
        "admission": next(
            (each for each in results[Role.ADMISSION] if each.name == UNSERVED), None
        ),
        "repair": [each for each in results[Role.ADMISSION] if each.name != UNSERVED] or None,
        "objectives": results[Role.OBJECTIVE],
        "warnings": described.warnings + scoreboard.warnings,
        "solve_time_s": round(elapsed, 4),
    }
    return described.model_copy(update=update)


def without_plan(scoreboard: Scoreboard, elapsed: float) -> Result:
    problem, attempt = scoreboard.problem, scoreboard.attempt
    result = Result(
        status="infeasible", conflict=scoreboard.conflict, solve_time_s=round(elapsed, 4)
    )
    result.warnings = current_warnings(problem) + scoreboard.warnings
    if scoreboard.infeasible:
        return _pointing_to_states(problem, result)
    # The time may have run out before the checks, and a reason can be a proof.
    deadline = time.monotonic() + Explaining.reasons_s
    unserved = explain_unserved(
        problem, attempt or Solution([], []), _has_reasons(problem), deadline
    )
    result.conflict = conflict_among(problem, unserved)
    if not result.conflict:
        result.status, result.unserved = "unknown", unserved if attempt else []
        result.warnings.append(_advice(scoreboard, attempt, bool(unserved)))
    return _pointing_to_states(problem, result)


def _pointing_to_states(problem: Problem, result: Result) -> Result:
    """What is removed excuses nobody, though the reader may have meant that it has failed."""
    dropped = problem.current.dropped
    cut = [each for each in dropped if each.kind in ("unknown_link", "unknown_node")]
    if result.conflict and cut:
        detail = (
            f"{cut[0].detail}. If that has failed, keep it in the topology with `state: down`:"
            " the demands on it may then go without a backup or a route, and the rest get a plan"
        )
        result.conflict = [
            *result.conflict,
            Finding(kind="removed", subject=cut[0].subject, detail=detail),
        ]
    return result


def _has_reasons(problem: Problem) -> bool:
    """Reasons rest on the same arithmetic as the checks."""
    return problem.features in CHECKS.features


def _advice(scoreboard: Scoreboard, attempt: Solution | None, names_demands: bool) -> str:
    method = scoreboard.problem.request.solver.method
    if method in ("exact", "staged"):
        return f"`{method}` found no plan in the time. It suits small requests; try `auto`."
    if attempt is not None and not names_demands:
        return "Every demand was placed, but not within all of the rules, locks and limits."
    return "No plan was found in the time, and none was proved impossible."


def _objective(score: Score, value: float) -> ObjectiveResult:
    spent_slack = score.goal.slack > 0 and not score.metric.within(value, score.value)
    best = rounded(score.value) if spent_slack else None
    reached = value if best is None else best
    return ObjectiveResult(
        name=score.goal.name,
        value=value,
        bound=min(reached, rounded(score.value)) if score.optimal else rounded(score.bound),
        gap=rounded(score.gap),
        optimal=score.optimal,
        best=best,
    )
