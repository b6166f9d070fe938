"""What the routes put on an arc or an instance in each scenario."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from app.model.loads import parts_of_peak
from app.model.problem import Problem
from app.solver.engines import ProgramBuilder, Terms, Variable
from app.solver.exact.protection import Exposure
from app.solver.exact.routes import Part, Route
from app.solver.exact.scope import padded
from app.solver.exact.slots import Slot

Failure = int | Slot


class Use(NamedTuple):
    """A demand's rate at its own peak, if its route takes this part."""

    demand: int
    rate: float
    part: Part


class Scenarios:
    def __init__(
        self, problem: Problem, builder: ProgramBuilder, routes_of: dict[int, list[Route]]
    ) -> None:
        self._builder = builder
        self._periods: list[list[float]] = parts_of_peak(problem).T.tolist()
        self._switches: dict[int, dict[Failure, Terms]] = {}
        """By shared backup: a sum that is 1 if a failure switches to it, and otherwise less."""
        self._switched = cache(self._switched_flow)
        for index, backup in problem.pairs:
            if (demand := problem.demands[backup]).is_shared:
                route, other = (
                    Exposure(problem, builder, demand, routes_of[each], with_risks=True)
                    for each in (index, backup)
                )
                both = set(other.parts)
                self._switches[backup] = {
                    part: [
                        (route.passes(part), 1),
                        *([(other.passes(part), -1)] if part in both else []),
                    ]
                    for part in route.parts
                    # A pooled slot stands for many instances, which do not fail together.
                    if not (isinstance(part, Slot) and part.pooled)
                }

    def loads(self, uses: Iterable[Use]) -> list[Terms]:
        """The load in each scenario that can be the highest."""
        always: list[Use] = []
        after: dict[Failure, list[Use]] = defaultdict(list)
        for use in uses:
            if use.demand not in self._switches:
                always.append(use)
            for failure in self._switches.get(use.demand, ()):
                flow = self._switched(use.demand, failure, use.part.flow, use.part.chosen)
                after[failure].append(use._replace(part=use.part._replace(flow=flow)))
        loads = [
            tuple(part.times(rate * parts[demand]) for demand, rate, part in always + more)
            for more in list(after.values()) or [[]]
            for parts in self._periods
        ]
        return list(map(list, dict.fromkeys(loads)))

    def peak(self, loads: list[Terms]) -> Terms:
        if len(loads) == 1:
            return loads[0]
        highest = self._builder.real(padded(max(map(self._builder.largest, loads))))
        for load in loads:
            self._builder.at_most([*load, (highest, -1)], 0)
        return [(highest, 1)]

    def _switched_flow(
        self, backup: int, failure: Failure, flow: Variable, chosen: Variable
    ) -> Variable:
        """At least the backup's flow, if the failure switches to it."""
        product = self._builder.binary() if flow == chosen else self._builder.share()
        self._builder.at_most([(flow, 1), *self._switches[backup][failure], (product, -1)], 1)
        return product
