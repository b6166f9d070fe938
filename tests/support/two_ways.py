"""A network small enough to solve by hand, with links of 100 Mbit/s and sites of 4 cores.

      rack                     `near` and `rack` are in the zone east, `far` in west
       | 0.5 ms
a --- near --- b               1 ms each
a ---- far --- b               3 ms each
"""

from app.schema.validation import parse_request

ZONES = {"near": "east", "rack": "east", "far": "west"}
LINKS = [
    ("a", "near", 1),
    ("near", "b", 1),
    ("near", "rack", 0.5),
    ("a", "far", 3),
    ("far", "b", 3),
]


def demand(name="d1", bandwidth=40, chain=("fw", "dpi"), **fields):
    ends = {"source": "a", "target": "b"}
    return {"id": name, **ends, "bandwidth_mbps": bandwidth, "chain": list(chain), **fields}


def fastpath(max_load, latency=0):
    return {"model": "fastpath", "latency_ms": latency, "max_load_mbps": max_load}


def standard(ms_per_mbps):
    return {"model": "standard", "points": [[0, 0], [100, 100 * ms_per_mbps]]}


def two_ways(*minimize, demands=None, sites=None, vnfs=None, limits=None, **fields):
    """`sites` and `vnfs` hold further fields by id. Each of fw, dpi and nat takes one core."""
    nodes = [
        {"id": name, "resources": {"cpu": 4}, "labels": {"zone": zone}}
        | (sites or {}).get(name, {})
        for name, zone in ZONES.items()
    ]
    links = [
        {"source": source, "target": target, "capacity_mbps": 100, "latency_ms": latency}
        for source, target, latency in LINKS
    ]
    catalogue = [
        {"id": name, "resources": {"cpu": 1}} | (vnfs or {}).get(name, {})
        for name in ("fw", "dpi", "nat")
    ]
    return parse_request(
        {
            "topology": {"nodes": [{"id": "a"}, {"id": "b"}, *nodes], "links": links},
            "vnfs": catalogue,
            "demands": demands or [demand()],
            "objective": {"minimize": list(minimize), "limits": limits or {}},
            **fields,
        }
    )
