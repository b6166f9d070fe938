"""How names and figures read on a page."""

from app.model.objectives import UNSERVED, UTILIZATION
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


def action_sentence(action: Action, routed: set[str]) -> str:
    if action.action == "reroute":
        outcome = "takes its new route" if action.demand in routed else "is withdrawn"
        sentence = f"{action.demand} {outcome}"
    else:
        sentence = f"{action.instance} on {action.node}"
    return f"{sentence}. Disruption: {action.disruption}" if action.disruption else sentence
