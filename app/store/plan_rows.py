"""Final plans as rows, so that SQL can query instances, routes and latencies.

They are written just after the placement ends: a large plan takes seconds, which neither a `stop`
nor a lease should have to wait for.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, cast

import psycopg
from sqlalchemy import JSON, Connection, Table, exc, select, update

from app.store import tables
from app.store.database import Database

Item = dict[str, Any]
Row = tuple[object, ...]

_placement = tables.placements.c


def store_pending(database: Database) -> None:
    with database.read() as connection:
        ids = connection.scalars(select(_placement.id).where(_placement.rows_pending)).all()
    for id in ids:
        _store(database, id)


def _store(database: Database, id: str) -> None:
    pending = (_placement.id == id) & _placement.rows_pending
    query = select(tables.results.c.result).join_from(tables.results, tables.placements)
    with database.read() as connection:
        # Locked while another worker stores it.
        result = connection.scalar(query.where(pending).with_for_update(skip_locked=True))
    if result is None:
        return
    parts = _parts(json.loads(result))
    rows = {table: list(_rows(table, id, items)) for table, items in parts.items()}
    with database.write() as connection:
        claim = update(tables.placements).where(pending).values(rows_pending=False)
        if not connection.execute(claim).rowcount:
            return
        for table in filter(rows.get, rows):
            _insert(connection, table, rows[table])


def _parts(result: Mapping[str, Any]) -> dict[Table, Iterable[Item]]:
    routes = result["routes"]
    return {
        tables.instances: _numbered(result["instances"]),
        tables.routes: (route | route["latency"] for route in _numbered(routes)),
        tables.route_functions: (
            function | {"route": position}
            for position, route in enumerate(routes)
            for function in _numbered(route["functions"])
        ),
    }


def _numbered(items: Iterable[Item]) -> Iterator[Item]:
    return (item | {"position": position} for position, item in enumerate(items))


def _rows(table: Table, placement_id: str, items: Iterable[Item]) -> Iterator[Row]:
    names = table.columns.keys()
    json_names = [column.name for column in table.columns if isinstance(column.type, JSON)]
    for item in items:
        item["placement_id"] = placement_id
        for name in json_names:
            item[name] = json.dumps(item[name])
        yield tuple(map(item.get, names))


def _insert(connection: Connection, table: Table, rows: list[Row]) -> None:
    """By each driver's fastest way, as there may be hundreds of thousands."""
    target = f"{table.name} ({', '.join(table.columns.keys())})"
    if connection.dialect.name == "sqlite":
        places = ", ".join("?" * len(table.columns))
        connection.exec_driver_sql(f"INSERT INTO {target} VALUES ({places})", rows)
        return
    driver = cast(psycopg.Connection[Any], connection.connection.driver_connection)
    try:
        with driver.cursor().copy(f"COPY {target} FROM STDIN".encode()) as copy:
            for row in rows:
                copy.write_row(row)
    except psycopg.OperationalError as error:
        connection.invalidate()
        raise exc.OperationalError(f"COPY {target}", None, error) from error
