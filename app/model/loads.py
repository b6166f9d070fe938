"""Rates and loads: what a demand sends along its chain, and what a plan's flows add up to.

A flow puts rates on arcs and instances in some scenarios, and a load is the highest over them. A
scenario is a period together with one failure, or none. A backup is a commodity of its own, and
counts in all scenarios unless it is shared. `search/kernels` holds the compiled copy of this.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from app.model.arrays import NONE, Floats, max_by
from app.model.chains import StepEdge
from app.model.network import Commodity, Network
from app.model.solution import Flow, Solution
from app.model.tolerance import ROUNDING, TOLERANCE


class Rates(NamedTuple):
    """Of one flow, in Mbit/s, before its demand's profile."""

    on_arcs: list[float]
    on_visits: list[float]
    """From both sides."""
    replies: Sequence[float] = ()
    """On the opposite of each arc. It is empty for a demand without replies."""


class Scenario(NamedTuple):
    period: int
    failure: int
    """A hazard, or NONE."""


class Loads(NamedTuple):
    arcs: list[float]
    """Without reserved traffic."""
    instances: list[float]
    nodes: dict[int, dict[str, float]]
    """The resources that instances and forwarding use."""
    peaks: Sequence[Scenario] = ()
    """By arc, and then by instance. It is empty if there is only one scenario."""


def layer_rate(demand: Commodity, layer: int) -> float:
    """The rate on arcs in a layer of the chain. Like the next four, it is for the demand's peak."""
    return demand.bandwidth * demand.peak * demand.chain.factors[layer]


def reply_rate(demand: Commodity, layer: int) -> float:
    return demand.returning * demand.peak * demand.chain.factors[layer]


def step_rate(demand: Commodity, edge: StepEdge) -> float:
    """What enters an instance from both sides."""
    return layer_rate(demand, edge.before) + reply_rate(demand, edge.after)


def rate_range(demand: Commodity) -> tuple[float, float]:
    """The lowest and the highest forward rate in any layer."""
    factors, rate = demand.chain.factors, demand.bandwidth * demand.peak
    return rate * min(factors), rate * max(factors)


def least_step_rates(network: Network, demand: Commodity) -> list[tuple[int, float]]:
    """By step: its VNF, and the lowest rate that enters it in any order."""
    forward, back = demand.bandwidth * demand.peak, demand.returning * demand.peak
    steps = zip(demand.chain.vnfs, demand.chain.least_factors, strict=True)
    return [(vnf, (forward + back * network.rate_factors[vnf]) * factor) for vnf, factor in steps]


def largest_share(demand: Commodity) -> float:
    """The least share of the demand's largest route. Shares may fall short by the tolerance."""
    return (1 - 3 * TOLERANCE) / demand.max_paths


def flow_rates(network: Network, flow: Flow) -> Rates:
    demand = network.demands[flow.demand]
    on_arcs, on_visits = _along(network, flow, demand.bandwidth)
    if not demand.returning:
        return Rates(on_arcs, on_visits)
    replies, leaving = _along(network, flow, demand.returning)
    vnfs = demand.chain.vnfs
    for position, visit in enumerate(flow.visits):
        if visit.step < len(vnfs):
            on_visits[position] += leaving[position] * network.rate_factors[vnfs[visit.step]]
    return Rates(on_arcs, on_visits, replies)


def _along(network: Network, flow: Flow, at_source: float) -> tuple[list[float], list[float]]:
    """A rate on each arc, and on the source's side of each visit."""
    vnfs = network.demands[flow.demand].chain.vnfs
    on_arcs: list[float] = []
    on_visits: list[float] = []
    entering = leaving = at_source * flow.share
    last_step = -1
    for step, _, hop, share in flow.visits:
        if step != last_step and step < len(vnfs):
            on_arcs += [leaving] * (min(hop, len(flow.arcs)) - len(on_arcs))
            entering, leaving = leaving, leaving * network.rate_factors[vnfs[step]]
            last_step = step
        on_visits.append(entering * share)
    on_arcs += [leaving] * (len(flow.arcs) - len(on_arcs))
    return on_arcs, on_visits


def replies_of(network: Network, flow: Flow, rates: Rates) -> list[tuple[int, float]]:
    """The arcs that carry a flow's replies, each with its rate."""
    opposites = [network.arcs[arc].opposite for arc in flow.arcs]
    return [each for each in zip(opposites, rates.replies, strict=False) if each[0] != NONE]


def profiles_of(network: Network) -> Floats:
    """By demand and period. A request without periods has one."""
    flat = (1.0,) * max(1, len(network.periods))
    rows = [demand.profile or flat for demand in network.demands]
    return np.array(rows, np.float64).reshape(-1, len(flat))


def parts_of_peak(network: Network) -> Floats:
    """By demand and period: its rates over those at its own peak."""
    profiles = profiles_of(network)
    return np.asarray(profiles / np.maximum(profiles.max(axis=1, keepdims=True), 1e-300))


def rate_matrix(network: Network, solution: Solution, rates: Sequence[Rates]) -> csr_array:
    """By resource, which is an arc or else an instance, and by demand: its rate there."""
    resources: list[int] = []
    amounts: list[float] = []
    ends, first_instance = [0], len(network.arcs)
    for flow, own in zip(solution.flows, rates, strict=True):
        resources += flow.arcs
        resources += [first_instance + visit.instance for visit in flow.visits]
        amounts += own.on_arcs + own.on_visits
        for arc, rate in replies_of(network, flow, own) if own.replies else ():
            resources.append(arc)
            amounts.append(rate)
        ends.append(len(resources))
    demands = np.repeat(np.array([flow.demand for flow in solution.flows], np.intp), np.diff(ends))
    shape = first_instance + len(solution.instances), len(network.demands)
    return csr_array((np.array(amounts), (np.array(resources, np.intp), demands)), shape)


def _switches(network: Network, solution: Solution) -> csr_array:
    """By demand and hazard: 1 for a shared backup, if that hits its route and not itself."""
    hazards, flows = network.hazards, solution.flows_by_demand()
    switching: list[int] = []
    counts = np.zeros(len(network.demands) + 1, np.intp)
    for route, backup in network.pairs:
        if network.demands[backup].is_shared and route in flows and backup in flows:
            own = hazards.of_flow(flows[route][0]) - hazards.of_flow(flows[backup][0])
            switching += own
            counts[backup + 1] = len(own)
    shape = len(network.demands), hazards.first_instance + len(solution.instances)
    return csr_array((np.ones(len(switching)), switching, np.cumsum(counts)), shape)


def _peaks(
    network: Network, solution: Solution, rates: Sequence[Rates]
) -> tuple[list[float], list[Scenario]]:
    """By resource: its highest load, and the first scenario with that load."""
    matrix, profiles = rate_matrix(network, solution, rates), profiles_of(network)
    is_shared = np.array([demand.is_shared for demand in network.demands], np.bool_)
    loads = matrix @ (profiles * ~is_shared[:, None])
    failures = np.full(loads.shape, NONE)
    if is_shared.any():
        switches = _switches(network, solution)
        for period, parts in enumerate(profiles.T):
            switched = matrix @ switches.multiply(parts[:, None]).tocsr()
            switched.sort_indices()
            rows = np.repeat(np.arange(len(loads)), np.diff(switched.indptr))
            spare = max_by(rows, switched.data, len(loads))
            worst = np.flatnonzero(switched.data >= spare[rows] * (1 - ROUNDING))[::-1]
            failures[rows[worst], period] = switched.indices[worst]
            loads[:, period] += spare
    highest = loads.max(axis=1)
    periods = (loads >= highest[:, None] * (1 - ROUNDING)).argmax(axis=1)
    worst = failures[np.arange(len(loads)), periods]
    return highest.tolist(), list(map(Scenario, periods.tolist(), worst.tolist()))


def add_up(network: Network, solution: Solution, rates: Sequence[Rates]) -> Loads:
    """`rates` go with the solution's flows."""
    if network.has_scenarios:
        loads, peaks = _peaks(network, solution, rates)
        arcs, instances = loads[: len(network.arcs)], loads[len(network.arcs) :]
        return Loads(arcs, instances, node_use(network, solution, arcs), peaks)
    arcs, instances = [0.0] * len(network.arcs), [0.0] * len(solution.instances)
    for flow, own in zip(solution.flows, rates, strict=True):
        on_arcs, on_visits, replies = own
        for hop, arc in enumerate(flow.arcs):
            arcs[arc] += on_arcs[hop]
        for position, visit in enumerate(flow.visits):
            instances[visit.instance] += on_visits[position]
        for arc, rate in replies_of(network, flow, own) if replies else ():
            arcs[arc] += rate
    return Loads(arcs, instances, node_use(network, solution, arcs))


def node_use(
    network: Network, solution: Solution, arcs: list[float]
) -> dict[int, dict[str, float]]:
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
    return nodes


def forwarding_needs(network: Network, arc: int) -> Iterator[tuple[int, str, float]]:
    """What one Mbit/s on an arc takes at its two ends: the node, the resource and the amount."""
    for node in (network.arcs[arc].tail, network.arcs[arc].head):
        for name, amount in network.nodes[node].routing_load.items():
            yield node, name, amount
