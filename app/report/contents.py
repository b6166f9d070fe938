"""A request with its result, and the facts about them that pages, workbooks and CSV files share."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from pydantic_core import to_json

from app.model.problem import Problem
from app.plan.bill import Item, itemize
from app.plan.evaluate import evaluate
from app.plan.failures import Effect, effects_on
from app.plan.render import render_figures
from app.report.changes import Changes, find_changes, routes_by_demand
from app.report.traffic import Traffic
from app.schema.plan import Peak, Plan, Route
from app.schema.request import Request
from app.schema.result import PlanFigures, Result
from app.schema.topology import Link

_DIGEST_LENGTH = 10
_DASH = "\N{EN DASH}"


class Direction(NamedTuple):
    id: str
    link: Link
    tail: str
    head: str


@dataclass
class Report:
    request: Request
    result: Result
    """Its figures are the evaluator's. One with `violations` is a plan that is not valid."""
    name: str | None = None
    id: str | None = None
    """Of the placement, if it has one."""
    ended: bool = True
    against: Sequence["Report"] = ()
    """The options to set beside it."""
    remarks: Sequence[str] = ()
    """On what was taken from a saved result unchecked."""
    doubts: Sequence[str] = ()
    """On signs that a saved result was solved for another request."""

    @property
    def title(self) -> str:
        return self.name or self.request.name or "Placement"

    @property
    def has_plan(self) -> bool:
        return bool(self.result.metrics)

    @property
    def is_valid(self) -> bool:
        return self.has_plan and not self.result.violations

    @property
    def status(self) -> str:
        return "invalid" if self.result.violations else self.result.status

    @property
    def running_plan_stays(self) -> bool:
        return self.ended and not self.has_plan and self.request.current is not None

    @cached_property
    def reference(self) -> str:
        """The placement's id, or else a digest by which two papers on one plan can be matched."""
        if self.id or not self.has_plan:
            return self.id or "no plan"
        result = self.result
        paths = [(route.demand, route.path) for route in (*result.routes, *result.backups)]
        digest = hashlib.sha256(to_json([result.instances, result.links, paths])).hexdigest()
        return f"plan {digest[:_DIGEST_LENGTH]}"

    @cached_property
    def problem(self) -> Problem:
        return Problem(self.request)

    @cached_property
    def running(self) -> PlanFigures:
        """What is left of `current`, measured against this request."""
        problem = self.problem
        return PlanFigures(**render_figures(problem, evaluate(problem, problem.running)))

    @property
    def shown(self) -> PlanFigures:
        """What the map draws."""
        return self.running if self.running_plan_stays else self.result

    @cached_property
    def routes(self) -> dict[str, list[Route]]:
        """Those that are shown, by demand."""
        return routes_by_demand(self.shown.routes)

    @cached_property
    def backups(self) -> dict[str, list[Route]]:
        return routes_by_demand(self.shown.backups)

    @cached_property
    def failures(self) -> list[Effect]:
        """None for a plan that is not valid, where a short list would read as good news."""
        if not self.is_valid:
            return []
        result = self.result
        parts = {"instances": result.instances, "routes": result.routes, "backups": result.backups}
        effects = effects_on(self.problem, Plan.model_validate(parts))
        if self.problem.periods:
            effects.sort(key=lambda each: -self.traffic.interrupted(each).mbps)
        return effects

    @cached_property
    def traffic(self) -> Traffic:
        return Traffic(self.problem, self.routes)

    @cached_property
    def bill(self) -> list[Item]:
        return itemize(self.problem, self.result) if self.result.cost_breakdown else []

    @cached_property
    def sites(self) -> list[str]:
        return sorted({instance.node for instance in self.result.instances})

    @cached_property
    def changes(self) -> Changes | None:
        return find_changes(self.problem, self.result)

    @cached_property
    def link_names(self) -> dict[str, str]:
        """By id: a link's ends, with its id only where another link joins the same two nodes."""
        return {
            id: f"{link.source} {'→' if link.directed else _DASH} {link.target}"
            + (f" ({id})" if id in self.parallel_links else "")
            for id, link in self._links.items()
        }

    @cached_property
    def parallel_links(self) -> set[str]:
        counts = Counter((each.tail, each.head) for each in self.directions)
        return {each.id for each in self.directions if counts[each.tail, each.head] > 1}

    @cached_property
    def directions(self) -> list[Direction]:
        """Unlike the problem's arcs, they include the links that are down."""
        return [
            Direction(id, link, *ends)
            for id, link in self._links.items()
            for ends in [(link.source, link.target), (link.target, link.source)][
                : 2 - link.directed
            ]
        ]

    @cached_property
    def link_states(self) -> dict[str, str]:
        """By id: those that are not up, with those that end at a node that is down."""
        states = self.problem.states
        gone = [id for id, e in self._links.items() if states.is_gone(id, e.source, e.target)]
        return {**states.links, **dict.fromkeys(gone, "down")}

    def reserved_on(self, link: str) -> float:
        return 0 if self.link_states.get(link) == "down" else self._links[link].reserved_mbps

    @cached_property
    def reverses(self) -> dict[str, str]:
        """By id: the other link of its cable, whichever of the two states that."""
        ids = self.problem.link_ids
        pairs = [(own, first) for own, first in enumerate(self.problem.cables) if own != first]
        return {ids[one]: ids[other] for pair in pairs for one, other in (pair, pair[::-1])}

    def name_of(self, failure: Effect) -> str:
        return self.name_of_part(failure.kind, failure.subject)

    def name_of_part(self, kind: str, id: str) -> str:
        """Of something that fails, as the two links of a cable do together."""
        if kind != "link":
            return id
        if id not in self.reverses:
            return self.link_names[id]
        link = self._links[id]
        return f"{link.source} ⇄ {link.target}" + (f" ({id})" if id in self.parallel_links else "")

    @cached_property
    def _links(self) -> dict[str, Link]:
        assert self.request.topology is not None
        return dict(zip(self.problem.link_ids, self.request.topology.links, strict=True))

    def peak_cells(self, peak: Peak | None) -> tuple[str | None, str | None]:
        """The period and the failure in which a load is highest."""
        if peak is None or peak.failure_kind is None or peak.failure is None:
            return peak.period if peak else None, None
        name = self.name_of_part(peak.failure_kind, peak.failure)
        return peak.period, f"{peak.failure_kind} {name}"
