"""Rules that contradict each other on their face, whatever the demands and capacities.

Subtler clashes are the solver's to find: it answers `infeasible`, with a conflict.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property, reduce
from operator import or_
from typing import NamedTuple

from app.schema.checks.node_sets import NodeSets
from app.schema.checks.partial import Faults
from app.schema.faults import listing, quote
from app.schema.rules import Affinity, AntiAffinity, NeverOn, OnlyOn, Require, Rule, Spread


class _Cited(NamedTuple):
    """A rule, with the nodes that it bans or requires, and how many of them it requires."""

    position: int
    pointer: str
    type: str
    nodes: int = 0
    needed: int = 0


@dataclass
class _Sites:
    """What the rules say of where one VNF runs."""

    bans: list[_Cited] = field(default_factory=list)
    requirements: list[_Cited] = field(default_factory=list)

    @cached_property
    def banned(self) -> int:
        return _union(self.bans)

    @cached_property
    def unconditional(self) -> list[_Cited]:
        """The `require` rules that ask for all of their nodes."""
        return [rule for rule in self.requirements if rule.needed == rule.nodes.bit_count()]

    @cached_property
    def required(self) -> int:
        return _union(self.unconditional)


def check_contradictions(faults: Faults, rules: list[tuple[Rule, str]], sets: NodeSets) -> None:
    _Contradictions(faults, rules, sets).check()


def _union(rules: Iterable[_Cited]) -> int:
    return reduce(or_, (rule.nodes for rule in rules), 0)


def _touching(rules: list[_Cited], nodes: int) -> list[_Cited]:
    return [rule for rule in rules if rule.nodes & nodes]


class _Contradictions:
    def __init__(self, faults: Faults, rules: list[tuple[Rule, str]], sets: NodeSets) -> None:
        self.faults = faults
        self.sets = sets
        self.rules = [rule for rule, _ in rules]
        self.cited = [_Cited(at, pointer, rule.type) for at, (rule, pointer) in enumerate(rules)]
        self.sites: dict[str, _Sites] = defaultdict(_Sites)
        # By (scope, VNF): the affinity rules that name it, as a bit mask of their positions.
        self.affinities: dict[tuple[str | None, str], int] = defaultdict(int)
        for rule, cited in zip(self.rules, self.cited, strict=True):
            self._index(rule, cited)

    def _index(self, rule: Rule, cited: _Cited) -> None:
        if isinstance(rule, Require):
            nodes = self.sets.select(rule.nodes)
            needed = nodes.bit_count() if rule.count is None else rule.count
            self.sites[rule.vnf].requirements.append(cited._replace(nodes=nodes, needed=needed))
        elif isinstance(rule, OnlyOn | NeverOn):
            nodes = self.sets.select(rule.nodes)
            banned = nodes if isinstance(rule, NeverOn) else self.sets.everywhere & ~nodes
            self.sites[rule.vnf].bans.append(cited._replace(nodes=banned))
        elif isinstance(rule, Affinity):
            for vnf in rule.vnfs:
                self.affinities[rule.scope, vnf] |= 1 << cited.position

    def check(self) -> None:
        for vnf, sites in list(self.sites.items()):
            self._check_requirements(vnf, sites)
            self._check_has_a_site(vnf, sites)
        for rule, cited in zip(self.rules, self.cited, strict=True):
            if isinstance(rule, Spread):
                self._check_spread(rule, cited)
            elif isinstance(rule, AntiAffinity):
                self._check_against_affinity(rule, cited)
                self._check_against_requirements(rule, cited)
            elif isinstance(rule, Affinity) and rule.scope is None:
                self._check_affinity_against_bans(rule, cited)

    def _check_requirements(self, vnf: str, sites: _Sites) -> None:
        first_on: dict[int, _Cited] = {}
        for rule in sites.requirements:
            nodes, needed = rule.nodes, rule.needed
            twin = first_on.setdefault(nodes, rule)
            if (nodes & ~sites.banned).bit_count() < needed:
                others = _touching(sites.bans, nodes)
                clash = f"may not run on {self.sets.describe(nodes & sites.banned)}"
            elif (nodes & sites.required).bit_count() > needed:
                others = _touching(sites.unconditional, nodes)
                clash = f"must also run on {self.sets.describe(nodes & sites.required)}"
            elif twin.needed != needed and needed < nodes.bit_count() > twin.needed:
                others, clash = [twin], f"must also run on exactly {twin.needed} of them"
            else:
                continue
            demand = f"{quote(vnf)} must run on exactly {needed} of {self.sets.describe(nodes)}"
            self._report([rule, *others], f"{demand}, but {clash}")

    def _check_has_a_site(self, vnf: str, sites: _Sites) -> None:
        has_only_on = any(ban.type == "only_on" for ban in sites.bans)
        if has_only_on and sites.banned == self.sets.everywhere:
            self._report(sites.bans, f"they leave {quote(vnf)} no node to run on")

    def _check_spread(self, rule: Spread, cited: _Cited) -> None:
        sites, everywhere = self.sites[rule.vnf], self.sets.everywhere
        allowed = self.sets.count_places(everywhere & ~sites.banned, rule.scope)
        if allowed < rule.min <= self.sets.count_places(everywhere, rule.scope):
            clash = f"{quote(rule.vnf)} must run in {rule.min} places, but is allowed in {allowed}"
            self._report([cited, *sites.bans], clash)

    def _check_against_affinity(self, rule: AntiAffinity, cited: _Cited) -> None:
        """Types on one node share every wider place too, if each node is in one."""
        scopes = [rule.scope]
        if rule.scope is not None and self.sets.in_scope(rule.scope) == self.sets.everywhere:
            scopes.append(None)
        for scope in scopes:
            naming_one = naming_two = 0
            for vnf in rule.vnfs:
                naming = self.affinities.get((scope, vnf), 0)
                naming_two |= naming_one & naming
                naming_one |= naming
            if naming_two:
                position = naming_two.bit_length() - 1
                shared = [
                    quote(vnf)
                    for vnf in rule.vnfs
                    if self.affinities.get((scope, vnf), 0) >> position & 1
                ]
                clash = f"{listing(shared)} must run together, and must run apart"
                self._report([cited, self.cited[position]], clash)

    def _check_against_requirements(self, rule: AntiAffinity, cited: _Cited) -> None:
        taken = 0
        for index, vnf in enumerate(rule.vnfs):
            places = self.sets.widen(self.sites[vnf].required, rule.scope)
            if shared := taken & places:
                earlier = [
                    other for other in rule.vnfs[:index] if self.sites[other].required & shared
                ]
                culprits = [
                    requirement
                    for name in (*earlier, vnf)
                    for requirement in _touching(self.sites[name].unconditional, shared)
                ]
                names = listing([quote(name) for name in (*earlier, vnf)])
                self._report(
                    [cited, *culprits], f"{names} must run apart, but are required together"
                )
                return
            taken |= places

    def _check_affinity_against_bans(self, rule: Affinity, cited: _Cited) -> None:
        sites = [self.sites[vnf] for vnf in rule.vnfs]
        banned = reduce(or_, (each.banned for each in sites))
        required = reduce(or_, (each.required & ~each.banned for each in sites))
        if clash := required & banned:
            rules = [other for each in sites for other in (*each.unconditional, *each.bans)]
            names = listing([quote(vnf) for vnf in rule.vnfs])
            where = self.sets.describe(clash)
            self._report(
                [cited, *_touching(rules, clash)],
                f"{names} must run together on {where}, where one of them may not run",
            )

    def _report(self, rules: list[_Cited], clash: str) -> None:
        """The fault stands at the last of the rules, and names them all."""
        rules = sorted(rules)
        names = listing([f"{rule.pointer} ({rule.type})" for rule in rules])
        self.faults.add(rules[-1].pointer, f"The rules {names} contradict each other: {clash}.")
