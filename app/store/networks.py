"""Networks: names for the placements that are deployed, and the moves that led there.

A move holds its owner's lock on deletions. So moves run one at a time, and no placement is
deleted while it is being deployed.
"""

from collections.abc import Collection
from dataclasses import replace
from datetime import timedelta

from sqlalchemy import Connection, delete, func, insert, select, update

from app.schema.faults import InvalidInput, quote
from app.settings import Settings
from app.store import plan_rows
from app.store.database import Database, now, storable_text, upsert
from app.store.owned import Owned
from app.store.placements import PLACEMENTS
from app.store.records import (
    MoveRecord,
    NameTaken,
    NetworkMoved,
    NetworkRecord,
    NoSuchNetwork,
    Page,
    PlacementRecord,
    TooManyNetworks,
    new_id,
)
from app.store.tables import moves, networks, placements
from app.store.texts import lock_deletions

# The ETags that a caller takes to be current, or None if it states none.
Expected = Collection[str] | None

NETWORKS = Owned("network", networks, NetworkRecord)
_MOVES = Owned("move", moves, MoveRecord)
_TICK = timedelta(microseconds=1)


def get(database: Database, owner: str, name: str, expected: Expected = None) -> NetworkRecord:
    with database.read() as connection, storable_text():
        return _existing(connection, owner, name, expected)


def history(database: Database, owner: str, name: str, page: Page) -> list[MoveRecord]:
    its_own = replace(page, equal={"network_id": get(database, owner, name).id})
    return _MOVES.page(database, owner, its_own)


def move(
    database: Database,
    settings: Settings,
    owner: str,
    name: str,
    placement_id: str,
    expected: Expected = None,
) -> NetworkRecord:
    """Make the network if nothing is expected of it, or else move it."""
    with database.write() as connection:
        lock_deletions(connection, owner)
        before = _find(connection, owner, name)
        if expected is not None:
            _require_unmoved(before, name, expected)
        elif before is not None:
            raise NameTaken(name)
        elif _count(connection, owner) >= settings.max_networks:
            raise TooManyNetworks
        placement = _deployable(connection, owner, placement_id)
        moment, previous_id = now(connection), before.placement_id if before else None
        if before is None:
            after = NetworkRecord(new_id(), moment, name, placement_id, moment, version=1)
        else:
            # The history is paged by time, which must rise even if the clock is set back.
            moment, version = max(moment, before.updated_at + _TICK), before.version + 1
            after = replace(before, placement_id=placement_id, updated_at=moment, version=version)
        upsert(connection, networks, {"owner": owner, **vars(after)}, vars(after))
        _record(connection, owner, after, previous_id, settings.max_network_moves)
        _confirm(connection, placement_id, previous_id)
        plan_rows.restore(connection, placement_id)
        plan_rows.release(connection, filter(None, (previous_id, placement.parent_id)))
    return after


def remove(database: Database, owner: str, name: str, expected: Expected = None) -> None:
    """Its history goes with it, and its placements stay."""
    with database.write() as connection:
        lock_deletions(connection, owner)
        network = _existing(connection, owner, name, expected)
        connection.execute(delete(networks).where(networks.c.id == network.id))
        plan_rows.release(connection, [network.placement_id])


def _find(connection: Connection, owner: str, name: str) -> NetworkRecord | None:
    query = NETWORKS.select().where(networks.c.owner == owner, networks.c.name == name)
    row = connection.execute(query).mappings().first()
    return None if row is None else NetworkRecord.from_row(row)


def _existing(connection: Connection, owner: str, name: str, expected: Expected) -> NetworkRecord:
    network = _find(connection, owner, name)
    if network is None:
        raise NoSuchNetwork(name)
    if expected is not None:
        _require_unmoved(network, name, expected)
    return network


def _require_unmoved(network: NetworkRecord | None, name: str, expected: Collection[str]) -> None:
    if network is None or not {network.etag, "*"}.intersection(expected):
        raise NetworkMoved(name, network and network.placement_id)


def _count(connection: Connection, owner: str) -> int:
    return connection.execute(select(func.count()).where(networks.c.owner == owner)).scalar_one()


def _deployable(connection: Connection, owner: str, id: str) -> PlacementRecord:
    """It stays locked, so that no worker drops its rows meanwhile."""
    query = PLACEMENTS.select().where(PLACEMENTS.is_own(owner, id)).with_for_update()
    row = connection.execute(query).mappings().first()
    if row is None:
        raise InvalidInput.because(f"You have no placement {quote(id)}.", "/placement_id")
    placement = PlacementRecord.from_row(row)
    placement.require_final_plan()
    return placement


def _record(
    connection: Connection, owner: str, network: NetworkRecord, previous_id: str | None, most: int
) -> None:
    entry = MoveRecord(
        new_id(), network.updated_at, network.version, network.placement_id, previous_id
    )
    connection.execute(insert(moves).values(owner=owner, network_id=network.id, **vars(entry)))
    if network.version > most:
        oldest = moves.c.number <= network.version - most
        connection.execute(delete(moves).where(moves.c.network_id == network.id, oldest))


def _confirm(connection: Connection, id: str, previous_id: str | None) -> None:
    """It is tentative no longer, and neither are the revisions that its plan is built on."""
    column = placements.c
    link = select(column.id, column.follows_id)
    line = link.where(column.id == id).cte(recursive=True)
    # All before the previous one were confirmed with it.
    earlier = link.join(line, column.id == line.c.follows_id).where(column.id != previous_id)
    line = line.union_all(earlier)
    tentative = select(column.id).join(line, column.id == line.c.id).where(column.tentative)
    if ids := connection.scalars(tentative).all():
        connection.execute(update(placements).where(column.id.in_(ids)).values(tentative=False))
