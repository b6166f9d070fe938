"""A line of three nodes, a - pop - b, whose figures can be checked by hand."""

from app.schema.validation import parse_plan, parse_request

FASTPATH = {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 500}


def line_request(pop=None, link=None, vnf=None, demand=None, **fields):
    """Each argument adds fields to the one thing of its kind; `link` is the second link."""
    nodes = [{"id": "a"}, {"id": "pop", "resources": {"cpu": 4}} | (pop or {}), {"id": "b"}]
    links = [
        {"source": "a", "target": "pop", "capacity_mbps": 1000, "latency_ms": 1},
        {"source": "pop", "target": "b", "capacity_mbps": 500, "latency_ms": 3} | (link or {}),
    ]
    firewall = {"id": "fw", "resources": {"cpu": 1}, "rate_factor": 0.9, "latency": FASTPATH}
    traffic = {"id": "d", "source": "a", "target": "b", "bandwidth_mbps": 100, "chain": ["fw"]}
    document = {
        "topology": {"nodes": nodes, "links": links},
        "vnfs": [firewall | (vnf or {})],
        "demands": [traffic | (demand or {})],
    }
    return parse_request(document | fields)


def line_plan(route=None, instances=("i",)):
    passage = {"step": 0, "instance": "i", "hop": 1}
    return parse_plan(
        {
            "instances": [{"id": name, "vnf": "fw", "node": "pop"} for name in instances],
            "routes": [
                {"demand": "d", "path": ["a", "pop", "b"], "functions": [passage]} | (route or {})
            ],
        }
    )
