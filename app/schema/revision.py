"""A revision: edits to a request whose plan is running."""

from typing import Annotated, Any

from pydantic import Field

from app.schema.base import ComposedId, Document, Id, Positive, Text
from app.schema.request import MAX_PERIODS, BackupCapacity, Demand, Objective, SolverOptions
from app.schema.rules import Rule
from app.schema.topology import Link, Node
from app.schema.vnf import Vnf


class Puts(Document):
    """Each entry is added, or replaces the one with its id."""

    nodes: list[Node] = Field(default_factory=list)
    links: list[Link] = Field(
        default_factory=list, description="One without an `id` has the id `source~target`."
    )
    vnfs: list[Vnf] = Field(default_factory=list)
    demands: list[Demand] = Field(default_factory=list)


class Patches(Document):
    """Each entry names an `id` that exists, and is merged into it. `null` restores a default."""

    nodes: list[dict[str, Any]] = Field(default_factory=list)
    links: list[dict[str, Any]] = Field(default_factory=list)
    vnfs: list[dict[str, Any]] = Field(default_factory=list)
    demands: list[dict[str, Any]] = Field(default_factory=list)


class Removals(Document):
    """Ids."""

    nodes: list[Id] = Field(
        default_factory=list,
        description="Each takes its links with it, and the demands that start or end only there.",
    )
    links: list[ComposedId] = Field(default_factory=list)
    vnfs: list[Id] = Field(default_factory=list)
    demands: list[Id] = Field(default_factory=list)


def _is_none(value: object) -> bool:
    """In a body `null` restores a default, so a dump must not say it of what was never set."""
    return value is None


class Revision(Document):
    put: Puts = Field(default_factory=Puts)
    patch: Patches = Field(default_factory=Patches)
    remove: Removals = Field(default_factory=Removals)
    objective: Objective | None = Field(
        default=None,
        description="By default the fewest `changes`, under the parent's other `limits`. "
        "One that is given replaces all of that, and without `minimize` minimizes `changes`. "
        "Then `tie_break` is by default what the series last minimized.",
    )
    solver: SolverOptions | None = Field(
        default=None, description="What it leaves out is the parent's, with at most 5 s."
    )
    rules: list[Rule] | None = Field(default=None, description="In place of the parent's.")
    name: Text | None = Field(default=None, description="In place of the parent's.")
    periods: Annotated[list[Id], Field(max_length=MAX_PERIODS)] | None = Field(
        default=None,
        exclude_if=_is_none,
        description="In place of the parent's. `[]` or `null` drops them, with the profiles.",
    )
    backup_capacity: BackupCapacity | None = Field(
        default=None,
        exclude_if=_is_none,
        description="In place of the parent's. `null` is `dedicated`.",
    )
    traffic_factor: Positive | None = Field(
        default=None,
        exclude_if=_is_none,
        description="In place of the parent's, which it does not multiply. `null` is 1.",
    )
