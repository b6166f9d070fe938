"""The wrong answers that solves of one planted request can show, alone or beside each other."""

from collections.abc import Iterator, Mapping

from app.model.tolerance import within
from app.plan.given_plans import evaluate_plan
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import ObjectiveResult, Result
from harness.planted.generator import Planted

_FAILURES = ("Internal fault", "ended early")
_RANKS = ("unrouted_priority", "unserved_priority", "unprotected_priority")


def wrong_answers(case: Planted, results: Mapping[str, Result]) -> Iterator[str]:
    """`results` are by the name of the run. Each run's bounds face the plans of all runs."""
    plans = {"the planted plan": case.metrics}
    plans |= {f"the plan of {run}": each.metrics for run, each in results.items() if each.metrics}
    for run, result in results.items():
        faults = [text for text in result.warnings if any(word in text for word in _FAILURES)]
        if result.status == "infeasible":
            faults.append("it is reported infeasible")
        if result.metrics:
            faults += wrong_figures(case.request, result)
        for source, metrics in plans.items():
            faults += _bounds_above(case.request, result, source, metrics)
        yield from (f"{case.request.name}, {run}: {fault}" for fault in faults)


def ranked(result: Result) -> list[ObjectiveResult]:
    """All that a solve minimized and bounded, in the order in which it did."""
    ranks = {each.name: each for each in (*(result.repair or ()), result.admission) if each}
    return [ranks[name] for name in _RANKS if name in ranks] + result.objectives


def _bounds_above(
    request: Request, result: Result, source: str, metrics: Mapping[str, float]
) -> Iterator[str]:
    """A bound speaks only of the plans that keep to the earlier objectives' values and slack."""
    slack: dict[str, float] = dict(request.objective.slack.items())
    for objective in ranked(result):
        value = metrics[objective.name]
        if not within(objective.bound, value):
            yield f"the bound {objective.bound} on {objective.name} is above {value}, of {source}"
        reached = objective.value if objective.best is None else objective.best
        if value > (reached + slack.get(objective.name, 0.0)) * (1 + 1e-11):
            return


def plan_of(result: Result) -> Plan:
    return Plan(
        instances=result.instances,
        routes=result.routes,
        backups=result.backups,
        degraded=result.degraded,
    )


def wrong_figures(request: Request, result: Result) -> list[str]:
    """What the evaluator finds when it is given the result's plan as a user's own."""
    report = evaluate_plan(request, plan_of(result))
    faults = [f"the plan is rejected: {finding.detail}" for finding in report.violations]
    found, stated = ({(e.demand, e.lacks) for e in each.degraded} for each in (report, result))
    if found != stated:
        faults.append(f"`degraded` is wrong about {sorted(found ^ stated)}")
    for objective in ranked(result):
        actual = report.metrics.get(objective.name, 0)
        if not (within(actual, objective.value) and within(objective.value, actual)):
            faults.append(f"{objective.name} is reported as {objective.value}, and is {actual}")
    return faults
