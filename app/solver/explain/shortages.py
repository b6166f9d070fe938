"""Conflicts by counting: more instances are needed than the nodes or the limits allow."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from app.model.kinds import Kind
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.tolerance import allowance, within
from app.schema.faults import listing
from app.schema.result import Finding
from app.solver.bounds.counting.single_demand import LEAST_SHARE, least_factors
from app.solver.explain.members import (
    MAX_LISTED_DEMANDS,
    bans_on,
    condensed,
    demand_member,
    limit_member,
    rule_member,
)

# Keeps a quotient that is whole but for rounding from being rounded down.
ROUNDING = 1e-9


class _Need(NamedTuple):
    """The least that one VNF type needs in any plan."""

    vnf: int
    instances: int
    load: float
    kinds: list[tuple[Kind, float]]
    """The kinds that can run somewhere, each with the most load that one instance can take."""
    rule: int | None
    """The position of the rule that asks for more instances than the load does."""

    def amount(self, resource: str) -> float:
        if not self.kinds:
            return 0.0
        each = [(kind.resources.get(resource, 0.0), most) for kind, most in self.kinds]
        per_mbps = min((amount / most for amount, most in each if most > 0), default=0.0)
        by_load = self.load * LEAST_SHARE * per_mbps
        return max(self.instances * min(amount for amount, _ in each), by_load)


class _Shortage(NamedTuple):
    kind: str
    subject: str
    detail: str
    needs: list[_Need]


def shortage_conflict(problem: Problem, demands: Sequence[Commodity]) -> list[Finding]:
    """Names only the largest demands, where a few of those suffice."""
    shortage = next(_shortages(problem, demands), None)
    if shortage is None:
        return []
    vnfs = {need.vnf for need in shortage.needs}
    involved = [demand for demand in demands if not vnfs.isdisjoint(demand.chain.vnfs)]
    involved.sort(key=lambda demand: -demand.bandwidth)
    for count in range(min(len(involved), MAX_LISTED_DEMANDS + 1)):
        if smaller := next(_shortages(problem, involved[:count]), None):
            shortage, involved = smaller, involved[:count]
            break
    kind, subject, detail, needs = shortage
    members = [demand_member(problem, demand) for demand in involved]
    members += [rule_member(problem, need.rule) for need in needs if need.rule is not None]
    members += bans_on(problem, [need.vnf for need in needs])
    members += [limit_member(problem, subject)] if kind == "over_limit" else []
    return [Finding(kind=kind, subject=subject, detail=detail), *condensed(members)]


def _shortages(problem: Problem, demands: Sequence[Commodity]) -> Iterator[_Shortage]:
    needs = [need for need in _needs(problem, demands) if need.instances]
    for need in needs:
        if need.instances > (most := _most_instances(problem, need.vnf)):
            detail = f"{_in_words(problem, [need])}; at most {most:g} can run"
            yield _Shortage("total_instances", problem.vnfs[need.vnf].id, detail, [need])
    for name in sorted({name for kind in problem.kinds for name in kind.resources}):
        users = [need for need in needs if need.amount(name)]
        amount = sum(need.amount(name) for need in users)
        kinds = [kind for need in users for kind in problem.kinds_of_vnf[need.vnf]]
        hosts = {node for kind in kinds for node in problem.hosts[kind]}
        stocks = [problem.nodes[node].resources.get(name, 0.0) for node in hosts]
        wanted = f"{_in_words(problem, users)}: at least {amount:g} {name}"
        if amount > sum(map(allowance, stocks)):
            detail = f"{wanted}; the nodes that can host them have {sum(stocks):g}"
            yield _Shortage("total_resources", name, detail, users)
        if name == "cpu" and not within(amount, problem.limits.get(name, math.inf)):
            yield _Shortage("over_limit", name, wanted, users)
    if not within(sum(need.instances for need in needs), problem.limits.get("instances", math.inf)):
        yield _Shortage("over_limit", "instances", _in_words(problem, needs), needs)


def _needs(problem: Problem, demands: Sequence[Commodity]) -> Iterator[_Need]:
    loads = [0.0] * len(problem.vnfs)
    loosest = [-1.0] * len(problem.vnfs)
    for demand in demands:
        rate, bound = demand.bandwidth, demand.hard_latency
        for vnf, factor in zip(demand.chain.vnfs, least_factors(demand.chain), strict=True):
            loads[vnf] += rate * factor
            loosest[vnf] = max(loosest[vnf], bound)
    for vnf, load in enumerate(loads):
        # An instance that serves any of the demands is no slower than the loosest bound.
        kinds = [
            (problem.kinds[kind], _most_load(problem.kinds[kind], loosest[vnf]))
            for kind in problem.kinds_of_vnf[vnf]
            if problem.hosts[kind]
        ]
        largest = max((most for _, most in kinds), default=0.0)
        by_load = math.ceil(load * LEAST_SHARE / largest) if largest > 0 else 0
        by_demands = max(by_load, int(loosest[vnf] >= 0))
        count, rule = max(_asked_by_rules(problem, vnf, demands), default=(0, None))
        yield _Need(vnf, max(count, by_demands), load, kinds, rule if count > by_demands else None)


def _most_load(kind: Kind, latency: float) -> float:
    return allowance(kind.load_at(allowance(latency)))


def _asked_by_rules(
    problem: Problem, vnf: int, demands: Sequence[Commodity]
) -> Iterator[tuple[int, int | None]]:
    """(a number of instances, the position of the rule that asks for it)"""
    for rule in problem.rules.places:
        if rule.vnfs == (vnf,):
            yield rule.count, rule.position
    if problem.rules.isolation:
        users = {problem.demand_index[each.id] for each in demands if vnf in each.chain.vnfs}
        for group in problem.rules.isolation:
            yield len(group.demands & users), group.position


def _most_instances(problem: Problem, index: int) -> float:
    vnf = problem.vnfs[index]
    most = 0.0
    kinds = problem.kinds_of_vnf[index]
    sizes = [problem.kinds[kind].resources for kind in kinds if problem.hosts[kind]]
    # No mix of flavors takes less of a resource than the one that takes least.
    names = {name for size in sizes for name in size}
    least = {name: min(size.get(name, 0.0) for size in sizes) for name in names}
    for host in {node for kind in kinds for node in problem.hosts[kind]}:
        node = problem.nodes[host]
        fits = [
            allowance(node.resources.get(name, 0.0)) * (1 + ROUNDING) // amount
            for name, amount in least.items()
            if amount
        ]
        most += min([node.max_instances.get(vnf.id, math.inf), *fits])
    return most if vnf.max_instances is None else min(most, vnf.max_instances)


def _in_words(problem: Problem, needs: list[_Need]) -> str:
    parts = [
        f"{need.instances:,} of {problem.vnfs[need.vnf].id}"
        + (f" (for {need.load:,g} Mbit/s)" if need.rule is None and need.instances > 1 else "")
        for need in needs
    ]
    return f"the instances needed are {listing(parts, most=8)}"
