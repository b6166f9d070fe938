"""A running plan for a random request, and what has happened to the network since."""

from tests.oracle.enumeration import Enumeration
from tests.oracle.loads import forget_what_is_gone
from tests.oracle.world import Candidate


def add_running_plan(rng, data, world, most_steps):
    """The plan follows the chains and rules, but may well overload links and instances."""
    plans = list(Enumeration(world, most_steps=most_steps))
    plan = rng.choice(plans) if plans else Candidate(())
    boxes = list(plan.boxes)
    if rng.random() < 0.3:
        boxes += world.new_boxes(rng.choice(list(world.vnfs)), rng.choice(world.hosts))[:1]
    instances = [
        {"id": f"i{index}", "vnf": box.vnf, "node": box.node, "flavor": box.flavor}
        for index, box in enumerate(boxes)
    ]
    new_demands = [name for name in world.demands if rng.random() < 0.2]
    lanes = [lane for lane in plan.lanes if lane.demand not in new_demands]
    routes, backups = (
        [_route(rng, world, plan, lane) for lane in lanes if lane.is_backup == role]
        for role in (False, True)
    )
    for entry in (*instances, *routes, *backups):
        entry["locked"] = rng.random() < 0.12
    data["current"] = {"instances": instances, "routes": routes, "backups": backups}
    _disturb(rng, data)
    objective = data["objective"]
    if rng.random() < 0.7:
        objective["minimize"].insert(rng.choice((0, 0, 1)), "changes")
    if rng.random() < 0.3:
        objective["limits"]["changes"] = rng.choice((0, 1, 2, 3))


def _route(rng, world, plan, lane):
    demand = world.demands[lane.demand]
    arcs = lane.arcs
    if arcs and demand.source and not world.links[arcs[0]].directed and rng.random() < 0.1:
        there, back = arcs[0], arcs[0]._replace(tail=arcs[0].head, head=arcs[0].tail)
        arcs = (there, back, *arcs)
    detour = len(arcs) - len(lane.arcs)
    return {
        "demand": demand.id,
        "share": 1 / sum(other.demand == demand.id and not other.is_backup for other in plan.lanes),
        "path": [lane.start, *(arc.head for arc in arcs)],
        "links": [arc.link for arc in arcs],
        "functions": [
            {
                "step": stop.step,
                "instance": f"i{box}",
                "hop": stop.hop + detour,
                "share": 1 / len(step),
            }
            for stop, step in zip(lane.stops, lane.boxes, strict=True)
            for box in step
        ],
    }


def _disturb(rng, data):
    links, demands = data["topology"]["links"], data["demands"]
    match rng.choice(("nothing", "nothing", "link lost", "site lost", "growth", "demand left")):
        case "link lost":
            links.remove(rng.choice(links))
            forget_what_is_gone(data)
        case "site lost":
            rng.choice(data["topology"]["nodes"]).pop("resources", None)
        case "growth":
            rng.choice(demands)["bandwidth_mbps"] *= 2
        case "demand left" if len(demands) > 1:
            demands.remove(rng.choice(demands))
