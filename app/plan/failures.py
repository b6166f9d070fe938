"""What each single failure would do to a plan."""

from collections import defaultdict
from dataclasses import dataclass, field

from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.model.solution import Solution
from app.plan.render import rounded
from app.schema.faults import Fault, InvalidInput
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import Failure


@dataclass(slots=True)
class _Effect:
    lost: list[str] = field(default_factory=list)
    switched: list[str] = field(default_factory=list)
    lost_mbps: float = 0.0


@gc_paused()
def list_failures(request: Request, plan: Plan) -> list[Failure]:
    """Each failure that takes down a route or a backup, the worst first.

    The plan need not be valid. Raises InvalidInput if it names something that the request lacks.
    """
    problem = Problem(request.model_copy(update={"current": None}))
    resolved = resolve_plan(problem, plan)
    if resolved.dropped:
        lead = "The plan does not fit the request"
        raise InvalidInput([Fault("", f"{lead}: {each.detail}.") for each in resolved.dropped])
    failures = []
    for hazard, effect in _effects(problem, Solution(resolved.instances, resolved.flows)).items():
        kind, subject = problem.hazards.name(hazard, resolved.instance_ids)
        lost, switched, mbps = effect.lost, effect.switched, rounded(effect.lost_mbps)
        failures.append(
            Failure(kind=kind, subject=subject, lost=lost, switched=switched, lost_mbps=mbps)
        )
    return sorted(
        failures, key=lambda f: (-f.lost_mbps, -len(f.lost), -len(f.switched), f.kind, f.subject)
    )


def _effects(problem: Problem, solution: Solution) -> dict[int, _Effect]:
    """By hazard. One that takes down only backups has an empty effect."""
    effects: dict[int, _Effect] = defaultdict(_Effect)
    flows_of = solution.flows_by_demand()
    for name, index in problem.demand_index.items():
        demand = problem.demands[index]
        backups = [problem.hazards.of_flow(flow) for flow in flows_of.get(demand.partner, [])]
        for hazard in [each for own in backups for each in own if each not in effects]:
            effects[hazard] = _Effect()
        shares: dict[int, float] = defaultdict(float)
        for flow in flows_of.get(index, []):
            for hazard in problem.hazards.of_flow(flow):
                shares[hazard] += flow.share
        for hazard, share in shares.items():
            effect = effects[hazard]
            if backups and hazard not in backups[0]:
                effect.switched.append(name)
            else:
                effect.lost.append(name)
                effect.lost_mbps += share * demand.bandwidth
    return effects
