"""The features of a request: groups of fields that a part of the solver must know of.

Each subsolver declares the features for which it is valid, and runs on no others. A test fails for
any field or type of rule that the schema has and this table lacks.
"""

from collections.abc import Iterator, Sequence
from enum import Flag, auto
from functools import cache
from operator import attrgetter
from typing import get_args

from pydantic import BaseModel

from app.schema.faults import Fault, quote
from app.schema.request import Method, Request


class Feature(Flag):
    BASE = auto()
    RULES = auto()
    FLAVORS = auto()
    LOAD_DEPENDENT_LATENCY = auto()
    FREE_ORDER = auto()
    BALANCING = auto()
    MULTIPATH = auto()
    OPTIONAL_DEMANDS = auto()
    SOFT_LATENCY = auto()
    PATH_BUDGETS = auto()
    BACKUPS = auto()
    RUNNING_PLAN = auto()
    REPLIES = auto()
    REGIONS = auto()
    PERIODS = auto()
    SHARED_BACKUPS = auto()
    STATES = auto()


SCENARIOS = Feature.PERIODS | Feature.SHARED_BACKUPS


def _fields(names: str, feature: Feature = Feature.BASE) -> dict[str, Feature]:
    return dict.fromkeys(names.split(), feature)


FIELDS: dict[str, dict[str, Feature]] = {
    "Request": _fields("topology vnfs demands objective max_latency_ms routing traffic_factor")
    | {"periods": Feature.PERIODS, "backup_capacity": Feature.SHARED_BACKUPS}
    | {"rules": Feature.RULES, "current": Feature.RUNNING_PLAN},
    "Topology": _fields("nodes links"),
    "Node": _fields("id labels resources cost max_instances routing_load availability risks")
    | {"state": Feature.STATES},
    "NodeCost": _fields("active per_unit per_instance"),
    "Link": _fields("id source target directed capacity_mbps reserved_mbps latency_ms jitter_ms")
    | _fields("cost_per_mbps cost_per_route availability risks reverse")
    | {"state": Feature.STATES},
    "Vnf": _fields("id rate_factor resources deployment_cost max_instances latency availability")
    | {"flavors": Feature.FLAVORS},
    "Flavor": _fields("id resources deployment_cost latency", Feature.FLAVORS),
    "FastpathLatency": _fields("model latency_ms max_load_mbps"),
    "StandardLatency": _fields("model points max_load_mbps", Feature.LOAD_DEPENDENT_LATENCY),
    "Demand": _fields("id source target bandwidth_mbps chain max_latency_ms priority")
    | {"order": Feature.FREE_ORDER, "optional": Feature.OPTIONAL_DEMANDS}
    | {"balance_instances": Feature.BALANCING, "max_paths": Feature.MULTIPATH}
    | {"latency_penalty_per_ms": Feature.SOFT_LATENCY}
    | _fields("max_jitter_ms max_hops", Feature.PATH_BUDGETS)
    | _fields("protect min_availability", Feature.BACKUPS)
    | {"return_mbps": Feature.REPLIES, "profile": Feature.PERIODS, "labels": Feature.RULES}
    | _fields("within avoid", Feature.REGIONS),
    "Avoid": _fields("nodes links risks", Feature.REGIONS),
    "Affinity": _fields("type vnfs scope", Feature.RULES),
    "AntiAffinity": _fields("type vnfs scope", Feature.RULES),
    "Spread": _fields("type vnf min scope", Feature.RULES),
    "Require": _fields("type vnf nodes count", Feature.RULES),
    "OnlyOn": _fields("type vnf nodes", Feature.RULES),
    "NeverOn": _fields("type vnf nodes", Feature.RULES),
    "Isolation": _fields("type demands scope", Feature.RULES),
    "OneRateChangePerNode": _fields("type", Feature.RULES),
    "LabelSelector": _fields("labels"),
    "Plan": _fields("instances routes backups", Feature.RUNNING_PLAN)
    | {"degraded": Feature.STATES},
    "Degraded": _fields("demand lacks", Feature.STATES),
    "Instance": _fields("id vnf node flavor locked", Feature.RUNNING_PLAN),
    "Route": _fields("demand share path links functions locked", Feature.RUNNING_PLAN),
    "Function": _fields("step instance hop share", Feature.RUNNING_PLAN),
    "Objective": _fields("minimize slack limits tie_break"),
}

# These change neither which plans are valid nor what they are worth, so no method sees them.
WITHOUT_BEARING = {
    "Request": {"name", "topology_id", "assumptions", "solver"},
    "Node": {"position"},
    "Instance": {"load_mbps", "latency_ms", "peak"},
    "Route": {"rates_mbps", "return_rates_mbps", "latency", "availability"},
    "Degraded": {"reason", "detail"},
    "Function": {"vnf", "latency_ms"},
}


REFUSED: dict[Method, Feature] = {}
"""By method: the features for which none of its subsolvers makes plans."""


def features_of(request: Request) -> Feature:
    """The features of the fields that are not at their defaults."""
    return _features(Request, [request], Feature.BASE)


def _features(document: type[BaseModel], entries: Sequence[object], found: Feature) -> Feature:
    """Adds to `found`. A field that can add nothing is not read, as lists may be very long."""
    for name, feature in FIELDS[document.__name__].items():
        field = document.model_fields[name]
        if feature | _features_within(document, name) in found:
            continue
        default = field.get_default(call_default_factory=True)
        if stated := [value for value in map(attrgetter(name), entries) if value != default]:
            found |= feature
            for inner in _documents_in(field.annotation):
                parts = (p for each in stated for p in (each if type(each) is list else [each]))
                found = _features(inner, [p for p in parts if isinstance(p, inner)], found)
    return found


def _documents_in(annotation: object) -> list[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [document for part in get_args(annotation) for document in _documents_in(part)]


@cache
def _features_within(owner: type[BaseModel], field: str) -> Feature:
    possible = Feature(0)
    for document in _documents_in(owner.model_fields[field].annotation):
        for name, feature in FIELDS[document.__name__].items():
            possible |= feature | _features_within(document, name)
    return possible


def refusals(request: Request) -> Iterator[Fault]:
    """A fault for each field that the request sets and its method refuses."""
    method = request.solver.method
    if refused := REFUSED.get(method):
        for document, name, place in stated_fields(request):
            if FIELDS.get(document, {}).get(name, Feature.BASE) in refused:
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
