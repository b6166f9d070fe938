"""What each single failure would do to a plan."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from app.model.loads import profiles_of
from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.model.solution import Solution
from app.model.tolerance import within
from app.plan.render import rounded
from app.schema.faults import Fault, InvalidInput
from app.schema.gc_pause import gc_paused
from app.schema.plan import FailureKind, Plan
from app.schema.request import Request
from app.schema.result import Failure


@dataclass(slots=True)
class Effect:
    """What one failure does, with the demands that no plan could save apart from the lost ones."""

    kind: FailureKind = "node"
    subject: str = ""
    lost: list[str] = field(default_factory=list)
    parts: dict[str, float] = field(default_factory=dict)
    """The share that a split demand loses, for those in `lost` that keep the rest."""
    switched: list[str] = field(default_factory=list)
    cut_off: list[str] = field(default_factory=list)
    """The served demands with a fixed end on a node that fails."""
    lost_mbps: float = 0.0
    cut_off_mbps: float = 0.0
    hits_backups: bool = False

    @property
    def interrupted_mbps(self) -> float:
        return self.lost_mbps + self.cut_off_mbps


def list_failures(request: Request, plan: Plan) -> list[Failure]:
    """Each failure that takes down a route or a backup between its fixed ends, the worst first.

    The plan need not be valid. Raises InvalidInput if it names something that the request lacks.
    """
    failures = [
        Failure(
            kind=each.kind,
            subject=each.subject,
            lost=each.lost,
            switched=each.switched,
            lost_mbps=each.lost_mbps,
        )
        for each in list_effects(request, plan)
        if each.lost or each.switched or each.hits_backups
    ]
    return sorted(
        failures, key=lambda f: (-f.lost_mbps, -len(f.lost), -len(f.switched), f.kind, f.subject)
    )


def list_effects(request: Request, plan: Plan) -> list[Effect]:
    """Those failures, and also the ones that only cut demands off."""
    return effects_on(Problem(request.model_copy(update={"current": None})), plan)


@gc_paused()
def effects_on(problem: Problem, plan: Plan) -> list[Effect]:
    """The failure that interrupts the most traffic comes first."""
    resolved = resolve_plan(problem, plan)
    if resolved.dropped:
        lead = "The plan does not fit the request"
        raise InvalidInput([Fault("", f"{lead}: {each.detail}.") for each in resolved.dropped])
    effects = _effects(problem, Solution(resolved.instances, resolved.flows))
    for hazard, effect in effects.items():
        effect.kind, effect.subject = problem.hazards.name(hazard, resolved.instance_ids)
        effect.lost_mbps = rounded(effect.lost_mbps)
        effect.cut_off_mbps = rounded(effect.cut_off_mbps)
    return sorted(effects.values(), key=_worst_first)


def _worst_first(effect: Effect) -> tuple[float, int, int, str, str]:
    interrupted = len(effect.lost) + len(effect.cut_off)
    mbps = rounded(effect.interrupted_mbps)
    return -mbps, -interrupted, -len(effect.switched), effect.kind, effect.subject


def _effects(problem: Problem, solution: Solution) -> dict[int, Effect]:
    """By hazard."""
    effects: dict[int, Effect] = defaultdict(Effect)
    flows_of, hazards = solution.flows_by_demand(), problem.hazards
    for name, index in problem.demand_index.items():
        demand, flows = problem.demands[index], flows_of.get(index, [])
        backups = [hazards.of_flow(flow) for flow in flows_of.get(demand.partner, [])]
        for own in backups:
            for hazard in own:
                effects[hazard].hits_backups = True
        if not flows:
            continue
        for hazard in hazards.exempt(demand):
            effects[hazard].cut_off.append(name)
            effects[hazard].cut_off_mbps += demand.bandwidth
        standby = backups[0] if backups else None
        for share, hit in _by_share([(flow.share, hazards.of_flow(flow)) for flow in flows]):
            lost, mbps = hit if standby is None else hit & standby, share * demand.bandwidth
            for hazard in lost:
                effect = effects[hazard]
                effect.lost.append(name)
                effect.lost_mbps += mbps
            for hazard in () if standby is None else hit - standby:
                effects[hazard].switched.append(name)
            for hazard in () if share == 1 or within(1.0, share) else lost:
                effects[hazard].parts[name] = rounded(share)
    if problem.periods:
        _take_worst_periods(problem, effects.values())
    return effects


def _take_worst_periods(problem: Problem, effects: Iterable[Effect]) -> None:
    rates = profiles_of(problem) * np.array([[demand.bandwidth] for demand in problem.demands])

    def highest(names: list[str], parts: dict[str, float]) -> float:
        shares = np.array([parts.get(name, 1.0) for name in names])
        return float((shares @ rates[[problem.demand_index[name] for name in names]]).max())

    for effect in effects:
        effect.lost_mbps = highest(effect.lost, effect.parts)
        effect.cut_off_mbps = highest(effect.cut_off, {})


def _by_share(routes: list[tuple[float, set[int]]]) -> list[tuple[float, set[int]]]:
    """The hazards of a demand's routes, each with the share of all the routes that it hits."""
    if len(routes) == 1:
        return routes
    shares: dict[int, float] = defaultdict(float)
    for share, hazards in routes:
        for hazard in hazards:
            shares[hazard] += share
    return [(share, {hazard}) for hazard, share in shares.items()]
