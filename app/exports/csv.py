"""A report's tables, as one CSV file each."""

from app.report import Report, table_csv
from app.report.tables import all_tables


def files(report: Report) -> dict[str, bytes]:
    """A table without rows is written too, so that no file of an earlier plan is left standing."""
    # Without the byte order mark, Excel reads the names in a legacy code page.
    return {f"{each.name}.csv": table_csv(each).encode("utf-8-sig") for each in all_tables(report)}
