"""Submitting, polling, stopping and deleting placements."""

import logging
from collections.abc import Sequence

from fastapi import APIRouter, Request, Response
from starlette.concurrency import run_in_threadpool

from app.api import intake, openapi
from app.api.documents import Placement, PlacementSummary
from app.api.replies import ThePaging, joined, json_reply, not_modified, poll_headers
from app.api.service import IfNoneMatch, Owner, TheOrigin, TheService, Wait
from app.schema.request import Request as PlacementRequest
from app.store import placements
from app.store.database import Database
from app.store.jobs import STOP_NOTICE_S
from app.store.placements import PLACEMENTS
from app.store.records import PlacementRecord, State

# Long enough for the lease of a dead worker to run out, and for a live one to end its solve.
STOP_WAIT_S = STOP_NOTICE_S + 0.5

router = APIRouter(prefix="/placements", tags=["placements"])
log = logging.getLogger(__name__)


@router.post(
    "",
    status_code=202,
    response_model=Placement,
    responses=openapi.SUBMITS,
    openapi_extra=openapi.REQUEST_BODY,
)
async def create_placement(request: Request, service: TheService, origin: TheOrigin) -> Response:
    """Queue a request for solving, then poll the URL in `Location`."""
    async with service.bodies.read(request) as body:
        id = await service.helpers.run(intake.accept_placement, origin, body, size=len(body))
    log.info("placement accepted", extra={"placement_id": id})
    _, reply = await run_in_threadpool(_read, service.database, origin.owner, id)
    await run_in_threadpool(service.offer, id)
    reply.status_code = 202
    reply.headers["Location"] = f"/placements/{id}"
    return reply


@router.get("", response_model=list[PlacementSummary], responses=openapi.LISTS)
def list_placements(
    service: TheService, owner: Owner, paging: ThePaging, state: State | None = None
) -> Sequence[PlacementRecord]:
    """Summaries, a page at a time."""
    return paging.show(PLACEMENTS.page(service.database, owner, paging.page(state)))


@router.get("/{placement_id}", response_model=Placement, responses=openapi.POLLS)
async def get_placement(
    service: TheService, owner: Owner, placement_id: str, wait: Wait = 0, known: IfNoneMatch = None
) -> Response:
    """Its state, its progress, and the result or the best plan so far."""
    database = service.database
    if wait and not (await run_in_threadpool(PLACEMENTS.get, database, owner, placement_id)).ended:
        await service.placement_ends.wait(placement_id, wait)
    return await run_in_threadpool(_poll, database, owner, placement_id, known)


@router.get(
    "/{placement_id}/request", response_model=PlacementRequest, responses=openapi.refusals(404)
)
def get_request(service: TheService, owner: Owner, placement_id: str) -> Response:
    """The request as it was sent, in JSON."""
    return json_reply(placements.read_request(service.database, owner, placement_id, as_sent=True))


@router.post(
    "/{placement_id}/stop",
    response_model=Placement,
    responses=openapi.refusals(403, 404)
    | {202: {"model": Placement, "description": "Its large plan is still being stored."}},
)
async def stop_placement(service: TheService, owner: Owner, placement_id: str) -> Response:
    """End it now: `completed` with the best plan so far, or `cancelled` if there is none."""
    await run_in_threadpool(placements.stop, service.database, owner, placement_id)
    await service.placement_ends.wait(placement_id, STOP_WAIT_S)
    await run_in_threadpool(placements.stop, service.database, owner, placement_id)
    placement, reply = await run_in_threadpool(_read, service.database, owner, placement_id)
    reply.status_code = 200 if placement.ended else 202
    return reply


@router.delete("/{placement_id}", status_code=204, responses=openapi.refusals(403, 404, 409))
def delete_placement(service: TheService, owner: Owner, placement_id: str) -> None:
    """Stop it and remove it."""
    placements.remove(service.database, owner, placement_id)


def _poll(database: Database, owner: str, id: str, known: str | None) -> Response:
    if known is not None:
        placement = PLACEMENTS.get(database, owner, id)
        if unchanged := not_modified(poll_headers(placement, placement.version), known):
            return unchanged
    return _read(database, owner, id)[1]


def _read(database: Database, owner: str, id: str) -> tuple[PlacementRecord, Response]:
    placement, stored = placements.read(database, owner, id)
    members = f'"progress":{stored.progress or "null"},"result":{stored.result or "null"}'
    text = joined(PlacementSummary.model_validate(placement), members)
    return placement, json_reply(text, headers=poll_headers(placement, placement.version))
