"""Web pages and CSV tables that show a result."""

from app.report.csv_tables import backups_csv, instances_csv, routes_csv
from app.report.pages import (
    IndexEntry,
    TradeoffEntry,
    content_security_policy,
    render_index,
    render_placement,
    render_tradeoff,
)

__all__ = [
    "IndexEntry",
    "TradeoffEntry",
    "backups_csv",
    "content_security_policy",
    "instances_csv",
    "render_index",
    "render_placement",
    "render_tradeoff",
    "routes_csv",
]
