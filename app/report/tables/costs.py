"""The bill by site, and the instances with their sizes and prices."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import chain, groupby

from app.plan.bill import Item, kind_of, new_instances
from app.plan.render import rounded
from app.report.contents import Report
from app.report.tables.table import PEAK, Column, Row, Table, availability, number, percent
from app.schema.plan import Route

# Sums stand in a column of their own, so that each other column adds up without counting twice.
_BILL = (
    *(Column("Site"), Column("Charge"), Column("For"), number("Quantity"), Column("Unit")),
    *(number("Unit price"), number("Amount"), Column("Paid"), number("Subtotal")),
)
_INSTANCES = (
    *(Column("Instance"), Column("VNF"), Column("Flavor"), Column("Site"), number("Cores")),
    *(number("Capacity, Mbit/s"), number("Load, Mbit/s"), Column("Used, %", "utilization")),
    *(
        *PEAK,
        number("Latency, ms"),
        number("Demands"),
        number("Backups"),
        Column("Tenant", "names"),
    ),
    *(number("One-off price"), number("Running price"), Column("Availability, %", "availability")),
)


def bill(report: Report) -> Table:
    rows: list[Row] = []
    picks: list[tuple[str, str] | None] = []
    for site, group in groupby(report.bill, lambda item: item.site):
        items = list(group)
        rows += map(_item_row, items)
        rows.append(_sum_row(site, "subtotal" if site else "subtotal outside the sites", items))
        picks += [("node", site) if site else None] * (len(items) + 1)
    if rows:
        rows.append(_sum_row(None, "total", report.bill))
    return Table("bill", "Bill by site", _BILL, rows, [*picks, None])


def instances(report: Report) -> Table:
    problem, result = report.problem, report.result
    new, priced = new_instances(problem, result), result.cost_breakdown is not None
    demands, backups = _users(report.routes), _users(report.backups)
    tenants = _tenants(report)
    rows: list[Row] = []
    for each in result.instances:
        index = kind_of(problem, each)
        kind, load = problem.kinds[index], each.load_mbps or 0.0
        limited = math.isfinite(kind.max_load)
        hosting = rounded(problem.hosting_price(index, problem.node_index[each.node]))
        rows.append(
            (
                *(each.id, each.vnf, each.flavor, each.node, kind.cpu),
                *(kind.max_load if limited else None, load),
                percent(load / kind.max_load) if limited else None,
                *report.peak_cells(each.peak),
                *(each.latency_ms, demands[each.id], backups[each.id] if backups else None),
                sorted(tenants.get(each.id, ())) or None,
                *((kind.deployment_cost * (each.id in new), hosting) if priced else (None, None)),
                availability(problem.vnfs[kind.vnf].availability),
            )
        )
    return Table("instances", "Instances", _INSTANCES, rows, "instance")


def _item_row(item: Item) -> Row:
    return (
        *(item.site, item.charge, item.subject, rounded(item.quantity), item.unit),
        *(item.unit_price, rounded(item.amount), "one-off" if item.one_off else "running", None),
    )


def _sum_row(site: str | None, label: str, items: Sequence[Item]) -> Row:
    return (site, label, *[None] * 6, rounded(math.fsum(item.amount for item in items)))


def _users(routes: dict[str, list[Route]]) -> Counter[str]:
    """By instance: how many demands pass it."""
    passed = [{f.instance for route in own for f in route.functions} for own in routes.values()]
    return Counter(chain.from_iterable(passed))


def _tenants(report: Report) -> dict[str, set[str]]:
    """By instance: the labels of its demands by which an `isolation` rule keeps them apart."""
    scopes = {rule.scope for rule in report.request.rules if rule.type == "isolation"} - {None}
    tenants: dict[str, set[str]] = {}
    for demand in report.request.demands if scopes else ():
        own = {f"{key}={value}" for key, value in (demand.labels or {}).items() if key in scopes}
        for route in (*report.routes.get(demand.id, ()), *report.backups.get(demand.id, ())):
            for function in route.functions:
                tenants.setdefault(function.instance, set()).update(own)
    return tenants
