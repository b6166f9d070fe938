"""The rules that a service gives: each member runs, and affinity groups hold."""

from app.formats.descriptors.model import Group, Service
from app.formats.draft import Draft, Fields
from app.schema.faults import listing, quote

# By scope, the labels that may say which place a node is in.
_LABELS = {
    "nfvi_node": ("nfvi_node",),
    "zone": ("zone",),
    "zone_group": ("zone_group",),
    "nfvi_pop": ("nfvi_pop", "pop", "site"),
}


def service_rules(draft: Draft) -> list[Fields]:
    catalogue = draft.catalogue
    rules: list[Fields] = [{"type": "spread", "vnf": name, "min": 1} for name in catalogue.members]
    hosts = [node.get("labels") for node in draft.fields("nodes") if node.get("resources")]
    labelled = [set(labels) if isinstance(labels, dict) else set() for labels in hosts]
    common = set.intersection(*labelled) if labelled else set()
    for service in catalogue.services:
        rules += filter(None, (_rule(draft, service, group, common) for group in service.groups))
    return rules


def _rule(draft: Draft, service: Service, group: Group, labels: set[str]) -> Fields | None:
    members = [draft.catalogue.scoped(service, each) for each in dict.fromkeys(group.members)]
    subject = f"{group.origin}: the group {quote(group.id)}"
    if len(members) < 2:
        draft.notes.append(f"{subject} is left out, as it has fewer than two members.")
        return None
    if group.scope not in _LABELS:
        draft.notes.append(f"{subject} is left out, as no rule has the scope {quote(group.scope)}.")
        return None
    rule = {"type": "anti_affinity" if group.is_apart else "affinity", "vnfs": members}
    if label := next((each for each in _LABELS[group.scope] if each in labels), None):
        draft.notes.append(f"{subject} holds among the places of the label {quote(label)}.")
        return rule | {"scope": label}
    if group.is_apart and group.scope == "nfvi_node" and draft.catalogue.has_prices:
        cause = "is left to the VIM, as a site has many hosts"
        draft.assume(
            f"The anti-affinity of the group {quote(group.id)} {cause}.",
            f"{subject} {cause}. If each site is one host, give them the label 'nfvi_node'.",
        )
        return None
    wanted = listing([quote(each) for each in _LABELS[group.scope]], "or")
    draft.notes.append(
        f"{subject} takes each node as one {quote(group.scope)}, as not every host has the label "
        f"{wanted}."
    )
    return rule
