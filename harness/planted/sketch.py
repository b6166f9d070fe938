"""A random network and VNF catalogue, with no limit set yet."""

import random
from typing import Any

from app.schema.base import MAX_NUMBER

Document = dict[str, Any]

FEATURES = (
    *("standard", "flavors", "rate_factors", "prices", "routing_load", "odd_links", "simple"),
    *("hard_latency", "soft_latency", "order", "balance", "split", "optional", "current"),
    *("affinity", "anti_affinity", "spread", "require", "only_on", "never_on", "isolation"),
    *("one_rate_change", "max_instances", "limits", "slack"),
)
# Every fourth request has none of these.
ROUTE_FEATURES = ("open_ends", "jitter", "hops", "site_prices", "protect", "availability", "risks")
# Only odd seeds have these: one alone, or several.
LOAD_FEATURES = (
    *("replies", "cables", "periods", "shared", "traffic_factor", "within", "avoid", "tenants"),
)
_FEATURE_ODDS = (0.2, 0.4, 0.6)
_ZONES = 4


class Sketch:
    """The parts of a request that come before its plan. Each feature is on or off throughout."""

    def __init__(self, seed: int, nodes: range) -> None:
        self.rng = rng = random.Random(seed)
        odds = rng.choice(_FEATURE_ODDS)
        self.features = {name for name in FEATURES if rng.random() < odds}
        self.features |= {name for name in ROUTE_FEATURES if seed % 4 and rng.random() < 0.45}
        self.features |= {"hard_latency"} if rng.random() < 0.6 else set()
        if seed % 2:
            odds = rng.choice([0, 0.4, 0.4, 0.8])
            self.features |= {rng.choice(LOAD_FEATURES)}
            self.features |= {name for name in LOAD_FEATURES if rng.random() < odds}
            self.features |= {"protect"} if "shared" in self.features else set()
        count = rng.choice([1, 2, 3, 4, 8]) if "periods" in self.features else 0
        self.periods = [f"p{index}" for index in range(count)]
        self.digits = rng.choice([0, 1, 2, 2, 3, 6])
        self.nodes = [self._node(index) for index in range(rng.choice(nodes))]
        self.hosts = rng.sample(self.nodes, rng.randint(3, max(3, len(self.nodes) // 2)))
        for host in self.hosts:
            self._equip(host)
        self.reverses: dict[str, str] = {}
        self.links = self._links()
        self.vnfs = [self._vnf(index) for index in range(rng.randint(2, 5))]
        for part in (*self.nodes, *self.links, *self.vnfs):
            if self.sometimes("availability", 0.7):
                part["availability"] = 1 - 10 ** rng.uniform(-5, -2)
        for part in (*self.nodes, *self.links):
            if self.sometimes("risks", 0.2):
                part["risks"] = [f"risk{n}" for n in rng.sample(range(6), rng.randint(1, 2))]

    def sometimes(self, feature: str, odds: float) -> bool:
        return feature in self.features and self.rng.random() < odds

    def number(self, low: float, high: float) -> float:
        """A number with this request's count of decimals."""
        return max(low, round(self.rng.uniform(low, high), self.digits))

    def with_reverses(self, names: set[str]) -> set[str]:
        """Adds the other link of each cable."""
        return names | {self.reverses[name] for name in names if name in self.reverses}

    def _node(self, index: int) -> Document:
        labelled = index < 2 or self.rng.random() < 0.85
        labels = {"zone": f"z{self.rng.randrange(_ZONES)}"} if labelled else {}
        return {"id": f"n{index}", "labels": labels}

    def _equip(self, host: Document) -> None:
        host["resources"] = {"cpu": MAX_NUMBER, "ram": MAX_NUMBER}
        if self.sometimes("prices", 0.8):
            host["cost"] = {"active": self.number(0, 30), "per_unit": {"cpu": self.number(0, 3)}}
        if self.sometimes("site_prices", 0.8):
            host.setdefault("cost", {})["per_instance"] = {
                f"v{n}": self.number(0, 20) for n in (0, 1)
            }
        if self.sometimes("routing_load", 0.5):
            host["routing_load"] = {"cpu": self.number(1, 9) / 1000}

    def _links(self) -> list[Document]:
        """A random tree, which connects all nodes, and further links at random."""
        rng, count = self.rng, len(self.nodes)
        pairs = [(rng.randrange(index), index) for index in range(1, count)]
        meshed = count * bool(self.features & {"protect", "availability"}) // 2
        for _ in range(meshed + rng.randint(count // 4, count)):
            first, second = sorted(rng.sample(range(count), 2))
            if (first, second) not in pairs or "odd_links" in self.features:
                pairs.append((first, second))
        links = [self._link(f"l{n}", *pair, n >= count) for n, pair in enumerate(pairs)]
        for link, (source, target) in zip(links.copy(), pairs, strict=True):
            if self.sometimes("cables", 0.5):
                other = self._link(f"{link['id']}r", target, source, False)
                link["directed"] = other["directed"] = True
                self.reverses |= {link["id"]: other["id"], other["id"]: link["id"]}
                for stating in rng.sample([link, other], rng.randint(1, 2)):
                    stating["reverse"] = self.reverses[stating["id"]]
                links.insert(rng.randint(0, len(links)), other)
        return links

    def _link(self, name: str, source: int, target: int, may_be_one_way: bool) -> Document:
        link: Document = {"id": name, "source": f"n{source}", "target": f"n{target}"}
        link["capacity_mbps"] = MAX_NUMBER
        link["latency_ms"] = 0 if self.sometimes("odd_links", 0.1) else self.number(0.5, 6)
        link["directed"] = may_be_one_way and self.sometimes("odd_links", 0.3)
        if self.sometimes("odd_links", 0.2):
            link["reserved_mbps"] = self.number(1, 80)
        if self.sometimes("prices", 0.8):
            link["cost_per_mbps"] = self.number(0, 6) / 100
        if self.sometimes("site_prices", 0.7):
            link["cost_per_route"] = self.number(0, 5)
        if self.sometimes("jitter", 0.8):
            link["jitter_ms"] = self.number(0, 3)
        return link

    def _vnf(self, index: int) -> Document:
        vnf: Document = {"id": f"v{index}"}
        if self.sometimes("rate_factors", 0.7) or self.sometimes("one_rate_change", 0.5):
            vnf["rate_factor"] = round(self.rng.uniform(0.4, 1.8), 2)
        if not self.sometimes("flavors", 0.6):
            return vnf | self._template(1)
        sizes = range(1, self.rng.randint(2, 3) + 1)
        return vnf | {"flavors": [{"id": f"f{size}"} | self._template(size) for size in sizes]}

    def _template(self, size: int) -> Document:
        """Its `max_load_mbps` is the load at which a plan stops adding demands to an instance."""
        cores = size * self.rng.choice([1, 2, 3, self.number(0.5, 4)])
        template: Document = {"resources": {"cpu": cores, "ram": size * self.number(1, 8)}}
        if self.sometimes("prices", 0.8):
            template["deployment_cost"] = size * self.number(1, 25)
        load, delay = size * self.number(150, 500), self.number(0.5, 3)
        if self.sometimes("standard", 0.7):
            idle = self.rng.choice([0, delay / 2])
            points = [[0, idle], [load / 2, delay], [load * 0.8, 2 * delay], [load, 4 * delay]]
            points = points[self.rng.randrange(2) :]
            template["latency"] = {"model": "standard", "points": points, "max_load_mbps": load}
        elif self.rng.random() < 0.9:
            template["latency"] = {"model": "fastpath", "latency_ms": delay, "max_load_mbps": load}
        return template


def templates_of(vnf: Document) -> dict[str | None, Document]:
    """A VNF's VM templates by flavor, which is None for a VNF without flavors."""
    return {flavor["id"]: flavor for flavor in vnf.get("flavors", [])} or {None: vnf}
