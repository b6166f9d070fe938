"""Small requests from a list of links, for cases that are worked out by hand."""

import pytest

from app.schema.validation import parse_request
from app.solver.solve import solve
from tests.support.first_plan import AMPLE_S, solve_until

METHODS = ["auto", "search", "exact", "staged"]


def mesh(links, hosts="", demand=None, nodes=None, **fields):
    """`links` maps two letters to a link's fields, or to its latency. `d` leads from s to t."""
    names = sorted({name for pair in links for name in pair})
    return {
        "topology": {
            "nodes": [
                {"id": name, "resources": {"cpu": 8} if name in hosts else {}}
                | (nodes or {}).get(name, {})
                for name in names
            ],
            "links": [
                {"id": pair, "source": pair[0], "target": pair[1], "capacity_mbps": 100}
                | (own if isinstance(own, dict) else {"latency_ms": own})
                for pair, own in links.items()
            ],
        },
        "vnfs": [{"id": "fw", "resources": {"cpu": 1}}] if hosts else [],
        "demands": [
            {"id": "d", "source": "s", "target": "t", "bandwidth_mbps": 10}
            | {"chain": ["fw"] if hosts else []}
            | (demand or {})
        ],
        "objective": {"minimize": ["latency"]},
    } | fields


def solved(document, method="auto"):
    """The search alone proves little, so it is stopped once it is as good as the exact model."""
    request = parse_request(document | {"solver": {"method": method, "time_limit_s": AMPLE_S}})
    if method == "search":
        optima = pytest.approx(_values(solved(document, "exact")))
        result = solve_until(request, lambda result: _values(result) == optima)
    else:
        result = solve(request)
    assert not [text for text in result.warnings if "Internal" in text or "ended early" in text]
    return result


def _values(result):
    return [each.value for each in (result.admission, *result.objectives) if each]


def paths(routes):
    return ["".join(route.path) for route in routes]
