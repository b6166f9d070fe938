"""Gives a carrier request each refinement in turn, and times the first complete plan."""

import copy
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from app.schema.validation import parse_request
from benchmarks.command import (
    Document,
    add_carrier_option,
    as_document,
    carrier_request,
    new_parser,
    publish,
    seconds,
    table,
)
from benchmarks.measure import Measurement, faults_of, measure

# Changes a request in place, and says what it did.
Refinement = Callable[[Document], str]

_ELEPHANTS = 5


def _sites(request: Document) -> list[Document]:
    return [node for node in request["topology"]["nodes"] if node.get("resources")]


def label_sites(request: Document) -> None:
    for number, site in enumerate(_sites(request)):
        site.setdefault("labels", {}).update(
            zone=f"zone-{number % 4}",
            hardware="plain" if number % 4 == 3 else "accelerated",
        )


def _rule(description: str, request: Document, **rule: Any) -> str:
    request.setdefault("rules", []).append(rule)
    return description


def _on_sites(description: str, every: int, request: Document, **rule: Any) -> str:
    nodes = [site["id"] for site in _sites(request)[every - 1 :: every]]
    return _rule(description.format(len(nodes)), request, nodes=nodes, **rule)


def _spread(request: Document) -> str:
    places = len(_sites(request)) // 2
    return _rule(f"firewall on {places} sites", request, type="spread", vnf="firewall", min=places)


def _isolate(request: Document) -> str:
    tenants = [demand["id"] for demand in request["demands"][::10]]
    groups = [tenants[first : first + 4] for first in range(0, len(tenants) - 3, 4)]
    request.setdefault("rules", []).extend({"type": "isolation", "demands": ids} for ids in groups)
    return f"{len(groups)} groups of 4 demands"


def _partial_order(request: Document) -> str:
    demands = [demand for demand in request["demands"][::2] if len(demand["chain"]) > 2]
    for demand in demands:
        first, *others = demand["chain"]
        demand["order"] = [[first, other] for other in others]
    return f"{len(demands)} demands fix only their first VNF"


def _free_order(request: Document) -> str:
    demands = request["demands"][1::4]
    for demand in demands:
        demand["order"] = []
    return f"{len(demands)} demands"


def _flavors(request: Document) -> str:
    for vnf in request["vnfs"]:
        cores, latency = vnf.pop("resources")["cpu"], vnf.pop("latency")
        vnf["flavors"] = [
            {
                "id": name,
                "resources": {"cpu": cores * size},
                "latency": {**latency, "max_load_mbps": latency["max_load_mbps"] * throughput},
            }
            for name, size, throughput in (("small", 0.5, 0.4), ("medium", 1, 1), ("large", 2, 2.2))
        ]
    return "three sizes of every type"


def _routing_load(request: Document) -> str:
    for site in _sites(request):
        site["routing_load"] = {"cpu": 0.0005}
    return "every site spends a core on each 2 Gbit/s"


def _split(field: str, value: object, vnf: str, mbps: float, request: Document) -> str:
    """The largest tenth may split. A few new demands between the best-connected sites must."""
    demands = sorted(request["demands"], key=lambda demand: -demand["bandwidth_mbps"])
    largest = demands[: len(demands) // 10]
    for demand in largest:
        demand[field] = value
    links = request["topology"]["links"]
    degrees = Counter(link[end] for link in links for end in ("source", "target"))
    hubs = sorted((site["id"] for site in _sites(request)), key=lambda site: -degrees[site])
    pairs = list(zip(hubs[::2], hubs[1::2], strict=False))[:_ELEPHANTS]
    request["demands"] += [
        {"id": f"{field}-{source}", "source": source, "target": target, "bandwidth_mbps": mbps}
        | {"chain": [vnf], field: value}
        for source, target in pairs
    ]
    return f"{len(largest)} demands may, and {len(pairs)} new ones of {mbps:g} Mbit/s must"


REFINEMENTS: dict[str, Refinement] = {
    "none": lambda _: "the request as it is",
    "affinity": partial(_rule, "nat with tunnel", type="affinity", vnfs=["nat", "tunnel"]),
    "affinity-by-label": partial(
        _rule, "firewall with ids, by zone", type="affinity", vnfs=["firewall", "ids"], scope="zone"
    ),
    "anti-affinity": partial(
        _rule, "proxy apart from ids", type="anti_affinity", vnfs=["proxy", "ids"]
    ),
    "spread": _spread,
    "spread-by-label": partial(
        _rule, "tunnel in all 4 zones", type="spread", vnf="tunnel", min=4, scope="zone"
    ),
    "require": partial(_on_sites, "ids on {} sites", 8, type="require", vnf="ids"),
    "require-count": partial(
        _on_sites, "proxy on exactly 2 of {} sites", 6, type="require", vnf="proxy", count=2
    ),
    "only-on": partial(
        _rule,
        "tunnel on three sites in four, by label",
        type="only_on",
        vnf="tunnel",
        nodes={"labels": {"hardware": "accelerated"}},
    ),
    "never-on": partial(_on_sites, "nat off {} sites", 5, type="never_on", vnf="nat"),
    "isolation": _isolate,
    "partial-order": _partial_order,
    "free-order": _free_order,
    "flavors": _flavors,
    "routing-load": _routing_load,
    "balance-instances": partial(_split, "balance_instances", True, "ids", 700),
    "several-paths": partial(_split, "max_paths", 3, "nat", 1200),
}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=5)
    add_carrier_option(parser)
    parser.add_argument("--only", nargs="+", choices=REFINEMENTS, metavar="NAME", help="these rows")
    options = parser.parse_args(arguments)
    base = as_document(carrier_request(options))
    label_sites(base)
    solves, rows = [], []
    for name in options.only or REFINEMENTS:
        request = copy.deepcopy(base)
        description = REFINEMENTS[name](request)
        solves.append(measure(name, parse_request(request)))
        rows.append([name, description, *_figures(solves[-1])])
    header = ["refinement", "given to", "status", "first plan", "value", "bound"]
    return publish([table(header, rows)], options.markdown, faults_of(solves))


def _figures(solve: Measurement) -> list[object]:
    if not solve.outcomes:
        return [solve.status, None, None, None]
    first = solve.outcomes[0]
    return [solve.status, seconds(solve.first_plan_s), first.value, first.bound]


if __name__ == "__main__":
    sys.exit(main())
