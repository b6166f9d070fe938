"""Which demands every plan of a stage must serve, and the room that its caps leave them."""

import math
from copy import copy
from functools import cached_property

import numpy as np

from app.model.arrays import Floats, Ints, sum_by
from app.model.layering import RouteLimits
from app.model.objectives import UNSERVED, UTILIZATION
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
        self.lost_priority = float(tables.priority[self.hopeless].sum())
        self.spare_priority = self.caps.get(UNSERVED, math.inf) * (1 + ROUNDING)
        self.spare_priority -= self.lost_priority
        self.left_out = self.hopeless | tables.dispensable
        affordable = tables.priority * (1 + tables.paired) <= self.spare_priority
        self.droppable = tables.optional & ~self.left_out & affordable
        self.required = ~self.left_out & ~self.droppable

    def of_only(self, demands: Ints) -> "Requirements":
        """The same, with all other demands left out."""
        part = copy(self)
        part.droppable = np.zeros_like(self.droppable)
        part.required = self.required & np.isin(np.arange(len(self.required)), demands)
        return part

    @property
    def impossible(self) -> bool:
        return self.spare_priority < 0 or bool(
            (self.hopeless & ~self.tables.optional & ~self.tables.dispensable).any()
        )

    def least_total(self, values: Floats, demands: Ints | None = None) -> float:
        """The least sum over served demands. `values` are by demand, or go with `demands`."""
        chosen = slice(None) if demands is None else demands
        total = float(values[self.required[chosen]].sum())
        droppable = self.droppable[chosen]
        if droppable.any():
            values, priorities = values[droppable], self.tables.priority[chosen][droppable]
            saved = most_value(values, priorities, self.spare_priority)
            total += max(0.0, float(values.sum()) * (1 - ROUNDING) - saved)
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
