"""Network services as an orchestrator orders them: members that run once, and virtual links."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from app.scenarios.carrier_map import random_map
from app.schema.request import Request

_CORES = (1, 2, 2, 4, 8)
_SPARE_CORES = 1.25  # all sites together have this many times what the members need
_LATENCY_BOUNDS_MS = (4, 8, 15, 30)


def services(count: int = 100, members: int = 5, sites: int = 50, seed: int = 0) -> Request:
    """Each service is a ring of members. Cheap sites fill up, so prices pull services apart."""
    rng = np.random.default_rng(seed)
    network = random_map(5 * sites, rng)
    names = [[f"s{service}-m{member}" for member in range(members)] for service in range(count)]
    cores = {name: int(rng.choice(_CORES)) for service in names for name in service}
    room = max(members * max(_CORES), math.ceil(_SPARE_CORES * sum(cores.values()) / sites))
    nodes = [
        {
            "id": f"site{site}",
            "resources": {"cpu": room},
            "position": {"lat": lat, "lon": lon},
            "cost": {"per_instance": _prices(cores, rng)},
        }
        for site, (lat, lon) in enumerate(network.positions[:sites].tolist())
    ]
    links = [
        {"source": f"site{low}", "target": f"site{high}", "capacity_mbps": 10_000}
        | {"latency_ms": ms, "jitter_ms": round(ms / 10, 2), "cost_per_route": round(1 + ms / 2, 1)}
        for (low, high), ms in zip(
            network.ends.tolist(), network.latencies_ms.tolist(), strict=True
        )
        if high < sites
    ]
    pairs = [pair for service in names for pair in pairwise([*service, service[0]])]
    return Request.model_validate(
        {
            "name": f"services-{count}-{members}-{sites}-{seed}",
            "topology": {"nodes": nodes, "links": links},
            "vnfs": [
                {"id": n, "resources": {"cpu": c}, "max_instances": 1} for n, c in cores.items()
            ],
            "demands": [_virtual_link(f"vl{n}", pair, rng) for n, pair in enumerate(pairs)],
            "rules": [{"type": "spread", "vnf": name, "min": 1} for name in cores],
            "objective": {"minimize": ["cost"]},
        }
    )


def _prices(cores: dict[str, int], rng: np.random.Generator) -> dict[str, float]:
    """A site has its own price for a core, from which each member's differs a little."""
    per_core = rng.uniform(4, 10)
    return {name: round(n * per_core * rng.uniform(0.8, 1.2), 1) for name, n in cores.items()}


def _virtual_link(name: str, members: tuple[str, str], rng: np.random.Generator) -> dict[str, Any]:
    bound = float(rng.choice(_LATENCY_BOUNDS_MS))
    return {
        "id": name,
        "chain": list(members),
        "bandwidth_mbps": round(rng.uniform(10, 200)),
        "max_latency_ms": bound,
        "max_jitter_ms": bound / 12,
        "max_hops": int(rng.integers(1, 4)),
    }
