"""Random demands, each drawn together with its routes and the instances that it passes."""

import math
from collections import defaultdict
from itertools import combinations

import networkx as nx

from harness.planted.ends import Barred, barred_by, nodes_of, open_ends
from harness.planted.sketch import Document, Sketch, templates_of

_ATTEMPTS = 12

Walk = tuple[list[str], list[str], list[tuple[int, int]]]
"""A route's nodes and links, and each step of the chain with the hop at which it is passed."""


class Traffic:
    """Draws demands and a plan for them. `sites` holds the nodes on which each VNF may run."""

    def __init__(self, sketch: Sketch, sites: dict[str, list[str]], prefix: str = "i") -> None:
        self._sketch, self._rng, self._sites, self._prefix = sketch, sketch.rng, sites, prefix
        self._vnfs = {vnf["id"]: vnf for vnf in sketch.vnfs}
        self.instances: list[Document] = []
        self._loads: dict[str, float] = defaultdict(float)
        self._tenants: dict[str, str] = {}
        self._one_way = {e["id"] for e in sketch.links if e["directed"]}.difference(sketch.reverses)
        self._graph = nx.MultiDiGraph()
        for link in sketch.links:
            ends = link["source"], link["target"]
            for tail, head in [ends] if link["directed"] else [ends, ends[::-1]]:
                self._graph.add_edge(tail, head, link["id"], latency=link["latency_ms"])

    @property
    def has_tenants(self) -> bool:
        return bool(self._tenants)

    def draw(self, name: str) -> tuple[Document, list[Document]]:
        """A demand and its routes. An optional demand may have none."""
        for attempt in range(_ATTEMPTS + 1):
            demand = self._demand(name, longest_chain=3 if attempt < _ATTEMPTS else 0)
            if demand.get("optional") and self._rng.random() < 0.4:
                return demand, []
            if routes := self.route(demand):
                if not routes[-1].get("backup"):
                    demand.pop("protect", None)
                return demand, routes
        raise AssertionError("a demand without a chain always has a route")

    def route(self, demand: Document) -> list[Document]:
        """Routes for a demand, which are added to the loads. It is empty if none was found.

        A backup comes last, and is marked as one.
        """
        changed_at: dict[str, int] = {}
        walks = [
            self._walk(demand, changed_at, Barred()) for _ in range(demand.get("max_paths", 1))
        ]
        found = [walk for walk in walks if walk]
        weights = [self._rng.randint(1, 4) for _ in found]
        routes = [
            self._route(demand, walk, weight / sum(weights), Barred())
            for walk, weight in zip(found, weights, strict=True)
        ]
        may_have_backup = "min_availability" in demand and self._rng.random() < 0.5
        if routes and ("protect" in demand or may_have_backup):
            barred = barred_by(self._sketch, demand, routes[0])
            tries = (self._walk(demand, dict(changed_at), barred) for _ in range(_ATTEMPTS))
            if walk := next(filter(None, tries), None):
                routes.append(self._route(demand, walk, 1.0, barred) | {"backup": True})
        return routes

    def start(self, vnf: str, node: str) -> Document:
        """Adds an instance in a random flavor."""
        flavor = self._rng.choice(list(templates_of(self._vnfs[vnf])))
        name = f"{self._prefix}{len(self.instances)}"
        self.instances.append({"id": name, "vnf": vnf, "node": node, "flavor": flavor})
        return self.instances[-1]

    def _demand(self, name: str, longest_chain: int) -> Document:
        sketch, rng, types = self._sketch, self._rng, list(self._vnfs)
        source, target = (rng.choice(sketch.nodes)["id"] for _ in range(2))
        length = min(longest_chain, len(types), rng.choice([0, 1, 1, 2, 2, 3, 3]))
        demand: Document = {"id": name, "source": source, "target": target}
        demand["bandwidth_mbps"] = sketch.number(5, rng.choice([60, 60, 200]))
        if sketch.sometimes("order", 0.6):
            demand["chain"] = rng.sample(types, length)
            ranked = rng.sample(demand["chain"], length)
            demand["order"] = [list(pair) for pair in combinations(ranked, 2) if rng.random() < 0.3]
        else:
            repeats = rng.random() < 0.1
            demand["chain"] = rng.choices(types, k=length) if repeats else rng.sample(types, length)
        if sketch.sometimes("balance", 0.2):
            demand["balance_instances"] = True
        if sketch.sometimes("split", 0.15):
            demand["max_paths"] = rng.randint(2, 3)
        if sketch.sometimes("optional", 0.4):
            demand |= {"optional": True, "priority": rng.choice([1, 2, sketch.number(1, 9), 1e6])}
        open_ends(sketch, demand)
        if "max_paths" not in demand and sketch.sometimes("protect", 0.5):
            demand["protect"] = rng.choice(["link", "node"])
        if "max_paths" not in demand and sketch.sometimes("availability", 0.4):
            demand["min_availability"] = 0.5  # until the plan shows what it reaches
        if sketch.sometimes("replies", 0.7):
            demand["return_mbps"] = sketch.number(1, rng.choice([20, 60, 200]))
        if sketch.sometimes("periods", 0.85):
            parts = [0, 1, 1, *(round(rng.random(), 2) for _ in range(5))]
            demand["profile"] = rng.choices(parts, k=len(sketch.periods))
        if sketch.sometimes("tenants", 0.7):
            demand["labels"] = {"tenant": rng.choice(["red", "green", "blue"])}
        return demand

    def _steps_in_order(self, demand: Document) -> list[int]:
        chain, waiting = demand["chain"], list(range(len(demand["chain"])))
        if "order" not in demand:
            return waiting
        passed: list[int] = []
        while waiting:
            held = {after for before, after in demand["order"] if chain.index(before) in waiting}
            passed.append(self._rng.choice([step for step in waiting if chain[step] not in held]))
            waiting.remove(passed[-1])
        return passed

    def _walk(self, demand: Document, changed_at: dict[str, int], barred: Barred) -> Walk | None:
        """`changed_at` holds, by node, the step in which the demand's rate changes there."""
        sources, targets = (nodes_of(self._sketch, demand[side]) for side in ("source", "target"))
        if "return_mbps" in demand:
            barred = barred._replace(links=barred.links | self._one_way)
        path, links, visits = list[str](), list[str](), []
        if len(sources) > 1:
            sources = [self._rng.choice(sources)]
        if barred.nodes.intersection(sources):
            return None
        path += sources
        exclusive = "one_rate_change" in self._sketch.features
        for step in self._steps_in_order(demand):
            vnf = demand["chain"][step]
            changes_rate = exclusive and self._vnfs[vnf].get("rate_factor", 1) != 1
            sites = [
                node
                for node in self._sites[vnf]
                if (not changes_rate or changed_at.get(node, step) == step)
                and node not in barred.nodes
            ]
            sites = self._rng.sample(sites, min(2, len(sites)))
            path += [] if path else sites[:1]
            if not (sites and self._extend(path, links, sites, barred)):
                return None
            if changes_rate:
                changed_at[path[-1]] = step
            visits.append((step, len(links)))
        arrives = not targets or self._extend(path, links, targets, barred)
        return (path, links, visits) if arrives else None

    def _extend(
        self, path: list[str], links: list[str], destinations: list[str], barred: Barred
    ) -> bool:
        """Goes on to the nearest destination, by latencies with random noise on them."""
        closed = barred.nodes.union(path[:-1] if "simple" in self._sketch.features else ())

        def length(tail: str, head: str, parallel: dict[str, Document]) -> float | None:
            fastest: float = min(link["latency"] for link in parallel.values())
            if head in closed or barred.links.issuperset(parallel):
                return None
            return (0.1 + fastest) * self._rng.uniform(1, 2)

        distances, ways = nx.single_source_dijkstra(self._graph, path[-1], weight=length)
        reached = [node for node in destinations if node in distances]
        if not reached:
            return False
        for node in ways[min(reached, key=distances.get)][1:]:
            parallel = [link for link in self._graph[path[-1]][node] if link not in barred.links]
            links.append(self._rng.choice(parallel))
            path.append(node)
        return True

    def _route(self, demand: Document, walk: Walk, share: float, barred: Barred) -> Document:
        path, links, visits = walk
        functions: list[Document] = []
        rate = (demand["bandwidth_mbps"] + demand.get("return_mbps", 0)) * share
        tenant = demand.get("labels", {}).get("tenant")
        for step, hop in visits:
            vnf, taken = demand["chain"][step], set(barred.instances)
            taken |= {name for name, other in self._tenants.items() if tenant not in (None, other)}
            shared = demand.get("balance_instances") and self._rng.random() < 0.5
            for part in (0.25, 0.75) if shared else (1.0,):
                instance = self._instance_with_room(vnf, path[hop], rate * part, taken)
                self._loads[instance] += rate * part
                self._tenants |= {instance: tenant} if tenant else {}
                taken.add(instance)
                functions.append({"step": step, "instance": instance, "hop": hop, "share": part})
            rate *= self._vnfs[vnf].get("rate_factor", 1)
        route = {"demand": demand["id"], "share": share, "path": path, "links": links}
        return route | {"functions": functions}

    def _instance_with_room(self, vnf: str, node: str, rate: float, taken: set[str]) -> str:
        for instance in self.instances:
            if (instance["vnf"], instance["node"]) == (vnf, node) and instance["id"] not in taken:
                latency = templates_of(self._vnfs[vnf])[instance["flavor"]].get("latency", {})
                if self._loads[instance["id"]] + rate <= latency.get("max_load_mbps", math.inf):
                    return str(instance["id"])
        return str(self.start(vnf, node)["id"])
