"""The checks and figures that depend on traffic, for routes whose shares are known."""

from collections import Counter

from tests.oracle.placement import placement_figures, resources_used, unit_price
from tests.oracle.world import allowed, lines, max_load


def figures_of(world, plan):
    """Every metric, or None if a limit is broken. Routes with open shares are left out."""
    lanes = [lane for lane in plan.lanes if lane.is_fixed]
    on_arc, in_box = _loads(world, lanes)
    templates = [world.template(box) for box in plan.boxes]
    routing = routing_use(world, on_arc)
    use = resources_used(world, plan.boxes) + routing
    utilization = max(
        (
            (on_arc[arc] + link.reserved_mbps) / link.capacity_mbps
            for arc, link in world.links.items()
        ),
        default=0,
    )
    if (
        utilization > allowed(1)
        or any(load > allowed(max_load(templates[box])) for box, load in in_box.items())
        or any(
            use[node, name] > allowed(world.nodes[node].resources.get(name, 0))
            for node, name in use
        )
    ):
        return None
    delays = {
        box: max(slope * load + intercept for slope, intercept in lines(templates[box]))
        for box, load in in_box.items()
    }
    figures = placement_figures(world, plan)
    figures |= {"max_link_utilization": utilization, "latency": 0, "hops": 0}
    figures["cost"] += carrying_cost(world, on_arc, routing)
    return figures if all(_add_lane(world, figures, lane, delays) for lane in lanes) else None


def routing_use(world, on_arc):
    use = Counter()
    for arc, load in on_arc.items():
        for node in (arc.tail, arc.head):
            for name, amount in world.nodes[node].routing_load.items():
                use[node, name] += amount * load
    return use


def carrying_cost(world, on_arc, routing):
    links = sum(world.links[arc].cost_per_mbps * load for arc, load in on_arc.items())
    return links + sum(unit_price(world, *where) * amount for where, amount in routing.items())


def _loads(world, lanes):
    on_arc, in_box = Counter(), Counter()
    for lane in lanes:
        arc_rates, stop_rates = world.rates(lane)
        for arc, rate in zip(lane.arcs, arc_rates, strict=True):
            on_arc[arc] += rate * lane.share
        for step, rate in zip(lane.boxes, stop_rates, strict=True):
            for box, share in step.items():
                in_box[box] += rate * lane.share * share
    return on_arc, in_box


def _add_lane(world, figures, lane, delays):
    """Tells whether the route is fast enough."""
    demand = world.demands[lane.demand]
    latency = sum(world.links[arc].latency_ms for arc in lane.arcs)
    latency += sum(max(delays[box] for box in step) for step in lane.boxes)
    figures["latency"] += lane.share * latency
    figures["hops"] += lane.share * len(lane.arcs)
    figures["cost"] += lane.share * sum(world.links[arc].cost_per_route for arc in lane.arcs)
    bound = world.latency_bound(demand)
    if demand.latency_penalty_per_ms is None:
        return latency <= allowed(bound)
    figures["cost"] += lane.share * demand.latency_penalty_per_ms * max(0, latency - bound)
    return True
