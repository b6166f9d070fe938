"""The ASGI application. `python -m app.api.application` prints its OpenAPI document."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

import yaml
from fastapi import FastAPI
from fastapi.routing import iter_route_contexts
from starlette.concurrency import run_in_threadpool

from app.api import openapi, problems, submissions
from app.api.access import ANONYMOUS
from app.api.compression import CompressedReplies
from app.api.middleware import RequestMiddleware
from app.api.reply_budget import ReplyBudget
from app.api.routes import (
    evaluations,
    failures,
    networks,
    pages,
    parts,
    placements,
    probes,
    topologies,
    tradeoffs,
)
from app.api.service import Service
from app.settings import SettingError
from app.store import reconciler
from app.store.database import UNAVAILABLE, SchemaMismatch

_DESCRIPTION = (
    "Places VNF instances and routes service chains through them. Post a request to "
    "`/placements`, then poll it with `?wait=`. Rates are in Mbit/s and latencies in milliseconds."
)

log = logging.getLogger(__name__)


def create_app(service: Service) -> FastAPI:
    app = _routed_app()
    app.state.service = service
    _check_prefix(app, service.settings.path_prefix)
    app.add_middleware(ReplyBudget)
    app.add_middleware(CompressedReplies)
    app.add_middleware(RequestMiddleware, service=service)
    for kind in problems.ANSWERED_AT_THE_ROUTE:
        app.add_exception_handler(kind, problems.handle)
    return app


def openapi_yaml() -> str:
    return yaml.safe_dump(_routed_app().openapi(), sort_keys=False, width=100)


class _Api(FastAPI):
    def openapi(self) -> dict[str, object]:
        self.openapi_schema = self.openapi_schema or openapi.describe(self)
        return self.openapi_schema


def _routed_app() -> FastAPI:
    app = _Api(
        title="vnfpr",
        version=version("vnfpr"),
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
        responses=openapi.refusals(401, 403, 503),
        generate_unique_id_function=lambda route: route.name,
    )
    of_placements = (placements, parts, failures, networks)
    for module in (*of_placements, topologies, evaluations, tradeoffs, pages, probes):
        app.include_router(module.router)
    return app


def _check_prefix(app: FastAPI, prefix: str) -> None:
    """Paths arrive with the prefix or without it, so the two must not look alike."""
    taken = {str(route.path).split("/")[1] for route in iter_route_contexts(app.routes)}
    if prefix and (first := prefix.split("/")[1]) in taken:
        raise SettingError(f"VNFPR_PATH_PREFIX may not begin with /{first}, as a route does")


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    service: Service = app.state.service
    service.new_caller(ANONYMOUS)
    await service.pool.run(submissions.preload)
    reconciling = asyncio.create_task(_reconcile_for_ever(service))
    yield
    reconciling.cancel()


async def _reconcile_for_ever(service: Service) -> None:
    """Workers reconcile too, but only between jobs."""
    while True:
        try:
            await run_in_threadpool(
                reconciler.reconcile, service.settings, service.database, service.queue
            )
        except UNAVAILABLE as error:
            log.warning("the database is unavailable: %s", error)
        except SchemaMismatch as error:
            log.error("%s", error)
        except Exception:
            log.exception("reconciling failed")
        await asyncio.sleep(reconciler.interval_s(service.settings))


if __name__ == "__main__":
    print(openapi_yaml(), end="")
