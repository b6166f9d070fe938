"""Tasks for the pool processes that show what is stored: requests, and parts of a plan."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic_core import from_json, to_json

from app import report
from app.api.documents import TopologySummary
from app.api.process_pool import TaskContext, under_caps
from app.api.replies import joined
from app.schema.result import PlanFigures
from app.store import codec, placements, topologies

Part = Literal["instances", "routes", "backups"]

_CSV_WRITERS = {
    "instances": report.instances_csv,
    "routes": report.routes_csv,
    "backups": report.backups_csv,
}


@dataclass
class Selection:
    demand: str | None = None
    node: str | None = None


@under_caps
def part_json(context: TaskContext, owner: str, id: str, part: Part, selection: Selection) -> bytes:
    return to_json(_selected(context, owner, id, selection)[part])


@under_caps
def part_csv(context: TaskContext, owner: str, id: str, part: Part, selection: Selection) -> str:
    selected = _selected(context, owner, id, selection)[part]
    return _CSV_WRITERS[part](PlanFigures.model_validate({part: selected}))


@under_caps
def request_json(context: TaskContext, owner: str, id: str) -> str:
    return placements.read_request(context.database, owner, id)


@under_caps
def topology_json(context: TaskContext, owner: str, id: str) -> str:
    record, document = topologies.read(context.database, owner, id)
    return joined(TopologySummary.model_validate(record), codec.split(document))


def _selected(context: TaskContext, owner: str, id: str, selection: Selection) -> dict[Part, Any]:
    """What is selected of each part, as plain values for speed."""
    placement, stored = placements.read(context.database, owner, id)
    # An empty list would read as "run nothing".
    placement.require_plan()
    result = from_json(stored.result or "")
    # A result of the first release has no backups.
    instances, routes, backups = result["instances"], result["routes"], result.get("backups", [])
    if (demand := selection.demand) is not None:
        routes, backups = ([r for r in own if r["demand"] == demand] for own in (routes, backups))
        used = {each["instance"] for route in routes + backups for each in route["functions"]}
        instances = [instance for instance in instances if instance["id"] in used]
    if (node := selection.node) is not None:
        routes, backups = ([r for r in own if node in r["path"]] for own in (routes, backups))
        instances = [instance for instance in instances if instance["node"] == node]
    return {"instances": instances, "routes": routes, "backups": backups}
