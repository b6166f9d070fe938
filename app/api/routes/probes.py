"""Liveness, readiness and metrics."""

from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse

from app.api import metrics
from app.api.documents import Health, Readiness
from app.api.problems import RETRY_SOON, Refusal
from app.api.service import Service, TheService
from app.settings import SettingError
from app.store import schema, statistics
from app.store.queue import JobQueue

router = APIRouter(tags=["operation"])


@router.get("/healthz")
async def get_health() -> Health:
    """The process answers. Nothing else is checked."""
    return Health(status="ok")


@router.get("/servingz")
def get_serving(service: TheService) -> Health:
    """For load balancers: 200 if requests can be accepted, which needs no Redis."""
    _require_database(service)
    return Health(status="serving")


@router.get("/readyz")
def get_readiness(service: TheService) -> Readiness:
    """200 if the database takes writes and is up to date, and Redis, if it is used, answers."""
    _require_database(service)
    checks = {"database": "ok", "schema": "ok"}
    if service.queue is not None:
        _require_redis(service.queue)
        checks["redis"] = "ok"
    live_workers = statistics.live_workers(service.database)
    return Readiness(status="ready", checks=checks, live_workers=live_workers)


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(service: TheService) -> Response:
    """Queue depth and age, outcomes, solve times and live workers, for Prometheus."""
    return Response(service.metrics.render(), media_type=metrics.MEDIA_TYPE)


def _require_database(service: Service) -> None:
    schema.require_current(service.database)
    if fault := service.writes.fault():
        raise Refusal(503, "database_unavailable", fault, RETRY_SOON)


def _require_redis(queue: JobQueue) -> None:
    try:
        if queue.is_reachable():
            return
        detail = "Redis does not answer, or takes no writes."
    except SettingError as error:
        detail = f"Not ready: {error}."
    raise Refusal(503, "redis_unavailable", detail, RETRY_SOON)
