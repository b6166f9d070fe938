"""Simpler requests that are solved on the way to an answer."""

from collections.abc import Iterable

from app.model.network import Network
from app.schema.base import MAX_NUMBER
from app.schema.plan import Plan
from app.schema.request import Demand, Objective, Request
from app.schema.result import Finding
from app.schema.rules import Isolation, Rule
from app.schema.topology import Topology
from app.schema.vnf import FastpathLatency, Flavor, Vnf

Kept = set[tuple[str, str]]


def restricted(request: Request, members: Iterable[Finding]) -> Request:
    """Drops every other demand, lock, rule and limit, and lifts every other capacity.

    Each plan of `request`, less the dropped demands' routes, is a plan of the result.
    """
    assert request.topology is not None
    kept = {(member.kind, member.subject) for member in members}
    demands = [demand for demand in request.demands if ("demand", demand.id) in kept]
    limits = {name: at for name, at in request.objective.limits.items() if ("limit", name) in kept}
    return request.model_copy(
        update={
            "topology": _topology(request.topology, kept),
            "vnfs": [_vnf(vnf, kept) for vnf in request.vnfs],
            "demands": [_demand(demand, request.max_latency_ms, kept) for demand in demands],
            "max_latency_ms": None,
            "routing": "simple" if ("simple_routing", "/routing") in kept else "walk",
            "rules": _rules(request.rules, kept),
            "current": request.current and _current(request.current, kept),
            "objective": Objective(limits=limits, tie_break=[]),
        }
    )


def without_latency(request: Request) -> Request:
    """Routing, location and capacities: no latency, no load limit, no rate change."""
    vnfs = [
        vnf.model_copy(
            update={
                "rate_factor": 1.0,
                "latency": None,
                "flavors": [flavor.model_copy(update={"latency": None}) for flavor in vnf.flavors],
            }
        )
        for vnf in request.vnfs
    ]
    demands = [demand.model_copy(update={"max_latency_ms": None}) for demand in request.demands]
    return request.model_copy(update={"vnfs": vnfs, "demands": demands, "max_latency_ms": None})


def at_worst_rates(network: Network) -> Request:
    """The request with each demand at its highest rate, whose plans also fit the true rates."""
    request = network.request
    vnfs = [vnf.model_copy(update={"rate_factor": 1.0}) for vnf in request.vnfs]
    demands = []
    for demand, traffic in zip(request.demands, network.demands, strict=False):
        rates = {"bandwidth_mbps": demand.bandwidth_mbps, "return_mbps": demand.return_mbps}
        worst = {name: rate * max(traffic.chain.factors) for name, rate in rates.items()}
        demands.append(demand.model_copy(update=worst))
    return request.model_copy(update={"vnfs": vnfs, "demands": demands})


def _demand(demand: Demand, default_bound: float | None, kept: Kept) -> Demand:
    bound = default_bound if demand.max_latency_ms is None else demand.max_latency_ms
    if demand.latency_penalty_per_ms is None and ("latency", demand.id) not in kept:
        bound = None
    lifted = {"jitter": "max_jitter_ms", "hops": "max_hops", "availability": "min_availability"}
    lifted |= {"within": "within", "avoid": "avoid"}
    if not demand.min_availability:
        lifted["protection"] = "protect"
    update = {field: None for kind, field in lifted.items() if (kind, demand.id) not in kept}
    return demand.model_copy(update={**update, "max_latency_ms": bound})


def _topology(topology: Topology, kept: Kept) -> Topology:
    nodes = []
    for node in topology.nodes:
        lifted: dict[str, object] = {}
        if ("node_resources", node.id) not in kept:
            lifted["resources"] = dict.fromkeys(node.resources, MAX_NUMBER)
        if ("node_max_instances", node.id) not in kept:
            lifted["max_instances"] = {}
        nodes.append(node.model_copy(update=lifted))
    wide = {"capacity_mbps": MAX_NUMBER, "reserved_mbps": 0.0}
    links = [
        link if ("link_capacity", name) in kept else link.model_copy(update=wide)
        for link, name in zip(topology.links, topology.link_ids(), strict=True)
    ]
    return topology.model_copy(update={"nodes": nodes, "links": links})


def _vnf(vnf: Vnf, kept: Kept) -> Vnf:
    if ("max_instances", vnf.id) not in kept:
        vnf = vnf.model_copy(update={"max_instances": None})
    if ("instance_load", vnf.id) in kept:
        return vnf
    flavors = [flavor.model_copy(update=_any_load(flavor)) for flavor in vnf.flavors]
    return vnf.model_copy(update={**_any_load(vnf), "flavors": flavors})


def _any_load(template: Vnf | Flavor) -> dict[str, object]:
    latency = template.latency
    most = MAX_NUMBER if isinstance(latency, FastpathLatency) else None
    return {"latency": latency and latency.model_copy(update={"max_load_mbps": most})}


def _rules(rules: list[Rule], kept: Kept) -> list[Rule]:
    left: list[Rule] = []
    for position, rule in enumerate(rules):
        if (rule.type, f"/rules/{position}") not in kept:
            continue
        if not isinstance(rule, Isolation) or rule.demands is None:
            left.append(rule)
        elif len(demands := [name for name in rule.demands if ("demand", name) in kept]) > 1:
            left.append(rule.model_copy(update={"demands": demands}))
    return left


def _current(plan: Plan, kept: Kept) -> Plan:
    unlocked = {"locked": False}
    instances = [
        each if ("locked_instance", each.id) in kept else each.model_copy(update=unlocked)
        for each in plan.instances
    ]
    routes, backups = (
        [
            each if ("locked_route", each.demand) in kept else each.model_copy(update=unlocked)
            for each in own
            if ("demand", each.demand) in kept
        ]
        for own in (plan.routes, plan.backups)
    )
    return plan.model_copy(update={"instances": instances, "routes": routes, "backups": backups})
