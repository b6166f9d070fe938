"""Opening and closing instances, and what a kind of instance can carry."""

import math

from .compiler import kernel
from .presence import count_instance, rules_allow
from .records import CHANGES, COST, CPU, INSTANCES, LEVEL_COUNT, NONE
from .state import SearchState


@kernel
def latency_at(state: SearchState, index: int, load: float) -> float:
    kind = state.kinds[index]
    latency: float = kind.idle_latency
    if kind.load_dependent:
        for piece in range(kind.first_piece, kind.end_piece):
            latency = max(latency, state.pieces[piece].slope * load + state.pieces[piece].intercept)
    return latency


@kernel
def load_at(state: SearchState, index: int, latency: float) -> float:
    """The highest load that keeps to a latency."""
    kind = state.kinds[index]
    load: float = kind.max_load if latency >= kind.idle_latency else 0.0
    for position in range(kind.first_piece, kind.end_piece):
        piece = state.pieces[position]
        if piece.slope > 0:
            load = min(load, (latency - piece.intercept) / piece.slope)
    return load


@kernel
def user_count(state: SearchState, slot: int) -> int:
    return int(state.users[state.setting.arc_count + slot].count)


@kernel
def vnf_of(state: SearchState, slot: int) -> int:
    return int(state.kinds[state.instances[slot].kind].vnf)


@kernel
def caps_allow(state: SearchState, index: int, cpu: float, count: int) -> bool:
    """Whether the caps leave room for a kind, beside `cpu` and `count` that are spoken for.

    They must also leave room for the instances that the other types cannot do without.
    """
    kind, vnf = state.kinds[index], state.vnfs[state.kinds[index].vnf]
    cpu += state.metrics[CPU].total + state.tally.reserved_cpu + kind.cpu
    count += state.tally.open_count + state.tally.reserved_instances + 1
    if vnf.count < vnf.floor:
        cpu, count = cpu - vnf.least_cpu, count - 1
    within = cpu <= state.metrics[CPU].cap and count <= state.metrics[INSTANCES].cap
    return bool(within and vnf.count < vnf.max_count)


@kernel
def hosting_room(state: SearchState, node: int, resource: int) -> float:
    return float(max(0.0, state.room[node, resource] - state.withheld[node, resource]))


@kernel
def node_allows(state: SearchState, kind: int, node: int) -> bool:
    vnf = state.kinds[kind].vnf
    site = state.sites[vnf, node]
    if state.hosting_price[kind, node] == math.inf or site.count >= site.max_count:
        return False
    for resource in range(state.needs.shape[1]):
        if state.needs[kind, resource] > hosting_room(state, node, resource):
            return False
    return rules_allow(state, vnf, node)


@kernel
def can_open(state: SearchState, kind: int, node: int) -> bool:
    spare_slot = state.tally.open_count < len(state.slots)
    return bool(spare_slot) and caps_allow(state, kind, 0.0, 0) and node_allows(state, kind, node)


@kernel
def stopped_twin(state: SearchState, kind: int, node: int) -> int:
    """An instance of the running plan, closed here, that can stand for a new one."""
    slot: int = state.sites[state.kinds[kind].vnf, node].first_kept
    while slot != NONE and (state.instances[slot].open or state.instances[slot].kind != kind):
        slot = state.instances[slot].next_kept
    return slot


@kernel
def _touch(state: SearchState, slot: int) -> None:
    instance = state.instances[slot]
    for level in range(LEVEL_COUNT):
        saved = state.saved_instances[level, slot]
        if not saved.touched:
            saved.touched, saved.open = True, instance.open
            saved.kind, saved.node = instance.kind, instance.node
            state.touched_instances[level, state.journal[level].instance_count] = slot
            state.journal[level].instance_count += 1


@kernel
def _account(state: SearchState, slot: int, change: int) -> None:
    """Adds an instance to every total, or with a change of -1 takes it out."""
    instance = state.instances[slot]
    kind, node = state.kinds[instance.kind], state.nodes[instance.node]
    vnf = state.vnfs[kind.vnf]
    for resource in range(state.needs.shape[1]):
        state.room[instance.node, resource] -= change * state.needs[instance.kind, resource]
    price = state.hosting_price[instance.kind, instance.node]
    if not instance.kept:
        price += kind.deployment_cost
    if min(node.instance_count, node.instance_count + change) == 0:
        price += node.active_price
    if min(vnf.count, vnf.count + change) < vnf.floor:
        state.tally.reserved_instances -= change
        state.tally.reserved_cpu -= change * vnf.least_cpu
    node.instance_count += change
    vnf.count += change
    state.sites[kind.vnf, instance.node].count += change
    state.metrics[COST].total += change * price
    state.metrics[CPU].total += change * kind.cpu
    state.metrics[INSTANCES].total += change
    state.metrics[CHANGES].total += -change if instance.kept else change
    state.tally.layout_changed = True
    count_instance(state, kind.vnf, instance.node, change)


@kernel
def _move_slot(state: SearchState, slot: int, position: int) -> None:
    other = state.slots[position]
    state.slots[state.instances[slot].position] = other
    state.instances[other].position = state.instances[slot].position
    state.slots[position] = slot
    state.instances[slot].position = position


@kernel
def open_slot(state: SearchState, slot: int, kind: int, node: int) -> None:
    _touch(state, slot)
    instance, site = state.instances[slot], state.sites[state.kinds[kind].vnf, node]
    instance.kind, instance.node, instance.open = kind, node, True
    instance.load, instance.latency = 0.0, state.kinds[kind].idle_latency
    instance.slack_is_stale = True
    instance.next_at_site, site.first_instance = site.first_instance, slot
    _move_slot(state, slot, state.tally.open_count)
    state.tally.open_count += 1
    _account(state, slot, 1)


@kernel
def open_instance(state: SearchState, kind: int, node: int) -> int:
    """Returns its slot, or NONE if it cannot be opened."""
    if not can_open(state, kind, node):
        return NONE
    slot = stopped_twin(state, kind, node)
    position = state.tally.open_count
    while slot == NONE and position < len(state.slots):
        if not state.instances[state.slots[position]].kept:
            slot = state.slots[position]
        position += 1
    if slot != NONE:
        open_slot(state, slot, kind, node)
    return slot


@kernel
def close_slot(state: SearchState, slot: int) -> None:
    """Closes an instance, which must have no users."""
    _touch(state, slot)
    instance = state.instances[slot]
    site = state.sites[vnf_of(state, slot), instance.node]
    if site.first_instance == slot:
        site.first_instance = instance.next_at_site
    else:
        before = site.first_instance
        while state.instances[before].next_at_site != slot:
            before = state.instances[before].next_at_site
        state.instances[before].next_at_site = instance.next_at_site
    instance.open = False
    state.tally.open_count -= 1
    _move_slot(state, slot, state.tally.open_count)
    _account(state, slot, -1)


@kernel
def is_spare(state: SearchState, slot: int) -> bool:
    """Whether an instance is idle, and closing it would not count as a change."""
    instance = state.instances[slot]
    pinned = instance.locked or (instance.kept and state.setting.changes_matter)
    return bool(instance.open and not pinned and user_count(state, slot) == 0)
