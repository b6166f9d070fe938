"""The cheap causes of infeasibility. Each test relaxes the request, so what it finds is proved."""

from collections.abc import Iterable, Sequence

from app.model.network import Commodity
from app.model.problem import Problem
from app.schema.result import Finding
from app.solver.explain.alone import Alone
from app.solver.explain.cuts import cut_conflict
from app.solver.explain.locks import lock_conflict
from app.solver.explain.members import bans_on, demand_member, utilization_limit
from app.solver.explain.shortages import shortage_conflict


def plain_conflict(problem: Problem, unplaced: Iterable[int] | None = None) -> list[Finding]:
    """A conflict, which proves the request infeasible, or else nothing, which proves nothing.

    `unplaced`, the demands that a search could not place, says where to look.
    """
    required = [demand for demand in problem.demands if not demand.optional]
    suspects = required
    if unplaced is not None:
        suspects = [problem.demands[i] for i in unplaced if not problem.demands[i].optional]
    return (
        _lone_conflict(problem, suspects)
        or lock_conflict(problem)
        or shortage_conflict(problem, required)
        or cut_conflict(problem, required, suspects)
    )


def _lone_conflict(problem: Problem, demands: Sequence[Commodity]) -> list[Finding]:
    alone = Alone(problem, demands)
    for demand in demands:
        if cause := alone.cause(demand):
            on_links = cause.code in ("latency", "too_large_for_links")
            return [
                Finding(kind=cause.code, subject=demand.id, detail=cause.detail),
                demand_member(problem, demand),
                *bans_on(problem, demand.chain.vnfs),
                *(utilization_limit(problem) if on_links else []),
            ]
    return []
