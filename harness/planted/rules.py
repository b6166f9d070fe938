"""Random rules that a drawn plan keeps."""

from harness.planted.sketch import Document, Sketch
from harness.planted.traffic import Traffic


class Rules:
    """Anti-affinity is settled before the plan, in `sites`. The other rules are read off it."""

    def __init__(self, sketch: Sketch) -> None:
        self._sketch, self._rng = sketch, sketch.rng
        self._zones = {node["id"]: node["labels"].get("zone") for node in sketch.nodes}
        hosts = [host["id"] for host in sketch.hosts]
        self._types = self._rng.sample([vnf["id"] for vnf in sketch.vnfs], len(sketch.vnfs))
        self.sites = {
            vnf: self._rng.sample(hosts, self._rng.randint(2, len(hosts))) for vnf in self._types
        }
        self._rules: list[Document] = []
        self._apart: list[str] = []
        if "anti_affinity" in sketch.features:
            self._keep_apart(hosts)

    def kept_by(self, traffic: Traffic, routes: list[Document]) -> list[Document]:
        """All the rules. For an affinity rule, this starts the instances that the plan lacks."""
        features = self._sketch.features
        partners = [vnf for vnf in self._types if vnf not in self._apart][:2]
        if "affinity" in features and len(partners) == 2:
            self._keep_together(traffic, partners)
        for kind in ("spread", "require", "only_on", "never_on"):
            vnf = self._rng.choice(self._types)
            running = sorted({each["node"] for each in traffic.instances if each["vnf"] == vnf})
            if kind in features and running and (fields := self._on_one_type(kind, running)):
                self._rules.append({"type": kind, "vnf": vnf} | fields)
        if "isolation" in features and len(strangers := self._strangers(routes)) > 1:
            self._rules.append({"type": "isolation", "demands": strangers})
        if traffic.has_tenants:
            self._rules.append({"type": "isolation", "scope": "tenant"})
        if "one_rate_change" in features:
            self._rules.append({"type": "one_rate_change_per_node"})
        return self._rules

    def _place(self, node: str, scope: str | None) -> str | None:
        return self._zones[node] if scope else node

    def _keep_apart(self, hosts: list[str]) -> None:
        scope = self._rng.choice([None, "zone"])
        places = sorted({self._place(node, scope) or "" for node in hosts})
        if len(places) < 2:
            return
        first = set(self._rng.sample(places, len(places) // 2))
        self._apart = self._types[:2]
        for vnf, inside in zip(self._apart, (True, False), strict=True):
            self.sites[vnf] = [
                n for n in hosts if ((self._place(n, scope) or "") in first) == inside
            ]
        self._rules.append({"type": "anti_affinity", "vnfs": self._apart, "scope": scope})

    def _keep_together(self, traffic: Traffic, partners: list[str]) -> None:
        scope = self._rng.choice([None, "zone"])
        for instance in [each for each in traffic.instances if each["vnf"] in partners]:
            place = self._place(instance["node"], scope)
            here = {e["vnf"] for e in traffic.instances if self._place(e["node"], scope) == place}
            for vnf in partners:
                if place and vnf not in here:
                    traffic.start(vnf, instance["node"])
        self._rules.append({"type": "affinity", "vnfs": partners, "scope": scope})

    def _on_one_type(self, kind: str, running: list[str]) -> Document | None:
        """The further fields of a rule about a type that runs on these nodes."""
        rng = self._rng
        some = rng.sample(running, rng.randint(1, len(running)))
        others = [node for node in self._zones if node not in running and rng.random() < 0.4]
        if kind == "spread":
            scope = rng.choice([None, "zone"])
            places = {self._place(node, scope) for node in some} - {None}
            return {"min": len(places), "scope": scope} if places else None
        if kind == "require":
            counted = {"nodes": some + others, "count": len(some)}
            return counted if rng.random() < 0.5 else {"nodes": some}
        if kind == "only_on":
            return {"nodes": running + others}
        unused = sorted(filter(None, {*self._zones.values()} - {self._zones[n] for n in running}))
        if unused:
            return {"nodes": {"labels": {"zone": rng.choice(unused)}}}
        return {"nodes": others} if others else None

    def _strangers(self, routes: list[Document]) -> list[str]:
        """A few demands of which no two share an instance."""
        passed: dict[str, set[str]] = {}
        for route in routes:
            instances = {function["instance"] for function in route["functions"]}
            passed.setdefault(route["demand"], set()).update(instances)
        strangers: list[str] = []
        for demand in self._rng.sample(list(passed), len(passed)):
            if passed[demand] and all(passed[demand].isdisjoint(passed[s]) for s in strangers):
                strangers.append(demand)
        return strangers[:5]
