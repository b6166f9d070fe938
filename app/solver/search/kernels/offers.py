"""What each node offers a demand for each step: to join an instance, or to open one."""

import math

from .compiler import kernel
from .distances import know_distances
from .estimates import clear_ahead, complete_ahead, note_offer
from .eviction import rival_on
from .instances import caps_allow, hosting_room, latency_at, load_at, node_allows, stopped_twin
from .loads import slack_of, step_rate
from .overruns import delay_cost, overload_cost
from .peaks import rate_within, rise
from .protection import changes_rate_at, overlaps, partner_route
from .randomness import noise_factor
from .records import AFFINITY, BY_LATENCY, CHANGES, COST, CPU, FROM, INSTANCES, NONE
from .regions import may_host
from .state import SearchState

BALANCED = -2
"""In place of an offer's instance: the step is shared among those on the node."""


@kernel
def headroom(state: SearchState, slot: int, ceiling: float) -> float:
    """The load that an instance can add, within its users' bounds and a latency of `ceiling`."""
    instance = state.instances[slot]
    if state.kinds[instance.kind].load_dependent:
        ceiling = min(ceiling, instance.latency + slack_of(state, slot) / state.query.caution)
    return float(load_at(state, instance.kind, ceiling) - instance.load)


@kernel
def _join_cost(state: SearchState, slot: int, rate: float, ceiling: float) -> float:
    """It leaves in `query.rise` what the rate adds to the instance's peak."""
    instance, query = state.instances[slot], state.query
    kind = state.kinds[instance.kind]
    room = kind.max_load * state.tuning.load_stretch - instance.load
    if kind.load_dependent and not instance.slack_is_stale:
        room = instance.top_load - instance.load  # most are full, and this tells so cheaply
    if rate * query.peak > kind.max_load or kind.idle_latency > ceiling:
        return math.inf
    most = math.inf if query.ejecting else room
    query.rise = rate = rise(state, state.setting.arc_count + slot, instance.load, rate, most)
    if rate > most:
        return math.inf
    cost = 0.0
    if kind.load_dependent:
        room = headroom(state, slot, ceiling)
        delay = latency_at(state, instance.kind, instance.load + rate) - instance.latency
        cost = delay_cost(state, slot, delay)
    if rival_on(state, slot, query.demand) != NONE:
        room = min(room, -1e-300)
    if room < rate:
        if not query.ejecting:
            return math.inf
        shortage = (rate - max(room, 0.0)) / (rate + 1e-300)
        return float(cost + query.unit * state.tuning.ejection_cost * (0.25 + shortage))
    if instance.load + rate > kind.max_load:
        room = kind.max_load - instance.load
        return cost + overload_cost(state, state.setting.arc_count + slot, rate, room)
    left = 1.0 if room == math.inf else (room - rate) / (room + instance.load + 1e-300)
    fit = state.move.fit * left if state.move.fit > 0 else state.move.fit * (left - 1.0)
    return float(cost + query.unit * state.tuning.guide * fit)


@kernel
def _partners_cpu(state: SearchState, vnf: int, node: int) -> float:
    """The cores that affinity rules would add; infinite if the partners cannot come."""
    cpu = 0.0
    for position in range(state.vnfs[vnf].first_membership, state.vnfs[vnf].end_membership):
        index = state.memberships[position].rule
        rule, place = state.rules[index], state.place_of[index, node]
        if rule.type != AFFINITY or place == NONE or state.places[place].types_present:
            continue
        for member in range(rule.first_member, rule.end_member):
            partner = state.vnfs[state.members[member]]
            if state.members[member] != vnf:
                cpu += partner.least_cpu
                alone = state.places[place].end_node - state.places[place].first_node == 1
                if alone and not _has_room(state, vnf, state.members[member], node):
                    return math.inf
    return cpu


@kernel
def _has_room(state: SearchState, vnf: int, partner: int, node: int) -> bool:
    """Whether some kinds of two types fit on a node together."""
    for own in range(state.vnfs[vnf].first_kind, state.vnfs[vnf].end_kind):
        for other in range(state.vnfs[partner].first_kind, state.vnfs[partner].end_kind):
            fits = node_allows(state, other, node)
            for resource in range(state.needs.shape[1]):
                need = state.needs[own, resource] + state.needs[other, resource]
                fits = fits and need <= hosting_room(state, node, resource)
            if fits:
                return True
    return False


@kernel
def _open_cost(state: SearchState, index: int, node: int, rate: float) -> float:
    kind, metrics, move = state.kinds[index], state.metrics, state.move
    if not move.may_open or (kind.vnf == move.banned_vnf and node == move.banned_node):
        return math.inf
    if not (caps_allow(state, index, 0.0, 0) and node_allows(state, index, node)):
        return math.inf
    cpu = kind.cpu + _partners_cpu(state, kind.vnf, node)
    if cpu == math.inf:
        return math.inf
    price = state.hosting_price[index, node]
    cost = metrics[CPU].price * cpu + metrics[INSTANCES].price
    if stopped_twin(state, index, node) == NONE:
        price += kind.deployment_cost
        cost += metrics[CHANGES].price
    if state.nodes[node].instance_count == 0:
        price += state.nodes[node].active_price
    cost += (
        metrics[COST].price * price + state.query.unit * state.tuning.guide * state.tuning.opening
    )
    if move.opens_chain:
        return float(state.query.unit * state.tuning.guide)
    # Others will share the instance, so a discount goes at most down to the demand's own part.
    return float(cost * (1.0 - move.discount * (1.0 - min(1.0, rate / kind.max_load))))


@kernel
def _offer_join(
    state: SearchState, row: int, vnf: int, node: int, rate: float, ceiling: float
) -> None:
    offer, query, site = state.offers[row, node], state.query, state.sites[vnf, node]
    offer.join_cost, slot = math.inf, site.first_instance
    while slot != NONE:
        cost = _join_cost(state, slot, rate, ceiling)
        if cost < math.inf:
            instance = state.instances[slot]
            latency = min(ceiling, latency_at(state, instance.kind, instance.load + query.rise))
            if query.ejecting and headroom(state, slot, ceiling) < query.rise:
                latency = min(latency, instance.latency)  # evictions make up the rest
            cost += query.unit * state.tuning.guide * site.pressure
            cost = (
                cost * noise_factor(state, state.setting.arc_count + slot) + query.per_ms * latency
            )
            if cost < offer.join_cost:
                offer.join_cost, offer.join_latency, offer.instance = cost, latency, slot
        slot = state.instances[slot].next_at_site
    state.tally.work += 1 + site.count // 2


@kernel
def _opening_subject(row: int, node: int, kind: int) -> int:
    """The key of an opening's noise. It is negative, as arcs and instances take the others."""
    return ~(row << 40 | node << 20 | kind)


@kernel
def _offer_open(
    state: SearchState, row: int, vnf: int, node: int, rate: float, ceiling: float
) -> None:
    """Picks the flavor that would be cheapest for the load that the move expects to follow."""
    offer, expected = state.offers[row, node], state.move.horizon * state.vnfs[vnf].largest_load
    offer.open_cost = least = math.inf
    for kind in range(state.vnfs[vnf].first_kind, state.vnfs[vnf].end_kind):
        latency = latency_at(state, kind, rate)
        if rate <= state.kinds[kind].max_load and latency <= ceiling:
            cost = _open_cost(state, kind, node, rate)
            cost *= noise_factor(state, _opening_subject(row, node, kind))
            outlay = cost * max(1.0, expected / state.kinds[kind].max_load)
            cost += state.query.per_ms * latency
            if outlay + state.query.per_ms * latency < least:
                least = outlay + state.query.per_ms * latency
                offer.open_cost, offer.open_latency, offer.kind = cost, latency, kind


@kernel
def _offer_sharing(
    state: SearchState, row: int, vnf: int, node: int, rate: float, top: float
) -> None:
    """Offers the room of all the node's instances together, with new ones for what is left."""
    offer, slot = state.offers[row, node], state.sites[vnf, node].first_instance
    left, latency = rate, 0.0
    while slot != NONE:
        instance, room = state.instances[slot], headroom(state, slot, top)
        fitting = rate_within(state, state.setting.arc_count + slot, instance.load, room)
        if fitting > 0 and rival_on(state, slot, state.query.demand) == NONE:
            load = instance.load + min(room, rate * state.query.peak)
            latency = max(latency, latency_at(state, instance.kind, load))
            left -= min(fitting, rate)
        slot = instance.next_at_site
    left *= state.query.peak
    cost, chosen = state.query.unit * state.tuning.guide, NONE
    if left > 0:
        cost = math.inf
        for kind in range(state.vnfs[vnf].first_kind, state.vnfs[vnf].end_kind):
            capacity = load_at(state, kind, top)
            if capacity > 0:
                each = _open_cost(state, kind, node, min(left, capacity))
                total = each * max(1.0, math.ceil(min(left / capacity, 1e9)))
                total *= noise_factor(state, _opening_subject(row, node, kind))
                if total < cost:
                    cost, chosen = total, kind
        if chosen == NONE or (cost >= offer.open_cost and state.move.fit < 0):
            return
        share = min(left, load_at(state, chosen, top))
        latency = max(latency, latency_at(state, chosen, share))
        offer.open_cost, offer.kind = math.inf, chosen
    offer.join_cost, offer.join_latency = cost + state.query.per_ms * latency, latency
    offer.instance = BALANCED


@kernel
def _offer_step(state: SearchState, layer: int, position: int) -> None:
    """Collects one step's offers, and lowers what its layer has ahead to the best of them."""
    query, step = state.query, state.steps[position]
    demand, vnf = state.demands[query.demand], state.vnfs[step.vnf]
    first_layer = state.layers[demand.first_layer]
    row, rate = (
        position - first_layer.first_step,
        step_rate(state, state.layers[layer].factor, step.vnf),
    )
    exclusive = state.setting.one_rate_change and vnf.rate_factor != 1
    avoids = query.guarded and not query.overlapping
    earlier = partner_route(state, query.demand) if avoids else demand.route
    there = state.distances[BY_LATENCY + FROM, demand.source]
    onward = state.distances[BY_LATENCY, demand.target]
    for host in range(vnf.first_host, vnf.end_host):
        node = state.hosts[host]
        spare = demand.hard_limit - first_layer.least_latency
        if min(spare, query.reach) < math.inf:
            through = float(there[node]) + float(onward[node])
            if through > query.reach:
                continue
            spare -= through
        if spare < 0 or (exclusive and changes_rate_at(state, earlier, node, step.step)):
            continue
        if not may_host(state, query.demand, node) or (
            avoids and overlaps(state, query.demand, NONE, node)
        ):
            continue
        offer = state.offers[row, node]
        offer.query = query.number
        _offer_join(state, row, step.vnf, node, rate, vnf.least_latency + spare)
        _offer_open(state, row, step.vnf, node, rate * query.peak, vnf.least_latency + spare)
        # The real route may be slower than the fastest, and then one instance is too slow.
        if query.latency_share < 1 and spare < math.inf and vnf.load_dependent:
            offer.join_cost = math.inf
        if demand.balance and offer.join_cost == math.inf:
            top = vnf.least_latency + spare * query.latency_share / query.caution
            _offer_sharing(state, row, step.vnf, node, rate, top)
        delay = offer.join_latency if offer.join_cost < math.inf else math.inf
        if offer.open_cost < math.inf:
            delay = min(delay, offer.open_latency)
        if delay < math.inf:
            cost = min(offer.join_cost, offer.open_cost)
            note_offer(state, layer - demand.first_layer, step.after, node, cost, delay)


@kernel
def collect_offers(state: SearchState) -> bool:
    """Collects each host's offer for each step. It is false if some step has none."""
    demand = state.demands[state.query.demand]
    if min(demand.hard_limit, state.query.reach) < math.inf:
        know_distances(state, BY_LATENCY + FROM, demand.source)
    for layer in range(demand.end_layer - 1, demand.first_layer - 1, -1):
        clear_ahead(state, layer - demand.first_layer, layer == demand.end_layer - 1)
        for position in range(state.layers[layer].first_step, state.layers[layer].end_step):
            if state.ahead[state.steps[position].after].cost < math.inf:
                _offer_step(state, layer, position)
        complete_ahead(state, layer - demand.first_layer)
    return bool(state.ahead[0].cost < math.inf)
