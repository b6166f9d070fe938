"""Sets a request's capacities and bounds at or just above what its plan uses."""

import math
from collections import Counter, defaultdict

from app.schema.result import EvaluationReport
from harness.planted.sketch import Document, Sketch, templates_of

# Each request draws one of these: the most that any of its limits is above the plan's use.
_MARGINS = (0.05, 0.15, 0.4, 1.0)
_EXACT_ODDS = 0.1


class Limits:
    def __init__(self, sketch: Sketch) -> None:
        self._sketch, self._rng = sketch, sketch.rng
        self._margin = self._rng.choice(_MARGINS)

    def above(self, used: float) -> float:
        """The use itself at times, and otherwise a little more, rounded up."""
        if self._rng.random() < _EXACT_ODDS:
            return used
        scale = 10.0 ** min(self._sketch.digits, 3)
        return math.ceil(used * (1 + self._margin * self._rng.random()) * scale) / scale

    def fit(self, request: Document, use: EvaluationReport) -> None:
        self._fit_links(use)
        self._fit_nodes(use)
        self._fit_instances(use)
        self._fit_latencies(request, use)
        self._fit_budgets(request, use)

    def _fit_links(self, use: EvaluationReport) -> None:
        """Half of the requests have links of like size, of which only the busiest are tight."""
        loads: dict[str, float] = defaultdict(float)
        for direction in use.links:
            loads[direction.link] = max(loads[direction.link], direction.load_mbps)
        least = max(20.0, self._rng.choice([0, 0.7]) * max(loads.values(), default=0.0))
        for link in self._sketch.links:
            load = max(least, loads[link["id"]] + link.get("reserved_mbps", 0))
            link["capacity_mbps"] = self.above(load)

    def _fit_nodes(self, use: EvaluationReport) -> None:
        used = {node.node: node.used for node in use.nodes}
        counts = Counter((instance.vnf, instance.node) for instance in use.instances)
        for host in self._sketch.hosts:
            for name in host["resources"]:
                host["resources"][name] = self.above(max(1, used.get(host["id"], {}).get(name, 0)))
            host["max_instances"] = {
                vnf["id"]: counts[vnf["id"], host["id"]] + self._rng.randrange(2)
                for vnf in self._sketch.vnfs
                if self._sketch.sometimes("max_instances", 0.2)
            }

    def _fit_instances(self, use: EvaluationReport) -> None:
        for vnf in self._sketch.vnfs:
            running = [instance for instance in use.instances if instance.vnf == vnf["id"]]
            if self._sketch.sometimes("max_instances", 0.5):
                vnf["max_instances"] = len(running) + self._rng.randrange(2)
            for flavor, template in templates_of(vnf).items():
                loads = [each.load_mbps or 0 for each in running if each.flavor == flavor]
                if latency := template.get("latency"):
                    unlimited = latency["model"] == "standard" and self._rng.random() < 0.3
                    latency["max_load_mbps"] = None if unlimited else self.above(max([10, *loads]))

    def _fit_latencies(self, request: Document, use: EvaluationReport) -> None:
        sketch = self._sketch
        slowest: dict[str, float] = defaultdict(float)
        for route in (*use.routes, *use.backups):
            assert route.latency is not None
            slowest[route.demand] = max(slowest[route.demand], route.latency.total_ms)
        if sketch.sometimes("hard_latency", 0.3):
            request["max_latency_ms"] = self.above(max(slowest.values(), default=10.0))
        for demand in request["demands"]:
            taken = slowest.get(demand["id"], sketch.number(1, 30))
            if sketch.sometimes("soft_latency", 0.3):
                demand["max_latency_ms"] = round(taken * self._rng.uniform(0.5, 1.2), sketch.digits)
                demand["latency_penalty_per_ms"] = sketch.number(0.1, 5)
            elif sketch.sometimes("hard_latency", 0.8):
                demand["max_latency_ms"] = self.above(taken)

    def _fit_budgets(self, request: Document, use: EvaluationReport) -> None:
        jitters = {link["id"]: link.get("jitter_ms", 0) for link in self._sketch.links}
        worse = {a: max(jitters[a], jitters[b]) for a, b in self._sketch.reverses.items()}
        crossed: dict[str, list[list[str]]] = defaultdict(lambda: [[]])
        for route in (*use.routes, *use.backups):
            crossed[route.demand].append(route.links or [])
        availabilities = {route.demand: route.availability for route in use.routes}
        for demand in request["demands"]:
            routes = crossed[demand["id"]]
            if self._sketch.sometimes("hops", 0.6):
                demand["max_hops"] = max(map(len, routes)) + self._rng.randrange(3)
            if self._sketch.sometimes("jitter", 0.6):
                own = jitters | worse if "return_mbps" in demand else jitters
                most = max(sum(own[link] for link in route) for route in routes)
                demand["max_jitter_ms"] = self.above(most)
            if "min_availability" in demand:
                # Nearer to 1, a float cannot state a target to within the tolerance.
                down = max(1e-9, 1 - (availabilities.get(demand["id"]) or 0.9999))
                demand["min_availability"] = 1 - down * self.above(1.0)
