"""Results as tables for people. The long ones are cut; JSON and the report have everything."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from app.cli.terminal import Cell, figure, percent, show, show_table, tell
from app.model.objectives import RANKS
from app.plan.advice import headroom_in_words, in_one_line, like_warnings, limits_first
from app.plan.failures import Effect
from app.schema.faults import listing
from app.schema.plan import Degraded, Instance, Peak, Route
from app.schema.result import (
    Action,
    EvaluationReport,
    Finding,
    LinkLoad,
    ObjectiveResult,
    PlanFigures,
    Progress,
    Result,
)

Item = TypeVar("Item")
_ROWS = 25
_BUSIEST_LINKS = 5


def show_result(result: Result) -> None:
    show(f"Status: {result.status}, in {result.solve_time_s:.2f} s")
    _show_degraded(result)
    ranks = [*filter(None, [result.admission]), *(result.repair or ())]
    goals = [*sorted(ranks, key=lambda each: RANKS.index(each.name)), *result.objectives]
    _section("Objectives", ("name", "value", "best", "bound", "gap", "proved"), goals, _objective)
    _show_plan(result)
    _section(
        "Unserved",
        ("demand", "reason", "detail"),
        result.unserved,
        lambda unserved: (unserved.demand, unserved.reason, unserved.detail),
    )
    _findings("Conflict: these cannot hold together", limits_first(result.conflict))
    _findings("Bottlenecks", result.bottlenecks)
    _section("Actions", ("action", "subject", "node", "disruption"), result.actions or [], _action)
    _show_warnings(result)


def tell_subsolvers(progress: Progress | None) -> None:
    rows = [
        (each.name, round(each.seconds, 3), each.plans, each.bounds)
        for each in (progress.subsolvers if progress else ())
    ]
    if rows:
        show_table(("subsolver", "seconds", "plans", "bounds"), rows, tell)
    else:
        tell("The solve reported no subsolver.")


def show_evaluation(report: EvaluationReport) -> None:
    show("The plan is valid." if report.valid else "The plan is not valid.")
    _show_degraded(report)
    _show_plan(report)
    _findings("Violations", report.violations)
    _show_warnings(report)


def show_frontier(
    names: Sequence[str], points: list[Result], solves: list[Result], notes: list[str]
) -> None:
    if not points and solves:
        show_result(solves[0])
        return
    show(f"Frontier points: {len(points)}; solves: {len(solves)}")
    if names_degraded := list(dict.fromkeys(e.demand for point in points for e in point.degraded)):
        show(f"Degraded in some or all of them: {listing(names_degraded)}.")
    for note in notes:
        show(note)
    if points:
        show()
        rows = [(*(point.metrics.get(name, 0) for name in names), point.status) for point in points]
        show_table((*names, "status"), rows)


def show_failures(failures: list[Effect]) -> None:
    losing = sum(bool(failure.lost) for failure in failures)
    cutting = sum(bool(failure.cut_off) for failure in failures)
    show(
        f"Single failures that touch the plan: {len(failures):,}; that lose traffic in transit:"
        f" {losing:,}; that cut off demands which end there: {cutting:,}"
    )
    headings = ("kind", "subject", "lost Mbit/s", "lost", "switched", "cut off Mbit/s", "cut off")
    _section("Failures", headings, failures, _failure, "`vnfpr report`")


def _show_degraded(plan: PlanFigures) -> None:
    title = f"Degraded: {listing([each.demand for each in plan.degraded])}" if plan.degraded else ""
    _section(title, ("demand", "lacks", "reason", "detail"), plan.degraded, _degraded)


def _show_plan(plan: PlanFigures) -> None:
    _amounts("Metrics", plan.metrics)
    _amounts("Cost", dict(plan.cost_breakdown or ()))
    if room := plan.headroom:
        show()
        show(f"Headroom: factor {figure(room.factor)}. {headroom_in_words(room)}")
    _section(
        "Instances",
        ("id", "vnf", "flavor", "node", "load Mbit/s", "ms", "peak"),
        plan.instances,
        _instance,
    )
    headings = ("demand", "share", "ms", "limit", "availability", "path [VNFs]")
    _section("Routes", headings, plan.routes, _route)
    _section("Backups", headings, plan.backups, _route)
    busiest = sorted(plan.links, key=lambda link: -link.utilization)[:_BUSIEST_LINKS]
    headings = ("link", "from", "to", "load Mbit/s", "utilization", "peak")
    _section("Busiest links", headings, busiest, _link)


def _show_warnings(plan: PlanFigures) -> None:
    _section("Warnings", ("detail",), like_warnings(plan.warnings), lambda g: (in_one_line(g),))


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
    whole: str = "--json",
) -> None:
    if items:
        show()
        show(title)
        show_table(headings, [row(item) for item in items[:_ROWS]])
    if len(items) > _ROWS:
        show(f"... and {len(items) - _ROWS:,} more; {whole} has them all.")


def _objective(goal: ObjectiveResult) -> Sequence[Cell]:
    proved = "yes" if goal.optimal else "no"
    return goal.name, goal.value, goal.best, goal.bound, percent(goal.gap), proved


def _degraded(each: Degraded) -> Sequence[Cell]:
    return each.demand, each.lacks, each.reason, each.detail


def _instance(each: Instance) -> Sequence[Cell]:
    return (
        each.id,
        each.vnf,
        each.flavor,
        each.node,
        each.load_mbps,
        each.latency_ms,
        _peak(each.peak),
    )


def _peak(peak: Peak | None) -> str | None:
    if peak is None:
        return None
    failure = peak.failure and f"without the {peak.failure_kind} {peak.failure}"
    return ", ".join(filter(None, [peak.period, failure])) or None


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


def _failure(failure: Effect) -> Sequence[Cell]:
    parts = {name: f"{percent(share)} of {name}" for name, share in failure.parts.items()}
    lists = ([parts.get(name, name) for name in failure.lost], failure.switched, failure.cut_off)
    lost, switched, cut_off = (listing(names, most=3) or None for names in lists)
    in_transit = (failure.lost_mbps, lost, switched)
    return failure.kind, failure.subject, *in_transit, failure.cut_off_mbps or None, cut_off


def _link(link: LinkLoad) -> Sequence[Cell]:
    return link.link, link.source, link.target, link.load_mbps, link.utilization, _peak(link.peak)


def _action(action: Action) -> Sequence[Cell]:
    subject = f"the backup of {action.demand}" if action.backup_only else action.demand
    verb = "withdraw" if action.withdrawn else action.action
    return verb, action.instance or subject, action.node, action.disruption
