"""Plans on the diamond while a part of it is down or drained."""

from tests.support.diamond import demand, diamond, plan
from tests.support.reports import with_backups


def during(request, **states):
    """`states` are by node, or by link as in `a_north`."""
    for part in (*request["topology"]["nodes"], *request["topology"]["links"]):
        if state := states.get(part.get("id") or f"{part['source']}_{part['target']}"):
            part["state"] = state
    return request


def running(voice="voice", **states):
    """`voice` runs over the north with a backup over the south, and `web` over the north."""
    routes = plan(**{voice: "fw-north-1", "web": "fw-north-1"})
    current = with_backups(routes, **{voice: "fw-south-1"})
    demands = demand(voice, protect="node"), demand("web", priority=3)
    objective = {"minimize": ["changes"], "tie_break": ["cpu", "latency"]}
    return during(diamond(*demands, current=current, objective=objective), **states)


VOICE_ALONE = plan(voice="fw-south-1")
BOTH_SOUTH = plan(voice="fw-south-1", web="fw-south-1")
