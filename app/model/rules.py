"""One class for each type of rule. It says what the rule means, and what follows from it.

No method reads a rule's document, so a new type is stated here and nowhere else in the solver.
"""

import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from app.model.network import Network
from app.model.solution import Flow, Solution
from app.schema import rules as documents
from app.schema.faults import listing
from app.schema.result import Finding

Presence = Sequence[Sequence[int]]
"""By place, and by position in a rule's `vnfs`: a variable that is 1 if the type runs there."""
Row = tuple[float, list[tuple[int, float]], float]
"""The least value of a sum, the sum as (variable, weight) pairs, and its highest value."""


class Layout(NamedTuple):
    """A plan, as the rules look at it."""

    solution: Solution
    nodes_of: list[set[int]]
    """By VNF: the nodes on which it runs."""
    flows_of: Mapping[int, list[Flow]]
    """By served demand."""


class Rule(ABC):
    is_curable = False
    """Whether further instances can mend a plan that breaks the rule."""
    warnings: Sequence[str] = ()

    def __init__(self, network: Network, document: Any, position: int) -> None:
        self.network, self.document = network, document
        self.type: str = document.type
        self.pointer = f"/rules/{position}"

    @abstractmethod
    def in_words(self) -> str: ...

    @abstractmethod
    def faults(self, layout: Layout) -> Iterable[str]:
        """A sentence for each way in which a plan breaks the rule."""

    def least_instances(self, served: Sequence[bool]) -> Mapping[int, int]:
        """By VNF: the instances that the rule forces on any plan that serves these demands."""
        return {}

    def finding(self, detail: str | None = None) -> Finding:
        return Finding(kind=self.type, subject=self.pointer, detail=detail or self.in_words())


class PlaceRule(Rule):
    """A rule on the places where types run. A place is a node, or all with one label value."""

    def __init__(self, network: Network, document: Any, position: int) -> None:
        super().__init__(network, document, position)
        self._names: list[str] = getattr(document, "vnfs", None) or [document.vnf]
        self.vnfs = [network.vnf_index[name] for name in self._names]
        self._scope: str | None = getattr(document, "scope", None)
        self.places: dict[str, list[int]] = {}
        """Each place's nodes. A node that is not selected, or lacks the label, is in no place."""
        for index in network.select(getattr(document, "nodes", None)):
            node = network.nodes[index]
            if (name := node.labels.get(self._scope) if self._scope else node.id) is not None:
                self.places.setdefault(name, []).append(index)

    @abstractmethod
    def rows(self, presence: Presence) -> Iterable[Row]:
        """The rule as linear rows, for the exact model and the flow relaxation."""

    def separates(self, first: int, second: int) -> bool:
        """Whether two types never run in the same place."""
        return False

    def _present(self, layout: Layout) -> Iterator[tuple[str, list[str]]]:
        """Each place, with those of the rule's types that run in it."""
        for place, nodes in self.places.items():
            types = zip(self._names, self.vnfs, strict=True)
            yield place, [name for name, vnf in types if not layout.nodes_of[vnf].isdisjoint(nodes)]


class Affinity(PlaceRule):
    is_curable = True

    def in_words(self) -> str:
        return f"{listing(self._names)} must run together in each {self._scope or 'node'}"

    def faults(self, layout: Layout) -> Iterator[str]:
        for place, present in self._present(layout):
            if present and (missing := [name for name in self._names if name not in present]):
                yield f"{place} runs {', '.join(present)} without {', '.join(missing)}"

    def rows(self, presence: Presence) -> list[Row]:
        return [(0, [(first, 1), (other, -1)], 0) for first, *rest in presence for other in rest]


class AntiAffinity(PlaceRule):
    def in_words(self) -> str:
        return f"{listing(self._names)} may not share a {self._scope or 'node'}"

    def faults(self, layout: Layout) -> Iterator[str]:
        for place, present in self._present(layout):
            if len(present) > 1:
                yield f"{place} runs {' and '.join(present)} together"

    def rows(self, presence: Presence) -> list[Row]:
        return [(-math.inf, [(each, 1) for each in types], 1) for types in presence]

    def separates(self, first: int, second: int) -> bool:
        return first != second and {first, second} <= set(self.vnfs)


class PlaceCount(PlaceRule):
    """A rule on the number of places in which one type runs."""

    is_curable = True

    @abstractmethod
    def allowed(self) -> tuple[int, float]:
        """The fewest places and the most."""

    def faults(self, layout: Layout) -> Iterator[str]:
        least, most = self.allowed()
        occupied = sum(bool(present) for _, present in self._present(layout))
        if not least <= occupied <= most:
            yield f"{self.in_words()}, but runs in {occupied}"

    def rows(self, presence: Presence) -> list[Row]:
        least, most = self.allowed()
        return [(least, [(types[0], 1) for types in presence], most)]

    def least_instances(self, served: Sequence[bool]) -> Mapping[int, int]:
        return {self.vnfs[0]: self.allowed()[0]}


class Spread(PlaceCount):
    def allowed(self) -> tuple[int, float]:
        return self.document.min, math.inf

    def in_words(self) -> str:
        least, scope = self.document.min, self._scope or "node"
        return f"{self._names[0]} must run in at least {least} places, by {scope}"


class Require(PlaceCount):
    def __init__(self, network: Network, document: Any, position: int) -> None:
        super().__init__(network, document, position)
        states = network.states.nodes
        self.warnings = [
            f"Taken out of the rule {self.pointer}: {name}, which is {states[name]}."
            for name in self.places
            if name in states
        ]
        self.places = {name: nodes for name, nodes in self.places.items() if name not in states}

    def allowed(self) -> tuple[int, float]:
        stated, left = self.document.count, len(self.places)
        count = left if stated is None else min(stated, left)
        return count, count

    def in_words(self) -> str:
        how_many = "each" if self.document.count is None else f"exactly {self.document.count}"
        return f"{self._names[0]} must run on {how_many} of {describe_nodes(self.document.nodes)}"


class Ban(Rule):
    """An `only_on` or `never_on` rule. Methods see it as the gaps in `Problem.hosts`."""

    def __init__(self, network: Network, document: Any, position: int) -> None:
        super().__init__(network, document, position)
        self.vnf = network.vnf_index[document.vnf]
        self.banned = frozenset(network.select(document.nodes))
        if self.type == "only_on":
            self.banned = frozenset(range(len(network.nodes))) - self.banned

    def in_words(self) -> str:
        verb = "may run only" if self.type == "only_on" else "may not run"
        return f"{self.document.vnf} {verb} on {describe_nodes(self.document.nodes)}"

    def faults(self, layout: Layout) -> Iterator[str]:
        for node in sorted(layout.nodes_of[self.vnf] & self.banned):
            yield f"{self.document.vnf} may not run on {self.network.nodes[node].id}"


class Isolation(Rule):
    """No instance serves two tenants. A tenant is a listed demand, or a value of a label."""

    def __init__(self, network: Network, document: Any, position: int) -> None:
        super().__init__(network, document, position)
        names = {network.demand_index[name]: name for name in document.demands or ()}
        if document.scope is not None:
            labels = enumerate(demand.labels or {} for demand in network.request.demands)
            names = {i: own[document.scope] for i, own in labels if document.scope in own}
        self._names = list(dict.fromkeys(names.values()))
        numbers = {name: number for number, name in enumerate(self._names)}
        self.tenants = {index: numbers[name] for index, name in names.items()}
        """By demand or backup."""
        self.tenants |= {backup: self.tenants[i] for i, backup in network.pairs if i in names}

    def in_words(self) -> str:
        if self.document.scope is None:
            return f"{listing(self.document.demands)} may not share an instance"
        return f"demands that differ in {self.document.scope} may not share an instance"

    def faults(self, layout: Layout) -> Iterator[str]:
        demands, first_user = self.network.demands, dict[int, int]()
        for demand, tenant in sorted(self.tenants.items()):
            flows = layout.flows_of.get(demand, [])
            for instance in sorted({visit.instance for flow in flows for visit in flow.visits}):
                other = first_user.setdefault(instance, demand)
                if self.tenants[other] != tenant:
                    node = self.network.nodes[layout.solution.instances[instance].node].id
                    pair = f"{demands[other].id} and {demands[demand].id}"
                    if self.document.scope is not None:
                        pair += f", which differ in {self.document.scope},"
                    yield f"{pair} share an instance on {node}"

    def least_instances(self, served: Sequence[bool]) -> Mapping[int, int]:
        """A tenant needs an instance of each of its types, and two if a backup passes it too."""
        demands = self.network.demands
        needs = {
            (vnf, tenant, demands[index].is_backup)
            for index, tenant in self.tenants.items()
            if served[index]
            for vnf in demands[index].chain.vnfs
        }
        return Counter(vnf for vnf, _, _ in needs)


class OneRateChangePerNode(Rule):
    def in_words(self) -> str:
        return "a demand may pass only one rate-changing VNF on each node"

    def faults(self, layout: Layout) -> list[str]:
        return []  # it concerns one demand at a time, so the checks of routes report it


RULE_CLASSES: dict[str, type[Rule]] = {
    "affinity": Affinity,
    "anti_affinity": AntiAffinity,
    "spread": Spread,
    "require": Require,
    "only_on": Ban,
    "never_on": Ban,
    "isolation": Isolation,
    "one_rate_change_per_node": OneRateChangePerNode,
}


class Rules:
    """A request's rules, sorted by the way in which methods enforce them."""

    def __init__(self, network: Network) -> None:
        self._network = network
        listed = enumerate(network.request.rules)
        self.all = [RULE_CLASSES[each.type](network, each, at) for at, each in listed]
        self.on_places = [rule for rule in self.all if isinstance(rule, PlaceRule)]
        self.bans = [rule for rule in self.all if isinstance(rule, Ban)]
        self.isolation = [rule for rule in self.all if isinstance(rule, Isolation)]
        self.one_rate_change = any(isinstance(rule, OneRateChangePerNode) for rule in self.all)

    def violations(self, solution: Solution) -> list[Finding]:
        nodes_of: list[set[int]] = [set() for _ in self._network.vnfs]
        for placed in solution.instances:
            nodes_of[self._network.kinds[placed.kind].vnf].add(placed.node)
        layout = Layout(solution, nodes_of, solution.flows_by_demand() if self.isolation else {})
        return [rule.finding(detail) for rule in self.all for detail in rule.faults(layout)]


def describe_nodes(selector: documents.NodeSelector) -> str:
    if isinstance(selector, list):
        return listing(selector) or "an empty list of nodes"
    return f"the nodes with {listing([f'{key}={value}' for key, value in selector.labels.items()])}"
