"""Topologies that are stored once and named by `topology_id`."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from pydantic import AfterValidator, Field

from app.api import openapi, submissions, views
from app.api.callers import in_thread
from app.api.documents import CreatedTopology, StoredTopology, TopologySummary
from app.api.replies import ThePaging, json_reply
from app.api.service import MAY_BE_LARGE, Owner, TheService
from app.formats import ImportOptions
from app.formats.columns import parse_rename
from app.formats.expansion import ARCHIVE_GROWTH
from app.formats.options import DecimalMark, LinkDirection, parse_amounts
from app.formats.syntax.archives import is_packed
from app.schema.base import MAX_NUMBER, Document
from app.store import topologies
from app.store.records import TopologyRecord

router = APIRouter(prefix="/topologies", tags=["topologies"])

_MAX_REPEATS = 100


def _readable_amounts(text: str) -> str:
    parse_amounts(text)
    return text


def _readable_renames(texts: list[str]) -> list[str]:
    for text in texts:
        parse_rename(text)
    return texts


class ImportParameters(Document):
    default_capacity: float | None = Field(
        default=None, gt=0, le=MAX_NUMBER, description="Mbit/s, for links that state none."
    )
    default_latency: float | None = Field(
        default=None, ge=0, le=MAX_NUMBER, description="ms, where coordinates give none either."
    )
    host_resources: Annotated[str, AfterValidator(_readable_amounts)] | None = Field(
        default=None, description="For nodes that state none, as in `cpu=16,ram=64`."
    )
    module_capacity: bool = Field(
        default=False, description="SNDlib: take a link's capacity from its modules."
    )
    encoding: str | None = Field(default=None, description="Of the file, if it is not Unicode.")
    decimal: DecimalMark | None = Field(default=None, description="In tables, where in doubt.")
    column: Annotated[list[str], AfterValidator(_readable_renames)] = Field(
        default=[],
        max_length=_MAX_REPEATS,
        description="Reads a column or attribute as a field, as in `Size=capacity_gbps`.",
    )
    sheet: list[str] = Field(
        default=[], max_length=_MAX_REPEATS, description="The sheets of a workbook to read."
    )
    network: str | None = Field(default=None, description="Its id, in a file that holds several.")
    link_direction: LinkDirection | None = Field(
        default=None, description="What each row or edge is, whatever the file suggests."
    )

    def options(self) -> ImportOptions:
        given = self.model_dump(exclude_none=True)
        given["columns"] = dict(map(parse_rename, given.pop("column")))
        given["sheets"] = tuple(given.pop("sheet"))
        if self.host_resources is not None:
            given["host_resources"] = parse_amounts(self.host_resources)
        return ImportOptions(**given)


@router.post(
    "",
    status_code=201,
    responses=openapi.CREATES,
    openapi_extra=openapi.TOPOLOGY_BODY,
)
async def create_topology(
    request: Request,
    response: Response,
    service: TheService,
    owner: Owner,
    parameters: Annotated[ImportParameters, Query()],
) -> CreatedTopology:
    """Takes a topology in JSON or YAML, or one file of a format that `vnfpr import` reads."""
    async with service.bodies.read(request) as body:
        size = len(body) * (ARCHIVE_GROWTH if is_packed(body) else 1)
        created = await service.pool.run(
            submissions.accept_topology, owner, body, parameters.options(), size=size
        )
    response.headers["Location"] = f"/topologies/{created.id}"
    return created


@router.get("", response_model=list[TopologySummary], responses=openapi.LISTS)
async def list_topologies(
    service: TheService, owner: Owner, paging: ThePaging
) -> Sequence[TopologyRecord]:
    """Summaries, a page at a time."""
    return paging.show(
        await in_thread(topologies.TOPOLOGIES.page, service.database, owner, paging.page())
    )


@router.get(
    "/{topology_id}",
    response_model=StoredTopology,
    responses=openapi.refusals(404, 413),
    dependencies=MAY_BE_LARGE,
)
async def get_topology(service: TheService, owner: Owner, topology_id: str) -> Response:
    """Its nodes and links."""
    return json_reply(await service.pool.run(views.topology_json, owner, topology_id))


@router.delete("/{topology_id}", status_code=204, responses=openapi.refusals(403, 404))
async def delete_topology(service: TheService, owner: Owner, topology_id: str) -> None:
    """Placements that used it keep their own copy."""
    await in_thread(topologies.remove, service.database, owner, topology_id)
