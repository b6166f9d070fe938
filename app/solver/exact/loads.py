"""The load on each instance, and the latency that follows from it."""

import itertools
import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from app.model.problem import Problem
from app.model.tolerance import TOLERANCE, allowance
from app.solver.engines import ProgramBuilder, Terms, Variable, scaled
from app.solver.exact.routes import Passage, Route
from app.solver.exact.scenarios import Scenarios, Use
from app.solver.exact.scope import padded
from app.solver.exact.slots import Slot

Step = tuple[int, int]
"""A demand, and a step of its chain."""


class Delay(NamedTuple):
    """A route's latency, and the same times the route's share."""

    plain: Terms
    weighted: Terms


class Loads:
    def __init__(
        self, problem: Problem, builder: ProgramBuilder, routes: list[Route], scenarios: Scenarios
    ) -> None:
        self._problem, self._builder, self._scenarios = problem, builder, scenarios
        self._uses: dict[Slot, list[Use]] = defaultdict(list)
        self._passages: dict[Slot, list[Passage]] = defaultdict(list)
        self._gauges: dict[Slot, Variable] = {}
        self._steps: dict[Step, dict[Slot, list[Passage]]] = defaultdict(lambda: defaultdict(list))
        self._products: dict[Step, list[Variable]] = defaultdict(list)
        for route in routes:
            for step, passages in route.passages.items():
                for passage in passages:
                    builder.implies(passage.part.chosen, passage.slot.runs)
                    self._passages[passage.slot].append(passage)
                    self._uses[passage.slot].append(Use(route.demand, passage.rate, passage.part))
                    self._steps[route.demand, step][passage.slot].append(passage)
        for slot in self._passages:
            if not slot.pooled:
                self._limit_load(slot)

    def delay(self, route: Route, *, weigh: bool) -> Delay:
        """A route's latency. Weighing it by its share can take a product, so that is optional."""
        arcs = self._problem.arcs_for(self._problem.demands[route.demand])
        links = [(c.part, arcs[c.arc].latency) for c in route.crossings]
        plain = [(part.chosen, latency) for part, latency in links]
        weighted = [part.times(latency) for part, latency in links]
        for step in route.passages:
            delay = self._step_delay(route, step, weigh)
            plain += delay.plain
            weighted += delay.weighted
        return Delay(plain, weighted if weigh else [])

    def tie_routes_together(self) -> None:
        """Implied rows on all routes of a split demand, without which proofs take very long."""
        for by_slot in self._steps.values():
            for slot, passages in by_slot.items():
                if len(passages) > 1:
                    self._builder.at_most([*_amount(passages), (slot.runs, -1)], TOLERANCE)
        for step, products in self._products.items():
            by_slots = [
                term for item in self._steps[step].items() for term in self._weight_in(*item)
            ]
            self._builder.at_most(by_slots + [(product, -1) for product in products], 0)

    def _weight_in(self, slot: Slot, passages: list[Passage]) -> Terms:
        """A slot's latency times the part of a step that takes it on routes with open shares."""
        passages = [passage for passage in passages if passage.part.flow != passage.part.chosen]
        if not (passages and self._varies(slot)):
            return [passage.part.times(self._least_latency(passage)) for passage in passages]
        amount = self._builder.share()
        self._builder.equal([*_amount(passages), (amount, -1)])
        return [(self._builder.product(amount, self._slot_gauge(slot)), 1)]

    def _most_latency(self, slot: Slot) -> float:
        return max(passage.most_latency for passage in self._passages[slot])

    def _limit_load(self, slot: Slot) -> None:
        kind = self._problem.kinds[slot.placed.kind]
        [bearable] = kind.ceilings(np.array([self._most_latency(slot)])).tolist()
        for load in self._scenarios.loads(self._uses[slot]):
            if kind.max_load < math.inf:
                self._builder.within(
                    [*load, (slot.runs, -kind.max_load)], kind.max_load, moved=kind.max_load
                )
            # Implied by the latency rows, but it shows the engine how many instances are needed.
            if 0 <= bearable < min(kind.max_load, self._builder.largest(load)):
                self._builder.at_most([*load, (slot.runs, -bearable)], 1e-9 * max(1.0, bearable))

    def _varies(self, slot: Slot) -> bool:
        return self._problem.kinds[slot.placed.kind].load_dependent and not slot.pooled

    def _least_latency(self, passage: Passage) -> float:
        part = passage.part
        is_known = part.flow == part.chosen and not passage.slot.pooled
        kind = self._problem.kinds[passage.slot.placed.kind]
        return kind.latency(passage.rate * part.share if is_known else 0.0)

    def _slot_gauge(self, slot: Slot) -> Variable:
        if slot not in self._gauges:
            kind = self._problem.kinds[slot.placed.kind]
            loads = self._scenarios.loads(self._uses[slot])
            fullest = min(max(map(self._builder.largest, loads)), allowance(kind.max_load))
            slowest = max(kind.latency(0), min(kind.latency(fullest), self._most_latency(slot)))
            self._gauges[slot] = gauge = self._builder.real(padded(slowest))
            for load, (slope, intercept) in itertools.product(loads, kind.pieces):
                self._builder.at_most([*scaled(load, slope), (gauge, -1)], -intercept)
        return self._gauges[slot]

    def _step_delay(self, route: Route, step: int, weigh: bool) -> Delay:
        passages = route.passages[step]
        least = [(passage.part, self._least_latency(passage)) for passage in passages]
        if not any(self._varies(passage.slot) for passage in passages):
            latencies = {latency for _, latency in least}
            if len(latencies) == 1:
                latency = latencies.pop()
                return Delay([(route.part.chosen, latency)], [route.part.times(latency)])
            if not self._problem.demands[route.demand].balance:
                plain = [(part.chosen, latency) for part, latency in least]
                return Delay(plain, [part.times(latency) for part, latency in least])
        gauge = self._slowest_of(route, passages)
        return Delay([(gauge, 1)], self._weighted(route, step, gauge) if weigh else [])

    def _slowest_of(self, route: Route, passages: list[Passage]) -> Variable:
        builder = self._builder
        least = [(passage.part.chosen, self._least_latency(passage)) for passage in passages]
        varying = [
            (p.part.chosen, self._slot_gauge(p.slot)) for p in passages if self._varies(p.slot)
        ]
        uppers = [latency for _, latency in least] + [builder.upper[gauge] for _, gauge in varying]
        allowed = max((passage.most_latency for passage in passages), default=0.0)
        slowest = builder.real(padded(min(max(uppers, default=0.0), allowed)))
        for chosen, gauge in varying:
            builder.at_most([(gauge, 1), (slowest, -1)], 0, only_if=chosen)
        is_balanced = self._problem.demands[route.demand].balance
        for together in [[term] for term in least] if is_balanced else [least]:
            builder.at_most([*together, (slowest, -1)], 0)
        return slowest

    def _weighted(self, route: Route, step: int, gauge: Variable) -> Terms:
        if route.part.flow == route.part.chosen:
            return [(gauge, route.part.share)]
        product = self._builder.product(route.part.flow, gauge)
        self._products[route.demand, step].append(product)
        return [(product, 1)]


def _amount(passages: list[Passage]) -> Terms:
    return [passage.part.times(1) for passage in passages]
