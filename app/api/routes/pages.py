"""What browsers get: the index, the reports, and Swagger UI with its own assets."""

from importlib.resources import files
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.responses import FileResponse, HTMLResponse

from app.api import openapi, reports
from app.api.problems import PAGE_HEADERS
from app.api.replies import Cursor
from app.api.service import MAY_BE_LARGE, Owner, TheService
from app.store.records import NotFound

_SCRIPT, _STYLE, _ICON = "swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png"
# Highlighting a large result freezes the tab for half a minute.
_SWAGGER_SETTINGS = {"tryItOutEnabled": True, "validatorUrl": None, "syntaxHighlight": False}

Search = Annotated[
    str, Query(max_length=200, pattern=r"^[^\x00]*$", description="A part of the name.")
]

router = APIRouter(tags=["pages"], default_response_class=HTMLResponse)


class WorkbookResponse(Response):
    media_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@router.get("/", responses=openapi.refusals(422))
async def get_index(
    service: TheService, owner: Owner, name: Search = "", cursor: Cursor = None
) -> HTMLResponse:
    """Your networks, placements and trade-offs, a page at a time, and an example to submit."""
    page = await service.pool.run(reports.index_page, owner, name, cursor, size=0)
    return HTMLResponse(page, headers=PAGE_HEADERS)


@router.get(
    "/placements/{placement_id}/report",
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_placement_report(
    service: TheService, owner: Owner, placement_id: str
) -> HTMLResponse:
    """One self-contained page, which refreshes while the solve runs."""
    page = await service.pool.run(reports.placement_page, owner, placement_id)
    return HTMLResponse(page, headers=PAGE_HEADERS)


@router.get(
    "/placements/{placement_id}/report.xlsx",
    response_class=WorkbookResponse,
    responses=openapi.refusals(404, 409, 413, 422),
    dependencies=MAY_BE_LARGE,
)
async def download_workbook(service: TheService, owner: Owner, placement_id: str) -> Response:
    """The report's tables as a workbook, of the result or of the best plan so far."""
    content = await service.pool.run(reports.placement_workbook, owner, placement_id)
    disposition = f'attachment; filename="report-{placement_id}.xlsx"'
    return WorkbookResponse(content, headers={"Content-Disposition": disposition})


@router.get(
    "/tradeoffs/{tradeoff_id}/report",
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_tradeoff_report(service: TheService, owner: Owner, tradeoff_id: str) -> HTMLResponse:
    """The frontier, with a link to each point's report."""
    page = await service.pool.run(reports.tradeoff_page, owner, tradeoff_id)
    return HTMLResponse(page, headers=PAGE_HEADERS)


@router.get("/docs", include_in_schema=False)
async def get_docs() -> HTMLResponse:
    return get_swagger_ui_html(
        title="vnfpr API",
        openapi_url="openapi.json",
        swagger_js_url=f"docs/{_SCRIPT}",
        swagger_css_url=f"docs/{_STYLE}",
        swagger_favicon_url=f"docs/{_ICON}",
        swagger_ui_parameters=_SWAGGER_SETTINGS,
    )


@router.get("/docs/{asset}", include_in_schema=False)
async def get_docs_asset(asset: str) -> FileResponse:
    if asset not in (_SCRIPT, _STYLE, _ICON):
        raise NotFound("file")
    return FileResponse(str(files("fastapi_swagger.resources") / asset))
