"""Fills the search's arrays from a problem, with nothing placed yet."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.model.chains import Chain
from app.model.hazards import outage_of
from app.model.problem import Problem
from app.solver.parameters import Searching
from app.solver.search.initial_rules import add_rules
from app.solver.search.initial_ties import add_excuses, add_pairs, service_rings
from app.solver.search.initial_traffic import add_regions, add_replies, add_scenarios
from app.solver.search.kernels import records
from app.solver.search.kernels.records import LEVEL_COUNT, NONE, UNLIMITED, UNTOUCHED, ranges
from app.solver.search.kernels.state import SearchState

Indices = NDArray[np.intp]


def loosen(limit: Any) -> Any:
    """Adds room for the rounding of sums. The search leaves the rest of the tolerance unused."""
    return limit + 1e-9 * np.maximum(1.0, np.abs(limit))


def arc_order(problem: Problem) -> Indices:
    """The problem's arcs in the search's order, which is by tail."""
    return np.argsort([arc.tail for arc in problem.arcs], kind="stable")


def build_state(problem: Problem) -> SearchState:
    state = SearchState()
    _add_network(state, problem)
    _add_resources(state, problem)
    _add_catalogue(state, problem)
    _add_demands(state, problem)
    add_pairs(state, problem, arc_order(problem))
    add_excuses(state, problem)
    add_rules(state, problem)
    add_replies(state, problem, arc_order(problem))
    add_regions(state, problem, arc_order(problem))
    add_scenarios(state, problem)
    _add_scratch(state, problem)
    return state


def _add_network(state: SearchState, problem: Problem) -> None:
    order, count = arc_order(problem), len(problem.nodes)
    arcs = [problem.arcs[index] for index in order]
    state.allocate(
        "arcs",
        len(arcs),
        tail=[arc.tail for arc in arcs],
        head=[arc.head for arc in arcs],
        latency=[arc.latency for arc in arcs],
        price=np.array(problem.carrying_prices)[order],
        is_drained=np.isin(order, list(problem.drained_arcs)),
    )
    state.allocate(
        "links", len(arcs), toll=[arc.toll for arc in arcs], jitter=[arc.jitter for arc in arcs]
    )
    state.allocate("ends", len(problem.ends), **ranges("node", list(map(len, problem.ends))))
    state.end_nodes = [node for end in problem.ends for node in end]
    state.incoming = np.argsort(state.arcs["head"], kind="stable")
    state.allocate(
        "nodes",
        count,
        active_price=[problem.active_price(node) for node in range(count)],
        pays_for_routing=[bool(node.routing_load) for node in problem.nodes],
        **ranges("arc", np.bincount(state.arcs["tail"], minlength=count)),
        **ranges("incoming", np.bincount(state.arcs["head"], minlength=count)),
    )
    state.allocate(
        "setting",
        arc_count=len(arcs),
        mean_latency=state.arcs["latency"].sum() / max(1, len(arcs)) or 1.0,
        mean_price=state.arcs["price"].sum() / max(1, len(arcs)),
        mean_toll=state.links["toll"].sum() / max(1, len(arcs)),
        simple=problem.simple,
        one_rate_change=problem.rules.one_rate_change,
        routing_load=state.nodes["pays_for_routing"].any(),
    )
    # Memory is only taken as rows are filled.
    state.allocate("distances", records.DISTANCE_TABLE_COUNT, len(problem.ends), count)
    state.allocate("distances_known", records.DISTANCE_TABLE_COUNT, len(problem.ends))


def _add_resources(state: SearchState, problem: Problem) -> None:
    needs = [kind.resources for kind in problem.kinds]
    routing = [node.routing_load for node in problem.nodes]
    names = sorted({name for amounts in needs + routing for name in amounts})

    def matrix(rows: Sequence[dict[str, float]]) -> NDArray[np.float64]:
        amounts = [[row.get(name, 0.0) for name in names] for row in rows]
        return np.array(amounts, float).reshape(len(rows), len(names))

    state.needs, state.routing_load = matrix(needs), matrix(routing)
    state.allocate("withheld", len(routing), len(names))
    state.room = loosen(matrix([node.resources for node in problem.nodes]))


def _add_catalogue(state: SearchState, problem: Problem) -> None:
    kinds = problem.kinds
    state.pieces = [piece for kind in kinds for piece in kind.pieces]
    state.allocate(
        "kinds",
        len(kinds),
        vnf=[kind.vnf for kind in kinds],
        cpu=[kind.cpu for kind in kinds],
        deployment_cost=[kind.deployment_cost for kind in kinds],
        max_load=loosen(np.array([kind.max_load for kind in kinds])),
        idle_latency=[kind.latency(0.0) for kind in kinds],
        load_dependent=[kind.load_dependent for kind in kinds],
        **ranges("piece", [len(kind.pieces) for kind in kinds]),
    )
    state.hosting_price = np.full((len(kinds), len(problem.nodes)), math.inf)
    for kind, nodes in enumerate(problem.hosts):
        state.hosting_price[kind, list(nodes)] = [problem.hosting_price(kind, n) for n in nodes]
    flavors = problem.kinds_of_vnf
    hosts = [sorted({node for kind in own for node in problem.hosts[kind]}) for own in flavors]
    state.hosts = [node for nodes in hosts for node in nodes]
    state.allocate(
        "vnfs",
        len(problem.vnfs),
        rate_factor=problem.rate_factors,
        outage=[outage_of(vnf.availability) for vnf in problem.vnfs],
        least_latency=[min(kinds[kind].latency(0.0) for kind in own) for own in flavors],
        least_cpu=[min(kinds[kind].cpu for kind in own) for own in flavors],
        largest_load=[min(max(kinds[kind].max_load for kind in own), 1e15) for own in flavors],
        load_dependent=[any(kinds[kind].load_dependent for kind in own) for own in flavors],
        max_count=UNLIMITED,
        **ranges("kind", [len(own) for own in flavors]),
        **ranges("host", [len(nodes) for nodes in hosts]),
    )
    shape = len(problem.vnfs), len(problem.nodes)
    state.allocate("sites", *shape, first_instance=NONE, first_kept=NONE, max_count=UNLIMITED)
    for (vnf, node), most in problem.count_limits.items():
        (state.vnfs[vnf] if node is None else state.sites[vnf, node])["max_count"] = most


def _add_chains(state: SearchState, chains: list[Chain]) -> dict[Chain, int]:
    """Returns each chain's first layer."""
    factors: list[float] = []
    least_factors: list[float] = []
    least_latencies: list[float] = []
    step_counts: list[int] = []
    idle = state.vnfs["least_latency"].tolist()
    for chain in chains:
        least, latency = list(chain.factors), [0.0] * len(chain.factors)
        counts = [0] * len(chain.factors)
        for edge in reversed(chain.step_edges):
            least[edge.before] = min(least[edge.before], least[edge.after])
            latency[edge.before] = latency[edge.after] + idle[edge.vnf]
            counts[edge.before] += 1
        factors += chain.factors
        least_factors += least
        least_latencies += latency
        step_counts += counts
    state.steps = [
        (edge.after, edge.step, edge.vnf) for chain in chains for edge in chain.step_edges
    ]
    state.allocate(
        "layers",
        len(factors),
        factor=factors,
        least_factor=least_factors,
        least_latency=least_latencies,
        **ranges("step", step_counts),
    )
    starts = accumulate((len(chain.factors) for chain in chains), initial=0)
    return dict(zip(chains, starts, strict=False))


def _add_demands(state: SearchState, problem: Problem) -> None:
    demands, first_layer = problem.demands, _add_chains(state, problem.chains)
    groups: dict[int, list[tuple[int, int]]] = {}
    for index, rule in enumerate(problem.rules.isolation):
        for demand, tenant in rule.tenants.items():
            groups.setdefault(demand, []).append((index, tenant))
    state.groups = [group for demand in sorted(groups) for group in groups[demand]]
    bandwidths = np.array([(d.bandwidth + d.returning) * d.peak for d in demands], float)
    sizes = 0.1 + bandwidths / (bandwidths.sum() / max(1, len(demands)) or 1.0)
    state.allocate(
        "demands",
        len(demands),
        source=[demand.source for demand in demands],
        target=[demand.target for demand in demands],
        bandwidth=[demand.bandwidth for demand in demands],
        peak=1.0,
        region=NONE,
        rank=records.UNSERVED,
        size=sizes,
        weight=sizes,
        hard_limit=loosen(np.array([demand.hard_latency for demand in demands], float)),
        soft_limit=np.minimum(loosen(np.array([d.max_latency for d in demands], float)), 1e300),
        penalty=[demand.penalty or 0.0 for demand in demands],
        priority=[demand.priority for demand in demands],
        balance=[demand.balance for demand in demands],
        max_paths=[demand.max_paths for demand in demands],
        step_count=[len(demand.chain.vnfs) for demand in demands],
        first_layer=[first_layer[demand.chain] for demand in demands],
        end_layer=[first_layer[demand.chain] + len(demand.chain.factors) for demand in demands],
        max_hops=[demand.max_hops for demand in demands],
        max_jitter=loosen(np.array([demand.max_jitter for demand in demands], float)),
        starts_at_vnf=[demand.starts_at_vnf for demand in demands],
        ends_at_vnf=[demand.ends_at_vnf for demand in demands],
        max_unavailability=1.0,
        partner=NONE,
        next_in_service=service_rings(problem),
        route=NONE,
        home=NONE,
        **ranges("group", [len(groups.get(index, ())) for index in range(len(demands))]),
    )


def _add_scratch(state: SearchState, problem: Problem) -> None:
    demands, nodes = len(problem.demands), len(problem.nodes)
    layers = max((len(chain.factors) for chain in problem.chains), default=1)
    steps = max((len(chain.step_edges) for chain in problem.chains), default=0)
    labels = min(
        Searching.max_labels, 8 * layers * (len(problem.arcs) + 2 * nodes) + 16 * steps * nodes
    )
    state.allocate("offers", steps, nodes)
    state.allocate("ahead", layers)
    state.allocate("waypoints", layers, records.MAX_WAYPOINTS)
    state.allocate("vertices", 2 * layers * nodes)
    state.allocate("labels", labels)
    state.allocate("spending", labels)
    state.allocate("heap", max(labels, len(problem.arcs) + nodes))
    state.allocate("queue", 2 * demands + 256)
    state.allocate("waiting", 2, demands)
    state.allocate("waiting_count", 2)
    state.allocate("metrics", records.METRIC_COUNT)
    state.allocate("journal", LEVEL_COUNT)
    state.allocate("touched_demands", LEVEL_COUNT, demands)
    state.saved_routes = np.full((LEVEL_COUNT, demands), UNTOUCHED)
    state.allocate("saved_instances", LEVEL_COUNT, 0)
    state.allocate("touched_instances", LEVEL_COUNT, 0)
    state.allocate("users", len(problem.arcs))
    state.route_pool["first_free"] = state.entry_pool["first_free"] = NONE
