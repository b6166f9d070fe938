"""The report of a plan that the user brings. All of its figures are measured again."""

import math

from pydantic import ValidationError

from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.model.solution import Solution
from app.plan.actions import plan_actions
from app.plan.bottlenecks import find_bottlenecks
from app.plan.evaluate import evaluate
from app.plan.given_plans import as_solution
from app.plan.naming import name_instances
from app.plan.render import render_figures
from app.report.contents import Report
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan, status_without_plan
from app.schema.request import Request
from app.schema.result import Action, Result, Unserved

# What only a solve can know.
_CLAIMS = (
    *("status", "objectives", "admission", "repair", "unserved", "degraded", "conflict"),
    *("warnings", "solve_time_s"),
)

_TAKEN_OVER = "The plan was checked again. Its bounds and proofs are those of the saved result."
_NO_PLAN = "This is what the saved result says. It was not solved again."
_OTHER_FIGURES = (
    "The saved result's figures differ from those of this request, so its bounds and proofs are"
    " left out."
)
_LACKS_CURRENT = (
    "The saved result is a re-plan, but this request has no `current`, so every instance is priced"
    " as new. Give the running plan with `--current`, or the request that was solved."
)


@gc_paused()
def report_on_saved(request: Request, plan: Plan, document: object) -> Report:
    """`document` holds the plain values that `plan` was read from, which may be a whole result."""
    claims = _claims_of(document)
    if status := status_without_plan(document):
        bare = claims or Result.model_validate({"status": status})
        return Report(
            request, bare.model_copy(update={"metrics": {}, "degraded": []}), remarks=[_NO_PLAN]
        )
    result = _measured(Problem(request), plan)
    if claims and "changes" in claims.metrics and request.current is None:
        return Report(request, result, doubts=[_LACKS_CURRENT])
    if claims is None or result.violations:
        return Report(request, result)
    if not _agrees(claims, result):
        return Report(request, result, doubts=[_OTHER_FIGURES])
    proved = result.model_copy(update={name: getattr(claims, name) for name in _CLAIMS})
    return Report(request, proved, remarks=[_TAKEN_OVER])


def _measured(problem: Problem, plan: Plan) -> Result:
    resolved = resolve_plan(problem, plan)
    solution, ids = as_solution(problem, resolved), resolved.instance_ids
    figures = evaluate(problem, solution, ids)
    figures.violations[:0] = resolved.dropped
    if figures.violations:
        return Result(status="unknown", **render_figures(problem, figures, ids))
    result = Result(status="feasible", **render_figures(problem, figures, ids))
    result.bottlenecks = find_bottlenecks(problem, figures)
    own_ids = dict(zip(name_instances(problem, solution), ids, strict=True))
    for finding in result.bottlenecks:
        if finding.kind == "instance_load":
            made_up, finding.subject = finding.subject, own_ids[finding.subject]
            finding.detail = finding.detail.replace(made_up, finding.subject, 1)
    for name in (
        problem.demands[index].id for index in figures.unserved if index not in figures.degraded
    ):
        detail = f"{name} is optional, and the plan has no route for it"
        result.unserved.append(Unserved(demand=name, reason="not_in_plan", detail=detail))
    if problem.has_current:
        result.actions, disruptions = _actions(problem, solution, own_ids)
        result.warnings += disruptions
    return result


def _actions(
    problem: Problem, solution: Solution, own_ids: dict[str, str]
) -> tuple[list[Action], list[str]]:
    """`plan_actions` names new instances as a solve would, but this plan has ids of its own."""
    actions, warnings = plan_actions(problem, solution)
    for action in actions:
        if action.action == "start" and (made_up := action.instance):
            action.instance = own_ids[made_up]
            if action.disruption:
                action.disruption = action.disruption.replace(made_up, action.instance, 1)
    return actions, warnings


def _claims_of(document: object) -> Result | None:
    if not isinstance(document, dict):
        return None
    stated = {name: document[name] for name in (*_CLAIMS, "metrics") if name in document}
    try:
        return Result.model_validate(stated, extra="ignore")
    except ValidationError:
        return None  # A bare plan has no `status`.


def _lacks(result: Result) -> list[tuple[str, str]]:
    return sorted((each.demand, each.lacks) for each in result.degraded)


def _agrees(claims: Result, measured: Result) -> bool:
    """Whether the claims are about this very plan, at this request's prices and rates."""
    stated = [*claims.metrics.items(), *((each.name, each.value) for each in claims.objectives)]
    return (
        claims.status in ("optimal", "feasible")
        and not claims.conflict
        and claims.metrics.keys() == measured.metrics.keys()
        and {each.demand for each in claims.unserved} == {e.demand for e in measured.unserved}
        and _lacks(claims) == _lacks(measured)
        and all(
            math.isclose(value, measured.metrics.get(name, math.nan), rel_tol=1e-9, abs_tol=1e-9)
            for name, value in stated
        )
    )
