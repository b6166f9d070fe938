"""Liveness, readiness and metrics."""

from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse

from app.api import metrics
from app.api.documents import Health, Readiness
from app.api.problems import RETRY_SOON, Refusal
from app.api.service import TheService
from app.store import schema, statistics

router = APIRouter(tags=["operation"])


@router.get("/healthz")
async def get_health() -> Health:
    """The process answers. Nothing else is checked."""
    return Health(status="ok")


@router.get("/readyz")
def get_readiness(service: TheService) -> Readiness:
    """200 if the database answers and is up to date, and Redis, if it is used, answers."""
    try:
        schema.require_current(service.database)
    except schema.SchemaMismatch as error:
        raise Refusal(503, "schema_mismatch", f"Not ready: {error}.", RETRY_SOON) from None
    checks = {"database": "ok", "schema": "ok"}
    if service.queue is not None:
        if not service.queue.is_reachable():
            raise Refusal(503, "redis_unavailable", "Redis does not answer.", RETRY_SOON)
        checks["redis"] = "ok"
    live_workers = statistics.live_workers(service.database)
    return Readiness(status="ready", checks=checks, live_workers=live_workers)


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(service: TheService) -> Response:
    """Queue depth and age, outcomes, solve times and live workers, for Prometheus."""
    return Response(service.metrics.render(), media_type=metrics.MEDIA_TYPE)
