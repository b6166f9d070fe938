"""A plan's instances, routes and backups, as JSON or CSV."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Response

from app.api import openapi, views
from app.api.replies import json_reply
from app.api.service import MAY_BE_LARGE, Owner, TheService
from app.schema.plan import Instance, Route

router = APIRouter(
    prefix="/placements/{placement_id}",
    tags=["placements"],
    responses=openapi.refusals(404, 409, 413),
    dependencies=MAY_BE_LARGE,
)


class CsvResponse(Response):
    media_type = "text/csv"


class PlanParts:
    def __init__(
        self,
        service: TheService,
        owner: Owner,
        placement_id: str,
        demand: Annotated[str | None, Query(description="Only what this demand uses.")] = None,
        node: Annotated[str | None, Query(description="Only what is on or passes it.")] = None,
    ) -> None:
        self._pool = service.pool
        self._owner = owner
        self._id = placement_id
        self._selection = views.Selection(demand, node)

    async def json(self, part: views.Part) -> Response:
        return json_reply(
            await self._pool.run(views.part_json, self._owner, self._id, part, self._selection)
        )

    async def csv(self, part: views.Part) -> Response:
        text = await self._pool.run(views.part_csv, self._owner, self._id, part, self._selection)
        disposition = f'attachment; filename="{part}-{self._id}.csv"'
        return CsvResponse(text, headers={"Content-Disposition": disposition})


Parts = Annotated[PlanParts, Depends()]


@router.get("/instances", response_model=list[Instance])
async def get_instances(parts: Parts) -> Response:
    """The VNF instances of the result, or of the best plan so far."""
    return await parts.json("instances")


@router.get("/routes", response_model=list[Route])
async def get_routes(parts: Parts) -> Response:
    """The routes, with their latency breakdowns."""
    return await parts.json("routes")


@router.get("/backups", response_model=list[Route])
async def get_backups(parts: Parts) -> Response:
    """The backups of the demands that have one."""
    return await parts.json("backups")


@router.get("/instances.csv", response_class=CsvResponse)
async def download_instances(parts: Parts) -> Response:
    """The instances as CSV."""
    return await parts.csv("instances")


@router.get("/routes.csv", response_class=CsvResponse)
async def download_routes(parts: Parts) -> Response:
    """The routes as CSV."""
    return await parts.csv("routes")


@router.get("/backups.csv", response_class=CsvResponse)
async def download_backups(parts: Parts) -> Response:
    """The backups as CSV."""
    return await parts.csv("backups")
