"""How names and figures read on a page."""

from collections import Counter
from collections.abc import Sequence

from app.model.objectives import UNSERVED, UTILIZATION
from app.report.changes import DemandChange, InstanceChange
from app.schema.request import Objective
from app.schema.result import Action

TITLES = {
    UTILIZATION: "Max link utilization",
    UNSERVED: "Unserved priority",
    "cpu": "CPU",
    "latency": "Total latency, ms",
}


def title(name: str) -> str:
    return TITLES.get(name, name.replace("_", " ").capitalize())


def figure(value: float, name: str = "") -> str:
    """Four significant digits, and every digit before the point."""
    if name == UTILIZATION:
        return f"{100 * value:.4g}%"
    return f"{value:,.0f}" if abs(value) >= 999.95 else f"{value:.4g}"


def question(objective: Objective) -> str:
    limits = [f", with {name} ≤ {limit:g}" for name, limit in objective.limits.items()]
    return f"Minimize {', then '.join(objective.minimize)}{''.join(limits)}"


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


def action_sentence(action: Action, routed: set[str], backed_up: set[str]) -> str:
    if action.backup_only:
        outcome = "takes its new backup" if action.demand in backed_up else "gives up its backup"
        sentence = f"{action.demand} {outcome}; no traffic moves"
    elif action.action == "reroute":
        outcome = "takes its new route" if action.demand in routed else "is withdrawn"
        sentence = f"{action.demand} {outcome}{' and backup' if action.demand in backed_up else ''}"
    else:
        sentence = f"{action.instance} on {action.node}"
    return f"{sentence}. Disruption: {action.disruption}" if action.disruption else sentence
