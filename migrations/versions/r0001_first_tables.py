"""Placements with their documents and plans, trade-offs, topologies and statistics."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

MOMENT = sa.DateTime(timezone=True)


def upgrade() -> None:
    _create(
        "topologies",
        {"id": sa.Text},
        required={
            "owner": sa.Text,
            "created_at": MOMENT,
            "node_count": sa.Integer,
            "link_count": sa.Integer,
            "document": sa.Text,
        },
    )
    op.create_index("ix_topologies_listing", "topologies", ["owner", "created_at", "id"])
    _create_jobs()
    _create_placement_parts()
    _create("workers", {"host": sa.Text, "pid": sa.Integer}, required={"alive_until": MOMENT})
    _create(
        "outcomes",
        {"outcome": sa.Text, "bucket": sa.Integer},
        required={"placements": sa.Integer, "seconds": sa.Double},
    )


def _create_jobs() -> None:
    required = {
        "owner": sa.Text,
        "created_at": MOMENT,
        "state": sa.Text,
        "stop_requested": sa.Boolean,
        "version": sa.Integer,
    }
    optional = {
        "name": sa.Text,
        "finished_at": MOMENT,
        "error": sa.JSON,
        "request_id": sa.Text,
        "idempotency_key": sa.Text,
        "body_digest": sa.Text,
    }
    _create(
        "tradeoffs",
        {"id": sa.Text},
        required={**required, "max_points": sa.Integer, "frontier": sa.JSON, "request": sa.Text},
        optional=optional,
    )
    _create(
        "placements",
        {"id": sa.Text},
        required={
            **required,
            "time_limit_s": sa.Double,
            "attempts": sa.Integer,
            "deaths": sa.Integer,
            "rows_pending": sa.Boolean,
        },
        optional={
            **optional,
            "started_at": MOMENT,
            "lease_expires_at": MOMENT,
            "status": sa.Text,
            "objectives": sa.JSON,
            "tradeoff_id": sa.Text,
            "tradeoff_step": sa.Integer,
        },
        parent=("tradeoff_id", "tradeoffs.id"),
    )
    for column in ("rows_pending", "tradeoff_id"):
        op.create_index(f"ix_placements_{column}", "placements", [column])
    for table in ("tradeoffs", "placements"):
        op.create_index(f"ix_{table}_listing", table, ["owner", "created_at", "id"])
        op.create_index(f"ix_{table}_idempotency", table, ["owner", "idempotency_key"], unique=True)
        op.create_index(f"ix_{table}_state", table, ["state", "finished_at"])


def _create_placement_parts() -> None:
    key = {"placement_id": sa.Text}
    parent = ("placement_id", "placements.id")
    _create("requests", key, {"resolved": sa.Text}, {"sent": sa.Text}, parent)
    _create("results", key, {}, {"progress": sa.Text, "result": sa.Text}, parent)
    _create(
        "instances",
        {**key, "position": sa.Integer},
        required={
            "id": sa.Text,
            "vnf": sa.Text,
            "node": sa.Text,
            "load_mbps": sa.Double,
            "latency_ms": sa.Double,
        },
        optional={"flavor": sa.Text},
        parent=parent,
    )
    _create(
        "routes",
        {**key, "position": sa.Integer},
        required={
            "demand": sa.Text,
            "share": sa.Double,
            "path": sa.JSON,
            "links": sa.JSON,
            "links_ms": sa.Double,
            "vnfs_ms": sa.Double,
            "total_ms": sa.Double,
        },
        optional={"limit_ms": sa.Double},
        parent=parent,
    )
    _create(
        "route_functions",
        {**key, "route": sa.Integer, "position": sa.Integer},
        required={
            "step": sa.Integer,
            "vnf": sa.Text,
            "instance": sa.Text,
            "hop": sa.Integer,
            "share": sa.Double,
            "latency_ms": sa.Double,
        },
        parent=parent,
    )


def _create(
    table: str,
    key: dict[str, Any],
    required: dict[str, Any],
    optional: dict[str, Any] | None = None,
    parent: tuple[str, str] | None = None,
) -> None:
    items: list[sa.schema.SchemaItem] = [
        *(sa.Column(name, kind, nullable=False) for name, kind in (key | required).items()),
        *(sa.Column(name, kind) for name, kind in (optional or {}).items()),
        sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"),
    ]
    if parent is not None:
        column, target = parent
        name = f"fk_{table}_{column}"
        items.append(sa.ForeignKeyConstraint([column], [target], name=name, ondelete="CASCADE"))
    op.create_table(table, *items)
