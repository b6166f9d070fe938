"""What is worked out about a running route only once, as most plans of a re-planning keep it."""

from collections.abc import Callable, Iterable
from typing import Any, Generic, TypeVar
from weakref import WeakKeyDictionary

from app.model.problem import Problem
from app.model.solution import Flow, Solution
from app.schema.plan import Route
from app.schema.request import Request

Fact = TypeVar("Fact")


class RunningFact(Generic[Fact]):
    """Makes a function of one running flow into one of a problem, with values by `id(flow)`.

    A value may depend only on what `Problem` requires to be equal before it takes over a flow.
    """

    def __init__(self, work_out: Callable[[Problem, Flow, Route], Fact]) -> None:
        self._work_out = work_out
        self._known: WeakKeyDictionary[Problem, dict[int, Fact]] = WeakKeyDictionary()
        _FACTS.append(self)

    def __call__(self, problem: Problem) -> dict[int, Fact]:
        if problem not in self._known:
            self.learn(problem, {}, zip(problem.current.flows, problem.current.stated, strict=True))
        return self._known[problem]

    def take(self, problem: Problem) -> dict[int, Fact]:
        """Its values, which are worked out again if they are ever asked for."""
        values = self(problem)
        del self._known[problem]
        return values

    def learn(
        self, problem: Problem, known: dict[int, Fact], new: Iterable[tuple[Flow, Route]]
    ) -> None:
        known |= {id(flow): self._work_out(problem, flow, route) for flow, route in new}
        self._known[problem] = known


_FACTS: list[RunningFact[Any]] = []


def prepare_problem(request: Request, earlier: Problem | None) -> Problem:
    """A problem with its facts worked out. It takes those of shared flows away from `earlier`."""
    problem = Problem(request, earlier)
    before = set(map(id, earlier.current.flows if earlier else ()))
    gone = before.difference(map(id, problem.current.flows))
    entries = zip(problem.current.flows, problem.current.stated, strict=True)
    new = [entry for entry in entries if id(entry[0]) not in before]
    for fact in _FACTS:
        known = fact.take(earlier) if earlier else {}
        for key in gone:
            del known[key]
        fact.learn(problem, known, new)
    return problem


def exactly_as_running(problem: Problem, solution: Solution) -> set[int]:
    """Demands whose flows equal their running ones, index for index. Others may be unmoved too."""
    running = problem.running.instances
    if not problem.running_flows or solution.instances[: len(running)] != running:
        return set()
    flows = solution.flows_by_demand()
    return {index for index, own in problem.running_flows.items() if flows.get(index) == own}
