"""A revision: edits to a request whose plan is running."""

from pydantic import Field

from app.schema.base import ComposedId, Document, Id, Text
from app.schema.request import Demand, Objective, SolverOptions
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


class Removals(Document):
    """Ids."""

    nodes: list[Id] = Field(
        default_factory=list,
        description="Each takes its links with it, and the demands that start or end only there.",
    )
    links: list[ComposedId] = Field(default_factory=list)
    vnfs: list[Id] = Field(default_factory=list)
    demands: list[Id] = Field(default_factory=list)


class Revision(Document):
    put: Puts = Field(default_factory=Puts)
    remove: Removals = Field(default_factory=Removals)
    objective: Objective | None = Field(
        default=None,
        description="By default the fewest `changes`, under the parent's other `limits`. "
        "One that is given replaces all of that, and without `minimize` minimizes `changes`.",
    )
    solver: SolverOptions | None = Field(
        default=None, description="What it leaves out is the parent's, with at most 5 s."
    )
    rules: list[Rule] | None = Field(default=None, description="In place of the parent's.")
    name: Text | None = Field(default=None, description="In place of the parent's.")
