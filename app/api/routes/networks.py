"""Networks: deploying a placement under a name, and revising what is deployed."""

from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, Header, Path, Request, Response
from pydantic import AfterValidator

from app.api import openapi, submissions
from app.api.callers import in_thread
from app.api.documents import Placement
from app.api.replies import ThePaging, entity_tags, json_reply, not_modified
from app.api.routes.placements import Exclusive, show_placement
from app.api.service import IfNoneMatch, Owner, TheOrigin, TheService
from app.schema.network import MAX_NAME_LENGTH, Move, Network, checked_name
from app.store import networks
from app.store.records import NetworkRecord

router = APIRouter(prefix="/networks", tags=["networks"])


async def _expected(
    if_match: Annotated[
        str | None,
        Header(alias="If-Match", description="The network's ETag: 412 if it has moved since."),
    ] = None,
) -> networks.Expected:
    return None if if_match is None else entity_tags(if_match)


Name = Annotated[
    str,
    Path(description=f"Up to {MAX_NAME_LENGTH} printable characters, with no slash."),
    AfterValidator(checked_name),
]
Expected = Annotated[networks.Expected, Depends(_expected)]


@router.put(
    "/{name}",
    response_model=Network,
    responses=openapi.MOVES,
    openapi_extra=openapi.DEPLOYMENT_BODY,
)
async def put_network(
    request: Request, service: TheService, owner: Owner, name: Name, expected: Expected
) -> Response:
    """Say which placement is deployed. A name that exists needs `If-Match`."""
    async with service.bodies.read(request) as body:
        network = await service.pool.run(
            submissions.accept_move, owner, name, body, expected, size=len(body)
        )
    reply = _reply(network)
    if expected is None:
        reply.status_code = 201
        reply.headers["Location"] = f"/networks/{quote(name, safe='')}"
    return reply


@router.get("", responses=openapi.LISTS)
async def list_networks(service: TheService, owner: Owner, paging: ThePaging) -> list[Network]:
    """A page at a time."""
    found = await in_thread(networks.NETWORKS.page, service.database, owner, paging.page())
    return [_document(network) for network in paging.show(found)]


@router.get("/{name}", response_model=Network, responses=openapi.SHOWS_NETWORK)
async def get_network(
    service: TheService, owner: Owner, name: Name, known: IfNoneMatch = None
) -> Response:
    """The placement that is deployed, with the `ETag` that the next move needs."""
    network = await in_thread(networks.get, service.database, owner, name)
    return not_modified(_headers(network), known) or _reply(network)


@router.get("/{name}/history", responses=openapi.LISTS | openapi.refusals(404))
async def list_moves(
    service: TheService, owner: Owner, name: Name, paging: ThePaging
) -> list[Move]:
    """Each move, a page at a time."""
    found = await in_thread(networks.history, service.database, owner, name, paging.page())
    return [
        Move(
            number=move.number,
            placement_id=move.placement_id,
            previous_id=move.previous_id,
            updated_at=move.created_at,
        )
        for move in paging.show(found)
    ]


@router.post(
    "/{name}/revisions",
    status_code=202,
    response_model=Placement,
    responses=openapi.SUBMITS | openapi.refusals(404, 409, 412),
    openapi_extra=openapi.REVISION_BODY,
)
async def revise_network(
    request: Request,
    service: TheService,
    origin: TheOrigin,
    name: Name,
    expected: Expected,
    exclusive: Exclusive = False,
) -> Response:
    """Queue a revision of the deployed placement. It is a what-if until it is deployed itself."""
    async with service.bodies.read(request) as body:
        id = await service.pool.run(
            submissions.accept_network_revision, origin, name, body, exclusive, expected
        )
    return await service.placements.accepted(origin.owner, id, show_placement)


@router.delete("/{name}", status_code=204, responses=openapi.refusals(404, 412, 422))
async def delete_network(service: TheService, owner: Owner, name: Name, expected: Expected) -> None:
    """Remove the name and its history. Its placements stay."""
    await in_thread(networks.remove, service.database, owner, name, expected)


def _document(network: NetworkRecord) -> Network:
    return Network.model_validate(network, from_attributes=True)


def _headers(network: NetworkRecord) -> dict[str, str]:
    return {"ETag": network.etag, "Cache-Control": "private, no-cache"}


def _reply(network: NetworkRecord) -> Response:
    return json_reply(_document(network).model_dump_json(), headers=_headers(network))
