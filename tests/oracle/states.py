"""Who is excused from what, and random failures and drains."""

NOTHING, AVAILABILITY, BACKUP, ROUTE = range(4)
LEVELS = {"availability": AVAILABILITY, "backup": BACKUP, "route": ROUTE}


def excuses(world):
    """By demand, the most that it may go without. Each `if` is a row of the documented table."""
    current, levels = world.request.current, dict.fromkeys(world.demands, NOTHING)
    if not current:
        return levels
    cut = {route.demand for route in current.routes if "down" in world.states_under(route)}
    for name, demand in world.demands.items():
        routes, backups = (
            [world.states_under(each) for each in own if each.demand == name]
            for own in (current.routes, current.backups)
        )
        found = [LEVELS[each.lacks] for each in current.degraded if each.demand == name]
        is_dedicated = not world.shares_backup(demand.id)
        survives = any(_survives(world, each) for each in current.backups if each.demand == name)
        if name in cut and not (is_dedicated and survives):
            found.append(ROUTE)
        if any(routes + backups):
            found.append(BACKUP)
        if routes + backups and cut & world.demands.keys() - {name}:
            found.append(BACKUP)
        levels[name] = max(found, default=NOTHING)
    return levels


def _survives(world, route):
    ids = {box.id for box in world.running if world.nodes[box.node].resources}
    return (
        "down" not in world.states_under(route)
        and set(zip(route.links, route.path, route.path[1:], strict=False)) <= world.links.keys()
        and {each.instance for each in route.functions} <= ids
    )


def add_states(rng, data):
    """Mostly on what the running plan uses."""
    current, topology = data["current"], data["topology"]
    routes = current["routes"] + current["backups"]
    used = {name for route in routes for name in route["links"]}
    used |= {instance["node"] for instance in current["instances"]}
    parts = [*topology["nodes"], *topology["links"]]
    weights = [4 if part["id"] in used else 1 for part in parts]
    for part in rng.choices(parts, weights, k=rng.choice((1, 1, 1, 2))):
        part["state"] = rng.choice(("down", "drained"))
    current["degraded"] = []
    for demand in data["demands"]:
        demand["priority"] = rng.choice((1, 1, 2, 3.5))
        if rng.random() < 0.25:
            lacks = rng.choice(list(LEVELS))
            current["degraded"].append({"demand": demand["id"], "lacks": lacks})
            for role in ("backups", "routes")[: LEVELS[lacks] - 1]:
                current[role] = [each for each in current[role] if each["demand"] != demand["id"]]
    objective = data["objective"]
    if rng.random() < 0.5:
        others = sorted({"changes", "cpu", "cost", "hops"}.difference(objective["minimize"]))
        objective["tie_break"] = rng.sample(others, min(len(others), rng.choice((0, 1, 2))))
