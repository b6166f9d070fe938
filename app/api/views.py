"""Tasks for the helper processes that show what is stored: parts of a plan, CSV and pages."""

from dataclasses import dataclass
from typing import Any, Literal

from pydantic_core import from_json, to_json

from app import report
from app.api.helpers import Desk
from app.api.problems import Refusal
from app.scenarios import two_sites
from app.schema.request import Request
from app.schema.result import Progress, Result
from app.store import placements, tradeoffs
from app.store.records import Page, SubmittedRecord

Part = Literal["instances", "routes"]

_RECENT = Page(limit=50)
_HOME = {"All placements": "../../"}


@dataclass
class Selection:
    demand: str | None = None
    node: str | None = None


def part_json(desk: Desk, owner: str, id: str, part: Part, selection: Selection) -> bytes:
    return to_json(_selected(desk, owner, id, selection)[part])


def part_csv(desk: Desk, owner: str, id: str, part: Part, selection: Selection) -> str:
    write = report.instances_csv if part == "instances" else report.routes_csv
    return write(Result.model_validate(_selected(desk, owner, id, selection)))


def placement_page(desk: Desk, owner: str, id: str) -> str:
    placement, stored = placements.read(desk.database, owner, id)
    request_json = placements.read_request(desk.database, owner, id, as_sent=False)
    links = {"JSON": f"../{id}", **_HOME}
    if _has_plan(placement.status):
        links = {"Routes CSV": "routes.csv", "Instances CSV": "instances.csv", **links}
    return report.render_placement(
        Request.model_validate_json(request_json),
        Result.model_validate_json(stored.result) if stored.result else None,
        name=placement.name,
        state=placement.state,
        progress=Progress.model_validate_json(stored.progress) if stored.progress else None,
        error=_reason(placement),
        links=links,
    )


def tradeoff_page(desk: Desk, owner: str, id: str) -> str:
    tradeoff = tradeoffs.TRADEOFFS.get(desk.database, owner, id)
    request, points = tradeoffs.read_solves(desk.database, owner, id)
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


def index_page(desk: Desk, owner: str) -> str:
    return report.render_index(
        [
            report.IndexEntry(row.id, row.name, row.state, row.created_at, row.status)
            for row in placements.PLACEMENTS.page(desk.database, owner, _RECENT)
        ],
        example=two_sites(),
        tradeoffs=[
            report.IndexEntry(row.id, row.name, row.state, row.created_at)
            for row in tradeoffs.TRADEOFFS.page(desk.database, owner, _RECENT)
        ],
    )


def _selected(desk: Desk, owner: str, id: str, selection: Selection) -> dict[str, Any]:
    """The result with only the selected routes and instances, as plain values for speed."""
    placement, stored = placements.read(desk.database, owner, id)
    if stored.result is None or not _has_plan(placement.status):
        # An empty list would read as "run nothing".
        detail = f"The placement has no plan: it is {placement.status or placement.state}."
        raise Refusal(409, "no_plan", detail)
    result: dict[str, Any] = from_json(stored.result)
    routes, instances = result["routes"], result["instances"]
    if selection.demand is not None:
        routes = [route for route in routes if route["demand"] == selection.demand]
        used = {function["instance"] for route in routes for function in route["functions"]}
        instances = [instance for instance in instances if instance["id"] in used]
    if selection.node is not None:
        routes = [route for route in routes if selection.node in route["path"]]
        instances = [instance for instance in instances if instance["node"] == selection.node]
    return result | {"routes": routes, "instances": instances}


def _has_plan(status: str | None) -> bool:
    return status in ("optimal", "feasible")


def _reason(job: SubmittedRecord) -> str | None:
    return job.error["detail"] if job.error else None
