"""What a path may spend besides latency: hops, jitter and outage, and overlap with its partner."""

import math

from .compiler import kernel
from .failures import list_failures
from .parameters import OVERLAP_COST, UNAVOIDABLE_COST
from .protection import (
    mark_hazards,
    overlaps,
    pair_unavailability,
    partner_route,
    passes_node,
    route_outage,
)
from .randomness import noise_factor
from .records import BY_HOPS, NONE
from .state import SearchState


@kernel
def _target_is_cut_off(state: SearchState) -> bool:
    """Whether the marked hazards block every way into a fixed target."""
    index, demand = state.query.demand, state.demands[state.query.demand]
    if demand.target >= len(state.nodes):
        return False
    target, cut_off = state.nodes[demand.target], demand.source < len(state.nodes)
    for position in range(target.first_incoming, target.end_incoming):
        arc = state.incoming[position]
        cut_off = cut_off and overlaps(state, index, arc, state.arcs[arc].tail)
    return bool(cut_off and demand.source != demand.target)


@kernel
def set_budgets(state: SearchState) -> bool:
    """Prepares the query for `charge`. Tells whether the demand has any budget."""
    query, demand = state.query, state.demands[state.query.demand]
    other, target = partner_route(state, query.demand), demand.max_unavailability
    query.max_outage = query.fair_outage = math.inf
    query.partner_outage = 0.0
    if target < 1 and not query.waiving:
        down = target if query.unaided else math.sqrt(target)
        if other != NONE and not query.overlapping:
            outage = route_outage(state, other)
            query.partner_outage = 0.0 if demand.avoids_nodes else outage
            partner_down = -math.expm1(-outage)
            down = 1.0 if partner_down <= target else target / partner_down
        query.fair_outage = -math.log1p(-down) if down < 1 else math.inf
        if query.unaided or (other != NONE and not query.overlapping):
            query.max_outage = query.fair_outage
    query.guarded = other != NONE
    query.switched = query.guarded and demand.is_shared
    working = other if query.switched else NONE
    query.failure_count = list_failures(state, working, NONE, state.query_failures)
    if query.guarded:
        mark_hazards(state, other)
    query.target_is_cut_off = query.guarded and _target_is_cut_off(state)
    budgeted = min(demand.max_hops, demand.max_jitter, query.fair_outage) < math.inf
    query.restricted = budgeted or query.guarded
    return bool(budgeted)


@kernel
def _add_outage(state: SearchState, index: int) -> None:
    """Books the outage of what a label is the first on its path to pass."""
    query, label, own = state.query, state.labels[index], state.spending[index]
    demand = state.demands[query.demand]
    if label.step != NONE:
        own.outage += state.vnfs[state.steps[label.step].vnf].outage
        return
    on_node = (
        0.0 if label.node in (demand.source, demand.target) else state.nodes[label.node].outage
    )
    on_link = 0.0 if label.arc == NONE else state.links[label.arc].outage
    earlier = label.parent
    while earlier != NONE:
        before = state.labels[earlier]
        if before.node == label.node:
            on_node = 0.0
        if before.arc != NONE and (
            state.links[before.arc].first_hazard == state.links[label.arc].first_hazard
        ):
            on_link = 0.0
        earlier = before.parent
    own.outage += on_node + on_link
    if on_node and query.partner_outage:
        own.shared += on_node * passes_node(state, partner_route(state, query.demand), label.node)


@kernel
def charge(state: SearchState, index: int) -> bool:
    """Books a new label's last arc or step. Tells whether its path is still allowed."""
    query, demand = state.query, state.demands[state.query.demand]
    label, own = state.labels[index], state.spending[index]
    if (
        query.guarded
        and label.step == NONE
        and overlaps(state, query.demand, label.arc, label.node)
    ):
        if not query.overlapping:
            return False
        # What cannot be avoided is cheap, or A* would try every other path first.
        is_last = (
            query.target_is_cut_off and state.distances[BY_HOPS, demand.target, label.node] <= 1
        )
        cost = UNAVOIDABLE_COST if is_last else OVERLAP_COST
        label.cost += cost * query.unit * noise_factor(state, label.node << 32)
    own.hops = own.jitter = own.outage = own.shared = spent_before = 0.0
    if label.parent != NONE:
        before, spent_before = state.spending[label.parent], state.labels[label.parent].spent
        own.hops, own.jitter, own.outage = before.hops, before.jitter, before.outage
        own.shared = before.shared
    if label.arc != NONE:
        own.hops += 1
        link = state.links[label.arc]
        own.jitter += link.two_way_jitter if demand.returning else link.jitter
    if query.fair_outage < math.inf:
        _add_outage(state, index)
    label.spent = own.hops / (demand.max_hops + 1) + own.jitter / demand.max_jitter
    label.spent += own.outage / (query.fair_outage + 1e-30)
    if own.shared:  # a node on both routes takes the demand down alone
        down = pair_unavailability(own.outage, query.partner_outage, own.shared)
        if down > demand.max_unavailability:
            return False
        label.spent += own.shared / demand.max_unavailability
    label.cost += query.thrift * query.unit * state.tuning.guide * (label.spent - spent_before)
    hops = own.hops + state.distances[BY_HOPS, demand.target, label.node]
    within = hops <= demand.max_hops and own.jitter <= demand.max_jitter
    return bool(within and own.outage <= query.max_outage)
