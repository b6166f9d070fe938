"""How names and figures read on a page."""

from collections import Counter
from collections.abc import Container, Sequence

from app.model.objectives import UNPROTECTED, UNROUTED, UNSERVED, UTILIZATION
from app.report.changes import DemandChange, InstanceChange
from app.schema.faults import listing
from app.schema.plan import Degraded, Lack
from app.schema.request import Objective, Request
from app.schema.result import Action, Finding, Result

TITLES = {
    UTILIZATION: "Max link utilization",
    UNROUTED: "Priority without a route",
    UNSERVED: "Unserved priority",
    UNPROTECTED: "Priority without protection",
    "cpu": "CPU",
    "latency": "Total latency, ms",
    "hops": "Total hops",
    "changes": "Chosen changes",
}
# The objectives, in the middle of a sentence.
NOUNS = {
    UTILIZATION: "the busiest link's utilization",
    "cpu": "the number of cores",
    "instances": "the number of instances",
    "cost": "cost",
    "latency": "total latency",
    "hops": "total hops",
    "changes": "the number of chosen changes",
}
_OF_A_DEMAND = (
    *("demand", "unserved", "latency", "jitter", "hops", "availability", "protection", "path"),
    *("share", "order", "balance", "max_paths", "disjointness"),
    *("chain", "unknown_link", "unknown_instance", "locked_route", "no_host", "no_path"),
    *("too_large_for_instance", "too_large_for_links", "unprotectable"),
    *("within", "avoid", "reverse"),
)
# By the kind of a finding: what its subject is, where the map can show that.
SUBJECTS = {
    **dict.fromkeys(_OF_A_DEMAND, "demand"),
    **dict.fromkeys(("node_resources", "node_max_instances"), "node"),
    "link_capacity": "link",
    "instance_load": "instance",
}
# The subject of these is a demand or an instance.
_OF_AN_OUTAGE = ("down", "drained", "removed")
# What is said of one demand, and of several. The worst comes first.
_LACKS: dict[Lack, tuple[str, str]] = {
    "route": ("has no route", "have no route"),
    "backup": ("has no backup", "have no backup"),
    "availability": ("misses its availability target", "miss their availability targets"),
}


def subject_kind(finding: Finding, demands: Container[str]) -> str | None:
    if finding.kind in _OF_AN_OUTAGE and finding.subject in demands:
        return "demand"
    return SUBJECTS.get(finding.kind)


def worst_first(degraded: Sequence[Degraded]) -> list[Degraded]:
    return sorted(degraded, key=lambda each: list(_LACKS).index(each.lacks))


def who_is_degraded(degraded: Sequence[Degraded]) -> str:
    """Such as "2 demands are degraded: web has no route; voice has no backup."."""
    clauses = [
        f"{listing(names, most=5)} {phrases[len(names) > 1]}"
        for lack, phrases in _LACKS.items()
        if (names := [each.demand for each in degraded if each.lacks == lack])
    ]
    verb = "is" if len(degraded) == 1 else "are"
    return f"{counted(len(degraded), 'demand')} {verb} degraded: {'; '.join(clauses)}."


def title(name: str) -> str:
    return TITLES.get(name, name.replace("_", " ").capitalize())


def figure(value: float, name: str = "") -> str:
    """Four significant digits, and every digit before the point."""
    if name == UTILIZATION:
        return f"{100 * value:.4g}%"
    return f"{value:,.0f}" if abs(value) >= 999.95 else f"{value:.4g}"


def counted(count: float, noun: str) -> str:
    return f"{figure(count)} {noun}{'' if count == 1 else 's'}"


def verdict(result: Result, running_plan_stays: bool) -> str | None:
    """What a reader must know before anything else: it is no plan to deploy, or a degraded one."""
    if result.violations:
        count = counted(len(result.violations), "violation")
        return f"This plan is not valid for its request: it has {count}. Do not deploy it."
    if running_plan_stays:
        return "There is no new plan, so the running plan stays as it is."
    return who_is_degraded(result.degraded) if result.degraded else None


def question(objective: Objective, minimized: Sequence[str] = ()) -> str:
    limits = [f", with {name} ≤ {limit:g}" for name, limit in objective.limits.items()]
    return f"Minimize {', then '.join(minimized or objective.minimize)}{''.join(limits)}"


def ties(objective: Objective) -> str | None:
    if not objective.tie_break:
        return None
    nouns = ", then ".join(NOUNS[name] for name in objective.tie_break)
    return f"Ties are broken by {nouns}, with no proof."


def terms_of_load(request: Request) -> list[str]:
    """What a reader must know to understand the rates and loads."""
    terms = []
    if request.traffic_factor != 1:
        terms.append(
            f"All rates are {request.traffic_factor:g} times those that the demands state."
        )
    if request.periods:
        terms.append(f"Each load is the highest in {counted(len(request.periods), 'period')}.")
    if request.backup_capacity == "shared":
        terms.append("Backups share capacity, so each load is that of its worst single failure.")
    return terms


def scenario_in_words(period: str | None, failure: str | None) -> str:
    """Such as "in period noon, if node a fails"."""
    return ", ".join(
        filter(None, [period and f"in period {period}", failure and f"if {failure} fails"])
    )


def change_counts(demands: Sequence[DemandChange], instances: Sequence[InstanceChange]) -> str:
    """Such as "2 demands added, 1 backup changed, 1 instance started"."""
    verbs = sorted(each.verb for each in demands)
    counts = Counter(f"demand {verb}" for verb in verbs if not verb.startswith("backup"))
    counts.update(verb for verb in verbs if verb.startswith("backup"))
    counts.update(f"instance {each.verb}" for each in instances)
    return ", ".join(
        f"{count:,} {phrase if count == 1 else phrase.replace(' ', 's ')}"
        for phrase, count in counts.items()
    )


def action_sentence(action: Action, asked: Container[str], backed_up: set[str]) -> str:
    """`asked` holds the demands of the request."""
    if action.withdrawn:
        why = "and is left without a route" if action.demand in asked else "as it left the request"
        return f"{action.demand} is withdrawn, {why}"
    if action.backup_only:
        outcome = "takes its new backup" if action.demand in backed_up else "gives up its backup"
        return f"{action.demand} {outcome}; no traffic moves"
    if action.action == "reroute":
        backup = " and backup" if action.demand in backed_up else ""
        return f"{action.demand} takes its new route{backup}"
    return f"{action.instance} {action.action}s on {action.node}"
