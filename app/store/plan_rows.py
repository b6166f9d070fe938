"""Final plans as rows, so that SQL can query instances, routes and latencies.

They are written just after the placement ends: a large plan takes seconds, which neither a `stop`
nor a lease should have to wait for. In a series of revisions only the newest and the deployed have
rows, as they would hold the whole network again for each order.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from datetime import timedelta
from typing import Any, cast

import psycopg
from sqlalchemy import JSON, Connection, Table, delete, exc, exists, select, update

from app.store import tables
from app.store.database import Database, now
from app.store.records import UNFINISHED, WITH_PLAN
from app.store.texts import RESULT

Item = dict[str, Any]
Row = tuple[object, ...]

# A revision that is revised again within this time never has rows.
REST = timedelta(seconds=2)

_ROUTE_TABLES = {
    "routes": (tables.routes, tables.route_functions),
    "backups": (tables.backups, tables.backup_functions),
}
_placement = tables.placements.c
_child = tables.placements.alias("child").c
_children = exists().where(_child.parent_id == _placement.id, ~_child.tentative)
_is_revision = _placement.parent_id.is_not(None)
_is_deployed = exists().where(tables.networks.c.placement_id == _placement.id)
_is_superseded = _is_revision & ~_is_deployed & _children.where(_child.status.in_(WITH_PLAN))


def store_pending(database: Database, rest: timedelta = REST) -> None:
    with database.read() as connection:
        rested = _placement.finished_at <= now(connection) - rest
        stays = rested & (_is_deployed | ~_children.where(_child.state.in_(UNFINISHED)))
        due = _placement.rows_pending & (~_is_revision | _is_superseded | stays)
        query = select(_placement.id, _placement.parent_id, _is_superseded).where(due)
        found = connection.execute(query).all()
    for id, parent_id, is_superseded in found:
        if parent_id is not None:
            _drop_if_superseded(database, parent_id)
        (_drop_if_superseded if is_superseded else _store)(database, id)


def restore(connection: Connection, id: str) -> None:
    """Have a locked placement's rows stored again, if it has given them up."""
    has_rows = exists().where(tables.routes.c.placement_id == id)
    lacking = update(tables.placements).where(_placement.id == id, ~has_rows)
    connection.execute(lacking.values(rows_pending=True))


def release(connection: Connection, ids: Iterable[str]) -> None:
    """Have the rows dropped of those among them that are superseded now."""
    superseded = update(tables.placements).where(_placement.id.in_(list(ids)), _is_superseded)
    connection.execute(superseded.values(rows_pending=True))


def _drop_if_superseded(database: Database, id: str) -> None:
    with database.write() as connection:
        # A statement that waits for a lock does not see the network that its holder has moved.
        connection.execute(select(_placement.id).where(_placement.id == id).with_for_update())
        claim = update(tables.placements).where(_placement.id == id, _is_superseded)
        if connection.execute(claim.values(rows_pending=False)).rowcount:
            _delete_rows(connection, id)


def _delete_rows(connection: Connection, id: str) -> None:
    for table in (tables.instances, *(each for pair in _ROUTE_TABLES.values() for each in pair)):
        connection.execute(delete(table).where(table.c.placement_id == id))


def _store(database: Database, id: str) -> None:
    pending = (_placement.id == id) & _placement.rows_pending
    query = select(*RESULT.columns).join_from(tables.results, tables.placements).where(pending)
    with database.read() as connection:
        # Locked while another worker stores it.
        row = connection.execute(query.with_for_update(skip_locked=True)).mappings().first()
    if row is None:
        return
    parts = _parts(json.loads(RESULT.text(row)))
    rows = {table: list(_rows(table, id, items)) for table, items in parts}
    with database.write() as connection:
        claim = update(tables.placements).where(pending).values(rows_pending=False)
        if not connection.execute(claim).rowcount:
            return
        # It may still have them, if the revision that was to replace it has been deleted.
        _delete_rows(connection, id)
        for table in filter(rows.get, rows):
            _insert(connection, table, rows[table])


def _parts(result: Mapping[str, Any]) -> Iterator[tuple[Table, Iterable[Item]]]:
    yield tables.instances, _numbered(map(_with_flat_peak, result["instances"]))
    for part, (of_routes, of_functions) in _ROUTE_TABLES.items():
        # A result of the first release has no backups.
        routes = result.get(part, [])
        yield of_routes, (route | route["latency"] for route in _numbered(routes))
        yield of_functions, _functions(routes)


def _with_flat_peak(instance: Item) -> Item:
    return instance | {f"peak_{name}": part for name, part in (instance.get("peak") or {}).items()}


def _functions(routes: list[Item]) -> Iterator[Item]:
    for position, route in enumerate(routes):
        yield from (function | {"route": position} for function in _numbered(route["functions"]))


def _numbered(items: Iterable[Item]) -> Iterator[Item]:
    return (item | {"position": position} for position, item in enumerate(items))


def _rows(table: Table, placement_id: str, items: Iterable[Item]) -> Iterator[Row]:
    names = table.columns.keys()
    json_names = [column.name for column in table.columns if isinstance(column.type, JSON)]
    for item in items:
        item["placement_id"] = placement_id
        for name in json_names:
            if item.get(name) is not None:
                item[name] = json.dumps(item[name])
        yield tuple(map(item.get, names))


def _insert(connection: Connection, table: Table, rows: list[Row]) -> None:
    """Bulk-insert with the driver itself, as there may be hundreds of thousands of rows."""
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
