"""The request that a new user tries first."""

from app.scenarios.latency import latency_profile
from app.schema.request import Request


def two_sites() -> Request:
    """An office that reaches a cloud through two hosting sites, small enough to check by hand.

    The least utilization, 0.3, needs one demand through each site and so two firewalls.
    """
    sites = {"north": 2, "south": 4}
    return Request.model_validate(
        {
            "name": "two sites",
            "topology": {
                "nodes": [
                    {"id": "office"},
                    *({"id": site, "resources": {"cpu": 4, "ram": 64}} for site in sites),
                    {"id": "cloud"},
                ],
                "links": [
                    {"source": end, "target": site, "capacity_mbps": 1000, "latency_ms": latency}
                    for site, latency in sites.items()
                    for end in ("office", "cloud")
                ],
            },
            "vnfs": [
                {
                    "id": "firewall",
                    "resources": {"cpu": 1, "ram": 16},
                    "rate_factor": 0.9,
                    "latency": latency_profile("fastpath", latency_ms=1, load_mbps=500),
                },
                {
                    "id": "dpi",
                    "resources": {"cpu": 2, "ram": 16},
                    "latency": latency_profile("fastpath", latency_ms=2, load_mbps=400),
                },
            ],
            "demands": [
                _demand("web", 300, ["firewall", "dpi"], max_latency_ms=15),
                _demand("voice", 100, ["firewall"], max_latency_ms=6),
            ],
        }
    )


def _demand(name: str, mbps: float, chain: list[str], max_latency_ms: float) -> dict[str, object]:
    return {
        "id": name,
        "source": "office",
        "target": "cloud",
        "bandwidth_mbps": mbps,
        "chain": chain,
        "max_latency_ms": max_latency_ms,
    }
