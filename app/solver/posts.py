"""What a subsolver can tell the scoreboard."""

from typing import NamedTuple

from app.model.solution import Solution
from app.plan.evaluate import Evaluation
from app.schema.result import Finding
from app.solver.stage import Stage


class Plan(NamedTuple):
    figures: Evaluation


class Bound(NamedTuple):
    """A lower bound, which says nothing of plans outside the caps of the stage that proved it."""

    value: float
    stage: Stage


class Conflict(NamedTuple):
    """The claim that the request is infeasible, with its cause."""

    members: list[Finding]


class Attempt(NamedTuple):
    """How far a search got that found no plan."""

    solution: Solution


class Phase(NamedTuple):
    name: str


class Note(NamedTuple):
    warning: str


Post = Plan | Bound | Conflict | Attempt | Phase | Note
