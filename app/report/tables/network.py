"""The links, what is down or drained, what each single failure would do, and the periods."""

from collections import Counter

from app.plan.failures import Effect
from app.plan.render import rounded
from app.report.contents import Report
from app.report.tables.table import PEAK, Column, Row, Table, availability, number, percent
from app.report.wording import figure

_LINKS = (
    *(Column("From"), Column("To"), Column("Link"), number("Capacity, Mbit/s")),
    *(number("Load, Mbit/s"), number("Reserved, Mbit/s"), Column("Used, %", "utilization")),
    *PEAK,
    *(number("Latency, ms"), number("Jitter, ms"), Column("Availability, %", "availability")),
    *(Column("Risks", "names"), Column("Reverse link"), Column("State")),
)
_OUTAGES = (Column("Kind"), Column("Name"), Column("Id"), Column("State"))
_FAILURES = (
    *(Column("Kind"), Column("Failure"), number("Interrupted, Mbit/s")),
    *(Column("Interrupted, % of traffic", "percent"), Column("Worst in period")),
    number("Lost in transit, Mbit/s"),
    *(number("Demands lost"), number("Demands switched"), number("Demands cut off")),
    *(Column("Lost only in part", "names"), Column("Cut off, as they end there", "names")),
)
_PERIODS = (
    *(Column("Period"), number("Served traffic, Mbit/s"), number("Replies, Mbit/s")),
    *(number("Link directions that peak"), number("Instances that peak")),
)


def links(report: Report) -> Table:
    """One row for each direction, the busiest first."""
    loads = {(each.link, each.source): each for each in report.shown.links}
    rows: list[tuple[float, str, Row]] = []
    for id, stated, tail, head in report.directions:
        use, capacity = loads.get((id, tail)), stated.capacity_mbps
        reserved = report.reserved_on(id)
        load, used = (use.load_mbps, use.utilization) if use else (0, reserved / capacity)
        row = (
            *(tail, head, id, capacity, load, reserved or None, percent(used)),
            *report.peak_cells(use.peak if use and load else None),
            *(stated.latency_ms, stated.jitter_ms or None, availability(stated.availability)),
            *(stated.risks or None, report.reverses.get(id), report.link_states.get(id)),
        )
        rows.append((used, id, row))
    rows.sort(key=lambda entry: -entry[0])
    picks = [("link", id) for _, id, _ in rows]
    return Table("links", "Links", _LINKS, [row for _, _, row in rows], picks)


def outages(report: Report) -> Table:
    states = report.problem.states
    parts: list[tuple[str, str, str, str]]
    parts = [("node", id, id, state) for id, state in states.nodes.items()]
    parts += [("link", report.link_names[id], id, state) for id, state in states.links.items()]
    picks = [(kind, id) for kind, _, id, _ in parts]
    return Table("outages", "Down or drained", _OUTAGES, parts, picks)


def failures(report: Report) -> Table:
    rows = [_failure_row(report, each) for each in report.failures]
    picks = [("failure", f"{each.kind}:{each.subject}") for each in report.failures]
    return Table("failures", "Failures", _FAILURES, rows, picks)


def periods(report: Report) -> Table:
    shown, traffic = report.shown, report.traffic
    links, instances = (
        Counter(each.peak.period for each in parts if each.peak and each.load_mbps)
        for parts in (shown.links, shown.instances)
    )
    rows = [
        (name, rounded(mbps), rounded(replies) or None, links[name], instances[name])
        for name, mbps, replies in zip(
            report.problem.periods, traffic.forward, traffic.replies, strict=False
        )
    ]
    return Table("periods", "Periods", _PERIODS, rows)


def _failure_row(report: Report, failure: Effect) -> Row:
    parts = [f"{name} ({figure(100 * share)}%)" for name, share in failure.parts.items()]
    return (
        *(failure.kind, report.name_of(failure), *report.traffic.interrupted(failure)),
        *(failure.lost_mbps, len(failure.lost)),
        len(failure.switched) if report.result.backups else None,
        *(len(failure.cut_off), parts or None, failure.cut_off or None),
    )
