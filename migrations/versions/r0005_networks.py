"""Networks and their moves; revisions that count only once they are deployed."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    tentative = sa.Column("tentative", sa.Boolean, nullable=False, server_default=sa.false())
    op.add_column("placements", tentative)
    op.create_table(
        "networks",
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("owner", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("placement_id", sa.Text, nullable=False),
        sa.Column("updated_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("version", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_networks"),
        sa.ForeignKeyConstraint(
            ["placement_id"], ["placements.id"], name="fk_networks_placement_id"
        ),
    )
    op.create_index("ix_networks_listing", "networks", ["owner", "created_at", "id"])
    op.create_index("ix_networks_name", "networks", ["owner", "name"], unique=True)
    op.create_index("ix_networks_placement_id", "networks", ["placement_id"])
    op.create_table(
        "moves",
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("owner", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("network_id", sa.Text, nullable=False),
        sa.Column("number", sa.Integer, nullable=False),
        sa.Column("placement_id", sa.Text, nullable=False),
        sa.Column("previous_id", sa.Text),
        sa.PrimaryKeyConstraint("id", name="pk_moves"),
        sa.ForeignKeyConstraint(
            ["network_id"], ["networks.id"], name="fk_moves_network_id", ondelete="CASCADE"
        ),
    )
    op.create_index("ix_moves_listing", "moves", ["owner", "created_at", "id"])
    op.create_index("ix_moves_number", "moves", ["network_id", "number"], unique=True)
