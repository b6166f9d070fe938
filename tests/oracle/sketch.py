"""A random request as plain data, in round numbers chosen so that limits often bind."""

from itertools import combinations

LIMITS = {
    "max_link_utilization": (0.4, 0.6, 0.8),
    "cpu": (2, 3, 4),
    "instances": (1, 2, 3),
    "cost": (10, 30, 100),
    "latency": (8, 15, 25),
    "hops": (3, 4, 6),
}
SLACK = {"max_link_utilization": 0.2, "cpu": 1, "instances": 1, "cost": 5, "latency": 2, "hops": 1}


class Sketch:
    def __init__(self, rng, features):
        self.rng, self.features = rng, features
        self.nodes = ["a", "b", "c", "d", "e"][: rng.choice((2, 3, 3, 4, 4, 4, 5))]
        self.hosts = rng.sample(self.nodes, min(len(self.nodes), rng.choice((1, 2, 2, 2, 3))))
        self.vnfs = ["fw", "dpi", "nat"][: rng.choice((1, 2, 2, 2, 3))]
        if features & {"affinity", "anti_affinity", "order"}:
            self.vnfs = ["fw", "dpi", "nat"][: max(2, len(self.vnfs))]
        self.demands = [f"d{n}" for n in range(rng.choice((1, 2, 2, 3, 3, 3, 4)))]
        if features & {"isolation", "tenants"} and len(self.demands) == 1:
            self.demands.append("d1")
        # The oracle's program for shares is linear, which their product with a latency is not.
        self.may_weigh_latency = not {"split", "standard"} <= features

    def request(self):
        request = {
            "topology": {"nodes": [self.node(name) for name in self.nodes], "links": self.links()},
            "vnfs": [self.vnf(name) for name in self.vnfs],
            "demands": [self.demand(name) for name in self.demands],
            "routing": "simple" if "simple" in self.features else "walk",
            "rules": self.rules(),
            "objective": self.objective(),
        }
        if self.some("hard_latency", 0.3):
            request["max_latency_ms"] = self.pick(6, 9, 12)
        return request

    def pick(self, *options):
        return self.rng.choice(options)

    def some(self, feature, odds=0.6):
        return feature in self.features and self.rng.random() < odds

    def node(self, name):
        node = {"id": name, "labels": {}}
        if self.rng.random() < 0.85:
            node["labels"]["zone"] = self.pick("east", "west")
        if name not in self.hosts:
            return node
        node["resources"] = {"cpu": self.pick(2, 3, 4, 4, 5), "ram": self.pick(8, 12, 16, 16)}
        if self.some("prices", 0.8):
            per_unit = {"cpu": self.pick(0, 1, 3), "ram": self.pick(0, 0.25)}
            node["cost"] = {"active": self.pick(0, 2, 5), "per_unit": per_unit}
        if self.some("max_instances", 0.4):
            node["max_instances"] = {self.pick(*self.vnfs): self.pick(0, 1, 1, 2)}
        if self.some("routing_load"):
            node["routing_load"] = {self.pick("cpu", "cpu", "ram"): self.pick(0.005, 0.01, 0.025)}
        return node

    def links(self):
        pairs = [(self.pick(*self.nodes[:n]), self.nodes[n]) for n in range(1, len(self.nodes))]
        others = [pair for pair in combinations(self.nodes, 2) if pair not in pairs]
        pairs += self.rng.sample(others, min(len(others), self.pick(0, 1, 1, 2)))
        if self.some("odd_links", 0.5) or (not others and "split" in self.features):
            pairs.append(self.pick(*pairs)[::-1])
        return [self.link(f"l{number}", *pair) for number, pair in enumerate(pairs)]

    def link(self, name, source, target):
        link = {"id": name, "source": source, "target": target}
        link["capacity_mbps"] = self.pick(60, 100, 150, 200, 200, 400)
        link["latency_ms"] = self.pick(0, 1, 1, 2, 3)
        link["directed"] = self.some("odd_links", 0.15)
        link["reserved_mbps"] = self.pick(10, 20, 50) if self.some("odd_links", 0.3) else 0
        link["cost_per_mbps"] = self.pick(0.01, 0.05, 0.1) if self.some("prices") else 0
        return link

    def vnf(self, name):
        vnf = {"id": name}
        if self.some("rate_factors", 0.7) or self.some("one_rate_change", 0.8):
            vnf["rate_factor"] = self.pick(0.5, 0.9, 1.1, 1.5, 2)
        if self.some("max_instances", 0.4):
            vnf["max_instances"] = self.pick(1, 2, 2)
        if self.some("flavors"):
            return vnf | {"flavors": [{"id": size, **self.template()} for size in ("s", "l")]}
        return vnf | self.template()

    def template(self):
        template = {"resources": {"cpu": self.pick(1, 1, 1, 2), "ram": self.pick(0, 2, 4, 6)}}
        if self.some("prices"):
            template["deployment_cost"] = self.pick(1, 4, 10)
        if self.some("standard", 0.7):
            start = self.pick(0, 0, 0.5)
            points = [[self.pick(0, 0, 30), start], [50, start + 1], [80, start + self.pick(3, 5)]]
            template["latency"] = {"model": "standard", "points": points[: self.pick(2, 3, 3)]}
            if self.rng.random() < 0.3:
                template["latency"]["max_load_mbps"] = self.pick(60, 100)
        elif self.some("fastpath", 0.9) or self.some("balance", 0.9):
            load = self.pick(40, 50, 60, 80, 100)
            template["latency"] = {"model": "fastpath", "max_load_mbps": load}
            template["latency"]["latency_ms"] = self.pick(0, 1, 1, 2)
        return template

    def demand(self, name):
        source, target = self.rng.sample(self.nodes, 2)
        demand = {
            "id": name,
            "source": source,
            "target": target if self.rng.random() < 0.9 else source,
        }
        demand["bandwidth_mbps"] = self.pick(10, 20, 20, 30, 30, 40, 50)
        demand["chain"] = self.rng.choices(self.vnfs, k=self.pick(0, 1, 1, 1, 2, 2, 2, 3))
        if self.some("order"):
            demand["chain"] = self.rng.sample(self.vnfs, self.pick(2, len(self.vnfs)))
            demand["order"] = self.pick([], [], [self.rng.sample(demand["chain"], 2)])
        if self.may_weigh_latency and self.some("soft_latency"):
            demand["max_latency_ms"] = self.pick(1, 3, 5)
            demand["latency_penalty_per_ms"] = self.pick(0, 1, 3, 20)
        elif self.some("hard_latency"):
            demand["max_latency_ms"] = self.pick(4, 5, 6, 8, 10)
        if self.some("optional"):
            demand |= {"optional": True, "priority": self.pick(1, 1, 2, 3.5)}
            demand["bandwidth_mbps"] *= self.pick(1, 2)
        if self.some("balance"):
            demand |= {"balance_instances": True, "bandwidth_mbps": self.pick(30, 50, 70, 90)}
        if self.some("split"):
            demand |= {"max_paths": self.pick(2, 2, 2, 3), "bandwidth_mbps": self.pick(30, 50, 90)}
        return demand

    def rules(self):
        rules = []
        for name in sorted(self.features & {"affinity", "anti_affinity"}):
            vnfs = self.rng.sample(self.vnfs, self.pick(2, 2, len(self.vnfs)))
            rules.append({"type": name, "vnfs": vnfs, **self.scope()})
        if "spread" in self.features:
            vnf, least = self.pick(*self.vnfs), self.pick(1, 2, 2)
            rules.append({"type": "spread", "vnf": vnf, "min": least, **self.scope()})
        for name in sorted(self.features & {"require", "only_on", "never_on"}):
            rules.append({"type": name, "vnf": self.pick(*self.vnfs), "nodes": self.selector()})
            if name == "require" and self.rng.random() < 0.6:
                rules[-1]["count"] = self.pick(0, 1, 1)
        if "isolation" in self.features:
            demands = self.rng.sample(self.demands, self.pick(2, len(self.demands)))
            rules.append({"type": "isolation", "demands": demands})
        if "one_rate_change" in self.features:
            rules.append({"type": "one_rate_change_per_node"})
        return rules

    def scope(self):
        return self.pick({}, {}, {"scope": "zone"})

    def selector(self):
        listed = self.rng.sample(self.hosts, self.rng.randint(1, min(2, len(self.hosts))))
        return self.pick(listed, listed, {"labels": {"zone": self.pick("east", "west")}})

    def objective(self):
        names = [name for name in LIMITS if name != "latency" or self.may_weigh_latency]
        minimize = self.rng.sample(names, self.pick(1, 2, 2, 3))
        if "cost" not in minimize and (self.some("prices") or self.some("soft_latency")):
            minimize[self.rng.randrange(len(minimize))] = "cost"
        slack = {name: SLACK[name] for name in minimize[:-1] if self.some("slack", 0.8)}
        limited = [self.pick(*names)] if "limits" in self.features else []
        limits = {name: self.pick(*LIMITS[name]) for name in limited}
        return {"minimize": minimize, "slack": slack, "limits": limits}
