"""A request that uses every field, and ways to break it."""

import pytest

from app.schema.validation import InvalidInput, parse_request

REMOVE = ...  # the value is left out


def full_request():
    curve = {"model": "standard", "points": [[0, 0], [500, 1], [750, 2]]}
    return {
        "name": "every field",
        "topology": {
            "nodes": [
                {"id": "edge", "labels": {"zone": "west"}, "position": {"lat": 1, "lon": 2}},
                {
                    "id": "paris",
                    "resources": {"cpu": 8, "ram": 64},
                    "labels": {"zone": "west"},
                    "cost": {"active": 1, "per_unit": {"cpu": 2}},
                    "max_instances": {"firewall": 2},
                    "routing_load": {"cpu": 0.001},
                },
                {"id": "berlin", "resources": {"cpu": 8}, "labels": {"zone": "east"}},
            ],
            "links": [
                {"source": "edge", "target": "paris", "capacity_mbps": 1000, "reserved_mbps": 10},
                {"source": "paris", "target": "berlin", "capacity_mbps": 1000, "id": "backbone"},
            ],
        },
        "vnfs": [
            {"id": "firewall", "resources": {"cpu": 1}, "latency": curve},
            {"id": "dpi", "flavors": [{"id": "small", "resources": {"cpu": 2}}, {"id": "large"}]},
            {"id": "nat", "max_instances": 3},
        ],
        "demands": [
            {
                "id": "web",
                "source": "edge",
                "target": "berlin",
                "bandwidth_mbps": 100,
                "chain": ["firewall", "dpi", "nat"],
                "order": [["firewall", "dpi"]],
                "max_latency_ms": 20,
                "latency_penalty_per_ms": 1,
            },
            {"id": "voice", "source": "edge", "target": "edge", "bandwidth_mbps": 1},
        ],
        "rules": [
            {"type": "affinity", "vnfs": ["firewall", "dpi"], "scope": "zone"},
            {"type": "spread", "vnf": "nat", "min": 2},
            {"type": "require", "vnf": "nat", "nodes": ["paris", "berlin"], "count": 2},
            {"type": "only_on", "vnf": "dpi", "nodes": {"labels": {"zone": "west"}}},
            {"type": "isolation", "demands": ["web", "voice"]},
        ],
        "current": {
            "instances": [
                {"id": "old-1", "vnf": "nat", "node": "paris"},
                {"id": "old-2", "vnf": "nat", "node": "berlin"},
            ],
            "routes": [
                {
                    "demand": "web",
                    "path": ["edge", "paris"],
                    "links": ["edge~paris"],
                    "functions": [{"step": 2, "instance": "old-1", "hop": 1}],
                },
                {"demand": "voice", "path": ["edge"]},
            ],
        },
        "objective": {
            "minimize": ["changes", "cpu"],
            "slack": {"changes": 1},
            "limits": {"hops": 9},
        },
        "solver": {"time_limit_s": 5},
    }


def flowing_request():
    """The full request with replies, periods, a cable, a region and tenants."""
    request = full_request() | {"periods": ["day", "night"], "traffic_factor": 2}
    one_way = {"capacity_mbps": 100, "directed": True}
    request["topology"]["links"] += [
        {"source": "edge", "target": "berlin", "reverse": "back", "risks": ["duct"], **one_way},
        {"source": "berlin", "target": "edge", "id": "back", **one_way},
        {"source": "berlin", "target": "edge", "id": "spare", **one_way},
    ]
    request["demands"][0] |= {
        "return_mbps": 50,
        "profile": [1, 0.5],
        "within": ["paris", "berlin"],
        "avoid": {"nodes": ["edge"], "links": ["edge~berlin"], "risks": ["duct"]},
        "labels": {"tenant": "red"},
    }
    request["rules"].append({"type": "isolation", "scope": "tenant"})
    request["current"]["routes"][0]["locked"] = True
    request["current"]["backups"] = [{"demand": "web", "path": ["edge", "berlin"]}]
    return request | {"backup_capacity": "shared"}


def changed(changes, make=full_request):
    """The request, with the value at each JSON pointer replaced."""
    document = make()
    for pointer, value in changes.items():
        *parents, last = [int(key) if key.isdigit() else key for key in pointer.split("/")[1:]]
        place = document
        for key in parents:
            place = place[key]
        if value is REMOVE:
            del place[last]
        else:
            place[last] = value
    return document


def faults_of(document, *arguments, parse=parse_request):
    with pytest.raises(InvalidInput) as refusal:
        parse(document, *arguments)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}
