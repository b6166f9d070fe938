"""Running the application on uvicorn."""

import gc
import logging
import socket
from functools import partial
from typing import Any

import uvicorn

from app.api.application import create_app
from app.api.connection import Connection
from app.api.service import Service
from app.settings import SettingError

_SHUTDOWN_GRACE_S = 5
_BACKLOG = 2048

log = logging.getLogger(__name__)


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=_BACKLOG)
    except (OSError, OverflowError) as error:
        raise SettingError(f"cannot listen on {host}, port {port}: {error}") from None
    # Connections inherit this; without it, each answer waits 40 ms between its head and body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


class Server(uvicorn.Server):
    def __init__(self, service: Service) -> None:
        protocol: Any = partial(Connection, settings=service.settings)
        config = uvicorn.Config(
            create_app(service),
            http=protocol,
            log_config=None,
            log_level="warning",
            access_log=False,
            server_header=False,
            ws="none",
            lifespan="on",
            timeout_graceful_shutdown=_SHUTDOWN_GRACE_S,
        )
        super().__init__(config)
        self._service = service

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        # A full collection would otherwise walk every imported module, and stall all replies.
        gc.freeze()
        for host, port, *_ in (listener.getsockname() for listener in sockets or ()):
            url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
            log.info("serving on %s; the API is described at /docs", url, extra={"url": url})

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._service.release_waiting_requests()
        await super().shutdown(sockets)
