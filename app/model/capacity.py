"""What fits on a node. Each figure includes the tolerance, and errs towards admitting more."""

import math

from app.model.network import Network
from app.model.tolerance import ROUNDING, allowance


def supply(network: Network, node: int, resource: str) -> float:
    return allowance(network.nodes[node].resources.get(resource, 0.0)) * (1 + ROUNDING)


def how_many(*budgets: tuple[float, float]) -> float:
    """The most things that fit every (budget, use of each). It may be infinite."""
    most = min((budget / each for budget, each in budgets if each), default=math.inf)
    return most if most == math.inf else math.floor(most * (1 + ROUNDING))


def most_instances(network: Network, vnf: int, needs: dict[str, float], node: int) -> float:
    """How many instances of a type, each with these needs, can run on an otherwise empty node."""
    counts = [(network.count_limits.get((vnf, where), math.inf), 1) for where in (node, None)]
    return how_many(*counts, *((supply(network, node, name), n) for name, n in needs.items()))
