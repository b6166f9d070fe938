"""Tasks for the pool processes that make pages and workbooks from what is stored."""

from dataclasses import replace
from urllib.parse import urlencode

from app import report
from app.api.process_pool import TaskContext, under_caps
from app.api.replies import PAGE_SIZE, cursor_after, place_of
from app.scenarios import two_sites
from app.schema.network import Network
from app.schema.request import Request
from app.schema.result import Progress, Result
from app.store import networks, placements, tradeoffs
from app.store.records import (
    NoPlan,
    Page,
    PlacementRecord,
    Snapshot,
    SubmittedRecord,
    TradeoffRecord,
)

_HOME = {"All placements": "../../"}
_UNFINISHED = "The solve has not ended. This is its best plan so far."


@under_caps
def placement_page(context: TaskContext, owner: str, id: str) -> str:
    placement, stored = placements.read(context.database, owner, id)
    contents = _contents(context, owner, placement, stored)
    return report.render_report(
        contents,
        state=placement.state,
        progress=Progress.model_validate_json(stored.progress) if stored.progress else None,
        error=_reason(placement),
        links=_links(placement, contents.result),
    )


@under_caps
def placement_workbook(context: TaskContext, owner: str, id: str) -> bytes:
    """An infeasible placement has one too, with its conflict."""
    # Here, so that the API starts without loading openpyxl.
    from app.exports.workbook import workbook_of

    placement, stored = placements.read(context.database, owner, id)
    if stored.result is None:
        raise NoPlan(placement.state)
    contents = _contents(context, owner, placement, stored)
    # A page shows these by itself.
    contents.remarks = [*filter(None, [_reason(placement) if placement.ended else _UNFINISHED])]
    return workbook_of(contents)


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
        id=id,
        state=tradeoff.state,
        max_points=tradeoff.max_points,
        error=_reason(tradeoff),
        links={"JSON": f"../{id}", **_HOME},
    )


def index_page(context: TaskContext, owner: str, search: str, cursor: str | None) -> str:
    """Placements and trade-offs are paged as one list. Its first page has all networks."""
    page = Page(PAGE_SIZE + 1, place_of(cursor), name_part=search)
    jobs: list[PlacementRecord | TradeoffRecord] = [
        *placements.PLACEMENTS.page(context.database, owner, replace(page, without_points=True)),
        *tradeoffs.TRADEOFFS.page(context.database, owner, page),
    ]
    jobs.sort(key=lambda job: (job.created_at, job.id), reverse=True)
    shown, query = jobs[:PAGE_SIZE], {"name": search} if search else {}
    pages = {"Newest": f"?{urlencode(query)}"} if cursor else {}
    if len(jobs) > len(shown):
        pages["Older"] = f"?{urlencode(query | {'cursor': cursor_after(shown[-1])})}"

    every = Page(context.settings.max_networks, name_part=search)
    deployed = [] if cursor else networks.NETWORKS.page(context.database, owner, every)

    def entries(kind: type) -> list[report.IndexEntry]:
        return [
            report.IndexEntry(job.id, job.name, job.state, job.created_at, job.status)
            for job in shown
            if isinstance(job, kind)
        ]

    return report.render_index(
        entries(PlacementRecord),
        example=two_sites(),
        tradeoffs=entries(TradeoffRecord),
        networks=[Network.model_validate(each, from_attributes=True) for each in deployed],
        search=search,
        pages=pages,
    )


def _contents(
    context: TaskContext, owner: str, placement: PlacementRecord, stored: Snapshot
) -> report.Report:
    request = placements.read_request(context.database, owner, placement.id)
    return report.Report(
        Request.model_validate_json(request),
        Result.model_validate_json(stored.result) if stored.result else Result(status="unknown"),
        placement.name,
        placement.id,
        placement.ended,
    )


def _links(placement: PlacementRecord, result: Result) -> dict[str, str]:
    links = {}
    if placement.parent_id:
        links["Its parent"] = f"../{placement.parent_id}/report"
    if placement.tradeoff_id:
        links["Its trade-off"] = f"../../tradeoffs/{placement.tradeoff_id}/report"
    if placement.status:
        links["Workbook"] = "report.xlsx"
    if placement.has_plan:
        links |= {"Routes CSV": "routes.csv", "Instances CSV": "instances.csv"}
    if result.backups:
        links["Backups CSV"] = "backups.csv"
    return links | {"JSON": f"../{placement.id}"} | _HOME


def _reason(job: SubmittedRecord) -> str | None:
    return job.error["detail"] if job.error else None
