"""Which demands every plan of a stage must serve, and the room that its caps leave them."""

import math
from copy import copy
from functools import cached_property

import numpy as np

from app.model.arrays import Floats, Ints, sum_by
from app.model.layering import RouteLimits
from app.model.objectives import RANKS, UNPROTECTED, UTILIZATION
from app.model.tables import Tables
from app.model.tolerance import ROUNDING, allowance
from app.solver.counting.packing import most_value
from app.solver.stage import Stage


class Requirements(RouteLimits):
    """Sorts the demands into those that every plan serves, that none does, and the rest.

    A backup that a plan may do without is left out, which only lowers a bound.
    """

    def __init__(self, tables: Tables, stage: Stage) -> None:
        assert not tables.problem.has_scenarios, "a sum of peaks is no bound"
        self.stage = stage
        self.caps = {name: stage.ceiling(name) for name in stage.caps}
        """With the tolerance."""
        for name, limit in tables.problem.limits.items():
            self.caps[name] = min(allowance(limit), stage.ceiling(name))
        self.utilization_cap = min(allowance(1.0), self.caps.get(UTILIZATION, math.inf))
        super().__init__(tables, self.utilization_cap)
        self.left_out = self.hopeless | tables.dispensable
        self.lost_priority: dict[str, float] = {}
        """By rank: that of the hopeless."""
        self.spare_priority: dict[str, float] = {}
        """By rank: what its cap allows beyond that."""
        for rank, name in enumerate(RANKS):
            own = tables.rank == rank
            if name == UNPROTECTED:  # it counts only demands that have a route
                demands, backups = tables.excused_pairs
                moot = backups[self.left_out[demands] | self.droppable[demands]]
                self.left_out[moot], own[moot] = True, False
            self.lost_priority[name] = lost = float(tables.priority[self.hopeless & own].sum())
            self.spare_priority[name] = spare = (
                self.caps.get(name, math.inf) * (1 + ROUNDING) - lost
            )
            affordable = tables.priority * (1 + tables.paired) <= spare
            self.droppable |= own & tables.optional & ~self.left_out & affordable
        self.required = ~self.left_out & ~self.droppable

    def of_only(self, demands: Ints) -> "Requirements":
        """The same, with all other demands left out."""
        part = copy(self)
        part.droppable = np.zeros_like(self.droppable)
        part.required = self.required & np.isin(np.arange(len(self.required)), demands)
        return part

    @property
    def impossible(self) -> bool:
        return min(self.spare_priority.values()) < 0 or bool(
            (self.hopeless & ~self.tables.optional & ~self.tables.dispensable).any()
        )

    def least_total(self, values: Floats, demands: Ints | None = None) -> float:
        """The least sum over served demands. `values` are by demand, or go with `demands`."""
        chosen = slice(None) if demands is None else demands
        total = float(values[self.required[chosen]].sum())
        droppable = self.droppable[chosen]
        if droppable.any():
            ranks, priorities = self.tables.rank[chosen], self.tables.priority[chosen]
            for rank, name in enumerate(RANKS):
                own = droppable & (ranks == rank)
                saved = most_value(values[own], priorities[own], self.spare_priority[name])
                total += max(0.0, float(values[own].sum()) * (1 - ROUNDING) - saved)
        return total

    @cached_property
    def node_room(self) -> tuple[Floats, Floats]:
        """By node: what its links can bring in, and what they can take away."""
        tables, room = self.tables, np.maximum(0.0, self.arc_room)
        inward, outward = (sum_by(at, room, tables.node_count) for at in (tables.head, tables.tail))
        return inward, outward

    @cached_property
    def step_time(self) -> Floats:
        """The longest that a step may take; negative for a hopeless demand."""
        tables = self.tables
        slack = tables.latency_limit - np.where(self.hopeless, 0.0, tables.fastest)
        longest = slack[tables.step_demand] + tables.step_latency
        return np.where(self.hopeless[tables.step_demand], -1.0, longest)
