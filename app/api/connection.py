"""One client's connection, with limits on a request's headers and on a reader that stalls.

It is uvicorn's h11 protocol. The httptools one drops the body of a request that offers an upgrade
to HTTP/2, as Java's client and `curl --http2` do, and holds headers of any size.
"""

import asyncio
import socket
import struct
import sys
from collections.abc import Callable
from typing import Any

import anyio.lowlevel
import h11
from starlette.types import Message, Scope, Send
from uvicorn.protocols.http.h11_impl import H11Protocol

from app.api.problems import Refusal
from app.settings import Settings

MAX_HEADER_BYTES = 64 * 1024

_PIECE_BYTES = 256 * 1024
_RESET_ON_CLOSE = struct.pack("ii", 1, 0)


def on_hang_up(scope: Scope, callback: Callable[[], None]) -> None:
    """Have it called if the client leaves, which ASGI tells only to a route that is reading."""
    connection: Connection = scope["state"]["connection"]
    connection.on_lost = callback
    if connection not in connection.connections:
        callback()


async def send_in_pieces(send: Send, message: Message) -> None:
    """Each piece waits until the last has left, so no connection buffers a whole large reply."""
    body = message.get("body", b"")
    if len(body) > _PIECE_BYTES:
        for start in range(0, len(body), _PIECE_BYTES):
            await send({**message, "body": body[start : start + _PIECE_BYTES], "more_body": True})
            await anyio.lowlevel.checkpoint()
        message = {**message, "body": b""}
    await send(message)


class Connection(H11Protocol):
    def __init__(self, *arguments: Any, settings: Settings, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.conn = h11.Connection(h11.SERVER, max_incomplete_event_size=MAX_HEADER_BYTES - 1)
        self.app_state = {**self.app_state, "connection": self}
        self.on_lost: Callable[[], None] | None = None
        self._header_timeout_s = settings.header_timeout_s
        self._send_timeout_s = settings.send_timeout_s
        self._send_timer: asyncio.TimerHandle | None = None
        self._timer: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        # Writing then counts as paused whenever anything is unsent.
        transport.set_write_buffer_limits(0)
        self._time_the_wait()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stop_timer()
        self._stop_send_timer()
        super().connection_lost(exc)
        if self.on_lost is not None:
            self.on_lost()

    def pause_writing(self) -> None:
        super().pause_writing()
        self._send_timer = self.loop.call_later(self._send_timeout_s, self._reset)

    def resume_writing(self) -> None:
        super().resume_writing()
        self._stop_send_timer()

    def data_received(self, data: bytes) -> None:
        pieces = [data]
        if self.conn.their_state is h11.IDLE:
            held = len(self.conn.trailing_data[0])
            # Some clients send an empty line between requests, which h11 would refuse.
            data = data if held else data.lstrip(b"\r\n")
            # h11 measures only headers that are incomplete, so it must see them at the limit.
            room = max(MAX_HEADER_BYTES - held, 1)
            pieces = [data[:room], data[room:]]
        for piece in pieces:
            if piece and not self.transport.is_closing():
                super().data_received(piece)
        self._time_the_wait()

    def send_400_response(self, msg: str) -> None:
        """uvicorn calls this while it handles h11's error."""
        if getattr(sys.exception(), "error_status_hint", None) == 431:
            detail = f"The URL and the headers have more than {MAX_HEADER_BYTES:,} bytes."
            self._close_with(Refusal(431, "headers_too_large", detail))
        else:
            self._close_with(Refusal(400, "bad_request", "This is not a valid HTTP/1.1 request."))

    def _unsupported_upgrade_warning(self) -> None:
        """An offer to upgrade needs no answer, and Java makes one with every request."""

    def _time_the_wait(self) -> None:
        """Run the header timeout between requests, and while a refused body is being discarded."""
        if self.cycle is not None and not self.cycle.response_complete:
            self._stop_timer()
        elif self._timer is None:
            self._timer = self.loop.call_later(self._header_timeout_s, self._give_up)

    def _stop_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _stop_send_timer(self) -> None:
        if self._send_timer is not None:
            self._send_timer.cancel()

    def _reset(self) -> None:
        """Drop a client that does not read, and with it what the kernel has buffered for it."""
        own = self.transport.get_extra_info("socket")
        own.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, _RESET_ON_CLOSE)
        self.transport.abort()

    def _give_up(self) -> None:
        if self.conn.trailing_data[0]:
            detail = f"The headers took over {self._header_timeout_s:g} s (VNFPR_HEADER_TIMEOUT_S)."
            self._close_with(Refusal(408, "headers_incomplete", detail))
        else:
            self.transport.close()

    def _close_with(self, refusal: Refusal) -> None:
        if self.conn.our_state in (h11.IDLE, h11.SEND_RESPONSE):
            reply = refusal.response()
            head = h11.Response(
                status_code=reply.status_code,
                reason=refusal.problem.title,
                headers=[*reply.raw_headers, (b"connection", b"close")],
            )
            self.transport.write(self.conn.send(head) + reply.body)
        if self.cycle is not None:
            # A route that is still at work must not answer too.
            self.cycle.disconnected = True
        self.transport.close()
