"""The frontier between a request's two objectives."""

import hashlib
from collections.abc import Sequence
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.api import openapi, submissions
from app.api.callers import in_thread
from app.api.documents import PlacementSummary, Tradeoff, TradeoffSummary
from app.api.jobs import JobView
from app.api.replies import ThePaging, json_reply, not_modified, poll_headers
from app.api.service import IfNoneMatch, Owner, TheOrigin, TheService, Wait
from app.plan.frontier import DEFAULT_MAX_POINTS
from app.store import tradeoffs
from app.store.database import Database
from app.store.records import State, TradeoffRecord
from app.store.tradeoffs import TRADEOFFS

MaxPoints = Annotated[int, Query(ge=2, le=100, description="The most solves to spend on it.")]

router = APIRouter(prefix="/tradeoffs", tags=["trade-offs"])


@router.post(
    "",
    status_code=202,
    response_model=Tradeoff,
    responses=openapi.SUBMITS,
    openapi_extra=openapi.REQUEST_BODY,
)
async def create_tradeoff(
    request: Request,
    service: TheService,
    origin: TheOrigin,
    max_points: MaxPoints = DEFAULT_MAX_POINTS,
) -> Response:
    """Takes a request with two objectives. Its time limit is for each solve."""
    async with service.bodies.read(request) as body:
        id = await service.pool.run(
            submissions.accept_tradeoff, origin, body, max_points, size=len(body)
        )
    return await service.tradeoffs.accepted(origin.owner, id, _show)


@router.get("", response_model=list[TradeoffSummary], responses=openapi.LISTS)
async def list_tradeoffs(
    service: TheService, owner: Owner, paging: ThePaging, state: State | None = None
) -> Sequence[TradeoffRecord]:
    """Summaries, a page at a time."""
    return paging.show(await in_thread(TRADEOFFS.page, service.database, owner, paging.page(state)))


@router.get("/{tradeoff_id}", response_model=Tradeoff, responses=openapi.POLLS)
async def get_tradeoff(
    service: TheService, owner: Owner, tradeoff_id: str, wait: Wait = 0, known: IfNoneMatch = None
) -> Response:
    """The frontier so far. Each point's `id` is a placement's."""
    return await service.tradeoffs.poll(owner, tradeoff_id, wait, partial(_show, known=known))


@router.post(
    "/{tradeoff_id}/stop",
    response_model=Tradeoff,
    responses=openapi.refusals(404)
    | {202: {"model": Tradeoff, "description": "Its large plans are still being stored."}},
)
async def stop_tradeoff(service: TheService, owner: Owner, tradeoff_id: str) -> Response:
    """Stop its solves, plan no more, and keep the frontier so far."""
    ask = partial(service.pool.run, submissions.stop_tradeoff, owner, tradeoff_id)
    return await service.tradeoffs.stop(owner, tradeoff_id, ask, _show)


@router.delete("/{tradeoff_id}", status_code=204, responses=openapi.refusals(404, 409))
async def delete_tradeoff(service: TheService, owner: Owner, tradeoff_id: str) -> None:
    """Stop it, and remove it with all its placements."""
    await in_thread(tradeoffs.remove, service.database, owner, tradeoff_id)


def _show(database: Database, owner: str, id: str, known: str | None = None) -> JobView:
    record, solves = tradeoffs.read(database, owner, id)
    by_id = {solve.id: PlacementSummary.model_validate(solve) for solve in solves}
    tradeoff = Tradeoff(
        **dict(TradeoffSummary.model_validate(record)),
        points=[by_id[point] for point in record.frontier if point in by_id],
        placements=list(by_id.values()),
    )
    text = tradeoff.model_dump_json()
    headers = poll_headers(record, hashlib.sha256(text.encode()).hexdigest()[:16])
    reply = not_modified(headers, known) or json_reply(text, headers=headers)
    return JobView(reply, record.ended, list(by_id))
