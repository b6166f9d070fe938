"""What is worked out about a running route only once, as most plans of a re-planning keep it."""

from collections.abc import Callable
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
            self.learn(problem, {})
        return self._known[problem]

    def learn(self, problem: Problem, known: dict[int, Fact]) -> None:
        self._known[problem] = {
            id(flow): known[id(flow)] if id(flow) in known else self._work_out(problem, flow, route)
            for flow, route in zip(problem.current.flows, problem.current.stated, strict=True)
        }


_FACTS: list[RunningFact[Any]] = []


def prepare_problem(request: Request, earlier: Problem | None) -> Problem:
    """A problem with its facts worked out, but for those of the flows that it shares."""
    problem = Problem(request, earlier)
    for fact in _FACTS:
        fact.learn(problem, fact(earlier) if earlier else {})
    return problem


def exactly_as_running(problem: Problem, solution: Solution) -> set[int]:
    """Demands whose flows equal their running ones, index for index. Others may be unmoved too."""
    running = problem.running.instances
    if not problem.running_flows or solution.instances[: len(running)] != running:
        return set()
    flows = solution.flows_by_demand()
    return {index for index, own in problem.running_flows.items() if flows.get(index) == own}
