"""Checking a plan without solving."""

from fastapi import APIRouter, Request, Response

from app.api import openapi, submissions
from app.api.replies import json_reply
from app.api.reply_budget import SMALL_BYTES, reserve_reply
from app.api.service import Owner, TheService
from app.schema.result import EvaluationReport

router = APIRouter(tags=["evaluations"])


@router.post(
    "/evaluations",
    response_model=EvaluationReport,
    responses=openapi.TAKES_BODY,
    openapi_extra=openapi.EVALUATION_BODY,
)
async def evaluate_plan(request: Request, service: TheService, owner: Owner) -> Response:
    """A plan's loads, latencies, metrics and violations. Nothing is stored."""
    async with service.bodies.read(request) as body:
        if len(body) > SMALL_BYTES:
            await reserve_reply()
        return json_reply(await service.pool.run(submissions.evaluate, owner, body, size=len(body)))
