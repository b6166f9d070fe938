"""Several options side by side, each with what sets it apart from the first."""

from collections import Counter
from collections.abc import Iterator, Mapping

from app.model.objectives import RANKS, UTILIZATION
from app.plan.advice import minimized
from app.plan.render import rounded
from app.report.contents import Report
from app.report.headline import leading_objective, one_off_and_running, percent_of_growth
from app.report.tables.table import Column, Row, Table, number, percent
from app.report.wording import counted, title
from app.schema.base import Document
from app.schema.faults import listing
from app.schema.plan import Route
from app.schema.request import Request

_FIGURES = (
    *(number("Cost"), number("One-off cost"), number("Running cost"), number("Sites")),
    *(number("Instances"), number("Cores"), number("Unserved demands"), Column("Minimized")),
    *(Column("Gap, %", "percent"), Column("Gap of"), Column("Busiest link, %", "percent")),
    *(Column("Busiest link"), Column("Headroom, % more traffic", "percent")),
    Column("Worst loss, % of traffic", "percent"),
    *(Column("Worst failure"), Column("Worst loss in transit, % of traffic", "percent")),
)
_STANDING = (
    *(number("Degraded demands"), number("Rank by priorities")),
    *(number(title(name)) for name in RANKS),
)
_COLUMNS = (
    *(Column("Option"), Column("Status"), *_STANDING, *_FIGURES),
    *(Column("Its request differs", "prose"), Column("Its plan differs", "prose")),
)
# These are compared entry by entry, or have no bearing on what is asked for.
_NOT_SETTINGS = {"topology", "topology_id", "vnfs", "demands", "name", "solver", "assumptions"}


def options(report: Report) -> Table:
    rivals = [_priorities(each) for each in (report, *report.against) if each.is_valid]

    def figures(option: Report) -> Row:
        return option.title, option.status, *_standing(option, rivals), *_figures(option)

    rows: list[Row] = [(*figures(report), None, None)]
    for other in report.against:
        asked = "; ".join(_request_differences(report.request, other.request)) or "in nothing"
        planned = None
        if report.is_valid and other.is_valid:
            planned = "; ".join(_plan_differences(report, other)) or "in nothing"
        rows.append((*figures(other), asked, planned))
    return Table("options", "Options", _COLUMNS, rows)


def _priorities(report: Report) -> list[float]:
    return [report.result.metrics.get(name, 0) for name in RANKS]


def _standing(report: Report, rivals: list[list[float]]) -> Row:
    """A plan may be cheap for what it leaves out, so this ranks it as a solve would."""
    if not (report.is_valid and any(map(any, rivals))):
        return [None] * len(_STANDING)
    own = _priorities(report)
    return len(report.result.degraded), 1 + sum(other < own for other in rivals), *own


def _figures(report: Report) -> Row:
    """None for a plan that is not valid, which could look the cheapest by serving nobody."""
    if not report.is_valid:
        return [None] * len(_FIGURES)
    result, goal = report.result, leading_objective(report)
    costs = [result.metrics["cost"], *map(rounded, one_off_and_running(result))]
    busiest = max(result.links, key=lambda link: link.utilization, default=None)
    worst = next((each for each in report.failures if each.lost or each.cut_off), None)
    in_transit = max(report.failures, key=lambda each: each.lost_mbps, default=None)
    return (
        *(costs if result.cost_breakdown else [None] * 3),
        *(len(report.sites), len(result.instances), result.metrics["cpu"], len(result.unserved)),
        ", then ".join(minimized(report.request, result)) if goal else None,
        *((percent(goal.gap), goal.name) if goal else (None, None)),
        percent(result.metrics[UTILIZATION]),
        f"{busiest.source} → {busiest.target}" if busiest else None,
        rounded(percent_of_growth(result.headroom)) if result.headroom else None,
        report.traffic.interrupted(worst).percent if worst else 0,
        f"{worst.kind} {report.name_of(worst)}" if worst else None,
        report.traffic.lost_in_transit(in_transit).percent if in_transit else 0,
    )


def _request_differences(first: Request, other: Request) -> Iterator[str]:
    theirs = _entries(other)
    for noun, before in _entries(first).items():
        after = theirs[noun]
        for verb, own, rest in (("adds", after, before), ("lacks", before, after)):
            if names := [name for name in own if name not in rest]:
                yield f"{verb} {counted(len(names), noun)} ({listing(names, most=3)})"
        changed = [name for name in after if name in before and before[name] != after[name]]
        if changed:
            fields = {
                field: None
                for name in changed
                for field, value in after[name]
                if value != getattr(before[name], field)
            }
            where = f"{counted(len(changed), noun)} ({listing(changed, most=3)})"
            yield f"has another {listing(list(fields))} for {where}"
    for field, value in other:
        if field not in _NOT_SETTINGS and value != getattr(first, field):
            is_short = isinstance(value, str | int | float)
            yield f"has `{field}` {value}" if is_short else f"differs in `{field}`"


def _entries(request: Request) -> dict[str, Mapping[str, Document]]:
    topology = request.topology
    assert topology is not None
    return {
        "node": {node.id: node for node in topology.nodes},
        "link": dict(zip(topology.link_ids(), topology.links, strict=True)),
        "VNF": {vnf.id: vnf for vnf in request.vnfs},
        "demand": {demand.id: demand for demand in request.demands},
    }


def _plan_differences(first: Report, other: Report) -> Iterator[str]:
    for verb, own, rest in (("opens", other, first), ("does without", first, other)):
        if sites := sorted(set(own.sites) - set(rest.sites)):
            yield f"{verb} {listing(sites)}"
    counts = Counter(each.vnf for each in other.result.instances)
    counts.subtract(each.vnf for each in first.result.instances)
    if changes := [f"{count:+,} {vnf}" for vnf, count in sorted(counts.items()) if count]:
        yield f"runs {listing(changes)}"
    for verb, part in (("routes", "routes"), ("backs up", "backups")):
        before, after = (_ways(each, getattr(each.result, part)) for each in (first, other))
        if moved := sum(before.get(name) != after.get(name) for name in before | after):
            yield f"{verb} {counted(moved, 'demand')} otherwise"


def _ways(report: Report, routes: list[Route]) -> dict[str, set[object]]:
    """By demand: its links, and where it meets which VNF, whatever the instance is called."""
    flavors = {each.id: each.flavor for each in report.result.instances}
    ways: dict[str, set[object]] = {}
    for route in routes:
        steps = frozenset((f.vnf, flavors[f.instance], f.hop) for f in route.functions)
        way = (route.share, tuple(route.path), tuple(route.links or ()), steps)
        ways.setdefault(route.demand, set()).add(way)
    return ways
