"""One client's connection, with limits on the size and the slowness of a request's headers.

It is uvicorn's h11 protocol. The httptools one drops the body of a request that offers an upgrade
to HTTP/2, as Java's client and `curl --http2` do, and holds headers of any size.
"""

import asyncio
import sys
from typing import Any

import h11
from uvicorn.protocols.http.h11_impl import H11Protocol

from app.api.problems import Refusal

MAX_HEADER_BYTES = 64 * 1024


class Connection(H11Protocol):
    def __init__(self, *arguments: Any, header_timeout_s: float, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.conn = h11.Connection(h11.SERVER, max_incomplete_event_size=MAX_HEADER_BYTES - 1)
        self._header_timeout_s = header_timeout_s
        self._timer: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        self._time_the_wait()

    def connection_lost(self, exc: Exception | None) -> None:
        self._stop_timer()
        super().connection_lost(exc)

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
