"""The tables. A change here needs a migration; a test compares the two."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    CheckConstraint,
    Column,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    false,
)

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)


class Moment(TypeDecorator[datetime]):
    """A time in UTC. SQLite forgets the zone, and Postgres answers in the session's."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


def _owned(table: str) -> list[Column[Any] | Index]:
    """Columns of everything that a client creates and lists."""
    return [
        Column("id", Text, primary_key=True),
        Column("owner", Text, nullable=False),
        Column("created_at", Moment, nullable=False),
        Index(f"ix_{table}_listing", "owner", "created_at", "id"),
    ]


def _submitted(table: str) -> list[Column[Any] | Index]:
    """Columns of everything that is accepted now and ends later."""
    return [
        *_owned(table),
        Column("name", Text),
        Column("state", Text, nullable=False),
        Column("finished_at", Moment),
        Column("error", JSON(none_as_null=True)),
        Column("stop_requested", Boolean, nullable=False, default=False),
        Column("version", Integer, nullable=False, default=1),
        Column("request_id", Text),
        Column("idempotency_key", Text),
        Column("body_digest", Text),
        Index(f"ix_{table}_idempotency", "owner", "idempotency_key", unique=True),
        Index(f"ix_{table}_state", "state", "finished_at"),
    ]


def _placement_key() -> Column[str]:
    reference = ForeignKey("placements.id", ondelete="CASCADE")
    return Column("placement_id", Text, reference, primary_key=True)


def _base_of(text: str) -> Column[str]:
    return Column(f"{text}_base", Text, ForeignKey("bases.id"), index=True)


def _route_columns() -> list[Column[Any]]:
    return [
        _placement_key(),
        Column("position", Integer, primary_key=True),
        Column("demand", Text, nullable=False),
        Column("share", Double, nullable=False),
        Column("path", JSON, nullable=False),
        Column("links", JSON, nullable=False),
        Column("links_ms", Double, nullable=False),
        Column("vnfs_ms", Double, nullable=False),
        Column("total_ms", Double, nullable=False),
        Column("limit_ms", Double),
        Column("rates_mbps", JSON(none_as_null=True)),
        Column("return_rates_mbps", JSON(none_as_null=True)),
    ]


def _function_columns() -> list[Column[Any]]:
    return [
        _placement_key(),
        Column("route", Integer, primary_key=True),
        Column("position", Integer, primary_key=True),
        Column("step", Integer, nullable=False),
        Column("vnf", Text, nullable=False),
        Column("instance", Text, nullable=False),
        Column("hop", Integer, nullable=False),
        Column("share", Double, nullable=False),
        Column("latency_ms", Double, nullable=False),
    ]


topologies = Table(
    "topologies",
    metadata,
    *_owned("topologies"),
    Column("node_count", Integer, nullable=False),
    Column("link_count", Integer, nullable=False),
    Column("document", Text, nullable=False),
)

tradeoffs = Table(
    "tradeoffs",
    metadata,
    *_submitted("tradeoffs"),
    Column("max_points", Integer, nullable=False),
    Column("frontier", JSON, nullable=False),
    Column("request", Text, nullable=False),
    Column("status", Text),
    Column("warnings", JSON(none_as_null=True)),
)

placements = Table(
    "placements",
    metadata,
    *_submitted("placements"),
    Column("time_limit_s", Double, nullable=False),
    Column("started_at", Moment),
    Column("attempts", Integer, nullable=False, default=0),
    Column("deaths", Integer, nullable=False, default=0),
    Column("lease_expires_at", Moment),
    Column("status", Text),
    Column("objectives", JSON(none_as_null=True)),
    Column("rows_pending", Boolean, nullable=False, default=False, index=True),
    Column("tradeoff_id", Text, ForeignKey("tradeoffs.id", ondelete="CASCADE"), index=True),
    Column("tradeoff_step", Integer),
    # No reference, as it outlasts the parent.
    Column("parent_id", Text, index=True),
    # Its nearest ancestor that has not been deleted.
    Column("follows_id", Text, index=True),
    # A revision of a network that has not been deployed: it is no rival, and supersedes nothing.
    Column("tentative", Boolean, nullable=False, server_default=false()),
    # Workers from before revision 0003 do not set this, and so can claim nothing.
    Column("checked_attempt", Integer, nullable=False, server_default="0"),
    CheckConstraint(
        "state <> 'running' OR checked_attempt = attempts", name="ck_this_worker_needs_an_upgrade"
    ),
    Index("ix_placements_queue", "state", "owner", "created_at"),
)

networks = Table(
    "networks",
    metadata,
    *_owned("networks"),
    Column("name", Text, nullable=False),
    Column("placement_id", Text, ForeignKey("placements.id"), nullable=False, index=True),
    Column("updated_at", Moment, nullable=False),
    Column("version", Integer, nullable=False),
    Index("ix_networks_name", "owner", "name", unique=True),
)

moves = Table(
    "moves",
    metadata,
    *_owned("moves"),
    Column("network_id", Text, ForeignKey("networks.id", ondelete="CASCADE"), nullable=False),
    Column("number", Integer, nullable=False),
    # No references, as a move outlasts its placements.
    Column("placement_id", Text, nullable=False),
    Column("previous_id", Text),
    Index("ix_moves_number", "network_id", "number", unique=True),
)

# When a worker last took a placement of each owner.
turns = Table(
    "turns",
    metadata,
    Column("owner", Text, primary_key=True),
    Column("taken_at", Moment, nullable=False),
)

bases = Table(
    "bases",
    metadata,
    Column("id", Text, primary_key=True),
    Column("text", Text, nullable=False),
)

# Large documents have tables of their own, since SQLite rewrites a whole row to renew a lease.
requests = Table(
    "requests",
    metadata,
    _placement_key(),
    Column("sent", Text),
    Column("resolved", Text, nullable=False),
    _base_of("resolved"),
    # Of a revision: its parent's result, which stands for `current`, and what its edits entailed.
    Column("running", Text),
    _base_of("running"),
    Column("warnings", JSON(none_as_null=True)),
)

results = Table(
    "results",
    metadata,
    _placement_key(),
    Column("progress", Text),
    Column("result", Text),
    _base_of("result"),
)

instances = Table(
    "instances",
    metadata,
    _placement_key(),
    Column("position", Integer, primary_key=True),
    Column("id", Text, nullable=False),
    Column("vnf", Text, nullable=False),
    Column("flavor", Text),
    Column("node", Text, nullable=False),
    Column("load_mbps", Double, nullable=False),
    Column("latency_ms", Double, nullable=False),
    Column("peak_period", Text),
    Column("peak_failure_kind", Text),
    Column("peak_failure", Text),
)

routes = Table("routes", metadata, *_route_columns(), Column("availability", Double))
route_functions = Table("route_functions", metadata, *_function_columns())
backups = Table("backups", metadata, *_route_columns())
backup_functions = Table("backup_functions", metadata, *_function_columns())

workers = Table(
    "workers",
    metadata,
    Column("host", Text, primary_key=True),
    Column("pid", Integer, primary_key=True),
    Column("alive_until", Moment, nullable=False),
    Column("schema_revision", Text, nullable=False),
)

# Counters for /metrics, kept apart so that deleting a placement does not lower them.
outcomes = Table(
    "outcomes",
    metadata,
    Column("outcome", Text, primary_key=True),
    Column("bucket", Integer, primary_key=True),
    Column("placements", Integer, nullable=False),
    Column("seconds", Double, nullable=False),
)
