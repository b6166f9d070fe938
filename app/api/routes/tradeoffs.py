"""The frontier between a request's two objectives."""

import hashlib
import logging
from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from app.api import intake, openapi
from app.api.documents import PlacementSummary, Tradeoff, TradeoffSummary
from app.api.replies import ThePaging, json_reply, not_modified, poll_headers
from app.api.routes.placements import STOP_WAIT_S
from app.api.service import IfNoneMatch, Owner, Service, TheOrigin, TheService, Wait
from app.plan.frontier import DEFAULT_MAX_POINTS
from app.store import tradeoffs
from app.store.records import State, TradeoffRecord
from app.store.tradeoffs import TRADEOFFS

MaxPoints = Annotated[int, Query(ge=2, le=100, description="The most solves to spend on it.")]

router = APIRouter(prefix="/tradeoffs", tags=["trade-offs"])
log = logging.getLogger(__name__)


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
        id = await service.helpers.run(
            intake.accept_tradeoff, origin, body, max_points, size=len(body)
        )
    log.info("trade-off accepted", extra={"tradeoff_id": id})
    tradeoff, reply = await _read(service, origin.owner, id)
    await run_in_threadpool(service.offer, *(placement.id for placement in tradeoff.placements))
    reply.status_code = 202
    reply.headers["Location"] = f"/tradeoffs/{id}"
    return reply


@router.get("", response_model=list[TradeoffSummary], responses=openapi.LISTS)
def list_tradeoffs(
    service: TheService, owner: Owner, paging: ThePaging, state: State | None = None
) -> Sequence[TradeoffRecord]:
    """Summaries, a page at a time."""
    return paging.show(TRADEOFFS.page(service.database, owner, paging.page(state)))


@router.get("/{tradeoff_id}", response_model=Tradeoff, responses=openapi.POLLS)
async def get_tradeoff(
    service: TheService, owner: Owner, tradeoff_id: str, wait: Wait = 0, known: IfNoneMatch = None
) -> Response:
    """The frontier so far. Each point's `id` is a placement's."""
    database = service.database
    if wait and not (await run_in_threadpool(TRADEOFFS.get, database, owner, tradeoff_id)).ended:
        await service.tradeoff_ends.wait(tradeoff_id, wait)
    _, reply = await _read(service, owner, tradeoff_id, known)
    return reply


@router.post(
    "/{tradeoff_id}/stop",
    response_model=Tradeoff,
    responses=openapi.refusals(403, 404)
    | {202: {"model": Tradeoff, "description": "Its large plans are still being stored."}},
)
async def stop_tradeoff(service: TheService, owner: Owner, tradeoff_id: str) -> Response:
    """Stop its solves, plan no more, and keep the frontier so far."""
    await service.helpers.run(intake.stop_tradeoff, owner, tradeoff_id)
    await service.tradeoff_ends.wait(tradeoff_id, STOP_WAIT_S)
    await service.helpers.run(intake.stop_tradeoff, owner, tradeoff_id)
    tradeoff, reply = await _read(service, owner, tradeoff_id)
    reply.status_code = 202 if tradeoff.finished_at is None else 200
    return reply


@router.delete("/{tradeoff_id}", status_code=204, responses=openapi.refusals(403, 404))
def delete_tradeoff(service: TheService, owner: Owner, tradeoff_id: str) -> None:
    """Stop it, and remove it with all its placements."""
    tradeoffs.remove(service.database, owner, tradeoff_id)


async def _read(
    service: Service, owner: str, id: str, known: str | None = None
) -> tuple[Tradeoff, Response]:
    record, solves = await run_in_threadpool(tradeoffs.read, service.database, owner, id)
    by_id = {solve.id: PlacementSummary.model_validate(solve) for solve in solves}
    tradeoff = Tradeoff(
        **dict(TradeoffSummary.model_validate(record)),
        points=[by_id[point] for point in record.frontier if point in by_id],
        placements=list(by_id.values()),
    )
    text = tradeoff.model_dump_json()
    headers = poll_headers(record, hashlib.sha256(text.encode()).hexdigest()[:16])
    return tradeoff, not_modified(headers, known) or json_reply(text, headers=headers)
