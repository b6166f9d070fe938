"""Backups and availability targets, as rows of the program.

The target of a single route is linear in its outage. That of a pair is not, so the model starts
with a relaxation, and learns a cut from each pair that misses its target.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from app.model.arrays import NONE
from app.model.hazards import Outages, max_outage
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.solution import Solution
from app.model.tolerance import ROUNDING
from app.solver.engines import ProgramBuilder, Terms, Variable, scaled, weighted
from app.solver.exact.routes import Route
from app.solver.exact.slots import Slot

_BISECTIONS = 60


class Cut(NamedTuple):
    """A pair that meets the demand's target stays within at least one of these outages."""

    demand: int
    outages: Outages


Cuts = Iterable[Cut]


def cuts_against(problem: Problem, plan: Solution) -> Iterator[Cut]:
    """For each pair that misses its target: its outages, scaled down until they only just do."""
    flows = plan.flows_by_demand()
    for index, backup in problem.pairs:
        target = problem.demands[index].max_unavailability
        if target >= 1 or index not in flows or backup not in flows:
            continue
        outages = problem.hazards.of_pair(flows[index][0], flows[backup][0], plan.instances)
        low, high = 0.0, 1.0
        for _ in range(_BISECTIONS if outages.unavailability > target else 0):
            middle = (low + high) / 2
            misses = Outages(*(middle * each for each in outages)).unavailability > target
            low, high = (low, middle) if misses else (middle, high)
        if high < 1:
            route, other, shared = (high * each for each in outages)
            yield Cut(index, Outages(route, other, shared))
            yield Cut(index, Outages(other, route, shared))


def add_protection(
    problem: Problem, builder: ProgramBuilder, routes_of: dict[int, list[Route]], cuts: Cuts
) -> dict[int, Variable]:
    """Returns, by excused demand, a binary that is 1 if it is served but falls short."""
    falls_short: dict[int, Variable] = {}
    learned: dict[int, list[Outages]] = defaultdict(list)
    for cut in cuts:
        learned[cut.demand].append(cut.outages)
    for index, backup in problem.pairs:
        demand = problem.demands[index]
        one, other = (
            Exposure(problem, builder, demand, routes_of[each]) for each in (index, backup)
        )
        _keep_apart(builder, one, other)
        short: list[Variable] = []
        if demand.excused:
            short = [falls_short.setdefault(index, builder.binary())]
            if demand.protect:
                has_route, has_backup = (_served(routes_of[each]) for each in (index, backup))
                builder.at_most([*has_route, *scaled(has_backup, -1), *weighted(short, -1)], 0)
        if demand.max_unavailability < 1:
            _meet_target(builder, demand, one, other, learned[index], short)
    return falls_short


def _served(routes: list[Route]) -> Terms:
    return weighted({route.part.chosen for route in routes})


class Exposure:
    """What a demand's route, or its backup, depends on. Each variable is 1 if it passes that."""

    def __init__(
        self,
        problem: Problem,
        builder: ProgramBuilder,
        demand: Commodity,
        routes: list[Route],
        with_risks: bool = False,
    ) -> None:
        """Its nodes' risks count if the pair is disjoint on nodes, or `with_risks`."""
        self._problem, self._builder = problem, builder
        self.served = [route.part.chosen for route in routes]
        hazards, exempt = problem.hazards, problem.hazards.exempt(demand)
        self._choices: dict[int | Slot, list[Variable]] = defaultdict(list)
        self._variables: dict[int | Slot, Variable] = {}
        for route in routes:
            uses = [(hazards.under_arc[each.arc], each.part.chosen) for each in route.crossings]
            for node, chosen in self._nodes_on(route):
                uses.append(
                    (
                        hazards.under[node]
                        if with_risks or demand.avoids_nodes
                        else frozenset({node}),
                        chosen,
                    )
                )
            for under, chosen in uses:
                for hazard in under - exempt:
                    self._choices[hazard].append(chosen)
            for passages in route.passages.values():
                for passage in passages:
                    self._choices[passage.slot].append(passage.part.chosen)
        self.parts = list(self._choices)
        self.exclusive = [part for part in self.parts if self._is_exclusive(demand, part)]

    def passes(self, part: int | Slot) -> Variable:
        if part not in self._variables:
            self._variables[part] = self._builder.any_of(list(dict.fromkeys(self._choices[part])))
        return self._variables[part]

    def outage_in(self, part: int | Slot) -> float:
        hazards = self._problem.hazards
        if isinstance(part, Slot):
            return hazards.vnf_outages[self._problem.kinds[part.placed.kind].vnf]
        return hazards.outages[part]

    def outage(self) -> Terms:
        return [
            (self.passes(part), self.outage_in(part)) for part in self.parts if self.outage_in(part)
        ]

    def _nodes_on(self, route: Route) -> list[tuple[int, Variable]]:
        if route.running:
            return [(node, route.part.chosen) for node in self._problem.path(route.running)]
        return [(edge.node, part.chosen) for edge, part in route.edges.items() if edge.step == NONE]

    def _is_exclusive(self, demand: Commodity, part: int | Slot) -> bool:
        if isinstance(part, Slot):
            return not part.pooled
        return demand.avoids_nodes or part >= self._problem.hazards.first_link


def _keep_apart(builder: ProgramBuilder, one: Exposure, other: Exposure) -> None:
    contested = set(other.exclusive)
    for part in filter(contested.__contains__, one.exclusive):
        both = weighted([one.passes(part), other.passes(part)])
        if isinstance(part, Slot):
            builder.at_most([*both, (part.runs, -1)], 0)
        else:
            builder.at_most(both, 1)


def _meet_target(
    builder: ProgramBuilder,
    demand: Commodity,
    one: Exposure,
    other: Exposure,
    learned: list[Outages],
    short: list[Variable],
) -> None:
    """The target does not hold where a variable of `short` is 1."""
    route, backup, shared = one.outage(), other.outage(), Terms()
    sharable = set(other.parts).difference(other.exclusive)
    for part in one.parts:
        if part in sharable and isinstance(part, int) and one.outage_in(part):
            both = builder.binary()
            builder.at_most([*weighted([one.passes(part), other.passes(part)]), (both, -1)], 1)
            shared.append((both, one.outage_in(part)))
    alone = max_outage(demand.max_unavailability)
    _limit(
        builder,
        route,
        alone,
        builder.none_of([builder.any_of([*other.served, *short])] if short else other.served),
    )
    _limit(builder, shared, alone, builder.none_of(short) if short else None)
    even = max_outage(math.sqrt(demand.max_unavailability))
    for outages in (Outages(even, even, 0.0), *learned):
        limits = [(route, outages.route), (backup, outages.backup)]
        limits += [(shared, outages.shared)] * (outages.shared > 0)
        choices = [builder.binary() for _ in limits]
        builder.equal(weighted(choices + short), 1)
        for (terms, limit), choice in zip(limits, choices, strict=True):
            _limit(builder, terms, limit, choice)


def _limit(builder: ProgramBuilder, outage: Terms, limit: float, only_if: Variable | None) -> None:
    """Outages are tiny, so the row counts in parts of its limit."""
    parts = [(variable, min(2.0, each / max(limit, 1e-300))) for variable, each in outage]
    builder.at_most(parts, 1 + ROUNDING, only_if)
