"""Backups and availability as rows; revisions, and the texts that they share."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("routes", sa.Column("availability", sa.Double))
    _create_backups()
    _prepare_for_revisions()


def _create_backups() -> None:
    _create_part(
        "backups",
        ["position"],
        sa.Column("demand", sa.Text, nullable=False),
        sa.Column("share", sa.Double, nullable=False),
        sa.Column("path", sa.JSON, nullable=False),
        sa.Column("links", sa.JSON, nullable=False),
        sa.Column("links_ms", sa.Double, nullable=False),
        sa.Column("vnfs_ms", sa.Double, nullable=False),
        sa.Column("total_ms", sa.Double, nullable=False),
        sa.Column("limit_ms", sa.Double),
    )
    _create_part(
        "backup_functions",
        ["route", "position"],
        sa.Column("step", sa.Integer, nullable=False),
        sa.Column("vnf", sa.Text, nullable=False),
        sa.Column("instance", sa.Text, nullable=False),
        sa.Column("hop", sa.Integer, nullable=False),
        sa.Column("share", sa.Double, nullable=False),
        sa.Column("latency_ms", sa.Double, nullable=False),
    )


def _create_part(table: str, key: list[str], *columns: sa.schema.SchemaItem) -> None:
    op.create_table(
        table,
        sa.Column("placement_id", sa.Text, nullable=False),
        *(sa.Column(name, sa.Integer, nullable=False) for name in key),
        *columns,
        sa.PrimaryKeyConstraint("placement_id", *key, name=f"pk_{table}"),
        sa.ForeignKeyConstraint(
            ["placement_id"], ["placements.id"], name=f"fk_{table}_placement_id", ondelete="CASCADE"
        ),
    )


def _prepare_for_revisions() -> None:
    op.add_column("placements", sa.Column("parent_id", sa.Text))
    op.create_index("ix_placements_parent_id", "placements", ["parent_id"])
    op.create_table(
        "bases",
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("text", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_bases"),
    )
    op.add_column("requests", sa.Column("running", sa.Text))
    op.add_column("requests", sa.Column("warnings", sa.JSON))
    for table, text in (("requests", "resolved"), ("requests", "running"), ("results", "result")):
        column = f"{text}_base"
        # In plain SQL, as SQLite takes a new reference only as part of a new column.
        op.execute(
            f"ALTER TABLE {table} ADD COLUMN {column} TEXT "
            f"CONSTRAINT fk_{table}_{column} REFERENCES bases (id)"
        )
        op.create_index(f"ix_{table}_{column}", table, [column])
