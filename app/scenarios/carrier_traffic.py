"""Carrier requests of any size, which always have a plan.

Latency bounds and capacities are drawn around one simple plan: each demand takes the fastest
route through one site, which runs its whole chain.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from app.scenarios.carrier_map import CarrierMap, Floats, Indices, random_map
from app.scenarios.latency import Regime, latency_profile
from app.schema.request import Protection, Request


class _Vnf(NamedTuple):
    id: str
    cores: int
    rate_factor: float
    max_load_mbps: float


_VNFS = (
    _Vnf("firewall", 4, 0.9, 900),
    _Vnf("proxy", 4, 0.8, 900),
    _Vnf("nat", 1, 1, 900),
    _Vnf("ids", 8, 1, 600),
    _Vnf("tunnel", 2, 1.1, 1200),
)
_VNF_LATENCY_MS = 0.5
_PEAK_RATE_FACTOR = math.prod(max(1, vnf.rate_factor) for vnf in _VNFS)
_CORES_PER_MBPS = 0.032  # over all sites: a little more than twice what a good plan needs
_CAPACITY_STEP_MBPS = 1000
_BACKUP_DETOUR_MS = 15


@dataclass(frozen=True)
class _Traffic:
    """One entry per demand."""

    sources: Indices
    targets: Indices
    rates_mbps: Floats
    chains: list[list[_Vnf]]
    via: Indices  # its site in the simple plan


def carrier(
    nodes: int = 100,
    demands: int = 300,
    seed: int = 0,
    *,
    regime: Regime = "fastpath",
    minimize: Sequence[str] = ("cpu",),
    protect: Protection | None = None,
) -> Request:
    """Random demands with chains of two to four VNFs, on a random map that can carry them.

    With `protect`, each access router has two uplinks or more, and capacities and latency bounds
    are widened for backups. No plan with backups is drawn, so one is likely but not certain.
    """
    if nodes < 2 or demands < 1 or seed < 0:
        raise ValueError("a carrier network needs 2 nodes or more, a demand, and a seed from 0")
    rng = np.random.default_rng(seed)
    network = random_map(nodes, rng, least_uplinks=2 if protect else 1)
    traffic = _random_traffic(network, demands, rng)
    request = Request.model_validate(
        {
            "name": f"carrier-{nodes}-{demands}-{regime}-{seed}",
            "topology": {"nodes": _nodes(network, traffic), "links": _links(network, traffic)},
            "vnfs": [
                {
                    "id": vnf.id,
                    "resources": {"cpu": vnf.cores},
                    "rate_factor": vnf.rate_factor,
                    "latency": latency_profile(regime, _VNF_LATENCY_MS, vnf.max_load_mbps),
                }
                for vnf in _VNFS
            ],
            "demands": _demands(network, traffic, rng),
            "objective": {"minimize": list(minimize)},
        }
    )
    if protect:
        _add_backups(request, protect)
    return request


def _add_backups(request: Request, protect: Protection) -> None:
    assert request.topology is not None
    for node in request.topology.nodes:
        if node.resources:
            node.resources = {name: 2 * amount for name, amount in node.resources.items()}
    for link in request.topology.links:
        link.capacity_mbps *= 2
    for demand in request.demands:
        demand.protect = protect
        demand.max_latency_ms = round(1.5 * (demand.max_latency_ms or 0) + _BACKUP_DETOUR_MS, 1)


def _random_traffic(network: CarrierMap, count: int, rng: np.random.Generator) -> _Traffic:
    nodes = len(network.positions)
    sources = rng.integers(nodes, size=count)
    targets = (sources + rng.integers(1, nodes, size=count)) % nodes
    rates = rng.lognormal(math.log(20), 1, size=count).clip(0.5, 300).round(1)
    orders = rng.random((count, len(_VNFS))).argsort(axis=1).tolist()
    lengths = rng.integers(2, 5, size=count).tolist()
    chains = [
        [_VNFS[vnf] for vnf in order[:length]]
        for order, length in zip(orders, lengths, strict=True)
    ]
    latency, _ = network.trees
    via = latency.argmin(axis=0)[np.where(rng.random(count) < 0.5, sources, targets)]
    return _Traffic(sources, targets, rates, chains, via)


def _demands(
    network: CarrierMap, traffic: _Traffic, rng: np.random.Generator
) -> list[dict[str, Any]]:
    latency, _ = network.trees
    links_ms = latency[traffic.via, traffic.sources] + latency[traffic.via, traffic.targets]
    allowances_ms = links_ms * rng.uniform(1, 1.5, size=len(links_ms)) + 2
    return [
        {
            "id": f"d{demand}",
            "source": f"n{traffic.sources[demand]}",
            "target": f"n{traffic.targets[demand]}",
            "bandwidth_mbps": float(traffic.rates_mbps[demand]),
            "chain": [vnf.id for vnf in chain],
            "max_latency_ms": round(float(allowances_ms[demand]) + _VNF_LATENCY_MS * len(chain), 1),
        }
        for demand, chain in enumerate(traffic.chains)
    ]


def _nodes(network: CarrierMap, traffic: _Traffic) -> list[dict[str, Any]]:
    nodes: list[dict[str, Any]] = [
        {
            "id": f"n{node}",
            "labels": {"zone": network.zone(node)},
            "position": {"lat": lat, "lon": lon},
        }
        for node, (lat, lon) in enumerate(network.positions.tolist())
    ]
    usual_cores = math.ceil(_CORES_PER_MBPS * traffic.rates_mbps.sum() / network.sites)
    for site, cores in enumerate(_cores_needed(network, traffic)):
        nodes[site]["resources"] = {"cpu": max(usual_cores, cores, 16)}
    return nodes


def _cores_needed(network: CarrierMap, traffic: _Traffic) -> list[int]:
    """Per site, when the simple plan fills one instance of a type before it starts the next."""
    cores = [0] * network.sites
    room_mbps: dict[tuple[int, str], float] = {}
    for site, rate, chain in zip(
        traffic.via.tolist(), traffic.rates_mbps.tolist(), traffic.chains, strict=True
    ):
        load = rate
        for vnf in chain:
            if room_mbps.get((site, vnf.id), 0) < load:
                room_mbps[site, vnf.id] = vnf.max_load_mbps
                cores[site] += vnf.cores
            room_mbps[site, vnf.id] -= load
            load *= vnf.rate_factor
    return cores


def _links(network: CarrierMap, traffic: _Traffic) -> list[dict[str, Any]]:
    """Capacity follows the traffic per node, and is raised where the simple plan needs more."""
    usual_mbps = 10 * traffic.rates_mbps.sum() / len(network.positions)
    needed_mbps = np.maximum(_loads_mbps(network, traffic), usual_mbps)
    capacities = np.ceil(needed_mbps / _CAPACITY_STEP_MBPS) * _CAPACITY_STEP_MBPS
    return [
        {"source": f"n{low}", "target": f"n{high}", "capacity_mbps": mbps, "latency_ms": latency}
        for (low, high), mbps, latency in zip(
            network.ends.tolist(), capacities.tolist(), network.latencies_ms.tolist(), strict=True
        )
    ]


def _loads_mbps(network: CarrierMap, traffic: _Traffic) -> Floats:
    """Per link, both directions together, in the simple plan with every demand at its peak rate."""
    _, next_hop = network.trees
    nodes = len(network.positions)
    link_keys = network.ends @ (nodes, 1)  # ascending, as the ends are sorted
    loads = np.zeros(len(link_keys))
    here = np.concatenate([traffic.sources, traffic.targets])
    site, rate = np.tile(traffic.via, 2), np.tile(traffic.rates_mbps * _PEAK_RATE_FACTOR, 2)
    while (moving := here != site).any():
        here, site, rate = here[moving], site[moving], rate[moving]
        there = next_hop[site, here]
        keys = np.minimum(here, there) * nodes + np.maximum(here, there)
        np.add.at(loads, np.searchsorted(link_keys, keys), rate)
        here = there.astype(np.int64)
    return loads
