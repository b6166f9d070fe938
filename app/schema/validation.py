"""From plain data to valid documents. A refusal lists every fault, each with its JSON pointer."""

from collections.abc import Callable
from typing import TypeVar

from app.schema.base import Document
from app.schema.checks.catalogue import check_catalogue
from app.schema.checks.current import check_current, check_locks
from app.schema.checks.demands import DemandChecks
from app.schema.checks.names import Names, first_places
from app.schema.checks.objective import check_objective, check_time_limit
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, or_unreadable, readable
from app.schema.checks.regions import RegionChecks
from app.schema.checks.rules import RuleChecks
from app.schema.checks.selectors import SelectorChecks
from app.schema.checks.shape import read_shape
from app.schema.checks.sizes import check_request_size, check_topology_size
from app.schema.checks.topology import check_topology
from app.schema.coverage import refusals
from app.schema.faults import Fault, InvalidInput, child, quote
from app.schema.limits import DEFAULT_LIMITS, Limits
from app.schema.network import Deployment
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.topology import Node, Topology

__all__ = [
    "Fault",
    "FindTopology",
    "InvalidInput",
    "parse_evaluation",
    "parse_plan",
    "parse_request",
    "parse_topology",
]

FindTopology = Callable[[str], Topology | None]
Part = TypeVar("Part", bound=Document)


class _Evaluation(Document):
    request: Request
    plan: Plan


def parse_request(
    data: object, limits: Limits = DEFAULT_LIMITS, find_topology: FindTopology | None = None
) -> Request:
    """A request that stands alone: a stored topology takes the place of its `topology_id`."""
    faults = Faults()
    check_request_size(faults, limits, data, "")
    faults.raise_any()
    request: Request = read_shape(faults, Request, data, "")
    _check_request(faults, limits, request, "", find_topology)
    faults.raise_any()
    for fault in refusals(request):
        faults.add(fault.pointer, fault.detail)
    faults.raise_any()
    return request


def parse_topology(data: object, limits: Limits = DEFAULT_LIMITS, root: str = "") -> Topology:
    """`root` is the topology's pointer, if it is part of a larger document."""
    faults = Faults()
    check_topology_size(faults, limits, data, root)
    faults.raise_any()
    topology: Topology = read_shape(faults, Topology, data, root)
    check_topology(faults, topology, root)
    faults.raise_any()
    return topology


def parse_plan(data: object) -> Plan:
    """Only its shape is checked. What else is wrong with a plan is the evaluator's answer."""
    faults = Faults()
    plan: Plan = read_shape(faults, Plan, data, "")
    faults.raise_any()
    return plan


def parse_deployment(data: object) -> Deployment:
    faults = Faults()
    deployment: Deployment = read_shape(faults, Deployment, data, "")
    faults.raise_any()
    return deployment


def parse_evaluation(
    data: object, limits: Limits = DEFAULT_LIMITS, find_topology: FindTopology | None = None
) -> tuple[Request, Plan]:
    """The two parts of `{"request": ..., "plan": ...}`."""
    faults = Faults()
    if isinstance(data, dict):
        check_request_size(faults, limits, data.get("request"), "/request")
    faults.raise_any()
    evaluation: _Evaluation = read_shape(faults, _Evaluation, data, "")
    request = or_unreadable(lambda: evaluation.request)
    _check_request(faults, limits, request, "/request", find_topology)
    faults.raise_any()
    return request, evaluation.plan


@if_readable
def _check_request(
    faults: Faults, limits: Limits, request: Request, root: str, find: FindTopology | None
) -> None:
    is_stored = request.topology is None
    request.topology = topology = _choose_topology(faults, request, root, find)
    request.topology_id = None
    nodes = or_unreadable(lambda: topology.nodes)
    node_ids, link_ids = check_topology(faults, topology, f"{root}/topology")
    vnf_ids = check_catalogue(faults, request.vnfs, nodes, f"{root}/vnfs")
    if is_stored and topology is not UNREADABLE:
        request.topology = _for_catalogue(topology, vnf_ids)
    else:
        _check_vnfs_on_nodes(nodes, vnf_ids, f"{root}/topology/nodes")
    selectors = SelectorChecks(faults, nodes, node_ids)
    if request.periods is not None:
        first_places(faults, "period", readable(request.periods, f"{root}/periods"))
    regions = RegionChecks(faults, limits, topology, selectors, link_ids)
    demands = DemandChecks(faults, limits, request, selectors, regions, vnf_ids)
    demand_ids = demands.run(f"{root}/demands")
    rules = RuleChecks(faults, selectors, vnf_ids, demand_ids, request.demands)
    rules.run(request.rules, f"{root}/rules")
    if request.current is not None:
        check_current(faults, request.current, f"{root}/current")
        check_locks(faults, request.current, topology, demand_ids, f"{root}/current")
    check_objective(faults, request, f"{root}/objective")
    check_time_limit(faults, limits, request.solver, f"{root}/solver")


def _choose_topology(
    faults: Faults, request: Request, root: str, find: FindTopology | None
) -> Topology:
    topology, name, place = request.topology, request.topology_id, f"{root}/topology_id"
    if name is None:
        if topology is None:
            faults.add(f"{root}/topology", "Give either `topology` or `topology_id`.")
    elif topology is not None:
        faults.add(place, "Give either `topology` or `topology_id`, not both.")
    elif find is None:
        faults.add(place, "Stored topologies are on a server. Use one, or give `topology` inline.")
    elif name is not UNREADABLE and (topology := find(name)) is None:
        faults.add(place, f"There is no stored topology {quote(name)}.")
    return UNREADABLE if topology is None else topology


def _check_vnfs_on_nodes(nodes: list[Node], vnfs: Names, pointer: str) -> None:
    for node, place in readable(nodes, pointer):
        prices = {} if node.cost is None or node.cost is UNREADABLE else node.cost.per_instance
        for field, by_vnf in (("max_instances", node.max_instances), ("cost/per_instance", prices)):
            for vnf in () if by_vnf is UNREADABLE else by_vnf:
                vnfs.check(vnf, child(f"{place}/{field}", vnf))


def _for_catalogue(topology: Topology, vnfs: Names) -> Topology:
    """A stored topology serves many catalogues, so it may name types that this one lacks."""

    def known(owner: Part, field: str) -> Part:
        stated = getattr(owner, field)
        kept = {vnf: value for vnf, value in stated.items() if vnfs.knows(vnf)}
        return owner if kept == stated else owner.model_copy(update={field: kept})

    nodes = []
    for node in topology.nodes:
        if node.cost and node.cost.per_instance:
            node = node.model_copy(update={"cost": known(node.cost, "per_instance")})
        nodes.append(known(node, "max_instances"))
    return topology.model_copy(update={"nodes": nodes})
