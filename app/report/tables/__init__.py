"""The one set of tables that the page, the workbook and the CSV files show."""

from app.report.contents import Report
from app.report.tables import costs, findings, network, options, steering
from app.report.tables.table import Cell, Column, Table, flat
from app.schema.gc_pause import gc_paused

__all__ = ["Cell", "Column", "Table", "all_tables", "detail_tables", "flat"]

_DETAILS = (
    findings.violations,
    steering.actions,
    findings.degraded,
    network.outages,
    findings.unserved,
    steering.steering,
    costs.bill,
    costs.instances,
    network.links,
    network.failures,
    network.periods,
    findings.bottlenecks,
    findings.rules,
    findings.assumptions,
)


def detail_tables(report: Report) -> list[Table]:
    """Those that a page shows as tabs. Some may have no rows."""
    return [make(report) for make in _DETAILS]


@gc_paused()
def all_tables(report: Report) -> list[Table]:
    """Also what a page says above its map."""
    leading = (findings.summary, findings.conflict, options.options)
    return [*(make(report) for make in leading), *detail_tables(report)]
