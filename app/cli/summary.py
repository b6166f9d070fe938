"""Results as tables for people. The long ones are cut; JSON and the report have everything."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from app.cli.terminal import Cell, figure, percent, show, show_table
from app.schema.faults import listing
from app.schema.plan import Instance, Route
from app.schema.result import (
    Action,
    EvaluationReport,
    Failure,
    Finding,
    LinkLoad,
    ObjectiveResult,
    PlanFigures,
    Result,
)

Item = TypeVar("Item")
_ROWS = 25
_BUSIEST_LINKS = 5


def show_result(result: Result) -> None:
    show(f"Status: {result.status}, in {result.solve_time_s:.2f} s")
    goals = [*filter(None, [result.admission]), *result.objectives]
    _section("Objectives", ("name", "value", "best", "bound", "gap", "proved"), goals, _objective)
    _show_plan(result)
    _section(
        "Unserved",
        ("demand", "reason", "detail"),
        result.unserved,
        lambda unserved: (unserved.demand, unserved.reason, unserved.detail),
    )
    _findings("Conflict: these cannot hold together", result.conflict)
    _findings("Bottlenecks", result.bottlenecks)
    _section("Actions", ("action", "subject", "node", "disruption"), result.actions or [], _action)
    _show_warnings(result)


def show_evaluation(report: EvaluationReport) -> None:
    show("The plan is valid." if report.valid else "The plan is not valid.")
    _show_plan(report)
    _findings("Violations", report.violations)
    _show_warnings(report)


def show_frontier(names: Sequence[str], points: list[Result], solves: list[Result]) -> None:
    if not points and solves:
        show_result(solves[0])
        return
    show(f"Frontier points: {len(points)}; solves: {len(solves)}")
    if points:
        show()
        rows = [(*(point.metrics.get(name, 0) for name in names), point.status) for point in points]
        show_table((*names, "status"), rows)


def show_failures(failures: list[Failure]) -> None:
    losing = sum(bool(failure.lost) for failure in failures)
    show(f"Single failures that touch the plan: {len(failures):,}; that lose traffic: {losing:,}")
    _section("Failures", ("kind", "subject", "lost Mbit/s", "lost", "switched"), failures, _failure)


def _show_plan(plan: PlanFigures) -> None:
    _amounts("Metrics", plan.metrics)
    _amounts("Cost", dict(plan.cost_breakdown or ()))
    headings = ("id", "vnf", "flavor", "node", "load Mbit/s", "ms")
    _section("Instances", headings, plan.instances, _instance)
    headings = ("demand", "share", "ms", "limit", "availability", "path [VNFs]")
    _section("Routes", headings, plan.routes, _route)
    _section("Backups", headings, plan.backups, _route)
    busiest = sorted(plan.links, key=lambda link: -link.utilization)[:_BUSIEST_LINKS]
    _section("Busiest links", ("link", "from", "to", "load Mbit/s", "utilization"), busiest, _link)


def _show_warnings(plan: PlanFigures) -> None:
    _section("Warnings", ("detail",), plan.warnings, lambda warning: (warning,))


def _amounts(title: str, amounts: dict[str, float]) -> None:
    if amounts:
        show()
        show(f"{title}: " + ", ".join(f"{name} {figure(each)}" for name, each in amounts.items()))


def _findings(title: str, findings: list[Finding]) -> None:
    _section(title, ("kind", "detail"), findings, lambda finding: (finding.kind, finding.detail))


def _section(
    title: str,
    headings: Sequence[str],
    items: Sequence[Item],
    row: Callable[[Item], Sequence[Cell]],
) -> None:
    if items:
        show()
        show(title)
        show_table(headings, [row(item) for item in items[:_ROWS]])
    if len(items) > _ROWS:
        show(f"... and {len(items) - _ROWS:,} more; --json has them all.")


def _objective(goal: ObjectiveResult) -> Sequence[Cell]:
    proved = "yes" if goal.optimal else "no"
    return goal.name, goal.value, goal.best, goal.bound, percent(goal.gap), proved


def _instance(each: Instance) -> Sequence[Cell]:
    return each.id, each.vnf, each.flavor, each.node, each.load_mbps, each.latency_ms


def _route(route: Route) -> Sequence[Cell]:
    passed: dict[int, dict[int, str]] = {}
    for function in route.functions:
        passed.setdefault(function.hop, {})[function.step] = function.vnf or function.instance
    path = " > ".join(
        f"{node} [{', '.join(passed[hop].values())}]" if hop in passed else node
        for hop, node in enumerate(route.path)
    )
    took, limit = (
        (route.latency.total_ms, route.latency.limit_ms) if route.latency else (None, None)
    )
    # As text, since six digits would round the last nines up to 1.
    availability = None if route.availability is None else f"{route.availability:.12g}"
    return route.demand, None if route.share == 1 else route.share, took, limit, availability, path


def _failure(failure: Failure) -> Sequence[Cell]:
    lost, switched = (listing(ids, most=3) or None for ids in (failure.lost, failure.switched))
    return failure.kind, failure.subject, failure.lost_mbps, lost, switched


def _link(link: LinkLoad) -> Sequence[Cell]:
    return link.link, link.source, link.target, link.load_mbps, link.utilization


def _action(action: Action) -> Sequence[Cell]:
    subject = f"the backup of {action.demand}" if action.backup_only else action.demand
    return action.action, action.instance or subject, action.node, action.disruption
