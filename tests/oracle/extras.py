"""Adds open ends, budgets, prices by site, backups and availabilities to a random request."""


def add_services(sketch, data):
    for link in data["topology"]["links"]:
        if sketch.some("jitter", 0.9):
            link["jitter_ms"] = sketch.pick(0.1, 0.2, 1, 3)
        if sketch.some("site_prices"):
            link["cost_per_route"] = sketch.pick(0.5, 2, 7)
    for node in data["topology"]["nodes"]:
        if "resources" in node and sketch.some("site_prices", 0.8):
            prices = {vnf: sketch.pick(0, 1, 5, 9) for vnf in sketch.vnfs}
            node.setdefault("cost", {})["per_instance"] = prices
    if sketch.some("site_prices", 0.8) and "cost" not in data["objective"]["minimize"]:
        data["objective"]["minimize"].insert(0, "cost")
    for demand in data["demands"]:
        for side in ("source", "target"):
            if sketch.some("open_ends"):
                some = sketch.rng.sample(sketch.nodes, sketch.pick(1, 2, 2))
                zone = {"labels": {"zone": sketch.pick("east", "west")}}
                demand[side] = sketch.pick(some, zone, *[None, None] * bool(demand["chain"]))
        if sketch.some("jitter"):
            demand["max_jitter_ms"] = sketch.pick(0, 0.3, 1, 1.2, 3, 4)
        if sketch.some("hops"):
            demand["max_hops"] = sketch.pick(0, 1, 1, 2, 2, 3)


def add_protection(sketch, data):
    if not sketch.features & {"protect", "availability", "shared"}:
        return
    topology = data["topology"]
    for number in range(sketch.pick(1, 1, 2)):
        topology["links"].append(sketch.link(f"extra{number}", *sketch.rng.sample(sketch.nodes, 2)))
    for part in (*topology["nodes"], *topology["links"], *data["vnfs"]):
        if sketch.some("availability", 0.7):
            part["availability"] = sketch.pick(0.9, 0.98, 0.99, 0.999, 0.9995)
        if part not in data["vnfs"] and sketch.some("risks", 0.35):
            part["risks"] = sketch.rng.sample(["duct", "power", "flood"], sketch.pick(1, 1, 2))
    del data["demands"][sketch.pick(2, 2, 3) :]
    data["rules"] = [
        rule | {"demands": ["d0", "d1"]} if rule["type"] == "isolation" else rule
        for rule in data["rules"]
    ]
    for position, demand in enumerate(data["demands"]):
        odds = 0.4 if position else 0.9
        if "max_paths" not in demand and sketch.some("protect", odds):
            demand["protect"] = sketch.pick("link", "node")
        if "max_paths" not in demand and sketch.some("availability", odds):
            demand["min_availability"] = sketch.pick(0.9, 0.97, 0.99, 0.995, 0.999, 0.9999, 1)
