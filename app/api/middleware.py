"""The outermost middleware. It gives each request an id and an owner, and logs and counts it."""

import logging
import re
import time
import uuid

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.api.access import Keyring
from app.api.callers import Caller
from app.api.connection import on_hang_up, send_in_pieces
from app.api.cross_site import check_host, check_site
from app.api.problems import refusal_for
from app.api.routing import public_location, route_path, routed
from app.api.service import Service
from app.logs import log_context
from app.store.database import UNAVAILABLE

_USABLE_REQUEST_ID = re.compile(r"[\w.:-]{1,128}", re.ASCII)
_QUIET_PATHS = ("/healthz", "/servingz", "/readyz", "/metrics")
# For the log and the metrics only. The number is nginx's.
_CLIENT_HUNG_UP = 499

log = logging.getLogger(__name__)


class RequestMiddleware:
    def __init__(self, app: ASGIApp, service: Service) -> None:
        self._app = app
        self._service = service
        self._settings = service.settings
        self._keyring = Keyring(service.settings.api_keys)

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
            await send_in_pieces(send, message)

        with log_context(request_id=request_id):
            try:
                with self._admit(scope).work:
                    await self._app(scope, receive, send_marked)
            except Exception as error:
                if isinstance(error, UNAVAILABLE):
                    self._service.writes.note_failure()
                if status:
                    raise
                await refusal_for(error).response_to(scope)(scope, receive, send_marked)
            self._record(scope, method, status or _CLIENT_HUNG_UP, time.perf_counter() - began)

    def _admit(self, scope: Scope) -> Caller:
        headers = Headers(scope=scope)
        check_host(headers, self._settings.allowed_hosts)
        check_site(scope["method"], headers)
        scope["state"]["owner"] = owner = self._keyring.owner(scope)
        caller = self._service.new_caller(owner)
        # An order to delete or to stop holds even if nobody waits for the answer.
        if scope["method"] != "DELETE" and not scope["path"].endswith("/stop"):
            on_hang_up(scope, caller.hang_up)
        return caller

    def _record(self, scope: Scope, method: str, status: int, seconds: float) -> None:
        self._service.metrics.count_request(
            getattr(scope.get("route"), "name", "none"), status, seconds
        )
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
