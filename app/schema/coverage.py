"""What each part of the solver does with each field of a request.

A field is enforced, safely relaxed or refused, and never ignored. A test fails for any field or
type of rule that the schema has and this table lacks.
"""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from pydantic import BaseModel

from app.schema.faults import Fault, quote
from app.schema.request import Method, Request


class Treatment(Enum):
    ENFORCED = "every plan that it makes keeps to the field, or every bound allows for it"
    RELAXED = "some bounds leave the field out, which only admits more plans"
    REFUSED = "a request that sets the field is refused"


ENFORCED, RELAXED, REFUSED = Treatment


class Coverage(NamedTuple):
    search: Treatment
    exact: Treatment
    bounds: Treatment
    """The counting and flow bounds, and the explanations that word them."""


PARTS: dict[Method, tuple[str, ...]] = {
    "auto": ("search", "exact", "bounds"),
    "search": ("search", "bounds"),
    "exact": ("exact", "bounds"),
    "staged": ("exact", "bounds"),
}

# A freedom, such as a free order, lets more plans through, so no bound may leave it out.
_EVERYWHERE = Coverage(search=ENFORCED, exact=ENFORCED, bounds=ENFORCED)
# A restriction or a price may be left out of a bound.
_IN_PLANS = Coverage(search=ENFORCED, exact=ENFORCED, bounds=RELAXED)

FIELDS: dict[str, dict[str, Coverage]] = {
    "Request": dict.fromkeys(("topology", "vnfs", "demands", "current", "objective"), _EVERYWHERE)
    | dict.fromkeys(("max_latency_ms", "routing", "rules"), _IN_PLANS),
    "Topology": dict.fromkeys(("nodes", "links"), _EVERYWHERE),
    "Node": dict.fromkeys(("id", "labels"), _EVERYWHERE)
    | dict.fromkeys(("resources", "cost", "max_instances", "routing_load"), _IN_PLANS)
    | dict.fromkeys(("availability", "risks"), _IN_PLANS),
    "NodeCost": dict.fromkeys(("active", "per_unit", "per_instance"), _IN_PLANS),
    "Link": dict.fromkeys(("id", "source", "target", "directed"), _EVERYWHERE)
    | dict.fromkeys(("capacity_mbps", "latency_ms", "reserved_mbps", "cost_per_mbps"), _IN_PLANS)
    | dict.fromkeys(("jitter_ms", "cost_per_route", "availability", "risks"), _IN_PLANS),
    "Vnf": dict.fromkeys(("id", "rate_factor", "flavors"), _EVERYWHERE)
    | dict.fromkeys(("resources", "deployment_cost", "max_instances", "latency"), _IN_PLANS)
    | {"availability": _IN_PLANS},
    "Flavor": {"id": _EVERYWHERE}
    | dict.fromkeys(("resources", "deployment_cost", "latency"), _IN_PLANS),
    "FastpathLatency": dict.fromkeys(("model", "latency_ms", "max_load_mbps"), _IN_PLANS),
    "StandardLatency": dict.fromkeys(("model", "points", "max_load_mbps"), _IN_PLANS),
    "Demand": dict.fromkeys(("id", "source", "target", "bandwidth_mbps", "chain"), _EVERYWHERE)
    | dict.fromkeys(("order", "balance_instances", "max_paths"), _EVERYWHERE)
    | dict.fromkeys(("optional", "priority", "latency_penalty_per_ms"), _EVERYWHERE)
    | dict.fromkeys(("max_latency_ms", "max_jitter_ms", "max_hops"), _IN_PLANS)
    | dict.fromkeys(("protect", "min_availability"), _IN_PLANS),
    "Affinity": dict.fromkeys(("type", "vnfs", "scope"), _IN_PLANS),
    "AntiAffinity": dict.fromkeys(("type", "vnfs", "scope"), _IN_PLANS),
    "Spread": dict.fromkeys(("type", "vnf", "min", "scope"), _IN_PLANS),
    "Require": dict.fromkeys(("type", "vnf", "nodes", "count"), _IN_PLANS),
    "OnlyOn": dict.fromkeys(("type", "vnf", "nodes"), _EVERYWHERE),
    "NeverOn": dict.fromkeys(("type", "vnf", "nodes"), _EVERYWHERE),
    "Isolation": dict.fromkeys(("type", "demands"), _IN_PLANS),
    "OneRateChangePerNode": {"type": _IN_PLANS},
    "LabelSelector": {"labels": _EVERYWHERE},
    "Plan": dict.fromkeys(("instances", "routes", "backups"), _EVERYWHERE),
    "Instance": dict.fromkeys(("id", "vnf", "node", "flavor"), _EVERYWHERE) | {"locked": _IN_PLANS},
    "Route": dict.fromkeys(("demand", "share", "path", "links", "functions"), _EVERYWHERE)
    | {"locked": _IN_PLANS},
    "Function": dict.fromkeys(("step", "instance", "hop", "share"), _EVERYWHERE),
    "Objective": dict.fromkeys(("minimize", "slack", "limits"), _EVERYWHERE),
}

# These change neither which plans are valid nor what they are worth, so no method sees them.
WITHOUT_BEARING = {
    "Request": {"name", "topology_id", "assumptions", "solver"},
    "Node": {"position"},
    "Instance": {"load_mbps", "latency_ms"},
    "Route": {"rates_mbps", "latency", "availability"},
    "Function": {"vnf", "latency_ms"},
}


def refusals(request: Request) -> Iterator[Fault]:
    """A fault for each field that the request sets and its method refuses."""
    method = request.solver.method
    refused = {
        (document, name)
        for document, fields in FIELDS.items()
        for name, coverage in fields.items()
        if any(getattr(coverage, part) is REFUSED for part in PARTS[method])
    }
    for document, name, place in stated_fields(request) if refused else ():
        if (document, name) in refused:
            yield Fault(place, f"The method {quote(method)} cannot honour this field.")


def stated_fields(value: object, pointer: str = "") -> Iterator[tuple[str, str, str]]:
    """The document class, name and pointer of each field that is not at its default."""
    if isinstance(value, list):
        for index, entry in enumerate(value):
            yield from stated_fields(entry, f"{pointer}/{index}")
    elif isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            if (stated := getattr(value, name)) != field.get_default(call_default_factory=True):
                yield type(value).__name__, name, f"{pointer}/{name}"
                yield from stated_fields(stated, f"{pointer}/{name}")
