"""The three-tier case study of Gao, Addis, Bouet and Secci (2018), section IV-A.

The wiring of the pods, the rate factors and the latency profiles are reconstructed:
see docs/studies.md.
"""

import random
from itertools import permutations, product
from typing import Any, Literal, get_args

from app.scenarios.latency import Regime, latency_profile
from app.schema.request import Request

Case = Literal["internet", "vpn"]
CASES: tuple[Case, ...] = get_args(Case)

_PODS = 3
_EDGES = [f"edge{number}" for number in range(2 * _PODS)]
_AGGREGATORS = [f"agg{number}" for number in range(2 * _PODS)]
_CORES = [f"core{number}" for number in range(_PODS)]
_TIERS = (
    ("edge", _EDGES, {"cpu": 3, "ram": 40}),
    ("aggregation", _AGGREGATORS, {"cpu": 5, "ram": 80}),
    ("core", _CORES, {"cpu": 10, "ram": 160}),
)
_RATE_FACTORS = {"firewall": 0.9, "dpi": 1, "tunnel": 1.1}
_BANDWIDTH_MBPS = {"internet": (100, 140), "vpn": (130, 170)}


def paper_case(
    case: Case = "internet",
    regime: Regime = "fastpath",
    latency_ms: float = 15,
    seed: int = 0,
    *,
    two_way: bool = False,
) -> Request:
    """One of the paper's cases. The seed draws the bandwidths, whatever the regime and bound.

    With `two_way`, the paper's two demands between a pair of nodes are one with replies.
    """
    if case not in CASES:
        raise ValueError(f"the case is {' or '.join(CASES)}, not {case!r}")
    demands = _demands(case, random.Random(seed))
    return Request.model_validate(
        {
            "name": f"{case}-{regime}-L{latency_ms:g}-{seed}" + "-two-way" * two_way,
            "topology": {"nodes": _nodes(), "links": _links()},
            "vnfs": _vnfs(regime),
            "demands": _with_replies(demands) if two_way else demands,
            "max_latency_ms": latency_ms,
            "routing": "simple",
            "rules": [{"type": "one_rate_change_per_node"}],
            "objective": {"minimize": ["max_link_utilization", "cpu"]},
        }
    )


def _nodes() -> list[dict[str, Any]]:
    return [
        {"id": node, "labels": {"tier": tier}, "resources": resources}
        for tier, nodes, resources in _TIERS
        for node in nodes
    ]


def _links() -> list[dict[str, Any]]:
    links = []
    for pod in range(_PODS):
        edges, aggregators = (tier[2 * pod : 2 * pod + 2] for tier in (_EDGES, _AGGREGATORS))
        cores = (_CORES[pod], _CORES[(pod + 1) % _PODS])
        links += [(*ends, 1000, 1) for ends in product(edges, aggregators)]
        links += [(*ends, 500, 3) for ends in product(aggregators, cores)]
        links.append((*cores, 1000, 5))
    return [
        {"source": source, "target": target, "capacity_mbps": capacity, "latency_ms": latency}
        for source, target, capacity, latency in links
    ]


def _vnfs(regime: Regime) -> list[dict[str, Any]]:
    return [
        {
            "id": vnf,
            "resources": {"cpu": 1, "ram": 16},
            "rate_factor": rate_factor,
            "latency": latency_profile(regime, latency_ms=1, load_mbps=500),
        }
        for vnf, rate_factor in _RATE_FACTORS.items()
    ]


def _demands(case: Case, rng: random.Random) -> list[dict[str, Any]]:
    if case == "vpn":
        pairs = list(permutations(_EDGES, 2))
    else:
        pairs = [pair for ends in product(_EDGES, _CORES) for pair in permutations(ends, 2)]
    return [
        {
            "id": f"{source}-{target}",
            "source": source,
            "target": target,
            "bandwidth_mbps": rng.randint(*_BANDWIDTH_MBPS[case]),
            "chain": list(_RATE_FACTORS),
        }
        for source, target in pairs
    ]


def _with_replies(demands: list[dict[str, Any]]) -> list[dict[str, Any]]:
    paired: dict[tuple[str, str], dict[str, Any]] = {}
    for demand in demands:
        if there := paired.get((demand["target"], demand["source"])):
            there["return_mbps"] = demand["bandwidth_mbps"]
        else:
            paired[demand["source"], demand["target"]] = demand
    return list(paired.values())
