"""Helping a reader with a result, on a page and on the command line alike."""

from collections.abc import Iterator, Sequence

from app.model.objectives import UTILIZATION
from app.model.tolerance import within
from app.schema.faults import listing
from app.schema.request import Request
from app.schema.result import Finding, Headroom, Result

# From this utilization on, a link has too little room left for a day's growth or a burst.
NEARLY_FULL = 0.9
_LEAST_WARNINGS_TO_JOIN = 3
_BREAKS = {
    "link_capacity": "link {} is full",
    "instance_load": "instance {} is full",
    "node_resources": "node {} is full",
    "latency": "demand {} is at its latency bound",
}


def minimized(request: Request, result: Result) -> list[str]:
    """A saved result knows this better than its request, which a flag may have overridden."""
    return [each.name for each in result.objectives] or list(request.objective.minimize)


def hints(request: Request, result: Result) -> list[str]:
    """Changes to the request that may give a better answer."""
    if result.violations:
        return []
    return [*_on_cost(request, result), *_on_full_links(request, result), *_on_size(result)]


def headroom_in_words(headroom: Headroom, name: str | None = None) -> str:
    """`name` stands for its subject's id."""
    limit = _BREAKS.get(headroom.kind, "{} is at its limit").format(name or headroom.subject)
    if not within(1.0, headroom.factor):
        return f"At {100 * headroom.factor:.4g}% of this traffic, {limit}."
    if within(headroom.factor, 1.0):
        return f"Traffic cannot grow: {limit}."
    growth = 100 * (headroom.factor - 1)
    return f"Traffic can grow by {growth:{',.0f' if growth >= 999.95 else '.4g'}}% before {limit}."


def limits_first(conflict: Sequence[Finding]) -> list[Finding]:
    """A limit is the member that the reader chose freely, and so the likeliest to give way."""
    return sorted(conflict, key=lambda finding: finding.kind != "limit")


def like_warnings(warnings: Sequence[str]) -> list[list[str]]:
    """Groups those that start alike, up to a colon. One lost link can cause hundreds."""
    groups: dict[str, list[str]] = {}
    for warning in warnings:
        groups.setdefault(warning.partition(": ")[0], []).append(warning)
    joined = []
    for group in groups.values():
        joined += [group] if len(group) >= _LEAST_WARNINGS_TO_JOIN else [[each] for each in group]
    return joined


def in_one_line(group: Sequence[str]) -> str:
    return group[0] if len(group) == 1 else f"{group[0]} And {len(group) - 1:,} more like it."


def _on_cost(request: Request, result: Result) -> Iterator[str]:
    goals = minimized(request, result)
    if result.metrics.get("cost") and "cost" not in goals:
        better = ["changes", "cost"] if goals[0] == "changes" else ["cost"]
        yield (
            f"The request has prices, but the objective is {listing(goals)}, so a cheaper plan"
            f" may exist. To look for it, set `objective.minimize` to [{', '.join(better)}]."
        )


def _on_full_links(request: Request, result: Result) -> Iterator[str]:
    goals = minimized(request, result)
    ties = request.objective.tie_break or []
    if UTILIZATION in (*goals, *ties, *request.objective.limits):
        return
    loaded = [link for link in result.links if link.load_mbps and link.utilization >= NEARLY_FULL]
    if link := max(loaded, key=lambda link: link.utilization, default=None):
        yield (
            f"The link from {link.source} to {link.target} is {100 * link.utilization:.4g}% full,"
            f" and the objective does not mind that. To look for more room at no loss in"
            f" {listing(goals)}, set `objective.tie_break` to [{', '.join([*ties, UTILIZATION])}]."
            f" To insist on it, put {UTILIZATION} in `objective.limits`."
        )


def _on_size(result: Result) -> Iterator[str]:
    code = "too_large_for_instance"
    demands = [each.subject for each in result.conflict if each.kind == code]
    demands += [each.demand for each in result.unserved if each.reason == code]
    if demands:
        yield (
            f"One instance is too small for {listing(demands)}. With `balance_instances: true`,"
            " a demand may spread over several instances on one node."
        )
