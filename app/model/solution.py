"""A plan by index into a `Problem`: what solvers produce and the evaluator reads."""

from typing import NamedTuple

from app.model.arrays import NONE

NEW = -1


class Placed(NamedTuple):
    """An instance. `kept` indexes `Problem.current.instances` if it is one that runs today."""

    kind: int
    node: int
    kept: int = NEW


class Visit(NamedTuple):
    """A share of a flow passes step `step` of its chain, on the node reached after `hop` arcs."""

    step: int
    instance: int
    hop: int
    share: float = 1.0


class Flow(NamedTuple):
    """A share of a demand on one route. Visits are in the order passed, each step's together."""

    demand: int
    arcs: tuple[int, ...]
    visits: tuple[Visit, ...]
    share: float = 1.0
    origin: int = NONE
    """The node at which it starts, if its demand's source is open or it stays on another node."""


class Solution(NamedTuple):
    """A demand without a flow is unserved."""

    instances: list[Placed]
    flows: list[Flow]

    def flows_by_demand(self) -> dict[int, list[Flow]]:
        grouped: dict[int, list[Flow]] = {}
        for flow in self.flows:
            grouped.setdefault(flow.demand, []).append(flow)
        return grouped
