"""Rates, replies and peaks in a plan's rows; what came of a trade-off."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    for name in ("peak_period", "peak_failure_kind", "peak_failure"):
        op.add_column("instances", sa.Column(name, sa.Text))
    for table in ("routes", "backups"):
        for name in ("rates_mbps", "return_rates_mbps"):
            op.add_column(table, sa.Column(name, sa.JSON))
    op.add_column("tradeoffs", sa.Column("status", sa.Text))
    op.add_column("tradeoffs", sa.Column("warnings", sa.JSON))
