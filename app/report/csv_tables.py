"""CSV (RFC 4180): any table of a report, and the service's routes, backups and instances."""

import csv
import io
from collections.abc import Iterable, Sequence

from app.report.tables import Table, flat
from app.schema.plan import Peak, Route
from app.schema.result import PlanFigures

Cell = str | float | None

ROUTE_COLUMNS = (
    *("demand", "share", "source", "target", "hops", "path", "links", "instances"),
    *("links_ms", "vnfs_ms", "total_ms", "limit_ms"),
)
INSTANCE_COLUMNS = ("id", "vnf", "flavor", "node", "load_mbps", "latency_ms")
# A spreadsheet runs a cell that starts with one of these as a formula, even after white space.
FORMULA_SIGNS = ("=", "+", "-", "@")


def table_csv(table: Table) -> str:
    """It keeps its empty columns, so that a script finds the same ones for every plan."""
    rows = ([flat(cell) for cell in row] for row in table.rows)
    return _table([column.title for column in table.columns], rows)


def routes_csv(result: PlanFigures) -> str:
    """With a last column `availability`, if the routes have it."""
    has_availability = any(route.availability is not None for route in result.routes)
    return _routes_table(result.routes, ["availability"] if has_availability else [])


def backups_csv(result: PlanFigures) -> str:
    return _routes_table(result.backups, [])


def instances_csv(result: PlanFigures) -> str:
    """With the parts of `peak` as further columns, if the instances have it."""
    parts = list(Peak.model_fields) if any(each.peak for each in result.instances) else []
    rows = (
        [getattr(each, column) for column in INSTANCE_COLUMNS]
        + [getattr(each.peak, part, None) for part in parts]
        for each in result.instances
    )
    return _table([*INSTANCE_COLUMNS, *(f"peak_{part}" for part in parts)], rows)


def _routes_table(routes: list[Route], more: list[str]) -> str:
    """With the rates of both directions, if any route has replies."""
    if any(route.return_rates_mbps is not None for route in routes):
        more = ["rates_mbps", "return_rates_mbps", *more]

    def cell(value: list[float] | float | None) -> Cell:
        return " > ".join(map(str, value)) if isinstance(value, list) else value

    rows = ([*_route_row(each), *(cell(getattr(each, name)) for name in more)] for each in routes)
    return _table([*ROUTE_COLUMNS, *more], rows)


def _route_row(route: Route) -> list[Cell]:
    instances = [function.instance for function in route.functions]
    sequences = [" > ".join(names) for names in (route.path, route.links or [], instances)]
    ends: list[Cell] = [route.path[0], route.path[-1], len(route.path) - 1]
    latencies = [getattr(route.latency, column, None) for column in ROUTE_COLUMNS[-4:]]
    return [route.demand, route.share, *ends, *sequences, *latencies]


def _table(columns: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_as_text(cell) for cell in row] for row in rows)
    return text.getvalue()


def _as_text(cell: Cell) -> Cell:
    if isinstance(cell, str) and (cell.startswith(FORMULA_SIGNS) or cell[:1].isspace()):
        return f"'{cell}"
    return cell
