"""What a trade-off's frontier may lack, and what its plans leave out."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from app.plan.frontier import Point, next_requests, non_dominated
from app.schema.faults import listing
from app.schema.request import Request

TradeoffStatus = Literal["complete", "incomplete", "infeasible"]


class Outcome(NamedTuple):
    status: TradeoffStatus
    warnings: list[str]


def outcome_of(request: Request, solves: Sequence[Point], max_points: int | None) -> Outcome:
    """Of a trade-off that has ended."""
    if any(result and result.status == "infeasible" for _, result in solves[:2]):
        return Outcome("infeasible", [])
    doubt = why_incomplete(request, solves, max_points)
    warnings = [*filter(None, [doubt, who_is_unserved(request, solves)])]
    return Outcome("incomplete" if doubt else "complete", warnings)


def why_incomplete(request: Request, solves: Sequence[Point], max_points: int | None) -> str | None:
    """A sentence on an ended trade-off, unless its frontier is proved to be whole."""
    statuses = [result.status if result else None for _, result in solves]
    cut_short = None not in statuses and bool(next_requests(request, solves, len(solves) + 1))
    return doubts_about(statuses, max_points, cut_short)


def doubts_about(
    statuses: Sequence[str | None], max_points: int | None, cut_short: bool
) -> str | None:
    """`cut_short` says that more solves may have been due. An unfinished one has no status."""
    if "infeasible" in statuses[:2]:
        return None
    reasons = []
    if unended := statuses.count(None):
        reasons.append(f"{unended:,} of its solves did not run to an end")
    elif cut_short and max_points is None:
        reasons.append("it was stopped, or used all the solves that `max_points` allows")
    elif cut_short and max_points is not None and len(statuses) >= max_points:
        reasons.append(f"it used all {max_points:,} solves that `max_points` allows")
    elif cut_short:
        reasons.append("it was stopped")
    if unproved := sum(status in ("feasible", "unknown") for status in statuses):
        reasons.append(f"{unproved:,} of its solves ended without a proof")
    return f"Points may be missing: {', and '.join(reasons)}." if reasons else None


def who_is_unserved(request: Request, solves: Sequence[Point]) -> str | None:
    """A sentence on the demands that the frontier's plans leave without a route, if any."""
    plans = [result for _, result in solves]
    frontier = [plan for index in non_dominated(request, plans) if (plan := plans[index])]
    left = [[each.demand for each in plan.unserved] for plan in frontier]
    names = list(dict.fromkeys(name for own in left for name in own))
    if not names:
        return None
    if all(len(own) == len(names) for own in left):
        return f"Every plan on the frontier leaves {listing(names)} unserved."
    return f"Each plan on the frontier leaves some of {listing(names)} unserved."
