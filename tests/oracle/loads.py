"""Adds replies, cables, periods, shared backups, regions and tenants to a random request."""


def add_loads(sketch, data):
    links, demands = data["topology"]["links"], data["demands"]
    for link in links.copy():
        if sketch.some("cables"):
            _lay_cable(sketch, links, link)
    if "periods" in sketch.features:
        data["periods"] = ["day", "night", "dawn"][: sketch.pick(1, 2, 2, 2, 3, 3)]
    if "shared" in sketch.features:
        data["backup_capacity"] = "shared"
    if "traffic_factor" in sketch.features:
        data["traffic_factor"] = sketch.pick(0.5, 0.8, 1.25, 2)
    if "tenants" in sketch.features:
        data["rules"].append({"type": "isolation", "scope": "tenant"})
    for position, demand in enumerate(demands):
        if sketch.some("replies", 0.75):
            demand["return_mbps"] = sketch.pick(5, 10, 20, 40, 60)
        if sketch.some("periods", 0.85):
            demand["profile"] = [sketch.pick(0, 0.2, 0.5, 0.8, 1, 1) for _ in data["periods"]]
            demand["bandwidth_mbps"] *= sketch.pick(1, 1.5)
        if "max_paths" not in demand and sketch.some("shared", 0.8):
            demand.setdefault("protect", sketch.pick("link", "link", "node"))
        if sketch.some("tenants", 0.8 if position else 1):
            demand["labels"] = {"tenant": sketch.pick("red", "blue")}
        if sketch.some("within"):
            some = sketch.rng.sample(sketch.nodes, len(sketch.nodes) - sketch.pick(1, 1, 2) or 1)
            zone = {"labels": {"zone": sketch.pick("east", "west")}}
            demand["within"] = sketch.pick(some, some, zone)
        if sketch.some("avoid"):
            names = names_in(data)
            kind = sketch.pick(*[kind for kind in names if names[kind]])
            demand["avoid"] = {kind: [sketch.pick(*names[kind])]}


def names_in(data):
    nodes, links = data["topology"]["nodes"], data["topology"]["links"]
    return {
        "nodes": [node["id"] for node in nodes],
        "links": [link["id"] for link in links],
        "risks": sorted({risk for part in (*nodes, *links) for risk in part.get("risks", ())}),
    }


def forget_what_is_gone(data):
    names = names_in(data)
    for link in data["topology"]["links"]:
        if link.get("reverse") not in names["links"]:
            link.pop("reverse", None)
    for avoid in (demand.get("avoid", {}) for demand in data["demands"]):
        for kind in avoid:
            avoid[kind] = [name for name in avoid[kind] if name in names[kind]]


def _lay_cable(sketch, links, link):
    """Makes a link one-way, and gives it an opposite with other figures."""
    other = sketch.link(f"{link['id']}r", link["target"], link["source"])
    for field, options in (
        ("jitter_ms", (0.1, 1, 3)),
        ("cost_per_route", (0, 2)),
        ("availability", (0.9, 0.99, 1)),
        ("risks", ([], ["duct"], ["flood"])),
    ):
        if any(field in each for each in links):
            other[field] = sketch.pick(*options)
    link["directed"] = other["directed"] = True
    for one, opposite in sketch.rng.sample([(link, other), (other, link)], sketch.pick(1, 1, 2)):
        one["reverse"] = opposite["id"]
    links.insert(sketch.rng.randint(0, len(links)), other)
