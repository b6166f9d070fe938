"""Reading request bodies within limits on their size, their number and their slowness."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from fastapi import Request
from starlette.requests import ClientDisconnect

from app.api.problems import RETRY_SOON, Refusal
from app.schema.limits import Limits

_LARGEST_BODIES_AT_ONCE = 8
_PAUSE_S = 30
# Small bodies pass even when large ones have used up the room.
_ALWAYS_ROOM_BYTES = 64 * 1024


class BodyReader:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._held_bytes = 0

    @asynccontextmanager
    async def read(self, request: Request) -> AsyncIterator[bytes]:
        """The body, which counts against the memory for bodies until the block ends."""
        self._check_size(int(request.headers.get("content-length", 0)))
        chunks: list[bytes] = []
        size = 0
        try:
            async for chunk in _chunks(request):
                size += len(chunk)
                self._held_bytes += len(chunk)
                self._check_size(size)
                self._check_room(size)
                chunks.append(chunk)
            body = b"".join(chunks)
            chunks.clear()
            yield body
        finally:
            self._held_bytes -= size

    def _check_size(self, size: int) -> None:
        if size > self._limits.max_body_bytes:
            detail = f"The body has too many bytes: {self._limits.describe('max_body_bytes')}."
            raise Refusal(413, "body_too_large", detail)

    def _check_room(self, size: int) -> None:
        room = _LARGEST_BODIES_AT_ONCE * self._limits.max_body_bytes
        if self._held_bytes > room and size > _ALWAYS_ROOM_BYTES:
            raise Refusal(503, "busy", "Too many large requests are in hand.", RETRY_SOON)


async def _chunks(request: Request) -> AsyncIterator[bytes]:
    stream = request.stream()
    while True:
        try:
            with anyio.fail_after(_PAUSE_S):
                chunk = await anext(stream, None)
        except (TimeoutError, ClientDisconnect):
            raise Refusal(408, "body_incomplete", "The body stopped arriving.") from None
        if chunk is None:
            return
        yield chunk
