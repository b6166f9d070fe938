"""What a revision does to the demands that an isolation rule's `scope` keeps apart."""

from app.schema.faults import quote
from app.schema.revising.lists import Lists, Values, warning


def scope_of(rule: Values) -> str | None:
    return rule.get("scope") if rule["type"] == "isolation" else None


def first_tenant(demands: dict[str, Values], scope: str) -> str | None:
    return next((id for id, demand in demands.items() if scope in demand.get("labels", ())), None)


def lost_labels(before: Lists, put: Lists, rules: list[Values]) -> list[str]:
    """Warns of the demands that leave their tenant, and so may share with any."""
    warnings = []
    for scope in dict.fromkeys(filter(None, map(scope_of, rules))):
        freed = [
            id
            for id, demand in put["demands"].items()
            if scope in before["demands"].get(id, {}).get("labels", ())
            and scope not in demand.get("labels", ())
        ]
        lead = f"Demands that are no longer isolated, as `put` does not state {quote(scope)}"
        warnings += warning(lead, freed)
    return warnings
