"""What each single failure would do to a placement's plan."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api import openapi
from app.api.callers import in_thread
from app.api.problems import Refusal
from app.api.replies import PAGE_SIZE, PageSize, json_reply, next_page_link
from app.api.service import MAY_BE_LARGE, Owner, TheService
from app.schema.plan import FailureKind
from app.schema.result import Failure
from app.store.placements import PLACEMENTS

Cursor = Annotated[
    str | None, Query(pattern="^[0-9]{1,9}_[0-9a-f]{16}$", description="From the `Link` header.")
]

router = APIRouter(prefix="/placements/{placement_id}", tags=["placements"])


@router.get(
    "/failures", response_model=list[Failure], responses=openapi.RANKS, dependencies=MAY_BE_LARGE
)
async def list_failures(
    request: Request,
    service: TheService,
    owner: Owner,
    placement_id: str,
    kind: FailureKind | None = None,
    subject: Annotated[str | None, Query(description="An id, or the name of a risk.")] = None,
    limit: PageSize = PAGE_SIZE,
    cursor: Cursor = None,
) -> Response:
    """The single failures that touch the plan, with the demands that are lost and that switch."""
    placement = await in_thread(PLACEMENTS.get, service.database, owner, placement_id)
    placement.require_plan()
    position, digest = cursor.split("_") if cursor else ("0", None)
    failures = await service.failures.get(owner, placement, digest)
    if digest not in (None, failures.digest):
        detail = "The plan has changed since the first page; ask again without `cursor`."
        raise Refusal(409, "plan_changed", detail)
    chosen = [
        entry.json
        for entry in failures.entries
        if kind in (None, entry.kind) and subject in (None, entry.subject)
    ]
    start = int(position)
    end = start + limit
    reply = json_reply(b"[%b]" % b",".join(chosen[start:end]))
    if end < len(chosen):
        reply.headers["Link"] = next_page_link(request, f"{end}_{failures.digest}")
    return reply
