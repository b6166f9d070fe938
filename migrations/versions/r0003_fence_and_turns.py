"""A fence against the workers of earlier releases; turns among owners; the order of a series."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    _fence_earlier_workers()
    op.create_table(
        "turns",
        sa.Column("owner", sa.Text, nullable=False),
        sa.Column("taken_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("owner", name="pk_turns"),
    )
    op.create_index("ix_placements_queue", "placements", ["state", "owner", "created_at"])
    op.add_column("placements", sa.Column("follows_id", sa.Text))
    op.execute("UPDATE placements SET follows_id = parent_id WHERE parent_id IS NOT NULL")
    op.create_index("ix_placements_follows_id", "placements", ["follows_id"])


def _fence_earlier_workers() -> None:
    """They check the schema only when they start, so the database must refuse them by itself."""
    if op.get_bind().dialect.name == "postgresql":
        # No claim may come between the next two statements. On SQLite, a writer is alone.
        op.execute("LOCK TABLE placements")
    # Without its lease, a worker can store nothing for the job that it has.
    op.execute(
        "UPDATE placements SET state = 'queued', version = version + 1 WHERE state = 'running'"
    )
    # Their claims count up `attempts` alone. The constraint's name shows in their logs.
    op.execute(
        "ALTER TABLE placements ADD COLUMN checked_attempt INTEGER NOT NULL DEFAULT 0 "
        "CONSTRAINT ck_this_worker_needs_an_upgrade "
        "CHECK (state <> 'running' OR checked_attempt = attempts)"
    )
    # Their housekeeping begins with a heartbeat, which now fails. Heartbeats last only seconds.
    op.drop_table("workers")
    op.create_table(
        "workers",
        sa.Column("host", sa.Text, nullable=False),
        sa.Column("pid", sa.Integer, nullable=False),
        sa.Column("alive_until", sa.DateTime(timezone=True), nullable=False),
        sa.Column("schema_revision", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("host", "pid", name="pk_workers"),
    )
