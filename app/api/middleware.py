"""The outermost middleware. It gives each request an id and an owner, and logs and counts it."""

import logging
import re
import time
import uuid

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api.access import Keyring, current_owner
from app.api.cross_site import check_host, check_site
from app.api.metrics import Metrics
from app.api.problems import refusal_for
from app.api.routing import public_location, route_path, routed
from app.logs import log_context
from app.settings import Settings

_USABLE_REQUEST_ID = re.compile(r"[\w.:-]{1,128}", re.ASCII)
_QUIET_PATHS = ("/healthz", "/servingz", "/readyz", "/metrics")

log = logging.getLogger(__name__)


class RequestMiddleware:
    def __init__(self, app: ASGIApp, settings: Settings, metrics: Metrics) -> None:
        self._app = app
        self._settings = settings
        self._keyring = Keyring(settings.api_keys)
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        began, status, request_id = time.perf_counter(), 0, _request_id(scope)
        method, prefix = scope["method"], self._settings.path_prefix
        scope = routed(scope, prefix)
        scope["state"]["request_id"] = request_id

        async def send_marked(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = MutableHeaders(scope=message)
                headers["X-Request-ID"] = request_id
                headers["X-Content-Type-Options"] = "nosniff"
                if "Location" in headers:
                    headers["Location"] = public_location(headers["Location"], prefix)
            await send(message)

        with log_context(request_id=request_id):
            try:
                self._admit(scope)
                await self._app(scope, receive, send_marked)
            except Exception as error:
                if status:
                    raise
                await refusal_for(error).response()(scope, receive, send_marked)
            self._record(scope, method, status, time.perf_counter() - began)

    def _admit(self, scope: Scope) -> None:
        headers = Headers(scope=scope)
        check_host(headers, self._settings.allowed_hosts)
        check_site(scope["method"], headers)
        scope["state"]["owner"] = owner = self._keyring.owner(scope)
        current_owner.set(owner)

    def _record(self, scope: Scope, method: str, status: int, seconds: float) -> None:
        self._metrics.count_request(getattr(scope.get("route"), "name", "none"), status, seconds)
        fields = {
            "method": method,
            "path": scope["path"],
            "status": status,
            "duration_ms": round(seconds * 1000, 1),
            "owner": scope["state"].get("owner"),
        }
        ids = {key: id for key, id in scope.get("path_params", {}).items() if key.endswith("_id")}
        quiet = status == 200 and route_path(scope) in _QUIET_PATHS
        log.log(logging.DEBUG if quiet else logging.INFO, "request", extra=fields | ids)


def _request_id(scope: Scope) -> str:
    offered = Headers(scope=scope).get("x-request-id", "")
    return offered if _USABLE_REQUEST_ID.fullmatch(offered) else uuid.uuid4().hex
