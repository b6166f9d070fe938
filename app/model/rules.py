"""A request's rules, with names resolved to indices."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from app.schema import rules as documents
from app.schema.topology import Node


@dataclass(frozen=True, slots=True)
class PlaceRule:
    """A rule on the places where types run. A place is a node, or the nodes with one label value.

    Nodes that lack the scope's label, or that `require` does not list, are in no place.
    """

    position: int
    """In the request's `rules`."""
    type: Literal["affinity", "anti_affinity", "spread", "require"]
    vnfs: tuple[int, ...]
    places: dict[str, list[int]]
    """Each place's name, and its nodes."""
    count: int = 0
    """The number of places: at least this for `spread`, exactly this for `require`."""


@dataclass(frozen=True, slots=True)
class Ban:
    """An `only_on` or `never_on` rule, as the nodes that the type may not run on."""

    position: int
    type: Literal["only_on", "never_on"]
    vnf: int
    nodes: frozenset[int]


@dataclass(frozen=True, slots=True)
class IsolatedGroup:
    position: int
    demands: frozenset[int]


@dataclass(slots=True)
class Rules:
    places: list[PlaceRule] = field(default_factory=list)
    bans: list[Ban] = field(default_factory=list)
    isolation: list[IsolatedGroup] = field(default_factory=list)
    one_rate_change: bool = False


def index_rules(
    rules: list[documents.Rule],
    nodes: list[Node],
    vnf_index: Mapping[str, int],
    demand_index: Mapping[str, int],
) -> Rules:
    indexed = Rules()
    for position, rule in enumerate(rules):
        match rule:
            case documents.Affinity() | documents.AntiAffinity():
                vnfs = tuple(dict.fromkeys(vnf_index[vnf] for vnf in rule.vnfs))
                places = _places(nodes, rule.scope)
                indexed.places.append(PlaceRule(position, rule.type, vnfs, places))
            case documents.Spread():
                vnfs, places = (vnf_index[rule.vnf],), _places(nodes, rule.scope)
                indexed.places.append(PlaceRule(position, rule.type, vnfs, places, rule.min))
            case documents.Require():
                vnfs = (vnf_index[rule.vnf],)
                places = {nodes[node].id: [node] for node in select_nodes(nodes, rule.nodes)}
                count = len(places) if rule.count is None else rule.count
                indexed.places.append(PlaceRule(position, rule.type, vnfs, places, count))
            case documents.OnlyOn() | documents.NeverOn():
                banned = frozenset(select_nodes(nodes, rule.nodes))
                if rule.type == "only_on":
                    banned = frozenset(range(len(nodes))) - banned
                indexed.bans.append(Ban(position, rule.type, vnf_index[rule.vnf], banned))
            case documents.Isolation():
                demands = frozenset(demand_index[demand] for demand in rule.demands)
                indexed.isolation.append(IsolatedGroup(position, demands))
            case documents.OneRateChangePerNode():
                indexed.one_rate_change = True
    return indexed


def select_nodes(nodes: list[Node], selector: documents.NodeSelector) -> list[int]:
    if isinstance(selector, list):
        listed = set(selector)
        return [index for index, node in enumerate(nodes) if node.id in listed]
    wanted = selector.labels.items()
    return [index for index, node in enumerate(nodes) if wanted <= node.labels.items()]


def _places(nodes: list[Node], scope: str | None) -> dict[str, list[int]]:
    places: dict[str, list[int]] = {}
    for index, node in enumerate(nodes):
        name = node.id if scope is None else node.labels.get(scope)
        if name is not None:
            places.setdefault(name, []).append(index)
    return places
