"""The checks and figures that depend only on which instances run, and who passes them."""

from collections import Counter
from itertools import combinations

from tests.oracle.world import allowed


def resources_used(world, boxes):
    used = Counter()
    for box in boxes:
        for name, amount in world.template(box).resources.items():
            used[box.node, name] += amount
    return used


def may_run(world, boxes):
    """The limits that more instances can only break further."""
    for (node, name), amount in resources_used(world, boxes).items():
        if amount > allowed(world.nodes[node].resources.get(name, 0)):
            return False
    for (vnf, node), count in Counter((box.vnf, box.node) for box in boxes).items():
        if node not in world.hosts or count > world.nodes[node].max_instances.get(vnf, count):
            return False
    for vnf, count in Counter(box.vnf for box in boxes).items():
        if world.vnfs[vnf].max_instances is not None and count > world.vnfs[vnf].max_instances:
            return False
    return True


def ruled_types(world):
    rules = world.rules("affinity", "anti_affinity", "spread", "require", "only_on", "never_on")
    return {vnf for rule in rules for vnf in getattr(rule, "vnfs", None) or [rule.vnf]}


def keeps_place_rules(world, boxes):
    return all(_holds(world, rule, boxes) for rule in world.request.rules)


def _holds(world, rule, boxes):
    def places(vnf):
        nodes = {box.node for box in boxes if box.vnf == vnf}
        scope = getattr(rule, "scope", None)
        return {world.nodes[node].labels.get(scope) for node in nodes} - {None} if scope else nodes

    match rule.type:
        case "affinity":
            return all(places(vnf) == places(rule.vnfs[0]) for vnf in rule.vnfs)
        case "anti_affinity":
            return not any(places(a) & places(b) for a, b in combinations(set(rule.vnfs), 2))
        case "spread":
            return len(places(rule.vnf)) >= rule.min
        case "require":
            named = world.selected(rule.nodes)
            listed = named & world.up
            count = len(listed) if rule.count is None else rule.count
            count = count if listed == named else min(count, len(listed))
            return len(places(rule.vnf) & listed) == count
        case "only_on":
            return places(rule.vnf) <= world.selected(rule.nodes)
        case "never_on":
            return not places(rule.vnf) & world.selected(rule.nodes)
    return True


def keeps_demand_rules(world, lanes):
    for rule in world.rules("isolation"):
        tenants = {name: name for name in rule.demands or ()}
        if rule.scope:
            tenants = {name: (d.labels or {}).get(rule.scope) for name, d in world.demands.items()}
        uses = {
            (box, tenants[lane.demand])
            for lane in lanes
            for step in lane.boxes
            for box in step
            if tenants.get(lane.demand) is not None
        }
        if len({box for box, _ in uses}) < len(uses):
            return False
    if world.rules("one_rate_change_per_node"):
        changes = {
            (lane.demand, stop.node, stop.step)
            for lane in lanes
            for stop in lane.stops
            if world.vnfs[world.demands[lane.demand].chain[stop.step]].rate_factor != 1
        }
        return len({change[:2] for change in changes}) == len(changes)
    return True


def placement_figures(world, plan):
    """`cost` is only the part that does not depend on traffic."""
    started = [box for box in plan.boxes if box.id is None]
    stopped = [box for box in world.running if box not in plan.boxes]
    used = resources_used(world, plan.boxes)
    prices = [world.nodes[node].cost for node in {box.node for box in plan.boxes}]
    return {
        "cpu": sum(amount for (_, name), amount in used.items() if name == "cpu"),
        "instances": len(plan.boxes),
        "changes": len(started) + len(stopped) + plan.moved if world.request.current else 0,
        "unserved_priority": plan.unserved,
        "unrouted_priority": _priority(world, plan, "route"),
        "unprotected_priority": _priority(world, plan, "backup", "availability"),
        "cost": sum(world.template(box).deployment_cost for box in started)
        + sum(
            cost.per_instance.get(box.vnf, 0)
            for box in plan.boxes
            if (cost := world.nodes[box.node].cost)
        )
        + sum(price.active for price in prices if price)
        + sum(amount * unit_price(world, *where) for where, amount in used.items()),
    }


def _priority(world, plan, *lacking):
    return sum(world.demands[name].priority for name, lacks in plan.degraded if lacks in lacking)


def unit_price(world, node, name):
    cost = world.nodes[node].cost
    return cost.per_unit.get(name, 0) if cost else 0
