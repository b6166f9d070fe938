"""Where a command's work is done: in this process, or by a service."""

from typing import Any, NamedTuple, Protocol

from app.schema.request import Request
from app.schema.result import EvaluationReport, Progress, Result


class Solved(NamedTuple):
    request: Request
    result: Result
    progress: Progress | None


class Traded(NamedTuple):
    request: Request
    solves: list[tuple[Request, Result]]


class Backend(Protocol):
    """Takes documents as they were read, and raises InvalidInput."""

    def solve(self, document: Any, quiet: bool) -> Solved: ...

    def revise(self, parent: Any, revision: Any, exclusive: bool, quiet: bool) -> Solved:
        """`parent` is the id of a service's placement, or else `{"request", "plan"}`."""

    def tradeoff(self, document: Any, max_points: int, quiet: bool) -> Traded: ...

    def evaluate(self, document: Any) -> EvaluationReport: ...
