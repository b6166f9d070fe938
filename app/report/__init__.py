"""Web pages and tables that show a result."""

from app.report.contents import Report
from app.report.csv_tables import backups_csv, instances_csv, routes_csv, table_csv
from app.report.pages import (
    IndexEntry,
    TradeoffEntry,
    content_security_policy,
    render_index,
    render_placement,
    render_refusal,
    render_report,
    render_tradeoff,
)
from app.report.saved import report_on_saved

__all__ = [
    "IndexEntry",
    "Report",
    "TradeoffEntry",
    "backups_csv",
    "content_security_policy",
    "instances_csv",
    "render_index",
    "render_placement",
    "render_refusal",
    "render_report",
    "render_tradeoff",
    "report_on_saved",
    "routes_csv",
    "table_csv",
]
