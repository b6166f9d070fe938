"""What routes depend on, whether a pair keeps apart, and availability by counting states."""

import math
from functools import lru_cache
from itertools import product


def parts_of(world, boxes, lane):
    """Each (kind, name) that can take the route down, with its availability."""
    fixed = world.fixed_ends(world.demands[lane.demand])
    parts = {
        ("link", next(iter(cable))): min(link.availability for link in cable.values())
        for cable in map(world.cable, lane.arcs)
    }
    parts |= {("node", n): world.nodes[n].availability for n in lane.path if n not in fixed}
    passed = [box for step in lane.boxes for box in step]
    return parts | {("instance", box): world.vnfs[boxes[box].vnf].availability for box in passed}


def risks_of(world, lane, with_nodes):
    carriers = [link for arc in lane.arcs for link in world.cable(arc).values()]
    carriers += [world.nodes[node] for node in lane.path if with_nodes]
    fixed = world.fixed_ends(world.demands[lane.demand])
    exempt = {risk for node in fixed for risk in world.nodes[node].risks}
    return {risk for carrier in carriers for risk in carrier.risks} - exempt


def unavailability(world, boxes, lanes):
    parts = [parts_of(world, boxes, lane) for lane in lanes]
    return _all_down(tuple(frozenset(p for p in own.items() if p[1] < 1) for own in parts))


@lru_cache(maxsize=100_000)
def _all_down(routes):
    parts, total = list(frozenset().union(*routes)), 0
    for state in product((True, False), repeat=len(parts)):
        down = {part for part, is_up in zip(parts, state, strict=True) if not is_up}
        if all(route & down for route in routes):
            total += math.prod(1 - part[1] if part in down else part[1] for part in parts)
    return total


def keeps_apart(world, boxes, lanes):
    """Whether a demand's backup, if it has one, shares nothing with its route that it must not."""
    demand = world.demands[lanes[0].demand]
    if len(lanes) == 2:
        with_nodes = demand.protect != "link"
        one, other = (set(parts_of(world, boxes, lane)) for lane in lanes)
        if any(with_nodes or kind != "node" for kind, _ in one & other):
            return False
        if risks_of(world, lanes[0], with_nodes) & risks_of(world, lanes[1], with_nodes):
            return False
    return True


def lacking(world, boxes, lanes):
    """What a served demand asks for and does not get, if anything."""
    demand = world.demands[lanes[0].demand]
    if demand.protect and len(lanes) < 2:
        return "backup"
    target = demand.min_availability
    if target and unavailability(world, boxes, lanes) > (1 - target) * (1 + 1e-6):
        return "availability"
    return None
