"""A final plan as rows, so that SQL can query instances, routes and latencies."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, cast

import psycopg
from sqlalchemy import JSON, Connection, Table, exc, insert

from app.store import tables

Row = dict[str, Any]


def plan_rows(placement_id: str, result: Mapping[str, Any]) -> dict[Table, list[Row]]:
    routes = result["routes"]
    parts: dict[Table, Iterable[Row]] = {
        tables.instances: _numbered(result["instances"]),
        tables.routes: (route | route["latency"] for route in _numbered(routes)),
        tables.route_functions: (
            function | {"route": position}
            for position, route in enumerate(routes)
            for function in _numbered(route["functions"])
        ),
    }
    return {table: _rows(table, placement_id, items) for table, items in parts.items()}


def insert_rows(connection: Connection, rows_by_table: Mapping[Table, list[Row]]) -> None:
    for table, rows in rows_by_table.items():
        if not rows:
            continue
        if connection.dialect.name == "postgresql":
            _copy(connection, table, rows)
        else:
            connection.execute(insert(table), rows)


def _numbered(items: Iterable[Row]) -> Iterable[Row]:
    return (item | {"position": position} for position, item in enumerate(items))


def _rows(table: Table, placement_id: str, items: Iterable[Row]) -> list[Row]:
    names = table.columns.keys()
    key = {"placement_id": placement_id}
    return [{name: item.get(name) for name in names} | key for item in items]


def _copy(connection: Connection, table: Table, rows: list[Row]) -> None:
    """COPY, since a large plan has hundreds of thousands of rows."""
    driver = cast(psycopg.Connection[Any], connection.connection.driver_connection)
    as_json = {column.name for column in table.columns if isinstance(column.type, JSON)}
    statement = f"COPY {table.name} ({', '.join(table.columns.keys())}) FROM STDIN"
    try:
        with driver.cursor().copy(statement.encode()) as copy:
            for row in rows:
                copy.write_row(
                    [json.dumps(value) if name in as_json else value for name, value in row.items()]
                )
    except psycopg.OperationalError as error:
        connection.invalidate()
        raise exc.OperationalError(statement, None, error) from error
