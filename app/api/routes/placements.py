"""Submitting, revising, polling, stopping and deleting placements."""

from collections.abc import Sequence
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api import openapi, submissions, views
from app.api.callers import in_thread
from app.api.documents import Placement, PlacementSummary
from app.api.jobs import JobView
from app.api.replies import ThePaging, joined, json_reply, not_modified, poll_headers
from app.api.reply_budget import announce_size
from app.api.service import MAY_BE_LARGE, IfNoneMatch, Owner, TheOrigin, TheService, Wait
from app.schema.request import Request as PlacementRequest
from app.store import placements
from app.store.codec import Outline
from app.store.database import Database
from app.store.placements import PLACEMENTS
from app.store.records import PlacementRecord, State

WithResult = Annotated[
    bool, Query(description="With `false`, `result` is null, which keeps the reply small.")
]
Exclusive = Annotated[
    bool, Query(description="Refuse it if another revision is unfinished or has a plan.")
]
_STORABLE = r"^[^\x00]*$"

router = APIRouter(prefix="/placements", tags=["placements"])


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
        id = await service.pool.run(submissions.accept_placement, origin, body, size=len(body))
    return await service.placements.accepted(origin.owner, id, show_placement)


@router.post(
    "/{placement_id}/revisions",
    status_code=202,
    response_model=Placement,
    responses=openapi.SUBMITS | openapi.refusals(404, 409),
    openapi_extra=openapi.REVISION_BODY,
)
async def revise_placement(
    request: Request,
    service: TheService,
    origin: TheOrigin,
    placement_id: str,
    exclusive: Exclusive = False,
) -> Response:
    """Queue a new placement: this one's request with edits, and with its plan as `current`."""
    async with service.bodies.read(request) as body:
        # With no size, as the work grows with the stored parent, however small the body is.
        id = await service.pool.run(
            submissions.accept_revision, origin, placement_id, body, exclusive
        )
    return await service.placements.accepted(origin.owner, id, show_placement)


@router.get("", response_model=list[PlacementSummary], responses=openapi.LISTS)
async def list_placements(
    service: TheService,
    owner: Owner,
    paging: ThePaging,
    state: State | None = None,
    name: Annotated[str | None, Query(pattern=_STORABLE, description="The whole name.")] = None,
    parent_id: Annotated[
        str | None, Query(pattern=_STORABLE, description="Only its revisions.")
    ] = None,
) -> Sequence[PlacementRecord]:
    """Summaries, a page at a time."""
    page = paging.page(state, name=name, parent_id=parent_id)
    return paging.show(await in_thread(PLACEMENTS.page, service.database, owner, page))


@router.get("/{placement_id}", response_model=Placement, responses=openapi.POLLS)
async def get_placement(
    service: TheService,
    owner: Owner,
    placement_id: str,
    wait: Wait = 0,
    result: WithResult = True,
    known: IfNoneMatch = None,
) -> Response:
    """Its state, its progress, and the result or the best plan so far."""
    show = partial(show_placement, known=known, with_result=result)
    return await service.placements.poll(owner, placement_id, wait, show)


@router.get(
    "/{placement_id}/request",
    response_model=PlacementRequest,
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_request(service: TheService, owner: Owner, placement_id: str) -> Response:
    """The request as it was sent, in JSON. A revision's is whole, with its edits and `current`."""
    sent = await in_thread(placements.read_sent, service.database, owner, placement_id)
    return json_reply(sent or await service.pool.run(views.request_json, owner, placement_id))


@router.post(
    "/{placement_id}/stop",
    response_model=Placement,
    responses=openapi.refusals(404, 422)
    | {202: {"model": Placement, "description": "Its large plan is still being stored."}},
)
async def stop_placement(
    service: TheService, owner: Owner, placement_id: str, result: WithResult = True
) -> Response:
    """End it now: `completed` with the best plan so far, or `cancelled` if there is none."""
    ask = partial(in_thread, placements.stop, service.database, owner, placement_id)
    show = partial(show_placement, with_result=result)
    return await service.placements.stop(owner, placement_id, ask, show)


@router.delete("/{placement_id}", status_code=204, responses=openapi.refusals(404, 409))
async def delete_placement(service: TheService, owner: Owner, placement_id: str) -> None:
    """Stop it and remove it, unless it is deployed."""
    await in_thread(placements.remove, service.database, owner, placement_id)


def show_placement(
    database: Database, owner: str, id: str, known: str | None = None, with_result: bool = True
) -> JobView:
    if known is not None:
        placement = PLACEMENTS.get(database, owner, id)
        if unchanged := not_modified(_headers(placement, with_result), known):
            return JobView(unchanged, placement.ended, [id])
    placement, stored = placements.read(database, owner, id, with_result, announce_size)
    members: Outline = {"progress": stored.progress or "null", "result": stored.result or "null"}
    text = joined(PlacementSummary.model_validate(placement), members)
    return JobView(
        json_reply(text, headers=_headers(placement, with_result)), placement.ended, [id]
    )


def _headers(placement: PlacementRecord, with_result: bool) -> dict[str, str]:
    """The tags differ, so that a client that has never had the result is not told that it has."""
    return poll_headers(placement, f"{placement.version}{'' if with_result else '-brief'}")
