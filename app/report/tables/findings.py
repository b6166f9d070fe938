"""The tables that are mostly sentences."""

from collections.abc import Sequence
from datetime import UTC, datetime

from app.plan.advice import hints, in_one_line, like_warnings, limits_first
from app.plan.render import rounded
from app.report.contents import Report
from app.report.headline import headline, meaning_of_bound, one_off_and_running
from app.report.tables.table import Column, Row, Table, number
from app.report.wording import subject_kind, terms_of_load, ties, verdict, worst_first
from app.schema.result import Finding


def summary(report: Report) -> Table:
    request, result = report.request, report.result
    rows: list[Row] = [
        ("Name", report.title, None, None),
        ("Status", report.status, None, verdict(result, report.running_plan_stays)),
        ("Id", report.reference, None, None),
        ("Made", f"{datetime.now(UTC):%Y-%m-%d %H:%M} UTC", None, None),
    ]
    if result.degraded:
        rows.append(("Degraded", len(result.degraded), "demands", "See the Degraded table."))
    for each in headline(report):
        rows.append((each.label, rounded(each.value), each.unit or None, each.note))
        if each.label == "Cost":
            parts = zip(("One-off cost", "Running cost"), one_off_and_running(result), strict=True)
            rows += [(label, rounded(cost), None, None) for label, cost in parts]
    sentences = {
        "Bound": filter(None, [meaning_of_bound(report)]),
        "Ties": filter(None, [ties(request.objective)]),
        "Loads": terms_of_load(request),
        "Remark": [*report.doubts, *report.remarks],
        "Hint": hints(request, result),
        "Warning": map(in_one_line, like_warnings(result.warnings)),
    }
    rows += [(label, None, None, text) for label, texts in sentences.items() for text in texts]
    columns = (Column("Item"), Column("Value"), Column("Unit"), Column("Note", "prose"))
    return Table("summary", "Summary", columns, rows)


def conflict(report: Report) -> Table:
    return _findings(report, "Conflict", limits_first(report.result.conflict))


def violations(report: Report) -> Table:
    return _findings(report, "Violations", report.result.violations)


def bottlenecks(report: Report) -> Table:
    return _findings(report, "Bottlenecks", report.result.bottlenecks)


def degraded(report: Report) -> Table:
    problem = report.problem
    columns = (
        *(Column("Demand"), Column("Lacks"), number("Priority"), number("Rate, Mbit/s")),
        *(Column("Reason"), Column("Detail", "prose")),
    )
    rows: list[Row] = []
    for each in worst_first(report.result.degraded):
        demand = problem.demands[problem.demand_index[each.demand]]
        amounts = demand.priority, rounded(demand.bandwidth)
        rows.append((each.demand, each.lacks, *amounts, each.reason, each.detail))
    return Table("degraded", "Degraded", columns, rows, "demand")


def unserved(report: Report) -> Table:
    columns = (Column("Demand"), Column("Reason"), Column("Detail", "prose"))
    rows = [(each.demand, each.reason, each.detail) for each in report.result.unserved]
    return Table("unserved", "Unserved", columns, rows, "demand")


def rules(report: Report) -> Table:
    columns = (number("Number"), Column("Type"), Column("Rule", "prose"))
    listed = enumerate(report.problem.rules.all, start=1)
    return Table("rules", "Rules", columns, [(n, each.type, each.in_words()) for n, each in listed])


def assumptions(report: Report) -> Table:
    columns = (number("Number"), Column("Assumed, and not read from a file", "prose"))
    rows = list(enumerate(report.request.assumptions, start=1))
    return Table("assumptions", "Assumptions", columns, rows)


def _findings(report: Report, title: str, findings: Sequence[Finding]) -> Table:
    columns = (Column("Kind"), Column("Subject"), Column("Detail", "prose"))
    rows = [(each.kind, each.subject, each.detail) for each in findings]
    kinds = (subject_kind(each, report.problem.demand_index) for each in findings)
    picks = [(kind, e.subject) if kind else None for kind, e in zip(kinds, findings, strict=True)]
    return Table(title.lower(), title, columns, rows, picks)
