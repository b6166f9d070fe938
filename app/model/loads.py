"""Rates and loads: what a demand sends along its chain, and what a plan's flows add up to.

A backup is a commodity of its own, and loads arcs and instances in full, as its route does.
`search/kernels/loads.py` holds the compiled copy of this arithmetic.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from app.model.network import Commodity, Network
from app.model.solution import Flow, Solution
from app.model.tolerance import TOLERANCE


class Rates(NamedTuple):
    """Of one flow, in Mbit/s."""

    on_arcs: list[float]
    on_visits: list[float]


class Loads(NamedTuple):
    arcs: list[float]
    """Without reserved traffic."""
    instances: list[float]
    nodes: dict[int, dict[str, float]]
    """The resources that instances and forwarding use."""


def layer_rate(demand: Commodity, layer: int) -> float:
    """The rate on arcs in a layer of the chain, which is also the rate into the next step."""
    return demand.bandwidth * demand.chain.factors[layer]


def rate_range(demand: Commodity) -> tuple[float, float]:
    """The lowest and the highest rate in any layer."""
    factors = demand.chain.factors
    return demand.bandwidth * min(factors), demand.bandwidth * max(factors)


def least_step_rates(demand: Commodity) -> list[tuple[int, float]]:
    """By step: its VNF, and the lowest rate that enters it in any order."""
    steps = zip(demand.chain.vnfs, demand.chain.least_factors, strict=True)
    return [(vnf, demand.bandwidth * factor) for vnf, factor in steps]


def largest_share(demand: Commodity) -> float:
    """The least share of the demand's largest route. Shares may fall short by the tolerance."""
    return (1 - 3 * TOLERANCE) / demand.max_paths


def flow_rates(network: Network, flow: Flow) -> Rates:
    demand = network.demands[flow.demand]
    on_arcs: list[float] = []
    on_visits: list[float] = []
    entering = leaving = demand.bandwidth * flow.share
    last_step = -1
    for step, _, hop, share in flow.visits:
        if step != last_step and step < len(demand.chain.vnfs):
            on_arcs += [leaving] * (min(hop, len(flow.arcs)) - len(on_arcs))
            entering, leaving = leaving, leaving * network.rate_factors[demand.chain.vnfs[step]]
            last_step = step
        on_visits.append(entering * share)
    on_arcs += [leaving] * (len(flow.arcs) - len(on_arcs))
    return Rates(on_arcs, on_visits)


def add_up(network: Network, solution: Solution, rates: Iterable[Rates]) -> Loads:
    """`rates` go with the solution's flows."""
    arcs, instances = [0.0] * len(network.arcs), [0.0] * len(solution.instances)
    for flow, (on_arcs, on_visits) in zip(solution.flows, rates, strict=True):
        for hop, arc in enumerate(flow.arcs):
            arcs[arc] += on_arcs[hop]
        for position, visit in enumerate(flow.visits):
            instances[visit.instance] += on_visits[position]
    nodes: dict[int, dict[str, float]] = {}
    for placed in solution.instances:
        used = nodes.setdefault(placed.node, {})
        for name, amount in network.kinds[placed.kind].resources.items():
            used[name] = used.get(name, 0.0) + amount
    if any(node.routing_load for node in network.nodes):
        for arc, load in enumerate(arcs):
            for node, name, amount in forwarding_needs(network, arc) if load else ():
                used = nodes.setdefault(node, {})
                used[name] = used.get(name, 0.0) + amount * load
    return Loads(arcs, instances, nodes)


def forwarding_needs(network: Network, arc: int) -> Iterator[tuple[int, str, float]]:
    """What one Mbit/s on an arc takes at its two ends: the node, the resource and the amount."""
    for node in (network.arcs[arc].tail, network.arcs[arc].head):
        for name, amount in network.nodes[node].routing_load.items():
            yield node, name, amount
