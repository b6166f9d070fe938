"""Stored topologies. They never change, and a placement keeps its own copy."""

from sqlalchemy import delete, insert

from app.schema.topology import Topology
from app.store.database import Database, now
from app.store.owned import Owned
from app.store.records import NotFound, TopologyRecord, new_id
from app.store.tables import topologies

TOPOLOGIES = Owned("topology", topologies, TopologyRecord)


def create(database: Database, owner: str, topology: Topology) -> TopologyRecord:
    document = topology.model_dump_json(exclude_none=True)
    with database.write() as connection:
        record = TopologyRecord(new_id(), now(connection), len(topology.nodes), len(topology.links))
        connection.execute(
            insert(topologies).values(owner=owner, document=document, **vars(record))
        )
    return record


def read(database: Database, owner: str, id: str) -> tuple[TopologyRecord, str]:
    """The record, and the topology as JSON text."""
    query = TOPOLOGIES.select(topologies.c.document).where(TOPOLOGIES.is_own(owner, id))
    with database.read() as connection:
        row = TOPOLOGIES.row(connection, query)
    return TopologyRecord.from_row(row), row["document"]


def find(database: Database, owner: str, id: str) -> Topology | None:
    try:
        _, document = read(database, owner, id)
    except NotFound:
        return None
    return Topology.model_validate_json(document)


def remove(database: Database, owner: str, id: str) -> None:
    with database.write() as connection:
        if not connection.execute(delete(topologies).where(TOPOLOGIES.is_own(owner, id))).rowcount:
            raise NotFound(TOPOLOGIES.noun)
