"""Tasks for the pool processes that show what is stored: parts of a plan, CSV and pages."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic_core import from_json, to_json

from app import report
from app.api.documents import TopologySummary
from app.api.process_pool import TaskContext, under_caps
from app.api.replies import joined
from app.scenarios import two_sites
from app.schema.request import Request
from app.schema.result import PlanFigures, Progress, Result
from app.store import codec, placements, topologies, tradeoffs
from app.store.records import Page, SubmittedRecord

Part = Literal["instances", "routes", "backups"]

_CSV_WRITERS = {
    "instances": report.instances_csv,
    "routes": report.routes_csv,
    "backups": report.backups_csv,
}
_RECENT = Page(limit=50)
_HOME = {"All placements": "../../"}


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


@under_caps
def placement_page(context: TaskContext, owner: str, id: str) -> str:
    placement, stored = placements.read(context.database, owner, id)
    result = Result.model_validate_json(stored.result) if stored.result else None
    links = {"JSON": f"../{id}", **_HOME}
    if result and result.backups:
        links = {"Backups CSV": "backups.csv", **links}
    if placement.has_plan:
        links = {"Routes CSV": "routes.csv", "Instances CSV": "instances.csv", **links}
    return report.render_placement(
        Request.model_validate_json(placements.read_request(context.database, owner, id)),
        result,
        name=placement.name,
        state=placement.state,
        progress=Progress.model_validate_json(stored.progress) if stored.progress else None,
        error=_reason(placement),
        links=links,
    )


@under_caps
def tradeoff_page(context: TaskContext, owner: str, id: str) -> str:
    tradeoff = tradeoffs.TRADEOFFS.get(context.database, owner, id)
    request, points = tradeoffs.read_solves(context.database, owner, id)
    entries = [
        report.TradeoffEntry(
            point.request, point.result, point.state, f"../../placements/{point.id}/report"
        )
        for point in points
    ]
    return report.render_tradeoff(
        request,
        entries,
        name=tradeoff.name,
        state=tradeoff.state,
        error=_reason(tradeoff),
        links={"JSON": f"../{id}", **_HOME},
    )


def index_page(context: TaskContext, owner: str) -> str:
    return report.render_index(
        [
            report.IndexEntry(row.id, row.name, row.state, row.created_at, row.status)
            for row in placements.PLACEMENTS.page(context.database, owner, _RECENT)
        ],
        example=two_sites(),
        tradeoffs=[
            report.IndexEntry(row.id, row.name, row.state, row.created_at)
            for row in tradeoffs.TRADEOFFS.page(context.database, owner, _RECENT)
        ],
    )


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


def _reason(job: SubmittedRecord) -> str | None:
    return job.error["detail"] if job.error else None
