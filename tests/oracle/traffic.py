"""The checks and figures that depend on traffic, for routes whose shares are known."""

from collections import Counter

from tests.oracle.placement import placement_figures, resources_used, unit_price
from tests.oracle.scenarios import scenarios
from tests.oracle.world import allowed, lines, max_load


def figures_of(world, plan):
    """Every metric, or None if a limit is broken. Demands with open shares are left out."""
    unknown = {lane.demand for lane in plan.lanes if not lane.is_fixed}
    lanes = [lane for lane in plan.lanes if lane.demand not in unknown]
    on_arc, in_box = _peaks(world, plan.boxes, lanes)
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


def _peaks(world, boxes, lanes):
    rates, highest = [world.rates(lane) for lane in lanes], (Counter(), Counter())
    for parts in scenarios(world, boxes, lanes):
        on_arc, in_box = Counter(), Counter()
        for lane, (arc_rates, stop_rates), part in zip(lanes, rates, parts, strict=True):
            for arc, rate in arc_rates:
                on_arc[arc] += rate * lane.share * part
            for step, rate in zip(lane.boxes, stop_rates, strict=True):
                for box, share in step.items():
                    in_box[box] += rate * lane.share * share * part
        for peaks, loads in zip(highest, (on_arc, in_box), strict=True):
            for where, load in loads.items():
                peaks[where] = max(peaks[where], load)
    return highest


def _add_lane(world, figures, lane, delays):
    """Tells whether the route is fast enough."""
    demand = world.demands[lane.demand]
    latency = world.along(lane, "latency_ms")
    latency += sum(max(delays[box] for box in step) for step in lane.boxes)
    figures["latency"] += lane.share * latency
    figures["hops"] += lane.share * len(lane.arcs)
    figures["cost"] += lane.share * sum(world.links[arc].cost_per_route for arc in lane.arcs)
    bound = world.latency_bound(demand)
    if demand.latency_penalty_per_ms is None:
        return latency <= allowed(bound)
    figures["cost"] += lane.share * demand.latency_penalty_per_ms * max(0, latency - bound)
    return True
