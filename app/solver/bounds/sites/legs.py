"""Each demand's way from its source to a host, and from a host to its target."""

import numpy as np

from app.model.arrays import Floats, Ints, Mask, times
from app.model.tables import Tables


class Legs:
    """Its tables are by demand and host."""

    def __init__(self, tables: Tables, demands: Ints) -> None:
        hosts, sources, targets = tables.hosts, tables.source[demands], tables.target[demands]
        rates = tables.priced_rate[demands]
        last = [tables.problem.demands[demand].chain.factors[-1] for demand in demands.tolist()]
        self.entry_cost = travel_costs(tables, rates[:, None], sources, hosts)
        self.exit_cost = travel_costs(tables, rates * last, hosts, targets).T
        graph = tables.digraph(tables.arc_latency)
        self.entry_latency: Floats = graph.between(sources, hosts)
        self.exit_latency: Floats = graph.between(hosts, targets).T
        for_links = tables.latency_limit[demands] - tables.by_demand(tables.step_latency)[demands]
        self.latency_left: Floats = np.minimum(for_links, np.finfo(np.float64).max)
        """By demand: what its steps leave for the links. Finite, to shut out hosts with no path."""
        self.in_reach: Mask = self.entry_latency + self.exit_latency <= self.latency_left[:, None]


def travel_costs(tables: Tables, rates: Floats, origins: Ints, destinations: Ints) -> Floats:
    """By origin and destination: the least price of carrying the rates, plus the least toll."""
    by_rate, by_route = (tables.digraph(tables.arc_lengths[name]) for name in ("cost", "toll"))
    carrying = times(rates, by_rate.between(origins, destinations))
    return carrying + by_route.between(origins, destinations)
