"""The routing subproblem: each demand's cheapest way through the hosts, multipliers included."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.model.arrays import Ints, Mask
from app.solver.bounds.sites.legs import Legs, travel_costs
from app.solver.counting.requirements import Requirements

Multipliers = NDArray[np.floating[Any]]
"""By step and host."""


class RoutingSubproblem:
    """The required demands whose chains have one order. Their steps are numbered by position."""

    def __init__(self, requirements: Requirements, demands: Ints) -> None:
        tables, hosts = requirements.tables, requirements.tables.hosts
        demands = demands[np.argsort(-tables.chain_length[demands], kind="stable")]
        lengths = tables.chain_length[demands]
        chains = [tables.problem.demands[demand].chain for demand in demands.tolist()]
        self._counts = [int((lengths > position).sum()) for position in range(lengths.max())]
        self._starts = np.cumsum([0, *self._counts])
        self.steps: Ints = np.concatenate(
            [
                tables.first_step[demands[:count]] + [c.step_edges[at].step for c in chains[:count]]
                for at, count in enumerate(self._counts)
            ]
        )
        """Each one's index in the tables."""
        legs = Legs(tables, demands)
        self._entry, self._exit = legs.entry_cost, legs.exit_cost
        owners = np.concatenate([np.arange(count) for count in self._counts])
        self.in_reach: Mask = legs.in_reach[owners]
        self.in_reach &= tables.can_host[tables.step_vnf[self.steps]][:, hosts]
        movers = owners[self._counts[0] :]
        between = tables.digraph(tables.arc_latency).between(hosts, hosts)
        detours = legs.entry_latency[movers, :, None] + between + legs.exit_latency[movers, None, :]
        in_time = detours <= legs.latency_left[movers, None, None]
        later = self.steps[self._counts[0] :, None, None]
        rates = tables.priced_rate[tables.step_demand[later]] * tables.step_factor[later]
        self._moves = np.where(in_time, travel_costs(tables, rates, hosts, hosts), np.inf)
        """By step after a first one, and by the host before it and its own."""
        self._rough_moves = self._moves.astype(np.float32)

    def solve(self, multipliers: Multipliers, may_open: Mask) -> tuple[float, Ints]:
        """The total cost, and each step's host. It computes in the precision of `multipliers`."""
        counts, starts = self._counts, self._starts
        moves = self._rough_moves if multipliers.dtype == np.float32 else self._moves
        paid = np.where(self.in_reach & may_open, multipliers, np.inf)
        paid[: counts[0]] += self._entry

        def moves_into(position: int) -> Multipliers:
            return moves[starts[position] - counts[0] : starts[position + 1] - counts[0]]

        for position in range(1, len(counts)):
            before = paid[starts[position - 1] :][: counts[position], :, None]
            paid[starts[position] : starts[position + 1]] += (before + moves_into(position)).min(1)
        total, chosen = 0.0, np.empty(len(paid), dtype=np.intp)
        for position in reversed(range(len(counts))):
            own = paid[starts[position] : starts[position + 1]]
            going_on = counts[position + 1] if position + 1 < len(counts) else 0
            own[going_on:] += self._exit[going_on : len(own)]
            total += float(own[going_on:].min(axis=1).sum(dtype=np.float64))
            if going_on:
                following = chosen[starts[position + 1] : starts[position + 2]]
                own[:going_on] += moves_into(position + 1)[np.arange(going_on), :, following]
            chosen[starts[position] : starts[position + 1]] = own.argmin(axis=1)
        return total, chosen
