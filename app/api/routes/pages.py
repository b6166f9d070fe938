"""What browsers get: the index, the reports, and Swagger UI with its own assets."""

from importlib.resources import files

from fastapi import APIRouter
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.responses import FileResponse, HTMLResponse

from app.api import openapi, views
from app.api.service import MAY_BE_LARGE, Owner, TheService
from app.store.records import NotFound

_SCRIPT, _STYLE, _ICON = "swagger-ui-bundle.js", "swagger-ui.css", "favicon-32x32.png"
# The pages state the rest of their policy themselves; this part works only as a header.
_PAGE_HEADERS = {"Content-Security-Policy": "frame-ancestors 'none'", "Cache-Control": "no-store"}

router = APIRouter(tags=["pages"], default_response_class=HTMLResponse)


@router.get("/")
async def get_index(service: TheService, owner: Owner) -> HTMLResponse:
    """Your recent placements and trade-offs, and an example to submit."""
    page = await service.pool.run(views.index_page, owner, size=0)
    return HTMLResponse(page, headers=_PAGE_HEADERS)


@router.get(
    "/placements/{placement_id}/report",
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_placement_report(
    service: TheService, owner: Owner, placement_id: str
) -> HTMLResponse:
    """One self-contained page, which refreshes while the solve runs."""
    page = await service.pool.run(views.placement_page, owner, placement_id)
    return HTMLResponse(page, headers=_PAGE_HEADERS)


@router.get(
    "/tradeoffs/{tradeoff_id}/report",
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_tradeoff_report(service: TheService, owner: Owner, tradeoff_id: str) -> HTMLResponse:
    """The frontier, with a link to each point's report."""
    page = await service.pool.run(views.tradeoff_page, owner, tradeoff_id)
    return HTMLResponse(page, headers=_PAGE_HEADERS)


@router.get("/docs", include_in_schema=False)
async def get_docs() -> HTMLResponse:
    return get_swagger_ui_html(
        title="vnfpr API",
        openapi_url="openapi.json",
        swagger_js_url=f"docs/{_SCRIPT}",
        swagger_css_url=f"docs/{_STYLE}",
        swagger_favicon_url=f"docs/{_ICON}",
        swagger_ui_parameters={"tryItOutEnabled": True, "validatorUrl": None},
    )


@router.get("/docs/{asset}", include_in_schema=False)
async def get_docs_asset(asset: str) -> FileResponse:
    if asset not in (_SCRIPT, _STYLE, _ICON):
        raise NotFound("file")
    return FileResponse(str(files("fastapi_swagger.resources") / asset))
